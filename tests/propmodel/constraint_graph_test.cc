#include "bobbin/constraint_graph.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <utility>

namespace bobbin::propmodel {
namespace {

using Names = std::vector<std::string>;

// output = offset + the sum of the inputs
Method sum(VariableId output, std::vector<VariableId> inputs, int offset = 0) {
  return {output, std::move(inputs), [offset](const Inputs& values) {
            int total = offset;
            for (std::size_t i = 0; i < values.size(); ++i) total += values.get<int>(i);
            return total;
          }};
}

Constraint equal(std::string name, VariableId a, VariableId b, Priority priority = kRequired) {
  return {std::move(name), priority, {sum(b, {a}), sum(a, {b})}};
}

Constraint constant(std::string name, VariableId variable, int value,
                    Priority priority = kRequired) {
  return {std::move(name), priority, {sum(variable, {}, value)}};
}

// total = left + right, in all three directions
Constraint addition(std::string name, VariableId left, VariableId right, VariableId total) {
  const auto subtract = [](const Inputs& in) { return in.get<int>(0) - in.get<int>(1); };
  return {std::move(name),
          kRequired,
          {sum(total, {left, right}),
           {left, {total, right}, subtract},
           {right, {total, left}, subtract}}};
}

template <class Expected, class Operation>
Names culprits(const Operation& operation) {
  try {
    operation();
  } catch (const Expected& error) {
    return error.constraints();
  }
  return {};
}

struct FourVariables {
  std::vector<int> values() const {
    return {graph.get<int>(a), graph.get<int>(b), graph.get<int>(c), graph.get<int>(d)};
  }

