// Values for a system's variables, which a property model keeps true to its definitions.
#pragma once

#include "apps/explore/system.h"
#include "term/model.h"

namespace bobbin::explore {

// Where a value cannot be computed, the constructor and set() throw what the evaluator threw.
class Network {
 public:
  // Takes the inputs from `model` and computes the rest. `edited` is latest first. The context and
  // the system must outlive the network and its copies.
  Network(Context& context, const RuleSystem& system, Model model, Terms edited = {});

  // Makes the variable the one edited last, which may turn two-way definitions around.
  void touch(Term variable);
  // Changes an input and all that follows from it.
  void set(Term input, Value value);

  const RuleSystem& system() const { return *system_; }
  const Model& model() const { return model_; }
  const Value& value(Term variable) const { return model_.variables.at(variable); }
  const Terms& edited() const { return edited_; }

  // The rule that now computes the variable, or null for an input.
  const UpdateRule* rule(Term variable) const;
  // Whether it is one of the system's variables, and no rule now computes it.
  bool is_input(Term variable) const;
  // The variables of the roots and all they are computed from, each after its rule's inputs.
  Terms upstream(TermSpan roots) const;
  // The inputs and all that is computed from them.
  TermSet downstream(TermSet inputs) const;

 private:
  void read_values();

  const RuleSystem* system_;
  Model model_;
  Terms edited_;
  VariableIds ids_;
  propmodel::ConstraintGraph graph_;
};

}  // namespace bobbin::explore
