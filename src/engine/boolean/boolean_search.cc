// The skeleton proposes a few literals that make the goal true, and the procedures for conjunctions
// decide them. A refutation comes back as a small clause; a witness that the goal rejects tightens
// an axiom. A conjunction that takes long is put off until the others have had their turn.

#include "engine/boolean/boolean_search.h"

#include <algorithm>

#include "base/limits.h"
#include "engine/boolean/equalities.h"
#include "engine/boolean/skeleton.h"
#include "engine/boolean/theory.h"
#include "evaluate/evaluator.h"
#include "theory/atoms.h"
#include "theory/axioms.h"

namespace bobbin {
namespace {

// About what the next assignment costs.
constexpr Steps kStepsPerComponent = 200;

class BooleanSearch : public IncrementalProcedure {
 public:
  BooleanSearch(Context& context, TermSpan goal, Patterns patterns)
      : context_(context),
        goal_(goal.begin(), goal.end()),
        asserted_(goal.size()),
        reduction_(context, patterns),
        skeleton_(context, reduction_),
        theory_(context) {}

  void assume(TermSpan formulas, const Model& /*earlier*/) override {
    goal_.resize(asserted_);
    goal_.insert(goal_.end(), formulas.begin(), formulas.end());
    reduced_.resize(std::min(reduced_.size(), asserted_));
    assumptions_.clear();
    assignment_.reset();
    hints_.clear();
    put_off_ = given_up_ = {};
    patience_ = static_cast<int>(limit<"boolean.rounds">(context_));
    refinements_ = 0;
    gap_.clear();
  }

  Result run() override {
    while (reduced_.size() < goal_.size()) {
      const Term reduced = reduced_.emplace_back(reduction_.reduce(goal_[reduced_.size()]));
      if (reduced_.size() > asserted_) {
        assumptions_.push_back(skeleton_.selector(reduced));
      } else {
        skeleton_.add(reduced);
        given_.insert(reduced);
      }
    }
    while (assignment_ || propose()) {
      std::optional<Model> witness = examine(*assignment_);
      assignment_.reset();
      if (witness) return Candidate{std::move(*witness)};
    }
    if (!given_up_) return conflict_from_core(goal_, assumptions_, skeleton_.core());
    return Declined{gap_};
  }

 private:
  bool propose() {
    context_.statistics.add("boolean.assignments");
    for (;;) {
      Terms assumptions = assumptions_;
      if (given_up_) assumptions.push_back(given_up_);
      assumptions.insert(assumptions.end(), hints_.begin(), hints_.end());
      if (put_off_) assumptions.push_back(put_off_);
      if (skeleton_.check(assumptions)) break;
      if (hints_.empty() && !put_off_) return false;
      if (!hints_.empty()) {
        hints_.pop_back();
      } else {
        put_off_ = {};
        ++patience_;
      }
    }
    assignment_ = skeleton_.assignment(reduced_);
    return true;
  }

  // Returns a witness, or else makes sure that the skeleton proposes something else.
  std::optional<Model> examine(const Skeleton::Assignment& assignment) {
    const std::vector<Terms> conflicts = equality_conflicts(context_, assignment.literals);
    for (const Terms& conflict : conflicts) learn(conflict);
    if (!conflicts.empty()) return std::nullopt;
    const std::vector<Theory::Component> components = theory_.components(assignment.literals);
    for (int rounds = 1; rounds <= patience_; ++rounds) {
      if (learn_conflicts(components, rounds)) return std::nullopt;
    }
    Model model;
    const Theory::Component* undecided = nullptr;
    for (const Theory::Component& component : components) {
      if (!read_model(component, model)) undecided = &component;
    }
    if (satisfies(context_, model, goal_)) return model;
    if (undecided == nullptr) {
      if (!refine(assignment.stand_ins, model)) give_up(assignment.literals, gap_in(assignment));
      return std::nullopt;
    }
    const Theory::Attempt& attempt = theory_.attempt(undecided->literals, 0);
    if (!attempt.outcome) {
      if (!put_off_) put_off_ = context_.terms.variable(Sort::Bool, "put-off");
      skeleton_.exclude(undecided->literals, put_off_);
    } else if (!attempt.rejected() || !refine(undecided->variables, model)) {
      give_up(undecided->literals, std::get<Unknown>(*attempt.outcome).reason);
    }
    return std::nullopt;
  }

