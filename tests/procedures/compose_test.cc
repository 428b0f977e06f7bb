#include "procedures/compose/compose.h"

#include <doctest/doctest.h>

#include "rewrite/rewriter.h"
#include "support/straight_line.h"
#include "term/printer.h"

namespace bobbin {
namespace {

Result decide(Context& context, TermSpan assertions) {
  const Term all = rewrite(context, context.terms.all(assertions));
  return make_compose(context, all.is(Kind::And) ? all.children() : TermSpan(&all, 1))->run();
}

TEST_CASE("compose agrees with brute force on random straight-line systems") {
  int satisfiable = 0;
  int unsatisfiable = 0;
  for (int round = 0; round < test::rounds(40); ++round) {
    Context context;
    const test::StraightLineSystem system(context, test::random_for(round));
    const std::string text = to_string(context.terms.all(system.assertions()));
    CAPTURE(round);
    CAPTURE(text);
    // A few products are too large for a test.
    Result result;
    if (!context.budget.within(5'000'000, [&] { result = decide(context, system.assertions()); })) {
      continue;
    }
    if (const auto* unknown = std::get_if<Declined>(&result)) FAIL(unknown->reason);
    if (const auto* sat = std::get_if<Candidate>(&result)) {
      REQUIRE(satisfies(context, sat->model, system.assertions()));
      ++satisfiable;
    } else {
      REQUIRE_FALSE(system.has_short_solution());
      ++unsatisfiable;
    }
  }
  CHECK(std::min(satisfiable, unsatisfiable) >= test::rounds(5));
  CHECK(satisfiable + unsatisfiable >= test::rounds(37));
}

struct Strings {
  Context context;
  TermStore& terms = context.terms;
  Term x = terms.variable(Sort::String, "x");
  Term y = terms.variable(Sort::String, "y");
  Term z = terms.variable(Sort::String, "z");

  Term erased(Term string, WordView pattern) {
    return terms.make(Kind::ReplaceAll, {string, terms.string(pattern), terms.string(U"")});
  }
  std::string reason(const Terms& assertions) {
    return std::get<Declined>(decide(context, assertions)).reason;
  }
};

TEST_CASE_FIXTURE(Strings, "compose says why it refuses a goal") {
  CHECK(reason({terms.equal(x, erased(y, U"a")), terms.equal(y, erased(x, U"b"))}) ==
        "not straight-line: a variable is defined in terms of itself");
  CHECK(reason({terms.equal(x, erased(y, U"a")), terms.equal(x, erased(z, U"b"))}) ==
        "not straight-line: x is defined twice");
  CHECK(reason({terms.equal(erased(x, U"a"), erased(y, U"b"))}) ==
        "not straight-line: neither side of an equation is a variable");
  CHECK(reason({terms.equal(x, terms.make(Kind::ReplaceAll, {y, z, x}))}) ==
        "the compose strategy does not support str.replace_all with a variable pattern or "
        "replacement");
}

TEST_CASE_FIXTURE(Strings,
                  "compose takes nested terms, aliases and a literal beside a definition") {
  const Terms assertions{terms.equal(terms.string(U"bb"), z), terms.equal(z, y),
                         terms.equal(erased(erased(x, U"ab"), U"c"), y),
                         terms.make(Kind::PrefixOf, {terms.string(U"cab"), x}),
                         terms.equal(terms.length(x), terms.integer(9))};
  CHECK(satisfies(context, std::get<Candidate>(decide(context, assertions)).model, assertions));
}

TEST_CASE_FIXTURE(Strings, "compose knows how many letters a class has") {
  const auto three_letters_up_to = [&](WordView last) {
    const Term range = terms.make(Kind::ReRange, {terms.string(U"\U0002FFFD"), terms.string(last)});
    Terms assertions{terms.make(Kind::Distinct, {x, y, z})};
    for (const Term letter : {x, y, z}) {
      assertions.push_back(terms.make(Kind::InRegex, {letter, range}));
    }
    return assertions;
  };
  CHECK(std::holds_alternative<Conflict>(decide(context, three_letters_up_to(U"\U0002FFFE"))));
  const Terms enough = three_letters_up_to(U"\U0002FFFF");
  CHECK(satisfies(context, std::get<Candidate>(decide(context, enough)).model, enough));
}

}  // namespace
}  // namespace bobbin
