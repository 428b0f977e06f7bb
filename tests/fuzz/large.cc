// Formulas with hundreds of assertions and a planted witness, so that `unsat` is always wrong. They
// reach the code that small ones do not: restarts, the limits on conflicts and partners, and Z3.
#include <fmt/format.h>

#include "engine/check.h"
#include "evaluate/evaluator.h"
#include "fuzz/campaigns.h"
#include "fuzz/generator.h"
#include "fuzz/problem.h"
#include "support/ways.h"

namespace bobbin::fuzz {
namespace {

// Each group of formulas has a few of the variables, and the groups overlap.
Terms planted_assertions(Context& context, Random& random) {
  TermStore& terms = context.terms;
  const Theme theme =
      random.pick(std::array{Theme::StraightLine, Theme::Equations, Theme::Windows, Theme::Crowd});
  Generator values(terms, random, theme);
  Model planted;
  std::array<Terms, 3> variables;
  for (int i = random.between(10, 40); i > 0; --i) {
    for (const Sort sort : {Sort::Bool, Sort::Int, Sort::String}) {
      const Term variable = terms.variable(sort, fmt::format("{}{}", sort.name(), i));
      planted.variables[variables[slot(sort)].emplace_back(variable)] = values.value(sort);
    }
  }
  Terms assertions;
  for (int groups = random.between(10, 60); groups > 0; --groups) {
    Generator generator(terms, random, theme);
    Terms chosen;
    for (const std::size_t sort : {0, 1, 2, 2, 2}) chosen.push_back(random.pick(variables[sort]));
    generator.adopt(chosen);
    for (int i = 0; i < 5; ++i) {
      const Terms cases{generator.term(Sort::Bool, 2), generator.term(Sort::Bool, 1)};
      const Term formula = random.one_in(2) ? cases[0] : terms.any(cases);
      for (const Term side : {formula, terms.negation(formula)}) {
        if (satisfies(context, planted, {&side, 1})) assertions.push_back(side);
      }
    }
  }
  return assertions;
}

}  // namespace

int check_large(const Settings& settings) {
  constexpr Steps kTimesTheSteps = 50;
  std::vector<test::Way> ways = test::all_ways();
  std::erase_if(ways, [](const test::Way& way) {
    return way.name != "default" && way.name != "windows" && way.name != "boolean";
  });
  int faults = 0;
  std::uint64_t solved = 0;
  for (std::uint64_t index = 0; index < settings.count; ++index) {
    Random random = settings.begin_case(index);
    Context context;
    const Terms assertions = planted_assertions(context, random);
    const test::Way way = random.pick(ways);
    context.options = way.options;
    context.options.timeout_seconds = kLongestCheckSeconds;
    context.budget.stop_after(kTimesTheSteps * settings.steps);
    const Outcome outcome = check(context, assertions);
    solved += std::holds_alternative<Sat>(outcome) ? 1 : 0;
    if (!std::holds_alternative<Unsat>(outcome)) continue;
    ++faults;
    fmt::print("; seed {}, {}: a wrong unsat\n{}(check-sat)\n\n", settings.seed + index, way.name,
               text_of(assertions));
  }
  fmt::print("{} solved\n", solved);
  return faults + (solved < settings.count / 4 ? 1 : 0);
}

}  // namespace bobbin::fuzz
