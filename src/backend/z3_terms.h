// Terms as Z3's expressions, and Z3's models as valuations.
#pragma once

#include "backend/valuation.h"
#include "term/context.h"
#include "z3/session.h"

namespace bobbin::arith {

// Throws Stopped or GaveUp if some call has failed.
void throw_on_failure(const z3api::Session& session);

class Z3Terms {
 public:
  Z3Terms(Context& context, z3api::Session& session) : context_(context), z3_(session) {}

  z3api::Expr translate(Term term);
  // Equations that name very deep subterms. A translation means nothing without them.
  const std::vector<z3api::Expr>& definitions() const { return definitions_; }
  // Of the session's latest model. Must not outlive the session.
  std::unique_ptr<Valuation> valuation() const;

 private:
  struct Translation {
    z3api::Expr expression{};
    std::uint32_t depth = 0;
    std::uint32_t degree = 0;  // as a polynomial
  };

  Translation build(Term term);
  z3api::Expr apply(Term term, const std::vector<z3api::Expr>& operands);

  Context& context_;
  z3api::Session& z3_;
  TermMap<Translation> translations_;
  std::vector<z3api::Expr> definitions_;
};

}  // namespace bobbin::arith
