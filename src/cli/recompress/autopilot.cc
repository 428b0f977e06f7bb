// The automatic pass keeps exponents symbolic, under rows that no Subst can express. So it serves
// here only to refute. The steps shown come from a second search, over the user's own commands, in
// which every index gets a number straight after its BlockComp: the small solutions of the rows
// that the ends of the equation force.
#include "cli/recompress/autopilot.h"

#include <set>

#include "cli/recompress/printer.h"
#include "equations/branch_search.h"
#include "equations/rows.h"
#include "recompression/normal_form.h"
#include "recompression/solution.h"
#include "recompression/substitution.h"

namespace bobbin::recompress {
namespace {

using words::Branch;
using words::Index;
using words::State;

struct Route {
  State state;
  std::vector<words::Pair> compressed;
  std::vector<std::string> commands;
};

Branch branch_at(const Route& route) {
  Branch branch{.state = route.state, .compressed = route.compressed};
  unsettle_blocks(branch);
  return branch;
}

// Nothing if that empties a block which the user has compressed further.
std::optional<Route> with_indices(Route route, const words::Point& point) {
  while (judge(route.state) != words::Verdict::Solved) {
    const std::vector<Index> open = live_indices(route.state);
    if (open.empty()) break;
    const std::int64_t value = point[open[0]];
    route.commands.push_back("(Subst " + route.state.indices[open[0]] + " ((const " +
                             std::to_string(value) + ")))");
    try {
      route.state = substitute_index(std::move(route.state), open[0], words::Linear::number(value));
    } catch (const words::IncorrectStep&) {
      return std::nullopt;
    }
  }
  return route;
}

class Autopilot {
 public:
  explicit Autopilot(Budget& budget) : budget_(budget) {}

  std::optional<std::vector<std::string>> run(const State& state) {
    constexpr std::size_t kMostOpenRoutes = 100'000;
    frontier_.add(Route{.state = state}, 0, 0);
    while (std::optional<Route> route = frontier_.next()) {
      if (frontier_.size() > kMostOpenRoutes) throw GaveUp("too many branches");
      const words::Verdict verdict = judge(route->state);
      if (verdict == words::Verdict::Solved) return std::move(route->commands);
      Branch branch = branch_at(*route);
      if (verdict == words::Verdict::NoMinimalSolution || !match_ends(budget_, branch) ||
          image_is_refuted(budget_, branch)) {
        continue;
      }
      if (live_indices(route->state).empty()) {
        compress(std::move(*route));
      } else {
        choose_indices(std::move(*route), branch);
      }
    }
    if (!complete_) throw GaveUp("exponents that it could not choose");
    return std::nullopt;
  }

 private:
  void choose_indices(Route route, const Branch& branch) {
    words::Family family = lengths_in(branch);
    words::Linear total;  // makes every live index vary
    for (const Index index : live_indices(route.state)) total.add_term(index, 1);
    family.conditions.push_back(words::Row::zero(total - words::Linear::of(family.parameters)));
    const auto points = std::make_shared<words::Points>(
        budget_, family.conditions, family.parameters + 1, words::Points::Vary::OnlyConstrained);
    const std::size_t size = total_size(route.state.equations);
    const auto next = [this, points, route = std::move(route),
                       seen =
                           std::set<std::vector<std::string>>()]() mutable -> std::optional<Route> {
      // Lengths vary too, so indices repeat; and a source that never answers would stall the rest.
      constexpr int kPatience = 5000;
      for (int i = 0; i < kPatience && !points->exhausted(); ++i) {
        const std::optional<words::Point> point = points->step();
        if (!point) continue;
        budget_.poll(20 * point->size());
        std::optional<Route> child = with_indices(route, *point);
        if (child && seen.insert(child->commands).second) return child;
      }
      complete_ &= points->exhausted();
      return std::nullopt;
    };
    frontier_.add(next, 0, size);
  }

  void compress(Route route) {
    const std::optional<words::Pair> step = choose_step(branch_at(route));
    complete_ &= step.has_value();
    if (!step) return;
    const std::string first = constant_text(route.state, step->first);
    route.commands.push_back(step->first == step->second
                                 ? "(BlockComp " + first + ")"
                                 : "(PairComp " + first + " " +
                                       constant_text(route.state, step->second) + ")");
    route.compressed.push_back(*step);
    const std::size_t size = total_size(route.state.equations);
    const std::shared_ptr<words::Cases> cases =
        take_step(budget_, std::exchange(route.state, {}), *step, words::PairOrder::MostPops);
    const auto next = [cases, route = std::move(route),
                       number = 0]() mutable -> std::optional<Route> {
      std::optional<State> state = cases->next();
      if (!state) return std::nullopt;
      Route child{std::move(*state), route.compressed, route.commands};
      child.commands.push_back("(Pick " + std::to_string(++number) + ")");
      return child;
    };
    frontier_.add(next, 2, size);
  }

  Budget& budget_;
  words::Frontier<Route> frontier_;
  bool complete_ = true;  // no route was given up
};

bool is_refuted(Context& context, const State& state) {
  constexpr Steps kEffort = 2'000'000;
  words::BranchSearch search(context, branch_at({.state = state}), {});
  bool refuted = false;
  try {
    context.budget.within(kEffort, [&] { refuted = search.leaf() == nullptr; });
  } catch (const GaveUp&) {
    // The search for steps may still succeed.
  }
  return refuted;
}

}  // namespace

std::optional<std::vector<std::string>> find_steps(Context& context, const State& state) {
  if (is_refuted(context, state)) return std::nullopt;
  return Autopilot(context.budget).run(state);
}

}  // namespace bobbin::recompress
