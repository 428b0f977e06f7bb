// A problem starts from random values for its variables. Most assertions are made to hold at those
// values, and many nearly fix them: a procedure that loses a few solutions then loses them all.
// Some problems get one assertion that holds at other values, which puts them near the border of
// unsat.
#include "fuzz/problem.h"

#include <algorithm>

#include "evaluate/evaluator.h"
#include "fuzz/generator.h"
#include "fuzz/transducer.h"
#include "term/traversal.h"

namespace bobbin::fuzz {
namespace {

constexpr std::size_t kMostParts = 16;
constexpr Steps kMostSteps = 1'000'000;

class Planter {
 public:
  Planter(Context& context, Random& random, Theme theme)
      : context_(context),
        terms_(context.terms),
        random_(random),
        theme_(theme),
        generator_(terms_, random, theme),
        strings_(generator_.variables(Sort::String)) {}

  Problem build() {
    for (const Sort sort : {Sort::Bool, Sort::Int, Sort::String}) {
      for (const Term variable : generator_.variables(sort)) {
        problem_.planted.variables[variable] = generator_.value(sort);
      }
    }
    if (theme_ == Theme::StraightLine) add_definitions();
    if (theme_ == Theme::Equations) {
      for (int count = random_.between(1, 2); count > 0; --count) add(word_equation());
    }
    if (theme_ == Theme::Crowd) add_crowd();
    const bool pinned = random_.one_in(6);
    for (int count = random_.between(1, pinned ? 2 : 5); count > 0; --count) add(true_formula());
    if (!pinned && random_.one_in(2)) tighten(context_, random_, problem_);
    if (random_.one_in(2)) add_near_miss();
    if (pinned) pin_variables(terms_, random_, problem_);
    return std::move(problem_);
  }

 private:
  void add(Term formula) { problem_.assertions.push_back(formula); }
  Value value_of(Term term) { return evaluate(context_, problem_.planted, term); }
  Word word_of(Term term) { return std::get<Word>(value_of(term)); }
  Term regex_of(WordView word) { return terms_.make(Kind::ToRegex, {terms_.string(word)}); }

  Term made_true(Term formula) {
    return satisfies(context_, problem_.planted, {&formula, 1}) ? formula
                                                                : terms_.make(Kind::Not, {formula});
  }

  // Defines variables one after another, with the values that follow from the planted ones.
  void add_definitions() {
    for (std::size_t i = 1; i < strings_.size(); ++i) {
      if (random_.one_in(6)) continue;  // another source
      TermMap<Term> to_earlier;
      for (std::size_t j = i; j < strings_.size(); ++j) {
        to_earlier[strings_[j]] = strings_[random_.one_in(2) ? i - 1 : random_.below(i)];
      }
      const Term value = substitute(terms_, generator_.compound(Sort::String), to_earlier);
      if (random_.one_in(5) && add_transduction(value, strings_[i])) continue;
      add(terms_.equal(strings_[i], value));
      problem_.planted.variables[strings_[i]] = value_of(value);
    }
  }

  bool add_transduction(Term input, Term output) {
    const std::shared_ptr<const Relation> relation = generator_.relation();
    const std::optional<Word> image = random_image(random_, *relation, word_of(input));
    if (!image) return false;
    add(terms_.transduces(relation, input, output));
    problem_.planted.variables[output] = *image;
    return true;
  }

  // Many short words from small languages, most of them different: a colouring problem.
  void add_crowd() {
    const std::size_t length = random_.between(1, 2);
    Terms members;
    for (const Term variable : strings_) {
      Word word = generator_.word(length);
      while (word.size() < length && !random_.one_in(8)) word = generator_.word(length);
      problem_.planted.variables[variable] = word;
      Terms letters{regex_of(U"")};
      for (const Letter letter : word) {
        const auto end = [&](Letter code) { return terms_.string({&code, 1}); };
        const Letter high = std::min<Letter>(letter + random_.below(3), max_letter());
        letters.push_back(terms_.make(Kind::ReRange, {end(letter), end(high)}));
      }
      add(terms_.make(Kind::InRegex, {variable, terms_.make(Kind::ReConcat, letters)}));
      members.push_back(variable);
    }
    for (Term& member : members) {
      if (random_.one_in(4)) member = generator_.compound(Sort::String);
    }
    const bool may_fail = random_.one_in(2);
    for (std::size_t i = 0; i < members.size(); ++i) {
      for (const Term other : TermSpan(members).first(i)) {
        if (random_.one_in(5) || (!may_fail && word_of(members[i]) == word_of(other))) continue;
        add(terms_.negation(terms_.equal(members[i], other)));
      }
    }
  }

  // Variables and letters whose planted values make up the word.
  Term spelling_of(WordView rest) {
    Terms parts;
    for (int misses = 0; !rest.empty() && parts.size() < kMostParts;) {
      const Term variable = random_.pick(strings_);
      const Word word = word_of(variable);
      const bool fits = rest.starts_with(word) && (!word.empty() || random_.one_in(4));
      if (!fits && ++misses % 3 != 0) continue;
      parts.push_back(fits ? variable : terms_.string(rest.substr(0, 1)));
      rest.remove_prefix(fits ? word.size() : 1);
    }
    if (!rest.empty()) parts.push_back(terms_.string(rest));
    return terms_.concat(parts);
  }

  Term word_equation() {
    Terms parts(random_.between(2, 5));
    for (Term& part : parts) {
      part = random_.one_in(3) ? terms_.string(generator_.word(2)) : random_.pick(strings_);
    }
    const Term left = terms_.concat(parts);
    return terms_.equal(left, spelling_of(word_of(left)));
  }

