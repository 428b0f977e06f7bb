// A pair a b can be replaced in the equation and in the solution alike once no occurrence of it
// crosses the border of a variable. So first guess which variables are empty, where that matters,
// then which end with a or start with b, and pop those letters into the equation.
//
// X b = a Y with X ending in a, and Y not starting with b, becomes X c = a Y for c = a b.
#include <algorithm>

#include "recompression/cases.h"
#include "recompression/normal_form.h"
#include "recompression/pair_options.h"

namespace bobbin::words {
namespace {

// A clause with a restriction on this end is now satisfied, or down to its other restriction.
void resolve_clauses(State& state, Pop pop, Symbol constant) {
  const std::size_t own = pop.end == End::Back ? 0 : 1;
  for (Clause& clause : std::exchange(state.clauses, {})) {
    if (clause[own].variable != pop.variable) {
      state.clauses.push_back(std::move(clause));
    } else if (covers(state, clause[own], constant)) {
      state.restrictions.push_back(std::move(clause[1 - own]));
    }
  }
}

// False if the state's restrictions rule the option out.
bool apply(State& state, Pair pair, const PairOption& option) {
  const auto restriction = [&](Pop pop) {
    return make_restriction(state, pop.variable, pop.end, popped_at(pair, pop.end));
  };
  for (const auto& [pop, made] : option.pops) {
    if (!made) {
      state.restrictions.push_back(restriction(pop));
      continue;
    }
    const Symbol constant = popped_at(pair, pop.end);
    if (forbids(state, pop.variable, pop.end, constant)) return false;
    resolve_clauses(state, pop, constant);
    note_popped(state, pop.variable, pop.end, {constant, LengthSum::number(1)});
    const Symbol name = variable_symbol(pop.variable);
    replace(state.equations, name,
            pop.end == End::Front ? Side{constant, name} : Side{name, constant});
  }
  for (const auto& [back, front] : option.not_both) {
    state.clauses.push_back({restriction(back), restriction(front)});
  }
  // The rest may be empty, unless the popped constant would then stand at a forbidden end.
  for (const auto& [pop, made] : option.pops) {
    if (!made) continue;
    state.variables[pop.variable].non_empty =
        forbids(state, pop.variable, opposite(pop.end), popped_at(pair, pop.end));
  }
  return true;
}

void compress(State& state, Pair pair) {
  const Symbol compressed = add_constant(state, state.constants[pair.second].name, pair);
  for (Equation& equation : state.equations) {
    for (Side& side : equation.sides) {
      for (const Symbol symbol : std::exchange(side, {})) {
        if (symbol == pair.second && !side.empty() && side.back() == pair.first) {
          side.back() = compressed;
        } else {
          side.push_back(symbol);
        }
      }
    }
  }
}

class PairCases : public Cases {
 public:
  PairCases(Budget& budget, State state, Pair pair, PairOrder order)
      : budget_(budget), pair_(pair), order_(order) {
    branches_.push_back(std::move(state));
  }

  std::optional<State> next() override {
    while (!options_.empty() || !branches_.empty()) {
      const State& current = options_.empty() ? branches_.back() : state_;
      budget_.poll(20 + total_size(current.equations) + current.constants.size());
      if (options_.empty()) {
        open_branch();
      } else if (std::optional<State> state = extend_option()) {
        return state;
      }
    }
    return std::nullopt;
  }

 private:
  // A restriction on one end that covers the constant popped at the other would become "restricted
  // and not empty", which a clause cannot hold.
  bool must_split(const State& state, const Clause& clause) const {
    return covers(state, clause[0], pair_.second) || covers(state, clause[1], pair_.first);
  }

  void open_branch() {
    State state = std::move(branches_.back());
    branches_.pop_back();
    const auto clause =
        std::ranges::find_if(state.clauses, [&](const Clause& c) { return must_split(state, c); });
    if (clause != state.clauses.end()) {
      auto [first, second] = split_clause(state, clause - state.clauses.begin());
      branches_.push_back(std::move(second));
      branches_.push_back(std::move(first));
    } else if (const std::optional<Index> variable = essential_empty_variable(state, pair_)) {
      erase_variable(branches_.emplace_back(state), *variable);
      state.variables[*variable].non_empty = true;
      branches_.push_back(std::move(state));
    } else {
      sets_ = option_sets(state, pair_);
      if (order_ == PairOrder::FewestPops) std::ranges::for_each(sets_, std::ranges::reverse);
      state_ = std::move(state);
      options_.emplace_back();
    }
  }

  std::optional<State> extend_option() {
    const auto [option, sets_used] = std::move(options_.back());
    options_.pop_back();
    if (sets_used < sets_.size()) {
      const std::vector<PairOption>& set = sets_[sets_used];
      for (std::size_t i = set.size(); i-- > 0;) {
        if (auto both = combine(option, set[i]))
          options_.emplace_back(std::move(*both), sets_used + 1);
      }
      return std::nullopt;
    }
    State state = state_;
    if (!apply(state, pair_, option)) return std::nullopt;
    compress(state, pair_);
    normalise(state);
    return state;
  }

  Budget& budget_;
  Pair pair_;
  PairOrder order_;
  std::vector<State> branches_;  // whose empty variables are still being chosen
  State state_;                  // the branch whose options are being listed
  std::vector<std::vector<PairOption>> sets_;
  std::vector<std::pair<PairOption, std::size_t>> options_;  // each from that many sets
};

}  // namespace

std::unique_ptr<Cases> pair_compression(Budget& budget, State state, Pair pair, PairOrder order) {
  if (pair.first == pair.second) {
    throw IncorrectStep("the constants of a pair must differ; BlockComp compresses equal ones");
  }
  if (occurrences(state.equations, pair.first) == 0 ||
      occurrences(state.equations, pair.second) == 0) {
    throw IncorrectStep("both constants must occur in the equation");
  }
  return std::make_unique<PairCases>(budget, std::move(state), pair, order);
}

}  // namespace bobbin::words
