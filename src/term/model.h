// Values for variables and uninterpreted functions.
#pragma once

#include <algorithm>
#include <map>
#include <variant>
#include <vector>

#include "term/term.h"

namespace bobbin {

// The Term is a ground regex, a long word, or the one spelling of a value of another theory.
using Value = std::variant<bool, Integer, Word, Term>;

// No longer word is spelled out.
inline constexpr std::uint64_t kLongestWitness = 100'000'000;
inline constexpr const char* kWitnessTooLong = "a witness would have more than 100,000,000 letters";

// A long word is made of literals and concatenations that share their parts, so that a^n has about
// log n subterms. Only a variable has one as its value.
inline bool is_long_word(const Value& value) {
  const auto* term = std::get_if<Term>(&value);
  return term != nullptr && term->sort() == Sort::String;
}

// Whatever a model leaves out is false, 0, "", re.none or the first value of its sort. What a
// partial operator gives outside its domain is a function too, under that operator without
// children.
struct Model {
  std::map<Term, Value> variables;
  std::map<Term, std::map<std::vector<Value>, Value>> functions;
  std::map<Sort, Term> first_values;  // of the other theories' sorts, for printing

  bool has_long_word() const {
    return std::ranges::any_of(variables,
                               [](const auto& entry) { return is_long_word(entry.second); });
  }
};

}  // namespace bobbin
