#include "base/statistics.h"

#include <algorithm>

namespace bobbin {

template <class T>
T& Statistics::entry(std::string_view name) {
  auto found = entries_.find(name);
  if (found == entries_.end()) found = entries_.emplace(name, T{}).first;
  return std::get<T>(found->second);
}

Statistics::Timer::Timer(Statistics& statistics, std::string_view name)
    : seconds_(statistics.entry<double>(name)), start_(std::chrono::steady_clock::now()) {}

Statistics::Timer::~Timer() {
  seconds_ += std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Statistics::add(std::string_view name, std::int64_t amount) {
  entry<std::int64_t>(name) += amount;
}

void Statistics::keep_largest(std::string_view name, std::int64_t value) {
  auto& largest = entry<std::int64_t>(name);
  largest = std::max(largest, value);
}

void Statistics::note(std::string_view name, std::string text) {
  entry<std::string>(name) = std::move(text);
}

}  // namespace bobbin
