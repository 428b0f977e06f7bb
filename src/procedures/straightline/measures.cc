#include "procedures/straightline/measures.h"

#include <limits>

#include "automata/operations.h"
#include "automata/regex.h"
#include "sst/images.h"
#include "theory/length_facts.h"

namespace bobbin {

// The same key gets the same counter, so that automata built again are found in Languages.
class NamedCounters {
 public:
  explicit NamedCounters(Context& context) : terms_(context.terms) {}

  Term operator()(const char* role, Term first, Term second) {
    Term& counter = known_[{role, first, second}];
    if (!counter) counter = terms_.variable(Sort::Int, role);
    return counter;
  }

 private:
  TermStore& terms_;
  std::map<std::tuple<std::string_view, Term, Term>, Term> known_;
};

namespace {

void add_counter(Context& context, System& system, Term counter, Term subject,
                 Automaton automaton) {
  system.counters.push_back(counter);
  constrain(context, system, subject, std::move(automaton));
}

void add_length(Context& context, System& system, Term length) {
  const Term string = length[0];
  if (exact_length(context, string)) return;
  auto& effects = *context.caches.effects;
  const Definition definition = definition_of(context, system.images, string);
  const auto* filling = std::get_if<Filling>(&definition);
  if (filling == nullptr) {
    if (std::holds_alternative<Source>(definition)) return;
    add_counter(context, system, length, string, all_words(effects.count(length)));
    return;
  }
  TermStore& terms = context.terms;
  const Term kept = (*context.caches.counters)("kept", string, string);
  const Term holes = (*context.caches.counters)("holes", string, string);
  Automaton counting = all_words(effects.count(kept));
  counting[0].edges.push_back({Range::of(hole_letter()), 0, effects.count(holes)});
  system.counters.push_back(holes);
  add_counter(context, system, kept, filling->input,
              preimage(context, *filling->transducer, counting));
  const Term filled = terms.make(Kind::Multiply, {holes, terms.length(filling->filler)});
  system.arithmetic.push_back(terms.equal(length, terms.plus(kept, filled)));
}

// The code of the only letter, or -1.
Automaton code_automaton(Effects& effects, Term code) {
  const Effect none = effects.count(code, -1);
  return {{{{{Range::alphabet(), 1, effects.make({{code, 0, 1}})}, {Range::alphabet(), 2}}, {none}},
           {{}, {Effect::None}},
           {{{Range::alphabet(), 3}}, {}},
           {{{Range::alphabet(), 3}}, {none}}}};
}

// The start of the first match, or -1: one copy of the matcher counts until a match, and the other
// accepts only where there is none.
Automaton index_automaton(Context& context, Term index, Term pattern) {
  TermStore& terms = context.terms;
  auto& effects = *context.caches.effects;
  const Term ends_with =
      terms.make(Kind::ReConcat, {terms.make(Kind::ReAll), terms.make(Kind::ToRegex, {pattern})});
  const Automaton matcher = determinise(context, regex_automaton(context, ends_with),
                                        std::numeric_limits<std::size_t>::max())
                                .value_or(Automaton());
  const StateId counting = 1;
  const StateId failing = counting + matcher.size();
  const auto pattern_length = static_cast<std::int64_t>(pattern.word().size());
  Automaton result;
  result.states.resize(failing + matcher.size());
  result[0].edges = {{kSilent, counting}, {kSilent, failing}};
  for (StateId state = 0; state < matcher.size(); ++state) {
    if (matcher[state].accepting()) {
      result[counting + state] = {{{Range::alphabet(), counting + state}},
                                  {effects.count(index, -pattern_length)}};
      continue;
    }
    result[failing + state].exits = {effects.count(index, -1)};
    for (const Edge& edge : matcher[state].edges) {
      result[counting + state].edges.push_back(
          {edge.label, counting + edge.target, effects.count(index)});
      result[failing + state].edges.push_back({edge.label, failing + edge.target});
    }
  }
  return remove_silent_edges(context, std::move(result));
}

void add_index(Context& context, System& system, Term index) {
  TermStore& terms = context.terms;
  const Term zero = terms.integer(0);
  const Term pattern = index[1];
  const Term start = index[2];
  if (start == zero && !pattern.word().empty()) {
    add_counter(context, system, index, index[0], index_automaton(context, index, pattern));
    return;
  }
  const Term length = terms.length(index[0]);
  const Term rest = terms.make(Kind::Substr, {index[0], start, length});
  const Term in_rest =
      pattern.word().empty() ? zero : terms.make(Kind::IndexOf, {rest, pattern, zero});
  const Term found = terms.all({terms.less_equal(zero, start), terms.less_equal(start, length),
                                terms.less_equal(zero, in_rest)});
  system.arithmetic.push_back(
      terms.equal(index, terms.ite(found, terms.plus(start, in_rest), terms.integer(-1))));
}

}  // namespace

void add_measure(Context& context, System& system, Term measure) {
  if (measure.is(Kind::Length)) {
    add_length(context, system, measure);
  } else if (measure.is(Kind::ToCode)) {
    add_counter(context, system, measure, measure[0],
                code_automaton(*context.caches.effects, measure));
  } else if (measure[1].is_value()) {
    add_index(context, system, measure);
  }
}

void add_marks(Context& context, System& system, TermPair different) {
  auto& effects = *context.caches.effects;
  const auto [left, right] = different;
  // One side adds and the other subtracts, so two counters hold the two differences.
  const Term offset = (*context.caches.counters)("offset", left, right);
  const Term code = (*context.caches.counters)("code", left, right);
  for (const auto& [side, sign] : {std::pair(left, 1), std::pair(right, -1)}) {
    constrain(context, system, side,
              {{{{{Range::alphabet(), 0, effects.count(offset, sign)},
                  {Range::alphabet(), 1, effects.make({{code, 0, sign}})}},
                 {effects.count(code, -sign)}},
                {{{Range::alphabet(), 1}}, {Effect::None}}}});
  }
  TermStore& terms = context.terms;
  system.arithmetic.push_back(terms.equal(offset, terms.integer(0)));
  system.arithmetic.push_back(terms.negation(terms.equal(code, terms.integer(0))));
}

}  // namespace bobbin
