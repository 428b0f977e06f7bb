#include "engine/boolean/literals.h"

#include "engine/procedures.h"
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
    while (!repair_) {
      std::optional<Outcome> outcome = scheduler_.turn();
      if (!outcome) continue;
      if (auto* unsat = std::get_if<Unsat>(&*outcome)) return Conflict{unsat->core.value_or(goal_)};
      if (std::holds_alternative<Unknown>(*outcome)) return Declined{};
      witness_ = std::move(std::get<Sat>(*outcome).model);
      repair_ = make_incremental_guess(context_, goal_);
      repair_->assume({}, witness_);
    }
    return repair_->run();
  }

 private:
  Context& context_;
  Terms goal_;
  Scheduler scheduler_;
  Model witness_;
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
