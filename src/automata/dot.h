// Graphviz pictures for --dump-dot.
#pragma once

#include <string>
#include <string_view>

#include "automata/automaton.h"

namespace bobbin {

// `text` as a DOT string, quotes included, that Graphviz shows as written.
std::string dot_quoted(std::string_view text);

// A label or an effect in printable ASCII, such as "a"-"z" or n+=2. Not yet quoted for DOT.
std::string label_text(Range label);
std::string effect_text(Context& context, Effect effect);

std::string to_dot(Context& context, const Automaton& automaton);

// Writes the DOT text `graph` to NNN-name.dot in the folder Options::dump_dot, which it creates if
// need be; NNN counts the graphs. Does nothing if that option is empty. Throws GaveUp if it cannot
// write.
void dump_dot(Context& context, std::string_view name, std::string_view graph);
// The same; it costs nothing when the option is empty.
void dump_dot(Context& context, std::string_view name, const Automaton& automaton);

}  // namespace bobbin
