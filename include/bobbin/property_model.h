// A property model whose variables and methods the compiler checks.
//
//   using Model = PropertyModel<DataTypes<double, double>, ValueTypes<>, OutputTypes<>>;
//   using Celsius = Data<0>;
//   using Kelvin = Data<1>;
//
//   Model::Builder builder(20.0, 0.0);
//   builder.add_constraint("scale");
//   builder.add_method<Kelvin, Celsius>([](double celsius) { return celsius + 273.15; });
//   builder.add_method<Celsius, Kelvin>([](double kelvin) { return kelvin - 273.15; });
//   Model model = builder.build();
//   model.set<Kelvin>(300.0);  // model.get<Celsius>() follows
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "bobbin/constraint_graph.h"

namespace bobbin::propmodel {

// The types of a model's variables, which must be copyable. Data are what the user edits, values
// are intermediate results, and outputs are what the model is for.
template <class... Types>
struct DataTypes {};
template <class... Types>
struct ValueTypes {};
template <class... Types>
struct OutputTypes {};

// A variable is named by its group and its place in the group.
template <std::size_t Index>
struct Data {};
template <std::size_t Index>
struct Value {};
template <std::size_t Index>
struct Output {};

namespace detail {

template <std::size_t Offset, std::size_t Index, class... Types>
  requires(Index < sizeof...(Types))
struct Slot {
  using Type = std::tuple_element_t<Index, std::tuple<Types...>>;
  static constexpr VariableId kId{Offset + Index};
};

template <class Result, class... Parameters>
std::tuple<std::remove_cvref_t<Parameters>...> parameters_of(std::function<Result(Parameters...)>);

// A generic or overloaded function has no one list of parameters to compare.
template <class Function>
concept HasSignature = requires(Function function) { std::function(function); };

template <class Function, class... Types>
concept TakesExactly =
    std::same_as<decltype(parameters_of(std::function(std::declval<Function>()))),
                 std::tuple<Types...>>;

// Conversions are refused because a silent double-to-int would break the constraint's relation.
template <class Function, class Result, class... Arguments>
concept MethodFunction =
    std::copy_constructible<Function> && std::invocable<Function&, const Arguments&...> &&
    std::same_as<std::remove_cvref_t<std::invoke_result_t<Function&, const Arguments&...>>,
                 Result> &&
    (!HasSignature<Function> || TakesExactly<Function, Arguments...>);

template <class Variable, class... Others>
concept NotAmong = (!std::same_as<Variable, Others> && ...);

}  // namespace detail

template <class DataGroup, class ValueGroup, class OutputGroup>
class PropertyModel;

// At first the stays are in the order of declaration, so outputs give way before values and values
// before data. The operations and their errors are those of ConstraintGraph.
template <class... Ds, class... Vs, class... Os>
class PropertyModel<DataTypes<Ds...>, ValueTypes<Vs...>, OutputTypes<Os...>> {
  template <std::size_t Index>
  static detail::Slot<0, Index, Ds...> slot(Data<Index>);
  template <std::size_t Index>
  static detail::Slot<sizeof...(Ds), Index, Vs...> slot(Value<Index>);
  template <std::size_t Index>
  static detail::Slot<sizeof...(Ds) + sizeof...(Vs), Index, Os...> slot(Output<Index>);

  template <class Variable>
  using SlotOf = decltype(slot(Variable()));

 public:
  template <class Variable>
  using TypeOf = typename SlotOf<Variable>::Type;

  class Builder {
   public:
    explicit Builder(Ds... data, Vs... values, Os... outputs) {
      (initial_.emplace_back(std::move(data)), ...);
      (initial_.emplace_back(std::move(values)), ...);
      (initial_.emplace_back(std::move(outputs)), ...);
    }

    // Begins a constraint. The methods added next are its own.
    ConstraintId add_constraint(std::string name, Priority priority = kRequired) {
      constraints_.push_back({std::move(name), priority, {}});
      return static_cast<ConstraintId>(constraints_.size() - 1);
    }

    // `function` takes exactly the types of the Sources and returns exactly that of the Target.
    template <class Target, class... Sources, class Function>
      requires detail::MethodFunction<Function, TypeOf<Target>, TypeOf<Sources>...> &&
               detail::NotAmong<Target, Sources...>
    void add_method(Function function) {
      if (constraints_.empty()) throw std::logic_error("add_method comes after add_constraint");
      constraints_.back().methods.push_back(
          {SlotOf<Target>::kId,
           {SlotOf<Sources>::kId...},
           erase_types<TypeOf<Sources>...>(std::move(function),
                                           std::index_sequence_for<Sources...>())});
    }

    // Changes an initial value.
    template <class Variable>
    void set(TypeOf<Variable> value) {
      initial_[static_cast<std::size_t>(SlotOf<Variable>::kId)] = std::move(value);
    }

    // Adds the constraints in the order they were given.
    PropertyModel build() const {
      ConstraintGraph graph;
      for (const std::any& value : initial_) graph.add_variable(value);
      for (const Constraint& constraint : constraints_) graph.add_constraint(constraint);
      return PropertyModel(std::move(graph));
    }

   private:
    template <class... Arguments, class Function, std::size_t... Indices>
    static auto erase_types(Function function, std::index_sequence<Indices...> /*indices*/) {
      return [function = std::move(function)]([[maybe_unused]] const Inputs& inputs) mutable {
        return std::any(std::invoke(function, inputs.get<Arguments>(Indices)...));
      };
    }

    std::vector<std::any> initial_;
    std::vector<Constraint> constraints_;
  };

  template <class Variable>
  const TypeOf<Variable>& get() const {
    return graph_.get<TypeOf<Variable>>(SlotOf<Variable>::kId);
  }
  template <class Variable>
  bool set(TypeOf<Variable> value) {
    return graph_.set(SlotOf<Variable>::kId, std::move(value));
  }
  template <class Variable>
  bool raise_stay() {
    return graph_.raise_stay(SlotOf<Variable>::kId);
  }

  void remove_constraint(ConstraintId constraint) { graph_.remove_constraint(constraint); }
  void restore_constraint(ConstraintId constraint) { graph_.restore_constraint(constraint); }
  bool is_enforced(ConstraintId constraint) const { return graph_.is_enforced(constraint); }

 private:
  explicit PropertyModel(ConstraintGraph graph) : graph_(std::move(graph)) {}

  ConstraintGraph graph_;
};

}  // namespace bobbin::propmodel
