// Checks a trail with Z3's plain SMT core, within the budget's turn.
#pragma once

#include "backend/backend.h"
#include "backend/z3_runtime.h"
#include "backend/z3_terms.h"

namespace bobbin::arith {

class Z3Backend {
 public:
  explicit Z3Backend(Context& context);

  // `literals` are Boolean constants or their negations. A model must not outlive this object.
  Verdict check(const Trail& trail, TermSpan literals);

 private:
  friend class Trail;
  void push();
  void pop(unsigned count);
  void add(Term formula);

  void discard();
  std::optional<Verdict> run(TermSpan literals, const std::vector<z3api::Expr>& assumed);

  Context& context_;
  std::shared_ptr<Z3Runtime> runtime_;
  std::unique_ptr<z3api::Session> z3_;
  Z3Terms terms_;
  bool open_ = false;  // whether the session's solver is fit for use
  Trail sent_;
  std::vector<std::size_t> defined_{0};  // how many of the definitions each of Z3's scopes has
  Steps invested_ = 0;                   // in that solver
  Steps owed_ = 0;                       // spent, but not charged yet
};

}  // namespace bobbin::arith
