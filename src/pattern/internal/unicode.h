// Unicode's classes and letter cases, as CPython and Node have them.
#pragma once

#include <optional>
#include <string_view>

#include "pattern/ranges.h"

namespace bobbin::pattern {

// python:d, python:s, python:w, or a property of JavaScript: Alphabetic, gc=Lu, sc=Greek,
// scx=Greek.
std::optional<Ranges> unicode_class(std::string_view name);

// Which letters match each other when case is ignored.
class CaseFolding {
 public:
  static const CaseFolding& ascii();
  static const CaseFolding& python();
  static const CaseFolding& js();

  // Adds each letter that matches one of `letters`, if agree(member, letter) holds as well.
  template <class Agree>
  Ranges closure(const Ranges& letters, Agree&& agree) const {
    Ranges result = letters;
    for (const Range range : letters) {
      auto pair = std::ranges::lower_bound(pairs_, Pair{range.low, 0});
      for (; pair != pairs_.end() && pair->first <= range.high; ++pair) {
        if (!contains(letters, pair->second) && agree(pair->first, pair->second)) {
          result.push_back(Range::of(pair->second));
        }
      }
    }
    return normalised(std::move(result));
  }
  Ranges closure(const Ranges& letters) const {
    return closure(letters, [](Letter, Letter) { return true; });
  }

 private:
  using Pair = std::pair<Letter, Letter>;

  explicit CaseFolding(const std::vector<Word>& orbits);

  std::vector<Pair> pairs_;  // sorted
};

}  // namespace bobbin::pattern
