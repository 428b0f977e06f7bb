#include "parikh/erasure.h"

#include <algorithm>

namespace bobbin::parikh {
namespace {

constexpr NodeId kFirstState = 2;

// An edge, an exit or the way in to the start state.
struct Transition {
  NodeId from;
  NodeId to;
  Range letters;
  Effect effect;
  int rank = 0;
};

std::vector<Transition> steps_of(Context& context, const Automaton& automaton) {
  auto& effects = *context.caches.effects;
  std::vector<Transition> steps{{kSource, kFirstState, kSilent, Effect::None}};
  for (StateId state = 0; state < automaton.size(); ++state) {
    context.budget.poll(1 + automaton[state].edges.size());
    for (const Effect exit : automaton[state].exits) {
      steps.push_back({kFirstState + state, kSink, kSilent, exit});
    }
    for (const Edge& edge : automaton[state].edges) {
      const Range label = edge.label;
      steps.push_back({kFirstState + state, kFirstState + edge.target, label,
                       label.single() ? effects.on_letter(edge.effect, label.low) : edge.effect,
                       edge.silent() ? 0 : 1 + letter_rank(nicest_letter(label))});
    }
  }
  std::ranges::stable_sort(steps, {}, &Transition::rank);
  return steps;
}

// Moves `letter` within `room` by as much of `offset` as fits, and takes that from the offset.
void absorb(Letter& letter, Range room, Integer& offset) {
  if (!room.contains(letter)) return;
  const long down = static_cast<long>(room.low) - letter;
  const long up = static_cast<long>(room.high) - letter;
  const long change = offset < down ? down : (offset > up ? up : offset.get_si());
  letter = static_cast<Letter>(letter + change);
  offset -= change;
}

}  // namespace

Erasure::Erasure(Context& context, const Automaton& automaton) {
  auto& effects = *context.caches.effects;
  const std::vector<Transition> steps = steps_of(context, automaton);
  Numbering<Effect> used;
  for (const Transition& step : steps) used.number(step.effect);
  find_dimensions(effects, used.keys());

  graph_.nodes = kFirstState + automaton.size();
  HashMap<std::pair<Range, Effect>, std::pair<WeightId, Reading>> erased;
  for (const Transition& step : steps) {
    const auto [entry, added] = erased.try_emplace({step.letters, step.effect});
    context.budget.poll(added ? 1 + weights_.dimension() : 1);
    if (added) entry->second = erase(effects, step.letters, step.effect);
    graph_.arcs.push_back({step.from, step.to, entry->second.first});
    readings_.push_back(entry->second.second);
  }
}

void Erasure::find_dimensions(const Effects& effects, const std::vector<Effect>& used) {
  Numbering<Term> counters;
  for (const Effect effect : used) {
    for (const Increment& increment : effects[effect]) counters.number(increment.counter);
  }
  counters_ = counters.keys();
  std::ranges::sort(counters_);
  for (const Effect effect : used) {
    if (effects.reads_code(effect)) code_terms_.number(code_terms(effects[effect]));
  }
  std::size_t dimension = counters_.size();
  for (const Vector& per_code : code_terms_.keys()) {
    offsets_.push_back({per_code, dimension, dimension + 1});
    dimension += 2;
  }
  weights_ = Weights(dimension);
}

std::optional<std::size_t> Erasure::dimension_of(Term counter) const {
  const auto found = std::ranges::lower_bound(counters_, counter);
  if (found == counters_.end() || *found != counter) return std::nullopt;
  return found - counters_.begin();
}

Vector Erasure::code_terms(std::span<const Increment> effect) const {
  Vector per_code(counters_.size());
  for (const Increment& one : effect) per_code[dimension_of(one.counter).value()] = one.per_code;
  return per_code;
}

std::pair<WeightId, Erasure::Reading> Erasure::erase(Effects& effects, Range letters,
                                                     Effect effect) {
  Reading reading{letters, nicest_letter(letters)};
  Vector weight(weights_.dimension());
  for (const Increment& one : effects[effects.on_letter(effect, reading.nicest)]) {
    weight[dimension_of(one.counter).value()] = one.constant;
  }
  if (effects.reads_code(effect)) {
    reading.offset = code_terms_.number(code_terms(effects[effect]));
    weight[offsets_[reading.offset].room_down] = reading.nicest - letters.low;
    weight[offsets_[reading.offset].room_up] = letters.high - reading.nicest;
  }
  return {weights_.make(weight), reading};
}

Word Erasure::spell(Budget& budget, const Path& run, std::vector<Integer> offsets) const {
  budget.reserve(run.size() * sizeof(Letter));
  Word word;
  word.reserve(run.size());
  for (const ArcId arc : run) {
    if (readings_[arc].letters != kSilent) word += readings_[arc].nicest;
  }
  if (offsets.empty()) return word;
  // Letters leave the printable range only if the offset does not fit into it.
  for (const Range allowed : {Range{' ', '~'}, Range{0, kSilent.low}}) {
    auto letter = word.begin();
    for (const ArcId arc : run) {
      budget.poll();
      const Reading& reading = readings_[arc];
      if (reading.offset != kNone) {
        absorb(*letter, reading.letters & allowed, offsets[reading.offset]);
      }
      if (reading.letters != kSilent) ++letter;
    }
  }
  return word;
}

}  // namespace bobbin::parikh
