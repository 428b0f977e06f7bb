#include "backend/native/simplex.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace bobbin::arith::native {
namespace {

// After this many pivots in one call, Bland's rule takes over, since it cannot cycle.
constexpr int kGreedyPivots = 200;

Form::const_iterator find(const Form& form, Variable variable) {
  return std::ranges::lower_bound(form, variable, {}, &Monomial::variable);
}

Number coefficient_of(const Form& form, Variable variable) {
  const auto found = find(form, variable);
  return found != form.end() && found->variable == variable ? found->coefficient : 0;
}

}  // namespace

Variable Simplex::add_variable(Form sum) {
  Column& column = columns_.emplace_back();
  column.dormant = !sum.empty();
  column.sum = std::move(sum);
  return columns_.size() - 1;
}

Number Simplex::value(Variable variable) const {
  const auto in_tableau = [this](const Column& column) {
    if (column.row == kNoRow) return column.value;
    const Row& row = rows_[column.row];
    return row.scale == 1 ? row.total : floor_divide(row.total, row.scale);
  };
  const Column& column = columns_[variable];
  if (!column.dormant) return in_tableau(column);
  Number total = 0;
  for (const auto [part, coefficient] : column.sum) {
    total = add(total, multiply(coefficient, in_tableau(columns_[part])));
  }
  return total;
}

void Simplex::wake(Variable variable) {
  if (free_rows_.empty()) {
    free_rows_.push_back(rows_.size());
    rows_.emplace_back();
  }
  const std::uint32_t index = free_rows_.back();
  free_rows_.pop_back();
  Column& column = columns_[variable];
  column.dormant = false;
  column.row = index;
  Row& row = rows_[index];
  row.basic = variable;
  row.scale = 1;
  row.entries = column.sum;
  for (const Monomial& part : column.sum) {
    if (columns_[part.variable].row == kNoRow) columns_[part.variable].uses.push_back(index);
  }
  for (const Monomial& part : column.sum) {
    const std::uint32_t definition = columns_[part.variable].row;
    if (definition != kNoRow) substitute(index, rows_[definition]);
  }
  refresh(row);
}

void Simplex::put_to_sleep(std::uint32_t row) {
  Column& column = columns_[rows_[row].basic];
  column.dormant = true;
  column.row = kNoRow;
  rows_[row].entries.clear();
  free_rows_.push_back(row);
}

// Idle sums met on the way leave the tableau.
const std::vector<std::uint32_t>& Simplex::rows_using(Variable variable) {
  std::vector<std::uint32_t>& uses = columns_[variable].uses;
  work_ += uses.size();
  ++visits_;
  std::erase_if(uses, [&](std::uint32_t index) {
    Row& row = rows_[index];
    if (std::exchange(row.visit, visits_) == visits_) return true;
    if (coefficient_of(row.entries, variable) == 0) return true;
    const Column& basic = columns_[row.basic];
    const bool idle = !basic.sum.empty() && !basic.lower && !basic.upper;
    if (idle) put_to_sleep(index);
    return idle;
  });
  return uses;
}

// Replaces the basic variable of `source` in the target row, whose total is then out of date.
void Simplex::substitute(std::uint32_t target, const Row& source) {
  Row& row = rows_[target];
  const auto place = find(row.entries, source.basic);
  const Number common = source.scale == 1 ? 1 : std::gcd(place->coefficient, source.scale);
  const Number factor = place->coefficient / common;
  row.entries.erase(place);
  auto old = row.entries.begin();
  for (const Monomial& part : source.entries) {
    while (old != row.entries.end() && old->variable < part.variable) ++old;
    if (old == row.entries.end() || old->variable != part.variable) {
      columns_[part.variable].uses.push_back(target);
    }
  }
  combine(source.scale / common, row.entries, factor, source.entries, scratch_);
  row.entries.swap(scratch_);
  row.scale = multiply(row.scale, source.scale / common);
  work_ += 4 + row.entries.size() + scratch_.size();
}

void Simplex::refresh(Row& row) {
  Number common = row.scale;
  for (auto part = row.entries.begin(); common != 1 && part != row.entries.end(); ++part) {
    common = std::gcd(common, part->coefficient);
  }
  row.scale /= common;
  row.total = 0;
  for (Monomial& part : row.entries) {
    if (common != 1) part.coefficient /= common;
    row.total = add(row.total, multiply(part.coefficient, columns_[part.variable].value));
  }
  enqueue_if_broken(row);
}

// Negative below the lower bound, positive above the upper one.
int Simplex::violation(const Row& row) const {
  const Column& basic = columns_[row.basic];
  if (basic.lower && row.total < multiply(basic.lower->limit, row.scale)) return -1;
  return basic.upper && row.total > multiply(basic.upper->limit, row.scale) ? 1 : 0;
}

void Simplex::enqueue_if_broken(const Row& row) {
  if (columns_[row.basic].queued || violation(row) == 0) return;
  columns_[row.basic].queued = true;
  broken_.push(row.basic);
}

void Simplex::move(Variable variable, Number value) {
  const Number change = add(value, -std::exchange(columns_[variable].value, value));
  for (const std::uint32_t index : rows_using(variable)) {
    Row& row = rows_[index];
    row.total = add(row.total, multiply(coefficient_of(row.entries, variable), change));
    enqueue_if_broken(row);
  }
}

