// replace and replace_all follow Knuth, Morris and Pratt. In state i the last i letters read are
// the pattern's first i, and are held back; a move to state j writes all but the last j. For the
// pattern "aab", state 2 writes "a" on another "a" and stays, writes the replacement on "b", and
// writes "aa" and the letter on any other.
#include "sst/transducer_builders.h"

#include <algorithm>

#include "automata/operations.h"
#include "automata/sweep.h"
#include "base/hash.h"

namespace bobbin {
namespace {

Output then_copy(Output output) {
  output.push_back(Symbol::copy());
  return output;
}

Transducer::State copying_state(StateId self) {
  return {{{Range::alphabet(), self, {Symbol::copy()}}}, {{}}};
}

Transducer prepending_transducer(WordView prefix) {
  const Transducer::State start{{{Range::alphabet(), 1, then_copy(output_of(prefix))}},
                                {{output_of(prefix)}}};
  return {{start, copying_state(1)}};
}

Transducer shifting_transducer(Range letters, std::int32_t shift) {
  const Transducer::State state{{{{0, letters.low - 1}, 0, {Symbol::copy()}},
                                 {letters, 0, {Symbol::copy(shift)}},
                                 {{letters.high + 1, max_letter()}, 0, {Symbol::copy()}}},
                                {{}}};
  return {{state}};
}

// For each state of the pattern's matcher, its edges to states other than 0, sorted. There are at
// most two for each letter of the pattern.
std::vector<std::vector<Edge>> matcher_edges(Context& context, WordView pattern) {
  std::vector<std::vector<Edge>> edges(pattern.size());
  StateId border = 0;
  for (StateId state = 0; state < pattern.size(); ++state) {
    const Range next = Range::of(pattern[state]);
    std::vector<Edge> own = edges[border];
    context.budget.poll(1 + own.size());
    const auto replaced = std::ranges::find(own, next, &Edge::label);
    border = replaced == own.end() ? 0 : replaced->target;
    if (replaced != own.end()) own.erase(replaced);
    own.push_back({next, state + 1});
    std::ranges::sort(own);
    edges[state] = std::move(own);
  }
  return edges;
}

// A match starts where the pattern's automaton is started, and ends as soon as that accepts. Where
// a letter is copied instead, the automaton is started too, but must never accept. The result is
// first an automaton whose effects name the outputs, so that it can be reduced.
class MatchGuesser {
 public:
  MatchGuesser(Context& context, const Automaton& pattern, Matches matches)
      : context_(context),
        pattern_(pattern),
        matches_(matches),
        copy_(new_mark()),
        replace_(new_mark()) {}

  Transducer build(WordView replacement) {
    Automaton marked;
    configurations_.number({});
    while (marked.size() < configurations_.size()) {
      marked.states.push_back(expand(Configuration(configurations_[marked.size()])));
    }
    Transducer result;
    for (const Automaton::State& state : reduce(context_, std::move(marked)).states) {
      Transducer::State& built = result.states.emplace_back();
      built.exits.resize(state.exits.size());
      for (const Edge& edge : state.edges) {
        context_.budget.poll(1 + replacement.size() / 8);
        Output output = edge.effect == replace_ ? output_of(replacement) : Output();
        if (edge.effect == copy_) output.push_back(Symbol::copy());
        built.moves.push_back({edge.label, edge.target, std::move(output)});
      }
    }
    return result;
  }

 private:
  using States = std::vector<StateId>;
  struct Configuration {
    States matching;  // empty between matches
    States forbidden;
    bool done = false;  // the one match is past

    friend bool operator==(const Configuration&, const Configuration&) = default;
    template <class H>
    friend H AbslHashValue(H hash, const Configuration& c) {
      return H::combine(std::move(hash), c.matching, c.forbidden, c.done);
    }
  };
  struct Option {
    Range label;
    StateId target = 0;
    States Configuration::* set = nullptr;  // null for the option that covers every letter
  };

  Effect new_mark() {
    return context_.caches.effects->count(context_.terms.variable(Sort::Int, "mark"));
  }

  bool accepts_any(const States& states) const {
    return std::ranges::any_of(states, [&](StateId state) { return pattern_[state].accepting(); });
  }

  std::vector<Option> options_of(const Configuration& from) const {
    std::vector<Option> options{{Range::alphabet()}};
    const auto add = [&](const States& states, States Configuration::* set) {
      for (const StateId state : states) {
        for (const Edge& edge : pattern_[state].edges)
          options.push_back({edge.label, edge.target, set});
      }
    };
    add(from.matching.empty() && !from.done ? States{0} : from.matching, &Configuration::matching);
    add(from.forbidden, &Configuration::forbidden);
    std::ranges::sort(options, {}, &Option::label);
    return options;
  }

