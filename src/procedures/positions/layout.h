// Where the letters of each view lie, once a model has fixed every length and offset. Each letter
// of a source or literal is a cell.
#pragma once

#include "backend/solver.h"
#include "procedures/positions/views.h"

namespace bobbin::windows {

using Cell = std::uint32_t;

class Layout {
 public:
  struct Leaf {
    ViewId view;
    Cell first;
    std::uint32_t size;
  };

  Layout(Context& context, arith::Solver& solver, const Views& views);

  // Of an integer term, clamped to far beyond any length.
  std::int64_t value(Term term) const;

  // Throws GaveUp if the words are too long to hold.
  std::vector<Cell> cells(ViewId view, std::int64_t count);
  std::vector<Cell> cells(ViewId view) { return cells(view, value(views_.length(view))); }
  Leaf leaf(ViewId view);
  // The leaves laid out so far, in the order of their cells.
  const std::vector<Leaf>& leaves() const { return leaves_; }
  Cell size() const { return size_; }
  const Leaf& leaf_of(Cell cell) const;
  // Within its leaf.
  std::int64_t position(Cell cell) const;

  // These translate between a view's index and that of the leaf under it, as terms that are right
  // in every model that takes the same way down from `position`.
  Term down(ViewId view, std::int64_t position, Term index) const;
  Term up(ViewId view, std::int64_t position, Term leaf_index) const;
  // Adds the conditions under which `index` takes that way down.
  void add_guards(ViewId view, std::int64_t position, Term index, Terms& guards) const;

 private:
  // leaf index = offset + sign * index
  struct Shift {
    Term offset;
    int sign;
  };
  // Calls fork(view, part, shift) at each join and choice on the way down.
  template <class Fork>
  Shift descend(ViewId id, std::int64_t position, const Fork& fork) const;
  Shift shift(ViewId id, std::int64_t position) const;
  Term shifted(Shift shift, Term index) const;

  Context& context_;
  arith::Solver& solver_;
  const Views& views_;
  Indices indices_;
  std::vector<Leaf> leaves_;
  HashMap<ViewId, Leaf> by_view_;
  Cell size_ = 0;
};

}  // namespace bobbin::windows
