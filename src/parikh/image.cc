// Fukuda 2020, chapter 3. A letter that is put into a register counts as often as that register
// will reach the output. So a state of the transducer is a state of the SST and a guess of that
// number for each register. The future fixes the guess, so the states are built backwards from the
// outputs, and bounded copying makes them finitely many.
//
// With the output x x y the last guess is (x: 2, y: 1). Before the move x := x "a", y := x it was
// (x: 3, y: 0), and the move counts "a" twice.
#include "parikh/image.h"

#include "automata/operations.h"
#include "base/hash.h"

namespace bobbin {
namespace {

using Copies = std::vector<std::int64_t>;  // for each register

// a += factor * b
void add_product(std::int64_t& a, std::int64_t factor, std::int64_t b) {
  std::int64_t product = 0;
  if (__builtin_mul_overflow(factor, b, &product) || __builtin_add_overflow(a, product, &a)) {
    throw GaveUp("one letter changes a length by more than 2^63");
  }
}

class ImageBuilder {
 public:
  ImageBuilder(Context& context, const Sst& sst, std::span<const Tally> tallies)
      : budget_(context.budget), effects_(*context.caches.effects), sst_(sst), tallies_(tallies) {
    // State 0 is the start, which stands for every guess in the SST's start state.
    guesses_.number({sst.size(), {}});
    image_.add_state();
  }

  Automaton run() {
    for (StateId state = 0; state < sst_.size(); ++state) {
      for (const Sst::Expression& output : sst_[state].outputs) {
        const auto [before, effect] = step_back(state, {output}, {1}, {});
        image_[before].exits.push_back(effect);
        if (state == 0) image_[0].exits.push_back(effect);
      }
    }
    const auto entering = moves_into(sst_);
    for (StateId after = 1; after < guesses_.size(); ++after) {
      const auto [state, copies] = guesses_[after];
      for (const auto& [source, move] : entering[state]) {
        const auto [before, effect] = step_back(source, move->update, copies, move->label);
        const Edge edge{move->label, after, effect};
        image_[before].edges.push_back(edge);
        if (source == 0) image_[0].edges.push_back(edge);
      }
    }
    return std::move(image_);
  }

 private:
  // The guess in `state` before the update, and what the update's own letters count.
  std::pair<StateId, Effect> step_back(StateId state, const Sst::Update& update,
                                       const Copies& after, Range read) {
    Copies before(sst_[state].registers);
    std::vector<Increment> increments;
    for (RegisterId id = 0; id < update.size(); ++id) {
      budget_.poll(1 + update[id].size());
      if (after[id] == 0) continue;
      for (const Sst::Item item : update[id]) {
        if (item.is_register()) {
          add_product(before[item.value], 1, after[id]);
        } else {
          count(item, read, after[id], increments);
        }
      }
    }
    const StateId guess = guesses_.number({state, before});
    image_.states.resize(guesses_.size());
    return {guess, effects_.make(std::move(increments))};
  }

  void count(Sst::Item item, Range read, std::int64_t times, std::vector<Increment>& increments) {
    const Letter letter = item.written(read.low);
    for (const Tally& tally : tallies_) {
      if (!tally.letters.contains(letter)) continue;
      const Effect effect = item.is_copy() && !read.single()
                                ? effects_.shifted(tally.effect, item.value)
                                : effects_.on_letter(tally.effect, letter);
      for (const Increment& once : effects_[effect]) {
        Increment& all = increments.emplace_back(Increment{once.counter});
        add_product(all.constant, times, once.constant);
        add_product(all.per_code, times, once.per_code);
      }
    }
  }

  Budget& budget_;
  Effects& effects_;
  const Sst& sst_;
  std::span<const Tally> tallies_;
  Numbering<std::pair<StateId, Copies>> guesses_;
  Automaton image_;
};

}  // namespace

Automaton parikh_image(Context& context, const Sst& sst, std::span<const Tally> tallies) {
  return tidy(context, ImageBuilder(context, sst, tallies).run());
}

}  // namespace bobbin
