// Runs the planner's plans on values, and makes each operation all or nothing.
#include "bobbin/constraint_graph.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "propmodel/planner.h"

namespace bobbin::propmodel {
namespace {

// A cycle may have a million constraints; Error::constraints() has them all.
std::string listed(std::span<const std::string> names) {
  constexpr std::size_t kMostNames = 8;
  std::string text;
  for (const std::string& name : names.first(std::min(names.size(), kMostNames))) {
    text.append(text.empty() ? "'" : ", '").append(name).append("'");
  }
  if (names.size() > kMostNames) {
    text.append(" and ").append(std::to_string(names.size() - kMostNames)).append(" more");
  }
  return text;
}

std::string describe_current_exception() {
  try {
    throw;
  } catch (const std::exception& error) {
    return error.what();
  } catch (...) {
    return "an unknown exception";
  }
}

}  // namespace

class ConstraintGraph::State {
 public:
  Index index_of(VariableId variable) const {
    if (static_cast<Index>(variable) >= values_.size()) throw std::out_of_range("no such variable");
    return static_cast<Index>(variable);
  }

  Index index_of(ConstraintId constraint) const {
    if (static_cast<Index>(constraint) >= constraints_.size()) {
      throw std::out_of_range("no such constraint");
    }
    return static_cast<Index>(constraint);
  }

  const Planner& planner() const { return planner_; }
  const std::any& value(Index variable) const { return values_[variable]; }

  void require_idle() const {
    if (busy_) throw std::logic_error("a method may not change or copy its own graph");
  }

  Index add_variable(std::any initial) {
    require_idle();
    if (!initial.has_value()) throw std::invalid_argument("a variable needs an initial value");
    values_.push_back(std::move(initial));
    try {
      return planner_.add_variable();
    } catch (...) {
      values_.pop_back();
      throw;
    }
  }

  Index add_constraint(Constraint constraint) {
    require_idle();
    const std::size_t count = constraints_.size();
    if (constraint.name.empty()) constraint.name = "#" + std::to_string(count);
    const Index added =
        planner_.declare(static_cast<Rank>(constraint.priority), variables_of(constraint),
                         static_cast<Index>(constraint.methods.size()));
    try {
      constraints_.push_back(std::move(constraint));
      set_present(added, true);
    } catch (...) {
      constraints_.resize(count);
      planner_.retract();
      throw;
    }
    return added;
  }

  void set_present(Index constraint, bool present) {
    if (planner_.is_present(constraint) == present) return;
    transact([&] { run(present ? planner_.add(constraint) : planner_.remove(constraint)); });
  }

  // A stay only ever displaces a stay, so the same constraints are enforced and all still hold.
  void raise_stay(Index variable) {
    transact([&] { planner_.raise_stay(variable); });
  }

  void set(Index variable, std::any value) {
    if (value.type() != values_[variable].type()) {
      throw std::invalid_argument("the value is not of the variable's type");
    }
    transact([&] {
      const Planner::Plan plan = planner_.raise_stay(variable);
      if (planner_.definer_of(variable) != kNone) return;
      store(variable, std::move(value));
      run(plan);
    });
  }

 private:
  // The methods' outputs in order, then the variables that are only read.
  std::vector<Index> variables_of(const Constraint& constraint) const {
    const auto reject = [&](const char* fault) {
      throw std::invalid_argument("constraint '" + constraint.name + "' " + fault);
    };
    if (constraint.methods.empty()) reject("has no method");
    std::vector<Index> variables;
    std::vector<Index> inputs;
    for (const Method& method : constraint.methods) {
      if (!method.compute) reject("has a method without a function");
      variables.push_back(index_of(method.output));
      for (const VariableId input : method.inputs) {
        if (input == method.output) reject("has a method that reads its own output");
        inputs.push_back(index_of(input));
      }
    }
    std::vector<Index> outputs = variables;
    std::ranges::sort(outputs);
    if (std::ranges::adjacent_find(outputs) != outputs.end()) {
      reject("has two methods with one output");
    }
    std::ranges::sort(inputs);
    inputs.erase(std::ranges::unique(inputs).begin(), inputs.end());
    std::ranges::set_difference(inputs, outputs, std::back_inserter(variables));
    return variables;
  }

  template <class Operation>
  void transact(const Operation& operation) {
    require_idle();
    busy_ = true;
    try {
      operation();
    } catch (const PlanFailure& failure) {
      roll_back();
      report(failure);
    } catch (...) {
      roll_back();
      throw;
    }
    planner_.commit();
    overwritten_.clear();
    busy_ = false;
  }

