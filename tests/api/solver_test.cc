#include "bobbin/solver.h"

#include <doctest/doctest.h>

#include <thread>
#include <utility>

namespace bobbin {
namespace {

// Factoring a product of two 30-digit primes.
constexpr std::string_view kEndless = R"(
    (declare-const p Int) (declare-const q Int) (assert (> p 1)) (assert (> q 1))
    (assert (= (* p q) (* 671998030559713968361666935769 282174488599599500573849980909))))";

TEST_CASE("the library checks a problem and reads its values") {
  Solver solver;
  CHECK(solver.run(R"((declare-const x String) (assert (= (str.rev x) "\u{1f600}a")))").empty());
  REQUIRE(solver.check() == Answer::Sat);
  CHECK(solver.string_value("x") == U"a😀");
  CHECK(solver.int_value("(* (str.len x) (- 10000000000000000000))") == "-20000000000000000000");
  CHECK(solver.bool_value(R"((str.prefixof "a" x))"));
  CHECK(solver.model() == "(\n  (define-fun x () String \"a\\u{1f600}\")\n)");

  Solver moved = std::move(solver);
  CHECK(moved.run(R"((push) (assert (= x "")) (check-sat))") == "unsat\n");
  CHECK_THROWS_WITH_AS(moved.model(), "there is no model: the last answer was unsat", Error);
  CHECK(moved.run("(pop) (check-sat)") == "sat\n");
  CHECK(moved.int_value("(str.len x)") == "2");
}

TEST_CASE("the library throws at a faulty command and keeps those before it") {
  Solver solver;
  try {
    solver.run("(declare-const p Bool)\n (assert q) (assert false)");
    FAIL("accepted");
  } catch (const Error& error) {
    CHECK(std::string(error.what()) == "line 2, column 10: unknown symbol 'q'");
    CHECK(error.line() == 2);
    CHECK(error.column() == 10);
  }
  CHECK_THROWS_AS(solver.bool_value("p"), Error);
  REQUIRE(solver.check() == Answer::Sat);
  CHECK_THROWS_AS(solver.reason_unknown(), Error);
  for (const char* term : {"p", "", "1 2", "(1"}) CHECK_THROWS_AS(solver.int_value(term), Error);
}

TEST_CASE("limits and interrupts end one check with their reason") {
  Solver solver;
  solver.run("(push)");
  solver.run(kEndless);
  const auto reason = [&] {
    REQUIRE(solver.check() == Answer::Unknown);
    return solver.reason_unknown();
  };
  SUBCASE("timeout") {
    solver.set_timeout(std::chrono::milliseconds(20));
    CHECK(reason() == "timeout");
    solver.set_timeout({});
  }
  SUBCASE("memory") {
    solver.set_memory_limit(1);
    CHECK(reason() == "memout");
    solver.set_memory_limit(0);
  }
  SUBCASE("an interrupt before the check") {
    solver.interrupt();
    CHECK(reason() == "interrupted");
  }
  SUBCASE("an interrupt from another thread") {
    const std::jthread other([&] {
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
      solver.interrupt();
    });
    CHECK(reason() == "interrupted");
  }
  CHECK(solver.run("(pop) (check-sat)") == "sat\n");
}

}  // namespace
}  // namespace bobbin
