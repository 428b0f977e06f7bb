// Adds up numerals column by column, from the most significant digit (after Boudet and Comon,
// "Diophantine Equations, Presburger Arithmetic and Finite Automata", 1996).
//
// A state holds each numeral's automaton state and each sum so far. With m columns to go, a sum s
// stands for s * 10^m, and the digits to come can change that by a few times 10^m at most. So a
// sum that has left a small interval is settled, and there are finitely many states.
#pragma once

#include <array>
#include <map>

#include "automata/automaton.h"

namespace bobbin::digits {

inline constexpr std::size_t kMostTracks = 8;
inline constexpr std::size_t kMostRows = 8;
// Of the weights and leads of one row together.
inline constexpr std::int32_t kMostWeight = 1'000'000;

// The sum of weight * value + lead * 10^length over the tracks is at most a limit, or equal to it.
struct ColumnRow {
  std::array<std::int32_t, kMostTracks> weights{};
  std::array<std::int32_t, kMostTracks> leads{};
  bool exact = false;
};

// The rows that ended some run by being above their limits, or below.
struct Blame {
  std::uint32_t above = 0;
  std::uint32_t below = 0;

  void operator|=(Blame other) {
    above |= other.above;
    below |= other.below;
  }
};

class Columns {
 public:
  using LayerId = std::uint32_t;  // of a set of states
  static constexpr LayerId kEmpty = 0;
  static constexpr LayerId kStart = 1;

  using LimitDigits = std::array<std::int8_t, kMostRows>;  // negative in a negative limit
  // Where a state came from, with the digits read.
  struct Origin {
    std::uint32_t state;
    std::array<std::uint8_t, kMostTracks> digits;
  };
  struct Step {
    LayerId layer;
    std::vector<Origin> origins;
    Blame blame;
  };

  // The automata read digits only. The exact rows come first.
  Columns(Context& context, std::vector<Automaton> tracks, std::vector<ColumnRow> rows);

  // Reads a digit of each track in the set `begun`, after the leads of those that are new in it.
  // Sums are settled on the terms that the limits have no digits further left than those given.
  const Step& read(LayerId from, std::uint32_t begun, const LimitDigits& limits);
  // A state in which all numerals may end. Adds to the blame if there is none.
  std::optional<std::uint32_t> accepting(LayerId layer, Blame& blame) const;

 private:
  // The tracks' states, with -1 before the first digit; then the rows' sums.
  using State = std::array<std::int32_t, kMostTracks + kMostRows>;
  using Run = std::pair<State, Origin>;
  // How far the digits to come can move a sum down and up.
  struct Reach {
    std::int32_t down = 0;
    std::int32_t up = 0;
  };

  void add_to_sums(State& state, std::size_t track, std::int32_t digit, std::int32_t lead) const;
  std::vector<Run> read_track(const std::vector<Run>& runs, std::size_t track);
  void settle(std::vector<Run>& runs, std::uint32_t begun, std::uint32_t unread, Blame& blame);
  void keep_best(std::vector<Run>& runs);

  Context& context_;
  std::vector<Automaton> tracks_;
  std::vector<ColumnRow> rows_;
  std::map<std::vector<State>, LayerId> ids_;
  std::vector<const std::vector<State>*> layers_;
  std::map<std::tuple<LayerId, std::uint32_t, LimitDigits>, Step> steps_;
};

}  // namespace bobbin::digits
