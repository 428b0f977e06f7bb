// Maximal runs of a can be replaced in the equation and in the solution alike once none crosses the
// border of a variable. So each variable either collapses into a^i, or gives up its outer runs:
// X := a^i X a^j, where the new X is not empty and has no a at either end. The runs in the equation
// then have linear exponents, and each different exponent becomes a constant.
//
// X a a = b Y with both collapsed becomes A1 = b A2, for A1 = a^(i1 + 2) and A2 = a^i2.
#include <algorithm>
#include <charconv>
#include <map>

#include "recompression/cases.h"
#include "recompression/normal_form.h"

namespace bobbin::words {
namespace {

// The least exponent of a block taken out of a variable, or nothing if none is taken.
using Least = std::optional<std::int64_t>;

struct Extraction {
  bool collapses = false;  // into the front block
  Least front;
  Least back;
};

// Other restrictions on that end survive exactly if the block is empty, which makes two cases.
std::vector<Least> blocks_at(const State& state, Index variable, End end, Symbol constant) {
  if (forbids(state, variable, end, constant)) return {std::nullopt};
  const bool restricted = std::ranges::any_of(state.restrictions, [&](const Restriction& other) {
    return other.variable == variable && other.end == end;
  });
  return restricted ? std::vector<Least>{std::nullopt, 1} : std::vector<Least>{0};
}

std::vector<Extraction> extractions(const State& state, Index variable, Symbol constant) {
  std::vector<Extraction> all;
  const bool non_empty = state.variables[variable].non_empty;
  if (!forbids(state, variable, End::Front, constant) &&
      !forbids(state, variable, End::Back, constant)) {
    all.push_back({true, non_empty ? 1 : 0, std::nullopt});
  } else if (!non_empty) {
    all.push_back({true, std::nullopt, std::nullopt});
  }
  for (const Least front : blocks_at(state, variable, End::Front, constant)) {
    for (const Least back : blocks_at(state, variable, End::Back, constant)) {
      all.push_back({false, front, back});
    }
  }
  return all;
}

// The largest N among the live indices named iN.
std::uint64_t last_index_number(const State& state) {
  std::uint64_t last = 0;
  for (const Index index : live_indices(state)) {
    const std::string& name = state.indices[index];
    std::uint32_t number = 0;
    if (name.starts_with('i')) std::from_chars(name.data() + 1, name.data() + name.size(), number);
    last = std::max<std::uint64_t>(last, number);
  }
  return last;
}

// Builds one case.
class Compression {
 public:
  Compression(State state, Symbol constant)
      : state_(std::move(state)),
        constant_(constant),
        last_index_(last_index_number(state_)),
        popped_(state_.variables.size()) {}

  void extract(Index variable, const Extraction& extraction) {
    popped_[variable][0] = pop(variable, End::Front, extraction.front);
    popped_[variable][1] = pop(variable, End::Back, extraction.back);
    state_.variables[variable].erased = extraction.collapses;
    state_.variables[variable].non_empty = !extraction.collapses;
    for (const End end : kEnds) {
      state_.restrictions.push_back(make_restriction(state_, variable, end, constant_));
    }
  }

  State finish() && {
    for (Equation& equation : state_.equations) {
      for (Side& side : equation.sides) side = compress(side);
    }
    normalise(state_);
    return std::move(state_);
  }

 private:
  LengthSum pop(Index variable, End end, Least least) {
    if (!least) return {};
    LengthSum exponent =
        LengthSum::of(static_cast<Index>(state_.indices.size())) + LengthSum::number(*least);
    state_.indices.push_back("i" + std::to_string(++last_index_));
    note_popped(state_, variable, end, {constant_, exponent});
    return exponent;
  }

  Side compress(const Side& side) {
    Side result;
    LengthSum run;
    for (const Symbol symbol : side) {
      if (symbol == constant_) {
        ++run.constant;
      } else if (!is_variable(symbol)) {
        close(run, result);
        result.push_back(symbol);
      } else {
        run.add(popped_[variable_of(symbol)][0]);
        if (state_.variables[variable_of(symbol)].erased) continue;
        close(run, result);
        result.push_back(symbol);
        run = popped_[variable_of(symbol)][1];
      }
    }
    close(run, result);
    return result;
  }

  void close(LengthSum& run, Side& side) {
    if (run.is_zero()) return;
    const auto [entry, added] = blocks_.try_emplace(run);
    if (added) {
      entry->second = add_constant(state_, state_.constants[constant_].name, Block{constant_, run});
    }
    side.push_back(entry->second);
    run = {};
  }

  State state_;
  Symbol constant_;
  std::uint64_t last_index_;
  std::vector<std::array<LengthSum, 2>> popped_;  // from the front and back of each variable
  std::map<LengthSum, Symbol> blocks_;
};

class BlockCases : public Cases {
 public:
  BlockCases(Budget& budget, State state, Symbol constant)
      : budget_(budget),
        constant_(constant),
        variables_(variables_in(state.equations)),
        cost_(20 + (2 * total_size(state.equations)) + state.constants.size() +
              (variables_.size() * (10 + variables_.size() / 8))) {
    branches_.push_back(std::move(state));
  }

  std::optional<State> next() override {
    while (!listing_) {
      if (branches_.empty()) return std::nullopt;
      budget_.poll(cost_);
      open_branch();
    }
    budget_.poll(cost_);
    Compression compression(state_, constant_);
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      compression.extract(variables_[i], choices_[i][chosen_[i]]);
    }
    listing_ = advance();
    return std::move(compression).finish();
  }

 private:
  // Whether a clause still binds depends on exponents, so clauses are split beforehand.
  void open_branch() {
    state_ = std::move(branches_.back());
    branches_.pop_back();
    if (!state_.clauses.empty()) {
      auto [first, second] = split_clause(state_, 0);
      branches_.push_back(std::move(second));
      branches_.push_back(std::move(first));
      return;
    }
    choices_.clear();
    for (const Index variable : variables_)
      choices_.push_back(extractions(state_, variable, constant_));
    chosen_.assign(variables_.size(), 0);
    listing_ = true;
  }

  bool advance() {
    for (std::size_t i = chosen_.size(); i-- > 0;) {
      if (++chosen_[i] < choices_[i].size()) return true;
      chosen_[i] = 0;
    }
    return false;
  }

  Budget& budget_;
  Symbol constant_;
  std::vector<Index> variables_;
  Steps cost_;                   // of one case
  std::vector<State> branches_;  // whose clauses are still being split
  State state_;                  // the branch whose cases are being listed
  bool listing_ = false;
  std::vector<std::vector<Extraction>> choices_;  // for each variable
  std::vector<std::size_t> chosen_;
};

}  // namespace

std::unique_ptr<Cases> block_compression(Budget& budget, State state, Symbol constant) {
  if (occurrences(state.equations, constant) == 0) {
    throw IncorrectStep("the constant does not occur in the equation");
  }
  return std::make_unique<BlockCases>(budget, std::move(state), constant);
}

}  // namespace bobbin::words
