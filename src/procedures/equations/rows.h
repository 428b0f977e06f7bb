// Quick, incomplete reasoning about linear rows over the naturals. Starting Z3 takes longer than
// most word equations do, and a search asks about thousands of tiny systems.
#pragma once

#include <limits>
#include <optional>

#include "base/budget.h"
#include "recompression/linear.h"

namespace bobbin::words {

struct Box {
  static constexpr std::int64_t kNone = std::numeric_limits<std::int64_t>::max();

  explicit Box(Index unknowns) : low(unknowns, 0), high(unknowns, kNone) {}
  bool fixed(Index unknown) const { return low[unknown] == high[unknown]; }

  Point low;
  Point high;
};

// Equalities in triangular form: no row mentions the pivot of an earlier one.
class Echelon {
 public:
  // Adds sum = 0, or leaves it out if its numbers grow large. False on a contradiction.
  bool add(const LengthSum& sum);
  // A positive multiple of the sum, written without pivots; nothing if its numbers grow large.
  std::optional<LengthSum> reduce(LengthSum sum) const;
  bool implies_zero(const LengthSum& sum) const;

  // A fixed pseudo-random solution modulo kPrime. Sums that the equalities force to be equal agree
  // on it, and others almost never do.
  static constexpr std::int64_t kPrime = 2147483647;
  Point generic_point(Index unknowns) const;

  struct Pivot {
    Index unknown;
    LengthSum sum;  // the unknown's coefficient is positive
  };
  const std::vector<Pivot>& pivots() const { return pivots_; }

 private:
  std::vector<Pivot> pivots_;
};

struct Consequences {
  Box bounds;
  Echelon equalities;  // with the unknowns that the bounds fix
  Rows rows;           // those given and those derived
};

// Nothing if the rows are seen to have no solution.
std::optional<Consequences> propagate(Budget& budget, Rows rows, Index unknowns);

// Lists the solutions, first those that stray least from the lower bounds.
class Points {
 public:
  // Unknowns that no row mentions stay zero.
  Points(Budget& budget, Rows rows, Index unknowns);

  bool exhausted() const { return !root_; }
  // Makes one choice, and returns a solution if that completes a new one. Survives TurnOver.
  std::optional<Point> step();

 private:
  struct Choice {
    Box bounds;
    std::int64_t excess;  // how far lower bounds were raised, in the choices so far
  };

  std::optional<Index> open_unknown(const Box& bounds) const;

  Budget& budget_;
  std::optional<Consequences> root_;
  std::vector<Index> order_;
  std::vector<Choice> stack_;
  std::int64_t most_excess_ = 0;  // in this round
  std::int64_t listed_ = -1;      // the same, in the round before
  bool cut_ = false;              // that limit has hidden a choice in this round
};

}  // namespace bobbin::words
