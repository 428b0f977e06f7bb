#include "automata/regex.h"

#include <doctest/doctest.h>

#include "automata/match_finder.h"
#include "automata/operations.h"
#include "automata/regex/search.h"
#include "automata/regex/transform.h"
#include "automata/totals.h"
#include "evaluate/evaluator.h"
#include "evaluate/matcher.h"
#include "support/patterns.h"
#include "support/regexes.h"
#include "support/seeded.h"
#include "term/printer.h"

namespace bobbin {
namespace {

using regex::DerivativeSearch;
using regex::Finding;
using regex::NoWord;

// The automaton of a regex by the textbook constructions, with no derivatives.
Automaton textbook(Context& context, Term term) {
  std::vector<Automaton> parts;
  for (const Term child : term.children()) {
    if (child.sort() == Sort::Regex) parts.push_back(textbook(context, child));
  }
  const auto small = [&](const Automaton& a) { return reduce(context, a); };
  const auto either = [&](const Automaton& a, const Automaton& b) {
    return small(complement(
        context, product(context, small(complement(context, a)), small(complement(context, b)))));
  };
  const auto rounds = [&](long low, std::optional<long> high) {
    if (high && low > *high) return Automaton();
    Automaton rest = word_automaton(U"");
    if (!high && parts[0].size() != 0) {
      rest = parts[0];
      for (Automaton::State& state : rest.states) {
        if (state.accepting()) state.edges.push_back({kSilent, 0});
      }
      rest = either(rest, word_automaton(U""));
    }
    for (long n = high.value_or(low); n > 0; --n) {
      rest = small(concatenation(context, parts[0], rest));
      if (n > low) rest = either(rest, word_automaton(U""));
    }
    return rest;
  };
  Automaton result = word_automaton(U"a");
  switch (term.kind()) {
    case Kind::ReNone:
      return {};
    case Kind::ReAll:
      return all_words();
    case Kind::ToRegex:
      return word_automaton(term[0].word());
    case Kind::ReAllChar:
      result[0].edges[0].label = Range::alphabet();
      return result;
    case Kind::ReRange:
      result[0].edges[0].label = {term[0].word()[0], term[1].word()[0]};
      return result;
    case Kind::ReUnion:
      return either(parts[0], parts[1]);
    case Kind::ReInter:
      return small(product(context, parts[0], parts[1]));
    case Kind::ReDiff:
      return small(product(context, parts[0], complement(context, parts[1])));
    case Kind::ReComplement:
      return small(complement(context, parts[0]));
    case Kind::ReStar:
      return rounds(0, std::nullopt);
    case Kind::RePlus:
      return rounds(1, std::nullopt);
    case Kind::ReOption:
      return rounds(0, 1);
    case Kind::ReLoop:
      return rounds(term[1].integer().get_si(),
                    term.size() == 3 ? to_int64(term[2].integer()) : std::nullopt);
    default:
      result = word_automaton(U"");
      for (const Automaton& part : parts) result = small(concatenation(context, result, part));
      return result;
  }
}

Automaton minimal(Context& context, const Automaton& a) {
  return reduce(context, determinise(context, a, 1'000'000).value());
}

// The same regex, as likely as not empty, with intersections and complements on top.
Term random_question(TermStore& terms, Random& random, int depth, int most) {
  const RegexTerms re(terms);
  Terms conjuncts;
  for (int n = random.between(1, 3); n > 0; --n) {
    const Term regex = test::random_regex(terms, random, depth, most);
    conjuncts.push_back(random.one_in(3) ? re.complement(regex) : regex);
  }
  if (random.one_in(2)) {
    const int length = random.between(0, 3 * most);
    conjuncts.push_back(re.repeat(re.any_letter(), length, length + (random.one_in(2) ? 0 : most)));
  }
  Term result = conjuncts[0];
  for (const Term conjunct : std::span(conjuncts).subspan(1))
    result = re.intersect({result, conjunct});
  return result;
}

// Each way that answers within its steps must agree with the automaton.
void check_every_way(Context& context, Term term, const Automaton& expected) {
  regex::Pool pool(context);
  const regex::Regex root = regex::narrowed(pool, regex::translate(pool, term));
  std::vector<Finding> findings;
  for (const DerivativeSearch::Unions unions :
       {DerivativeSearch::Unions::Split, DerivativeSearch::Unions::Keep}) {
    findings.push_back(DerivativeSearch(pool, root, unions).advance(100'000));
    findings.push_back(
        DerivativeSearch(pool, regex::reversed(pool, root), unions).advance(100'000));
    if (Word* word = std::get_if<Word>(&findings.back())) std::ranges::reverse(*word);
  }
  for (const int limit : {1, 2, 16, 256}) {
    context.budget.within(100'000,
                          [&] { findings.push_back(regex::compare_lengths(pool, root, limit)); });
  }
  for (const Finding& finding : findings) {
    if (const Word* word = std::get_if<Word>(&finding)) REQUIRE(accepts(context, expected, *word));
    if (finding == Finding(NoWord::Exists)) REQUIRE(expected.size() == 0);
  }
}

TEST_CASE("automata and searches agree with the textbook and the evaluator") {
  const std::vector<Word> short_words = test::all_words(U"abcd", 2);
  int compared = 0;
  for (int round = 0; round < test::rounds(1000); ++round) {
    Random random = test::random_for(round);
    Context context;
    const Term regex = random_question(context.terms, random, random.between(2, 4), 3);
    INFO(round, " ", to_string(regex));
    Automaton expected;
    if (!context.budget.within(300'000,
                               [&] { expected = minimal(context, textbook(context, regex)); }))
      continue;
    REQUIRE(minimal(context, regex_automaton(context, regex)) == expected);
    REQUIRE(find_match(context, regex).has_value() == (expected.size() != 0));
    check_every_way(context, regex, expected);
    for (const Word& word : short_words) {
      REQUIRE(accepts(context, expected, word) ==
              words::matches_by_derivatives(context, regex, word));
    }
    ++compared;
  }
  CHECK(compared > test::rounds(900));
}

bool counted_match(Context& context, const CountedRegex& counted, WordView word) {
  return std::ranges::any_of(test::totals(context, counted.automaton, word), [&](Effect total) {
    Model model;
    for (const Increment& one : (*context.caches.effects)[total])
      model.variables[one.counter] = Integer(one.constant);
    return satisfies(context, model, {&counted.condition, 1});
  });
}

TEST_CASE("jumps and counters agree with unrolling") {
  int with_counters = 0;
  for (int round = 0; round < test::rounds(150); ++round) {
    Random random = test::random_for(round);
    Context context;
    const Term regex = random_question(context.terms, random, 2, 400);
    INFO(round, " ", to_string(regex));
    const Automaton* expected = nullptr;
    if (!context.budget.within(200'000, [&] { expected = &regex_automaton(context, regex); }))
      continue;
    check_every_way(context, regex, *expected);
    std::optional<CountedRegex> counted;
    if (!context.budget.within(200'000, [&] { counted = counted_regex(context, regex); })) continue;
    if (counted->counters.empty() || counted->counters.size() > 2) continue;
    ++with_counters;
    // Words at the edge of the language show counts that are off by one.
    const Word edge = shortest_word(context, *expected).value_or(Word(250, 'a'));
    if (edge.size() > 500 && counted->counters.size() > 1) continue;
    for (const Word& word :
         {edge, edge.substr(0, edge.size() - 1), edge + U'a', U'b' + edge, Word(U"ab")}) {
      if (word.size() > 700) continue;
      REQUIRE(counted_match(context, *counted, word) == accepts(context, *expected, word));
    }
  }
  CHECK(with_counters > 10);
}

TEST_CASE("counters pass through unions, nested repeats and complements") {
  Context context;
  const RegexTerms re(context.terms);
  const Term base = regex_from_pattern(context, U"(a{300,310}b){1,2}|c{0,250}");
  const CountedRegex positive = counted_regex(context, base);
  const CountedRegex negative = counted_regex(context, re.complement(base));
  CHECK(positive.automaton.size() < 20);
  CHECK(negative.automaton.size() < 20);
  const auto block = [](int n) { return Word(n, 'a') + U'b'; };
  for (const Word& word :
       {block(299), block(300), block(310), block(311), block(300) + block(310),
        block(299) + block(301), Word(250, 'c'), Word(251, 'c'), Word(), Word(U"d")}) {
    CHECK(counted_match(context, positive, word) == words::matches(context, base, word));
    CHECK(counted_match(context, negative, word) != words::matches(context, base, word));
  }
}

TEST_CASE("comparisons with a literal are memberships") {
  Context context;
  TermStore& terms = context.terms;
  const Term x = terms.variable(Sort::String, "x");
  const std::vector<Word> short_words = test::all_words(Word{0, 'a', max_letter()}, 3);
  for (const Kind kind :
       {Kind::Equal, Kind::Contains, Kind::PrefixOf, Kind::SuffixOf, Kind::StringLessEqual}) {
    for (const Word& literal : short_words) {
      const Term known = terms.string(literal);
      for (const Term atom : {terms.make(kind, {x, known}), terms.make(kind, {known, x})}) {
        INFO(to_string(atom));
        const Membership membership = as_membership(context, atom).value();
        REQUIRE(membership.subject == x);
        for (const Word& word : short_words) {
          REQUIRE(accepts(context, regex_automaton(context, membership.regex), word) ==
                  satisfies(context, {{{x, word}}}, {&atom, 1}));
        }
      }
    }
  }
}

TEST_CASE("numerals at least a bound") {
  Context context;
  for (const int bound : {-1, 0, 1, 9, 10, 19, 91, 100, 109, 990}) {
    const Automaton& automaton = regex_automaton(context, numerals_at_least(context, bound));
    for (const Word& word : test::all_words(U"019x", 4)) {
      const bool numeral = !word.empty() && word.find('x') == Word::npos;
      REQUIRE(accepts(context, automaton, word) ==
              (numeral && std::stoi(std::string(word.begin(), word.end())) >= bound));
    }
  }
}

TEST_CASE("hard regexes take few steps") {
  Context context;
  const RegexTerms re(context.terms);
  const auto p = [&](WordView pattern) {
    return regex_from_pattern(context, U"(?s)" + Word(pattern));
  };
  const auto times = [&](WordView pattern, long count) {
    return re.repeat(p(pattern), count, count);
  };
  const auto found = [&](const Terms& conjuncts) {
    std::optional<Word> word;
    REQUIRE(context.budget.within(2'000'000,
                                  [&] { word = find_match(context, re.intersect(conjuncts)); }));
    return word;
  };
  CHECK(!found({p(U".*a.{300}"), p(U".*b.{300}")}));
  CHECK(!found({p(U".*a.{300}"), re.complement(p(U".*[ab].{300}"))}));
  CHECK(found({p(U".*a.{300}"), p(U".*b.{299}"), re.complement(p(U".*a.{298}"))}));
  CHECK(!found({times(U"ab", 1'000'000'000), times(U".", 1'999'999'999)}));
  CHECK(!found({times(U"ab|ba", 1'000'000'000), p(U".*aaa.*")}));
  CHECK(found({times(U"ab|c", 1'000'000), times(U".", 1'500'000)}).value().size() == 1'500'000);
  CHECK(found({p(U"[a-z]*"), p(U".*needle.*"), times(U".", 1'000'000)}).value().size() ==
        1'000'000);
  CHECK(regex_automaton(context, re.complement(p(U".*a.{40}"))).size() < 100);
  CHECK_THROWS_AS(find_match(context, times(U"a", 1'000'000'000'000)), GaveUp);
  CHECK_THROWS_AS(regex_automaton(context, times(U"a", 1'000'000'000)), GaveUp);
}

TEST_CASE("a search that is stopped at any step resumes") {
  Context context;
  const RegexTerms re(context.terms);
  const Term regex = re.intersect({regex_from_pattern(context, U"(ab|c)*d{80}"),
                                   re.complement(regex_from_pattern(context, U".{0,90}"))});
  for (Steps first = 1; first < 1500; first += 7) {
    MatchFinder finder(context, regex);
    std::optional<Word> word;
    Steps turn = first;
    while (!context.budget.within(turn, [&] { word = finder.run(); })) turn += 20;
    REQUIRE(accepts(context, regex_automaton(context, regex), word.value()));
  }
}

TEST_CASE("deep regexes need no deep stack") {
  Context context;
  const RegexTerms re(context.terms);
  Term regex = re.word(U"a");
  for (int depth = 0; depth < 50'000; ++depth)
    regex = re.concat({re.unite({regex, re.word(U"cc")}), re.word(U"b")});
  CHECK(find_match(context, re.intersect({regex, re.concat({re.word(U"a"), re.all()})}))
            .value()
            .size() == 50'001);
}

}  // namespace
}  // namespace bobbin
