// The automatic pass keeps exponents symbolic, under rows that no Subst can express. So it serves
// here only to refute. The steps shown come from a search over the user's own commands, in which
// every index gets a number straight after its BlockComp: the small solutions of the rows that the
// ends of the equation force. At each state without indices it first tries to follow a solution
// of the solver's, which usually ends the search at once.
#include "apps/stepper/autopilot.h"

#include <set>

#include "apps/stepper/follower.h"
#include "procedures/equations/branch_search.h"
#include "procedures/equations/rows.h"
#include "recompression/normal_form.h"
#include "recompression/solution.h"

namespace bobbin::recompress {
namespace {

using words::Branch;
using words::Index;
using words::State;

Branch branch_at(const Route& route) {
  Branch branch{.state = route.state, .compressed = route.compressed};
  unsettle_blocks(branch);
  return branch;
}

class Autopilot {
 public:
  explicit Autopilot(Context& context) : context_(context), budget_(context.budget) {}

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
      if (!live_indices(route->state).empty()) {
        choose_indices(std::move(*route), branch);
        continue;
      }
      Followed followed = follow_solver(context_, *route);
      if (followed.route) return std::move(followed.route->commands);
      if (!followed.refuted) compress(std::move(*route));
    }
    if (!complete_) throw GaveUp("exponents that it could not choose");
    return std::nullopt;
  }

 private:
  void choose_indices(Route route, const Branch& branch) {
    words::Family family = lengths_in(branch);
    words::LengthSum total;  // makes every live index vary
    for (const Index index : live_indices(route.state)) total.add_term(index, 1);
    family.conditions.push_back(words::Row::zero(total - words::LengthSum::of(family.parameters)));
    const auto points =
        std::make_shared<words::Points>(budget_, family.conditions, family.parameters + 1);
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
    const std::size_t size = total_size(route.state.equations);
    const std::shared_ptr<words::Cases> cases =
        take_step(budget_, std::exchange(route.state, {}), *step, words::PairOrder::MostPops);
    const auto next = [cases, step = *step, route = std::move(route),
                       number = std::size_t{0}]() mutable -> std::optional<Route> {
      std::optional<State> state = cases->next();
      if (!state) return std::nullopt;
      return with_case(route, step, ++number, std::move(*state));
    };
    frontier_.add(next, 2, size);
  }

  Context& context_;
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
  if (!live_indices(state).empty() && is_refuted(context, state)) return std::nullopt;
  return Autopilot(context).run(state);
}

}  // namespace bobbin::recompress
