#include <doctest/doctest.h>

#include "recompression/normal_form.h"
#include "recompression/notation.h"
#include "recompression/pair_options.h"
#include "recompression/solution.h"
#include "recompression/substitution.h"

namespace bobbin::words::test {
namespace {

using Texts = std::vector<std::string>;

Texts texts_of(const std::vector<State>& states) {
  Texts texts;
  for (const State& state : states) texts.push_back(text_of(state));
  return texts;
}

std::vector<State> pairs(const State& state, char first, char second) {
  Budget budget;
  const Pair pair{constant_named(state, first), constant_named(state, second)};
  return all_of(pair_compression(budget, state, pair));
}

std::vector<State> blocks(const State& state, char name, std::uint32_t number = 0) {
  Budget budget;
  return all_of(block_compression(budget, state, constant_named(state, name, number)));
}

Index index_named(const State& state, std::string_view name) {
  for (const Index index : live_indices(state)) {
    if (state.indices[index] == name) return index;
  }
  throw std::logic_error("no such index");
}

// index := other + constant, where `other` may be "".
State subst(const State& state, std::string_view index, std::string_view other, int constant) {
  LengthSum value = LengthSum::number(constant);
  if (!other.empty()) value.add_term(index_named(state, other), 1);
  return substitute_index(state, index_named(state, index), value);
}

Texts exponents(const State& state) {
  Texts texts;
  for (const Symbol constant : conditioned_constants(state)) {
    std::string& text = texts.emplace_back();
    const LengthSum& exponent = state.block(constant)->exponent;
    for (const auto& [index, factor] : exponent.terms) {
      text += (factor == 1 ? "" : std::to_string(factor)) + state.indices[index] + "+";
    }
    text += std::to_string(exponent.constant);
  }
  return texts;
}

TEST_CASE("X b Y a = Y Y b a X has five cases for the pair b a, the last with Y empty") {
  State state = state_of("XbYa=YYbaX");
  state.variables[0].non_empty = true;
  CHECK(texts_of(pairs(state, 'b', 'a')) == Texts{"Xa1Ya1=aYa1Yba1X X+", "XbYa1=YbYba1X X+ a!Y",
                                                  "Xa1Ya=aYaYa1X X+ Y!b",
                                                  "XbYa=YYa1X X+ Y+ Y!b a!Y", "Xa1=a1X X+"});
}

TEST_CASE("b X Y a = X b Z Y has five options before empty substitutions") {
  State state = state_of("bXYa=XbZY");
  const Pair pair{constant_named(state, 'a'), constant_named(state, 'b')};
  const auto sets = option_sets(state, pair);
  REQUIRE(sets.size() == 2);
  CHECK(sets[0].size() == 3);
  CHECK(sets[1].size() == 2);
  for (Variable& variable : state.variables) variable.non_empty = true;
  CHECK(texts_of(pairs(state, 'a', 'b')) == Texts{"bXb1Ya=Xb1Zb1Y", "bXb1Ya=Xb1ZbY Z+ Z!a",
                                                  "bXaYa=Xb1ZY Y+ Z+ b!Y", "bXbYa=XbZb1Y X+ X!a",
                                                  "bXYa=XbZY X+ Y+ Z+ X!a Z!a|b!Y"});
}

TEST_CASE("the essential empty substitutions of Y b Z a Y Z b = X a Y W Y Z") {
  State state = state_of("YbZaYZb=XaYWYZ");
  const Pair pair{constant_named(state, 'a'), constant_named(state, 'b')};
  std::string names;
  while (const std::optional<Index> variable = essential_empty_variable(state, pair)) {
    names += state.variables[*variable].name;
    state.variables[*variable].non_empty = true;
  }
  CHECK(names == "YZW");
}

TEST_CASE("X a a = b Y through both of its endings") {
  const std::vector<State> first = blocks(state_of("Xaa=bY"), 'a');
  REQUIRE(texts_of(first) == Texts{"a1=ba2", "a1=ba2Ya3 Y+ Y!a a!Y", "a1Xa2=ba3 X+ X!a a!X",
                                   "a1Xa2=ba3Ya4 X+ Y+ X!a a!X Y!a a!Y"});
  CHECK(exponents(first[0]) == Texts{"i1+2", "i2+0"});
  CHECK(exponents(first[1]) == Texts{"i1+2", "i2+0", "i3+0"});
  CHECK(exponents(first[2]) == Texts{"i1+0", "i2+2", "i3+0"});
  CHECK(exponents(first[3]) == Texts{"i1+0", "i2+2", "i3+0", "i4+0"});
  const State middle = subst(subst(subst(first[3], "i1", "", 0), "i3", "", 0), "i4", "i2", 2);
  REQUIRE(text_of(middle) == "X=bY X+ Y+");
  CHECK(conditioned_constants(middle).empty());
  CHECK(judge(middle) == Verdict::Open);

  const std::vector<State> second = blocks(middle, 'b');
  REQUIRE(texts_of(second) == Texts{"b1=b2", "b1=b2Yb3 Y+ Y!b b!Y", "b1Xb2=b3 X+ X!b b!X",
                                    "b1Xb2=b3Yb4 X+ Y+ X!b b!X Y!b b!Y"});
  CHECK(exponents(second[0]) == Texts{"i1+1", "i2+2"});
  CHECK(exponents(second[1]) == Texts{"i1+1", "i2+1", "i3+0"});
  CHECK(exponents(second[2]) == Texts{"i1+0", "i2+0", "i3+2"});
  CHECK(exponents(second[3]) == Texts{"i1+0", "i2+0", "i3+1", "i4+0"});

  const State bare = subst(subst(second[3], "i1", "i3", 1), "i2", "i4", 0);
  CHECK(text_of(bare) == "X=Y X+ Y+");
  CHECK(judge(bare) == Verdict::NoMinimalSolution);

  State solved = subst(second[0], "i1", "i2", 1);
  REQUIRE(judge(solved) == Verdict::Solved);
  Budget budget;
  const std::vector<Side> values = solution_of(budget, solved);
  CHECK(text_of(solved, values[0]) == "bb");
  CHECK(text_of(solved, values[1]) == "baa");
}

TEST_CASE("adjacent blocks add their exponents") {
  const State state = blocks(state_of("aXXaa=b"), 'a')[1];
  CHECK(text_of(state) == "a1Xa2Xa3=b X+ X!a a!X");
  CHECK(exponents(state) == Texts{"i1+1", "i1+i2+0", "i2+2"});
}

TEST_CASE("a block of two is not First of a block of three") {
  const State state = blocks(state_of("baabbaaa=X"), 'a')[0];
  CHECK(boundary(state, constant_named(state, 'a', 2), End::Front) ==
        Side{constant_named(state, 'a')});
}

TEST_CASE("only the strongest restriction is kept, and it satisfies clauses") {
  State state = pairs(state_of("Xabc=cYb"), 'a', 'b').back();
  const Symbol pair = constant_named(state, 'b', 1);
  const Symbol b = constant_named(state, 'b');
  CHECK(boundary(state, pair, End::Back) == Side{b});
  state.restrictions = {{0, pair, End::Back}, {0, b, End::Back}};
  state.clauses = {{{{0, pair, End::Back}, {1, b, End::Front}}}};
  normalise(state);
  CHECK(text_of(state) == "Xb1c=cYb X!b");
}

TEST_CASE("a new restriction leaves older pairs alone") {
  const State state = pairs(state_of("Xac=abYa"), 'a', 'b')[0];
  const Restriction late = make_restriction(state, 0, End::Front, constant_named(state, 'a'));
  CHECK(covers(state, late, constant_named(state, 'a')));
  CHECK_FALSE(covers(state, late, constant_named(state, 'b', 1)));
}

TEST_CASE("BlockComp heeds restrictions") {
  State state = state_of("Xa=bc");
  state.restrictions = {{0, constant_named(state, 'a'), End::Front}};
  CHECK(texts_of(blocks(state, 'a')) == Texts{"a1=bc", "Xa1=bc X+ X!a a!X"});
  state.restrictions = {{0, constant_named(state, 'b'), End::Front}};
  const std::vector<State> cases = blocks(state, 'a');
  CHECK(texts_of(cases) == Texts{"a1=bc", "Xa1=bc X+ X!a a!X b!X", "a1Xa2=bc X+ X!a a!X"});
  CHECK(exponents(cases[2]) == Texts{"i1+1", "i2+1"});
}

TEST_CASE("incorrect steps") {
  const State state = state_of("Xab=bY");
  CHECK_THROWS_AS(pairs(state, 'a', 'a'), IncorrectStep);
  const State compressed = blocks(state, 'a')[3];
  CHECK_THROWS_AS(blocks(compressed, 'a'), IncorrectStep);
  CHECK_THROWS_AS(pairs(compressed, 'a', 'b'), IncorrectStep);
  CHECK_THROWS_AS(subst(blocks(compressed, 'a', 1).back(), "i1", "", 0), IncorrectStep);
}

}  // namespace
}  // namespace bobbin::words::test
