#include "automata/dot.h"

#include <absl/strings/str_cat.h>

#include <cctype>
#include <filesystem>
#include <fstream>

#include "term/printer.h"

namespace bobbin {

struct DumpedGraphs {
  explicit DumpedGraphs(Context& /*context*/) {}
  int count = 0;
};

namespace {

std::string letter_text(Letter letter) {
  if (letter == separator_letter()) return "separator";
  return letter == hole_letter() ? "hole" : bobbin::quoted(Word(1, letter));
}

// Names may come from the user's variables, so they must not lead out of the folder.
std::string file_name(int number, std::string_view name) {
  constexpr std::size_t kLongest = 80;
  std::string safe(name.substr(0, kLongest));
  for (char& c : safe) {
    if (std::isalnum(static_cast<unsigned char>(c)) == 0 && c != '-') c = '_';
  }
  return absl::StrCat(absl::Dec(number, absl::kZeroPad3), "-", safe, ".dot");
}

}  // namespace

std::string dot_quoted(std::string_view text) {
  std::string result = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') {
      result += {'\\', c};
    } else if (c == '&') {
      result += "&amp;";  // Graphviz expands entities even in plain strings
    } else if (c == '\n') {
      result += "\\n";
    } else if (std::iscntrl(static_cast<unsigned char>(c)) != 0) {
      result += absl::StrCat("\\\\u{", absl::Hex(static_cast<int>(c)), "}");
    } else {
      result += c;
    }
  }
  return result + '"';
}

std::string label_text(Range label) {
  if (label == kSilent) return "silent";
  if (label == Range::alphabet()) return "any";
  if (label.single()) return letter_text(label.low);
  return letter_text(label.low) + "-" + letter_text(label.high);
}

std::string effect_text(Context& context, Effect effect) {
  std::string text;
  for (const Increment& increment : (*context.caches.effects)[effect]) {
    if (!text.empty()) text += ", ";
    text += absl::StrCat(to_string(increment.counter), "+=", increment.constant);
    if (increment.per_code != 0) {
      absl::StrAppend(&text, increment.per_code > 0 ? "+" : "", increment.per_code, "*code");
    }
  }
  return text;
}

std::string to_dot(Context& context, const Automaton& automaton) {
  std::string text = "digraph {\n  rankdir=LR;\n  node [shape=circle];\n";
  if (automaton.size() != 0) text += "  start [shape=point];\n  start -> 0;\n";
  for (StateId state = 0; state < automaton.size(); ++state) {
    context.budget.poll(1 + automaton[state].edges.size());
    if (automaton[state].accepting()) {
      std::string label = std::to_string(state);
      for (const Effect exit : automaton[state].exits) {
        if (exit != Effect::None) label += "\n" + effect_text(context, exit);
      }
      absl::StrAppend(&text, "  ", state, " [shape=doublecircle, label=", dot_quoted(label),
                      "];\n");
    }
    for (const Edge& edge : automaton[state].edges) {
      std::string label = label_text(edge.label);
      if (edge.effect != Effect::None) label += " / " + effect_text(context, edge.effect);
      absl::StrAppend(&text, "  ", state, " -> ", edge.target, " [label=", dot_quoted(label),
                      "];\n");
    }
  }
  return text + "}\n";
}

void dump_dot(Context& context, std::string_view name, std::string_view graph) {
  if (context.options.dump_dot.empty()) return;
  const std::filesystem::path folder = context.options.dump_dot;
  std::error_code ignored;  // the write below fails too
  std::filesystem::create_directories(folder, ignored);
  const std::filesystem::path path = folder / file_name(++context.dumped_graphs->count, name);
  std::ofstream file(path);
  if (!(file << graph).flush()) throw std::ios::failure("cannot write " + path.string());
}

void dump_dot(Context& context, std::string_view name, const Automaton& automaton) {
  if (!context.options.dump_dot.empty()) dump_dot(context, name, to_dot(context, automaton));
}

}  // namespace bobbin
