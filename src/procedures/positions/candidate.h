// Words that go with a model of the arithmetic.
//
// Reads and literals pin some cells. Every agreement that holds links cells in pairs, and letters
// spread along the links. Each class of cells that nothing pins gets a letter of its own, so the
// words match or equal each other only where they must.
//
// The path by which a letter came gives its cell an index term. If x = y ++ z and the read z[k]
// reached x[5], then that cell is x[|y| + k]: a lemma about this index holds for all lengths, one
// about 5 does not.
#pragma once

#include <array>

#include "procedures/positions/layout.h"
#include "procedures/positions/relevance.h"

namespace bobbin::windows {

class CellModel {
 public:
  CellModel(Context& context, arith::Solver& solver, Encoding& encoding, const Relevant& relevant);

  Layout& layout() { return layout_; }
  std::vector<Cell> cells(ViewId view, std::int64_t count);
  std::vector<Cell> cells(ViewId view) { return cells(view, layout_.value(views_.length(view))); }
  Letter letter(Cell cell) const;
  Word word(const std::vector<Cell>& cells) const;
  Word word(ViewId view) { return word(cells(view)); }

  bool is_free(Cell cell) const { return cells_[cells_[cell].root].free; }
  // Gives a free cell, and its class, a letter for good.
  void choose(Cell cell, Letter letter);

  // Terms for a position of a view, the most general first.
  Terms names(ViewId view, std::int64_t position, Cell cell) const;
  // The term that links give a position of a view, if they tie it to the start of `origin`.
  std::optional<Term> name_from_start(ViewId origin, Cell start, ViewId view, std::int64_t position,
                                      Cell cell) const;

  // Rules out the shortest paths between cells that clash.
  void exclude_clashes();

 private:
  static constexpr std::uint32_t kNone = -1;

  // Ties left[position] to right[position]. An arc through it is 2 * link + the side it leaves.
  struct Link {
    std::array<Cell, 2> ends;
    std::array<std::uint32_t, 2> next;  // the next arc out of that end's cell
    FactId fact;
    std::uint32_t position;
  };
  using Arc = std::uint32_t;
  struct CellState {
    Letter letter = 0;
    Cell root = kNone;
    Arc arrival = kNone;  // from the root
    Arc departures = kNone;
    std::uint32_t depth = 0;
    bool free = false;    // of a root
    bool chosen = false;  // of a root: the whole class has its letter
  };

  void link(FactId id, const Agreement& agreement);
  std::vector<Cell> add_new_cells();
  void spread(std::vector<Cell> queue);
  void free_the_rest();
  const Agreement& agreement(Arc arc) const;
  Cell tail(Arc arc) const { return links_[arc / 2].ends[arc % 2]; }
  Cell head(Arc arc) const { return tail(arc ^ 1U); }
  std::vector<Arc> arcs_from_root(Cell cell) const;
  Term root_index(Cell root) const;
  // Returns the leaf index after the arcs, and the agreements' own indices through `passed`.
  Term carry(Term leaf_index, const std::vector<Arc>& arcs, Terms* passed = nullptr) const;
  std::vector<Arc> arcs_between_roots(Arc arc) const;
  // The literal that pinned the cell, or null.
  const Word* literal_behind(Cell cell) const;
  bool is_overlap(Arc arc) const;
  void add_overlap_lemma(Arc arc);
  void add_instances(Arc arc);

  Context& context_;
  Encoding& encoding_;
  Views& views_;
  Indices indices_;
  Layout layout_;
  std::vector<CellState> cells_;
  std::size_t known_leaves_ = 0;
  Cell settled_ = 0;  // every cell before it has a letter
  std::vector<Link> links_;
  HashMap<Cell, Terms> reads_;  // their indices
};

}  // namespace bobbin::windows
