#include "sst/transducer_picture.h"

#include <absl/strings/str_cat.h>

#include "automata/dot.h"

namespace bobbin {
namespace {

std::string symbol_text(Symbol symbol) {
  if (!symbol.copies)
    return symbol.letters == Range::of(hole_letter()) ? "hole" : label_text(symbol.letters);
  return symbol.shift == 0 ? "@" : absl::StrCat(symbol.shift > 0 ? "@+" : "@", symbol.shift);
}

std::string step_text(Context& context, const Output& output, Effect effect) {
  std::string text = output.empty() ? "/ \"\"" : "/";
  for (const Symbol symbol : output) absl::StrAppend(&text, " ", symbol_text(symbol));
  if (effect != Effect::None) absl::StrAppend(&text, "\n", effect_text(context, effect));
  return text;
}

}  // namespace

std::string to_dot(Context& context, const Transducer& transducer) {
  std::string dot = "digraph transducer {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n";
  if (transducer.size() != 0) dot += "  start [shape=point];\n  start -> 0;\n";
  for (StateId state = 0; state < transducer.size(); ++state) {
    context.budget.poll(1 + transducer[state].moves.size());
    std::string text = std::to_string(state);
    for (const Transducer::Exit& exit : transducer[state].exits) {
      text += "\nend " + step_text(context, exit.output, exit.effect);
    }
    const int rings = transducer[state].exits.empty() ? 1 : 2;
    absl::StrAppend(&dot, "  ", state, " [peripheries=", rings, ", label=", dot_quoted(text),
                    "];\n");
    for (const Transducer::Move& move : transducer[state].moves) {
      text = label_text(move.label) + " " + step_text(context, move.output, move.effect);
      absl::StrAppend(&dot, "  ", state, " -> ", move.target, " [label=", dot_quoted(text), "];\n");
    }
  }
  return dot + "}\n";
}

}  // namespace bobbin
