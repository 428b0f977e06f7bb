// What the checks of one dialogue leave for the next: the last model, what has been refuted, and
// procedures that have already worked on most of the assertions.
#pragma once

#include <array>
#include <map>

#include "engine/assertion_stack.h"
#include "engine/scheduler.h"

namespace bobbin {

class EngineMemory {
 public:
  explicit EngineMemory(Context& context);

  // Begins a check. Says whether it shares any assertion with the one before.
  bool begin(TermSpan assertions);
  // The answer, if the last model or an earlier refutation gives it.
  std::optional<Outcome> recall();
  // Of the procedures that remember. Its Sat model has passed the evaluator on the assertions.
  Scheduler schedule();
  // Notes what a turn cost. The procedures go in the order of their cost for each success.
  void charge(std::string_view procedure, Steps steps);
  // The assertions behind a conflict that one of those named.
  Unsat explain(std::string_view procedure, const Unsat& conflict) const;
  // Ends the check.
  void learn(const Outcome& outcome, std::string_view procedure);

  // Drops nearly everything, so that terms can be collected. Returns the terms that it still holds.
  Terms shrink();

 private:
  // The negation of assertions that were refuted. It holds while those below them stay.
  struct Lemma {
    std::size_t below;
    Term formula;
  };
  // How a procedure has fared on the checks that were expected to have one answer.
  struct Record {
    double successes = 0;  // these two fade, so one that has sat out gets another try
    double spent = 0;
    Steps usual_turn = 0;

    double cost_of_success() const { return (spent + 10'000) / (successes + 0.1); }
  };
  struct Member {
    std::string_view name;
    std::unique_ptr<IncrementalProcedure> (*make)(Context&, TermSpan);  // null for "recent"
    Fit fit;
    std::array<Record, 2> records;  // for sat and for unsat
    Steps spent_now = 0;            // in this check
    std::shared_ptr<IncrementalProcedure> procedure;
    std::size_t popped = 0;  // assertions, since it was made
  };

  Record& record_of(Member& member) const;
  Terms newest_formulas() const;
  std::shared_ptr<Procedure> resume(Member& member);

  Context& context_;
  Terms assertions_;
  std::size_t shared_ = 0;     // assertions that this check has from the last one
  std::size_t lasting_ = 0;    // assertions that every check of the dialogue has had
  std::size_t satisfied_ = 0;  // assertions that the model is known to satisfy
  std::size_t refuted_ = 0;    // assertions that are known to have no model, or 0
  Model model_;
  // By the operator of the newest assertion, how many more checks were refuted than satisfied.
  std::map<Kind, int> refutations_;
  bool expects_unsat_ = false;
  std::vector<Lemma> lemmas_;  // by `below`
  std::optional<AssertionStack> stack_;
  std::array<Member, 4> members_;
};

}  // namespace bobbin
