#include "engine/boolean/literals.h"

#include "engine/fresh_check.h"
#include "engine/procedures.h"
#include "evaluate/evaluator.h"
#include "procedures/local_search/guess.h"
#include "theory/atoms.h"

namespace bobbin {
namespace {

class Literals final : public Procedure {
 public:
  Literals(Context& context, TermSpan goal, TermSpan literals)
      : context_(context),
        goal_(goal.begin(), goal.end()),
        scheduler_(schedule(context, literals, Origin::BooleanSearch)) {}

  Result run() override {
    while (!repair_ && !rest_) {
      std::optional<Outcome> outcome = scheduler_.turn();
      if (!outcome) continue;
      if (auto* unsat = std::get_if<Unsat>(&*outcome)) return Conflict{unsat->core.value_or(goal_)};
      if (std::holds_alternative<Unknown>(*outcome)) return Declined{};
      witness_ = std::move(std::get<Sat>(*outcome).model);
      if (witness_.variables.empty() || witness_.has_long_word()) return Declined{};
      rest_.emplace(context_, with_witness());
    }
    if (rest_) {
      Outcome outcome = rest_->finish();
      if (auto* sat = std::get_if<Sat>(&outcome)) return Candidate{std::move(sat->model)};
      rest_.reset();
      repair_ = make_incremental_guess(context_, goal_);
      repair_->assume({}, witness_);
    }
    return repair_->run();
  }

 private:
  Terms with_witness() const {
    Terms formulas = goal_;
    for (const auto& [variable, value] : witness_.variables)
      formulas.push_back(context_.terms.equal(variable, to_term(context_.terms, value)));
    return formulas;
  }

  Context& context_;
  Terms goal_;
  Scheduler scheduler_;
  Model witness_;                   // of the literals
  std::optional<FreshCheck> rest_;  // keeps its values, and looks for the others
  std::unique_ptr<IncrementalProcedure> repair_;
};

}  // namespace

std::unique_ptr<Procedure> make_literals(Context& context, TermSpan goal) {
  Terms literals;
  for (const Term formula : goal) {
    if (is_conjunction(context, {&formula, 1})) literals.push_back(formula);
  }
  if (literals.empty() || literals.size() == goal.size()) return nullptr;
  return std::make_unique<Literals>(context, goal, literals);
}

}  // namespace bobbin
