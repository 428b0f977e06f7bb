#include "backend/native/clauses.h"

#include <algorithm>

#include "base/sort.h"

namespace bobbin::arith::native {
namespace {

constexpr double kActivityGrowth = 1.05;
constexpr double kLargestActivity = 1e100;

}  // namespace

Clauses::Clauses(std::uint64_t& work) : work_(work) { assign(add_proposition(), kDecided); }

Literal Clauses::add_proposition() {
  states_.emplace_back();
  truth_.resize(truth_.size() + 2);
  watches_.resize(watches_.size() + 2);
  return Literal::of(states_.size() - 1);
}

void Clauses::add(Literals clause) {
  work_ += 8 + clause.size();
  if (level() == 0) {
    if (std::ranges::any_of(clause, [this](Literal literal) { return is_true(literal); })) return;
    std::erase_if(clause, [this](Literal literal) { return is_false(literal); });
    sort_unique(clause);
  }
  if (clause.empty()) {
    refuted_ = true;
  } else if (clause.size() == 1) {
    assign(clause[0], kDecided);
  } else {
    attach(clause);
  }
}

Clauses::ClauseId Clauses::attach(const Literals& clause) {
  const ClauseId id = arena_.size();
  arena_.push_back({static_cast<std::uint32_t>(clause.size())});
  arena_.insert(arena_.end(), clause.begin(), clause.end());
  watches_[clause[0].code].push_back({id, clause[1]});
  watches_[clause[1].code].push_back({id, clause[0]});
  return id;
}

void Clauses::assign(Literal literal, ClauseId reason) {
  truth_[literal.code] = 1;
  State& assigned = state(literal);
  assigned.level = level();
  assigned.reason = reason;
  assigned.phase = !literal.negative();
  trail_.push_back(literal);
}

void Clauses::decide(Literal literal) {
  level_starts_.push_back(trail_.size());
  if (!is_true(literal)) assign(literal, kDecided);
}

void Clauses::backtrack(std::uint32_t level) {
  if (level >= this->level()) return;
  for (; trail_.size() > level_starts_[level]; trail_.pop_back()) {
    truth_[trail_.back().code] = 0;
    State& freed = state(trail_.back());
    if (freed.activity == freed.queued_activity) continue;
    freed.queued_activity = freed.activity;
    active_.emplace(freed.activity, trail_.back().proposition());
  }
  level_starts_.resize(level);
  propagated_ = std::min(propagated_, trail_.size());
}

bool Clauses::visit_watches(Literal falsified) {
  std::vector<Watch>& watches = watches_[falsified.code];
  work_ += 2 + watches.size();
  for (std::size_t i = 0; i < watches.size();) {
    Watch& watch = watches[i++];
    if (is_true(watch.blocker)) continue;
    const std::span<Literal> clause = literals_of(watch.clause);
    if (clause[0] == falsified) std::swap(clause[0], clause[1]);
    watch.blocker = clause[0];
    if (is_true(clause[0])) continue;
    const auto other = std::find_if(clause.begin() + 2, clause.end(),
                                    [this](Literal literal) { return !is_false(literal); });
    if (other != clause.end()) {
      std::swap(clause[1], *other);
      watches_[clause[1].code].push_back(watch);
      watches[--i] = watches.back();
      watches.pop_back();
    } else if (is_false(clause[0])) {
      conflict_.clear();
      for (const Literal literal : clause) conflict_.push_back(~literal);
      return false;
    } else {
      assign(clause[0], watch.clause);
    }
  }
  return true;
}

bool Clauses::propagate() {
  while (propagated_ < trail_.size()) {
    if (!visit_watches(~trail_[propagated_++])) return false;
  }
  return true;
}

void Clauses::bump(Literal literal) {
  state(literal).activity += increment_;
  if (increment_ < kLargestActivity) return;
  increment_ /= kLargestActivity;
  active_ = {};
  for (std::uint32_t i = 0; i < states_.size(); ++i) {
    states_[i].queued_activity = states_[i].activity /= kLargestActivity;
    if (states_[i].activity > 0) active_.emplace(states_[i].activity, i);
  }
}

// The clause's first literal is its only one of this level. The others are left marked as seen.
Literals Clauses::resolve(const Literals& conflict) {
  Literals clause{kFalse};
  std::size_t pending = 0;
  const auto blame = [&](Literal cause) {
    State& blamed = state(cause);
    if (blamed.seen || blamed.level == 0) return;
    blamed.seen = true;
    bump(cause);
    if (blamed.level == level()) {
      ++pending;
    } else {
      clause.push_back(~cause);
    }
  };
  for (const Literal cause : conflict) blame(cause);
  for (std::size_t i = trail_.size();;) {
    const Literal last = trail_[--i];
    if (!std::exchange(state(last).seen, false)) continue;
    if (--pending == 0) {
      clause[0] = ~last;
      return clause;
    }
    const std::span<Literal> reason = literals_of(state(last).reason);
    work_ += 2 * reason.size();
    for (const Literal literal : reason.subspan(1)) blame(~literal);
  }
}

// Drops the literals that the others imply in one step, and clears the marks.
void Clauses::minimise(Literals& clause) {
  const Literals marked(clause.begin() + 1, clause.end());
  const auto covered = [this](Literal other) {
    return state(other).seen || state(other).level == 0;
  };
  clause.resize(1);
  for (const Literal literal : marked) {
    const ClauseId reason = state(literal).reason;
    if (reason == kDecided || !std::ranges::all_of(literals_of(reason), covered)) {
      clause.push_back(literal);
    }
  }
  for (const Literal literal : marked) state(literal).seen = false;
}

void Clauses::learn(const Literals& conflict) {
  const auto level_of = [this](Literal literal) { return state(literal).level; };
  backtrack(conflict.empty() ? 0 : level_of(std::ranges::max(conflict, {}, level_of)));
  if (level() == 0) {
    refuted_ = true;
    return;
  }
  Literals clause = resolve(conflict);
  minimise(clause);
  increment_ *= kActivityGrowth;
  if (clause.size() == 1) {
    backtrack(0);
    assign(clause[0], kDecided);
    return;
  }
  std::swap(clause[1], *std::ranges::max_element(clause.begin() + 1, clause.end(), {}, level_of));
  backtrack(level_of(clause[1]));
  assign(clause[0], attach(clause));
}

Literals Clauses::decisions_behind(Literal literal) {
  Literals decisions;
  state(literal).seen = state(literal).level != 0;
  for (std::size_t i = trail_.size(); i-- > 0;) {
    State& current = state(trail_[i]);
    if (current.level == 0) break;
    if (!std::exchange(current.seen, false)) continue;
    if (current.reason == kDecided) {
      decisions.push_back(trail_[i]);
      continue;
    }
    for (const Literal cause : literals_of(current.reason).subspan(1)) {
      state(cause).seen = state(cause).level != 0;
    }
  }
  return decisions;
}

std::optional<Literal> Clauses::most_active() {
  while (!active_.empty()) {
    const auto [activity, proposition] = active_.top();
    active_.pop();
    work_ += 4;
    if (activity != states_[proposition].queued_activity) continue;
    states_[proposition].queued_activity = 0;
    const Literal literal = Literal::of(proposition);
    if (is_open(literal)) return was_true(literal) ? literal : ~literal;
  }
  return std::nullopt;
}

}  // namespace bobbin::arith::native
