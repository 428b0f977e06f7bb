#include "procedures/straightline/scarce_lengths.h"

#include <algorithm>
#include <map>

#include "automata/operations.h"
#include "base/hash.h"
#include "base/limits.h"

namespace bobbin {
namespace {

using Counts = std::vector<std::uint64_t>;

// Deterministic, and a state's exits tell which languages hold its words.
std::optional<Automaton> sorter(Context& context, const std::vector<const Automaton*>& languages) {
  const Term tag = context.terms.variable(Sort::Int, "language");
  Automaton all;
  all.add_state();
  for (const Automaton* language : languages) {
    const StateId offset = all.size();
    for (Automaton::State state : language->states) {
      for (Edge& edge : state.edges) edge.target += offset;
      if (state.accepting()) state.exits = {context.caches.effects->count(tag, offset)};
      all.states.push_back(std::move(state));
    }
    std::ranges::copy(all[offset].edges, std::back_inserter(all[0].edges));
    std::ranges::copy(all[offset].exits, std::back_inserter(all[0].exits));
  }
  return determinise(context, tidy(context, std::move(all)),
                     limit<"straight-line.counting-states">(context));
}

Counts one_letter_longer(const Automaton& automaton, const Counts& counts, std::uint64_t enough) {
  Counts next(counts.size());
  for (StateId state = 0; state < automaton.size(); ++state) {
    for (const Edge& edge : automaton[state].edges) {
      next[edge.target] = std::min(enough, next[edge.target] + counts[state] * edge.label.size());
    }
  }
  return next;
}

Counts by_kind(const Automaton& automaton, const Counts& counts, std::uint64_t enough) {
  std::map<std::vector<Effect>, std::uint64_t> kinds;
  for (StateId state = 0; state < automaton.size(); ++state) {
    if (automaton[state].accepting()) kinds[automaton[state].exits] += counts[state];
  }
  Counts totals;
  for (const auto& [kind, total] : kinds) totals.push_back(std::min(enough, total));
  return totals;
}

}  // namespace

std::optional<std::vector<Progression>> scarce_lengths(
    Context& context, const std::vector<const Automaton*>& languages, std::uint64_t length,
    std::uint64_t enough) {
  const std::optional<Automaton> automaton = sorter(context, languages);
  if (!automaton) return std::nullopt;
  Numbering<Counts> by_length;
  Counts counts(automaton->size());
  counts[0] = 1;
  for (; !by_length.contains(counts); counts = one_letter_longer(*automaton, counts, enough)) {
    context.budget.poll(automaton->size() + edge_count(*automaton));
    if (by_length.number(counts) == limit<"straight-line.counted-lengths">(context))
      return std::nullopt;
  }
  const std::uint32_t start = by_length.number(counts);
  const std::uint32_t period = by_length.size() - start;
  const Counts few = by_kind(
      *automaton, by_length[length < start ? length : start + (length - start) % period], enough);
  std::vector<Progression> lengths;
  for (std::uint32_t next = 0; next < by_length.size(); ++next) {
    if (!std::ranges::equal(by_kind(*automaton, by_length[next], enough), few, std::less_equal())) {
      continue;
    }
    lengths.push_back(next < start ? Progression{next, 1, next} : Progression{next, period});
  }
  return lengths;
}

}  // namespace bobbin
