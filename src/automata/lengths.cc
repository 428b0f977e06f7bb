// Layer k holds the states from which some word of exactly k letters is accepted. Each layer
// depends only on the one before, so the layers repeat sooner or later, and with them the lengths:
// for a(bb)* they are {1}, {0, 2}, {1}, ... and the lengths 1, 3, 5, ...
//
// A state with a loop would stay in every later layer, and make the layers of .*w quadratic in w.
// But the shortest run through a loop can be padded to every greater length, so layers are needed
// only below that length, and only of the states without a loop.
#include "automata/lengths.h"

#include <algorithm>
#include <limits>

#include "automata/graph.h"
#include "automata/sweep.h"
#include "base/hash.h"
#include "base/limits.h"

namespace bobbin {
namespace {

constexpr std::uint64_t kNever = std::numeric_limits<std::uint64_t>::max();

const Edge* loop_at(const Automaton& automaton, StateId state) {
  const Edge* best = nullptr;
  for (const Edge& edge : automaton[state].edges) {
    if (edge.target != state) continue;
    if (best == nullptr ||
        letter_rank(nicest_letter(edge.label)) < letter_rank(nicest_letter(best->label))) {
      best = &edge;
    }
  }
  return best;
}

// A shortest accepted word whose run meets a loop, and the padding that the loop allows.
struct PaddableWord {
  Word word;
  std::size_t position = 0;
  Letter padding = 0;
};

// Searches breadth first over nodes 2 * state + (whether the run has met a loop).
std::optional<PaddableWord> shortest_paddable_word(Context& context, const Automaton& automaton,
                                                   const std::vector<bool>& loops) {
  std::vector<std::pair<StateId, Letter>> way(2 * std::size_t{automaton.size()}, {kNoState, 0});
  const StateId start = loops[0] ? 1 : 0;
  std::vector<StateId> queue{start};
  way[start].first = start;
  std::size_t next = 0;
  for (; next < queue.size(); ++next) {
    const StateId node = queue[next];
    if (node % 2 == 1 && automaton[node / 2].accepting()) break;
    context.budget.poll(1 + automaton[node / 2].edges.size());
    for (const Edge& edge : automaton[node / 2].edges) {
      const StateId target = 2 * edge.target + (loops[edge.target] ? 1 : node % 2);
      const Letter letter = nicest_letter(edge.label);
      auto& [source, best] = way[target];
      if (source == kNoState) queue.push_back(target);
      if (source == kNoState || (source == node && letter_rank(letter) < letter_rank(best))) {
        way[target] = {node, letter};
      }
    }
  }
  if (next == queue.size()) return std::nullopt;
  PaddableWord result;
  for (StateId node = queue[next];; node = way[node].first) {
    if (const Edge* loop = loop_at(automaton, node / 2)) {
      result.position = result.word.size();
      result.padding = nicest_letter(loop->label);
    }
    if (node == start) break;
    result.word += way[node].second;
  }
  std::ranges::reverse(result.word);
  result.position = result.word.size() - result.position;
  return result;
}

std::vector<bool> states_with_loops(const Automaton& automaton) {
  std::vector<bool> loops(automaton.size());
  for (StateId state = 0; state < automaton.size(); ++state) {
    loops[state] = loop_at(automaton, state) != nullptr;
  }
  return loops;
}

class Layers {
 public:
  // Builds layers until they repeat or there are `count`, and fails after `max_steps`.
  bool build(Context& context, const Automaton& automaton, const std::vector<bool>& loops,
             std::uint64_t count, Steps max_steps) {
    const Steps start = context.budget.steps();
    const Adjacency predecessors = predecessors_of(automaton);
    std::vector<StateId> layer;
    for (StateId state = 0; state < automaton.size(); ++state) {
      if (automaton[state].accepting() && !loops[state]) layer.push_back(state);
    }
    std::vector<std::uint32_t> last_layer(automaton.size(), kNoState);
    while (layers_.size() < count) {
      const std::uint32_t fresh = layers_.size();
      const std::uint32_t number = layers_.number(layer);
      if (number != fresh) {
        cycle_start_ = number;
        break;
      }
      if (context.budget.steps() - start > max_steps) return false;
      layer.clear();
      for (const StateId state : layers_[number]) {
        context.budget.poll(1 + predecessors[state].size() / 16);
        for (const StateId source : predecessors[state]) {
          if (!loops[source] && std::exchange(last_layer[source], number) != number) {
            layer.push_back(source);
          }
        }
      }
      sort_unique(layer);
    }
    return true;
  }

