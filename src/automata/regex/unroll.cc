// Unions split into separate states, so a regex without complements gives an NFA about its own
// size. A complement is deterministic in the direction it is read, and one direction may be far
// smaller: ~(.*a.{20}) needs two million states forwards and 22 backwards. So the ways to build are
// tried in turn, under a growing limit.
#include "automata/regex/unroll.h"

#include <optional>

#include "automata/operations.h"
#include "automata/regex.h"
#include "automata/regex/transform.h"
#include "term/traversal.h"

namespace bobbin::regex {
namespace {

// The live cases of `regex` that split no further; nothing if there are more than `limit`.
std::optional<Regexes> final_cases(Pool& pool, Regex regex, std::size_t limit) {
  Regexes done;
  for (Regexes pending{regex}; !pending.empty();) {
    if (limit-- == 0) return std::nullopt;
    const Regex next = pending.back();
    pending.pop_back();
    const Regexes cases = cases_of(pool, next);
    if (cases.empty() && next != pool.none()) done.push_back(next);
    pending.insert(pending.end(), cases.rbegin(), cases.rend());
  }
  return done;
}

std::optional<Automaton> explored(Pool& pool, Regex regex, std::size_t limit) {
  Automaton automaton;
  Numbering<Regex> states;
  states.number(regex);
  while (automaton.size() < states.size()) {
    if (states.size() > limit) return std::nullopt;
    const Regex source = states[automaton.size()];
    Automaton::State& state = automaton.states.emplace_back();
    if (source->nullable) state.exits = {Effect::None};
    for (const Step& step : pool.steps(source)) {
      const std::optional<Regexes> targets = final_cases(pool, step.target, limit);
      if (!targets) return std::nullopt;
      for (const Regex target : *targets) {
        const StateId number = states.number(target);
        for (const Range label : pool.sets()[step.letters]) state.edges.push_back({label, number});
      }
    }
    pool.context().budget.poll(1 + state.edges.size());
  }
  return reduce(pool.context(), std::move(automaton));
}

std::optional<Automaton> explored_either_way(Pool& pool, Regex regex, std::size_t limit) {
  std::optional<Automaton> automaton = explored(pool, regex, limit);
  if (automaton || regex->positive) return automaton;
  automaton = explored(pool, reversed(pool, regex), limit);
  if (!automaton) return std::nullopt;
  return reduce(pool.context(), reversal(pool.context(), *automaton));
}

// Reduces each conjunct before it multiplies the others.
std::optional<Automaton> multiplied(Pool& pool, Regex intersection, std::size_t limit) {
  Regexes conjuncts;
  for (const Regex conjunct : intersection->children) {
    if (!conjunct->is(Op::Complement)) conjuncts.push_back(conjunct);
  }
  for (const Regex conjunct : intersection->children) {
    if (!conjunct->is(Op::Complement)) continue;
    for (const Regex member : operands(conjunct->children[0], Op::Union)) {
      conjuncts.push_back(pool.complement(member));
    }
  }
  Automaton result = all_words();
  for (const Regex conjunct : conjuncts) {
    const std::optional<Automaton> factor = explored_either_way(pool, conjunct, limit);
    if (!factor || result.size() > limit) return std::nullopt;
    result = reduce(pool.context(), product(pool.context(), result, *factor));
    if (result.size() == 0) break;
  }
  return result;
}

}  // namespace

Automaton unrolled(Pool& pool, Regex regex) {
  const std::size_t most = kMostUnrolledStates + pool.size();
  regex = narrowed(pool, regex);
  // Without complements, a large count cannot cancel out.
  const bool hopeless = regex->positive && regex->copies > most;
  for (std::size_t limit = regex->positive ? most : 500; !hopeless; limit *= 8) {
    limit = std::min(limit, most);
    std::optional<Automaton> automaton;
    if (regex->is(Op::Inter)) automaton = multiplied(pool, regex, limit);
    if (!automaton) automaton = explored_either_way(pool, regex, limit);
    if (automaton) return std::move(*automaton);
    if (limit == most || regex->lengths.min > most) break;
  }
  throw GaveUp("the automaton of a regex would have more than 250,000 states");
}

}  // namespace bobbin::regex

namespace bobbin {

struct RegexAutomata {
  explicit RegexAutomata(Context& /*context*/) {}
  TermMap<std::unique_ptr<const Automaton>> known;
};

const Automaton& regex_automaton(Context& context, Term regex) {
  auto& known = context.caches.regex_automata->known;
  if (const auto found = known.find(regex); found != known.end()) return *found->second;
  Automaton automaton;
  if (regex.is(Kind::ToRegex) && regex[0].is_value()) {
    automaton = word_automaton(regex[0].word());
  } else {
    regex::Pool pool(context);
    automaton = regex::unrolled(pool, regex::translate(pool, regex));
  }
  context.statistics.add("regex.automata");
  context.statistics.keep_largest("regex.automaton_states", automaton.size());
  return *(known[regex] = std::make_unique<const Automaton>(std::move(automaton)));
}

}  // namespace bobbin
