// The option table: every number that steers a search, with its default, its range and its purpose.
// No value in a row's range makes an answer wrong. The rows are in limits.cc, so adding one
// recompiles nothing else.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/options.h"

namespace bobbin {

struct Limit {
  std::string_view name;
  std::int64_t standard;
  std::int64_t least;
  std::int64_t most;
  std::string_view purpose;

  std::size_t value_in(const Options& options) const {
    const auto set = options.limits.find(name);
    return set == options.limits.end() ? standard : set->second;
  }
};

std::span<const Limit> limit_table();
// Throws std::invalid_argument if there is no such row.
const Limit& limit_named(std::string_view name);
// Reads NAME=VALUE. Throws std::invalid_argument, with a message for the user, if it cannot.
void set_limit(Options& options, std::string_view setting);

// A string literal as a template argument.
template <std::size_t Size>
struct LimitName {
  // NOLINTNEXTLINE(modernize-avoid-c-arrays)
  constexpr LimitName(const char (&name)[Size]) { std::copy_n(name, Size, text); }
  char text[Size]{};  // NOLINT(modernize-avoid-c-arrays)
};

// The value of a row under a Context's options. The name is looked up once.
template <LimitName Name>
std::size_t limit(const auto& context) {
  static const Limit& row = limit_named(Name.text);
  return row.value_in(context.options);
}

}  // namespace bobbin
