#include "backend/native/search.h"

#include <algorithm>

#include "base/limits.h"

namespace bobbin::arith::native {
namespace {

constexpr std::uint64_t kWorkPerStep = 8;
constexpr int kLookahead = 3;

class Snapshot : public Valuation {
 public:
  using Valuation::Valuation;

  TermMap<Number> constants;
  std::map<std::pair<Term, std::vector<Number>>, Number> graph;

 private:
  Integer constant(Term opaque) override {
    const auto found = constants.find(opaque);
    return found != constants.end() ? found->second : 0;
  }
  Integer apply(Term function, const std::vector<Integer>& arguments) override {
    std::pair<Term, std::vector<Number>> point{function, {}};
    for (const Integer& argument : arguments) {
      if (!argument.fits_slong_p()) return 0;
      point.second.push_back(argument.get_si());
    }
    const auto found = graph.find(point);
    return found != graph.end() ? found->second : 0;
  }
};

}  // namespace

ArithmeticSearch::ArithmeticSearch(Context& context) : context_(context) {}

bool ArithmeticSearch::cluttered() const {
  return clutter_ > limit<"simplex.clutter">(context_) && 2 * clutter_ > clauses_.propositions();
}

// The outermost scope is never popped, so it needs no selector.
void ArithmeticSearch::push() {
  scopes_.push_back(
      {scopes_.empty() ? kTrue : circuit_.free_proposition(), clauses_.propositions()});
}

void ArithmeticSearch::pop(unsigned count) {
  clutter_ += clauses_.propositions() - scopes_[scopes_.size() - count].propositions;
  for (; count > 0; --count, scopes_.pop_back()) clauses_.add({~scopes_.back().selector});
}

// What is known at level 0 simplifies the formulas that come later.
void ArithmeticSearch::add(Term formula) {
  clauses_.add({~scopes_.back().selector, circuit_.encode(formula)});
  if (!clauses_.refuted() && !clauses_.propagate()) clauses_.learn(clauses_.conflict());
}

void ArithmeticSearch::charge() {
  if (work_ > work_limit_) throw TooHard();
  const Steps steps = (work_ - charged_) / kWorkPerStep;
  charged_ += steps * kWorkPerStep;
  context_.budget.poll(steps);
}

void ArithmeticSearch::decide(Literal literal) {
  levels_.push_back({asserted_, justified_, simplex_.mark()});
  clauses_.decide(literal);
}

void ArithmeticSearch::follow_clauses() {
  if (clauses_.level() == levels_.size()) return;
  const Level& level = levels_[clauses_.level()];
  asserted_ = level.asserted;
  justified_ = level.justified;
  simplex_.undo_to(level.bounds);
  levels_.resize(clauses_.level());
}

void ArithmeticSearch::backtrack(std::uint32_t level) {
  clauses_.backtrack(level);
  follow_clauses();
}

void ArithmeticSearch::learn(const Literals& conflict) {
  clauses_.learn(conflict);
  follow_clauses();
  ++clutter_;
  if (++conflicts_ % limit<"simplex.restart">(context_) == 0) backtrack(0);
}

// Returns false after learning from a conflict.
bool ArithmeticSearch::propagate() {
  if (!clauses_.propagate()) {
    learn(clauses_.conflict());
    return false;
  }
  bool feasible = true;
  while (feasible && asserted_ < clauses_.trail().size()) {
    const Literal literal = clauses_.trail()[asserted_++];
    const Circuit::Gate& gate = circuit_.gate(literal);
    if (!gate.variable) continue;
    const bool upper = !literal.negative();
    feasible = simplex_.assert_bound(*gate.variable, upper, gate.limit + (upper ? 0 : 1), literal);
  }
  if (feasible && simplex_.solve(work_limit_)) return true;
  learn(simplex_.conflict());
  return false;
}

// A guess from the current values. The depth bounds the recursion.
bool ArithmeticSearch::looks_true(Literal literal, int depth) {  // NOLINT(misc-no-recursion)
  work_ += 2;
  if (!clauses_.is_open(literal)) return clauses_.is_true(literal);
  const Circuit::Gate& gate = circuit_.gate(literal);
  if (gate.variable) return (simplex_.value(*gate.variable) <= gate.limit) != literal.negative();
  if (gate.disjuncts.empty() || depth == 0) return clauses_.was_true(literal);
  for (const Literal disjunct : gate.disjuncts) {
    if (looks_true(disjunct, depth - 1)) return !literal.negative();
  }
  return literal.negative();
}

// A decision that a true literal still needs before it is true of the values as well.
std::optional<Literal> ArithmeticSearch::unjustified(Literal literal) {
  const Circuit::Gate& gate = circuit_.gate(literal);
  if (gate.variable) {
    for (const Literal condition : circuit_.needs(*gate.variable).conditions) {
      ++work_;
      if (clauses_.is_open(condition))
        return looks_true(condition, kLookahead) ? condition : ~condition;
    }
  }
  if (literal.negative()) return std::nullopt;
  work_ += 1 + gate.disjuncts.size();
  if (std::ranges::any_of(gate.disjuncts, [this](Literal one) { return clauses_.is_true(one); })) {
    return std::nullopt;
  }
  std::optional<Literal> fallback;
  for (const Literal disjunct : gate.disjuncts) {
    if (clauses_.is_false(disjunct)) continue;
    if (looks_true(disjunct, kLookahead)) return disjunct;
    if (!fallback || (clauses_.was_true(disjunct) && !clauses_.was_true(*fallback)))
      fallback = disjunct;
  }
  return fallback;
}

std::optional<Literal> ArithmeticSearch::next_decision() {
  if (conflicts_ > limit<"simplex.calm-conflicts">(context_)) {
    if (const auto active = clauses_.most_active()) {
      return looks_true(*active, 0) ? *active : ~*active;
    }
  }
  for (; justified_ < clauses_.trail().size(); ++justified_) {
    if (const auto needed = unjustified(clauses_.trail()[justified_])) return needed;
  }
  return std::nullopt;
}

// Returns true if all values are integers; otherwise it branches or learns.
bool ArithmeticSearch::make_integral() {
  const std::optional<Variable> variable = simplex_.fractional();
  if (!variable) return true;
  if (++branches_ > limit<"simplex.branches">(context_)) throw TooHard();
  if (simplex_.divisible()) {
    const Number below = simplex_.value(*variable);
    const Literal at_most = circuit_.at_most(*variable, below);
    decide(below >= 0 ? at_most : ~at_most);
  } else {
    learn(simplex_.conflict());
  }
  return false;
}

// The applications in assigned atoms, by function and the values of their arguments.
ArithmeticSearch::Graph ArithmeticSearch::used_applications() {
  Graph graph;
  const auto& applications = circuit_.applications();
  if (applications.empty()) return graph;
  std::vector<bool> used(applications.size());
  for (const Literal literal : clauses_.trail()) {
    if (const std::optional<Variable> variable = circuit_.gate(literal).variable) {
      for (const std::uint32_t index : circuit_.needs(*variable).applications) used[index] = true;
    }
  }
  work_ += clauses_.trail().size();
  for (std::uint32_t index = 0; index < applications.size(); ++index) {
    if (!used[index]) continue;
    work_ += 2 * kWorkPerStep;
    std::vector<Number> point;
    for (const Sum& argument : applications[index].arguments) {
      Number& value = point.emplace_back(argument.constant);
      for (const auto [variable, coefficient] : argument.form) {
        value = native::add(value, multiply(coefficient, simplex_.value(variable)));
      }
    }
    graph[{applications[index].function, std::move(point)}].push_back(index);
  }
  return graph;
}

// Returns true if the applications form functions; otherwise it adds lemmas, at level 0.
bool ArithmeticSearch::make_congruent(const Graph& graph) {
  const auto& applications = circuit_.applications();
  const auto result = [&](std::uint32_t index) {
    return simplex_.value(applications[index].result);
  };
  std::vector<std::pair<std::uint32_t, std::uint32_t>> clashes;
  for (const auto& [point, members] : graph) {
    for (std::size_t i = 1; i < members.size(); ++i) {
      for (std::size_t j = i - std::min(i, limit<"simplex.partners">(context_)); j < i; ++j) {
        if (result(members[j]) != result(members[i])) clashes.emplace_back(members[j], members[i]);
      }
    }
  }
  if (clashes.empty()) return true;
  backtrack(0);
  for (const auto& [a, b] : clashes) {
    clauses_.add({circuit_.congruence(applications[a], applications[b])});
  }
  return false;
}

// Returns assumptions that cannot hold together, or nothing if the values are a model.
std::optional<Literals> ArithmeticSearch::solve(const Literals& assumptions) {
  while (!clauses_.refuted()) {
    charge();
    if (!propagate()) continue;
    if (clauses_.level() < assumptions.size()) {
      const Literal assumption = assumptions[clauses_.level()];
      if (clauses_.is_false(assumption)) {
        Literals core = clauses_.decisions_behind(~assumption);
        core.push_back(assumption);
        return core;
      }
      decide(assumption);
    } else if (const std::optional<Literal> decision = next_decision()) {
      decide(*decision);
    } else if (make_integral()) {
      graph_ = used_applications();
      if (make_congruent(graph_)) return std::nullopt;
    }
  }
  return Literals();
}

std::unique_ptr<Valuation> ArithmeticSearch::model() {
  auto snapshot = std::make_unique<Snapshot>(context_.terms);
  snapshot->constants.reserve(circuit_.booleans().size() + circuit_.integers().size());
  for (const auto& [term, literal] : circuit_.booleans()) {
    if (clauses_.is_true(literal)) snapshot->constants.emplace(term, 1);
  }
  for (const auto& [term, variable] : circuit_.integers()) {
    snapshot->constants.emplace(term, simplex_.value(variable));
  }
  for (const auto& [point, members] : graph_) {
    const Number result = simplex_.value(circuit_.applications()[members[0]].result);
    snapshot->graph.emplace_hint(snapshot->graph.end(), point, result);
  }
  work_ += 2 * (circuit_.booleans().size() + circuit_.integers().size());
  return snapshot;
}

Verdict ArithmeticSearch::check(const Trail& trail, TermSpan literals) {
  backtrack(0);
  followed_.follow(trail, *this);
  Literals assumptions;
  for (const Term literal : literals) assumptions.push_back(circuit_.encode(literal));
  const Literals assumed = assumptions;
  for (const Scope& scope : scopes_)
    assumptions.insert(assumptions.end() - std::ssize(assumed), scope.selector);
  // A check that a turn cut short goes on with the effort it has left.
  if (!std::exchange(resuming_, true)) {
    work_limit_ = work_ + (limit<"simplex.steps">(context_) * kWorkPerStep);
    conflicts_ = branches_ = 0;
  }
  const std::optional<Literals> core = solve(assumptions);
  resuming_ = false;
  if (!core) return model();
  const HashSet<Literal> members(core->begin(), core->end());
  Terms needed;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (members.contains(assumed[i])) needed.push_back(literals[i]);
  }
  return needed;
}

}  // namespace bobbin::arith::native
