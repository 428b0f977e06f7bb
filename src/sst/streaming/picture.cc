#include "sst/streaming/picture.h"

#include <absl/strings/str_cat.h>

#include "automata/dot.h"
#include "sst/streaming/substring.h"

namespace bobbin {
namespace {

using Item = Sst::Item;

std::string item_text(Item item) {
  if (item.is_register()) return absl::StrCat("r", item.value);
  const bool marked = item.value > kMark / 2;
  if (marked) item.value -= kMark;
  std::string text = "@";
  if (!item.is_copy()) {
    text = label_text(Range::of(item.value));
  } else if (item.value != 0) {
    absl::StrAppend(&text, item.value > 0 ? "+" : "", item.value);
  }
  return marked ? "mark(" + text + ")" : text;
}

std::string expression_text(const Sst::Expression& expression) {
  std::string text;
  for (const Item item : expression) text += (text.empty() ? "" : " ") + item_text(item);
  return text.empty() ? "\"\"" : text;
}

std::string move_text(const Sst::Move& move) {
  std::string text = label_text(move.label);
  for (RegisterId id = 0; id < move.update.size(); ++id) {
    if (move.update[id] == Sst::Expression{Item::content(id)}) continue;
    absl::StrAppend(&text, "\nr", id, " := ", expression_text(move.update[id]));
  }
  return text;
}

}  // namespace

std::string to_dot(const Sst& sst) {
  std::string dot = "digraph sst {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n";
  if (sst.size() != 0) dot += "  start [shape=point];\n  start -> 0;\n";
  for (StateId state = 0; state < sst.size(); ++state) {
    std::string text = std::to_string(state);
    for (const Sst::Expression& output : sst[state].outputs) {
      text += "\noutput " + expression_text(output);
    }
    absl::StrAppend(&dot, "  ", state, " [label=", dot_quoted(text),
                    ", peripheries=", sst[state].outputs.empty() ? 1 : 2, "];\n");
    for (const Sst::Move& move : sst[state].moves) {
      absl::StrAppend(&dot, "  ", state, " -> ", move.target,
                      " [label=", dot_quoted(move_text(move)), "];\n");
    }
  }
  return dot + "}\n";
}

void dump_dot(Context& context, std::string_view name, const Sst& sst) {
  if (!context.options.dump_dot.empty()) dump_dot(context, name, to_dot(sst));
}

}  // namespace bobbin
