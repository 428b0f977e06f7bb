// Values for variables and uninterpreted functions.
#pragma once

#include <map>
#include <variant>
#include <vector>

#include "term/term.h"

namespace bobbin {

// The Term is a ground regex, or the one spelling of a value of another theory.
using Value = std::variant<bool, Integer, Word, Term>;

// Whatever a model leaves out is false, 0, "", re.none or the first value of its sort. What a
// partial operator gives outside its domain is a function too, under that operator without
// children.
struct Model {
  std::map<Term, Value> variables;
  std::map<Term, std::map<std::vector<Value>, Value>> functions;
  std::map<Sort, Term> first_values;  // of the other theories' sorts, for printing
};

}  // namespace bobbin
