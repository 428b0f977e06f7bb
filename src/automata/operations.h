// Operations on automata. Each accepts any automaton unless it says otherwise, and returns a tidy
// one: every state lies on an accepting run, so an empty language has no states; edges and exits
// are sorted and not repeated.
#pragma once

#include <optional>
#include <span>

#include "automata/automaton.h"

namespace bobbin {

Automaton word_automaton(WordView word);
// Accepts every word over the user's alphabet, with `per_letter` at each letter.
Automaton all_words(Effect per_letter = Effect::None);

bool is_plain(const Automaton& automaton);
bool has_silent_edges(const Automaton& automaton);
std::size_t edge_count(const Automaton& automaton);
// In ascending order.
Terms counters_of(Context& context, const Automaton& automaton);

// Linear, apart from sorting each state's edges.
Automaton tidy(Context& context, Automaton automaton);
// Removes the silent edges, unless a silent cycle has an effect: then all stay.
Automaton remove_silent_edges(Context& context, Automaton automaton);
// A smaller automaton for the same pairs: merges bisimilar states, and determinises when that is
// cheap and no larger.
Automaton reduce(Context& context, Automaton automaton);
// Drops every effect.
Automaton plain(Context& context, Automaton automaton);

// The words of both, with the effects of both. Both must be tidy. Builds the reachable part only.
Automaton product(Context& context, const Automaton& a, const Automaton& b);
Automaton concatenation(Context& context, const Automaton& a, const Automaton& b);
Automaton reversal(Context& context, const Automaton& automaton);

// Subset construction, in which a letter and its effect are one symbol. Needs no silent edges.
// Returns nothing past `max_states`.
std::optional<Automaton> determinise(Context& context, const Automaton& automaton,
                                     std::size_t max_states);
// The other words over the user's alphabet. Needs a plain automaton; may be exponential.
Automaton complement(Context& context, const Automaton& automaton);

// These ignore effects.
bool accepts(Context& context, const Automaton& automaton, WordView word);
// Of nice letters.
std::optional<Word> shortest_word(Context& context, const Automaton& automaton);

}  // namespace bobbin
