// Every variable is defined by one constraint or by its stay, and the definitions form a DAG. A
// variable's strength is the rank of the weakest thing that could be given up to free it: its own
// definer, or whatever frees another variable that the definer could write instead. A constraint
// left out is blocked if it outranks the strength of a variable it could write, and a solution
// with nothing blocked is locally-predicate-better.
//
// To enforce a blocked constraint, walk from its weakest output up to the thing to give up, and
// turn each constraint on the way around. With a = b and b = c, editing c turns
//
//   stay -> a -> b -> c    into    a <- b <- c <- stay.
//
// Source: A. Khoroshilov, "Graph algorithms and automatic solvers" (HSE; in Russian), section 3.5.
// It differs from the published DeltaBlue in reversing the whole path before it looks for a cycle,
// and in updating strengths in topological order, once each.
#include "propmodel/planner.h"

#include <algorithm>
#include <tuple>

namespace bobbin::propmodel {

Index Planner::add_variable() {
  const auto variable = static_cast<Index>(variables_.size());
  const Rank stay = kFirstStay + variable;
  variables_.push_back({{stay, stay}, 0, {}});
  return variable;
}

Index Planner::declare(Rank priority, std::vector<Index> variables, Index outputs) {
  constraints_.push_back({priority, std::move(variables), outputs, {}});
  return static_cast<Index>(constraints_.size() - 1);
}

Planner::Plan Planner::add(Index constraint) {
  edit_constraint(constraint).present = true;
  subject_ = constraint;
  const Constraint& added = constraints_[constraint];
  for (Index i = 0; i < added.variables.size(); ++i) {
    variables_[added.variables[i]].edges.push_back({constraint, i < added.outputs});
  }
  const Claim claim = weakest_output(constraint, kNone);
  if (added.priority < strength(output_of(claim))) return enforce(claim, output_of(claim));
  if (added.priority == 0) {
    throw PlanFailure(PlanFailure::Reason::Conflict, conflict_of(constraint));
  }
  return {};
}

Planner::Plan Planner::remove(Index constraint) {
  const Index method = method_of(constraint);
  edit_constraint(constraint) = {};
  subject_ = constraint;
  if (method == kNone) return {};
  const Index freed = output_of({constraint, method});
  edit_variable(freed).definer = kNone;
  sort_downstream(freed);
  update_strengths();
  return enforce_strongest_blocked();
}

Planner::Plan Planner::raise_stay(Index variable) {
  const Rank stay = --strongest_stay_;
  edit_variable(variable).stay = stay;
  return stay < strength(variable) ? enforce({}, variable) : Plan();
}

Index Planner::output_of(Claim claim) const {
  return constraints_[claim.constraint].variables[claim.method];
}

// The method is kNone if there is no other.
Planner::Claim Planner::weakest_output(Index constraint, Index except_method) const {
  Claim weakest{constraint, kNone};
  for (Claim claim{constraint, 0}; claim.method < constraints_[constraint].outputs;
       ++claim.method) {
    if (claim.method == except_method) continue;
    if (weakest.method == kNone || strength(output_of(claim)) > strength(output_of(weakest))) {
      weakest = claim;
    }
  }
  return weakest;
}

// The whole reversed path ends up downstream of `variable`, and so does any new cycle.
Planner::Plan Planner::enforce(Claim claim, Index variable) {
  reverse_path(claim, variable);
  sort_downstream(variable);
  update_strengths();
  return order_;
}

// The strengths still describe the old solution, which is acyclic, so the walk ends.
void Planner::reverse_path(Claim claim, Index variable) {
  const Rank weakest = strength(variable);
  while (true) {
    const Index displaced = std::exchange(edit_variable(variable).definer, claim.constraint);
    if (claim.constraint != kNone) edit_constraint(claim.constraint).method = claim.method;
    if (displaced == kNone) return;
    if (constraints_[displaced].priority == weakest) {
      edit_constraint(displaced).method = kNone;
      return;
    }
    claim = weakest_output(displaced, method_of(displaced));
    variable = output_of(claim);
  }
}

// Fills order_ with the reverse postorder of a depth-first search.
void Planner::sort_downstream(Index root) {
  struct Frame {
    Index variable;
    Index next_edge;
  };
  const std::uint64_t open = ++clock_;
  const std::uint64_t closed = ++clock_;
  order_.clear();
  std::vector<Frame> stack{{root, 0}};
  variables_[root].visit = open;
  while (!stack.empty()) {
    const Index from = stack.back().variable;
    if (stack.back().next_edge == variables_[from].edges.size()) {
      variables_[from].visit = closed;
      order_.push_back(from);
      stack.pop_back();
      continue;
    }
    const Index reader = variables_[from].edges[stack.back().next_edge++].constraint;
    if (method_of(reader) == kNone || reader == definer_of(from)) continue;
    const Index to = output_of({reader, method_of(reader)});
    if (variables_[to].visit == open) {
      std::vector<Index> cycle;
      for (auto frame = std::ranges::find(stack, to, &Frame::variable); frame != stack.end();
           ++frame) {
        cycle.push_back(definer_of(frame->variable));
      }
      throw PlanFailure(PlanFailure::Reason::Cycle, std::move(cycle));
    }
    if (variables_[to].visit != closed) {
      variables_[to].visit = open;
      stack.push_back({to, 0});
    }
  }
  std::ranges::reverse(order_);
}

void Planner::update_strengths() {
  for (const Index variable : order_) {
    Rank updated = variables_[variable].state.stay;
    if (const Index definer = definer_of(variable); definer != kNone) {
      updated = constraints_[definer].priority;
      const Claim other = weakest_output(definer, method_of(definer));
      if (other.method != kNone) updated = std::max(updated, strength(output_of(other)));
    }
    if (updated != strength(variable)) edit_variable(variable).strength = updated;
  }
}

// After a removal only the variables of order_ are weaker than before, so whatever is blocked
// could write one of them. Enforcing the strongest unblocks all the others (proposition 35).
Planner::Plan Planner::enforce_strongest_blocked() {
  // Rank, constraint, variable. Of equal constraints the oldest wins.
  std::tuple<Rank, Index, Index> best{std::numeric_limits<Rank>::max(), kNone, kNone};
  for (const Index variable : order_) {
    const auto consider = [&](Rank rank, Index constraint) {
      if (rank < strength(variable)) best = std::min(best, {rank, constraint, variable});
    };
    consider(variables_[variable].state.stay, kNone);
    for (const auto [constraint, writable] : variables_[variable].edges) {
      if (writable && is_present(constraint) && method_of(constraint) == kNone) {
        consider(constraints_[constraint].priority, constraint);
      }
    }
  }
  const auto [rank, constraint, variable] = best;
  if (variable == kNone) return {};
  if (constraint == kNone) return enforce({}, variable);
  const Claim claim = weakest_output(constraint, kNone);
  return enforce(claim, output_of(claim));
}

// The constraint and all that hold a variable it could get. Together they have one variable too
// few to write, and without any one of them they have enough.
std::vector<Index> Planner::conflict_of(Index constraint) {
  const std::uint64_t seen = ++clock_;
  std::vector<Index> conflict{constraint};
  for (std::size_t i = 0; i < conflict.size(); ++i) {
    const Constraint& member = constraints_[conflict[i]];
    for (const Index variable : std::span(member.variables).first(member.outputs)) {
      if (std::exchange(variables_[variable].visit, seen) != seen) {
        conflict.push_back(definer_of(variable));
      }
    }
  }
  return conflict;
}

Planner::VariableState& Planner::edit_variable(Index variable) {
  variable_journal_.emplace_back(variable, variables_[variable].state);
  return variables_[variable].state;
}

Planner::ConstraintState& Planner::edit_constraint(Index constraint) {
  constraint_journal_.emplace_back(constraint, constraints_[constraint].state);
  return constraints_[constraint].state;
}

void Planner::unlink(Index constraint) noexcept {
  for (const Index variable : constraints_[constraint].variables) {
    std::erase_if(variables_[variable].edges,
                  [&](Edge edge) { return edge.constraint == constraint; });
  }
}

void Planner::commit() noexcept {
  if (subject_ != kNone && !is_present(subject_)) unlink(subject_);
  subject_ = kNone;
  variable_journal_.clear();
  constraint_journal_.clear();
}

void Planner::roll_back() noexcept {
  for (; !variable_journal_.empty(); variable_journal_.pop_back()) {
    variables_[variable_journal_.back().first].state = variable_journal_.back().second;
  }
  for (; !constraint_journal_.empty(); constraint_journal_.pop_back()) {
    constraints_[constraint_journal_.back().first].state = constraint_journal_.back().second;
  }
  commit();
}

}  // namespace bobbin::propmodel
