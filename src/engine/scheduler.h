// Lets procedures take turns on one problem until one of them decides it. Turns are counted in
// steps, so the order of events is the same in every run.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "engine/outcome.h"
#include "theory/procedure.h"

namespace bobbin {

// How likely a procedure is to decide a goal, which sets the length of its turns.
enum class Fit : std::uint8_t {
  No,
  Unlikely,     // it sits out the first round too
  RefutesOnly,  // by a quick test
  Partial,      // it decides some such goals
  Complete,     // given time, it decides most such goals
};

class Scheduler {
 public:
  struct Entrant {
    std::string_view name;
    std::function<Fit()> fit;
    std::function<std::shared_ptr<Procedure>()> make;  // at its first turn; may give null
    Steps least_turn = 0;
  };
  // Whether a candidate is a model. It may complete the candidate.
  using Judge = std::function<bool(Model&)>;

  Scheduler(Context& context, std::vector<Entrant> entrants, Judge judge);

  // Gives the next procedure a turn, longer than its last. Returns nothing if the problem is still
  // open. After TurnOver it resumes with the procedure that was cut short.
  std::optional<Outcome> turn();
  // The turns that are left of this round.
  std::optional<Outcome> round();

  // Whose turn comes next, or nothing if all have given up.
  std::string_view next() const { return runners_.empty() ? "" : runners_[next_].entrant.name; }
  int rounds() const { return rounds_; }
  // The last candidate that the judge turned down, or null.
  const Model* rejected() const { return rejected_ ? &*rejected_ : nullptr; }
  // The greatest of the procedures'.
  std::size_t exhausted_length() const { return exhausted_length_; }
  std::string_view decided_by() const { return decider_; }

 private:
  struct Runner {
    Entrant entrant;
    std::optional<Fit> fit;
    std::shared_ptr<Procedure> procedure;
  };

  Steps turn_length(Fit fit) const;
  bool is_out_of_patience() const;
  std::optional<Outcome> run(Runner& runner);

  Context& context_;
  Judge judge_;
  std::vector<Runner> runners_;  // those still in the running
  std::size_t next_ = 0;
  int rounds_ = 0;
  std::size_t exhausted_length_ = 0;
  std::string_view decider_;
  std::string reasons_;
  std::optional<Model> rejected_;
  // With its finder. It waits, since a user would rather have one that can be read.
  std::optional<std::pair<std::string_view, Sat>> long_witness_;
};

Outcome outcome_of(Result result);

// Hears of each fault inside a procedure, after which the others go on. By default it writes a line
// on standard error.
extern void (*report_fault)(std::string_view procedure, std::string_view what);

}  // namespace bobbin
