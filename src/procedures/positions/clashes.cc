// Lemmas for a CellModel whose links lead from one pinned letter to a different one.
//
// As a rule, each agreement on the way is instantiated at the index where the way passes. That
// reads every source which might lie there, so where two literals are in each other's way, one
// clause on their offsets is told instead.
#include <algorithm>
#include <set>

#include "procedures/positions/candidate.h"

namespace bobbin::windows {
namespace {

constexpr std::size_t kMostInstantiated = 16;
constexpr std::size_t kClashesPerFact = 2;
constexpr std::size_t kMostOverlaps = 200;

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

std::vector<CellModel::Way> CellModel::ways_between_roots(Way way) const {
  std::vector<Way> ways = ways_from_root(tail(way));
  ways.push_back(way);
  for (Cell cell = head(way); cells_[cell].arrival != kNone; cell = head(ways.back())) {
    ways.push_back(cells_[cell].arrival ^ 1U);
  }
  return ways;
}

void CellModel::tell_instances(Way way) {
  // A literal's cell has no name but its number, so the way starts at the other end.
  if (!reads_.contains(cells_[tail(way)].root)) way ^= 1U;
  const std::vector<Way> ways = ways_between_roots(way);
  Terms passed;
  carry(root_index(cells_[tail(way)].root), ways, &passed);
  TermStore& terms = context_.terms;
  for (std::size_t i = 0; i < ways.size(); ++i) {
    const auto& [holds, fails, left, right, count, map] = agreement(ways[i]);
    Term image = views_.letter(right, passed[i]);
    if (map.shift != 0) {
      image =
          terms.ite(indices_.in_range(image, map.range), indices_.plus(image, map.shift), image);
    }
    const Term same = indices_.equal(views_.letter(left, passed[i]), image);
    const Term applies = terms.all({holds, indices_.below(passed[i], count)});
    encoding_.add_lemma(links_[ways[i] / 2].fact, terms.implies(applies, same));
  }
}

const Word* CellModel::literal_behind(Cell cell) const {
  const View& leaf = views_[layout_.leaf_of(cells_[cell].root).view];
  return leaf.shape == View::Shape::Literal ? &leaf.detail.word() : nullptr;
}

bool CellModel::is_overlap(Way way) const {
  if (literal_behind(tail(way)) == nullptr || literal_behind(head(way)) == nullptr) return false;
  return std::ranges::all_of(ways_between_roots(way),
                             [this](Way step) { return agreement(step).map.shift == 0; });
}

// The two ends of the shorter literal rule out most other overlaps at once.
void CellModel::tell_overlap(Way way) {
  if (literal_behind(tail(way))->size() > literal_behind(head(way))->size()) way ^= 1U;
  const Word& shorter = *literal_behind(tail(way));
  const Word& longer = *literal_behind(head(way));
  const std::vector<Way> ways = ways_between_roots(way);
  const std::set<std::int64_t> positions{0, layout_.position(tail(ways[0])),
                                         std::ssize(shorter) - 1};
  TermStore& terms = context_.terms;
  for (const std::int64_t position : positions) {
    Terms passed;
    const Term index = carry(indices_.number(position), ways, &passed);
    Terms guards;
    for (std::size_t i = 0; i < ways.size(); ++i) {
      const Agreement& step = agreement(ways[i]);
      guards.insert(guards.end(), {step.holds, indices_.below(passed[i], step.count)});
      for (const ViewId side : {step.left, step.right})
        layout_.add_guards(side, links_[ways[i] / 2].position, passed[i], guards);
    }
    encoding_.add_lemma(
        links_[way / 2].fact,
        terms.implies(terms.all(guards), has_letter_at(terms, longer, shorter[position], index)));
  }
}

void CellModel::exclude_clashes() {
  std::vector<std::pair<std::uint32_t, Way>> clashes;  // with their lengths
  context_.budget.poll(links_.size() / 4);
  for (Way way = 0; way < 2 * links_.size(); way += 2) {
    if (letter(tail(way)) == agreement(way).map(letter(head(way)))) continue;
    clashes.emplace_back(cells_[tail(way)].depth + cells_[head(way)].depth, way);
  }
  std::ranges::sort(clashes);
  HashMap<FactId, std::size_t> instantiated;
  HashSet<std::pair<FactId, std::pair<Cell, Cell>>> overlaps;
  const auto leaf = [&](Cell cell) { return layout_.leaf_of(cells_[cell].root).first; };
  for (const auto& [length, way] : clashes) {
    context_.budget.poll(2 + length);
    const FactId fact = links_[way / 2].fact;
    if (is_overlap(way)) {
      if (overlaps.insert({fact, {leaf(tail(way)), leaf(head(way))}}).second) tell_overlap(way);
    } else if (++instantiated[fact] <= kClashesPerFact) {
      tell_instances(way);
    }
    if (instantiated.size() > kMostInstantiated || overlaps.size() > kMostOverlaps) break;
  }
}

}  // namespace bobbin::windows
