#include "engine/portfolio.h"

#include <algorithm>

#include "evaluate/evaluator.h"
#include "theory/atoms.h"

namespace bobbin {
namespace {

constexpr Steps kHandicap = 8;

// Most goals are easy for some procedure, so the first round is short. One that starts afresh
// loses its earlier turns, so turns grow fast.
Steps turn_length(Steps share, int round) {
  constexpr int kLastGrowingRound = 17;
  return (share / 4) << (2U * static_cast<unsigned>(std::min(round, kLastGrowingRound)));
}

}  // namespace

Portfolio::Portfolio(Context& context, TermSpan goal, Origin origin)
    : context_(context), goal_(goal.begin(), goal.end()), origin_(origin) {
  const bool conjunction = origin == Origin::BooleanSearch || is_conjunction(context, goal);
  for (const ProcedureRow& row : procedure_table()) {
    if (row.offered == Offered::Goals && origin != Origin::User) continue;
    if (row.offered == Offered::Conjunctions && !conjunction) continue;
    if (context.options.enabled(row.name)) runners_.push_back({&row});
  }
}

std::optional<Outcome> Portfolio::take_turn(Runner& runner) {
  const ProcedureRow& row = *runner.row;
  if (rounds_ == 0 && origin_ == Origin::User && row.is_ill_suited != nullptr) {
    runner.ill_suited = row.is_ill_suited(context_, goal_);
    if (runner.ill_suited) return std::nullopt;
  }
  const Steps turn = turn_length(row.share, rounds_) / (runner.ill_suited ? kHandicap : 1);
  std::optional<Outcome> outcome;
  try {
    if (!runner.procedure) runner.procedure = row.make(context_, goal_);
    if (!runner.procedure) return Unknown{};
    const Statistics::Timer timer(context_.statistics, std::string(row.name) + ".seconds");
    context_.budget.within(turn, [&] { outcome = outcome_of(runner.procedure->run()); });
  } catch (const GaveUp& failure) {
    return Unknown{failure.what()};
  }
  if (auto* sat = outcome ? std::get_if<Sat>(&*outcome) : nullptr) {
    // The outcome is final, so a turn that ends during the evaluation starts the procedure anew.
    runner.procedure.reset();
    if (!satisfies(context_, sat->model, goal_)) {
      rejected_ = std::move(sat->model);
      return Unknown{"its candidate breaks a constraint that it cannot express"};
    }
  }
  return outcome;
}

bool Portfolio::refutes(TermSpan goal, Steps steps) const {
  bool refuted = false;
  try {
    context_.budget.within(steps, [&] {
      const std::unique_ptr<Procedure> procedure = decider_->make(context_, goal);
      refuted = procedure && std::holds_alternative<Conflict>(procedure->run());
    });
  } catch (const GaveUp&) {
    return false;
  }
  return refuted;
}

std::optional<Outcome> Portfolio::round() {
  for (; next_ < runners_.size(); ++next_) {
    Runner& runner = runners_[next_];
    if (runner.finished) continue;
    std::optional<Outcome> outcome = take_turn(runner);
    if (!outcome) continue;
    const auto* unknown = std::get_if<Unknown>(&*outcome);
    if (unknown == nullptr) {
      decider_ = runner.row;
      runners_.clear();
      return outcome;
    }
    runner.finished = true;
    runner.procedure.reset();
    if (!unknown->reason.empty()) {
      reasons_.append(reasons_.empty() ? "" : "; ").append(runner.row->name);
      reasons_.append(": ").append(unknown->reason);
    }
  }
  next_ = 0;
  ++rounds_;
  if (!std::ranges::all_of(runners_, &Runner::finished)) return std::nullopt;
  return Unknown{reasons_.empty() ? "no enabled procedure suits the problem" : reasons_};
}

}  // namespace bobbin
