#include "backend/solver.h"

#include <doctest/doctest.h>
#include <unistd.h>

#include <fstream>
#include <iterator>
#include <thread>

namespace bobbin::arith {
namespace {

struct Fixture {
  Term number(const Integer& value) { return terms.integer(value); }

  // Puts `pigeons` different integers between 1 and `holes`.
  Term pigeonhole(int pigeons, int holes) {
    Terms places;
    Terms facts;
    for (int i = 0; i < pigeons; ++i) {
      const Term place = terms.variable(Sort::Int, "place");
      facts.push_back(terms.less_equal(number(1), place));
      facts.push_back(terms.less_equal(place, number(holes)));
      for (const Term other : places) facts.push_back(terms.negation(terms.equal(place, other)));
      places.push_back(place);
    }
    return terms.all(facts);
  }

  Context context;
  TermStore& terms = context.terms;
  Solver solver{context};
  Term x = terms.variable(Sort::Int, "x");
  Term y = terms.variable(Sort::Int, "y");
};

TEST_CASE_FIXTURE(Fixture, "a model lasts through pops and unsatisfiable checks") {
  const Integer large("123456789012345678901234567890");
  solver.add(terms.equal(terms.plus(x, y), number(large)));
  {
    const Scope scope(solver);
    solver.add(terms.equal(y, number(-10)));
    REQUIRE(solver.check());
    solver.add(terms.less(x, y));
    CHECK_FALSE(solver.check());
  }
  CHECK(solver.value(x) == large + 10);
  CHECK(solver.truth(terms.less(y, x)));
  CHECK(solver.check(Terms{terms.less(x, y)}));
}

TEST_CASE_FIXTURE(Fixture, "a core holds the assumptions that clash, in any scope") {
  const Terms assumptions{terms.less(x, number(0)), terms.less(y, number(0)),
                          terms.less(number(0), x)};
  for (int i = 0; i < 2; ++i) {
    const Scope scope(solver);
    REQUIRE_FALSE(solver.check(assumptions));
    CHECK(solver.core() == Terms{assumptions[0], assumptions[2]});
  }
  CHECK_FALSE(solver.check(Terms{terms.boolean(false)}));
  CHECK(solver.check(Terms{terms.boolean(true)}));
}

TEST_CASE_FIXTURE(Fixture, "string terms are constants, and applications are functions") {
  const Term length = terms.length(terms.variable(Sort::String, "s"));
  const Term f = terms.function(Sort::Int, "f");
  const auto f_of = [&](Term argument) { return terms.make(Kind::Apply, {f, argument}); };
  solver.add(terms.equal(length, number(-3)));
  solver.add(terms.equal(f_of(length), number(7)));
  solver.add(terms.equal(f_of(x), number(8)));
  REQUIRE(solver.check());
  CHECK(solver.value(f_of(number(-3))) == 7);
  CHECK(solver.value(f_of(x)) == 8);
  CHECK_FALSE(solver.check(Terms{terms.equal(x, length)}));
}

TEST_CASE_FIXTURE(Fixture, "division is Euclidean, and a function where the divisor is zero") {
  const Term by_zero = terms.make(Kind::Div, {x, number(0)});
  solver.add(terms.equal(terms.make(Kind::Div, {x, number(-2)}), number(4)));
  solver.add(terms.equal(terms.make(Kind::Mod, {x, number(-2)}), number(1)));
  solver.add(terms.equal(by_zero, number(5)));
  REQUIRE(solver.check());
  CHECK(solver.value(x) == -7);
  CHECK(solver.value(terms.make(Kind::Div, {x, number(-2)})) == 4);
  CHECK(solver.value(by_zero) == 5);
}

TEST_CASE_FIXTURE(Fixture, "checks stay right when turns end inside them") {
  for (const int holes : {6, 7}) {
    const Scope scope(solver);
    const Term formula = pigeonhole(7, holes);
    solver.add(formula);
    bool satisfiable = false;
    int turns = 0;
    for (Steps steps = 10; !context.budget.within(steps, [&] { satisfiable = solver.check(); });
         steps *= 2) {
      ++turns;
    }
    CHECK(turns > 0);
    CHECK(satisfiable == (holes == 7));
    if (satisfiable) CHECK(solver.truth(formula));
  }
}

TEST_CASE_FIXTURE(Fixture, "a timeout or interrupt reaches Z3, and the next check works") {
  solver.push();
  solver.add(pigeonhole(30, 29));
  context.budget.start(0.1, 0);
  CHECK_THROWS_WITH_AS(solver.check(), "timeout", Stopped);
  context.budget.start(0, 0);
  const std::jthread user([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    context.budget.interrupt();
  });
  CHECK_THROWS_WITH_AS(solver.check(), "interrupted", Stopped);
  context.budget.start(0, 0);
  solver.pop();
  solver.add(terms.equal(x, number(3)));
  REQUIRE(solver.check());
  CHECK(solver.value(x) == 3);
}

TEST_CASE_FIXTURE(Fixture, "the dump moves between solvers and has no strings") {
  std::string path = "/tmp/bobbin-dump-XXXXXX";
  close(mkstemp(path.data()));
  context.options.dump_presburger = path;
  const Term length = terms.length(terms.variable(Sort::String, "s"));
  solver.add(terms.less(length, number(-1)));
  CHECK(solver.check());
  Solver other(context);
  other.add(terms.less(length, length));
  CHECK_FALSE(other.check());
  std::ifstream file(path);
  const std::string script(std::istreambuf_iterator<char>(file), {});
  unlink(path.c_str());
  const std::string n = "n" + std::to_string(length.id());
  const std::string head = "(set-logic ALL)\n(declare-fun " + n + " () Int)\n";
  CHECK(script == head + "(assert (< " + n + " (- 1)))\n(check-sat)\n; sat\n(reset)\n" + head +
                      "(assert (< " + n + " " + n + "))\n(check-sat)\n; unsat\n");
}

}  // namespace
}  // namespace bobbin::arith