  Automaton::State expand(const Configuration& from) {
    Automaton::State state;
    const bool between = from.matching.empty();
    if (between) state.exits = {Effect::None};
    sweep_labels<Option>(options_of(from), [&](Range label, std::span<const Option> options) {
      context_.budget.poll(3 + options.size());
      Configuration next{{}, {}, from.done};
      for (const Option& option : options) {
        if (option.set != nullptr) (next.*option.set).push_back(option.target);
      }
      if (accepts_any(next.forbidden)) return;
      if (accepts_any(next.matching)) {
        const StateId target = number({{}, next.forbidden, matches_ == Matches::First});
        state.edges.push_back({label, target, replace_});
        return;
      }
      // A run that is forbidden to accept cannot end the match either.
      std::erase_if(next.matching,
                    [&](StateId run) { return std::ranges::count(next.forbidden, run) != 0; });
      if (!next.matching.empty()) state.edges.push_back({label, number(next)});
      if (!between) return;
      next.forbidden.insert(next.forbidden.end(), next.matching.begin(), next.matching.end());
      next.matching.clear();
      state.edges.push_back({label, number(next), copy_});
    });
    return state;
  }

  StateId number(Configuration configuration) {
    sort_unique(configuration.matching);
    sort_unique(configuration.forbidden);
    return configurations_.number(configuration);
  }

  Context& context_;
  const Automaton& pattern_;
  Matches matches_;
  Effect copy_;
  Effect replace_;
  Numbering<Configuration> configurations_;
};

}  // namespace

Output output_of(WordView word) {
  Output output;
  output.reserve(word.size());
  for (const Letter letter : word) output.push_back(Symbol::of(letter));
  return output;
}

Transducer identity_transducer() { return {{copying_state(0)}}; }

Transducer replace_transducer(Context& context, WordView pattern, WordView replacement,
                              Matches matches) {
  if (pattern.empty()) {
    return matches == Matches::All ? identity_transducer() : prepending_transducer(replacement);
  }
  context.budget.reserve(pattern.size() * pattern.size() * sizeof(Symbol));
  const auto end = static_cast<StateId>(pattern.size());
  Transducer result;
  for (const std::vector<Edge>& edges : matcher_edges(context, pattern)) {
    const WordView held = pattern.substr(0, result.size());
    context.budget.poll((2 + edges.size()) * (1 + held.size() / 16));
    Transducer::State& state = result.states.emplace_back();
    state.exits.push_back({output_of(held)});
    for (const Range others : uncovered_letters<Edge>(edges)) {
      state.moves.push_back({others, 0, then_copy(output_of(held))});
    }
    for (const Edge& edge : edges) {
      const bool matched = edge.target == end;
      state.moves.push_back(
          {edge.label, matched && matches == Matches::All ? 0 : edge.target,
           output_of(matched ? replacement : held.substr(0, held.size() + 1 - edge.target))});
    }
    std::ranges::sort(state.moves, {}, &Transducer::Move::label);
  }
  if (matches == Matches::First) result.states.push_back(copying_state(end));
  return result;
}

Transducer replace_regex_transducer(Context& context, const Automaton& pattern,
                                    WordView replacement, Matches matches) {
  const Automaton reduced = reduce(context, pattern);
  if (reduced.size() == 0) return identity_transducer();
  if (matches == Matches::First && reduced[0].accepting())
    return prepending_transducer(replacement);
  return MatchGuesser(context, reduced, matches).build(replacement);
}

Transducer lower_case_transducer() { return shifting_transducer({'A', 'Z'}, 'a' - 'A'); }

Transducer upper_case_transducer() { return shifting_transducer({'a', 'z'}, 'A' - 'a'); }

Transducer relation_transducer(Context& context, const Relation& relation) {
  // The start and state 0 swap their numbers.
  const auto number = [&](StateId state) {
    if (state == relation.start) return StateId{0};
    return state == 0 ? relation.start : state;
  };
  Transducer result;
  result.states.resize(relation.accepting.size());
  for (StateId state = 0; state < result.size(); ++state) {
    if (relation.accepting[state]) result[number(state)].exits.emplace_back();
  }
  for (const Relation::Rule& rule : relation.rules) {
    context.budget.poll();
    Transducer::Move move{rule.input.value_or(kSilent), number(rule.to)};
    if (move.label.empty() || (rule.output && rule.output->empty())) continue;
    if (rule.copies) {
      move.output = {Symbol::copy(static_cast<std::int32_t>(rule.output->low - move.label.low))};
    } else if (rule.output) {
      move.output = {Symbol{*rule.output}};
    }
    result[number(rule.from)].moves.push_back(std::move(move));
  }
  for (Transducer::State& state : result.states) sort_unique(state.moves);
  return result;
}

}  // namespace bobbin