  // Matches the word and words like it.
  Term regex_around(WordView rest) {
    Terms parts{regex_of(U"")};
    while (!rest.empty() && parts.size() < kMostParts) {
      const WordView piece = rest.substr(0, 1 + random_.below(random_.one_in(4) ? rest.size() : 3));
      int repeats = 0;
      for (; rest.starts_with(piece); rest.remove_prefix(piece.size())) ++repeats;
      Term part = regex_of(piece);
      if (random_.one_in(3)) {
        part = terms_.make(Kind::ReUnion, {part, generator_.term(Sort::Regex, 1)});
      }
      if (random_.one_in(2)) {
        part = terms_.make(random_.one_in(2) ? Kind::ReStar : Kind::RePlus, {part});
      } else if (repeats > 1 || random_.one_in(4)) {
        part = terms_.make(
            Kind::ReLoop,
            {part, terms_.integer(repeats - random_.between(0, 1)),
             terms_.integer(repeats + (random_.one_in(6) ? kMany : random_.between(0, 2)))});
      }
      parts.push_back(part);
    }
    if (!rest.empty()) parts.push_back(terms_.make(Kind::ReAll));
    return parts.size() == 1 ? parts[0] : terms_.make(Kind::ReConcat, parts);
  }

  Term some_string() {
    const bool has_structure =
        theme_ == Theme::Equations || theme_ == Theme::StraightLine || theme_ == Theme::Crowd;
    return random_.one_in(has_structure ? 5 : 1) ? generator_.term(Sort::String, 2)
                                                 : random_.pick(strings_);
  }

  // A number that depends on the string.
  Term measure_of(Term string) {
    const Term length = terms_.length(string);
    const Word word = word_of(string);
    const Term other = some_string();
    if (word.size() == 1 && random_.one_in(2)) {
      return terms_.minus(terms_.make(Kind::ToCode, {string}), terms_.make(Kind::ToCode, {other}));
    }
    switch (random_.below(5)) {
      case 0:
        return terms_.make(Kind::Mod, {length, terms_.integer(random_.between(2, 5))});
      case 1:
        return terms_.minus(length, terms_.times(random_.between(1, 2), terms_.length(other)));
      case 2: {
        const Term piece =
            terms_.string(word.substr(random_.below(word.size() + 1), random_.between(1, 2)));
        const Term rest = terms_.make(Kind::ReplaceAll, {string, piece, terms_.string(U"")});
        return terms_.minus(length, terms_.length(rest));
      }
      default:
        return length;
    }
  }

  // A string of the same length, so that only a letter can tell the two apart.
  Term twin_of(Term string) {
    const Word word = word_of(string);
    if (word.empty() || random_.one_in(2)) return terms_.make(Kind::Reverse, {string});
    const Term from = terms_.string(Word(1, random_.pick(word)));
    return terms_.make(Kind::ReplaceAll,
                       {string, from, terms_.string(Word(1, random_.pick(word)))});
  }

  Term true_formula() {
    const auto has_its_value = [&](Term term) {
      return terms_.equal(term, to_term(terms_, value_of(term)));
    };
    const auto compared = [&](Term a, Term b) { return made_true(terms_.equal(a, b)); };
    if (random_.one_in(3)) return made_true(generator_.term(Sort::Bool, random_.between(2, 3)));
    const Term string = some_string();
    switch (random_.below(13)) {
      case 0:
        return has_its_value(generator_.term(Sort::Int, 2));
      case 1:
        return has_its_value(string);
      case 2:
        return terms_.equal(string, spelling_of(word_of(string)));
      case 3:
        return compared(string, some_string());
      case 4:
        return compared(string, twin_of(string));
      case 5: {
        const Term other = some_string();
        return compared(terms_.concat({string, other}), terms_.concat({other, string}));
      }
      case 6:
      case 7:
      case 8:
      case 9:
        return has_its_value(measure_of(string));
      default:
        return terms_.make(Kind::InRegex, {string, regex_around(word_of(string))});
    }
  }

  void add_near_miss() {
    if (random_.one_in(3)) return add(terms_.make(Kind::Not, {true_formula()}));
    const Model planted = problem_.planted;
    for (const Term variable : strings_) {
      if (random_.one_in(2)) problem_.planted.variables[variable] = generator_.value(Sort::String);
    }
    add(theme_ == Theme::Equations && random_.one_in(2) ? word_equation() : true_formula());
    problem_.planted = planted;
  }

  Context& context_;
  TermStore& terms_;
  Random& random_;
  Theme theme_;
  Generator generator_;
  const Terms& strings_;
  Problem problem_;
};

}  // namespace

Problem random_problem(Context& context, Random& random) {
  constexpr std::array kMix{Theme::Mixed,        Theme::Mixed,        Theme::Mixed,
                            Theme::StraightLine, Theme::StraightLine, Theme::StraightLine,
                            Theme::Equations,    Theme::Equations,    Theme::Windows,
                            Theme::Windows,      Theme::Regexes,      Theme::Numbers,
                            Theme::Crowd};
  for (;;) {
    try {
      Problem problem = random.one_in(3) ? corner_problem(context, random)
                                         : Planter(context, random, random.pick(kMix)).build();
      // Nested replacements can make words so long that every later evaluation would be slow.
      const auto evaluate_all = [&] { satisfies(context, problem.planted, problem.assertions); };
      if (context.budget.within(kMostSteps, evaluate_all)) return problem;
    } catch (const GaveUp&) {
      continue;  // a quantifier that the evaluator cannot decide at the planted values
    }
  }
}

}  // namespace bobbin::fuzz
