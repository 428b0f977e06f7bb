// A small exact solver for linear integer arithmetic with functions. Most checks take it less time
// than Z3 needs to start; it throws TooHard on the rest.
//
// It is conflict-driven search over a simplex, with branching for integers. It decides only what a
// true disjunction or a used `ite` still needs, and picks what the current values already satisfy:
// with x = 0, (or (> x 5) (< x 3) p) costs no pivot and leaves p alone. Two applications are tied
// together only once a model gives them equal arguments and different results (Brummayer and
// Biere, "Lemmas on Demand for the Extensional Theory of Arrays", 2009).
#pragma once

#include "backend/backend.h"
#include "backend/native/circuit.h"

namespace bobbin::arith::native {

class ArithmeticSearch {
 public:
  explicit ArithmeticSearch(Context& context);

  // `literals` are Boolean constants or their negations.
  Verdict check(const Trail& trail, TermSpan literals);
  // Whether so much is left from popped scopes and old conflicts that a new ArithmeticSearch would
  // be faster.
  bool cluttered() const;

 private:
  friend class arith::Trail;
  void push();
  void pop(unsigned count);
  void add(Term formula);

  struct Scope {
    Literal selector;
    std::size_t propositions;  // when it opened
  };
  // How far the trail had been followed when a level opened.
  struct Level {
    std::size_t asserted;
    std::size_t justified;
    std::size_t bounds;
  };
  using Graph = std::map<std::pair<Term, std::vector<Number>>, std::vector<std::uint32_t>>;

  std::optional<Literals> solve(const Literals& assumptions);
  bool propagate();
  void decide(Literal literal);
  void backtrack(std::uint32_t level);
  void learn(const Literals& conflict);
  void follow_clauses();
  std::optional<Literal> next_decision();
  std::optional<Literal> unjustified(Literal literal);
  bool looks_true(Literal literal, int depth);
  bool make_integral();
  Graph used_applications();
  bool make_congruent(const Graph& graph);
  std::unique_ptr<Valuation> model();
  void charge();

  Context& context_;
  std::uint64_t work_ = 0;  // in fractions of a step
  std::uint64_t charged_ = 0;
  std::uint64_t work_limit_ = 0;
  bool resuming_ = false;
  Clauses clauses_{work_};
  Simplex simplex_{work_};
  Circuit circuit_{context_, clauses_, simplex_};
  Trail followed_;
  std::vector<Scope> scopes_;
  std::vector<Level> levels_;
  std::size_t asserted_ = 0;   // literals of the trail that the simplex knows
  std::size_t justified_ = 0;  // literals of the trail that need no further decision
  std::size_t clutter_ = 0;
  std::size_t conflicts_ = 0;  // in this check
  std::size_t branches_ = 0;   // in this check
  Graph graph_;
};

}  // namespace bobbin::arith::native
