// The theories' operators: their names, their sorts, and the terms they stand for.
#pragma once

#include <string_view>

#include "smtlib/expression.h"
#include "term/context.h"

namespace bobbin {

// An application as written, with its arguments already read.
struct Application {
  Context& context;
  Expression whole;  // a list, or the bare name of a constant
  TermSpan arguments;

  Expression head() const { return whole.is(Syntax::List) ? whole.first() : whole; }
  Expression argument(std::size_t index) const;

  // These throw InputError.
  std::vector<char> letters_of(std::string_view signature) const;  // one for each argument
  void require_signature(std::string_view signature) const;
  const Word& literal(std::size_t index) const;
  void require_count(std::size_t least, std::size_t most) const;
  void require_sort(std::size_t index, Sort sort) const;
};

// A name that scripts may apply, and how its term is built.
struct Notation {
  std::string_view name;
  std::string_view signature;  // as in the operator table
  Kind kind;
  Term (*build)(TermStore&, Kind, const Application&);
  bool takes_order = false;  // its regex arguments may hold captures, anchors and lazy repeats
};

// Null if there is none of that name. Sets `dated` if the name is older than SMT-LIB 2.6.
const Notation* find_operator(std::string_view name, bool& dated);
void suggest_operators(Suggestion& suggestion);

// Both check the arguments' number and sorts.
Term apply_operator(const Notation& op, const Application& application);
// The head is (_ NAME INDEX...).
Term apply_indexed(const Application& application);

// Such as (_ char #xH) or (_ bv5 8).
Term indexed_constant(Context& context, Expression constant);

Integer read_integer(Expression numeral);

}  // namespace bobbin
