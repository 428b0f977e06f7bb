// A state, with the commands that lead to it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "recompression/state.h"

namespace bobbin::recompress {

// The stepper refuses a step with more cases.
inline constexpr std::size_t kMostCases = 20'000;

struct Route {
  words::State state;
  std::vector<words::Pair> compressed;  // a constant twice stands for its blocks
  std::vector<std::string> commands;
};

// Takes the step to its case of that number, which is `state`.
Route with_case(const Route& route, words::Pair step, std::size_t number, words::State state);

// Substitutes numbers for the indices until none is left or the state is solved. Nothing if that
// empties a block which the user has compressed further.
std::optional<Route> with_indices(Route route, const words::Point& point);

}  // namespace bobbin::recompress
