// Letters spread breadth first: from a constant to the position that faces it, from there to the
// same position in the variable's other occurrences, and across again.
//
// In x b = a x with |x| = 2, the a faces x[0], which faces x[1], which faces b: a clash.
#include "procedures/equations/alignment.h"

#include <algorithm>
#include <limits>

namespace bobbin::words {
namespace {

constexpr Symbol kUnset = std::numeric_limits<Symbol>::min();

}  // namespace

Alignment::Alignment(Budget& budget, const Equations& equations, const Point& lengths)
    : equations_(equations), lengths_(lengths), occurrences_(lengths.size()) {
  budget.poll(4 + (total_size(equations) / 4) + (lengths.size() / 4));
  std::size_t cells = 0;
  for (const std::int64_t length : lengths) {
    first_cell_.push_back(cells);
    cells += length;
  }
  budget.poll(cells / 16);
  budget.reserve(cells * (sizeof(Cell) + sizeof(queue_[0])));
  cells_.assign(cells, {kUnset, {}});
  lay_out();
  for (std::uint32_t number = 0; number < starts_.size(); ++number) {
    for (std::uint32_t index = 0; index < side(number).size() && !clash_; ++index) {
      if (const Symbol letter = side(number)[index]; !is_variable(letter)) {
        cross({{number, index}, 0}, letter);
      }
    }
  }
  spread(budget);
  for (Index variable = 0; variable < lengths.size() && !clash_; ++variable) {
    for (std::uint32_t offset = 0; offset < lengths[variable]; ++offset) {
      Cell& cell = cells_[first_cell_[variable] + offset];
      if (cell.content != kUnset) continue;
      cell = {variable_symbol(free_classes_++), {std::numeric_limits<std::uint32_t>::max(), 0}};
      queue_.emplace_back(variable, offset);
      spread(budget);
    }
  }
}

void Alignment::lay_out() {
  starts_.resize(2 * equations_.size());
  for (std::uint32_t number = 0; number < starts_.size(); ++number) {
    std::int64_t position = 0;
    starts_[number].reserve(side(number).size());
    for (std::uint32_t index = 0; index < side(number).size(); ++index) {
      starts_[number].push_back(position);
      const Symbol next = side(number)[index];
      position += is_variable(next) ? lengths_[variable_of(next)] : 1;
      if (is_variable(next)) occurrences_[variable_of(next)].push_back({number, index});
    }
  }
}

std::size_t Alignment::cell_at(Place place) const {
  return first_cell_[variable_of(symbol(place.occurrence))] + place.offset;
}

Alignment::Place Alignment::facing(Place place) const {
  const std::int64_t position =
      starts_[place.occurrence.side][place.occurrence.index] + place.offset;
  const std::uint32_t other = place.occurrence.side ^ 1U;
  const auto start = std::ranges::upper_bound(starts_[other], position) - 1;
  return {{other, static_cast<std::uint32_t>(start - starts_[other].begin())}, position - *start};
}

void Alignment::cross(Place from, Symbol content) {
  const Place to = facing(from);
  Symbol found = symbol(to.occurrence);
  if (is_variable(found)) {
    Cell& cell = cells_[cell_at(to)];
    if (cell.content == kUnset) {
      cell = {content, to.occurrence};
      queue_.emplace_back(variable_of(found), to.offset);
    }
    found = cell.content;
  }
  clash_ = clash_ || found != content;
}

void Alignment::spread(Budget& budget) {
  for (std::size_t next = 0; next < queue_.size() && !clash_; ++next) {
    const auto [variable, offset] = queue_[next];
    if (next % 8 == 0) budget.poll(1 + (occurrences_[variable].size() / 2));
    const Cell cell = cells_[first_cell_[variable] + offset];
    for (const Occurrence occurrence : occurrences_[variable]) {
      if (occurrence != cell.entered) cross({occurrence, offset}, cell.content);
    }
  }
  queue_.clear();
}

Side Alignment::spell(const Side& side) const {
  Side positions;
  for (const Symbol next : side) {
    if (!is_variable(next)) {
      positions.push_back(next);
      continue;
    }
    const std::size_t first = first_cell_[variable_of(next)];
    for (std::int64_t offset = 0; offset < lengths_[variable_of(next)]; ++offset) {
      positions.push_back(cells_[first + offset].content);
    }
  }
  return positions;
}

}  // namespace bobbin::words