bool Simplex::assert_bound(Variable variable, bool upper, Number limit, Literal reason) {
  Column& column = columns_[variable];
  std::optional<Bound>& bound = upper ? column.upper : column.lower;
  const std::optional<Bound>& opposite = upper ? column.lower : column.upper;
  const auto excludes = [&](Number value) { return upper ? value > limit : value < limit; };
  if (bound && !excludes(bound->limit)) return true;
  if (opposite && excludes(opposite->limit)) {
    conflict_ = {reason, opposite->reason};
    return false;
  }
  undo_.push_back({variable, upper, bound});
  bound = Bound{limit, reason};
  if (column.dormant) {
    wake(variable);
  } else if (column.row != kNoRow) {
    enqueue_if_broken(rows_[column.row]);
  } else if (excludes(column.value)) {
    move(variable, limit);
  }
  return true;
}

void Simplex::undo_to(std::size_t mark) {
  for (; undo_.size() > mark; undo_.pop_back()) {
    const Change& change = undo_.back();
    Column& column = columns_[change.variable];
    (change.upper ? column.upper : column.lower) = change.old;
  }
}

// Prefers coefficients that keep the values integers, then columns that few rows use.
std::optional<Monomial> Simplex::entering(const Row& row, bool increase, bool bland) const {
  std::optional<Monomial> best;
  const auto cost = [&](Monomial part) {
    return std::pair(std::abs(part.coefficient) != 1, columns_[part.variable].uses.size());
  };
  for (const Monomial& part : row.entries) {
    const Column& column = columns_[part.variable];
    const std::optional<Bound>& stop =
        increase == (part.coefficient > 0) ? column.upper : column.lower;
    if (stop && stop->limit == column.value) continue;
    if (bland) return part;
    if (!best || cost(part) <= cost(*best)) best = part;
  }
  return best;
}

void Simplex::explain(const Row& row, bool increase) {
  const auto blame = [this](const std::optional<Bound>& bound) {
    if (bound) conflict_.push_back(bound->reason);
  };
  conflict_.clear();
  blame(increase ? columns_[row.basic].lower : columns_[row.basic].upper);
  for (const Monomial& part : row.entries) {
    const Column& column = columns_[part.variable];
    blame(increase == (part.coefficient > 0) ? column.upper : column.lower);
  }
}

void Simplex::pivot(std::uint32_t index, Monomial entering, Number leaving_value) {
  Row& row = rows_[index];
  const Variable leaving = row.basic;
  row.entries.erase(find(row.entries, entering.variable));
  row.entries.insert(find(row.entries, leaving), {leaving, -row.scale});
  if (entering.coefficient > 0) {
    for (Monomial& part : row.entries) part.coefficient = -part.coefficient;
  }
  row.scale = std::abs(entering.coefficient);
  row.basic = entering.variable;
  columns_[leaving].row = kNoRow;
  columns_[leaving].value = leaving_value;
  columns_[leaving].uses = {index};
  columns_[entering.variable].row = index;
  refresh(row);
  for (const std::uint32_t other : rows_using(entering.variable)) {
    substitute(other, row);
    refresh(rows_[other]);
  }
  columns_[entering.variable].uses.clear();
}

bool Simplex::solve(std::uint64_t work_limit) {
  for (int pivots = 0; !broken_.empty();) {
    if (work_ > work_limit) throw TooHard();
    Column& column = columns_[broken_.top()];
    const int side = column.row == kNoRow ? 0 : violation(rows_[column.row]);
    std::optional<Monomial> partner;
    if (side != 0) {
      partner = entering(rows_[column.row], side<0, ++pivots> kGreedyPivots);
      if (!partner) {
        explain(rows_[column.row], side < 0);
        return false;
      }
    }
    broken_.pop();
    column.queued = false;
    const std::optional<Bound>& broken = side < 0 ? column.lower : column.upper;
    if (partner && broken) pivot(column.row, *partner, broken->limit);
  }
  return true;
}

std::optional<Variable> Simplex::fractional() const {
  std::optional<Variable> oldest;
  work_ += rows_.size();
  for (const Row& row : rows_) {
    if (row.entries.empty() || row.scale == 1 || row.total % row.scale == 0) continue;
    if (columns_[row.basic].sum.empty() && (!oldest || row.basic < *oldest)) oldest = row.basic;
  }
  return oldest;
}

// Moving the variables that are not fixed changes a row's total by multiples of their common
// divisor only.
bool Simplex::divisible() {
  for (const Row& row : rows_) {
    if (row.entries.empty() || row.total % row.scale == 0) continue;
    work_ += row.entries.size();
    Number common = row.scale;
    conflict_.clear();
    for (const Monomial& part : row.entries) {
      const Column& column = columns_[part.variable];
      if (!column.lower || !column.upper || !column.fixed()) {
        common = std::gcd(common, part.coefficient);
      } else if (part.coefficient % row.scale != 0) {
        conflict_.insert(conflict_.end(), {column.lower->reason, column.upper->reason});
      }
    }
    if (row.total % common != 0) return false;
  }
  return true;
}

}  // namespace bobbin::arith::native
