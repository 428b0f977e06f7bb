#include "automata/effect.h"

#include <algorithm>

#include "base/hash.h"

namespace bobbin {
namespace {

// a + factor * b
std::int64_t add_product(std::int64_t a, std::int64_t factor, std::int64_t b) {
  std::int64_t result = 0;
  if (__builtin_mul_overflow(factor, b, &result) || __builtin_add_overflow(a, result, &result)) {
    throw GaveUp("one step changes a length by more than 2^63");
  }
  return result;
}

}  // namespace

struct Effects::Tables {
  Numbering<std::vector<Increment>> effects;
  HashMap<std::pair<Effect, Effect>, Effect> sums;
};

Effects::Effects(Context& /*context*/) : tables_(std::make_unique<Tables>()) { make({}); }

Effects::~Effects() = default;

Effect Effects::make(std::vector<Increment> increments) {
  std::ranges::sort(increments, {}, &Increment::counter);
  std::vector<Increment> merged;
  for (const Increment& next : increments) {
    if (merged.empty() || merged.back().counter != next.counter) merged.push_back({next.counter});
    merged.back().constant = add_product(merged.back().constant, 1, next.constant);
    merged.back().per_code = add_product(merged.back().per_code, 1, next.per_code);
  }
  std::erase_if(merged, [](const Increment& one) { return one == Increment{one.counter}; });
  return Effect{tables_->effects.number(merged)};
}

Effect Effects::add_both(Effect a, Effect b) {
  const std::pair<Effect, Effect> key = std::minmax(a, b);
  if (const auto known = tables_->sums.find(key); known != tables_->sums.end()) {
    return known->second;
  }
  std::vector<Increment> both((*this)[a].begin(), (*this)[a].end());
  both.insert(both.end(), (*this)[b].begin(), (*this)[b].end());
  const Effect sum = make(std::move(both));
  return tables_->sums[key] = sum;
}

Effect Effects::on_letter(Effect effect, Letter letter) {
  if (!reads_code(effect)) return effect;
  std::vector<Increment> fixed;
  for (const Increment& one : (*this)[effect]) {
    fixed.push_back({one.counter, add_product(one.constant, one.per_code, letter)});
  }
  return make(std::move(fixed));
}

Effect Effects::shifted(Effect effect, std::int64_t shift) {
  if (shift == 0 || !reads_code(effect)) return effect;
  std::vector<Increment> moved;
  for (const Increment& one : (*this)[effect]) {
    moved.push_back({one.counter, add_product(one.constant, one.per_code, shift), one.per_code});
  }
  return make(std::move(moved));
}

bool Effects::reads_code(Effect effect) const {
  return effect != Effect::None && std::ranges::any_of((*this)[effect], [](const Increment& one) {
           return one.per_code != 0;
         });
}

std::span<const Increment> Effects::operator[](Effect effect) const {
  return tables_->effects[static_cast<std::uint32_t>(effect)];
}

}  // namespace bobbin
