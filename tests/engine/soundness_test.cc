// Satisfiable problems that a careless procedure would refute. The evaluator stops a wrong `sat`;
// nothing stops a wrong `unsat`, and it shows only where the solution lost was the only one.
#include <doctest/doctest.h>

#include <algorithm>

#include "automata/regex_terms.h"
#include "engine/check.h"
#include "evaluate/evaluator.h"
#include "support/seeded.h"
#include "support/text.h"
#include "support/ways.h"
#include "term/printer.h"

namespace bobbin {
namespace {

// Whether the way finds a witness in so many steps. It must not refute the assertions.
bool solves(const test::Way& way, Context& context, TermSpan assertions, Steps steps) {
  CAPTURE(way.name);
  context.options = way.options;
  context.budget.stop_after(steps);
  const Outcome outcome = check(context, assertions);
  REQUIRE_FALSE(std::holds_alternative<Unsat>(outcome));
  return std::holds_alternative<Sat>(outcome);
}

void expect_witness_from(std::string_view decider, const std::string& commands) {
  CAPTURE(commands);
  for (const test::Way& way : test::all_ways()) {
    test::Text text(commands);
    const bool decides = way.name == decider;
    const bool solved =
        solves(way, text.context, text.script.assertions, decides ? 20'000'000 : 50'000);
    if (decides) CHECK(solved);
  }
}

TEST_CASE("words with one image are not alike if the other side reads them too") {
  expect_witness_from("straight-line", R"(
      (assert (str.in_re x (re.range "a" "b")))
      (assert (str.in_re y ((_ re.loop 1 2) (str.to_re "c"))))
      (assert (distinct (str.replace_all x "b" "a") (str.replace_all (str.++ x y) "c" ""))))");
}

// Each variable has a few words, and one choice of them is planted. Every other choice is ruled out
// by a formula that holds of the planted one. Some words are long enough that repeats and offsets
// become counters.
class Needle {
 public:
  Needle(Context& context, Random random)
      : context_(context), terms_(context.terms), re_(terms_), random_(random) {
    std::vector<Model> choices(1);
    const bool long_words = random_.one_in(4);
    for (int n = random_.between(2, 3); n > 0; --n) add_variable(choices, long_words);
    planted_ = random_.pick(choices);
    for (const Model& choice : choices) rule_out(choice);
  }

  const Terms& assertions() const { return assertions_; }

 private:
  static constexpr std::array<Letter, 5> kLetters{'a', 'a', 'b', 'B', kLastSmtLibLetter};

  Word word(std::size_t longest) {
    return test::random_word(random_, {kLetters.data(), kLetters.size()}, longest);
  }
  Term literal(std::size_t longest) { return terms_.string(word(longest)); }

  void add_variable(std::vector<Model>& choices, bool long_words) {
    const Term variable = terms_.variable(Sort::String, "x" + std::to_string(strings_.size()));
    strings_.push_back(variable);
    Terms regexes;
    const std::vector<Model> earlier = std::exchange(choices, {});
    for (int n = random_.between(2, 3); n > 0; --n) {
      const int run = long_words && random_.one_in(2) ? random_.between(200, 202) : 0;
      const Word end = word(3);
      regexes.push_back(re_.concat({re_.repeat(re_.word(U"a"), run, run), re_.word(end)}));
      for (Model choice : earlier) {
        choice.variables[variable] = Word(run, 'a') + end;
        choices.push_back(std::move(choice));
      }
    }
    assertions_.push_back(terms_.make(Kind::InRegex, {variable, re_.unite(regexes)}));
  }

  Term number() {
    const Term constant = terms_.integer(random_.one_in(8) ? 200 : random_.between(-1, 2));
    return random_.one_in(2) ? constant : terms_.minus(terms_.length(known()), constant);
  }

  Term known() { return random_.pick(strings_); }

  Term new_string() {
    switch (random_.below(9)) {
      case 0:
        return terms_.make(random_.one_in(2) ? Kind::Reverse : Kind::ToLower, {known()});
      case 1:
        return terms_.make(Kind::Substr, {known(), number(), number()});
      case 2:
        return terms_.make(Kind::Replace, {known(), literal(2), literal(2)});
      case 3:
        return terms_.make(Kind::ReplaceAll, {known(), literal(2), known()});
      case 4:
      case 5:
        return terms_.make(Kind::ReplaceAll, {known(), literal(2), literal(2)});
      default:
        return terms_.concat({known(), literal(1), known()});
    }
  }

  Term atom() {
    const Term a = random_.one_in(2) ? known() : new_string();
    const Term b = random_.one_in(2) ? known() : new_string();
    switch (random_.below(12)) {
      case 0:
        return terms_.less_equal(terms_.length(a), number());
      case 1:
        return terms_.equal(terms_.make(Kind::IndexOf, {a, literal(2), number()}), number());
      case 2:
        return terms_.less(terms_.make(Kind::ToCode, {a}), terms_.make(Kind::ToCode, {b}));
      case 3:
        return terms_.make(Kind::Contains, {a, literal(3)});
      case 4:
        return terms_.make(random_.pick(std::array{Kind::PrefixOf, Kind::SuffixOf, Kind::Contains,
                                                   Kind::StringLessEqual}),
                           {a, b});
      default:
        return terms_.equal(a, b);
    }
  }

  void rule_out(const Model& choice) {
    if (choice.variables == planted_.variables || !satisfies(context_, choice, assertions_)) return;
    const auto holds = [&](const Model& model, Term formula) {
      return satisfies(context_, model, {&formula, 1});
    };
    if (strings_.size() < 6) strings_.push_back(new_string());
    for (int trial = 0; trial < 50; ++trial) {
      const Term candidate = atom();
      const Term formula = holds(planted_, candidate) ? candidate : terms_.negation(candidate);
      if (holds(choice, formula)) continue;
      assertions_.push_back(formula);
      return;
    }
  }

  Context& context_;
  TermStore& terms_;
  RegexTerms re_;
  Random random_;
  Terms strings_;  // the variables, and the terms that formulas share
  Model planted_;
  Terms assertions_;
};

TEST_CASE("no procedure loses the one solution of a tight problem") {
  std::vector<test::Way> ways = test::all_ways();
  std::erase_if(ways, [](const test::Way& way) {
    return way.name != "straight-line" && way.name != "boolean" && way.name != "windows";
  });
  std::map<std::string, int> solved;
  for (int round = 0; round < test::rounds(60); ++round) {
    Context context;
    const Needle needle(context, test::random_for(round));
    INFO(round, " ", to_string(context.terms.all(needle.assertions())));
    for (const test::Way& way : ways) {
      if (solves(way, context, needle.assertions(), 300'000)) ++solved[way.name];
    }
  }
  for (const test::Way& way : ways) CHECK_MESSAGE(solved[way.name] > test::rounds(15), way.name);
}

}  // namespace
}  // namespace bobbin
