// An asserted equation with a variable on one side is offered to a property model as a required
// constraint, in the script's order. If it would define a variable twice or close a cycle, the
// model refuses it and it stays a condition. Of
//
//   y = replace_all(x, "a", "b")    z = reverse(y)    z = x    x = "ab"
//
// the first runs one way, the second both ways, and the last two are conditions: an equation with a
// constant would leave nothing to explore.
#include "apps/explore/system.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "smtlib/expression_reader.h"
#include "term/printer.h"

namespace bobbin::explore {
namespace {

bool has_quantifier(Term root) {
  return any_subterm({&root, 1}, [](Term term) { return term.is(Kind::Exists); });
}

// Solves side = other for the variable that `side` is, under any number of reversals.
std::optional<UpdateRule> isolate(TermStore& terms, Term side, Term other) {
  for (; side.is(Kind::Reverse); side = side[0]) {
    other = other.is(Kind::Reverse) ? other[0] : terms.make(Kind::Reverse, {other});
  }
  if (!side.is(Kind::Variable) || other.is_ground() || has_quantifier(other)) return std::nullopt;
  Terms inputs = variables_of(Terms{other});
  if (std::ranges::find(inputs, side) != inputs.end()) return std::nullopt;
  return UpdateRule{side, other, std::move(inputs)};
}

std::vector<UpdateRule> rules_of(TermStore& terms, Term formula) {
  std::vector<UpdateRule> rules;
  if (!formula.is(Kind::Equal) || formula[0].sort() == Sort::Regex) return rules;
  for (const std::size_t side : {0U, 1U}) {
    if (std::optional<UpdateRule> rule = isolate(terms, formula[side], formula[1 - side])) {
      rules.push_back(std::move(*rule));
    }
  }
  return rules;
}

std::string on_one_line(const std::string& text) {
  return ExpressionReader(Source(text)).next().compact();
}

class Sorter {
 public:
  Sorter(Context& context, const Script& script) : context_(context) {
    for (const Term symbol : script.symbols) {
      if (symbol.is(Kind::Variable)) add_variable(symbol);
    }
    for (const auto& [name, body] : script.definitions) add_name(name, body);
    for (std::size_t i = 0; i < script.assertions.size(); ++i) {
      add_assertion(script.assertions[i], script.texts[i]);
    }
  }

  RuleSystem finish() && {
    const auto rule_for = [&](Term variable) {
      return rule_of(variable, graph_, ids_, system_.definitions);
    };
    std::vector<SolvedEquation> sorted;
    for (const Term variable : upstream_of(system_.variables, rule_for)) {
      if (const auto definer = graph_.defined_by(ids_.at(variable))) {
        sorted.push_back(std::move(system_.definitions[static_cast<std::size_t>(*definer)]));
      }
    }
    system_.definitions = std::move(sorted);
    return std::move(system_);
  }

 private:
  void add_variable(Term variable) {
    system_.variables.push_back(variable);
    ids_.emplace(variable, graph_.add_variable(0));
  }

  // The reader has expanded (define-fun name () ...), and this folds it back into a variable. A
  // formula's name is left expanded, since there may be definitions inside it.
  void add_name(const std::string& name, Term body) {
    const bool is_data = body.sort() == Sort::String || body.sort() == Sort::Int;
    if (!is_data || body.is_ground() || has_quantifier(body)) return;
    const Term variable = context_.terms.variable(body.sort(), name);
    add_variable(variable);
    define(context_.terms.equal(variable, substitute(context_.terms, body, names_)));
    if (!body.is(Kind::Variable)) names_[body] = variable;
  }

  void add_assertion(Term assertion, const std::string& text) {
    const Term whole = substitute(context_.terms, assertion, names_);
    visit_subterms(Terms{whole}, [&](Term part) {
      if (part.is(Kind::And)) return true;
      if (seen_.insert(part).second && !define(part)) {
        system_.conditions.push_back({part, part == whole ? on_one_line(text) : to_string(part)});
      }
      return false;
    });
  }

  bool define(Term formula) {
    context_.budget.poll();
    SolvedEquation definition{formula, rules_of(context_.terms, formula)};
    if (definition.rules.empty()) return false;
    // Only the graph's shape matters here.
    const auto no_work = [](const UpdateRule& /*rule*/) {
      return [](const propmodel::Inputs& /*inputs*/) { return 0; };
    };
    try {
      graph_.add_constraint(constraint_of(definition, ids_, no_work));
    } catch (const propmodel::Error&) {
      return false;
    }
    system_.definitions.push_back(std::move(definition));
    return true;
  }

  Context& context_;
  RuleSystem system_;
  propmodel::ConstraintGraph graph_;
  VariableIds ids_;
  TermMap<Term> names_;
  TermSet seen_;
};

}  // namespace

RuleSystem system_of(Context& context, const Script& script) {
  return Sorter(context, script).finish();
}

propmodel::Constraint constraint_of(const SolvedEquation& definition, const VariableIds& ids,
                                    const std::function<Compute(const UpdateRule&)>& compute_for) {
  propmodel::Constraint constraint{.name = definition.rules.front().output.name()};
  for (const UpdateRule& rule : definition.rules) {
    propmodel::Method& method = constraint.methods.emplace_back();
    method.output = ids.at(rule.output);
    for (const Term input : rule.inputs) method.inputs.push_back(ids.at(input));
    method.compute = compute_for(rule);
  }
  return constraint;
}

const UpdateRule* rule_of(Term variable, const propmodel::ConstraintGraph& graph,
                          const VariableIds& ids, const std::vector<SolvedEquation>& definitions) {
  const auto id = ids.find(variable);
  if (id == ids.end()) return nullptr;  // bound by a quantifier
  const auto definer = graph.defined_by(id->second);
  if (!definer) return nullptr;
  const SolvedEquation& definition = definitions[static_cast<std::size_t>(*definer)];
  return &*std::ranges::find(definition.rules, variable, &UpdateRule::output);
}

Terms upstream_of(TermSpan roots, const std::function<const UpdateRule*(Term)>& rule_for) {
  Terms order;
  TermSet seen;
  std::vector<std::pair<Term, bool>> stack;  // true once the variable's inputs are above it
  for (const Term root : variables_of(roots)) {
    stack.emplace_back(root, false);
    while (!stack.empty()) {
      const auto [variable, expanded] = stack.back();
      stack.pop_back();
      if (expanded) order.push_back(variable);
      if (!seen.insert(variable).second) continue;
      stack.emplace_back(variable, true);
      const UpdateRule* rule = rule_for(variable);
      for (std::size_t i = rule != nullptr ? rule->inputs.size() : 0; i-- > 0;) {
        stack.emplace_back(rule->inputs[i], false);
      }
    }
  }
  return order;
}

}  // namespace bobbin::explore
