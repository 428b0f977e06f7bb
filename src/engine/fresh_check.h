// Decides assertions from nothing: preprocesses them all, and solves the independent goals.
#pragma once

#include <list>
#include <set>

#include "engine/preprocess.h"
#include "engine/scheduler.h"

namespace bobbin {

class FreshCheck {
 public:
  FreshCheck(Context& context, TermSpan assertions);

  // Works for one round on one goal, so that a hard one cannot hide an unsatisfiable one. Returns
  // nothing while the answer is open. A Sat model has passed the evaluator on the assertions, and a
  // core names some of them.
  std::optional<Outcome> advance();
  // Advances until there is an answer.
  Outcome finish();
  // The procedures that had a part in the answer.
  std::string deciders() const;
  // The variables and string operators of the smallest goal that is still open, or nothing. It may
  // add a length within which there is no witness.
  std::string open_goal(bool bounds_length) const;

 private:
  std::optional<Outcome> start();
  std::optional<Outcome> start_again(Congruence congruence);
  std::optional<Outcome> compose();
  std::optional<Outcome> refuted(Terms conflict);
  std::optional<Outcome> confirmed();
  void schedule_unprocessed(Scheduler::Entrant entrant);
  bool schedule_functions();
  std::optional<Outcome> try_unprocessed();

  Context& context_;
  Terms assertions_;
  Congruence congruence_ = Congruence::IfFew;
  std::optional<Preprocessed> problem_;
  struct OpenGoal {
    const Terms& formulas;
    Scheduler scheduler;
    std::optional<Terms> conflict;  // kept, since a turn may end while it is traced
  };
  std::list<OpenGoal> open_;              // the next one first
  std::optional<Scheduler> unprocessed_;  // works on the assertions as written, beside the goals
  Model model_;
  std::optional<Unknown> unknown_;
  std::set<std::string_view> deciders_;
};

}  // namespace bobbin
