// Checks a trail with Z3's plain SMT core, within the budget's turn.
#pragma once

#include "backend/backend.h"
#include "backend/z3_terms.h"

namespace bobbin::arith {

class Z3Backend {
 public:
  explicit Z3Backend(Context& context);
  ~Z3Backend();
  Z3Backend(const Z3Backend&) = delete;
  Z3Backend& operator=(const Z3Backend&) = delete;

  // `literals` are Boolean constants or their negations. A model must not outlive this object.
  Verdict check(const Trail& trail, TermSpan literals);

 private:
  friend class Trail;
  void push();
  void pop(unsigned count);
  void add(Term formula);

  void open();
  void discard();
  std::optional<Verdict> run(TermSpan literals, const std::vector<Z3_ast>& assumed);
  Terms core(TermSpan literals, const std::vector<Z3_ast>& assumed);
  std::uint32_t resource_count();

  Context& context_;
  Z3Terms terms_;
  Z3Runtime& runtime_;
  Z3_context z3_;
  Z3_solver solver_ = nullptr;
  Trail sent_;
  std::vector<std::size_t> defined_{0};  // how many of the definitions each of Z3's scopes has
  Steps invested_ = 0;                   // in `solver_`
  Steps owed_ = 0;                       // spent, but not charged yet
};

}  // namespace bobbin::arith
