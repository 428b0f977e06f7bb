#include "automata/enumerate.h"

#include <algorithm>

#include "base/sort.h"

namespace bobbin {
namespace {

constexpr std::size_t kMaxTableCells = 200'000;

class Enumerator {
 public:
  Enumerator(Budget& budget, const Automaton& automaton, std::size_t count)
      : budget_(budget), automaton_(automaton), count_(count) {
    std::vector<bool>& accepting = ends_after_.emplace_back();
    for (const Automaton::State& state : automaton.states) accepting.push_back(state.accepting());
  }

  Enumeration run(std::optional<std::size_t> only_length) {
    for (std::size_t length = 0; result_.words.size() < count_; ++length) {
      if (only_length.value_or(length) * automaton_.size() > kMaxTableCells) break;
      if (length != 0) extend_table();
      if (only_length.value_or(length) == length && ends_after_[length][0]) add_words(length);
      if (only_length == length || std::ranges::count(ends_after_[length], true) == 0) {
        result_.complete = result_.words.size() < count_;
        break;
      }
    }
    return std::move(result_);
  }

 private:
  // The states after a prefix, and the letters not yet tried there, the next one last.
  struct Position {
    std::vector<StateId> states;
    std::vector<Range> letters;
  };

  void extend_table() {
    std::vector<bool> row;
    for (const Automaton::State& state : automaton_.states) {
      budget_.poll(1 + state.edges.size() / 8);
      row.push_back(std::ranges::any_of(
          state.edges, [&](const Edge& edge) { return ends_after_.back()[edge.target]; }));
    }
    ends_after_.push_back(std::move(row));
  }

  Position position(std::vector<StateId> states, std::size_t remaining) const {
    std::vector<Range> labels;
    for (const StateId state : states) {
      for (const Edge& edge : automaton_[state].edges) {
        if (remaining != 0 && ends_after_[remaining - 1][edge.target]) labels.push_back(edge.label);
      }
    }
    budget_.poll(4 + labels.size());
    std::ranges::sort(labels);
    std::vector<Range> letters;
    std::optional<Letter> covered;
    for (Range label : labels) {
      if (covered) label.low = std::max<Letter>(label.low, *covered + 1);
      if (label.empty()) continue;
      covered = label.high;
      const Letter nicest = nicest_letter(label);
      if (nicest > label.low) letters.push_back({label.low, nicest - 1});
      letters.push_back({nicest, label.high});
    }
    std::ranges::sort(letters, std::greater(),
                      [](Range range) { return std::pair(letter_rank(range.low), range.low); });
    return {std::move(states), std::move(letters)};
  }

  std::vector<StateId> successors(const std::vector<StateId>& states, Letter letter) const {
    std::vector<StateId> targets;
    for (const StateId state : states) {
      for (const Edge& edge : automaton_[state].edges) {
        if (edge.label.contains(letter)) targets.push_back(edge.target);
      }
    }
    sort_unique(targets);
    return targets;
  }

  // Depth first; the table rules out every dead end.
  void add_words(std::size_t length) {
    Word word(length, U'\0');
    std::vector<Position> path{position({0}, length)};
    while (!path.empty() && result_.words.size() < count_) {
      const std::size_t depth = path.size() - 1;
      if (depth == length) result_.words.push_back(word);
      std::vector<Range>& letters = path.back().letters;
      if (letters.empty()) {
        path.pop_back();
        continue;
      }
      word[depth] = letters.back().low++;
      if (letters.back().empty()) letters.pop_back();
      path.push_back(position(successors(path.back().states, word[depth]), length - depth - 1));
    }
  }

  Budget& budget_;
  const Automaton& automaton_;
  std::size_t count_;
  std::vector<std::vector<bool>> ends_after_;  // [n][q]: some word of n letters is accepted from q
  Enumeration result_;
};

}  // namespace

Enumeration enumerate_words(Context& context, const Automaton& automaton, std::size_t count,
                            std::optional<std::size_t> length) {
  if (automaton.states.empty()) return {{}, true};
  return Enumerator(context.budget, automaton, count).run(length);
}

}  // namespace bobbin
