// Random goals over most string operators, and a check of one procedure against brute force.
#pragma once

#include <doctest/doctest.h>

#include "evaluate/evaluator.h"
#include "rewrite/rewriter.h"
#include "support/seeded.h"
#include "term/printer.h"

namespace bobbin::test {

// Runs one procedure by itself.
struct Fixture {
  explicit Fixture(MakeProcedure tested) : make_procedure(tested) {}

  Term text(WordView word) { return terms.string(word); }
  Term number(int value) { return terms.integer(value); }
  Term make(Kind kind, std::initializer_list<Term> children) { return terms.make(kind, children); }
  Term no(Term formula) { return terms.negation(formula); }

  // In turns that start very short, so that every stage is cut off somewhere.
  std::optional<Result> solve(const Terms& formulas, Steps most = 10'000'000) {
    Terms goal;
    for (const Term formula : formulas) goal.push_back(rewrite(context, formula));
    const auto procedure = make_procedure(context, goal);
    if (!procedure) return Declined{"unsuited"};
    std::optional<Result> result;
    for (Steps turn = 10; !result && turn < most; turn += turn / 2) {
      try {
        context.budget.within(turn, [&] { result = procedure->run(); });
      } catch (const GaveUp& failure) {
        return Declined{failure.what()};
      }
    }
    return result;
  }
  bool refutes(const Terms& formulas) {
    const std::optional<Result> result = solve(formulas);
    return result && std::holds_alternative<Conflict>(*result);
  }
  Word witness_for_x(const Terms& formulas) {
    const Model model = std::get<Candidate>(solve(formulas).value_or(Declined{})).model;
    CHECK(satisfies(context, model, formulas));
    return std::get<Word>(model.variables.at(x));
  }

  MakeProcedure make_procedure;
  Context context;
  TermStore& terms = context.terms;
  Term x = terms.variable(Sort::String, "x");
  Term y = terms.variable(Sort::String, "y");
  Term i = terms.variable(Sort::Int, "i");
};

// Builds each new term from earlier ones.
class Generator : public Fixture {
 public:
  Generator(MakeProcedure tested, int round) : Fixture(tested), random_(random_for(round)) {}

  Terms formulas() {
    for (int count = random_.between(1, 5); count > 0; --count) {
      random_.one_in(3) ? integers_.push_back(new_integer()) : strings_.push_back(new_string());
    }
    Terms result(random_.between(2, 4));
    for (Term& formula : result)
      formula = random_.one_in(4) ? terms.any({literal(), literal()}) : literal();
    return result;
  }

  bool has_short_witness(const Terms& formulas) {
    const std::vector<Word> words = all_words(U"a1", 2);
    Model model;
    for (const Word& first : words) {
      for (const Word& second : words) {
        for (int value = -1; value <= 2; ++value) {
          model.variables = {{x, first}, {y, second}, {i, Integer(value)}};
          if (satisfies(context, model, formulas)) return true;
        }
      }
    }
    return false;
  }

  // Makes each formula true of random values, by negating it if need be.
  void plant_witness(Terms& formulas) {
    Model model;
    model.variables = {{x, random_word(random_, U"aaA01", 7)},
                       {y, random_word(random_, U"aa1", 4)},
                       {i, Integer(random_.between(-1, 5))}};
    for (Term& formula : formulas) {
      if (!satisfies(context, model, Terms{formula})) formula = no(formula);
    }
    for (const Term term : strings_) {
      const Term value = to_term(terms, evaluate(context, model, term));
      if (random_.one_in(3))
        formulas.push_back(terms.equal(terms.length(term), terms.length(value)));
      if (term != x && term != y && random_.one_in(3)) formulas.push_back(terms.equal(term, value));
    }
  }

 private:
  Term word() { return text(random_word(random_, U"aaA01", 2)); }
  Term string() { return random_.one_in(4) ? word() : random_.pick(strings_); }
  Term integer() {
    return random_.one_in(2) ? number(random_.between(-1, 3)) : random_.pick(integers_);
  }
  Kind one_of(const std::vector<Kind>& kinds) { return random_.pick(kinds); }

  Term regex() {
    const Term piece = make(Kind::ToRegex, {word()});
    const Term other =
        random_.one_in(2) ? make(Kind::ReAllChar, {}) : make(Kind::ToRegex, {word()});
    const Term repeated =
        make(Kind::ReStar, {make(one_of({Kind::ReUnion, Kind::ReConcat}), {piece, other})});
    return make(Kind::ReConcat, {make(Kind::ToRegex, {word()}), repeated, piece});
  }

  Term new_string() {
    switch (random_.below(8)) {
      case 0:
        return make(Kind::Concat, {string(), string(), string()});
      case 1:
        return make(Kind::At, {string(), integer()});
      case 2:
        return make(one_of({Kind::Replace, Kind::ReplaceAll}), {string(), string(), string()});
      case 3:
        return make(one_of({Kind::Reverse, Kind::ToLower, Kind::ToUpper}), {string()});
      case 4:
        return make(one_of({Kind::FromInt, Kind::FromCode}), {integer()});
      case 5:
        return make(Kind::Ite, {literal(), string(), string()});
      default:
        return make(Kind::Substr, {string(), integer(), integer()});
    }
  }

  Term new_integer() {
    if (random_.one_in(3)) return make(Kind::IndexOf, {string(), string(), integer()});
    const Term measure = make(one_of({Kind::Length, Kind::ToInt, Kind::ToCode}), {string()});
    return random_.one_in(2) ? measure : terms.minus(measure, integer());
  }

  Term atom() {
    if (random_.one_in(4))
      return make(one_of({Kind::Equal, Kind::Less}), {integers_.back(), integer()});
    if (random_.one_in(6)) return make(Kind::InRegex, {string(), regex()});
    const Kind kind = one_of({Kind::Equal, Kind::Equal, Kind::Contains, Kind::PrefixOf,
                              Kind::SuffixOf, Kind::StringLess});
    return make(kind, {random_.one_in(2) ? strings_.back() : string(), string()});
  }
  Term literal() { return random_.one_in(2) ? atom() : no(atom()); }

  Random random_;
  Terms strings_{x, y};
  Terms integers_{i};
};

// Every other goal has a planted witness. Returns the percentage decided, of those that suit.
inline int check_on_random_goals(MakeProcedure procedure, int count, Steps longest_turn) {
  int suited = 0;
  int decided = 0;
  for (int round = 0; round < count; ++round) {
    Generator generator(procedure, round);
    Terms formulas = generator.formulas();
    const bool planted = round % 2 == 0;
    if (planted) generator.plant_witness(formulas);
    INFO(round, ": ", to_string(generator.terms.all(formulas)));
    const Result result = generator.solve(formulas, longest_turn).value_or(Declined{});
    const auto* unknown = std::get_if<Declined>(&result);
    suited += unknown == nullptr || unknown->reason != "unsuited" ? 1 : 0;
    decided += unknown == nullptr ? 1 : 0;
    if (const auto* sat = std::get_if<Candidate>(&result)) {
      CHECK(satisfies(generator.context, sat->model, formulas));
    } else if (unknown == nullptr) {
      CHECK_FALSE((planted || generator.has_short_witness(formulas)));
    }
  }
  REQUIRE(suited > count / 4);
  return 100 * decided / suited;
}

}  // namespace bobbin::test
