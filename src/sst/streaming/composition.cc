// Composition of bounded-copy SSTs by summaries (Alur and Černý 2010), as Fukuda 2020 uses it.
//
// The first SST builds its output out of order, so the second cannot simply follow along. Instead,
// for a register x of the first and a state p of the second, the composite keeps what the second
// would do on x's content from p: the state it would reach, and an update such as
//
//     y := "ab" y "c" z ""
//
// The order of y and z is the update's shape. Bounded copying leaves finitely many shapes, so they
// go into the composite's state. The gaps "ab", "c" and "" go into its registers. When the first
// SST sets x := u v, the summary of x is that of u followed by that of v.
#include "sst/streaming/composition.h"

#include <algorithm>

#include "automata/graph.h"
#include "base/hash.h"
#include "sst/streaming/entries.h"
#include "sst/streaming/tidy.h"

namespace bobbin {
namespace {

using Item = Sst::Item;
using Expression = Sst::Expression;

// In a summary, registers from here on are the composite's. Those below are the second SST's.
constexpr std::int32_t kFirstGap = 1 << 30;

bool is_gap(Item item) { return item.is_register() && item.value >= kFirstGap; }
bool is_hole(Item item) { return item.is_register() && item.value < kFirstGap; }

Item in_composite(Item item) { return is_gap(item) ? Item::content(item.value - kFirstGap) : item; }

struct Summary {
  StateId end = kNoState;  // kNoState if the second SST gets stuck
  Sst::Update update;
};

struct Shape {
  StateId end = kNoState;
  std::vector<std::vector<RegisterId>> holes;  // for each register of `end`

  friend bool operator==(const Shape&, const Shape&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Shape& shape) {
    return H::combine(std::move(hash), shape.end, shape.holes);
  }
};

// Appends the summary's gaps to `gaps`.
Shape split(const Summary& summary, Sst::Update& gaps) {
  Shape shape{summary.end};
  for (const Expression& expression : summary.update) {
    std::vector<RegisterId>& holes = shape.holes.emplace_back();
    gaps.emplace_back();
    for (const Item item : expression) {
      if (is_hole(item)) {
        holes.push_back(item.value);
        gaps.emplace_back();
      } else {
        gaps.back().push_back(in_composite(item));
      }
    }
  }
  return shape;
}

// Undoes split(): the gaps are the composite's next registers, which `registers` counts.
Summary join(const Shape& shape, RegisterId& registers) {
  Summary summary{shape.end};
  for (const std::vector<RegisterId>& holes : shape.holes) {
    Expression expression{Item::content(kFirstGap + registers++)};
    for (const RegisterId hole : holes) {
      expression.push_back(Item::content(hole));
      expression.push_back(Item::content(kFirstGap + registers++));
    }
    summary.update.push_back(std::move(expression));
  }
  return summary;
}

class SstComposer {
 public:
  SstComposer(Context& context, const Sst& first, const Sst& second)
      : budget_(context.budget),
        first_(first),
        second_(second),
        entries_(possible_entries(context, first, second)) {}

  Sst run() {
    Key start;
    Sst::Update empty_gaps;
    for (const Entry entry : entries_[0]) add_shape(start, unchanged(entry.state), empty_gaps);
    keys_.number(start);
    Sst composite;
    while (composite.size() < keys_.size()) composite.states.push_back(expand(composite.size()));
    return composite;
  }

 private:
  // A state of the first SST, and the number of a shape for each of its entries.
  using Key = std::pair<StateId, std::vector<std::uint32_t>>;

  void add_shape(Key& key, const Summary& summary, Sst::Update& gaps) {
    key.second.push_back(shapes_.number(split(summary, gaps)));
  }

  Summary unchanged(StateId state) const {
    Summary summary{state};
    for (RegisterId id = 0; id < second_[state].registers; ++id) {
      summary.update.push_back({Item::content(id)});
    }
    return summary;
  }

