#include "engine/fresh_check.h"

#include <algorithm>
#include <ranges>

#include "base/limits.h"
#include "engine/cuts/cuts.h"
#include "engine/functions.h"
#include "engine/procedures.h"
#include "evaluate/evaluator.h"
#include "procedures/compose/compose.h"
#include "procedures/straightline/pictures.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

std::string listed(const std::set<std::string_view>& names) {
  constexpr std::size_t kMostNames = 12;
  std::string text;
  for (const std::string_view name : names | std::views::take(kMostNames))
    text.append(text.empty() ? "" : ", ").append(name);
  return names.size() > kMostNames ? text + " and others" : text;
}

}  // namespace

FreshCheck::FreshCheck(Context& context, TermSpan assertions)
    : context_(context), assertions_(assertions.begin(), assertions.end()) {}

std::optional<Outcome> FreshCheck::start() {
  if (!unprocessed_ && schedule_functions()) return try_unprocessed();
  {
    const Statistics::Timer timer(context_.statistics, "preprocess.seconds");
    problem_.emplace(context_, assertions_, congruence_);
  }
  if (context_.options.strategy == Strategy::Compose) return compose();
  for (const Terms& goal : problem_->goals()) {
    if (!context_.options.dump_dot.empty()) draw_formulas(context_, goal);
    open_.push_back({goal, schedule(context_, goal, Origin::User)});
    if (std::ranges::any_of(goal, &Term::is_false)) open_.back().conflict = goal;
  }
  return std::nullopt;
}

std::optional<Outcome> FreshCheck::start_again(Congruence congruence) {
  congruence_ = congruence;
  open_.clear();
  problem_.reset();
  model_ = {};
  unknown_.reset();
  deciders_.clear();
  return std::nullopt;
}

std::optional<Outcome> FreshCheck::compose() {
  deciders_ = {"compose"};
  Outcome outcome = outcome_of(make_compose(context_, problem_->goals()[0])->run());
  if (std::holds_alternative<Unsat>(outcome)) return refuted(problem_->goals()[0]);
  if (std::holds_alternative<Unknown>(outcome)) return outcome;
  model_ = std::move(std::get<Sat>(outcome).model);
  return confirmed();
}

std::optional<Outcome> FreshCheck::refuted(Terms conflict) {
  if (congruence_ == Congruence::Apart) return start_again(Congruence::Always);
  return Unsat{problem_->origins(std::move(conflict))};
}

std::optional<Outcome> FreshCheck::confirmed() {
  const Statistics::Timer timer(context_.statistics, "evaluate.seconds");
  if (!unknown_) {
    problem_->extend(model_);
    if (satisfies(context_, model_, assertions_)) return Sat{std::move(model_)};
  }
  if (problem_->lacks_congruences()) return start_again(Congruence::Apart);
  if (congruence_ == Congruence::Apart) return start_again(Congruence::Always);
  if (unknown_) return *unknown_;
  return Unknown{problem_->relaxed().empty() ? "the evaluator did not confirm the witness"
                                             : problem_->relaxed()};
}

void FreshCheck::schedule_unprocessed(Scheduler::Entrant entrant) {
  unprocessed_.emplace(context_, std::vector{std::move(entrant)},
                       [this](Model& model) { return satisfies(context_, model, assertions_); });
}

// Preprocessing cannot be paused, so this goes first, for about as long as that would take.
bool FreshCheck::schedule_functions() {
  if (context_.options.strategy == Strategy::Compose) return false;
  const std::size_t pairs = pairs_of_arithmetic_calls(context_, assertions_);
  if (pairs < limit<"functions.pairs">(context_)) return false;
  const Steps turn = std::min(pairs * limit<"functions.steps-per-pair">(context_),
                              limit<"functions.first-turn">(context_));
  schedule_unprocessed({"functions", [] { return Fit::Complete; },
                        [this] { return make_functions(context_, assertions_); }, turn});
  return true;
}

std::optional<Outcome> FreshCheck::try_unprocessed() {
  if (!unprocessed_) {
    const auto fit = [this] {
      return has_transduction(context_, assertions_) ? Fit::Complete : Fit::No;
    };
    schedule_unprocessed(
        {"cuts", fit, [this] { return make_written_cuts(context_, assertions_); }});
  }
  const int rounds = open_.empty() ? 0 : open_.front().scheduler.rounds();
  if (unprocessed_->next().empty() || unprocessed_->rounds() > rounds) return std::nullopt;
  std::optional<Outcome> outcome = unprocessed_->turn();
  if (outcome) deciders_ = {unprocessed_->decided_by()};
  return outcome;
}

std::optional<Outcome> FreshCheck::advance() {
  if (!problem_) return start();
  if (open_.empty()) return confirmed();
  OpenGoal& goal = open_.front();
  if (goal.conflict) return refuted(*goal.conflict);
  std::optional<Outcome> outcome = goal.scheduler.round();
  if (!outcome) {
    if (congruence_ == Congruence::Apart &&
        std::cmp_greater(goal.scheduler.rounds(), limit<"preprocess.apart-rounds">(context_)))
      return start_again(Congruence::Always);
    open_.splice(open_.end(), open_, open_.begin());
    return try_unprocessed();
  }
  if (const auto* unsat = std::get_if<Unsat>(&*outcome)) {
    deciders_ = {goal.scheduler.decided_by()};
    goal.conflict = unsat->core.value_or(goal.formulas);
    return refuted(*goal.conflict);
  }
  if (auto* sat = std::get_if<Sat>(&*outcome)) {
    model_.variables.merge(sat->model.variables);
    deciders_.insert(goal.scheduler.decided_by());
  } else {
    unknown_ = std::get<Unknown>(*outcome);
  }
  open_.pop_front();
  return std::nullopt;
}

Outcome FreshCheck::finish() {
  std::optional<Outcome> outcome;
  while (!outcome) outcome = advance();
  return std::move(*outcome);
}

std::string FreshCheck::deciders() const {
  return deciders_.empty() ? "preprocessing" : listed(deciders_);
}

std::string FreshCheck::open_goal(bool bounds_length) const {
  if (open_.empty()) return {};
  const OpenGoal& goal = *std::ranges::min_element(
      open_, {}, [](const OpenGoal& each) { return each.formulas.size(); });
  std::set<std::string_view> variables;
  std::set<std::string_view> operators;
  visit_subterms(goal.formulas, [&](Term term) {
    if (term.is(Kind::Variable)) variables.insert(term.name());
    if (name_of(term.kind()).starts_with("str.")) operators.insert(name_of(term.kind()));
    return term.sort() != Sort::Regex;
  });
  std::string text = "the assertions on " + listed(variables);
  if (!operators.empty()) text += ", which use " + listed(operators);
  const std::size_t length = goal.scheduler.exhausted_length();
  if (bounds_length && length != 0 && congruence_ != Congruence::Apart)
    text += "; no witness keeps these strings within " + std::to_string(length) + " letters";
  return text;
}

}  // namespace bobbin
