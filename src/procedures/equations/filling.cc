// A subject is a row of known letters and free positions. A backward pass marks, for each position,
// the states from which the rest can still be read; a forward walk through marked states then
// chooses the letters. Positions that are tied to each other can lead the walk into a dead end, so
// failure proves nothing, unless the backward pass alone fails.
#include "procedures/equations/filling.h"

#include <algorithm>

#include "automata/regex.h"
#include "base/random.h"

namespace bobbin::words {
namespace {

// Entry position * states + state says whether the positions from there on can be accepted.
std::vector<bool> viable_states(Budget& budget, const Automaton& automaton, const Side& positions) {
  const std::size_t states = automaton.size();
  budget.poll((positions.size() + 1) * states / 16);
  budget.reserve((positions.size() + 1) * states / 8);
  std::vector<bool> viable((positions.size() + 1) * states, false);
  for (StateId state = 0; state < states; ++state) {
    viable[(positions.size() * states) + state] = automaton[state].accepting();
  }
  for (std::size_t i = positions.size(); i-- > 0;) {
    budget.poll(1 + (states / 8));
    for (StateId state = 0; state < states; ++state) {
      viable[(i * states) + state] = std::ranges::any_of(automaton[state].edges, [&](auto& edge) {
        return viable[((i + 1) * states) + edge.target] &&
               (is_variable(positions[i]) || edge.label.contains(positions[i]));
      });
    }
  }
  return viable;
}

class Filler {
 public:
  Filler(Context& context, const Alignment& alignment, unsigned attempt)
      : context_(context),
        alignment_(alignment),
        attempt_(attempt),
        random_(context.options.seed + attempt),
        letters_(alignment.free_classes(), kFree) {}

  bool meet(const InLanguage& membership) {
    const Automaton& automaton = regex_automaton(context_, membership.regex);
    Side positions = alignment_.spell(membership.subject);
    for (Symbol& position : positions) position = resolved(position);
    const std::vector<bool> viable = viable_states(context_.budget, automaton, positions);
    if (viable.empty() || !viable[0]) return false;
    StateId state = 0;
    for (std::size_t i = 0; i < positions.size(); ++i) {
      const Symbol position = resolved(positions[i]);
      const Edge* edge = choose(automaton[state].edges, [&](const Edge& next) {
        return viable[((i + 1) * automaton.size()) + next.target] &&
               (is_variable(position) || next.label.contains(position));
      });
      if (edge == nullptr) return false;
      if (is_variable(position)) letters_[variable_of(position)] = letter_in(edge->label);
      state = edge->target;
    }
    return true;
  }

  Word word(const Side& side) {
    Word letters;
    for (const Symbol position : alignment_.spell(side)) {
      if (is_variable(resolved(position))) {
        letters_[variable_of(position)] = letter_in(Range::alphabet());
      }
      letters += static_cast<Letter>(resolved(position));
    }
    context_.budget.poll(1 + (letters.size() / 16));
    return letters;
  }

 private:
  static constexpr Symbol kFree = -1;

  Symbol resolved(Symbol position) const {
    if (!is_variable(position) || letters_[variable_of(position)] == kFree) return position;
    return letters_[variable_of(position)];
  }

  template <class Allowed>
  const Edge* choose(const std::vector<Edge>& edges, Allowed&& allowed) {
    context_.budget.poll(1 + (edges.size() / 8));
    const auto rank = [](const Edge& edge) { return letter_rank(nicest_letter(edge.label)); };
    const Edge* best = nullptr;
    std::size_t seen = 0;
    for (const Edge& edge : edges) {
      if (!allowed(edge)) continue;
      ++seen;
      if (best == nullptr || (attempt_ == 0 ? rank(edge) < rank(*best) : random_.one_in(seen))) {
        best = &edge;
      }
    }
    return best;
  }

  Symbol letter_in(Range range) {
    constexpr std::uint32_t kLetters = 26;
    const Letter nicest = nicest_letter(range);
    const std::uint32_t choices = std::min(kLetters, Range{nicest, range.high}.size());
    return static_cast<Symbol>(nicest + (attempt_ == 0 ? 0 : random_.below(choices)));
  }

  Context& context_;
  const Alignment& alignment_;
  unsigned attempt_;
  Random random_;
  Side letters_;  // of each free class
};

}  // namespace

std::optional<std::vector<Word>> fill_letters(Context& context, const Problem& problem,
                                              const Alignment& alignment, unsigned attempt) {
  Filler filler(context, alignment, attempt);
  const auto& memberships = problem.memberships;
  // The first membership chooses freely, so each attempt lets another be first.
  for (std::size_t i = 0; i < memberships.size(); ++i) {
    if (!filler.meet(memberships[(i + attempt) % memberships.size()])) return std::nullopt;
  }
  for (const auto& [sides] : problem.disequations) {
    const Word left = filler.word(sides[0]);
    if (left == filler.word(sides[1])) return std::nullopt;
  }
  std::vector<Word> words;
  for (Index variable = 0; variable < problem.size(); ++variable) {
    words.push_back(filler.word({variable_symbol(variable)}));
  }
  return words;
}

}  // namespace bobbin::words
