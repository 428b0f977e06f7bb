#include "procedures/numerals/digits.h"

#include <algorithm>

#include "automata/lengths.h"
#include "procedures/numerals/trial.h"
#include "theory/length_facts.h"

namespace bobbin {
namespace digits {
namespace {

constexpr int kFirstBound = 16;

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
      if (const auto* numerals = std::get_if<std::vector<Word>>(&result))
        return candidate(*numerals);
      solver_.add(std::get<Term>(result));
    }
    return Conflict{goal_};
  }

 private:
  void prepare() {
    if (!languages_) languages_.emplace(context_, goal_);
    system_.emplace(context_, goal_, *languages_);
    Terms formulas;
    // The rows are left to the columns. Their values would only make the arithmetic harder.
    for (const Term literal : goal_) {
      if (!adds_numerals(literal)) formulas.push_back(implied_by(context_, literal));
    }
    Terms strings = variables_of(goal_);
    std::erase_if(strings, [](Term variable) { return variable.sort() != Sort::String; });
    strings.insert(strings.end(), system_->tracks.begin(), system_->tracks.end());
    for (const Term string : strings) {
      const Term length = context_.terms.length(string);
      formulas.push_back(context_.terms.less_equal(context_.terms.integer(0), length));
      if (const auto lengths = lengths_of(context_, languages_->of(string)))
        formulas.push_back(length_formula(context_.terms, *lengths, length));
    }
    LengthFacts facts(context_);
    for (const Term formula : formulas) {
      solver_.add(formula);
      for (const Term fact : facts.about(formula)) solver_.add(fact);
    }
    // The columns cannot read a track without states.
    if (std::ranges::count(system_->automata, 0U, &Automaton::size) != 0)
      solver_.add(context_.terms.boolean(false));
    columns_.emplace(context_, system_->automata, system_->rows);
  }

  // Short ones first, or the lemmas might drive one numeral to ever greater lengths.
  bool propose_lengths() {
    TermStore& terms = context_.terms;
    for (;; bound_ *= 2) {
      Terms bounds;
      for (const Term track : system_->tracks)
        bounds.push_back(terms.less_equal(terms.length(track), terms.integer(bound_)));
      if (solver_.check(bounds)) return true;
      if (solver_.core().empty() || !solver_.check()) return false;
    }
  }

  Result candidate(const std::vector<Word>& numerals) {
    Model model;
    for (const Term variable : variables_of(goal_)) {
      const auto track = std::ranges::find(system_->tracks, variable);
      if (track != system_->tracks.end()) {
        model.variables[variable] = numerals[track - system_->tracks.begin()];
      } else if (variable.sort() == Sort::String) {
        const Integer length = solver_.value(context_.terms.length(variable));
        if (length > kLongestWitness) return Declined{kWitnessTooLong};
        model.variables[variable] =
            word_of_length(context_, languages_->of(variable), length.get_ui()).value_or(Word());
      } else if (variable.sort() == Sort::Int) {
        model.variables[variable] = solver_.value(variable);
      } else {
        model.variables[variable] = solver_.truth(variable);
      }
    }
    return Candidate{std::move(model)};
  }

  Context& context_;
  Terms goal_;
  arith::Solver solver_;
  std::optional<Languages> languages_;
  std::optional<System> system_;
  std::optional<Columns> columns_;
  Integer bound_ = kFirstBound;
};

}  // namespace
}  // namespace digits

std::unique_ptr<Procedure> make_digits(Context& context, TermSpan goal) {
  if (std::ranges::none_of(goal, digits::adds_numerals)) return nullptr;
  return std::make_unique<digits::Digits>(context, goal);
}

}  // namespace bobbin
