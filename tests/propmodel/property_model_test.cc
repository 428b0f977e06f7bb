#include "bobbin/property_model.h"

#include <doctest/doctest.h>

namespace bobbin::propmodel {
namespace {

using Model = PropertyModel<DataTypes<int, int, int>, ValueTypes<bool>, OutputTypes<std::string>>;
using Left = Data<0>;
using Right = Data<1>;
using Total = Data<2>;
using IsLarge = Value<0>;
using Label = Output<0>;

template <class Function, class... Variables>
concept Accepted = requires(Model::Builder builder, Function function) {
  builder.add_method<Variables...>(function);
};

template <class Variable, class Argument>
concept Settable = requires(Model model, Argument value) { model.set<Variable>(value); };

constexpr auto kIdentity = [](auto value) { return value; };

static_assert(Accepted<int (*)(int, int), Total, Left, Right>);
static_assert(Accepted<bool (*)(const std::string&), IsLarge, Label>);
static_assert(Accepted<int (*)(), Left>);
static_assert(Accepted<std::function<int(int)>, Left, Right>);
static_assert(Accepted<decltype(kIdentity), Left, Right>);
// The wrong result, even one that converts.
static_assert(!Accepted<std::string (*)(int), Left, Right>);
static_assert(!Accepted<double (*)(int), Left, Right>);
static_assert(!Accepted<void (*)(int), Left, Right>);
static_assert(!Accepted<decltype(kIdentity), IsLarge, Right>);
// The wrong parameters.
static_assert(!Accepted<int (*)(std::string), Left, Right>);
static_assert(!Accepted<int (*)(bool), Left, Right>);
static_assert(!Accepted<int (*)(int&), Left, Right>);
static_assert(!Accepted<int (*)(int), Total, Left, Right>);
static_assert(!Accepted<int, Left, Right>);
// The wrong variables.
static_assert(!Accepted<int (*)(int), Left, Left>);
static_assert(!Accepted<int (*)(int), Data<3>, Left>);
static_assert(!Accepted<int (*)(bool), Left, Value<1>>);
static_assert(!Accepted<int (*)(int), Left, int>);

static_assert(Settable<Label, const char*>);
static_assert(!Settable<Left, std::string>);
static_assert(!Settable<Output<1>, int>);
static_assert(!std::constructible_from<Model::Builder, int, int, int, bool>);

TEST_CASE("a typed model follows its edits and switches constraints off and on") {
  Model::Builder builder(0, 5, 0, false, "");
  const ConstraintId sum = builder.add_constraint("sum", Priority{2});
  builder.add_method<Total, Left, Right>(std::plus<>());
  builder.add_method<Left, Total, Right>(std::minus<>());
  builder.add_constraint("size");
  builder.add_method<IsLarge, Total>([](int total) { return total > 9; });
  builder.add_constraint("label");
  builder.add_method<Label, IsLarge>([](bool is) { return std::string(is ? "large" : "small"); });
  builder.set<Left>(1);

  Model model = builder.build();
  CHECK(model.get<Total>() == 6);
  CHECK(model.get<Label>() == "small");
  CHECK(model.set<Total>(20));
  CHECK(model.get<Left>() == 15);
  CHECK(model.get<Label>() == "large");
  CHECK_FALSE(model.set<IsLarge>(false));

  model.remove_constraint(sum);
  CHECK_FALSE(model.is_enforced(sum));
  model.set<Left>(2);
  CHECK(model.get<Total>() == 20);
  CHECK(model.raise_stay<Total>());
  model.restore_constraint(sum);
  CHECK(model.get<Left>() == 15);
}

TEST_CASE("the builder reports what only shows at run time") {
  Model::Builder builder(0, 0, 0, false, "");
  CHECK_THROWS_AS(builder.add_method<Left>([] { return 1; }), std::logic_error);
  builder.add_constraint("forth");
  builder.add_method<Left, Right>(kIdentity);
  builder.add_constraint("back");
  CHECK_THROWS_AS(builder.build(), std::invalid_argument);
  builder.add_method<Right, Left>(kIdentity);
  CHECK_THROWS_WITH_AS(builder.build(), "a cycle runs through 'back', 'forth'", CycleError);
}

}  // namespace
}  // namespace bobbin::propmodel
