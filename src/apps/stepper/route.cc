#include "apps/stepper/route.h"

#include "apps/stepper/printer.h"
#include "recompression/cases.h"
#include "recompression/normal_form.h"
#include "recompression/solution.h"
#include "recompression/substitution.h"

namespace bobbin::recompress {

Route with_case(const Route& route, words::Pair step, std::size_t number, words::State state) {
  Route next{std::move(state), route.compressed, route.commands};
  const std::string first = constant_text(next.state, step.first);
  next.compressed.push_back(step);
  next.commands.push_back(step.first == step.second
                              ? "(BlockComp " + first + ")"
                              : "(PairComp " + first + " " +
                                    constant_text(next.state, step.second) + ")");
  next.commands.push_back("(Pick " + std::to_string(number) + ")");
  return next;
}

std::optional<Route> with_indices(Route route, const words::Point& point) {
  while (judge(route.state) != words::Verdict::Solved) {
    const std::vector<words::Index> open = live_indices(route.state);
    if (open.empty()) break;
    const std::int64_t value = point[open[0]];
    route.commands.push_back("(Subst " + route.state.indices[open[0]] + " ((const " +
                             std::to_string(value) + ")))");
    try {
      route.state =
          substitute_index(std::move(route.state), open[0], words::LengthSum::number(value));
    } catch (const words::IncorrectStep&) {
      return std::nullopt;
    }
  }
  return route;
}

}  // namespace bobbin::recompress
