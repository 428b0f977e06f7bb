#include "procedures/positions/candidate.h"

#include <algorithm>

#include "base/limits.h"

namespace bobbin::windows {
namespace {

// Taken from the top of the alphabet, where goals seldom have literals.
Letter private_letter(Cell cell) { return max_letter() - (cell % (max_letter() / 2)); }

}  // namespace

CellModel::CellModel(Context& context, arith::Solver& solver, Encoding& encoding,
                     const Relevant& relevant)
    : context_(context),
      encoding_(encoding),
      views_(encoding.views()),
      indices_(context.terms),
      layout_(context, solver, views_) {
  std::vector<std::pair<Cell, Letter>> pins;
  for (const Term read : relevant.reads) {
    const Layout::Leaf leaf = layout_.leaf(views_.source_read_by(read).value_or(ViewId{}));
    const std::int64_t position = layout_.value(read[1]);
    if (position < 0 || position >= leaf.size) continue;
    Terms& names = reads_[leaf.first + position];
    if (names.empty()) pins.emplace_back(leaf.first + position, layout_.value(read));
    names.push_back(read[1]);
  }
  for (const FactId id : relevant.facts) {
    const auto* agreement = std::get_if<Agreement>(&encoding[id].claim);
    if (agreement != nullptr && solver.truth(agreement->holds)) link(id, *agreement);
  }
  const std::vector<Cell> literals = add_new_cells();
  std::vector<Cell> roots;
  for (const auto& [cell, letter] : pins) {
    cells_[cell].letter = letter;
    cells_[cell].root = roots.emplace_back(cell);
  }
  roots.insert(roots.end(), literals.begin(), literals.end());
  spread(std::move(roots));
  free_the_rest();
}

void CellModel::link(FactId id, const Agreement& agreement) {
  const std::int64_t count = layout_.value(agreement.count);
  const std::vector<Cell> left = layout_.cells(agreement.left, count);
  const std::vector<Cell> right = layout_.cells(agreement.right, count);
  context_.budget.poll(count);
  cells_.resize(layout_.size());
  for (std::uint32_t position = 0; position < count; ++position) {
    const Arc arc = 2 * links_.size();
    const Arc after_left = std::exchange(cells_[left[position]].departures, arc);
    const Arc after_right = std::exchange(cells_[right[position]].departures, arc + 1);
    links_.push_back({{left[position], right[position]}, {after_left, after_right}, id, position});
  }
}

// Returns those of literals, which are pinned.
std::vector<Cell> CellModel::add_new_cells() {
  cells_.resize(layout_.size());
  std::vector<Cell> pinned;
  for (; known_leaves_ < layout_.leaves().size(); ++known_leaves_) {
    const Layout::Leaf& leaf = layout_.leaves()[known_leaves_];
    if (views_[leaf.view].shape != View::Shape::Literal) continue;
    for (Cell cell = leaf.first; cell < leaf.first + leaf.size; ++cell) {
      cells_[cell].letter = views_[leaf.view].detail.word()[cell - leaf.first];
      cells_[cell].root = pinned.emplace_back(cell);
    }
  }
  return pinned;
}

const Agreement& CellModel::agreement(Arc arc) const {
  return std::get<Agreement>(encoding_[links_[arc / 2].fact].claim);
}

void CellModel::spread(std::vector<Cell> queue) {
  for (std::size_t i = 0; i < queue.size(); ++i) {
    context_.budget.poll();
    const CellState& from = cells_[queue[i]];
    for (Arc arc = from.departures; arc != kNone; arc = links_[arc / 2].next[arc % 2]) {
      CellState& to = cells_[head(arc)];
      if (to.root != kNone) continue;
      const LetterMap& map = agreement(arc).map;
      to.letter = arc % 2 == 0 ? map.inverse(from.letter) : map(from.letter);
      to.root = from.root;
      to.arrival = arc;
      to.depth = from.depth + 1;
      queue.push_back(head(arc));
    }
  }
}

void CellModel::free_the_rest() {
  context_.budget.poll((cells_.size() - settled_) / 8);
  for (; settled_ < cells_.size(); ++settled_) {
    CellState& cell = cells_[settled_];
    if (cell.root != kNone) continue;
    cell.letter = private_letter(settled_);
    cell.root = settled_;
    cell.free = true;
    if (cell.departures != kNone) spread({settled_});
  }
}

std::vector<Cell> CellModel::cells(ViewId view, std::int64_t count) {
  std::vector<Cell> result = layout_.cells(view, count);
  add_new_cells();
  free_the_rest();
  return result;
}

Letter CellModel::letter(Cell cell) const {
  const CellState& root = cells_[cells_[cell].root];
  return root.chosen ? root.letter : cells_[cell].letter;
}

Word CellModel::word(const std::vector<Cell>& cells) const {
  Word word(cells.size(), U'\0');
  std::ranges::transform(cells, word.begin(), [this](Cell cell) { return letter(cell); });
  return word;
}

void CellModel::choose(Cell cell, Letter letter) {
  CellState& root = cells_[cells_[cell].root];
  root.letter = letter;
  root.free = false;
  root.chosen = true;
}

std::vector<CellModel::Arc> CellModel::arcs_from_root(Cell cell) const {
  std::vector<Arc> arcs;
  for (; cells_[cell].arrival != kNone; cell = tail(arcs.back()))
    arcs.push_back(cells_[cell].arrival);
  std::ranges::reverse(arcs);
  return arcs;
}

Term CellModel::root_index(Cell root) const {
  const auto found = reads_.find(root);
  return found != reads_.end() ? found->second[0] : indices_.number(layout_.position(root));
}

Term CellModel::carry(Term leaf_index, const std::vector<Arc>& arcs, Terms* passed) const {
  for (const Arc arc : arcs) {
    context_.budget.poll(10 + leaf_index.size());
    const std::array sides{agreement(arc).left, agreement(arc).right};
    const std::uint32_t position = links_[arc / 2].position;
    const Term index = layout_.up(sides[arc % 2], position, leaf_index);
    if (passed != nullptr) passed->push_back(index);
    leaf_index = layout_.down(sides[1 - (arc % 2)], position, index);
  }
  return leaf_index;
}

Terms CellModel::names(ViewId view, std::int64_t position, Cell cell) const {
  const Cell root = cells_[cell].root;
  const auto found = reads_.find(root);
  Terms names = found != reads_.end() ? found->second : Terms{root_index(root)};
  // The oldest terms are the goal's own; later ones come from lemmas.
  std::ranges::sort(names);
  if (names.size() > limit<"windows.names">(context_))
    names.resize(limit<"windows.names">(context_));
  const std::vector<Arc> arcs = arcs_from_root(cell);
  for (Term& name : names) name = layout_.up(view, position, carry(name, arcs));
  return names;
}

std::optional<Term> CellModel::name_from_start(ViewId origin, Cell start, ViewId view,
                                               std::int64_t position, Cell cell) const {
  HashMap<Cell, Arc> arrivals{{start, kNone}};
  std::vector<Cell> queue{start};
  for (std::size_t i = 0; i < queue.size() && !arrivals.contains(cell); ++i) {
    for (Arc arc = cells_[queue[i]].departures; arc != kNone; arc = links_[arc / 2].next[arc % 2]) {
      context_.budget.poll();
      if (arrivals.emplace(head(arc), arc).second) queue.push_back(head(arc));
    }
  }
  if (!arrivals.contains(cell)) return std::nullopt;
  std::vector<Arc> arcs;
  for (; cell != start; cell = tail(arcs.back())) arcs.push_back(arrivals.at(cell));
  std::ranges::reverse(arcs);
  return layout_.up(view, position, carry(layout_.down(origin, 0, indices_.zero()), arcs));
}

}  // namespace bobbin::windows
