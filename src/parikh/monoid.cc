#include "parikh/monoid.h"

#include <algorithm>

namespace bobbin::parikh {
namespace {

bool is_zero(const Vector& vector) {
  return std::ranges::all_of(vector, [](std::int64_t entry) { return entry == 0; });
}

// Whether taking `part` away moves no entry of `whole` away from zero or past it.
bool fits(const Vector& part, const Vector& whole) {
  for (std::size_t i = 0; i < part.size(); ++i) {
    if (part[i] > 0 ? whole[i] < part[i] : part[i] < 0 && whole[i] > part[i]) return false;
  }
  return true;
}

// Takes `part` away as often as it fits. It is not zero and has the signs of `whole`.
void take_all(const Vector& part, Vector& whole) {
  std::int64_t times = std::numeric_limits<std::int64_t>::max();
  for (std::size_t i = 0; i < part.size(); ++i) {
    if (part[i] != 0) times = std::min(times, whole[i] / part[i]);
  }
  for (std::size_t i = 0; i < part.size(); ++i) whole[i] -= times * part[i];
}

}  // namespace

void Monoid::add(WeightId generator) {
  if (generator != kZero && std::ranges::find(generators_, generator) == generators_.end()) {
    generators_.push_back(generator);
  }
}

bool Monoid::leads(WeightId from, WeightId to) {
  if (from == to) return true;
  subtract(weights_[to], weights_[from], gap_);
  fitting_.clear();
  for (const WeightId generator : generators_) {
    if (fits(weights_[generator], gap_)) fitting_.push_back(generator);
  }
  budget_.poll(1 + (size() + fitting_.size() * fitting_.size()) * gap_.size() / 32);
  for (std::size_t first = 0; first < fitting_.size(); ++first) {
    rest_ = gap_;
    for (std::size_t i = 0; i < fitting_.size(); ++i) {
      take_all(weights_[fitting_[(first + i) % fitting_.size()]], rest_);
      if (is_zero(rest_)) return true;
    }
  }
  return false;
}

}  // namespace bobbin::parikh
