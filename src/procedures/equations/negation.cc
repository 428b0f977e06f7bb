#include "procedures/equations/negation.h"

#include <algorithm>

namespace bobbin::words {

std::optional<bool> simplify(Negation& negation) {
  using Of = Negation::Of;
  const Of relation = negation.relation;
  auto& [part, whole] = negation.pair.sides;
  for (const End end : kEnds) {
    if (relation != Of::Equal && relation != (end == End::Front ? Of::Prefix : Of::Suffix))
      continue;
    cancel(negation.pair, end);
    if (clashes(negation.pair, end)) return true;
  }
  if (part.empty() && (relation != Of::Equal || whole.empty())) return false;
  if (relation == Of::Factor && !std::ranges::search(whole, part).empty()) return false;
  if (std::ranges::none_of(part, is_variable) && std::ranges::none_of(whole, is_variable))
    return true;
  return std::nullopt;
}

}  // namespace bobbin::words