  std::uint64_t size() const { return layers_.size(); }
  // Zero if the layers were not seen to repeat.
  std::uint64_t period() const { return cycle_start_ == kNever ? 0 : size() - cycle_start_; }
  std::uint64_t index_of(const Integer& length) const {
    if (length < size()) return length.get_ui();
    return cycle_start_ + Integer((length - cycle_start_) % period()).get_ui();
  }
  bool holds(std::uint64_t index, StateId state) const {
    if (index >= size()) index = cycle_start_ + (index - cycle_start_) % period();
    return std::ranges::binary_search(layers_[static_cast<std::uint32_t>(index)], state);
  }

 private:
  Numbering<std::vector<StateId>> layers_;
  std::uint64_t cycle_start_ = kNever;
};

// Covers the lengths in the cycle, smallest steps first, and extends each progression downwards.
// It clears in `pending` what it covers.
void add_periodic(const Layers& layers, std::vector<bool>& pending,
                  std::vector<Progression>& result) {
  const std::uint64_t period = layers.period();
  const std::uint64_t start = layers.size() - period;
  for (std::uint64_t step = 1; step <= period; ++step) {
    if (period % step != 0) continue;
    for (std::uint64_t first = start; first < start + step; ++first) {
      bool whole = true;
      bool useful = false;
      for (std::uint64_t n = first; whole && n < layers.size(); n += step) {
        whole = layers.holds(n, 0);
        useful = useful || pending[n];
      }
      if (!whole || !useful) continue;
      std::uint64_t lowest = first;
      while (lowest >= step && layers.holds(lowest - step, 0)) lowest -= step;
      for (std::uint64_t n = lowest; n < layers.size(); n += step) pending[n] = false;
      result.push_back({lowest, step, std::nullopt});
    }
  }
}

void add_finite(const std::vector<bool>& pending, std::vector<Progression>& result) {
  const std::size_t before = result.size();
  for (std::uint64_t n = 0; n < pending.size(); ++n) {
    if (!pending[n]) continue;
    if (result.size() > before) {
      Progression& open = result.back();
      if (open.last == open.first) open.step = n - open.first;
      if (open.last == n - open.step) {
        open.last = n;
        continue;
      }
    }
    result.push_back({n, 1, n});
  }
}

// The nicest letter after which `left` more can be accepted. Moves the state on.
Letter step(Context& context, const Automaton& automaton, const Layers& layers, StateId& state,
            std::uint64_t left) {
  const auto& edges = automaton[state].edges;
  context.budget.poll(1 + edges.size() / 4);
  Letter letter = 0;
  int best = std::numeric_limits<int>::max();
  for (const Edge& edge : edges) {
    const Letter candidate = nicest_letter(edge.label);
    if (letter_rank(candidate) >= best || !layers.holds(left, edge.target)) continue;
    best = letter_rank(candidate);
    letter = candidate;
    state = edge.target;
  }
  return letter;
}

// head cycle^times tail, by repeated squaring.
Term pumped(TermStore& terms, WordView head, WordView cycle, Integer times, WordView tail) {
  Terms parts;
  if (!head.empty()) parts.push_back(terms.string(head));
  for (Term power = terms.string(cycle); times != 0; times >>= 1) {
    if (times % 2 != 0) parts.push_back(power);
    power = terms.concat(Terms{power, power});
  }
  if (!tail.empty()) parts.push_back(terms.string(tail));
  return terms.concat(parts);
}

}  // namespace

std::optional<std::vector<Progression>> lengths_of(Context& context, const Automaton& automaton) {
  std::vector<Progression> result;
  if (automaton.size() == 0) return result;
  const std::vector<bool> loops = states_with_loops(automaton);
  const std::optional<PaddableWord> paddable = shortest_paddable_word(context, automaton, loops);
  std::uint64_t all_from = paddable ? paddable->word.size() : kNever;
  Layers layers;
  const Steps max_steps = 4'000'000 + 20 * Steps{automaton.size()};
  if (!layers.build(context, automaton, loops, all_from, max_steps)) return std::nullopt;
  if (paddable) {
    while (all_from > 0 && layers.holds(all_from - 1, 0)) --all_from;
    result.push_back({all_from, 1, std::nullopt});
  }
  std::vector<bool> pending(paddable ? all_from : layers.size());
  for (std::uint64_t n = 0; n < pending.size(); ++n) pending[n] = layers.holds(n, 0);
  if (!paddable) add_periodic(layers, pending, result);
  add_finite(pending, result);
  std::ranges::stable_sort(result, {}, &Progression::first);
  return result;
}

Term length_formula(TermStore& terms, const std::vector<Progression>& lengths, Term length) {
  Terms cases;
  for (const auto& [first, step, last] : lengths) {
    if (last == first) {
      cases.push_back(terms.equal(length, terms.integer(first)));
      continue;
    }
    Terms conditions{terms.less_equal(terms.integer(first), length)};
    if (last) conditions.push_back(terms.less_equal(length, terms.integer(*last)));
    if (step > 1) {
      const Term remainder = terms.make(Kind::Mod, {length, terms.integer(step)});
      conditions.push_back(terms.equal(remainder, terms.integer(first % step)));
    }
    cases.push_back(terms.all(conditions));
  }
  return terms.any(cases);
}

std::optional<Word> word_of_length(Context& context, const Automaton& automaton,
                                   std::uint64_t length) {
  if (automaton.size() == 0) return std::nullopt;
  const std::vector<bool> loops = states_with_loops(automaton);
  if (auto paddable = shortest_paddable_word(context, automaton, loops);
      paddable && paddable->word.size() <= length) {
    reserve_witness(context, length);
    paddable->word.insert(paddable->position, length - paddable->word.size(), paddable->padding);
    return std::move(paddable->word);
  }
  Layers layers;
  layers.build(context, automaton, loops, std::max(length, length + 1), kUnlimited);
  if (!layers.holds(length, 0)) return std::nullopt;
  reserve_witness(context, length);
  Word word(length, U'\0');
  StateId state = 0;
  for (Letter& letter : word) letter = step(context, automaton, layers, state, --length);
  return word;
}

// Once the layers repeat, the next letter depends only on the state and on the layer.
std::optional<Value> value_of_length(Context& context, const Automaton& automaton,
                                     const Integer& length) {
  if (length <= limit<"witness.spelled-letters">(context) || automaton.size() == 0)
    return word_of_length(context, automaton, length.get_ui());
  const std::vector<bool> loops = states_with_loops(automaton);
  if (const auto paddable = shortest_paddable_word(context, automaton, loops);
      paddable && paddable->word.size() <= length) {
    const WordView word = paddable->word;
    return pumped(context.terms, word.substr(0, paddable->position), Word{paddable->padding},
                  length - word.size(), word.substr(paddable->position));
  }
  Layers layers;
  layers.build(context, automaton, loops, length < kNever ? length.get_ui() + 1 : kNever,
               kUnlimited);
  if (!layers.holds(layers.index_of(length), 0)) return std::nullopt;
  Word word;
  StateId state = 0;
  Integer left = length;
  const auto advance = [&](Word& onto) {
    onto += step(context, automaton, layers, state, layers.index_of(--left));
  };
  HashMap<std::pair<StateId, std::uint64_t>, std::size_t> seen;
  while (left != 0 && seen.try_emplace({state, layers.index_of(left)}, word.size()).second)
    advance(word);
  if (left == 0) return word;
  const WordView cycle = WordView(word).substr(seen.at({state, layers.index_of(left)}));
  const Integer times = (left - (layers.size() - layers.period())) / cycle.size();
  Word tail;
  for (left -= times * cycle.size(); left != 0;) advance(tail);
  return pumped(context.terms, word, cycle, times, tail);
}

void reserve_witness(Context& context, std::uint64_t length) {
  if (length > kLongestWitness) throw GaveUp(kWitnessTooLong);
  context.budget.reserve(length * sizeof(Letter));
}

}  // namespace bobbin
