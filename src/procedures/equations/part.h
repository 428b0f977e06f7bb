// One independent part of a goal, and the ways in which a search can hand in its solution.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "backend/solver.h"
#include "procedures/equations/problem.h"
#include "term/model.h"

namespace bobbin::words {

// Length vectors that depend linearly on natural parameters.
struct Family {
  std::vector<LengthSum> lengths;  // of each variable
  Rows conditions;
  Index parameters = 0;
};

class Part {
 public:
  // `judge` says whether a model satisfies the goal; it is asked only if the problem is not exact.
  using Judge = std::function<bool(const Model&)>;
  Part(Context& context, Problem problem, Judge judge);

  const Problem& problem() const { return problem_; }
  const std::optional<Model>& solution() const { return solution_; }

  // Whether it finds a solution of these lengths, which satisfy length_rows(). `source` is the
  // solver whose model they are, if any.
  bool try_lengths(const Point& lengths, arith::Solver* source = nullptr);
  // The words solve the equations. Returns whether they, or others as long, solve the part.
  bool try_words(std::vector<Word> words);

  enum class Effort : std::uint8_t { Quick, Exact };
  struct Member {
    std::optional<Point> parameters;
    bool none = false;  // it is proved that there is no such member
  };
  // A member of the family that meets the problem's constraints on lengths.
  Member find_member(const Family& family, Effort effort);

  // A new solver that knows length_abstraction().
  std::unique_ptr<arith::Solver> length_solver();
  // Nothing if a value is too large to be the length of a witness.
  static std::optional<Point> values(arith::Solver& solver, TermSpan unknowns);

 private:
  arith::Solver& own_solver();
  Member ask_z3(const Family& family, const Rows& rows);
  bool accept(std::vector<Word> words, arith::Solver* source);

  Context& context_;
  Problem problem_;
  Judge judge_;
  Terms numbers_;  // the Int and Bool variables
  Terms parameters_;
  std::unique_ptr<arith::Solver> solver_;
  std::optional<Model> solution_;
};

}  // namespace bobbin::words
