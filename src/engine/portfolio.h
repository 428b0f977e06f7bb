// Lets the procedures that suit a goal take turns until one decides it.
#pragma once

#include <optional>
#include <vector>

#include "engine/procedures.h"

namespace bobbin {

class Portfolio {
 public:
  enum class Origin : std::uint8_t { User, BooleanSearch };

  Portfolio(Context& context, TermSpan goal, Origin origin);

  // Gives each procedure still in the running one turn, longer than its last. Returns nothing if
  // the goal is still open. A Sat model satisfies the goal. After TurnOver it resumes with the
  // procedure that was cut short.
  std::optional<Outcome> round();

  int rounds() const { return rounds_; }
  // The last candidate that the evaluator turned down, or null.
  const Model* rejected() const { return rejected_ ? &*rejected_ : nullptr; }

  // Once the goal is decided: which procedure did it, and whether that one refutes another goal
  // within so many steps.
  std::string_view decided_by() const { return decider_->name; }
  bool refutes(TermSpan goal, Steps steps) const;

 private:
  struct Runner {
    const ProcedureRow* row;
    std::unique_ptr<Procedure> procedure;  // made at its first turn
    bool ill_suited = false;
    bool finished = false;
  };

  std::optional<Outcome> take_turn(Runner& runner);

  Context& context_;
  Terms goal_;
  Origin origin_;
  std::vector<Runner> runners_;
  std::size_t next_ = 0;
  int rounds_ = 0;
  const ProcedureRow* decider_ = nullptr;
  std::string reasons_;
  std::optional<Model> rejected_;
};

}  // namespace bobbin
