// A property model built at run time: variables tied by multi-way constraints, which DeltaBlue
// keeps satisfied as the variables are edited. It needs only the standard library. For a model
// whose types the compiler checks, see property_model.h.
#pragma once

#include <any>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace bobbin::propmodel {

// Both are numbered from 0 in order of creation.
enum class VariableId : std::uint32_t {};
enum class ConstraintId : std::uint32_t {};

// Priority{0} is required, Priority{1} is the strongest preference, and larger numbers are weaker.
enum class Priority : std::uint32_t {};
inline constexpr Priority kRequired{0};

// The values of a method's inputs, in the order that the method lists them.
class Inputs {
 public:
  explicit Inputs(std::span<const std::any* const> values) : values_(values) {}

  std::size_t size() const { return values_.size(); }
  // Throws std::out_of_range or std::bad_any_cast.
  template <class T>
  const T& get(std::size_t index) const {
    if (index >= size()) throw std::out_of_range("the method has no such input");
    return std::any_cast<const T&>(*values_[index]);
  }

 private:
  std::span<const std::any* const> values_;
};

// One way to satisfy a constraint. `compute` returns a value of the output's type.
struct Method {
  VariableId output{};
  std::vector<VariableId> inputs;
  std::function<std::any(const Inputs&)> compute;
};

// It has at least one method, no two with the same output, and none that reads its own output.
// Each method counts as reading all the other variables that the constraint mentions.
struct Constraint {
  std::string name;  // for errors; if empty, '#' and the constraint's number
  Priority priority = kRequired;
  std::vector<Method> methods;
};

// An operation failed and left the model as it was.
class Error : public std::runtime_error {
 public:
  Error(const std::string& message, std::vector<std::string> constraints);
  // The names of the constraints at fault.
  const std::vector<std::string>& constraints() const { return *constraints_; }

 private:
  std::shared_ptr<const std::vector<std::string>> constraints_;
};

// Each of constraints() would feed the next, and the last would feed the first.
class CycleError : public Error {
 public:
  using Error::Error;
};

// The first of constraints() is required, and the others, also required, hold all it could write.
class ConflictError : public Error {
 public:
  using Error::Error;
};

// A method threw or returned the wrong type. rethrow_nested() throws the original exception.
class MethodError : public Error, public std::nested_exception {
 public:
  using Error::Error;
};

// Every variable has a stay: a wish to keep its value that is weaker than any constraint. Stays
// are strictly ordered, and the enforced constraints and stays are always a
// locally-predicate-better solution.
//
// Each operation takes O(V + E) time and runs each method at most once. One that throws changes
// nothing. A malformed constraint, an unknown id, a value of the wrong type or a change made from
// inside a method is a std::logic_error.
class ConstraintGraph {
 public:
  ConstraintGraph();
  ~ConstraintGraph();
  ConstraintGraph(const ConstraintGraph& other);
  ConstraintGraph& operator=(const ConstraintGraph& other);
  // A moved-from graph may only be assigned to or destroyed.
  ConstraintGraph(ConstraintGraph&& other) noexcept;
  ConstraintGraph& operator=(ConstraintGraph&& other) noexcept;

  // The variable keeps the type of `initial`. Its stay is the weakest so far.
  VariableId add_variable(std::any initial);

  // Throws CycleError, ConflictError or MethodError.
  ConstraintId add_constraint(Constraint constraint);
  // Does nothing if it is already removed. A weaker constraint may take its place, so this throws
  // CycleError or MethodError.
  void remove_constraint(ConstraintId constraint);
  // Adds a removed constraint again, and does nothing to one that is present.
  void restore_constraint(ConstraintId constraint);

  // Makes the variable's stay the strongest and says whether it is now enforced. No value changes.
  // Throws CycleError.
  bool raise_stay(VariableId variable);
  // Raises the stay, stores the value and updates what depends on it. Returns false and keeps the
  // old value if constraints leave the variable no freedom. Throws CycleError or MethodError.
  bool set(VariableId variable, std::any value);

  // The reference lasts until the graph next changes.
  const std::any& value(VariableId variable) const;
  template <class T>
  const T& get(VariableId variable) const {
    return std::any_cast<const T&>(value(variable));
  }

  bool is_enforced(ConstraintId constraint) const;
  // The constraint that computes the variable, or nothing if its stay holds it.
  std::optional<ConstraintId> defined_by(VariableId variable) const;

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace bobbin::propmodel
