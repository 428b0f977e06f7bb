#include "engine/scheduler.h"

#include <algorithm>
#include <cstdio>

#include "base/limits.h"

namespace bobbin {
namespace {

void print_fault(std::string_view procedure, std::string_view what) {
  const std::string line =
      "bobbin: internal error in " + std::string(procedure) + ": " + std::string(what) + "\n";
  std::fputs(line.c_str(), stderr);
}

}  // namespace

void (*report_fault)(std::string_view, std::string_view) = print_fault;

Outcome outcome_of(Result result) {
  if (auto* candidate = std::get_if<Candidate>(&result)) return Sat{std::move(candidate->model)};
  if (auto* conflict = std::get_if<Conflict>(&result)) return Unsat{std::move(conflict->literals)};
  return Unknown{std::get<Declined>(result).reason};
}

Scheduler::Scheduler(Context& context, std::vector<Entrant> entrants, Judge judge)
    : context_(context), judge_(std::move(judge)) {
  for (Entrant& entrant : entrants) {
    if (context.options.enabled(entrant.name)) runners_.push_back({std::move(entrant)});
  }
}

// Most goals are easy for some procedure, so the first round is short. One that starts afresh
// loses its earlier turns, so each is four times as long as the one before.
Steps Scheduler::turn_length(Fit fit) const {
  constexpr int kLastGrowingRound = 15;
  const Steps first = fit == Fit::Complete  ? limit<"scheduler.complete-turn">(context_)
                      : fit == Fit::Partial ? limit<"scheduler.partial-turn">(context_)
                                            : limit<"scheduler.unlikely-turn">(context_);
  return first << (2U * static_cast<unsigned>(std::min(rounds_, kLastGrowingRound)));
}

// Unknown takes the procedure out of the running.
std::optional<Outcome> Scheduler::run(Runner& runner) {
  const Entrant& entrant = runner.entrant;
  if (!runner.fit) runner.fit = entrant.fit();
  const Fit fit = *runner.fit;
  if (fit == Fit::No) return Unknown{};
  if (fit == Fit::Unlikely && rounds_ == 0) return std::nullopt;
  std::optional<Outcome> outcome;
  try {
    if (!runner.procedure) runner.procedure = entrant.make();
    if (!runner.procedure) return Unknown{};
    const Statistics::Timer timer(context_.statistics, std::string(entrant.name) + ".seconds");
    context_.budget.within(std::max(turn_length(fit), entrant.least_turn),
                           [&] { outcome = outcome_of(runner.procedure->run()); });
    exhausted_length_ = std::max(exhausted_length_, runner.procedure->exhausted_length());
  } catch (const GaveUp& failure) {
    return Unknown{failure.what()};
  } catch (const std::logic_error& fault) {
    report_fault(entrant.name, fault.what());
    return Unknown{std::string("internal error: ") + fault.what()};
  }
  if (auto* sat = outcome ? std::get_if<Sat>(&*outcome) : nullptr) {
    // The outcome is final, so a turn that ends during the evaluation starts the procedure anew.
    runner.procedure.reset();
    if (!judge_(sat->model)) {
      rejected_ = std::move(sat->model);
      return Unknown{"its candidate breaks a constraint that it cannot express"};
    }
    if (sat->model.has_long_word() && !is_out_of_patience()) {
      if (!long_witness_) long_witness_.emplace(entrant.name, std::move(*sat));
      return Unknown{};
    }
  }
  return outcome;
}

bool Scheduler::is_out_of_patience() const {
  return std::cmp_greater_equal(rounds_, limit<"scheduler.shorter-rounds">(context_));
}

std::optional<Outcome> Scheduler::turn() {
  if (long_witness_ && (runners_.empty() || is_out_of_patience())) {
    decider_ = long_witness_->first;
    runners_.clear();
    return long_witness_->second;
  }
  if (runners_.empty())
    return Unknown{reasons_.empty() ? "no enabled procedure suits the problem" : reasons_};
  const std::string_view name = runners_[next_].entrant.name;
  std::optional<Outcome> outcome = run(runners_[next_]);
  if (!outcome) {
    ++next_;
  } else if (const auto* unknown = std::get_if<Unknown>(&*outcome)) {
    runners_.erase(runners_.begin() + static_cast<std::ptrdiff_t>(next_));
    if (!unknown->reason.empty()) {
      reasons_.append(reasons_.empty() ? "" : "; ")
          .append(name)
          .append(": ")
          .append(unknown->reason);
    }
  } else {
    decider_ = name;
    runners_.clear();
    return outcome;
  }
  if (next_ == runners_.size() && next_ != 0) {
    next_ = 0;
    ++rounds_;
  }
  return std::nullopt;
}

std::optional<Outcome> Scheduler::round() {
  std::optional<Outcome> outcome;
  for (const int begun = rounds_; !outcome && rounds_ == begun;) outcome = turn();
  return outcome;
}

}  // namespace bobbin
