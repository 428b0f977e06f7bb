// The Boolean half of conflict-driven search: an assignment in levels, unit propagation with two
// watched literals, and learning at the first unique implication point, as in MiniSat (Eén and
// Sörensson, "An Extensible SAT-solver", 2003).
#pragma once

#include <optional>
#include <queue>
#include <span>

#include "backend/native/linear.h"

namespace bobbin::arith::native {

class Clauses {
 public:
  // Counts its steps in `work`.
  explicit Clauses(std::uint64_t& work);

  Literal add_proposition();
  std::size_t propositions() const { return states_.size(); }
  // Above level 0, every literal must be unassigned or true, except perhaps the last.
  void add(Literals clause);
  // Whether the clauses alone have been refuted.
  bool refuted() const { return refuted_; }

  bool is_true(Literal literal) const { return truth_[literal.code] != 0; }
  bool is_false(Literal literal) const { return is_true(~literal); }
  bool is_open(Literal literal) const { return !is_true(literal) && !is_false(literal); }
  // Whether it was true when last assigned.
  bool was_true(Literal literal) const {
    return states_[literal.proposition()].phase != literal.negative();
  }
  const Literals& trail() const { return trail_; }
  std::uint32_t level() const { return level_starts_.size(); }

  // Opens a level, in which the literal is assigned unless it is true already.
  void decide(Literal literal);
  void backtrack(std::uint32_t level);
  // Returns false, with a conflict, if some clause is false.
  bool propagate();
  // True literals that cannot hold together.
  const Literals& conflict() const { return conflict_; }

  // Learns a clause from true literals that cannot hold together, and backtracks to where it is
  // a unit.
  void learn(const Literals& conflict);
  // The decisions that make a true literal so.
  Literals decisions_behind(Literal literal);
  // The open proposition that recent conflicts were most about, in its last phase.
  std::optional<Literal> most_active();

 private:
  using ClauseId =
      std::uint32_t;  // where the clause's size stands in `arena_`, before its literals
  static constexpr ClauseId kDecided = -1;

  struct State {
    std::uint32_t level = 0;
    ClauseId reason = kDecided;
    double activity = 0;
    double queued_activity = 0;  // of its entry in `active_`, or 0 if it has none
    bool phase = false;
    bool seen = false;
  };
  struct Watch {
    ClauseId clause;
    Literal blocker;
  };

  State& state(Literal literal) { return states_[literal.proposition()]; }
  std::span<Literal> literals_of(ClauseId clause) {
    return {&arena_[clause + 1], arena_[clause].code};
  }
  ClauseId attach(const Literals& clause);
  void assign(Literal literal, ClauseId reason);
  bool visit_watches(Literal falsified);
  Literals resolve(const Literals& conflict);
  void minimise(Literals& clause);
  void bump(Literal literal);

  std::uint64_t& work_;
  std::vector<State> states_;
  std::vector<std::uint8_t> truth_;          // by literal
  std::vector<std::vector<Watch>> watches_;  // by literal
  Literals arena_;
  Literals trail_;
  std::vector<std::size_t> level_starts_;
  std::size_t propagated_ = 0;
  Literals conflict_;
  std::priority_queue<std::pair<double, std::uint32_t>> active_;
  double increment_ = 1;
  bool refuted_ = false;
};

}  // namespace bobbin::arith::native
