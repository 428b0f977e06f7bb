// What each operator gives on known arguments.
#pragma once

#include <span>
#include <variant>

#include "term/context.h"
#include "term/model.h"

namespace bobbin {

// A Value that is only looked at. The Term is a literal regex or a foreign value.
using Operand = std::variant<bool, const Integer*, WordView, Term>;

Operand operand_of(const Value& value);
// Of a value or a literal regex.
Operand operand_of_literal(Term term);
Value value_of(const Operand& operand);

// The operator of `term` on the values of its children. For any kind but a leaf, Apply and Exists.
// `model` gives division by zero its meaning. Throws GaveUp if the result is too large.
Value apply_operator(Context& context, const Model& model, Term term,
                     std::span<const Operand> operands);

// What the model gives the function at these arguments.
Value apply_function(Context& context, const Model& model, Term function,
                     std::span<const Operand> operands);

Value default_value(Context& context, Sort sort);

}  // namespace bobbin
