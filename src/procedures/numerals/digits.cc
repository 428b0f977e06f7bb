#include "procedures/numerals/digits.h"

#include <algorithm>

#include "automata/lengths.h"
#include "base/limits.h"
#include "evaluate/evaluator.h"
#include "procedures/numerals/trial.h"
#include "procedures/numerals/values.h"
#include "theory/length_facts.h"

namespace bobbin {
namespace digits {
namespace {

class Digits : public Procedure {
 public:
  Digits(Context& context, TermSpan goal)
      : context_(context), goal_(goal.begin(), goal.end()), solver_(context) {}

  Result run() override {
    if (!columns_) prepare();
    if (system_->rows.empty()) return solver_.check() ? Result(Declined{}) : Conflict{goal_};
    while (propose_lengths()) {
      context_.statistics.add("digits.trials");
      const auto result = try_lengths(context_, solver_, *system_, *columns_);
      if (const auto* numerals = std::get_if<std::vector<Word>>(&result)) {
        Model model = model_with(*numerals);
        if (knows_values_ || satisfies(context_, model, goal_)) return Candidate{std::move(model)};
        add_values();
      } else {
        learn(std::get<Term>(result));
      }
    }
    return Conflict{goal_};
  }

 private:
  void prepare() {
    if (!languages_) languages_.emplace(context_, goal_);
    system_.emplace(context_, goal_, *languages_);
    Terms formulas;
    // The rows are left to the columns. Their values make the arithmetic harder, so they wait.
    for (const Term literal : goal_) {
      if (!adds_numerals(literal)) formulas.push_back(implied_by(context_, literal));
    }
    Terms strings = variables_of(goal_);
    std::erase_if(strings, [](Term variable) { return variable.sort() != Sort::String; });
    strings.insert(strings.end(), system_->tracks.begin(), system_->tracks.end());
    Terms all_lengths;
    for (const Term string : strings) {
      const Term length = all_lengths.emplace_back(context_.terms.length(string));
      formulas.push_back(context_.terms.less_equal(context_.terms.integer(0), length));
      if (const auto lengths = lengths_of(context_, languages_->of(string)))
        formulas.push_back(length_formula(context_.terms, *lengths, length));
    }
    total_length_ = context_.terms.sum(all_lengths);
    for (const Term formula : formulas) add(formula);
    // The columns cannot read a track without states.
    if (std::ranges::count(system_->automata, 0U, &Automaton::size) != 0)
      solver_.add(context_.terms.boolean(false));
    columns_.emplace(context_, system_->automata, system_->rows);
  }

  void learn(Term lemma) {
    Terms lemmas{lemma};
    for (const Term track : system_->tracks) {
      const Integer length = solver_.value(context_.terms.length(track));
      if (knows_values_ && deserves_bounds(track, length.get_ui()))
        lemmas.push_back(value_bounds(context_, track, length.get_ui(), *languages_));
    }
    for (const Term each : lemmas) solver_.add(each);
    if (++failures_ > limit<"digits.plain-trials">(context_) && !knows_values_) add_values();
  }

  // Bounds on a long numeral are huge numbers, which slow the arithmetic down. So they wait until
  // it keeps coming back to that length.
  bool deserves_bounds(Term track, std::size_t length) {
    if (length <= limit<"digits.short-numeral">(context_)) return true;
    return length <= limit<"digits.long-numeral">(context_) &&
           ++returns_[{track, length}] == limit<"digits.returns">(context_);
  }

  void add_values() {
    for (const Term fact : value_facts(context_, goal_, *languages_)) add(fact);
    knows_values_ = true;
  }

  void add(Term formula) {
    solver_.add(formula);
    for (const Term fact : LengthFacts(context_).about(formula)) solver_.add(fact);
  }

  // Short ones first, or the lemmas might drive one numeral to ever greater lengths. A string that
  // only its length ties to a value may have to be far longer.
  bool propose_lengths() {
    TermStore& terms = context_.terms;
    for (;; bound_ *= 2, others_bounded_ = true) {
      Terms bounds;
      for (const Term track : system_->tracks)
        bounds.push_back(terms.less_equal(terms.length(track), terms.integer(bound_)));
      if (others_bounded_ && knows_values_) {
        bounds.push_back(terms.less_equal(total_length_,
                                          terms.integer(limit<"digits.short-witness">(context_))));
        if (solver_.check(bounds)) return true;
        bounds.pop_back();
        others_bounded_ = false;
      }
      if (solver_.check(bounds)) return true;
      if (solver_.core().empty() || !solver_.check()) return false;
    }
  }

  Model model_with(const std::vector<Word>& numerals) {
    Model model;
    for (const Term variable : variables_of(goal_)) {
      const auto track = std::ranges::find(system_->tracks, variable);
      if (track != system_->tracks.end()) {
        model.variables[variable] = numerals[track - system_->tracks.begin()];
      } else if (variable.sort() == Sort::String) {
        const Integer length = solver_.value(context_.terms.length(variable));
        model.variables[variable] =
            value_of_length(context_, languages_->of(variable), length).value_or(Word());
      } else if (variable.sort() == Sort::Int) {
        model.variables[variable] = solver_.value(variable);
      } else {
        model.variables[variable] = solver_.truth(variable);
      }
    }
    return model;
  }

  Context& context_;
  Terms goal_;
  arith::Solver solver_;
  std::optional<NumeralLanguages> languages_;
  std::optional<NumeralSystem> system_;
  std::optional<Columns> columns_;
  std::size_t failures_ = 0;
  std::map<std::pair<Term, std::size_t>, std::size_t> returns_;  // to a track's length
  bool knows_values_ = false;
  Term total_length_;
  bool others_bounded_ = true;
  Integer bound_ = limit<"digits.first-bound">(context_);
};

}  // namespace
}  // namespace digits

std::unique_ptr<Procedure> make_digits(Context& context, TermSpan goal) {
  if (std::ranges::none_of(goal, digits::adds_numerals)) return nullptr;
  return std::make_unique<digits::Digits>(context, goal);
}

}  // namespace bobbin
