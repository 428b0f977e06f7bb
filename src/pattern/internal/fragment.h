// Parts of a pattern, which may hold anchors.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "automata/regex_terms.h"

namespace bobbin::pattern {

// Where a part stands in the whole word: any combination of these bits.
inline constexpr unsigned kAtStart = 1;
inline constexpr unsigned kAtEnd = 2;
inline constexpr unsigned kWhole = kAtStart | kAtEnd;

// What the part matches in each place. More bits never match less.
struct Fragment {
  std::array<Term, kWhole + 1> regex;
  std::array<bool, kWhole + 1> nullable{};

  static Fragment anywhere(Term regex, bool nullable) {
    return {{regex, regex, regex, regex}, {nullable, nullable, nullable, nullable}};
  }
  bool anchored() const { return *this != anywhere(regex[0], nullable[0]); }
  friend bool operator==(const Fragment&, const Fragment&) = default;
};

class Fragments {
 public:
  explicit Fragments(TermStore& terms) : re_(terms) {}

  Fragment letters(std::span<const Range> ranges) const;
  // Matches the empty word, only in places with that bit.
  Fragment anchor(unsigned bit) const;
  Fragment sequence(std::span<const Fragment> parts) const;
  Fragment either(std::span<const Fragment> alternatives) const;
  Fragment repeat(const Fragment& body, int low, std::optional<int> high) const;

 private:
  Fragment joined(const Fragment& front, const Fragment& back) const;
  Term concat(const Terms& parts) const;
  Term unite(const Terms& parts) const;

  RegexTerms re_;
};

}  // namespace bobbin::pattern
