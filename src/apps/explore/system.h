// A script's assertions, sorted into the definitions that the explorer keeps true and the
// conditions that it only watches.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "bobbin/constraint_graph.h"
#include "smtlib/script.h"
#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::explore {

// output := body
struct UpdateRule {
  Term output;
  Term body;
  Terms inputs;  // the body's variables
};

// An equation and the one or two ways to satisfy it.
struct SolvedEquation {
  Term formula;
  std::vector<UpdateRule> rules;
};

struct Condition {
  Term formula;
  std::string text;
};

// The definitions hold together, and never form a cycle, whichever way their rules run.
struct RuleSystem {
  Terms variables;                          // those declared, then the names given by define-fun
  std::vector<SolvedEquation> definitions;  // each after those it reads, if nothing has been edited
  std::vector<Condition> conditions;
};

RuleSystem system_of(Context& context, const Script& script);

using VariableIds = TermMap<propmodel::VariableId>;
using Compute = decltype(propmodel::Method::compute);

// The definition as a required constraint with a method for each rule.
propmodel::Constraint constraint_of(const SolvedEquation& definition, const VariableIds& ids,
                                    const std::function<Compute(const UpdateRule&)>& compute_for);

// The rule that computes the variable in a graph whose constraints are `definitions`, or null.
const UpdateRule* rule_of(Term variable, const propmodel::ConstraintGraph& graph,
                          const VariableIds& ids, const std::vector<SolvedEquation>& definitions);

// The variables of the roots and all they are computed from, each after its rule's inputs.
Terms upstream_of(TermSpan roots, const std::function<const UpdateRule*(Term)>& rule_for);

}  // namespace bobbin::explore