  Sst::State expand(StateId number) {
    Sst::State state;
    source_ = keys_[number].first;
    summaries_.clear();
    for (const std::uint32_t shape : keys_[number].second) {
      summaries_.push_back(join(shapes_[shape], state.registers));
    }
    for (const Sst::Move& move : first_[source_].moves) {
      for (read_ = move.label; !read_.empty(); read_ = {read_.high + 1, move.label.high}) {
        state.moves.push_back(translate(move));
      }
    }
    for (const Expression& output : first_[source_].outputs) add_outputs(output, state.outputs);
    return state;
  }

  // The composite's move on the first letters of read_ that the second SST treats alike.
  Sst::Move translate(const Sst::Move& move) {
    Key key{move.target, {}};
    Sst::Update gaps;
    for (const Entry entry : entries_[move.target]) {
      add_shape(key, follow(unchanged(entry.state), move.update[entry.id]), gaps);
    }
    budget_.poll(1 + gaps.size());
    return {read_, keys_.number(key), std::move(gaps)};
  }

  void add_outputs(const Expression& written, std::vector<Expression>& outputs) {
    Summary summary = follow({0, Sst::Update(second_[0].registers)}, written);
    if (summary.end == kNoState) return;
    for (Expression& output : substitute(second_[summary.end].outputs, std::move(summary.update))) {
      std::ranges::transform(output, output.begin(), in_composite);
      outputs.push_back(std::move(output));
    }
  }

  // Extends the summary by what the second SST does on the expression's value.
  Summary follow(Summary summary, const Expression& expression) {
    for (const Item item : expression) {
      if (item.is_register()) {
        const std::vector<Entry>& entries = entries_[source_];
        const Entry entry{static_cast<RegisterId>(item.value), summary.end};
        const Summary& next =
            summaries_[std::ranges::lower_bound(entries, entry) - entries.begin()];
        if (next.end == kNoState) return {};
        summary = {next.end, substitute(next.update, std::move(summary.update))};
      } else {
        Range letters{item.written(read_.low), item.written(read_.high)};
        const Sst::Move* move = move_on(second_[summary.end], letters);
        if (item.is_copy()) read_.high = letters.high - item.value;
        if (move == nullptr) return {};
        summary = {move->target, substitute(move->update, std::move(summary.update), item)};
      }
    }
    return summary;
  }

  // Fills the holes of `update` from `contents`. Its copies are copies of `fed`.
  Sst::Update substitute(const Sst::Update& update, Sst::Update contents, Item fed = {}) {
    // A content that is used for the last time is moved, which keeps long literals linear.
    uses_.assign(contents.size(), 0);
    for (const Expression& expression : update) {
      for (const Item item : expression) {
        if (is_hole(item)) ++uses_[item.value];
      }
    }
    Sst::Update result;
    for (const Expression& expression : update) {
      Expression& value = result.emplace_back();
      for (const Item item : expression) {
        budget_.poll();
        if (!is_hole(item)) {
          value.push_back(item.is_copy() ? Item{fed.kind, fed.value + item.value} : item);
        } else if (Expression& content = contents[item.value];
                   --uses_[item.value] == 0 && value.empty()) {
          value = std::move(content);
        } else {
          budget_.poll(content.size() / 8);
          value.insert(value.end(), content.begin(), content.end());
        }
      }
    }
    return result;
  }

  Budget& budget_;
  const Sst& first_;
  const Sst& second_;
  std::vector<std::vector<Entry>> entries_;
  Numbering<Shape> shapes_;
  Numbering<Key> keys_;
  std::vector<std::uint32_t> uses_;
  // The state being expanded, the summary of each of its entries, and the letters being read.
  StateId source_ = 0;
  std::vector<Summary> summaries_;
  Range read_;
};

}  // namespace

Sst compose(Context& context, const Sst& first, const Sst& second) {
  if (first.size() == 0 || second.size() == 0) return {};
  return tidy(context, SstComposer(context, first, second).run());
}

}  // namespace bobbin
