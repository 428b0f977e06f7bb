// The stepper leaves three choices to its user. Here, what to compress is a heuristic, as any step
// keeps every solution. Which blocks are empty and which are equal become linear rows on the
// indices: the ends of the equations force most of them, the search splits on the rest, and
// equality is split on only for a block that is about to be compressed further.
//
// X a X b Y = a X Y Y b a a, with X and Y collapsed into a^i and a^j, becomes
// a^(2i+1) b a^j = a^(i+2j+1) b a^2. The ends give j = 2 and i = 4 without any split.
#include "procedures/equations/branch_search.h"

#include <algorithm>

#include "procedures/equations/rows.h"

namespace bobbin::words {
namespace {

constexpr std::size_t kMostOpenBranches = 40'000;
constexpr std::size_t kCostOfStep = 2;

std::size_t estimate(const Branch& branch) { return total_size(branch.state.equations) / 2; }

LengthSum product(const LengthSum& a, const LengthSum& b, Family& family) {
  if (a.is_constant()) return a.constant * b;
  if (b.is_constant()) return b.constant * a;
  return a.constant * b + b.constant * (a - LengthSum::number(a.constant)) +
         LengthSum::of(family.parameters++);
}

}  // namespace

Family lengths_in(const Branch& branch) {
  const State& state = branch.state;
  const auto indices = static_cast<Index>(state.indices.size());
  Family family{.conditions = branch.exponents,
                .parameters = indices + static_cast<Index>(state.variables.size())};
  std::vector<LengthSum> lengths;  // of each constant
  const auto length_of_power = [&](const Block& block) {
    return product(block.exponent, lengths[block.base], family);
  };
  for (Symbol constant = 0; constant < std::ssize(state.constants); ++constant) {
    if (const Block* block = state.block(constant)) {
      lengths.push_back(length_of_power(*block));
    } else if (const Pair* pair = state.pair(constant)) {
      lengths.push_back(lengths[pair->first] + lengths[pair->second]);
    } else {
      lengths.push_back(LengthSum::number(1));
    }
  }
  for (const Variable& variable : state.variables) {
    LengthSum length = LengthSum::of(indices + static_cast<Index>(family.lengths.size()));
    if (variable.erased) family.conditions.push_back(Row::zero(length));
    if (variable.non_empty) family.conditions.push_back(Row::at_least(length, 1));
    for (const Block& block : variable.front) length.add(length_of_power(block));
    for (const Block& block : variable.back) length.add(length_of_power(block));
    family.lengths.push_back(std::move(length));
  }
  for (const Equation& equation : state.equations) {
    LengthSum difference;
    for (const int side : {0, 1}) {
      for (const Symbol symbol : equation.sides[side]) {
        difference.add(
            is_variable(symbol) ? LengthSum::of(indices + variable_of(symbol)) : lengths[symbol],
            side == 0 ? 1 : -1);
      }
    }
    family.conditions.push_back(Row::zero(std::move(difference)));
  }
  return family;
}

BranchSearch::BranchSearch(Context& context, Branch root, Rows lengths)
    : budget_(context.budget), statistics_(context.statistics), lengths_(std::move(lengths)) {
  frontier_.add(std::move(root), 0, 0);
}

const Branch* BranchSearch::leaf() {
  while (true) {
    if (frontier_.size() > kMostOpenBranches) throw GaveUp("too many branches");
    if (!current_) current_ = frontier_.next();
    if (!current_ && stuck_) throw GaveUp("nothing left to compress");
    if (!current_) return nullptr;
    if (survives(*current_)) {
      if (constants_in(current_->state.equations).empty()) return &*current_;
      split(std::move(*current_));
    }
    current_.reset();
  }
}

bool BranchSearch::survives(Branch& branch) {
  if (!match_ends(budget_, branch)) return false;
  budget_.poll(20 + (4 * (branch.state.constants.size() + branch.state.indices.size())));
  Family family = lengths_in(branch);
  for (const Row& row : lengths_) {
    family.conditions.push_back({row.equality, row.sum.at(family.lengths)});
  }
  return propagate(budget_, std::move(family.conditions), family.parameters) &&
         !image_is_refuted(budget_, branch);
}

void BranchSearch::split(Branch branch) {
  const std::size_t size = estimate(branch);
  if (!branch.unsettled.empty()) {
    const Symbol block = branch.unsettled[0];
    Branch empty = branch;
    settle(empty, block, true);
    settle(branch, block, false);
    frontier_.add(std::move(empty), 0, size);
    frontier_.add(std::move(branch), 1, size);
    return;
  }
  const std::optional<Pair> step = choose_step(branch);
  stuck_ |= !step;
  if (!step) return;
  for (const Symbol operand : {step->first, step->second}) {
    const std::optional<Symbol> sibling = undecided_sibling(branch, operand);
    if (!sibling) continue;
    Branch equal = branch;
    equate(equal, operand, *sibling);
    branch.distinct.push_back({std::min(operand, *sibling), std::max(operand, *sibling)});
    frontier_.add(std::move(equal), 0, size);
    frontier_.add(std::move(branch), 1, size);
    return;
  }
  compress(std::move(branch), *step);
}

void BranchSearch::compress(Branch branch, Pair step) {
  statistics_.add("recompression.steps");
  const std::size_t size = estimate(branch);
  const bool blocks = step.first == step.second;
  if (blocks) branch.state.clauses.clear();  // cheaper to forget than to split
  const std::size_t old_constants = branch.state.constants.size();
  const std::shared_ptr<Cases> cases =
      take_step(budget_, std::exchange(branch.state, {}), step, PairOrder::FewestPops);
  branch.compressed.push_back(step);
  const auto next = [cases, old_constants, parent = std::move(branch)]() -> std::optional<Branch> {
    std::optional<State> state = cases->next();
    if (!state) return std::nullopt;
    Branch child = parent;
    child.state = std::move(*state);
    unsettle_blocks(child);
    std::erase_if(child.unsettled,
                  [&](Symbol block) { return static_cast<std::size_t>(block) < old_constants; });
    return child;
  };
  frontier_.add(next, kCostOfStep, size);
}

}  // namespace bobbin::words
