// The operators of reals, arrays, sequences and characters, and other solvers' spellings.
#pragma once

#include <optional>

#include "smtlib/operators.h"

namespace bobbin {

// Each gives null if the application is none of its operators. `indices` follow the name in (_
// ...).
Term apply_foreign_operator(std::string_view name, std::span<const Expression> indices,
                            const Application& application, std::optional<Sort> ascribed = {});
Term apply_bit_vector_operator(std::string_view name, std::span<const Expression> indices,
                               const Application& application);

// An integer or string operator on reals or sequences, or any with a Char for an Int.
Term apply_overloaded(const Notation& op, const Application& application);

// The argument at that sort, where an Int may stand for a Real and a Char for an Int.
Term coerced(const Application& application, std::size_t index, Sort sort);

// A Decimal or Bits literal.
Term read_foreign_literal(TermStore& terms, Expression literal);

}  // namespace bobbin
