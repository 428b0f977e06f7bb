#include "smtlib/checker.h"

#include <algorithm>
#include <array>
#include <new>

#ifdef __GLIBC__
#include <malloc.h>
#include <ios>
#endif

#include "engine/minimise.h"
#include "engine/scheduler.h"
#include "evaluate/evaluator.h"
#include "evaluate/foreign_values.h"
#include "smtlib/unsat_core.h"

namespace bobbin {
namespace {

// The memory limit counts resident pages, so those of a check that hit it must go back.
void release_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

Term total_length(TermStore& terms, const Environment& environment) {
  Terms lengths;
  for (const Identifier& symbol : environment.symbols()) {
    if (symbol.role == Identifier::Role::Declared && symbol.parameters.empty() &&
        symbol.term.sort() == Sort::String)
      lengths.push_back(terms.length(symbol.term));
  }
  return terms.sum(lengths);
}

// Only a word too long to print, or to fit in memory, stays as it is.
void spell_long_words(Context& context, Model& model) {
  context.budget.start(0, context.options.memory_mib);
  for (auto& [variable, value] : model.variables) {
    if (!is_long_word(value)) continue;
    try {
      value = Evaluation(context, model).printable(variable);
    } catch (const Stopped&) {
      return;
    }
  }
}

void add_first_values(Context& context, const Environment& environment, Model& model) {
  context.budget.start(0, 0);
  for (const Identifier& symbol : environment.symbols()) {
    if (symbol.role != Identifier::Role::Declared || is_core(symbol.term.sort()) ||
        model.first_values.contains(symbol.term.sort()))
      continue;
    model.first_values[symbol.term.sort()] = first_value(context, symbol.term.sort());
  }
}

}  // namespace

std::string_view answer_of(const Outcome& outcome) {
  if (std::holds_alternative<Sat>(outcome)) return "sat";
  return std::holds_alternative<Unsat>(outcome) ? "unsat" : "unknown";
}

const Outcome& Checker::check(std::vector<Assertion> assumptions) {
  outcome_.reset();
  core_.reset();
  why_not_best_.clear();
  assumptions_ = std::move(assumptions);
  revision_ = environment_.revision();
  Terms formulas = environment_.formulas();
  for (const Assertion& assumption : assumptions_) formulas.push_back(assumption.formula);

  if (engine_->has_garbage()) {
    Terms roots = environment_.release_terms();
    roots.insert(roots.end(), formulas.begin(), formulas.end());
    engine_->collect(std::move(roots));
  }
  const Steps before = context_.budget.steps();
  const Outcome& outcome = outcome_.emplace(decide(formulas));
  steps_ = context_.budget.steps() - before;
  end_work();
  const auto* unknown = std::get_if<Unknown>(&outcome);
  if (unknown != nullptr && unknown->reason == "memout") release_free_memory();
  return outcome;
}

void Checker::forget() {
  outcome_.reset();
  engine_.emplace(context_);
  context_.drop_caches();
}

Outcome Checker::decide(TermSpan formulas) {
  context_.statistics.clear();
  const Statistics::Timer timer(context_.statistics, "check.seconds");
  if (interrupted_) return Unknown{"interrupted"};
  try {
    const auto start = std::chrono::steady_clock::now();
    Outcome outcome = engine_->check(formulas);
    if (auto* sat = std::get_if<Sat>(&outcome)) {
      Terms costs = environment_.objectives().costs(context_.terms);
      if (context_.options.shortest) costs.push_back(total_length(context_.terms, environment_));
      if (!costs.empty()) {
        why_not_best_ =
            minimise(context_, *engine_, formulas, costs, sat->model, start, interrupted_);
        context_.statistics.note("optimum", why_not_best_.empty() ? "proved" : why_not_best_);
      }
      if (sat->model.has_long_word()) spell_long_words(context_, sat->model);
      if (context_.terms.has_foreign()) add_first_values(context_, environment_, sat->model);
    }
    return outcome;
  } catch (const GaveUp& failure) {
    return Unknown{failure.what()};
  } catch (const Stopped& stop) {
    return Unknown{stop.what()};
  } catch (const std::ios::failure&) {
    throw;  // of a dump
  } catch (const std::exception& failure) {
    report_fault("the engine", failure.what());
    engine_.emplace(context_);
    return Unknown{std::string("internal error: ") + failure.what()};
  }
}

template <class Wanted>
const Wanted& Checker::last(std::string_view thing) const {
  const std::string none = "there is no " + std::string(thing) + ": ";
  if (!outcome_) throw Unavailable(none + "no check-sat has run");
  const auto* wanted = std::get_if<Wanted>(&*outcome_);
  if (wanted == nullptr) {
    throw Unavailable(none + "the last answer was " + std::string(answer_of(*outcome_)));
  }
  if (revision_ != environment_.revision() && !std::is_same_v<Wanted, Unknown>) {
    throw Unavailable(none + "the assertions have changed since the last check-sat");
  }
  return *wanted;
}

const Model& Checker::model() const { return last<Sat>("model").model; }

const std::string& Checker::reason_unknown() const { return last<Unknown>("reason").reason; }

Value Checker::value_of(Term term) {
  const Model& witness = model();
  std::string cause;
  try {
    context_.budget.start(context_.options.timeout_seconds, context_.options.memory_mib);
    return Evaluation(context_, witness).printable(term);
  } catch (const GaveUp& failure) {
    cause = failure.what();
  } catch (const Stopped& stop) {
    cause = stop.what();
  } catch (const std::bad_alloc&) {
    cause = "memout";
  }
  end_work();
  release_free_memory();
  throw Unavailable("cannot compute the value: " + cause);
}

const Terms& Checker::core() {
  const std::optional<Terms>& known = last<Unsat>("unsat core").core;
  if (core_) return *core_;
  Terms fixed;
  Terms candidates;
  for (const Assertion& assertion : environment_.assertions()) {
    (assertion.names.empty() ? fixed : candidates).push_back(assertion.formula);
  }
  for (const Assertion& assumption : assumptions_) candidates.push_back(assumption.formula);
  if (known) keep_only(candidates, *known);
  core_ = shrink_core(context_, fixed, std::move(candidates), steps_, interrupted_);
  end_work();
  std::ranges::sort(*core_);
  return *core_;
}

std::vector<std::string> Checker::unsat_core() {
  const Terms& needed = core();
  std::vector<bool> reported(needed.size());
  std::vector<std::string> names;
  for (const Assertion& assertion : environment_.assertions()) {
    const auto found = std::ranges::lower_bound(needed, assertion.formula);
    if (assertion.names.empty() || found == needed.end() || *found != assertion.formula) continue;
    // One formula may have been asserted under several names.
    if (!reported[found - needed.begin()]) names.push_back(assertion.names.front());
    reported[found - needed.begin()] = true;
  }
  return names;
}

std::vector<std::string> Checker::unsat_assumptions() {
  const Terms& needed = core();
  std::vector<std::string> texts;
  for (const Assertion& assumption : assumptions_) {
    if (std::ranges::binary_search(needed, assumption.formula)) texts.push_back(assumption.text);
  }
  return texts;
}

void Checker::interrupt() {
  interrupted_ = true;
  context_.budget.interrupt();
}

void Checker::end_work() {
  if (!keeps_interrupts_) interrupted_ = false;
}

}  // namespace bobbin
