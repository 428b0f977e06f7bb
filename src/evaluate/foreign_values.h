// The values of the other theories' sorts. Each has one spelling, so equal values are equal terms.
#pragma once

#include <map>
#include <optional>

#include "term/context.h"

namespace bobbin {

// The value that a model gives where it says nothing. Throws GaveUp if the sort has none.
Term first_value(Context& context, Sort sort);

// Different values for different numbers, as far as the sort allows that in a simple way.
Term nth_value(Context& context, Sort sort, std::uint32_t number);

// Nothing if there are more than a few hundred.
std::optional<Terms> all_values(Context& context, Sort sort);

// Whether the sort surely has infinitely many values.
bool is_infinite(Context& context, Sort sort);

struct ArrayValue {
  Term otherwise;
  std::map<Term, Term> entries;

  static ArrayValue of(Term value);
  Term at(Term index) const;
  // Throws GaveUp if the array has no one spelling.
  Term to_term(Context& context, Sort sort) const;
};

mpq_class rational_of(Term value);  // of an Int or a Real

}  // namespace bobbin