  ConstraintGraph graph;
  VariableId a = graph.add_variable(1);
  VariableId b = graph.add_variable(2);
  VariableId c = graph.add_variable(3);
  VariableId d = graph.add_variable(4);
};

TEST_CASE_FIXTURE(FourVariables, "the variable edited last is the last to change") {
  graph.add_constraint(addition("sum", a, b, c));
  CHECK(graph.set(a, 10));
  CHECK(values() == std::vector{10, 2, 12, 4});
  CHECK(graph.set(c, 30));
  CHECK(values() == std::vector{10, 20, 30, 4});
  CHECK(graph.set(b, 5));
  CHECK(values() == std::vector{25, 5, 30, 4});
  CHECK(graph.raise_stay(a));
  CHECK(values() == std::vector{25, 5, 30, 4});
  CHECK(graph.set(b, 6));
  CHECK(values() == std::vector{25, 6, 31, 4});
}

TEST_CASE_FIXTURE(FourVariables, "an edit does not flow against a one-way constraint") {
  const ConstraintId copy = graph.add_constraint({"copy", Priority{9}, {sum(b, {a})}});
  CHECK_FALSE(graph.set(b, 7));
  CHECK(values() == std::vector{1, 1, 3, 4});
  CHECK(graph.defined_by(b) == copy);
}

TEST_CASE_FIXTURE(FourVariables, "the strongest constraint left takes a removed one's place") {
  graph.add_constraint(equal("ab", a, b));
  const ConstraintId weak = graph.add_constraint(constant("weak", a, 30, Priority{3}));
  const ConstraintId strong = graph.add_constraint(constant("strong", a, 10, Priority{1}));
  const ConstraintId medium = graph.add_constraint(constant("medium", b, 20, Priority{2}));
  CHECK(values() == std::vector{10, 10, 3, 4});
  graph.remove_constraint(strong);
  graph.remove_constraint(strong);
  CHECK(values() == std::vector{20, 20, 3, 4});
  CHECK(graph.is_enforced(medium));
  CHECK_FALSE(graph.is_enforced(weak));
  graph.restore_constraint(strong);
  graph.restore_constraint(strong);
  CHECK(values() == std::vector{10, 10, 3, 4});
}

// Section 4.1 of the source, figures 4.1 and 4.2: in the algorithm of Freeman-Benson, Maloney and
// Borning the two displace each other for ever.
TEST_CASE_FIXTURE(FourVariables, "two required constraints on one variable conflict") {
  const ConstraintId first = graph.add_constraint(constant("c1", a, 10));
  CHECK(culprits<ConflictError>([&] { graph.add_constraint(constant("c2", a, 20)); }) ==
        Names{"c2", "c1"});
  CHECK(graph.is_enforced(first));
  CHECK(values() == std::vector{10, 2, 3, 4});
}

// Section 4.1, definition 37: that algorithm takes a variable's strength from all the inputs of
// its method, so b would seem as weak as a's stay though "c1" cannot write a.
TEST_CASE_FIXTURE(FourVariables, "strength comes only through variables that can be written") {
  const ConstraintId first = graph.add_constraint({"c1", Priority{1}, {sum(b, {a})}});
  const ConstraintId second = graph.add_constraint(constant("c2", b, 20, Priority{2}));
  CHECK(graph.is_enforced(first));
  CHECK_FALSE(graph.is_enforced(second));
}

// Section 4.2, figures 4.3 and 4.4: the pseudocode of Sannella et al. marks the inputs of "c" too,
// so the displaced "c1" finds both its outputs marked and is silently left blocked.
TEST_CASE("a displaced constraint that could only close a cycle is reported") {
  for (const Priority priority : {kRequired, Priority{1}}) {
    ConstraintGraph graph;
    const VariableId v1 = graph.add_variable(1);
    const VariableId v2 = graph.add_variable(2);
    const VariableId v3 = graph.add_variable(0);
    const VariableId v4 = graph.add_variable(4);
    const ConstraintId c1 =
        graph.add_constraint({"c1", priority, {sum(v3, {v1, v2}), sum(v1, {v3, v2})}});
    CHECK(culprits<CycleError>([&] {
            graph.add_constraint({"c", kRequired, {sum(v3, {v1, v4})}});
          }) == Names{"c", "c1"});
    CHECK(graph.defined_by(v3) == c1);
    CHECK(graph.get<int>(v3) == 3);
  }
}

// Section 4.2, after Suzuki and Tokuda: updating along every path takes 2^100 steps here.
TEST_CASE("a ladder of diamonds runs each method once") {
  constexpr int kDiamonds = 100;
  ConstraintGraph graph;
  int calls = 0;
  const auto follow = [&](const std::vector<VariableId>& inputs) {
    const VariableId output = graph.add_variable(0);
    const auto last = [&](const Inputs& in) {
      ++calls;
      return in.get<int>(in.size() - 1);
    };
    graph.add_constraint({"", kRequired, {{output, inputs, last}}});
    return output;
  };
  const VariableId top = graph.add_variable(0);
  VariableId bottom = top;
  for (int i = 0; i < kDiamonds; ++i) bottom = follow({bottom, follow({bottom})});
  calls = 0;
  graph.set(top, 7);
  CHECK(graph.get<int>(bottom) == 7);
  CHECK(calls == 2 * kDiamonds);
}

TEST_CASE_FIXTURE(FourVariables, "a conflict names the constraints that cause it and no others") {
  graph.add_constraint(constant("a is 1", a, 1));
  graph.add_constraint(equal("ab", a, b));
  graph.add_constraint(equal("ad", a, d));
  graph.add_constraint(constant("c is 3", c, 3));
  CHECK_THROWS_WITH_AS(graph.add_constraint(equal("", b, c)),
                       "the required constraint '#4' conflicts with 'c is 3', 'ab', 'a is 1'",
                       ConflictError);
}

TEST_CASE_FIXTURE(FourVariables, "an edit that would close a cycle changes nothing") {
  graph.add_constraint(equal("ab", a, b));
  graph.add_constraint(addition("sum", a, b, c));
  Names names = culprits<CycleError>([&] { graph.set(c, 10); });
  std::ranges::sort(names);
  CHECK(names == Names{"ab", "sum"});
  CHECK(values() == std::vector{1, 1, 2, 4});
  CHECK(graph.set(b, 5));
  CHECK(values() == std::vector{5, 5, 10, 4});
}

TEST_CASE_FIXTURE(FourVariables, "a method that throws changes nothing") {
  graph.add_constraint(equal("ab", a, b));
  const auto reciprocal = [](const Inputs& in) {
    if (in.get<int>(0) == 0) throw std::domain_error("division by zero");
    return 100 / in.get<int>(0);
  };
  graph.add_constraint({"reciprocal", kRequired, {{c, {a}, reciprocal}}});
  CHECK_THROWS_WITH_AS(graph.set(b, 0), "a method of 'reciprocal' failed: division by zero",
                       MethodError);
  CHECK(culprits<MethodError>([&] { graph.add_constraint(constant("zero", b, 0)); }) ==
        Names{"reciprocal"});
  CHECK(values() == std::vector{1, 1, 100, 4});
  CHECK_FALSE(graph.defined_by(a).has_value());
  try {
    graph.set(a, 0);
  } catch (const MethodError& error) {
    CHECK_THROWS_AS(error.rethrow_nested(), std::domain_error);
  }
}

TEST_CASE_FIXTURE(FourVariables, "misuse is refused") {
  const auto add = [&](std::vector<Method> methods) {
    graph.add_constraint({"bad", kRequired, std::move(methods)});
  };
  CHECK_THROWS_AS(add({}), std::invalid_argument);
  CHECK_THROWS_AS(add({sum(a, {a})}), std::invalid_argument);
  CHECK_THROWS_AS(add({sum(a, {b}), sum(a, {c})}), std::invalid_argument);
  CHECK_THROWS_AS(add({{a, {b}, nullptr}}), std::invalid_argument);
  CHECK_THROWS_AS(add({sum(a, {VariableId{4}})}), std::out_of_range);
  CHECK_THROWS_AS(add({{a, {}, [](const Inputs&) { return 0.5; }}}), MethodError);
  CHECK_THROWS_AS(add({{a, {}, [](const Inputs& in) { return in.get<int>(0); }}}), MethodError);
  CHECK_THROWS_AS(add({{a, {}, [&](const Inputs&) { return int{graph.set(b, 0)}; }}}), MethodError);
  CHECK_THROWS_AS(graph.set(a, 0.5), std::invalid_argument);
  CHECK_THROWS_AS(graph.add_variable({}), std::invalid_argument);
  CHECK_THROWS_AS(graph.remove_constraint(ConstraintId{0}), std::out_of_range);
  CHECK(values() == std::vector{1, 2, 3, 4});
}

TEST_CASE_FIXTURE(FourVariables, "a copy is independent") {
  graph.add_constraint(equal("ab", a, b));
  ConstraintGraph copy = graph;
  copy.set(b, 9);
  CHECK(copy.get<int>(a) == 9);
  CHECK(graph.get<int>(a) == 1);
}

TEST_CASE("a long chain needs no deep stack") {
  constexpr std::uint32_t kLength = 200'000;
  ConstraintGraph graph;
  const VariableId first = graph.add_variable(0);
  VariableId last = first;
  for (std::uint32_t i = 0; i < kLength; ++i) {
    const VariableId previous = std::exchange(last, graph.add_variable(0));
    graph.add_constraint(equal("", previous, last));
  }
  graph.set(last, 5);
  CHECK(graph.get<int>(first) == 5);
  graph.remove_constraint(graph.add_constraint(constant("", first, 6)));
  CHECK(graph.get<int>(last) == 6);
  CHECK(graph.defined_by(first) == ConstraintId{0});
  CHECK(culprits<CycleError>([&] { graph.add_constraint(equal("", first, last)); }).size() ==
        kLength + 1);
}

}  // namespace
}  // namespace bobbin::propmodel
