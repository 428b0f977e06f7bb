#include "apps/explore/network.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "evaluate/evaluator.h"

namespace bobbin::explore {
namespace {

// `scratch` has the uninterpreted functions, and no variables between calls.
Compute compute_by(const UpdateRule& rule, Context& context,
                   const std::shared_ptr<Model>& scratch) {
  return [&rule, &context, scratch](const propmodel::Inputs& values) {
    for (std::size_t i = 0; i < rule.inputs.size(); ++i) {
      scratch->variables[rule.inputs[i]] = values.get<Value>(i);
    }
    Value result = evaluate(context, *scratch, rule.body);
    scratch->variables.clear();
    return result;
  };
}

template <class Work>
void unwrap_failures(const Work& work) {
  try {
    work();
  } catch (const propmodel::MethodError& error) {
    error.rethrow_nested();
  }
}

}  // namespace

Network::Network(Context& context, const RuleSystem& system, Model model, Terms edited)
    : system_(&system), model_(std::move(model)), edited_(std::move(edited)) {
  // A variable added earlier has the stronger stay.
  for (const TermSpan variables : {TermSpan(edited_), TermSpan(system.variables)}) {
    for (const Term variable : variables) {
      if (ids_.contains(variable)) continue;
      ids_.emplace(variable, graph_.add_variable(evaluate(context, model_, variable)));
    }
  }
  const auto scratch = std::make_shared<Model>(Model{.functions = model_.functions});
  const auto compute_for = [&](const UpdateRule& rule) {
    return compute_by(rule, context, scratch);
  };
  for (const SolvedEquation& definition : system.definitions) {
    unwrap_failures([&] { graph_.add_constraint(constraint_of(definition, ids_, compute_for)); });
  }
  read_values();
}

void Network::touch(Term variable) {
  graph_.raise_stay(ids_.at(variable));
  std::erase(edited_, variable);
  edited_.insert(edited_.begin(), variable);
}

void Network::set(Term input, Value value) {
  touch(input);
  unwrap_failures([&] { graph_.set(ids_.at(input), std::move(value)); });
  read_values();
}

const UpdateRule* Network::rule(Term variable) const {
  return rule_of(variable, graph_, ids_, system_->definitions);
}

bool Network::is_input(Term variable) const {
  return ids_.contains(variable) && rule(variable) == nullptr;
}

Terms Network::upstream(TermSpan roots) const {
  return upstream_of(roots, [this](Term variable) { return rule(variable); });
}

TermSet Network::downstream(TermSet inputs) const {
  TermSet reached = std::move(inputs);
  const auto is_reached = [&](Term variable) { return reached.contains(variable); };
  for (const Term variable : upstream(system_->variables)) {
    const UpdateRule* source = rule(variable);
    if (source != nullptr && std::ranges::any_of(source->inputs, is_reached)) {
      reached.insert(variable);
    }
  }
  return reached;
}

void Network::read_values() {
  for (const Term variable : system_->variables) {
    model_.variables[variable] = graph_.get<Value>(ids_.at(variable));
  }
}

}  // namespace bobbin::explore
