// What the explorer's commands do: the current values, the pins, and the way back.
#pragma once

#include <set>
#include <vector>

#include "apps/explore/search.h"

namespace bobbin::explore {

// An operation that throws, or whose outcome is not Sat, changes nothing. The model of a Sat
// outcome is left empty; the values are in network().
class Explorer {
 public:
  // The context and the system must outlive the session.
  Explorer(Context& context, const RuleSystem& system, Model start);

  // Keeps the definitions and the other pinned values. Conditions may fail afterwards.
  Outcome set(Term variable, const Value& value);
  // Finds a witness with the pinned values.
  Outcome solve();
  // The same, but unlike the current values and all that next() has left since the last set() or
  // solve().
  Outcome next();
  void set_pinned(Term variable, bool pinned);
  // Takes back the last operation, and says whether there was one.
  bool undo();

  const Network& network() const { return state_.network; }
  const std::set<Term>& pins() const { return state_.pins; }

 private:
  struct State {
    Network network;
    std::set<Term> pins;
    Terms novelties;  // for each witness left behind, a formula that rules it out
  };

  Term unchanged(Term variable) const;
  Term any_changed(TermSpan variables) const;
  TermSet inputs_to_move(const Network& network, Term variable) const;
  Terms wishes_for_edit(const Network& network, const TermSet& movable) const;
  Request witness_request() const;
  Outcome adopt(const Network& network, const Request& request, Terms novelties);
  void advance(State state);

  Context& context_;
  State state_;
  std::vector<State> history_;
};

}  // namespace bobbin::explore
