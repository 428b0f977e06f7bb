#include "engine/check.h"

#include <list>
#include <new>
#include <set>

#include "backend/dump.h"
#include "engine/portfolio.h"
#include "engine/preprocess.h"
#include "evaluate/evaluator.h"
#include "procedures/compose/compose.h"
#include "procedures/straightline/pictures.h"

namespace bobbin {
namespace {

constexpr const char* kUnconfirmed = "the evaluator did not confirm the witness";

void note_deciders(Context& context, const std::set<std::string_view>& names) {
  std::string text;
  for (const std::string_view name : names) text.append(text.empty() ? "" : ", ").append(name);
  context.statistics.note("decided_by", text.empty() ? "preprocessing" : text);
}

// The goals advance a round at a time, so that a hard one cannot hide an unsatisfiable one.
Outcome solve_goals(Context& context, const std::vector<Terms>& goals) {
  std::list<Portfolio> open;
  for (const Terms& goal : goals) {
    if (std::ranges::any_of(goal, &Term::is_false)) {
      note_deciders(context, {});
      return Unsat{};
    }
    if (!context.options.dump_dot.empty()) draw_formulas(context, goal);
    open.emplace_back(context, goal, Portfolio::Origin::User);
  }
  Model model;
  std::optional<Unknown> unknown;
  std::set<std::string_view> deciders;
  for (auto goal = open.begin(); !open.empty();) {
    if (goal == open.end()) goal = open.begin();
    std::optional<Outcome> outcome = goal->round();
    if (!outcome) {
      ++goal;
      continue;
    }
    if (std::holds_alternative<Unsat>(*outcome)) {
      note_deciders(context, {goal->decided_by()});
      return Unsat{};
    }
    if (auto* sat = std::get_if<Sat>(&*outcome)) {
      model.variables.merge(sat->model.variables);
      deciders.insert(goal->decided_by());
    } else {
      unknown = std::get<Unknown>(*outcome);
    }
    goal = open.erase(goal);
  }
  if (unknown) return *unknown;
  note_deciders(context, deciders);
  return Sat{std::move(model)};
}

Outcome solve_by_composing(Context& context, TermSpan goal) {
  Outcome outcome = outcome_of(make_compose(context, goal)->run());
  if (!std::holds_alternative<Unknown>(outcome)) note_deciders(context, {"compose"});
  return outcome;
}

Outcome solve(Context& context, TermSpan assertions) {
  std::optional<Preprocessed> problem;
  {
    const Statistics::Timer timer(context.statistics, "preprocess.seconds");
    problem.emplace(context, assertions);
  }
  Outcome outcome = context.options.strategy == Strategy::Compose
                        ? solve_by_composing(context, problem->goals()[0])
                        : solve_goals(context, problem->goals());
  auto* sat = std::get_if<Sat>(&outcome);
  if (sat == nullptr) return outcome;
  const Statistics::Timer timer(context.statistics, "evaluate.seconds");
  problem->extend(sat->model);
  if (satisfies(context, sat->model, assertions)) return outcome;
  return Unknown{problem->relaxed().empty() ? kUnconfirmed : problem->relaxed()};
}

}  // namespace

Outcome check(Context& context, TermSpan assertions) {
  const AlphabetScope alphabet(context.options.max_letter);
  context.budget.start(context.options.timeout_seconds, context.options.memory_mib);
  try {
    Outcome outcome = solve(context, assertions);
    if (!context.options.dump_presburger.empty() && !std::holds_alternative<Unknown>(outcome)) {
      context.presburger_dump->conclude(std::holds_alternative<Sat>(outcome));
    }
    return outcome;
  } catch (const Stopped& stop) {
    return Unknown{stop.what()};
  } catch (const GaveUp& failure) {
    return Unknown{failure.what()};
  } catch (const std::bad_alloc&) {
    return Unknown{"memout"};
  }
}

std::vector<std::string_view> procedure_names() {
  std::vector<std::string_view> names;
  for (const ProcedureRow& row : procedure_table()) names.push_back(row.name);
  return names;
}

}  // namespace bobbin
