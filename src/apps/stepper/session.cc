#include "apps/stepper/session.h"

#include <algorithm>
#include <ostream>

#include "apps/stepper/autopilot.h"
#include "apps/stepper/printer.h"
#include "apps/stepper/reader.h"
#include "apps/stepper/route.h"
#include "automata/dot.h"
#include "recompression/normal_form.h"
#include "recompression/solution.h"
#include "recompression/substitution.h"
#include "smtlib/error.h"
#include "smtlib/unicode.h"

namespace bobbin::recompress {
namespace {

using words::IncorrectStep;
using words::State;
using words::Verdict;

constexpr Steps kAutoSteps = 50'000'000;  // unless there is a time limit

constexpr std::string_view kHelp = R"((PairComp C1 C2)   compress the pair C1 C2, and list the cases
(BlockComp C)      compress the maximal blocks of C, and list the cases
(Pick N)           go on with case N
(Subst I (SUM))    put a sum for index I: (Subst i1 ((i2 1) (const 2))) is i1 = i2 + 2
auto               finish from here, and show the steps
undo               take back the last step, or all of auto
show, compact      print where you are, as S-expressions or in short
help, quit
A constant is ('A' 1), or A1 for short; A is ('A' 0).
)";

std::string indented(std::string_view text, std::size_t width) {
  std::string result;
  for (const char next : text) result.append(1, next).append(next == '\n' ? width : 0, ' ');
  return result;
}

}  // namespace

Stepper::Stepper(Context& context, State state, std::ostream& output, bool compact)
    : context_(context), output_(output), compact_(compact) {
  tree_.push_back({.state = std::move(state)});
  go_to({{0}});
}

bool Stepper::execute(std::string_view line) {
  try {
    const Items commands(line);
    for (const Item command : commands.top()) {
      context_.budget.start(context_.options.timeout_seconds, context_.options.memory_mib);
      replaying_ = false;
      if (!run(command)) return false;
    }
  } catch (const Stopped& stop) {
    output_ << "stopped: " << stop.what() << '\n';
  } catch (const std::runtime_error& error) {
    output_ << "incorrect step: " << printable(error.what()) << '\n';
  }
  return true;
}

bool Stepper::run(Item command) {
  const Item word = command.size() == 1 ? command[0] : command;
  if (word.is("quit") || word.is("exit")) return false;
  if (word.is("help")) {
    output_ << kHelp;
  } else if (word.is("show") || word.is("compact")) {
    show(word.is("compact"));
  } else if (word.is("undo")) {
    undo();
  } else if (word.is("auto")) {
    finish();
  } else {
    step(command);
  }
  return true;
}

void Stepper::step(Item command) {
  Budget& budget = context_.budget;
  if (command.starts_with("PairComp")) {
    command.list(3, "(PairComp C1 C2)");
    const words::Pair pair{read_constant(state(), command[1]), read_constant(state(), command[2])};
    list(*pair_compression(budget, state(), pair), command);
  } else if (command.starts_with("BlockComp")) {
    command.list(2, "(BlockComp C)");
    list(*block_compression(budget, state(), read_constant(state(), command[1])), command);
  } else if (command.starts_with("Pick")) {
    pick(command.list(2, "(Pick N)")[1]);
  } else if (command.starts_with("Subst") || command.starts_with("SubstIndex")) {
    substitute(command);
  } else {
    command.expected("a step in parentheses, or a word that 'help' lists");
  }
}

void Stepper::list(words::Cases& cases, Item command) {
  std::vector<State> states;
  while (std::optional<State> next = cases.next()) {
    if (states.size() == kMostCases) {
      throw IncorrectStep("it has more than " + std::to_string(kMostCases) + " cases");
    }
    states.push_back(std::move(*next));
  }
  Place place{.numbered = true};
  for (State& next : states) {
    place.nodes.push_back(tree_.size());
    tree_.push_back({std::move(next), history_.back().nodes[0],
                     std::string(command.text()) + "\n" + std::to_string(place.nodes.size())});
  }
  history_.push_back(std::move(place));
  if (!replaying_) show(compact_);
}

void Stepper::pick(Item number) {
  const Place& place = history_.back();
  if (!place.numbered) throw IncorrectStep("there is no list of cases to pick from");
  if (number.number() == 0 || number.number() > place.nodes.size()) {
    throw IncorrectStep("the cases are numbered 1 to " + std::to_string(place.nodes.size()));
  }
  go_to({{place.nodes[number.number() - 1]}});
}

