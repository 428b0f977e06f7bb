// The theories' operators: their names, their sorts, and the terms they stand for.
#pragma once

#include <string_view>

#include "smtlib/expression.h"
#include "term/term.h"

namespace bobbin {

// An application as written, with its arguments already read.
struct Application {
  Expression whole;  // a list, or the bare name of a constant
  TermSpan arguments;

  Expression head() const { return whole.is(Syntax::List) ? whole.first() : whole; }
  Expression argument(std::size_t index) const;

  // Both throw InputError.
  void require_count(std::size_t least, std::size_t most) const;
  void require_sort(std::size_t index, Sort sort) const;
};

// A name that scripts may apply, and how its term is built.
struct Notation {
  std::string_view name;
  std::string_view signature;  // as in the operator table
  Kind kind;
  Term (*build)(TermStore&, Kind, const Application&);
};

// Null if there is none of that name. Sets `dated` if the name is older than SMT-LIB 2.6.
const Notation* find_operator(std::string_view name, bool& dated);
void suggest_operators(Suggestion& suggestion);

// Both check the arguments' number and sorts.
Term apply_operator(TermStore& terms, const Notation& op, const Application& application);
// The head is (_ NAME INDEX...).
Term apply_indexed(TermStore& terms, const Application& application);

// (_ char #xH)
Term indexed_constant(TermStore& terms, Expression constant);

Integer read_integer(Expression numeral);

}  // namespace bobbin
