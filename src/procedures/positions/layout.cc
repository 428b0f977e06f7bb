#include "procedures/positions/layout.h"

#include <algorithm>

namespace bobbin::windows {
namespace {

using Shape = View::Shape;

constexpr std::int64_t kMostCells = 1 << 22;
constexpr std::int64_t kFar = std::int64_t{1} << 40U;

void check_size(std::int64_t cells) {
  if (cells > kMostCells) throw GaveUp("a candidate of millions of letters");
}

}  // namespace

Layout::Layout(Context& context, arith::Solver& solver, const Views& views)
    : context_(context), solver_(solver), views_(views), indices_(context.terms) {}

std::int64_t Layout::value(Term term) const {
  const Integer exact = solver_.value(term);
  return std::clamp(to_int64(exact).value_or(sgn(exact) * kFar), -kFar, kFar);
}

Layout::Leaf Layout::leaf(ViewId view) {
  if (const auto known = by_view_.find(view); known != by_view_.end()) return known->second;
  const std::int64_t length = value(views_.length(view));
  check_size(size_ + length);
  leaves_.push_back({view, size_, static_cast<std::uint32_t>(length)});
  size_ += length;
  return by_view_[view] = leaves_.back();
}

const Layout::Leaf& Layout::leaf_of(Cell cell) const {
  return *std::prev(std::ranges::upper_bound(leaves_, cell, {}, &Leaf::first));
}

std::int64_t Layout::position(Cell cell) const { return cell - leaf_of(cell).first; }

std::vector<Cell> Layout::cells(ViewId view, std::int64_t count) {
  // The positions `from` up to `to` of a view; its position p goes to result[origin + step * p].
  struct Stretch {
    ViewId view;
    std::int64_t from, to, origin, step;
  };
  check_size(count);
  std::vector<Cell> result(count);
  context_.budget.poll(count / 8);
  std::vector<Stretch> stack{{view, 0, count, 0, 1}};
  while (!stack.empty()) {
    const auto [id, from, to, origin, step] = stack.back();
    stack.pop_back();
    if (from >= to) continue;
    context_.budget.poll(2);
    const View& shown = views_[id];
    if (shown.is_leaf()) {
      const Cell first = leaf(id).first;
      for (std::int64_t p = from; p < to; ++p) result[origin + (step * p)] = first + p;
    } else if (shown.shape == Shape::Window) {
      const std::int64_t offset = value(shown.detail);
      check_size(offset);
      stack.push_back({shown.parts[0], from + offset, to + offset, origin - (step * offset), step});
    } else if (shown.shape == Shape::Mirror) {
      const std::int64_t length = value(shown.length);
      check_size(length);
      stack.push_back(
          {shown.parts[0], length - to, length - from, origin + (step * (length - 1)), -step});
    } else if (shown.shape == Shape::Choice) {
      stack.push_back({shown.parts[solver_.truth(shown.detail) ? 0 : 1], from, to, origin, step});
    } else {
      std::int64_t start = 0;
      for (auto part = shown.parts.begin(); part != shown.parts.end() && start < to; ++part) {
        const std::int64_t length = value(views_.length(*part));
        stack.push_back({*part, std::max<std::int64_t>(from - start, 0),
                         std::min(to - start, length), origin + (step * start), step});
        start += length;
      }
    }
  }
  return result;
}

template <class Fork>
Layout::Shift Layout::descend(ViewId id, std::int64_t position, const Fork& fork) const {
  Shift shift{indices_.zero(), 1};
  while (!views_[id].is_leaf()) {
    context_.budget.poll(4);
    const View& view = views_[id];
    std::size_t part = 0;
    if (view.shape == Shape::Window) {
      position += value(view.detail);
      shift.offset = indices_.plus(shift.offset, view.detail);
    } else if (view.shape == Shape::Mirror) {
      position = value(view.length) - 1 - position;
      shift = {indices_.plus(indices_.minus(view.length, shift.offset), -1), -shift.sign};
    } else if (view.shape == Shape::Choice) {
      part = solver_.truth(view.detail) ? 0 : 1;
      fork(view, part, shift);
    } else {
      while (part + 1 < view.parts.size() && value(view.starts[part + 1]) <= position) ++part;
      fork(view, part, shift);
      position -= value(view.starts[part]);
      shift.offset = indices_.minus(shift.offset, view.starts[part]);
    }
    id = view.parts[part];
  }
  return shift;
}

Layout::Shift Layout::shift(ViewId id, std::int64_t position) const {
  return descend(id, position, [](const View& /*view*/, std::size_t /*part*/, Shift /*shift*/) {});
}

Term Layout::shifted(Shift shift, Term index) const {
  return shift.sign > 0 ? indices_.plus(shift.offset, index) : indices_.minus(shift.offset, index);
}

Term Layout::down(ViewId view, std::int64_t position, Term index) const {
  return shifted(shift(view, position), index);
}

void Layout::add_guards(ViewId view, std::int64_t position, Term index, Terms& guards) const {
  descend(view, position, [&](const View& fork, std::size_t part, Shift shift) {
    if (fork.shape == Shape::Choice) {
      guards.push_back(part == 0 ? fork.detail : context_.terms.negation(fork.detail));
      return;
    }
    const Term inner = shifted(shift, index);
    if (part > 0) guards.push_back(indices_.less_equal(fork.starts[part], inner));
    if (part + 1 < fork.parts.size()) guards.push_back(indices_.less(inner, fork.starts[part + 1]));
  });
}

Term Layout::up(ViewId view, std::int64_t position, Term leaf_index) const {
  const auto [offset, sign] = shift(view, position);
  return sign > 0 ? indices_.minus(leaf_index, offset) : indices_.minus(offset, leaf_index);
}

}  // namespace bobbin::windows