  void learn(TermSpan conflict) {
    skeleton_.exclude(conflict);
    context_.statistics.add("boolean.conflicts");
  }

  // After the first conflict, it looks for more only about as long as starting anew would take.
  bool learn_conflicts(const std::vector<Theory::Component>& components, int rounds) {
    std::optional<Steps> end;
    const Steps start = context_.budget.steps();
    for (const Theory::Component& component : components) {
      if (end && context_.budget.steps() > *end) break;
      if (!component.has_strings) continue;
      const std::optional<Outcome>& outcome = theory_.attempt(component.literals, rounds).outcome;
      if (!outcome || !std::holds_alternative<Unsat>(*outcome)) continue;
      learn(theory_.conflict(component.literals, given_));
      if (!end)
        end = (2 * context_.budget.steps()) - start + (kStepsPerComponent * components.size());
    }
    return end.has_value();
  }

  // Takes a rejected candidate if there is nothing better, and then returns false.
  bool read_model(const Theory::Component& component, Model& model) {
    if (!component.has_strings) {
      for (const Term variable : component.variables) {
        model.variables[variable] = skeleton_.value(variable);
      }
      return true;
    }
    const Theory::Attempt& attempt = theory_.attempt(component.literals, 0);
    const Sat* sat = attempt.outcome ? std::get_if<Sat>(&*attempt.outcome) : nullptr;
    if (const Model* found = sat != nullptr ? &sat->model : attempt.rejected()) {
      model.variables.insert(found->variables.begin(), found->variables.end());
    }
    return sat != nullptr;
  }

  bool refine(const Terms& variables, const Model& candidate) {
    if (++refinements_ > limit<"boolean.refinements">(context_)) return false;
    hints_.clear();
    for (const Term variable : variables) {
      if (reduction_.find(variable) == nullptr) continue;
      if (const Term hint = reduction_.refine(variable, candidate)) hints_.push_back(hint);
    }
    context_.statistics.add("boolean.refinements", std::ssize(hints_));
    return !hints_.empty();
  }

  std::string gap_in(const Skeleton::Assignment& assignment) const {
    for (const Term variable : assignment.stand_ins) {
      const Term term = reduction_.find(variable)->term;
      if (!has_exact_axiom(term))
        return std::string(name_of(term.kind())) + " is only approximated";
    }
    return "a constraint is only approximated";
  }

  void give_up(const Terms& literals, std::string reason) {
    if (!given_up_) given_up_ = context_.terms.variable(Sort::Bool, "given-up");
    skeleton_.exclude(literals, given_up_);
    gap_ = std::move(reason);
  }

  Context& context_;
  Terms goal_;
  std::size_t asserted_;  // the rest of the goal is assumed
  Reduction reduction_;
  Skeleton skeleton_;
  Theory theory_;
  Terms reduced_;
  Terms assumptions_;  // the selectors of what is assumed
  TermSet given_;
  std::optional<Skeleton::Assignment> assignment_;
  Terms hints_;    // assumed while they can be, to follow up the last candidate
  Term put_off_;   // guards the clauses that put conjunctions off
  Term given_up_;  // guards those that exclude conjunctions without a refutation
  int patience_ =
      static_cast<int>(limit<"boolean.rounds">(context_));  // the rounds that a conjunction gets
  std::size_t refinements_ = 0;
  std::string gap_;  // why some conjunction was excluded without a refutation
};

}  // namespace

std::unique_ptr<Procedure> make_boolean_search(Context& context, TermSpan goal) {
  if (is_conjunction(context, goal) && !needs_reduction(context, goal)) return nullptr;
  return make_incremental_boolean_search(context, goal);
}

std::unique_ptr<IncrementalProcedure> make_incremental_boolean_search(Context& context,
                                                                      TermSpan goal) {
  return std::make_unique<BooleanSearch>(context, goal, Patterns::AsPositions);
}

std::unique_ptr<Procedure> make_pattern_search(Context& context, TermSpan goal) {
  bool differs = false;
  visit_subterms(goal, [&](Term term) {
    differs =
        differs || (needs_axiom(context, term) &&
                    (term.is(Kind::Replace) || !needs_axiom(context, term, Patterns::AsEquations)));
    return !differs && !term.is_ground();
  });
  if (!differs) return nullptr;
  return std::make_unique<BooleanSearch>(context, goal, Patterns::AsEquations);
}

}  // namespace bobbin
