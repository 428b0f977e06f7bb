// For the pair a b, the neighbours "X b" and "a Y" each call for one pop, an elementary one, and
// "X Y" for two at once, a composite. A composite needs to tell apart only the failures of those of
// its pops that are elementary elsewhere, which gives four, three or two options.
//
// In b X Y a = X b Z Y, the back of X is elementary, so X Y has three options and Z Y two. One of
// their six combinations is contradictory.
#include "recompression/pair_options.h"

#include <algorithm>

namespace bobbin::words {
namespace {

template <class Item>
void add_once(std::vector<Item>& items, const Item& item) {
  if (std::ranges::count(items, item) == 0) items.push_back(item);
}

struct Crossings {
  std::vector<Pop> elementary;
  std::vector<std::array<Pop, 2>> composite;
};

Crossings find_crossings(const State& state, Pair pair) {
  const auto can_give = [&](Symbol symbol, End end) {
    const Symbol needed = popped_at(pair, end);
    return is_variable(symbol) ? !forbids(state, variable_of(symbol), end, needed)
                               : symbol == needed;
  };
  Crossings crossings;
  for (const Equation& equation : state.equations) {
    for (const Side& side : equation.sides) {
      for (std::size_t i = 1; i < side.size(); ++i) {
        if (!can_give(side[i - 1], End::Back) || !can_give(side[i], End::Front)) continue;
        const Pop back{variable_of(side[i - 1]), End::Back};
        const Pop front{variable_of(side[i]), End::Front};
        if (is_variable(side[i - 1]) && is_variable(side[i])) {
          add_once(crossings.composite, {back, front});
        } else if (is_variable(side[i - 1]) || is_variable(side[i])) {
          add_once(crossings.elementary, is_variable(side[i]) ? front : back);
        }
      }
    }
  }
  return crossings;
}

std::vector<PairOption> composite_set(Pop back, Pop front, const std::vector<Pop>& elementary) {
  const auto both = [](Pop a, bool made_a, Pop b, bool made_b) {
    return PairOption{{{a, made_a}, {b, made_b}}, {}};
  };
  const bool special_back = std::ranges::count(elementary, back) != 0;
  const bool special_front = std::ranges::count(elementary, front) != 0;
  if (special_back && special_front) {
    return {both(back, true, front, true), both(back, true, front, false),
            both(back, false, front, true), both(back, false, front, false)};
  }
  if (!special_back && !special_front)
    return {both(back, true, front, true), {{}, {{back, front}}}};
  const Pop special = special_back ? back : front;
  const Pop other = special_back ? front : back;
  return {both(special, true, other, true),
          both(special, true, other, false),
          {{{special, false}}, {}}};
}

}  // namespace

std::vector<std::vector<PairOption>> option_sets(const State& state, Pair pair) {
  const Crossings crossings = find_crossings(state, pair);
  std::vector<std::vector<PairOption>> sets;
  std::vector<Pop> alone = crossings.elementary;
  for (const auto& [back, front] : crossings.composite) {
    sets.push_back(composite_set(back, front, crossings.elementary));
    std::erase(alone, back);
    std::erase(alone, front);
  }
  for (const Pop pop : alone) {
    sets.push_back({PairOption{{{pop, true}}, {}}, PairOption{{{pop, false}}, {}}});
  }
  return sets;
}

std::optional<PairOption> combine(PairOption option, const PairOption& other) {
  const auto decide = [&](Pop pop, bool made) {
    return option.pops.try_emplace(pop, made).first->second == made;
  };
  const auto is_made = [&](Pop pop) { return option.pops.contains(pop) && option.pops.at(pop); };
  for (const auto& [pop, made] : other.pops) {
    if (!decide(pop, made)) return std::nullopt;
  }
  option.not_both.insert(option.not_both.end(), other.not_both.begin(), other.not_both.end());
  for (const auto& [back, front] : option.not_both) {
    if (is_made(back) && !decide(front, false)) return std::nullopt;
    if (is_made(front)) decide(back, false);
  }
  std::erase_if(option.not_both, [&](const auto& pops) {
    return option.pops.contains(pops[0]) || option.pops.contains(pops[1]);
  });
  return option;
}

std::optional<Index> essential_empty_variable(const State& state, Pair pair) {
  for (const Equation& equation : state.equations) {
    for (const Side& side : equation.sides) {
      // The run of one symbol from `first` up to `after`.
      for (std::size_t first = 0, after = 0; first < side.size(); first = after) {
        while (after < side.size() && side[after] == side[first]) ++after;
        if (first == 0 || after == side.size() || !is_variable(side[first])) continue;
        if ((is_variable(side[first - 1]) || side[first - 1] == pair.first) &&
            (is_variable(side[after]) || side[after] == pair.second) &&
            !state.variables[variable_of(side[first])].non_empty) {
          return variable_of(side[first]);
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace bobbin::words
