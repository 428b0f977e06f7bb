// Lemmas for the regexes on one view, taken together as one automaton.
//
// If some accepting run fits the pinned letters, it gives the free ones their letters. Otherwise
// the cheapest reason becomes a lemma: the length is none of the language's; a letter is on no
// edge; some letter of another kind is needed; or no run survives the first or the last k letters,
// for which the automaton is unrolled k times, with one formula for each state and step as in
// bounded model checking.
#include <algorithm>
#include <map>
#include <set>

#include "automata/lengths.h"
#include "automata/regex.h"
#include "procedures/positions/refinement.h"

namespace bobbin::windows {
namespace {

// An automaton as seen from one end of the word.
struct Direction {
  bool backward = false;
  std::vector<std::vector<Edge>> edges;
  std::vector<StateId> starts;
  std::vector<bool> ends;
};

Direction direction_of(Context& context, const Automaton& automaton, bool backward) {
  Direction result{backward, {}, {}, std::vector<bool>(automaton.size())};
  result.edges.resize(automaton.size());
  for (StateId state = 0; state < automaton.size(); ++state) {
    context.budget.poll(1 + (automaton[state].edges.size() / 4));
    if (backward ? automaton[state].accepting() : state == 0) result.starts.push_back(state);
    result.ends[state] = backward ? state == 0 : automaton[state].accepting();
    for (const Edge& edge : automaton[state].edges) {
      result.edges[backward ? edge.target : state].push_back(
          {edge.label, backward ? state : edge.target});
    }
  }
  return result;
}

// How a state was first reached after some number of letters.
struct Arrival {
  StateId state;
  std::uint32_t previous;  // in the layer before
  Letter letter;
};
using Layers = std::vector<std::vector<Arrival>>;

class MatchGroup {
 public:
  MatchGroup(Round& round, const std::vector<FactId>& ids) : round_(round), ids_(ids) {
    Terms regexes;
    Terms literals;
    for (const FactId id : ids) {
      const Match& match = std::get<Match>(round.encoding[id].claim);
      const bool holds = round.solver.truth(match.holds);
      regexes.push_back(holds ? match.regex : terms_.make(Kind::ReComplement, {match.regex}));
      literals.push_back(holds ? match.holds : terms_.negation(match.holds));
      view_ = match.view;
    }
    std::ranges::sort(regexes);
    guard_ = terms_.all(literals);
    length_ = round.views.length(view_);
    automaton_ = &regex_automaton(
        round.context, regexes.size() == 1 ? regexes[0] : terms_.make(Kind::ReInter, regexes));
    cells_ = round.candidate.cells(view_);
  }

  void refine() {
    const Direction forward = direction_of(round_.context, *automaton_, false);
    const Layers layers = explore(forward);
    if (fill(forward, layers) || add_length_lemma() || add_letters_lemma() ||
        add_missing_letter_lemma())
      return;
    // Filling may have pinned letters, so the runs are explored anew.
    const std::size_t from_front = explore(forward).size() - 1;
    const Direction backward = direction_of(round_.context, *automaton_, true);
    const std::size_t from_back = explore(backward).size() - 1;
    add_runs_lemma(from_back < from_front ? backward : forward, std::min(from_front, from_back));
  }

 private:
  void add_lemma(Term claim) {
    for (const FactId id : ids_) round_.encoding.add_lemma(id, terms_.implies(guard_, claim));
  }

  // The states after 0, 1, 2... letters, up to the end or the first empty layer.
  Layers explore(const Direction& direction) const {
    Layers layers(1);
    for (const StateId start : direction.starts) layers[0].push_back({start, 0, 0});
    std::vector<std::size_t> reached(direction.edges.size());
    for (std::size_t i = 0; i < cells_.size() && !layers.back().empty(); ++i) {
      const Cell cell = cells_[direction.backward ? cells_.size() - 1 - i : i];
      const Range allowed = round_.candidate.is_free(cell)
                                ? Range::alphabet()
                                : Range::of(round_.candidate.letter(cell));
      std::vector<Arrival> next;
      for (std::uint32_t j = 0; j < layers[i].size(); ++j) {
        const std::vector<Edge>& edges = direction.edges[layers[i][j].state];
        round_.context.budget.poll(1 + (edges.size() / 4));
        for (const Edge& edge : edges) {
          const Range range = edge.label & allowed;
          if (range.empty() || std::exchange(reached[edge.target], i + 1) == i + 1) continue;
          next.push_back({edge.target, j, range.single() ? range.low : nicest_letter(range)});
        }
      }
      layers.push_back(std::move(next));
    }
    return layers;
  }

  // May fail although there is a run, if a free class occurs twice.
  bool fill(const Direction& forward, const Layers& layers) {
    const auto last =
        std::ranges::find_if(layers.back(), [&](Arrival step) { return forward.ends[step.state]; });
    if (last == layers.back().end()) return false;
    bool fits = true;
    Arrival step = *last;
    for (std::size_t i = cells_.size(); i-- > 0; step = layers[i][step.previous]) {
      if (round_.candidate.is_free(cells_[i])) round_.candidate.choose(cells_[i], step.letter);
      fits = fits && round_.candidate.letter(cells_[i]) == step.letter;
    }
    if (fits) return true;
    return std::ranges::any_of(explore(forward).back(),
                               [&](Arrival end) { return forward.ends[end.state]; });
  }

  bool add_length_lemma() {
    const auto lengths = lengths_of(round_.context, *automaton_);
    if (!lengths) return false;
    const Term possible = length_formula(terms_, *lengths, length_);
    add_lemma(possible);
    return !round_.solver.truth(possible);
  }

