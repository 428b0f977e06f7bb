// Lemmas for a CellModel whose links lead from one pinned letter to a different one.
//
// As a rule, each agreement on the path is instantiated at the index where the path passes. That
// reads every source which might lie there, so where two literals overlap, one
// clause on their offsets is added instead.
#include <algorithm>
#include <set>

#include "base/limits.h"
#include "procedures/positions/candidate.h"

namespace bobbin::windows {
namespace {

// That the word has this letter at the index, given that the index lies inside it.
Term has_letter_at(TermStore& terms, const Word& word, Letter letter, Term index) {
  const Indices indices(terms);
  Terms places;
  for (std::size_t first = word.find(letter); first != Word::npos;) {
    const std::size_t end = std::min(word.find_first_not_of(letter, first), word.size());
    places.push_back(terms.all({indices.less_equal(terms.integer(first), index),
                                indices.less(index, terms.integer(end))}));
    first = word.find(letter, end);
  }
  return terms.any(places);
}

}  // namespace

std::vector<CellModel::Arc> CellModel::arcs_between_roots(Arc arc) const {
  std::vector<Arc> arcs = arcs_from_root(tail(arc));
  arcs.push_back(arc);
  for (Cell cell = head(arc); cells_[cell].arrival != kNone; cell = head(arcs.back())) {
    arcs.push_back(cells_[cell].arrival ^ 1U);
  }
  return arcs;
}

void CellModel::add_instances(Arc arc) {
  // A literal's cell has no name but its number, so the path starts at the other end.
  if (!reads_.contains(cells_[tail(arc)].root)) arc ^= 1U;
  const std::vector<Arc> arcs = arcs_between_roots(arc);
  Terms passed;
  carry(root_index(cells_[tail(arc)].root), arcs, &passed);
  TermStore& terms = context_.terms;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    const auto& [holds, fails, left, right, count, map] = agreement(arcs[i]);
    Term image = views_.letter(right, passed[i]);
    if (map.shift != 0) {
      image =
          terms.ite(indices_.in_range(image, map.range), indices_.plus(image, map.shift), image);
    }
    const Term same = indices_.equal(views_.letter(left, passed[i]), image);
    const Term applies = terms.all({holds, indices_.below(passed[i], count)});
    encoding_.add_lemma(links_[arcs[i] / 2].fact, terms.implies(applies, same));
  }
}

const Word* CellModel::literal_behind(Cell cell) const {
  const View& leaf = views_[layout_.leaf_of(cells_[cell].root).view];
  return leaf.shape == View::Shape::Literal ? &leaf.detail.word() : nullptr;
}

bool CellModel::is_overlap(Arc arc) const {
  if (literal_behind(tail(arc)) == nullptr || literal_behind(head(arc)) == nullptr) return false;
  return std::ranges::all_of(arcs_between_roots(arc),
                             [this](Arc step) { return agreement(step).map.shift == 0; });
}

// The two ends of the shorter literal rule out most other overlaps at once.
void CellModel::add_overlap_lemma(Arc arc) {
  if (literal_behind(tail(arc))->size() > literal_behind(head(arc))->size()) arc ^= 1U;
  const Word& shorter = *literal_behind(tail(arc));
  const Word& longer = *literal_behind(head(arc));
  const std::vector<Arc> arcs = arcs_between_roots(arc);
  const std::set<std::int64_t> positions{0, layout_.position(tail(arcs[0])),
                                         std::ssize(shorter) - 1};
  TermStore& terms = context_.terms;
  for (const std::int64_t position : positions) {
    Terms passed;
    const Term index = carry(indices_.number(position), arcs, &passed);
    Terms guards;
    for (std::size_t i = 0; i < arcs.size(); ++i) {
      const Agreement& step = agreement(arcs[i]);
      guards.insert(guards.end(), {step.holds, indices_.below(passed[i], step.count)});
      for (const ViewId side : {step.left, step.right})
        layout_.add_guards(side, links_[arcs[i] / 2].position, passed[i], guards);
    }
    encoding_.add_lemma(
        links_[arc / 2].fact,
        terms.implies(terms.all(guards), has_letter_at(terms, longer, shorter[position], index)));
  }
}

void CellModel::exclude_clashes() {
  std::vector<std::pair<std::uint32_t, Arc>> clashes;  // with their lengths
  context_.budget.poll(links_.size() / 4);
  for (Arc arc = 0; arc < 2 * links_.size(); arc += 2) {
    if (letter(tail(arc)) == agreement(arc).map(letter(head(arc)))) continue;
    clashes.emplace_back(cells_[tail(arc)].depth + cells_[head(arc)].depth, arc);
  }
  std::ranges::sort(clashes);
  HashMap<FactId, std::size_t> instantiated;
  HashSet<std::pair<FactId, std::pair<Cell, Cell>>> overlaps;
  const auto leaf = [&](Cell cell) { return layout_.leaf_of(cells_[cell].root).first; };
  for (const auto& [length, arc] : clashes) {
    context_.budget.poll(2 + length);
    const FactId fact = links_[arc / 2].fact;
    if (is_overlap(arc)) {
      if (overlaps.insert({fact, {leaf(tail(arc)), leaf(head(arc))}}).second)
        add_overlap_lemma(arc);
    } else if (++instantiated[fact] <= limit<"windows.clashes">(context_)) {
      add_instances(arc);
    }
    if (instantiated.size() > limit<"windows.clashing-facts">(context_) ||
        overlaps.size() > limit<"windows.overlaps">(context_))
      break;
  }
}

}  // namespace bobbin::windows
