// Declares datatypes, and applies their constructors, selectors and testers.
#pragma once

#include "smtlib/operators.h"
#include "smtlib/symbols.h"

namespace bobbin {

// For declare-datatype and declare-datatypes. Throws InputError, and may then leave symbols behind.
void declare_datatypes(Context& context, Symbols& symbols, Expression command);

// For a symbol with the role Foreign. `ascribed` is the sort given with `as`, if any.
Term apply_foreign_symbol(const Identifier& symbol, const Application& application,
                          std::optional<Sort> ascribed);

// The first argument with the second in this field, or unchanged if it has no such field.
Term update_field(const Symbols& symbols, Expression selector, const Application& application);

Term test_term(TermStore& terms, const Foreign& constructor, Term subject);
Term field_term(Context& context, Term subject, std::uint32_t constructor, std::uint32_t index);

}  // namespace bobbin