  // The letters on the edges, as ranges that neither meet nor touch.
  std::vector<Range> alphabet() const {
    std::vector<Range> labels;
    for (const Automaton::State& state : automaton_->states) {
      for (const Edge& edge : state.edges) labels.push_back(edge.label);
    }
    std::ranges::sort(labels);
    std::vector<Range> merged;
    for (const Range label : labels) {
      if (merged.empty() || merged.back().high + 1 < label.low) merged.push_back(label);
      merged.back().high = std::max(merged.back().high, label.high);
    }
    return merged;
  }

  bool add_letters_lemma() {
    const std::vector<Range> ranges = alphabet();
    const auto foreign = std::ranges::find_if(cells_, [&](Cell cell) {
      const auto has = [&](Range range) { return range.contains(round_.candidate.letter(cell)); };
      return !round_.candidate.is_free(cell) && std::ranges::none_of(ranges, has);
    });
    if (foreign == cells_.end()) return false;
    for (const Term index : round_.candidate.names(view_, foreign - cells_.begin(), *foreign)) {
      const Term letter = round_.views.letter(view_, index);
      Terms cases{terms_.negation(indices_.below(index, length_))};
      for (const Range range : ranges) cases.push_back(indices_.in_range(letter, range));
      add_lemma(terms_.any(cases));
    }
    return true;
  }

  // The ranges between the ends of the labels.
  std::vector<Range> classes() const {
    std::set<Letter> starts{0, max_letter() + 1};
    for (const Automaton::State& state : automaton_->states) {
      for (const Edge& edge : state.edges) starts.insert({edge.label.low, edge.label.high + 1});
    }
    std::vector<Range> ranges;
    for (auto low = starts.begin(); std::next(low) != starts.end(); ++low)
      ranges.push_back({*low, *std::next(low) - 1});
    return ranges;
  }

  // Whether some word of these classes matches, other than the empty one.
  bool suffice(const std::vector<Range>& classes) const {
    std::vector<bool> reached(automaton_->size());
    for (std::vector<StateId> stack{0}; !stack.empty();) {
      const std::vector<Edge>& edges = (*automaton_)[stack.back()].edges;
      stack.pop_back();
      round_.context.budget.poll(1 + (edges.size() * classes.size() / 16));
      for (const Edge& edge : edges) {
        const auto is_read = [&](Range range) { return edge.label.contains(range.low); };
        if (reached[edge.target] || std::ranges::none_of(classes, is_read)) continue;
        if ((*automaton_)[edge.target].accepting()) return true;
        reached[edge.target] = true;
        stack.push_back(edge.target);
      }
    }
    return false;
  }

  // That a word is not in [0-9]* is best said by an index of its own, wherever that lies.
  bool add_missing_letter_lemma() {
    const Word word = round_.candidate.word(cells_);
    if (word.empty() || automaton_->size() == 0) return false;
    std::vector<Range> used;
    std::vector<Range> unused;
    for (const Range range : classes()) {
      round_.context.budget.poll(1 + (word.size() / 16));
      const auto is_in = [&](Letter letter) { return range.contains(letter); };
      (std::ranges::any_of(word, is_in) ? used : unused).push_back(range);
    }
    if (suffice(used)) return false;
    const Term index = indices_.fresh("needed");
    const Term letter = round_.views.letter(view_, index);
    Terms cases;
    for (const Range range : unused) {
      used.push_back(range);
      if (!suffice(used)) continue;
      used.pop_back();
      cases.push_back(indices_.in_range(letter, range));
    }
    add_lemma(terms_.any({indices_.less_equal(length_, indices_.zero()),
                          terms_.all({indices_.below(index, length_), terms_.any(cases)})}));
    return true;
  }

  void add_runs_lemma(const Direction& direction, std::size_t steps) {
    std::map<StateId, Term> reached;
    for (const StateId start : direction.starts) reached.emplace(start, terms_.boolean(true));
    for (std::size_t i = 0; i < steps; ++i) {
      const Term index =
          direction.backward ? indices_.minus(length_, terms_.integer(i + 1)) : terms_.integer(i);
      const Term letter = round_.views.letter(view_, index);
      std::map<StateId, Terms> arrivals;
      for (const auto& [state, condition] : reached) {
        for (const Edge& edge : direction.edges[state]) {
          round_.context.budget.poll(10);
          const Term reads = edge.label == Range::alphabet()
                                 ? terms_.boolean(true)
                                 : indices_.in_range(letter, edge.label);
          if (!reads.is_false()) arrivals[edge.target].push_back(terms_.all({condition, reads}));
        }
      }
      reached.clear();
      for (const auto& [state, cases] : arrivals) reached.emplace(state, terms_.any(cases));
    }
    Terms alive{indices_.less(length_, terms_.integer(steps))};
    Terms accepted{terms_.negation(indices_.equal(length_, terms_.integer(steps)))};
    for (const auto& [state, condition] : reached) {
      alive.push_back(condition);
      if (direction.ends[state]) accepted.push_back(condition);
    }
    add_lemma(terms_.all({terms_.any(alive), terms_.any(accepted)}));
  }

  Round& round_;
  TermStore& terms_ = round_.terms;
  const Indices& indices_ = round_.indices;
  const std::vector<FactId>& ids_;
  ViewId view_{};
  Term guard_;
  Term length_;
  const Automaton* automaton_;
  std::vector<Cell> cells_;
};

}  // namespace

void refine_matches(Round& round, const std::vector<FactId>& ids) {
  MatchGroup(round, ids).refine();
}

}  // namespace bobbin::windows
