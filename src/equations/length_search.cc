// Guess the lengths, and the letters follow: with fixed lengths an equation only ties positions
// together. The first guesses come from the rows alone. Later ones come from Z3, under a bound on
// their total that doubles, and each failure becomes a lemma that excludes all lengths that fail
// for the same reason. If the lemmas exclude every length, the part has no solution.
#include "equations/rows.h"
#include "equations/search.h"
#include "equations/searches.h"

namespace bobbin::words {
namespace {

class LengthSearch : public Search {
 public:
  LengthSearch(Context& context, Part& part)
      : context_(context),
        part_(part),
        lengths_(length_terms(context.terms, part.problem())),
        quick_steps_(part.problem().needs_z3() ? kQuickSteps / 50 : kQuickSteps) {}

  bool run() override {
    if (!solver_) {
      if (const std::optional<bool> solved = enumerate()) return *solved;
      solver_ = part_.length_solver();
      guess_.reset();
    }
    while (guess_ || ask_solver()) {
      const Trial trial = part_.try_lengths(*guess_, solver_.get());
      if (trial.result == Trial::Result::Solved) return true;
      learn(trial);
      guess_.reset();
    }
    return refuted();
  }

 private:
  static constexpr Steps kQuickSteps = 200'000;

  bool refuted() const {
    if (!exhaustive_) throw GaveUp("lengths for which no letters were found");
    return false;
  }

  std::optional<bool> enumerate() {
    Budget& budget = context_.budget;
    const Problem& problem = part_.problem();
    if (!points_) {
      points_.emplace(budget, length_rows(problem.system), problem.size(), Points::Vary::All);
    }
    while (spent_ < quick_steps_) {
      if (points_->exhausted()) return exhaustive_ ? std::optional(false) : std::nullopt;
      const Steps before = budget.steps();
      if (!guess_) guess_ = points_->step();
      if (guess_) {
        const Trial trial = part_.try_lengths(*guess_);
        if (trial.result == Trial::Result::Solved) return true;
        exhaustive_ &= trial.result == Trial::Result::Impossible;
        guess_.reset();
      }
      spent_ += budget.steps() - before;
    }
    exhaustive_ = true;  // Z3 starts afresh
    return std::nullopt;
  }

  // False if no lengths are left.
  bool ask_solver() {
    TermStore& terms = context_.terms;
    const Term total = terms.sum(lengths_);
    while (true) {
      if (solver_->check(Terms{terms.less_equal(total, terms.integer(bound_))})) break;
      if (solver_->core().empty() || !solver_->check()) return false;
      bound_ *= 2;
      if (solver_->value(total) <= bound_) break;
    }
    guess_ = Part::values(*solver_, lengths_);
    if (!guess_) throw GaveUp("a witness too long to build");
    return true;
  }

  void learn(const Trial& trial) {
    TermStore& terms = context_.terms;
    Terms conditions;
    if (trial.result == Trial::Result::Impossible) {
      for (const Row& row : trial.reason) conditions.push_back(to_term(terms, row, lengths_));
    } else {
      exhaustive_ = false;
      for (const Term length : lengths_) {
        conditions.push_back(terms.equal(length, terms.integer(solver_->value(length))));
      }
    }
    solver_->add(terms.negation(terms.all(conditions)));
    context_.statistics.add("lengths.lemmas");
  }

  Context& context_;
  Part& part_;
  Terms lengths_;
  Steps quick_steps_;
  Steps spent_ = 0;
  std::optional<Points> points_;
  std::unique_ptr<arith::Solver> solver_;
  Integer bound_ = 16;
  std::optional<Point> guess_;  // kept until its trial is over
  bool exhaustive_ = true;      // every length left behind has no solution
};

}  // namespace

std::unique_ptr<Procedure> make_length_search(Context& context, TermSpan goal) {
  return search_each_part(context, goal, [](Context& owner, Part& part) -> std::unique_ptr<Search> {
    return std::make_unique<LengthSearch>(owner, part);
  });
}

}  // namespace bobbin::words
