#include "engine/cuts/cuts.h"

#include "engine/cuts/decompositions.h"
#include "engine/cuts/substrings.h"
#include "engine/fresh_check.h"

namespace bobbin {
namespace {

class CutsAsTransductions final : public Procedure {
 public:
  CutsAsTransductions(Context& context, TermSpan goal, bool rewritten)
      : context_(context), goal_(goal.begin(), goal.end()), rewritten_(rewritten) {}

  Result run() override {
    if (!check_) {
      const Terms formulas = cuts::recognise_substrings(
          context_, rewritten_ ? cuts::recognise_decompositions(context_, goal_) : goal_);
      if (formulas == goal_) return Declined{};
      check_.emplace(context_, formulas);
    }
    std::optional<Outcome> outcome;
    while (!outcome) outcome = check_->advance();
    check_.reset();
    if (auto* sat = std::get_if<Sat>(&*outcome)) return Candidate{std::move(sat->model)};
    if (std::holds_alternative<Unsat>(*outcome)) return Conflict{goal_};
    return Declined{};
  }

 private:
  Context& context_;
  Terms goal_;
  bool rewritten_;
  std::optional<FreshCheck> check_;
};

}  // namespace

std::unique_ptr<Procedure> make_cuts(Context& context, TermSpan goal) {
  return std::make_unique<CutsAsTransductions>(context, goal, true);
}

std::unique_ptr<Procedure> make_written_cuts(Context& context, TermSpan assertions) {
  return std::make_unique<CutsAsTransductions>(context, assertions, false);
}

}  // namespace bobbin