  // A plan names a variable once, so the order of restoring is free.
  void roll_back() noexcept {
    for (auto& [variable, old_value] : overwritten_) values_[variable] = std::move(old_value);
    overwritten_.clear();
    planner_.roll_back();
    busy_ = false;
  }

  [[noreturn]] void report(const PlanFailure& failure) const {
    std::vector<std::string> names;
    names.reserve(failure.constraints.size());
    for (const Index culprit : failure.constraints) names.push_back(constraints_[culprit].name);
    if (failure.reason == PlanFailure::Reason::Cycle) {
      throw CycleError("a cycle runs through " + listed(names), names);
    }
    throw ConflictError("the required constraint '" + names.front() + "' conflicts with " +
                            listed(std::span(names).subspan(1)),
                        names);
  }

  void run(Planner::Plan plan) {
    for (const Index variable : plan) {
      const Index definer = planner_.definer_of(variable);
      if (definer != kNone) store(variable, compute(definer));
    }
  }

  std::any compute(Index index) {
    const Constraint& constraint = constraints_[index];
    const Method& method = constraint.methods[planner_.method_of(index)];
    arguments_.clear();
    for (const VariableId input : method.inputs) arguments_.push_back(&values_[index_of(input)]);
    try {
      std::any result = method.compute(Inputs(arguments_));
      if (result.type() != values_[index_of(method.output)].type()) {
        throw std::invalid_argument("the result is not of the output's type");
      }
      return result;
    } catch (...) {
      throw MethodError(
          "a method of '" + constraint.name + "' failed: " + describe_current_exception(),
          {constraint.name});
    }
  }

  void store(Index variable, std::any value) {
    overwritten_.emplace_back(variable, std::move(value)).second.swap(values_[variable]);
  }

  Planner planner_;
  std::vector<std::any> values_;
  std::vector<Constraint> constraints_;
  std::vector<std::pair<Index, std::any>> overwritten_;
  std::vector<const std::any*> arguments_;
  bool busy_ = false;
};

Error::Error(const std::string& message, std::vector<std::string> constraints)
    : std::runtime_error(message),
      constraints_(std::make_shared<std::vector<std::string>>(std::move(constraints))) {}

ConstraintGraph::ConstraintGraph() : state_(std::make_unique<State>()) {}
ConstraintGraph::~ConstraintGraph() = default;
ConstraintGraph::ConstraintGraph(ConstraintGraph&& other) noexcept = default;
ConstraintGraph& ConstraintGraph::operator=(ConstraintGraph&& other) noexcept = default;

ConstraintGraph::ConstraintGraph(const ConstraintGraph& other) {
  other.state_->require_idle();
  state_ = std::make_unique<State>(*other.state_);
}

ConstraintGraph& ConstraintGraph::operator=(const ConstraintGraph& other) {
  if (this != &other) *this = ConstraintGraph(other);
  return *this;
}

VariableId ConstraintGraph::add_variable(std::any initial) {
  return VariableId{state_->add_variable(std::move(initial))};
}

ConstraintId ConstraintGraph::add_constraint(Constraint constraint) {
  return ConstraintId{state_->add_constraint(std::move(constraint))};
}

void ConstraintGraph::remove_constraint(ConstraintId constraint) {
  state_->set_present(state_->index_of(constraint), false);
}

void ConstraintGraph::restore_constraint(ConstraintId constraint) {
  state_->set_present(state_->index_of(constraint), true);
}

bool ConstraintGraph::raise_stay(VariableId variable) {
  state_->raise_stay(state_->index_of(variable));
  return !defined_by(variable);
}

bool ConstraintGraph::set(VariableId variable, std::any value) {
  state_->set(state_->index_of(variable), std::move(value));
  return !defined_by(variable);
}

const std::any& ConstraintGraph::value(VariableId variable) const {
  return state_->value(state_->index_of(variable));
}

bool ConstraintGraph::is_enforced(ConstraintId constraint) const {
  return state_->planner().method_of(state_->index_of(constraint)) != kNone;
}

std::optional<ConstraintId> ConstraintGraph::defined_by(VariableId variable) const {
  const Index definer = state_->planner().definer_of(state_->index_of(variable));
  if (definer == kNone) return std::nullopt;
  return ConstraintId{definer};
}

}  // namespace bobbin::propmodel
