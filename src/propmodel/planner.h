// DeltaBlue's choice of which constraint computes which variable. It knows nothing of values.
#pragma once

#include <cstdint>
#include <exception>
#include <limits>
#include <span>
#include <utility>
#include <vector>

namespace bobbin::propmodel {

using Index = std::uint32_t;
inline constexpr Index kNone = std::numeric_limits<Index>::max();

// Priorities and stays on one scale. 0 is required, larger is weaker, and all stays come last.
using Rank = std::uint64_t;

struct PlanFailure : std::exception {
  enum class Reason : std::uint8_t { Cycle, Conflict };
  PlanFailure(Reason why, std::vector<Index> culprits)
      : reason(why), constraints(std::move(culprits)) {}

  Reason reason;
  std::vector<Index> constraints;
};

class Planner {
 public:
  // The variables that an operation may change, each after all that it is computed from. It lasts
  // until the next operation.
  using Plan = std::span<const Index>;

  Index add_variable();
  // A constraint that is not yet present. `variables` are distinct, and it has a method for each
  // of the first `outputs`.
  Index declare(Rank priority, std::vector<Index> variables, Index outputs);
  // Undoes the last declare(). That constraint is not present.
  void retract() { constraints_.pop_back(); }

  // Each is O(V + E), may throw PlanFailure, and must be followed by commit() or roll_back().
  Plan add(Index constraint);
  Plan remove(Index constraint);
  Plan raise_stay(Index variable);
  void commit() noexcept;
  void roll_back() noexcept;

  bool is_present(Index constraint) const { return constraints_[constraint].state.present; }
  // The selected method, or kNone if the constraint is not enforced.
  Index method_of(Index constraint) const { return constraints_[constraint].state.method; }
  // kNone stands for the variable's stay.
  Index definer_of(Index variable) const { return variables_[variable].state.definer; }

 private:
  static constexpr Rank kFirstStay = Rank{1} << 63U;

  struct Edge {
    Index constraint;
    bool writable;  // the variable is one of the constraint's potential outputs
  };
  struct VariableState {
    Rank stay;
    Rank strength;  // of the weakest constraint or stay that could be given up to free it
    Index definer = kNone;
  };
  struct Variable {
    VariableState state;
    std::uint64_t visit = 0;
    std::vector<Edge> edges;  // to the constraints that are present
  };
  struct ConstraintState {
    Index method = kNone;
    bool present = false;
  };
  struct Constraint {
    Rank priority;
    std::vector<Index> variables;
    Index outputs;
    ConstraintState state;
  };
  // A constraint and one of its methods, or {kNone, kNone} for a stay.
  struct Claim {
    Index constraint = kNone;
    Index method = kNone;
  };

  Rank strength(Index variable) const { return variables_[variable].state.strength; }
  Index output_of(Claim claim) const;
  Claim weakest_output(Index constraint, Index except_method) const;

  Plan enforce(Claim claim, Index variable);
  void reverse_path(Claim claim, Index variable);
  void sort_downstream(Index root);
  void update_strengths();
  Plan enforce_strongest_blocked();
  std::vector<Index> conflict_of(Index constraint);
  void unlink(Index constraint) noexcept;

  // All writes to a state go through these, so that roll_back() can undo them.
  VariableState& edit_variable(Index variable);
  ConstraintState& edit_constraint(Index constraint);

  std::vector<Variable> variables_;
  std::vector<Constraint> constraints_;
  Rank strongest_stay_ = kFirstStay;
  std::uint64_t clock_ = 0;  // the latest Variable::visit
  std::vector<Index> order_;

  Index subject_ = kNone;  // the constraint being added or removed
  std::vector<std::pair<Index, VariableState>> variable_journal_;
  std::vector<std::pair<Index, ConstraintState>> constraint_journal_;
};

}  // namespace bobbin::propmodel
