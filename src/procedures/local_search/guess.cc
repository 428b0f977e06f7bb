// Propagation-based local search, after Niemetz, Preiner and Biere, "Precise and complete
// propagation based local search for satisfiability modulo theories" (2016).
//
// Variables start as the last model had them, or else empty or zero. A move picks a false formula
// and tries a few repairs of it: for (contains (substr x 0 3) "=") a repair puts "=" into the
// window, and so into x. A formula that stays false gains weight, until breaking others for its
// sake pays.
#include "procedures/local_search/guess.h"

#include <algorithm>
#include <cstdlib>

#include "base/limits.h"
#include "procedures/local_search/repair.h"

namespace bobbin {
namespace {

using guess::Gate;
using guess::Number;

// From 1 to 2 for a false formula: an equation or a comparison costs less the nearer it is.
double shortfall(const Gate& formula) {
  if (formula.number != 0) return 0;
  const Gate& atom = formula.term.is(Kind::Not) ? formula[0] : formula;
  Number gap = 1;
  if (atom.inputs.size() == 2 && atom[0].term.sort() == Sort::Int) {
    gap = std::abs(atom[0].number - atom[1].number);
  } else if (formula.term.is(Kind::Equal)) {
    const Word& a = atom[0].word;
    const Word& b = atom[1].word;
    gap = std::max(atom[0].length(), atom[1].length()) -
          (std::ranges::mismatch(a, b).in1 - a.begin());
  }
  constexpr double kHalfway = 8;
  return 2 - kHalfway / (kHalfway + static_cast<double>(gap));
}

class Guess final : public IncrementalProcedure {
 public:
  Guess(Context& context, TermSpan goal)
      : context_(context),
        random_(context.options.seed),
        circuit_(context),
        goal_(goal.begin(), goal.end()),
        asserted_(goal.size()) {}

  void assume(TermSpan formulas, const Model& earlier) override {
    goal_.resize(asserted_);
    goal_.insert(goal_.end(), formulas.begin(), formulas.end());
    start_ = &earlier;
    started_ = false;
    spent_ = moves_left_ = restarts_ = 0;
  }

  Result run() override {
    circuit_.undo();  // a turn may have ended in the middle of a move
    if (!started_) {
      circuit_.set_goal(goal_);
      tools_.reset();
      if (!restart()) return Declined{};
      started_ = true;
    }
    while (const std::optional<std::size_t> broken = pick_false_formula()) {
      if (spent_ > limit<"guess.steps">(context_)) return Declined{};
      const Spending spending{*this, context_.budget.steps()};
      if (--moves_left_ < 0) {
        context_.budget.poll();
        restart();
      } else {
        if (!tools_) tools_.emplace(*this);
        move(*broken);
      }
    }
    return Candidate{circuit_.model()};
  }

 private:
  // What only a goal with a false formula needs.
  struct Tools {
    explicit Tools(Guess& guess)
        : sampler(guess.context_, guess.goal_, guess.circuit_.regexes(), guess.random_),
          repair(guess.context_.budget, guess.circuit_, sampler, guess.random_) {}
    guess::Sampler sampler;
    guess::Repair repair;
  };

  // Counts steps even when the turn ends in the middle.
  struct Spending {
    Guess& guess;
    Steps start;
    ~Spending() { guess.spent_ += guess.context_.budget.steps() - start; }
  };

  std::optional<std::size_t> pick_false_formula() {
    std::optional<std::size_t> chosen;
    std::size_t seen = 0;
    const bool oldest = random_.one_in(2);  // the others often build on it
    for (std::size_t i = 0; i < weights_.size() && !(oldest && chosen); ++i) {
      if (circuit_.roots()[i]->number == 0 && random_.one_in(++seen)) chosen = i;
    }
    return chosen;
  }

  double cost() {
    context_.budget.poll(1 + weights_.size() / 16);
    double total = 0;
    for (std::size_t i = 0; i < weights_.size(); ++i) {
      total += weights_[i] * shortfall(*circuit_.roots()[i]);
    }
    return total;
  }

  void move(std::size_t broken) {
    context_.statistics.add("guess.moves");
    Gate& formula = *circuit_.roots()[broken];
    const double before = cost();
    std::vector<guess::Setting> best;
    double best_cost = 0;
    for (std::size_t attempt = 0; attempt < limit<"guess.repairs-per-move">(context_); ++attempt) {
      if (!random_.one_in(limit<"guess.odds-of-shake">(context_)))
        tools_->repair.make_true(formula);
      if (circuit_.changes().empty()) tools_->repair.shake(formula);
      if (circuit_.update()) {
        const double after = cost();
        if (after < before) return circuit_.commit();
        if (best.empty() || after < best_cost) {
          best = circuit_.changes();
          best_cost = after;
        }
      }
      circuit_.undo();
    }
    ++weights_[broken];
    if (best_cost <= before || random_.one_in(limit<"guess.odds-of-worse-move">(context_)))
      apply(best);
  }

  bool apply(const std::vector<guess::Setting>& settings) {
    for (const guess::Setting& setting : settings) circuit_.assign(setting);
    const bool fits = circuit_.update();
    fits ? circuit_.commit() : circuit_.undo();
    return fits;
  }

  // From the earlier model, where that has a value. A few moves mend it if any do.
  bool restart() {
    weights_.assign(goal_.size(), 1);
    std::vector<guess::Setting> settings;
    for (Gate* gate : circuit_.variables()) {
      guess::Setting& setting = settings.emplace_back(guess::Setting{gate});
      if (start_ == nullptr) continue;
      const auto found = start_->variables.find(gate->term);
      if (found == start_->variables.end()) continue;
      if (const auto* word = std::get_if<Word>(&found->second)) setting.word = *word;
      if (const auto* truth = std::get_if<bool>(&found->second)) setting.number = *truth ? 1 : 0;
      if (const auto* number = std::get_if<Integer>(&found->second))
        setting.number = to_int64(*number).value_or(0);
    }
    if (!apply(settings)) return false;
    const auto moves = static_cast<Number>(limit<"guess.moves-per-restart">(context_));
    moves_left_ = (start_ != nullptr ? moves / 4 : moves + 3 * std::ssize(goal_)) * ++restarts_;
    return true;
  }

  Context& context_;
  Random random_;
  guess::ValueCircuit circuit_;
  Terms goal_;
  std::size_t asserted_;  // the rest of the goal is assumed
  const Model* start_ = nullptr;
  std::optional<Tools> tools_;
  std::vector<double> weights_;  // of the formulas
  bool started_ = false;
  Steps spent_ = 0;
  Number moves_left_ = 0;
  Number restarts_ = 0;
};

}  // namespace

std::unique_ptr<Procedure> make_guess(Context& context, TermSpan goal) {
  return make_incremental_guess(context, goal);
}

std::unique_ptr<IncrementalProcedure> make_incremental_guess(Context& context, TermSpan goal) {
  return std::make_unique<Guess>(context, goal);
}

}  // namespace bobbin
