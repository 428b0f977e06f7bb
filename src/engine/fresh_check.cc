#include "engine/fresh_check.h"

#include <algorithm>
#include <ranges>

#include "engine/cuts/cuts.h"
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

void FreshCheck::prepare() {
  const Statistics::Timer timer(context_.statistics, "preprocess.seconds");
  problem_.emplace(context_, assertions_);
}

Outcome FreshCheck::confirmed() {
  const Statistics::Timer timer(context_.statistics, "evaluate.seconds");
  problem_->extend(model_);
  if (satisfies(context_, model_, assertions_)) return Sat{std::move(model_)};
  return Unknown{problem_->relaxed().empty() ? "the evaluator did not confirm the witness"
                                             : problem_->relaxed()};
}

std::optional<Outcome> FreshCheck::try_cuts() {
  if (!cuts_) {
    const auto fit = [this] {
      return has_transduction(context_, assertions_) ? Fit::Complete : Fit::No;
    };
    cuts_.emplace(context_,
                  std::vector<Scheduler::Entrant>{
                      {"cuts", fit, [this] { return make_written_cuts(context_, assertions_); }}},
                  [this](Model& model) { return satisfies(context_, model, assertions_); });
  }
  if (cuts_->next().empty() || cuts_->rounds() > open_.front().scheduler.rounds())
    return std::nullopt;
  std::optional<Outcome> outcome = cuts_->turn();
  if (outcome) deciders_ = {"cuts"};
  return outcome;
}

std::optional<Outcome> FreshCheck::advance() {
  if (!problem_) {
    prepare();
    if (context_.options.strategy == Strategy::Compose) {
      deciders_ = {"compose"};
      Outcome outcome = outcome_of(make_compose(context_, problem_->goals()[0])->run());
      if (std::holds_alternative<Unsat>(outcome)) return Unsat{};
      if (std::holds_alternative<Unknown>(outcome)) return outcome;
      model_ = std::move(std::get<Sat>(outcome).model);
      return confirmed();
    }
    for (const Terms& goal : problem_->goals()) {
      if (std::ranges::any_of(goal, &Term::is_false)) return Unsat{};
      if (!context_.options.dump_dot.empty()) draw_formulas(context_, goal);
      open_.push_back({goal, schedule(context_, goal, Origin::User)});
    }
  }
  if (open_.empty()) return unknown_ ? *unknown_ : confirmed();
  std::optional<Outcome> outcome = open_.front().scheduler.round();
  if (!outcome) {
    open_.splice(open_.end(), open_, open_.begin());
    return try_cuts();
  }
  if (std::holds_alternative<Unsat>(*outcome)) {
    deciders_ = {open_.front().scheduler.decided_by()};
    return Unsat{};
  }
  if (auto* sat = std::get_if<Sat>(&*outcome)) {
    model_.variables.merge(sat->model.variables);
    deciders_.insert(open_.front().scheduler.decided_by());
  } else {
    unknown_ = std::get<Unknown>(*outcome);
  }
  open_.pop_front();
  return std::nullopt;
}

std::string FreshCheck::deciders() const {
  return deciders_.empty() ? "preprocessing" : listed(deciders_);
}

std::string FreshCheck::open_goal() const {
  if (open_.empty()) return {};
  const Terms& goal = std::ranges::min_element(open_, {}, [](const OpenGoal& each) {
                        return each.formulas.size();
                      })->formulas;
  std::set<std::string_view> variables;
  std::set<std::string_view> operators;
  visit_subterms(goal, [&](Term term) {
    if (term.is(Kind::Variable)) variables.insert(term.name());
    if (name_of(term.kind()).starts_with("str.")) operators.insert(name_of(term.kind()));
    return term.sort() != Sort::Regex;
  });
  return "the assertions on " + listed(variables) +
         (operators.empty() ? "" : ", which use " + listed(operators));
}

}  // namespace bobbin
