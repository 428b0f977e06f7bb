#include "engine/spelling/spelling.h"

#include <algorithm>

#include "base/limits.h"
#include "engine/fresh_check.h"
#include "engine/spelling/speller.h"
#include "procedures/bits/extents.h"

namespace bobbin {
namespace {

class Spelling final : public Procedure {
 public:
  Spelling(Context& context, TermSpan goal, TermSpan offsets)
      : context_(context),
        terms_(context.terms),
        goal_(goal.begin(), goal.end()),
        in_offsets_(variables_of(offsets)) {}

  Result run() override {
    if (spellings_.empty() && !read_extents()) return Declined{};
    for (; next_case_ < cases_; ++next_case_, check_.reset()) {
      if (!check_) check_.emplace(context_, spelt_case());
      Outcome outcome = check_->finish();
      if (std::holds_alternative<Unknown>(outcome)) return Declined{};
      if (auto* sat = std::get_if<Sat>(&outcome))
        return Candidate{with_words(std::move(sat->model))};
    }
    return Conflict{goal_};
  }

 private:
  struct Offset {
    Term variable;
    Integer low;
    Integer values;
  };

  // False unless every string has one length, and the offsets have few values.
  bool read_extents() {
    TermMap<bits::Extent> extents = bits::extents_of(context_, goal_);
    for (const Term variable : variables_of(goal_)) {
      if (variable.sort() != Sort::String) continue;
      const bits::Extent& extent = extents[variable];
      if (!extent.high || extent.low != extent.high) return false;
      add_letters(variable, extent.high->get_ui(), extent.letters);
    }
    for (const Term variable : in_offsets_) {
      if (variable.sort() != Sort::Int) continue;
      const auto& [low, high, letters] = extents[variable];
      if (!low || !high) return false;
      offsets_.push_back({variable, *low, std::max<Integer>(*high + 1 - *low, 0)});
      cases_ *= offsets_.back().values;
    }
    return !spellings_.empty() && cases_ <= limit<"spelling.cases">(context_);
  }

  void add_letters(Term variable, std::size_t length, Range range) {
    Terms& letters = spellings_[variable];
    while (letters.size() < length) {
      const Term letter = letters.emplace_back(terms_.variable(Sort::Int, variable.name()));
      bounds_.push_back(terms_.less_equal(terms_.integer(range.low), letter));
      bounds_.push_back(terms_.less_equal(letter, terms_.integer(range.high)));
    }
  }

  Terms spelt_case() {
    Integer rest = next_case_;
    for (const auto& [variable, low, values] : offsets_) {
      spellings_[variable] = {terms_.integer(low + (rest % values))};
      rest /= values;
    }
    Speller speller(context_, spellings_);
    Terms formulas = bounds_;
    for (const Term formula : goal_) formulas.push_back(speller.spell(formula));
    return formulas;
  }

  Model with_words(Model model) const {
    for (const auto& [variable, letters] : spellings_) {
      if (variable.sort() == Sort::Int) {
        model.variables[variable] = letters[0].integer();
        continue;
      }
      Word word;
      for (const Term letter : letters) {
        const Value& code = model.variables.try_emplace(letter, Integer(0)).first->second;
        word += static_cast<Letter>(std::get<Integer>(code).get_ui());
      }
      model.variables[variable] = std::move(word);
    }
    return model;
  }

  Context& context_;
  TermStore& terms_;
  Terms goal_;
  Terms in_offsets_;  // variables
  TermMap<Terms> spellings_;
  Terms bounds_;  // of the letters
  std::vector<Offset> offsets_;
  Integer cases_ = 1;
  Integer next_case_ = 0;
  std::optional<FreshCheck> check_;
};

}  // namespace

std::unique_ptr<Procedure> make_spelling(Context& context, TermSpan goal) {
  bool reads_letters = false;
  Terms offsets;
  visit_subterms(goal, [&](Term term) {
    reads_letters = reads_letters || term.is(Kind::ToCode) || term.is(Kind::ToInt);
    if (term.is(Kind::Substr)) offsets.insert(offsets.end(), {term[1], term[2]});
    return !term.is_ground();
  });
  return reads_letters ? std::make_unique<Spelling>(context, goal, offsets) : nullptr;
}

}  // namespace bobbin
