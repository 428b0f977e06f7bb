// The ends of word equations while only some lengths are known.
#pragma once

#include "procedures/equations/rows.h"
#include "recompression/equation.h"

namespace bobbin::words {

// Guides a search for lengths from the ends of the equations inwards.
class Overlap {
 public:
  // The equations must outlive this.
  Overlap(Budget& budget, const Equations& equations, Index variables);

  // Whether two letters clash at all lengths within the bounds, and if not, which variable keeps
  // more positions from being compared. Takes time linear in the positions that it compares.
  Points::Advice operator()(const Bounds& bounds);

 private:
  class Cursor;
  // Cells stand for the first and the last `size` positions of a variable. They are the same cells
  // if that is the whole of it.
  struct Extent {
    std::int32_t front = 0;
    std::int32_t back = 0;
    std::int32_t size = 0;
    bool whole = false;
  };

  void lay_out(const Bounds& bounds);
  Symbol resolve(Symbol position);
  bool tie(Symbol a, Symbol b);

  Budget* budget_;
  const Equations* equations_;
  std::vector<std::int64_t> occurrences_;
  std::vector<Extent> extents_;
  Side cells_;  // a letter, or as a variable the cell that this one is tied to
};

}  // namespace bobbin::words
