// Runs checks on an environment, and answers questions about the last one.
#pragma once

#include <atomic>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "engine/check.h"
#include "smtlib/environment.h"
#include "term/context.h"

namespace bobbin {

// A well-formed question that has no answer now, such as for a model after `unsat`.
class Unavailable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// "sat", "unsat" or "unknown".
std::string_view answer_of(const Outcome& outcome);

class Checker {
 public:
  Checker(Context& context, Environment& environment)
      : context_(context), environment_(environment), engine_(std::in_place, context) {}

  const Outcome& check(std::vector<Assertion> assumptions = {});

  // Replaces the last check's outcome, if the user was told `unknown` before it ended.
  void overrule(std::string reason) { outcome_ = Unknown{std::move(reason)}; }

  // Drops the last outcome, and all that earlier checks have learnt.
  void forget();

  // Each throws Unavailable unless the last check gave the answer it needs and still stands.
  const Model& model() const;
  Value value_of(Term term);
  std::vector<std::string> unsat_core();         // the names of assertions
  std::vector<std::string> unsat_assumptions();  // as they were written
  const std::string& reason_unknown() const;
  // What stopped the search for a shorter or better witness, or empty.
  const std::string& why_not_best() const { return why_not_best_; }

  // Stops the work in progress, or else the next. Safe from a signal handler or another thread.
  void interrupt();
  bool interrupt_pending() const { return interrupted_; }
  // Says that an interrupt has been heeded.
  void end_work();
  // Makes an interrupt stop all later work too.
  void keep_interrupts() { keeps_interrupts_ = true; }

 private:
  template <class Wanted>
  const Wanted& last(std::string_view thing) const;
  Outcome decide(TermSpan formulas);
  // The assertions and assumptions, of those that have a name to report, that are enough.
  const Terms& core();

  Context& context_;
  Environment& environment_;
  std::optional<Engine> engine_;  // never empty
  std::optional<Outcome> outcome_;
  std::uint64_t revision_ = 0;  // of the environment that was checked
  Steps steps_ = 0;             // that the check took
  std::vector<Assertion> assumptions_;
  std::string why_not_best_;
  std::optional<Terms> core_;  // sorted
  std::atomic<bool> interrupted_ = false;
  bool keeps_interrupts_ = false;
};

}  // namespace bobbin
