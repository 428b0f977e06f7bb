// Random straight-line systems, and a search for their short solutions.
#pragma once

#include <string>

#include "evaluate/evaluator.h"
#include "support/seeded.h"

namespace bobbin::test {

class StraightLineSystem {
 public:
  StraightLineSystem(Context& context, Random random)
      : context_(context), terms_(context.terms), random_(random) {
    for (int i = random_.between(1, 2); i > 0; --i) sources_.push_back(new_variable());
    for (int i = random_.between(1, 3); i > 0; --i) {
      const Term value = operation();
      const Term variable = new_variable();
      definitions_.emplace_back(variable, value);
      insert(random_.one_in(2) ? terms_.equal(variable, value) : terms_.equal(value, variable));
    }
    for (int i = random_.between(2, 4); i > 0; --i) insert(constraint());
  }

  const Terms& assertions() const { return assertions_; }

  bool has_short_solution() const {
    const std::vector<Word> words = all_words(U"abc", sources_.size() == 1 ? 4 : 2);
    const std::size_t choices = words.size() * (sources_.size() == 1 ? 1 : words.size());
    for (std::size_t choice = 0; choice < choices; ++choice) {
      Model model;
      model.variables[sources_.back()] = words[choice / words.size()];
      model.variables[sources_.front()] = words[choice % words.size()];
      for (const auto& [variable, value] : definitions_) {
        model.variables[variable] = evaluate(context_, model, value);
      }
      if (satisfies(context_, model, assertions_)) return true;
    }
    return false;
  }

 private:
  Term new_variable() {
    const std::string name = "x" + std::to_string(strings_.size());
    return strings_.emplace_back(terms_.variable(Sort::String, name));
  }
  void insert(Term formula) {
    const int place = random_.between(0, static_cast<int>(assertions_.size()));
    assertions_.insert(assertions_.begin() + place, formula);
  }
  Term string() { return random_.one_in(2) ? strings_.back() : random_.pick(strings_); }
  Term literal() { return terms_.string(random_word(random_, U"ab", 2)); }

  Term regex() {
    const Term word = terms_.make(Kind::ToRegex, {literal()});
    const Term other = terms_.make(Kind::ToRegex, {literal()});
    const Term range = terms_.make(Kind::ReRange, {terms_.string(U"b"), terms_.string(U"c")});
    switch (random_.below(3)) {
      case 0:
        return terms_.make(Kind::ReStar, {terms_.make(Kind::ReUnion, {word, other})});
      case 1:
        return terms_.make(Kind::ReConcat, {word, terms_.make(Kind::ReStar, {range}), other});
      default:
        return terms_.make(Kind::ReConcat, {terms_.make(Kind::ReAll), word});
    }
  }

  Term operation() {
    switch (random_.below(8)) {
      case 0:
        return terms_.concat({string(), literal(), string()});
      case 1:
        return terms_.concat({literal(), string()});
      case 2:
        return terms_.make(Kind::Reverse, {string()});
      case 3:
        return terms_.make(Kind::Replace, {string(), literal(), literal()});
      case 4:
        return terms_.make(random_.one_in(2) ? Kind::ReplaceRe : Kind::ReplaceReAll,
                           {string(), regex(), literal()});
      case 5:
        return terms_.make(random_.one_in(2) ? Kind::ToUpper : Kind::ToLower, {string()});
      default:
        return terms_.make(Kind::ReplaceAll, {string(), literal(), literal()});
    }
  }

  Term length_atom() {
    const Term length = terms_.length(string());
    const Term scaled = terms_.times(random_.between(0, 2), terms_.length(random_.pick(strings_)));
    const Term bound = terms_.plus(scaled, terms_.integer(random_.between(-1, 3)));
    return random_.one_in(2) ? terms_.equal(length, bound) : terms_.less(length, bound);
  }

  Term constraint() {
    switch (random_.below(7)) {
      case 0:
        return terms_.make(Kind::InRegex, {string(), regex()});
      case 1:
        return terms_.negation(terms_.make(Kind::InRegex, {string(), regex()}));
      case 2:
        return terms_.make(Kind::Contains, {string(), literal()});
      case 3:
        return length_atom();
      case 4:
        return terms_.any({length_atom(), terms_.negation(length_atom())});
      default:
        return difference(random_.below(strings_.size() - 1));
    }
  }

  // With equal lengths, only the letters can differ.
  Term difference(std::size_t earlier) {
    const Term a = strings_[earlier];
    const Term b = strings_.back();
    if (random_.one_in(2)) insert(terms_.equal(terms_.length(a), terms_.length(b)));
    return terms_.negation(terms_.equal(a, b));
  }

  Context& context_;
  TermStore& terms_;
  Random random_;
  Terms sources_;
  Terms strings_;
  std::vector<std::pair<Term, Term>> definitions_;
  Terms assertions_;
};

}  // namespace bobbin::test
