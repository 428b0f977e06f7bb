#include "engine/check.h"

#include <algorithm>
#include <new>

#include "backend/dump.h"
#include "base/limits.h"
#include "engine/fresh_check.h"
#include "engine/memory.h"
#include "engine/procedures.h"
#include "engine/theories/combination.h"

namespace bobbin {
namespace {

constexpr double kLeastTrust = 0.125;
constexpr double kMostTrust = 8;

// A dump shows the work on one whole check.
bool may_remember(const Options& options) {
  return options.strategy == Strategy::Auto && options.enabled("memory") &&
         options.dump_dot.empty() && options.dump_presburger.empty();
}

// If a limit stops the check, the statistics say what it was working on.
std::optional<Outcome> advance(Context& context, FreshCheck& check, bool is_whole) {
  try {
    return check.advance();
  } catch (const Stopped&) {
    if (std::string goal = check.open_goal(is_whole); !goal.empty())
      context.statistics.note("held_up_by", std::move(goal));
    throw;
  }
}

}  // namespace

Engine::Engine(Context& context)
    : context_(context), memory_(std::make_unique<EngineMemory>(context)) {}

Engine::~Engine() = default;

// The procedures that remember go first, for as long as they have earned. From then on a check that
// starts from nothing gets as many steps as they do.
Outcome Engine::solve(TermSpan assertions, bool is_whole) {
  const auto decided = [&](Outcome outcome, std::string deciders, std::string_view member = {}) {
    memory_->learn(outcome, member);
    if (!std::holds_alternative<Unknown>(outcome))
      context_.statistics.note("decided_by", std::move(deciders));
    return outcome;
  };
  std::optional<Scheduler> remembering;
  if (memory_->begin(assertions) && may_remember(context_.options)) {
    if (std::optional<Outcome> known = memory_->recall())
      return decided(std::move(*known), "memory");
    remembering.emplace(memory_->schedule());
  }
  FreshCheck fresh(context_, assertions);
  const auto head_start = static_cast<Steps>(
      trust_ * static_cast<double>(fresh_cost_ + limit<"memory.head-start">(context_)));
  const Steps start = context_.budget.steps();
  for (Steps fresh_steps = 0;;) {
    const Steps now = context_.budget.steps();
    if (remembering && !remembering->next().empty() &&
        now - start <= head_start + (2 * fresh_steps)) {
      const std::string_view member = remembering->next();
      std::optional<Outcome> outcome = remembering->turn();
      memory_->charge(member, context_.budget.steps() - now);
      if (!outcome) continue;
      if (const auto* conflict = std::get_if<Unsat>(&*outcome))
        outcome = memory_->explain(member, *conflict);
      trust_ = std::min(2 * trust_, kMostTrust);
      return decided(std::move(*outcome), std::string(member), member);
    }
    std::optional<Outcome> outcome = advance(context_, fresh, is_whole);
    fresh_steps += context_.budget.steps() - now;
    if (!outcome) continue;
    fresh_cost_ = fresh_steps;
    trust_ = std::max(trust_ / 2, kLeastTrust);
    return decided(std::move(*outcome), fresh.deciders());
  }
}

Outcome Engine::check(TermSpan assertions) {
  const AlphabetScope alphabet(context_.options.max_letter);
  context_.budget.start(context_.options.timeout_seconds, context_.options.memory_mib);
  Unknown unknown;
  try {
    const bool is_core = !theories::has_other_theories(context_, assertions);
    Outcome outcome = is_core ? solve(assertions, true) : Unknown{};
    if (std::holds_alternative<Unknown>(outcome) &&
        (!is_core || theories::has_quantifiers(assertions))) {
      outcome = theories::decide(context_, assertions,
                                 [this](TermSpan formulas) { return solve(formulas, false); });
    }
    if (!context_.options.dump_presburger.empty() && !std::holds_alternative<Unknown>(outcome)) {
      context_.presburger_dump->conclude(std::holds_alternative<Sat>(outcome));
    }
    return outcome;
  } catch (const Stopped& stop) {
    unknown.reason = stop.what();
  } catch (const GaveUp& failure) {
    unknown.reason = failure.what();
  } catch (const std::bad_alloc&) {
    unknown.reason = "memout";
  }
  memory_->learn(unknown, {});
  return unknown;
}

bool Engine::has_garbage() const {
  const Options& options = context_.options;
  if (!options.dump_dot.empty() || !options.dump_presburger.empty())
    return false;  // they hold terms
  return context_.terms.size() > (2 * live_terms_) + limit<"memory.dead-terms">(context_);
}

void Engine::collect(Terms roots) {
  std::ranges::copy(memory_->shrink(), std::back_inserter(roots));
  context_.drop_caches();
  context_.terms.collect(roots);
  live_terms_ = context_.terms.size();
}

std::vector<std::string_view> procedure_names() {
  std::vector<std::string_view> names{"memory", "recent", "simplex", "functions"};
  for (const ProcedureRow& row : procedure_table()) names.push_back(row.name);
  return names;
}

}  // namespace bobbin
