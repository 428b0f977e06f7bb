// The native search against Z3, on random incremental dialogues.
#include <doctest/doctest.h>

#include "backend/solver.h"
#include "support/seeded.h"

namespace bobbin::arith {
namespace {

// Builds each new term from earlier ones, so that terms are shared and nested.
class Generator {
 public:
  Generator(TermStore& terms, Random& random)
      : terms_(terms), random_(random), function_(terms.function(Sort::Int, "f")) {
    for (int i = random.between(2, 6); i > 0; --i)
      integers_.push_back(terms.variable(Sort::Int, "x"));
    for (int i = 0; i < 2; ++i) formulas_.push_back(terms.variable(Sort::Bool, "p"));
  }

  Term formula() {
    for (int i = random_.between(1, 3); i > 0; --i) {
      if (random_.one_in(2)) integers_.push_back(new_integer());
      formulas_.push_back(new_formula());
    }
    return formulas_.back();
  }

 private:
  Term constant() { return terms_.integer(random_.between(-5, 5)); }
  Term integer() { return random_.one_in(6) ? constant() : random_.pick(integers_); }
  Term literal() {
    const Term formula = random_.pick(formulas_);
    return random_.one_in(2) ? formula : terms_.make(Kind::Not, {formula});
  }

  Term new_integer() {
    const auto divisor = [&] { return terms_.integer(random_.pick(std::vector{-3, 2, 4})); };
    switch (random_.below(10)) {
      case 0:
        return terms_.make(Kind::Ite, {literal(), integer(), integer()});
      case 1:
        return terms_.make(random_.one_in(2) ? Kind::Div : Kind::Mod, {integer(), divisor()});
      case 2:
        return terms_.make(Kind::Abs, {integer()});
      case 3:
      case 4:
        return terms_.make(Kind::Apply, {function_, integer()});
      case 5:
      case 6:
        return terms_.make(Kind::Multiply, {constant(), integer()});
      default:
        return terms_.make(Kind::Add, {integer(), integer(), integer()});
    }
  }

  Term new_formula() {
    switch (random_.below(10)) {
      case 0:
        return terms_.make(Kind::And, {literal(), literal()});
      case 1:
        return terms_.make(Kind::Ite, {literal(), literal(), literal()});
      case 2:
        return terms_.make(Kind::Equal, {literal(), literal()});
      case 3:
        return terms_.make(Kind::Distinct, {integer(), integer(), integer()});
      case 4:
        return terms_.make(Kind::Equal, {integer(), integer()});
      case 5:
      case 6:
        return terms_.make(random_.one_in(2) ? Kind::Less : Kind::LessEqual,
                           {integer(), integer()});
      default:
        return terms_.make(Kind::Or, {literal(), literal(), literal()});
    }
  }

  TermStore& terms_;
  Random& random_;
  Term function_;
  Terms integers_;
  Terms formulas_;
};

// Keeps two solvers in step: one that starts natively, in short turns, and one that is all Z3.
class Pair {
 public:
  explicit Pair(Context& context) : context_(context), native_(context), z3_(context) {}

  void add(Term formula) {
    native_.add(formula);
    z3_.add(formula);
    scopes_.back().push_back(formula);
  }
  void push() {
    native_.push();
    z3_.push();
    scopes_.emplace_back();
  }
  void pop() {
    if (scopes_.size() == 1) return;
    native_.pop();
    z3_.pop();
    scopes_.pop_back();
  }

  bool compare(const Terms& assumptions) {
    context_.options.disabled.clear();
    bool satisfiable = false;
    Steps turn = 20;
    while (!context_.budget.within(turn, [&] { satisfiable = native_.check(assumptions); }))
      turn *= 2;
    context_.options.disabled = {"simplex"};
    if (!satisfiable) {
      CHECK_FALSE(z3_.check(native_.core()));
      return false;
    }
    for (const Term assumption : assumptions) CHECK(native_.truth(assumption));
    for (const Terms& scope : scopes_) CHECK(native_.truth(context_.terms.all(scope)));
    return true;
  }

 private:
  Context& context_;
  Solver native_;
  Solver z3_;
  std::vector<Terms> scopes_{1};
};

TEST_CASE("native models satisfy the formulas, and Z3 confirms native cores") {
  int models = 0;
  int cores = 0;
  for (int round = 0; round < test::rounds(100); ++round) {
    CAPTURE(round);
    Random random = test::random_for(round);
    Context context;
    Generator generator(context.terms, random);
    Pair pair(context);
    for (int step = 0; step < 25; ++step) {
      if (step == 2 || random.one_in(3)) pair.push();
      pair.add(generator.formula());
      Terms assumptions(random.below(4));
      for (Term& assumption : assumptions) assumption = generator.formula();
      const bool satisfiable = pair.compare(assumptions);
      ++(satisfiable ? models : cores);
      if (!satisfiable) pair.pop();
    }
  }
  CHECK(models > cores / 10);
  CHECK(cores > models / 10);
}

TEST_CASE("Z3 starts only for what the native search cannot do") {
  Context context;
  TermStore& terms = context.terms;
  const Term x = terms.variable(Sort::Int, "x");
  const Term y = terms.variable(Sort::Int, "y");
  Solver solver(context);
  solver.add(terms.equal(terms.plus(terms.times(3, x), terms.times(5, y)), terms.integer(19)));
  solver.add(terms.less(terms.integer(0), x));
  solver.add(terms.less(terms.integer(0), y));
  REQUIRE(solver.check());
  CHECK(solver.value(x) == 3);
  CHECK_FALSE(context.statistics.entries().contains("arith.z3_checks"));
  CHECK(solver.check(Terms{terms.equal(terms.make(Kind::Multiply, {x, y}), terms.integer(6))}));
  CHECK(context.statistics.entries().contains("arith.z3_checks"));
}

}  // namespace
}  // namespace bobbin::arith
