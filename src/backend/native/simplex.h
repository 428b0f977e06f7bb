// Decides whether bounds on variables and on sums of them have a rational solution.
//
// Each basic variable is a combination of non-basic ones, which stay within their bounds. A basic
// variable that breaks a bound trades places with one that has room to move; if none has, the
// bounds along its row clash. From x <= 1, y <= 1 and s = x + y >= 3, the row s = x + y is stuck.
// (Dutertre and de Moura, "A Fast Linear-Arithmetic Solver for DPLL(T)", 2006.)
//
// Bounds are integers, so non-basic values are too, and one denominator a row replaces fractions.
// A sum has a row only while it is bounded, so that idle atoms cost nothing in a pivot.
#pragma once

#include <functional>
#include <optional>
#include <queue>

#include "backend/native/linear.h"

namespace bobbin::arith::native {

class Simplex {
 public:
  // Counts its steps in `work`.
  explicit Simplex(std::uint64_t& work) : work_(work) {}

  // Stands for `sum`, a form over variables that are not sums; an empty one makes a free variable.
  Variable add_variable(Form sum = {});
  std::size_t size() const { return columns_.size(); }
  const Form& sum_of(Variable variable) const { return columns_[variable].sum; }

  // Returns false, with a conflict, if the opposite bound is in the way.
  bool assert_bound(Variable variable, bool upper, Number limit, Literal reason);
  std::size_t mark() const { return undo_.size(); }
  void undo_to(std::size_t mark);

  // Returns false, with a conflict, if there is no rational solution. Throws TooHard once the work
  // passes `work_limit`.
  bool solve(std::uint64_t work_limit);
  // A variable whose value is not an integer.
  std::optional<Variable> fractional() const;
  // Returns false, with a conflict, if divisibility alone shows that a row has no integer solution.
  bool divisible();
  // The reasons of bounds that cannot hold together.
  const Literals& conflict() const { return conflict_; }

  // Rounded down. For a sum it is exact only while its variables are integers.
  Number value(Variable variable) const;

 private:
  static constexpr std::uint32_t kNoRow = -1;

  struct Bound {
    Number limit;
    Literal reason;
  };
  struct Column {
    Form sum;
    std::optional<Bound> lower;
    std::optional<Bound> upper;
    Number value = 0;                 // while not basic
    std::uint32_t row = kNoRow;       // while basic
    std::vector<std::uint32_t> uses;  // rows; may hold stale and repeated ones
    bool dormant = false;             // a sum that is not in the tableau
    bool queued = false;

    bool fixed() const { return lower && upper && lower->limit == upper->limit; }
  };
  // scale * basic = entries = total, with a positive scale. A free row has no entries.
  struct Row {
    Variable basic = 0;
    Number scale = 1;
    Form entries;
    Number total = 0;
    std::uint64_t visit = 0;
  };
  struct Change {
    Variable variable;
    bool upper;
    std::optional<Bound> old;
  };

  void wake(Variable variable);
  void put_to_sleep(std::uint32_t row);
  const std::vector<std::uint32_t>& rows_using(Variable variable);
  void move(Variable variable, Number value);
  void substitute(std::uint32_t target, const Row& source);
  void refresh(Row& row);
  void enqueue_if_broken(const Row& row);
  int violation(const Row& row) const;
  std::optional<Monomial> entering(const Row& row, bool increase, bool bland) const;
  void explain(const Row& row, bool increase);
  void pivot(std::uint32_t index, Monomial entering, Number leaving_value);

  std::uint64_t& work_;
  std::vector<Column> columns_;
  std::vector<Row> rows_;
  std::vector<std::uint32_t> free_rows_;
  std::vector<Change> undo_;
  std::priority_queue<Variable, std::vector<Variable>, std::greater<>> broken_;
  Literals conflict_;
  Form scratch_;
  std::uint64_t visits_ = 0;
};

}  // namespace bobbin::arith::native
