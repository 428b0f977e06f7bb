#include "procedures/equations/searches.h"

#include <doctest/doctest.h>

#include "procedures/equations/rows.h"
#include "procedures/equations/word_goals.h"
#include "support/seeded.h"

namespace bobbin::words::test {
namespace {

std::string decide(MakeProcedure make, std::initializer_list<std::string_view> equations) {
  Goal goal;
  for (const std::string_view equation : equations) goal.add(equation);
  return goal.decide(make);
}

std::string solve(std::string_view equation) {
  Goal goal;
  goal.add(equation);
  return goal.solve();
}

TEST_CASE("only goals with a word equation suit") {
  CHECK(decide(make_simplifier, {"X=Y"}) == "unsuited");
}

TEST_CASE("the simplifier cancels, counts, matches, defines and splits") {
  CHECK(decide(make_simplifier, {"aX=bY"}) == "unsat");
  CHECK(decide(make_simplifier, {"XaY=YbX"}) == "unsat");
  CHECK(decide(make_simplifier, {"XXa=YYb"}) == "unsat");
  CHECK(decide(make_simplifier, {"XabY=bba"}) == "unsat");
  CHECK(decide(make_simplifier, {"XaYU=YbXV"}) == "unsat");
  CHECK(decide(make_simplifier, {"XaY=ZZ", "YbX=ZZ"}) == "unsat");
  CHECK(decide(make_simplifier, {"aX=aYb", "YY=cc"}) == "sat");
  CHECK(decide(make_simplifier, {"XYX=Y", "Z=XaY"}) == "sat");
  CHECK(decide(make_simplifier, {"Xab=baX"}) == "unknown");
}

TEST_CASE("letters are counted through memberships") {
  Goal goal;
  goal.add("XaY=YZX");
  goal.add(goal.power('Z', "b"));
  CHECK(goal.decide(make_letter_counting) == "unsat");
  CHECK(decide(make_letter_counting, {"XaY=YZX"}) == "unknown");
}

TEST_CASE("equal lengths make letters clash") {
  Goal goal;
  goal.add("XabY=ZbaW");
  TermStore& terms = goal.context.terms;
  goal.add(terms.less_equal(goal.length('X'), goal.length('Z')));
  goal.add(terms.less_equal(goal.length('Z'), goal.length('X')));
  CHECK(goal.solve() == "unsat");
}

TEST_CASE("equations in which variables occur three times are decided") {
  // Twelve lengths from 1 to 3, each of which shows only once those before it are right.
  const std::string word = "abcabbacbcaacbbabcacbbcaa";
  std::string left;
  std::string right;
  for (std::size_t i = 0, at = 0; i < 12; at += 1 + (i++ % 3)) {
    const std::string name(3, static_cast<char>('A' + i));
    const std::string value = word.substr(at, 1 + (i % 3));
    (i % 2 == 0 ? left : right) += name + "d";
    (i % 2 == 0 ? right : left) += value + value + value + "d";
  }
  CHECK(solve(left + "=" + right) == "sat");
  CHECK(solve("XXaYYZ=abbZYZ") == "sat");
  CHECK(solve("XXYZZ=abbaZYZ") == "unsat");
}

TEST_CASE("one end of an equation refutes it, however often its variables occur") {
  CHECK(decide(make_ends, {"XaabbYXX=ababXYY"}) == "unsat");
  CHECK(decide(make_ends, {"ZXZabXbXY=WWXYXYbaa"}) == "unsat");
  CHECK(decide(make_ends, {"XabYXX=baXYY"}) == "unknown");
}

TEST_CASE("Nielsen's splits close their cycles") {
  CHECK(decide(make_nielsen, {"Xaabb=ababX"}) == "unsat");
  CHECK(decide(make_nielsen, {"XabcY=YcbaX"}) == "sat");
}

TEST_CASE("a negated equation rides along with the splits") {
  Goal goal;
  goal.add("aX=XY");
  goal.add(goal.context.terms.negation(goal.equation("Y=a")));
  CHECK(goal.decide(make_nielsen_letters) == "unsat");
}

TEST_CASE("memberships are put to the finished graph") {
  for (const auto& [word, expected] : {std::pair{"ba", "unsat"}, {"abab", "sat"}}) {
    Goal goal;
    goal.add("XY=YX");
    TermStore& terms = goal.context.terms;
    for (const auto& [name, root] : {std::pair{'X', "ab"}, {'Y', word}}) {
      const Term powers = terms.make(Kind::RePlus, {terms.make(Kind::ToRegex, {goal.side(root)})});
      goal.add(terms.make(Kind::InRegex, {goal.variable(name), powers}));
    }
    CHECK(goal.decide(make_nielsen_letters) == std::string(expected));
  }
}

TEST_CASE("cycles are pumped to long witnesses, and counted to refute") {
  for (const int length : {20'000, 20'001}) {
    Goal goal;
    goal.add("Xab=baX");
    goal.add(goal.context.terms.equal(goal.length('X'), goal.number(length)));
    CHECK(goal.decide(make_nielsen) == (length % 2 == 1 ? "sat" : "unsat"));
  }
  Goal goal;
  goal.add("Xab=baX");
  goal.add("Yab=abY");
  TermStore& terms = goal.context.terms;
  goal.add(terms.equal(goal.length('X'), terms.times(3, goal.length('Y'))));
  CHECK(goal.decide(make_nielsen) == "unsat");
}

TEST_CASE("recompression finds an exponentially long solution") {
  std::string left = "AaA";
  std::string right = "aA";
  for (char name = 'B'; name <= 'O'; ++name) {
    left += {'b', name};
    right += {name, name, 'b'};
  }
  Goal goal;
  goal.add(left + "=" + right + "aa");
  REQUIRE(goal.decide(make_recompression) == "sat");
  CHECK(std::get<Word>(goal.model.variables.at(goal.variable('A'))) == Word(1U << 15U, 'a'));
}

TEST_CASE("and one that is a power of a longer word") {
  std::string left = "AabcA";
  std::string right = "abcA";
  for (char name = 'B'; name <= 'L'; ++name) {
    left += {'d', name};
    right += {name, name, 'd'};
  }
  Goal goal;
  goal.add(left + "=" + right + "abcabc");
  REQUIRE(goal.decide(make_recompression) == "sat");
  CHECK(std::get<Word>(goal.model.variables.at(goal.variable('A'))).size() == 3U << 12U);
}

TEST_CASE("a solution that is not minimal still counts when other constraints ask for it") {
  for (const MakeProcedure make : {make_recompression, make_nielsen}) {
    Goal goal;
    goal.add("XaY=YaX");
    TermStore& terms = goal.context.terms;
    goal.add(terms.less(goal.number(2), goal.length('X')));
    CHECK(goal.decide(make) == "sat");
    // Only letters that the equation lacks will do now. Compression never makes one up.
    goal.add(terms.negation(goal.power('X', "a")));
    CHECK(goal.decide(make, 300'000) == (make == make_recompression ? "unknown" : "sat"));
  }
}

TEST_CASE("integer variables get values, and other functions are judged by the evaluator") {
  Goal goal;
  goal.add("Xab=abX");
  TermStore& terms = goal.context.terms;
  const Term n = terms.variable(Sort::Int, "n");
  goal.add(terms.equal(goal.length('X'), terms.plus(terms.times(3, n), goal.number(1))));
  goal.add(terms.negation(
      terms.equal(terms.make(Kind::Reverse, {goal.variable('X')}), goal.side("ba"))));
  CHECK(goal.solve() == "sat");
}

TEST_CASE("the points of bounded rows are listed once each") {
  for (int round = 0; round < bobbin::test::rounds(200); ++round) {
    Random random = bobbin::test::random_for(round);
    Rows rows;
    for (Index i = 0; i < 3; ++i) {
      rows.push_back(Row::at_least(-1 * LengthSum::of(i), -4));
      Row& row = rows.emplace_back(Row{random.one_in(3), LengthSum::number(random.between(-6, 6))});
      for (Index j = 0; j < 3; ++j) row.sum.add_term(j, random.between(-3, 3));
    }
    std::vector<Point> expected;
    for (int code = 0; code < 125; ++code) {
      const Point point{code / 25, code / 5 % 5, code % 5};
      if (all_hold(rows, point)) expected.push_back(point);
    }
    Budget budget;
    std::vector<Point> listed;
    for (Points points(budget, rows, 3); !points.exhausted();) {
      if (std::optional<Point> point = points.step()) listed.push_back(std::move(*point));
    }
    std::ranges::sort(listed);
    REQUIRE(listed == expected);
  }
}

std::string random_equation(Random& random) {
  std::string text(random.between(3, 7), ' ');
  for (char& symbol : text) symbol = random.pick(std::string_view("aabbXXYYZ"));
  // Sides with the same symbols get past counting, to where the searches work.
  std::string other = text;
  for (std::size_t i = 1; i < other.size(); ++i) std::swap(other[i], other[random.below(i + 1)]);
  if (random.one_in(2)) other[random.below(other.size())] = random.pick(std::string_view("abXYZ"));
  return text + "=" + other;
}

void add_random_constraint(Goal& goal, Random& random) {
  TermStore& terms = goal.context.terms;
  const char x = random.pick(std::string_view("XYZ"));
  const char y = random.pick(std::string_view("XYZ"));
  const Term length = goal.length(x);
  const Term other = terms.plus(goal.length(y), goal.number(random.between(0, 2)));
  const Terms choices{terms.less(goal.number(random.between(0, 2)), length),
                      terms.less_equal(length, goal.number(2)),
                      terms.equal(length, other),
                      terms.negation(terms.equal(length, other)),
                      terms.negation(terms.equal(goal.variable(x), goal.variable(y))),
                      goal.power(x, random.one_in(2) ? "a" : "ab"),
                      terms.negation(goal.power(x, "a"))};
  goal.add(random.pick(choices));
}

bool has_short_solution(Goal& goal, const std::vector<std::string>& equations) {
  const std::vector<Word> words = bobbin::test::all_words(U"ab", 3);
  for (std::size_t code = 0; code < words.size() * words.size() * words.size(); ++code) {
    const std::array values{&words[code % words.size()], &words[code / words.size() % words.size()],
                            &words[code / words.size() / words.size()]};
    const auto holds = [&](const std::string& equation) {
      Word text;
      for (const char next : equation)
        text += next >= 'X' && next <= 'Z' ? *values[next - 'X'] : Word(1, next);
      const std::size_t middle = text.find('=');
      return text.compare(0, middle, text, middle + 1) == 0;
    };
    if (!std::ranges::all_of(equations, holds)) continue;
    Model model;
    for (const auto& [name, term] : goal.variables()) model.variables[term] = *values[name - 'X'];
    if (satisfies(goal.context, model, goal.formulas())) return true;
  }
  return false;
}

TEST_CASE("the searches agree with brute force and with each other") {
  const std::array makers{make_simplifier, make_letter_counting, make_nielsen_letters,
                          make_nielsen,    make_recompression,   make_ends};
  std::map<std::string, int> tally;
  std::vector<int> decided(makers.size());
  for (int round = 0; round < bobbin::test::rounds(60); ++round) {
    Random random = bobbin::test::random_for(round);
    Goal goal;
    std::vector<std::string> equations{random_equation(random)};
    if (random.one_in(3)) equations.push_back(random_equation(random));
    for (const std::string& equation : equations) goal.add(equation);
    for (int i = random.between(0, 2); i > 0; --i) add_random_constraint(goal, random);
    std::string answers;
    for (std::size_t i = 0; i < makers.size(); ++i) {
      const std::string answer = goal.decide(makers[i], 300'000);
      decided[i] += answer == "sat" || answer == "unsat" ? 1 : 0;
      answers += " " + answer;
    }
    INFO("round ", round, ": ", equations.front(), " ", equations.back(), answers);
    const auto given = [&](const char* answer) {
      return answers.find(answer) != std::string::npos;
    };
    REQUIRE_FALSE(given("bad model"));
    if (given(" unsat")) REQUIRE_FALSE((given(" sat") || has_short_solution(goal, equations)));
    ++tally[given(" sat") ? "sat" : given(" unsat") ? "unsat" : "open"];
  }
  for (std::size_t i = 0; i < makers.size(); ++i)
    CHECK_MESSAGE(decided[i] > bobbin::test::rounds(5), i);
  CHECK(tally["sat"] > tally["open"]);
  CHECK(tally["unsat"] > tally["open"]);
}

}  // namespace
}  // namespace bobbin::words::test
