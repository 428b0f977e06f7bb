// The sides of an equation can be compared from either end for as long as the lengths on the way
// are known, and then as far into the next variable as its least length. In x a x y = a b x z with
// |x| = 1, the first x is a, and then a faces b: no choice for y and z needs to be tried.
#include "procedures/equations/overlap.h"

#include <algorithm>

namespace bobbin::words {
namespace {

// Long variables rarely clash only deep inside, and the search pays for each cell at every choice.
constexpr std::int64_t kMostCells = 512;

}  // namespace

// Reads the positions of a side from one end.
class Overlap::Cursor {
 public:
  Cursor(const std::vector<Extent>& extents, const Side& side, End end)
      : extents_(extents), side_(side), front_(end == End::Front) {}

  // A letter or a cell, unless the side ends or the next position is not known.
  std::optional<Symbol> next() {
    for (; passed_ < side_.size(); ++passed_, offset_ = 0) {
      const Symbol current = symbol();
      if (!is_variable(current)) {
        ++passed_;
        return current;
      }
      const Extent& extent = extents_[variable_of(current)];
      if (offset_ < extent.size) {
        const std::int32_t offset = offset_++;
        return variable_symbol(front_ ? extent.front + offset : extent.back - offset);
      }
      if (!extent.whole) break;
    }
    return std::nullopt;
  }

  // The variable at which next() stopped.
  std::optional<Index> obstacle() const {
    return passed_ < side_.size() ? std::optional(variable_of(symbol())) : std::nullopt;
  }

 private:
  Symbol symbol() const { return side_[front_ ? passed_ : side_.size() - 1 - passed_]; }

  const std::vector<Extent>& extents_;
  const Side& side_;
  bool front_;
  std::size_t passed_ = 0;
  std::int32_t offset_ = 0;
};

Overlap::Overlap(Budget& budget, const Equations& equations, Index variables)
    : budget_(&budget), equations_(&equations), occurrences_(variables), extents_(variables) {
  for_each_symbol(equations, [&](Symbol symbol) {
    if (is_variable(symbol)) ++occurrences_[variable_of(symbol)];
  });
}

Points::Advice Overlap::operator()(const Bounds& bounds) {
  lay_out(bounds);
  std::optional<Index> best;
  for (const Equation& equation : *equations_) {
    for (const End end : kEnds) {
      Cursor left(extents_, equation.sides[0], end);
      Cursor right(extents_, equation.sides[1], end);
      Steps compared = 0;
      std::optional<Symbol> a;
      std::optional<Symbol> b;
      while ((a = left.next()) && (b = right.next()) && tie(*a, *b)) ++compared;
      budget_->poll(1 + (compared / 12));
      if (a && b) return {.hopeless = true};
      const std::optional<Index> obstacle = (a ? right : left).obstacle();
      if (!obstacle) break;  // the whole equation has been compared
      if (!bounds.fixed(*obstacle) && (!best || occurrences_[*obstacle] > occurrences_[*best])) {
        best = obstacle;
      }
    }
  }
  if (!best) return {};
  // Short sides come first, and a variable that occurs often lengthens them fast.
  return {.unknown = best, .cost = occurrences_[*best]};
}

void Overlap::lay_out(const Bounds& bounds) {
  std::int32_t cells = 0;
  for (Index variable = 0; variable < extents_.size(); ++variable) {
    if (occurrences_[variable] == 0) continue;
    const auto size = static_cast<std::int32_t>(std::min(bounds.low[variable], kMostCells));
    const bool whole = bounds.high[variable] == size;
    const std::int32_t taken = whole ? size : 2 * size;
    extents_[variable] = {cells, cells + taken - 1, size, whole};
    cells += taken;
  }
  budget_->poll(1 + (extents_.size() / 16) + (cells / 64));
  cells_.resize(cells);
  for (std::int32_t cell = 0; cell < cells; ++cell) cells_[cell] = variable_symbol(cell);
}

// The position's letter, or the cell that stands for all those tied to it.
Symbol Overlap::resolve(Symbol position) {
  while (is_variable(position) && cells_[variable_of(position)] != position) {
    Symbol& parent = cells_[variable_of(position)];
    if (is_variable(parent)) parent = cells_[variable_of(parent)];
    position = parent;
  }
  return position;
}

bool Overlap::tie(Symbol a, Symbol b) {
  a = resolve(a);
  b = resolve(b);
  if (!is_variable(a)) std::swap(a, b);
  if (!is_variable(a)) return a == b;
  cells_[variable_of(a)] = b;
  return true;
}

}  // namespace bobbin::words
