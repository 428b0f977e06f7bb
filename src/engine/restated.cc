#include "engine/restated.h"

#include "engine/fresh_check.h"
#include "engine/preprocess/passes.h"
#include "evaluate/evaluator.h"
#include "rewrite/rewriter.h"

namespace bobbin {
namespace {

class Restated final : public Procedure {
 public:
  Restated(Context& context, TermSpan goal, Restate restate)
      : context_(context), goal_(goal.begin(), goal.end()), restate_(restate) {}

  Result run() override {
    if (!check_) {
      restatement_ = restate_(context_, goal_);
      if (restatement_.formulas == goal_) return Declined{};
      check_.emplace(context_, restatement_.formulas);
    }
    Outcome outcome = check_->finish();
    check_.reset();
    if (auto* sat = std::get_if<Sat>(&outcome)) {
      for (const auto& [variable, value] : restatement_.definitions)
        sat->model.variables[variable] = evaluate(context_, sat->model, value);
      return Candidate{std::move(sat->model)};
    }
    if (std::holds_alternative<Unsat>(outcome)) return Conflict{goal_};
    return Declined{};
  }

 private:
  Context& context_;
  Terms goal_;
  Restate restate_;
  Restatement restatement_;
  std::optional<FreshCheck> check_;
};

Restatement with_pairs(Context& context, const Terms& goal) {
  Terms formulas = goal;
  preprocess::transform(context, formulas, [&](Term term) {
    return term.is(Kind::Distinct) ? pairwise_distinct(context, term) : term;
  });
  return {formulas};
}

}  // namespace

std::unique_ptr<Procedure> make_restated(Context& context, TermSpan goal, Restate restate) {
  return std::make_unique<Restated>(context, goal, restate);
}

std::unique_ptr<Procedure> make_pairs(Context& context, TermSpan goal) {
  const bool is_wide = any_open_subterm(goal, [](Term term) { return term.is(Kind::Distinct); });
  return is_wide ? make_restated(context, goal, with_pairs) : nullptr;
}

}  // namespace bobbin
