// Terms as Z3's expressions, and Z3's models as valuations.
#pragma once

#include "backend/valuation.h"
#include "backend/z3_runtime.h"
#include "term/context.h"

namespace bobbin::arith {

// Holds a reference to everything it returns.
class Z3Terms {
 public:
  explicit Z3Terms(Context& context);
  ~Z3Terms();
  Z3Terms(const Z3Terms&) = delete;
  Z3Terms& operator=(const Z3Terms&) = delete;

  Z3Runtime& runtime() const { return *runtime_; }

  Z3_ast translate(Term term);
  // Equations that name very deep subterms. A translation means nothing without them.
  const std::vector<Z3_ast>& definitions() const { return definitions_; }
  // Must not outlive this object.
  std::unique_ptr<Valuation> valuation(Z3_model model);

 private:
  class Z3Valuation;

  struct Bulk {
    std::uint32_t depth = 0;
    std::uint32_t degree = 0;  // as a polynomial
  };

  Z3_ast bounded(Term term, Z3_ast ast);
  Z3_ast keep(Z3_ast ast);
  Z3_ast numeral(const Integer& value);
  Z3_ast build(Term term);
  Z3_ast apply(Term function, std::span<const Z3_ast> arguments);
  Z3_ast divide(Term term, Z3_ast dividend, Z3_ast divisor);
  Z3_sort sort_of(Term term) const { return term.sort() == Sort::Bool ? bool_ : int_; }

  Context& context_;
  std::shared_ptr<Z3Runtime> runtime_;
  Z3_context z3_;
  std::vector<Z3_ast> kept_;
  std::vector<Z3_ast> definitions_;
  Z3_sort bool_;
  Z3_sort int_;
  TermMap<Z3_ast> asts_;
  TermMap<Bulk> bulks_;  // of the interpreted terms
  TermMap<Z3_func_decl> functions_;
};

}  // namespace bobbin::arith
