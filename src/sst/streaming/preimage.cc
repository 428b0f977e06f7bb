// A state of the pre-image says, for each copy of a register that will reach the output, between
// which states of the automaton its content must lead. They are built backwards: for the output
// r "," s, from p to an exit, r must lead from p to some q, and s from the state after the comma.
// Before the move r := r c, r has one edge less to cover, and that edge's effect goes on the move.
// (Alur and Černý, 2011; with counters, this is the Parikh transducer of Fukuda's chapter 3.)
#include "sst/streaming/preimage.h"

#include <algorithm>
#include <tuple>

#include "automata/operations.h"
#include "base/hash.h"
#include "base/sort.h"
#include "sst/transducer_operations.h"

namespace bobbin {
namespace {

using Obligation = std::tuple<RegisterId, StateId, StateId>;
using Obligations = std::vector<Obligation>;  // sorted

// One way for the automaton to read some expressions.
struct Reading {
  Range label;  // the input letters that allow it
  StateId at = 0;
  Effect effect = Effect::None;
  Obligations obligations;

  friend auto operator<=>(const Reading&, const Reading&) = default;
};

// Moves that differ in their labels alone, as the hundreds of a Unicode class do.
struct Bundle {
  StateId source;
  const Sst::Update* update;
  std::vector<Range> labels;  // ascending and disjoint
};

std::vector<std::vector<Bundle>> bundles_into(const Sst& sst) {
  std::vector<std::vector<Bundle>> entering(sst.size());
  for (StateId source = 0; source < sst.size(); ++source) {
    for (const Sst::Move& move : sst[source].moves) {
      std::vector<Bundle>& bundles = entering[move.target];
      auto same = bundles.rbegin();
      const auto fits = [&] {
        return *same->update == move.update && same->labels.back().high < move.label.low;
      };
      while (same != bundles.rend() && same->source == source && !fits()) ++same;
      if (same != bundles.rend() && same->source == source) {
        same->labels.push_back(move.label);
      } else {
        bundles.push_back({source, &move.update, {move.label}});
      }
    }
  }
  return entering;
}

class StreamingPreimage {
 public:
  StreamingPreimage(Context& context, const Sst& sst, const Automaton& automaton)
      : budget_(context.budget),
        effects_(*context.caches.effects),
        sst_(sst),
        automaton_(automaton),
        plain_(is_plain(automaton)),
        reachable_(automaton.size()) {}

  Automaton run() {
    result_.add_state();
    for (StateId state = 0; state < sst_.size(); ++state) {
      for (const Sst::Expression& output : sst_[state].outputs) {
        for (Reading& reading : read({{kSilent}}, output, std::nullopt)) {
          for (const Effect last : automaton_[reading.at].exits) {
            state_of(state, reading.obligations)
                .exits.push_back(effects_.add(reading.effect, last));
          }
        }
      }
    }
    const std::vector<std::vector<Bundle>> entering = bundles_into(sst_);
    for (StateId next = 0; next < states_.size(); ++next) {
      const auto [state, obligations] = states_[next];
      const auto is_met = [](const Obligation& one) {
        return std::get<1>(one) == std::get<2>(one);
      };
      if (state == 0 && std::ranges::all_of(obligations, is_met))
        result_[0].edges.push_back({kSilent, 1 + next});
      for (const auto& [source, update, labels] : entering[state]) {
        std::vector<Reading> readings{{{labels.front().low, labels.back().high}}};
        for (const auto& [id, from, to] : obligations) {
          for (Reading& reading : readings) reading.at = from;
          readings = read(std::move(readings), (*update)[id], to);
        }
        for (Reading& reading : readings) {
          auto label = std::ranges::lower_bound(labels, reading.label.low, {}, &Range::high);
          if (label == labels.end() || label->low > reading.label.high) continue;
          std::vector<Edge>& edges = state_of(source, reading.obligations).edges;
          for (; label != labels.end() && label->low <= reading.label.high; ++label) {
            budget_.poll();
            edges.push_back({*label & reading.label, 1 + next, reading.effect});
          }
        }
      }
    }
    return std::move(result_);
  }

 private:
  Automaton::State& state_of(StateId state, Obligations& obligations) {
    budget_.poll(4 + obligations.size());
    std::ranges::sort(obligations);
    if (plain_) sort_unique(obligations);
    const StateId number = 1 + states_.number({state, obligations});
    result_.states.resize(1 + states_.size());
    return result_[number];
  }

  // Ascending.
  const std::vector<StateId>& reachable_from(StateId start) {
    if (reachable_[start].empty()) {
      Numbering<StateId> seen;
      seen.number(start);
      for (StateId next = 0; next < seen.size(); ++next) {
        budget_.poll(1 + automaton_[seen[next]].edges.size());
        for (const Edge& edge : automaton_[seen[next]].edges) seen.number(edge.target);
      }
      sort_unique(reachable_[start] = seen.keys());
    }
    return reachable_[start];
  }

  bool may_end(StateId at, std::optional<StateId> end) {
    return !end || std::ranges::binary_search(reachable_from(at), *end);
  }

  std::vector<Reading> read(std::vector<Reading> readings, const Sst::Expression& expression,
                            std::optional<StateId> end) {
    for (const Sst::Item& item : expression) {
      std::vector<Reading> longer;
      for (const Reading& reading : readings) {
        if (item.is_register()) {
          skip(reading, item.value, end, &item == &expression.back(), longer);
        } else {
          step(reading, item, longer);
        }
      }
      budget_.poll(1 + 4 * longer.size());
      sort_unique(readings = std::move(longer));
    }
    if (end) std::erase_if(readings, [&](const Reading& reading) { return reading.at != *end; });
    return readings;
  }

  void skip(const Reading& reading, RegisterId id, std::optional<StateId> end, bool is_last,
            std::vector<Reading>& longer) {
    const auto to = [&](StateId target) {
      longer.emplace_back(reading).obligations.emplace_back(id, reading.at, target);
      longer.back().at = target;
    };
    if (end && is_last) return may_end(reading.at, end) ? to(*end) : void();
    for (const StateId target : reachable_from(reading.at)) {
      budget_.poll();
      if (may_end(target, end)) to(target);
    }
  }

  void step(const Reading& reading, Sst::Item item, std::vector<Reading>& longer) {
    const Range letters =
        item.is_copy() ? shifted(reading.label, item.value) : Range::of(item.value);
    for (const Edge& edge : automaton_[reading.at].edges) {
      const Range common = letters & edge.label;
      if (common.empty()) continue;
      const Effect effect = common.single() ? effects_.on_letter(edge.effect, common.low)
                                            : effects_.shifted(edge.effect, item.value);
      longer.push_back({item.is_copy() ? shifted(common, -item.value) : reading.label, edge.target,
                        effects_.add(reading.effect, effect), reading.obligations});
    }
  }

  Budget& budget_;
  Effects& effects_;
  const Sst& sst_;
  const Automaton& automaton_;
  bool plain_;  // so that a repeated obligation adds nothing
  std::vector<std::vector<StateId>> reachable_;
  Numbering<std::pair<StateId, Obligations>> states_;
  Automaton result_;  // state 0 is its own, and the others are those of `states_`
};

}  // namespace

Automaton preimage(Context& context, const Sst& sst, const Automaton& automaton) {
  const Automaton loud = remove_silent_edges(context, automaton);
  if (loud.size() == 0) return {};
  if (has_silent_edges(loud))
    throw GaveUp("a transducer with registers stands under a relation that counts without reading");
  return remove_silent_edges(context, tidy(context, StreamingPreimage(context, sst, loud).run()));
}

}  // namespace bobbin