void Stepper::substitute(Item command) {
  command.list(3, "(Subst INDEX (SUM))");
  State next = state();
  const words::Index index = read_index(next, command[1]);
  std::vector<words::Index> indices = live_indices(next);
  const words::LengthSum value =
      read_exponent(next, indices, command[2].list("a sum such as ((i2 1) (const 2))"));
  next = substitute_index(std::move(next), index, value);
  tree_.push_back({std::move(next), history_.back().nodes[0], std::string(command.text())});
  go_to({{tree_.size() - 1}});
}

void Stepper::undo() {
  if (history_.size() == 1) throw IncorrectStep("there is nothing to undo");
  history_.pop_back();
  show(compact_);
}

void Stepper::finish() {
  const Place start = history_.back();
  std::optional<std::vector<std::string>> commands;
  std::string obstacle;
  // With several cases, a hard one must not hide an easy one, so all get longer and longer turns.
  std::vector<bool> closed(start.nodes.size(), false);
  const Steps most = context_.options.timeout_seconds > 0 ? kUnlimited / 8 : kAutoSteps;
  const auto some_open = [&] { return std::ranges::count(closed, false) != 0; };
  for (Steps turn = kAutoSteps / 512; !commands && some_open() && turn / 8 < most / closed.size();
       turn *= 8) {
    for (std::size_t i = 0; i < start.nodes.size() && !commands; ++i) {
      if (closed[i]) continue;
      try {
        closed[i] = context_.budget.within(
            turn, [&] { commands = find_steps(context_, tree_[start.nodes[i]].state); });
      } catch (const GaveUp& failure) {
        obstacle = failure.what();
        closed[i] = true;
      }
      if (commands && start.numbered) {
        commands->insert(commands->begin(), "(Pick " + std::to_string(i + 1) + ")");
      }
    }
  }
  if (!commands) {
    if (some_open()) obstacle = "the step limit; --timeout replaces it";
    output_ << (obstacle.empty() ? "no minimal solution" : "stopped: " + obstacle) << '\n';
    return;
  }
  if (commands->empty()) show(compact_);
  replay(*commands);
}

void Stepper::replay(const std::vector<std::string>& commands) {
  const auto first = static_cast<std::ptrdiff_t>(history_.size());
  replaying_ = true;
  for (const std::string& command : commands) {
    output_ << "auto: " << command << '\n';
    step(Items(command).top()[0]);
  }
  if (!commands.empty()) history_.erase(history_.begin() + first, history_.end() - 1);
}

const State& Stepper::state() const {
  const Place& place = history_.back();
  if (place.numbered && place.nodes.size() != 1)
    throw IncorrectStep("first choose a case with (Pick N)");
  return tree_[place.nodes[0]].state;
}

void Stepper::go_to(Place place) {
  history_.push_back(std::move(place));
  show(compact_);
}

void Stepper::show(bool compact) {
  const Place& place = history_.back();
  for (std::size_t i = 0; i < place.nodes.size(); ++i) {
    const State& shown = tree_[place.nodes[i]].state;
    const std::string label = place.numbered ? std::to_string(i + 1) + ". " : "";
    output_ << label << indented(compact ? compact_text(shown) : full_text(shown), label.size())
            << '\n';
  }
  if (!place.numbered) show_verdict(state());
}

void Stepper::show_verdict(State state) {
  const Verdict verdict = judge(state);
  if (verdict == Verdict::NoMinimalSolution) output_ << "no minimal solution\n";
  if (verdict != Verdict::Solved) return;
  output_ << "solution found\n";
  try {
    const std::vector<words::Side> values = solution_of(context_.budget, state);
    for (std::size_t i = 0; i < values.size(); ++i) {
      output_ << printable(state.variables[i].name) << " = " << value_text(state, values[i])
              << '\n';
    }
  } catch (const GaveUp&) {
    output_ << "its values are too long to print\n";
  }
}

std::string Stepper::dot() const {
  std::string graph = "digraph recompression {\n  node [shape=box];\n";
  for (std::size_t i = 0; i < tree_.size(); ++i) {
    const Node& node = tree_[i];
    const Verdict verdict = judge(node.state);
    graph += "  " + std::to_string(i) + " [label=" + dot_quoted(compact_text(node.state));
    if (verdict == Verdict::Solved) graph += ", peripheries=2";
    if (verdict == Verdict::NoMinimalSolution) graph += ", style=dashed";
    graph += "];\n";
    if (i == 0) continue;
    graph += "  " + std::to_string(node.parent) + " -> " + std::to_string(i) +
             " [label=" + dot_quoted(node.step) + "];\n";
  }
  return graph + "}\n";
}

}  // namespace bobbin::recompress
