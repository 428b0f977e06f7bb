// Z3 proposes lengths, under a bound on their total that doubles, and the equations are aligned at
// them. Each failure becomes a lemma that excludes all lengths that fail for the same reason. If
// the lemmas exclude every length, the part has no solution.
#include "procedures/equations/search.h"
#include "procedures/equations/searches.h"

namespace bobbin::words {
namespace {

class LengthLemmas : public Search {
 public:
  LengthLemmas(Context& context, Part& part)
      : context_(context), part_(part), lengths_(length_terms(context.terms, part.problem())) {}

  bool run() override {
    if (!solver_) solver_ = part_.length_solver();
    while (guess_ || ask_solver()) {
      const Trial trial = part_.try_lengths(*guess_, solver_.get());
      if (trial.result == Trial::Result::Solved) return true;
      learn(trial);
      guess_.reset();
    }
    if (!exhaustive_) throw GaveUp("lengths for which no letters were found");
    return false;
  }

 private:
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
    context_.statistics.add("length-lemmas.lemmas");
  }

  Context& context_;
  Part& part_;
  Terms lengths_;
  std::unique_ptr<arith::Solver> solver_;
  Integer bound_ = 16;
  std::optional<Point> guess_;  // kept until its trial is over
  bool exhaustive_ = true;      // every length left behind has no solution
};

}  // namespace

std::unique_ptr<Procedure> make_length_lemmas(Context& context, TermSpan goal) {
  return search_each_part(context, goal, [](Context& owner, Part& part) -> std::unique_ptr<Search> {
    return std::make_unique<LengthLemmas>(owner, part);
  });
}

}  // namespace bobbin::words
