#include "automata/regex/letter_sets.h"

#include <algorithm>

#include "automata/sweep.h"

namespace bobbin::regex {
namespace {

struct Labelled {
  Range label;
  std::uint32_t holder = 0;
};

void append_labelled(std::span<const Range> ranges, std::uint32_t holder,
                     std::vector<Labelled>& items) {
  for (const Range range : ranges) items.push_back({range, holder});
}

}  // namespace

LetterSets::LetterSets() {
  make({});
  make({Range::alphabet()});
}

LetterSet LetterSets::make(std::vector<Range> ranges) {
  sort_unique(ranges);
  std::size_t kept = 0;
  for (const Range range : ranges) {
    if (range.empty()) continue;
    if (kept != 0 && range.low <= ranges[kept - 1].high + 1) {
      ranges[kept - 1].high = std::max(ranges[kept - 1].high, range.high);
    } else {
      ranges[kept++] = range;
    }
  }
  ranges.resize(kept);
  return LetterSet{sets_.number(ranges)};
}

LetterSet LetterSets::unite(LetterSet a, LetterSet b) {
  if (b < a) std::swap(a, b);
  if (a == b || a == LetterSet::None) return b;
  if (a == LetterSet::Any) return a;
  const auto [entry, added] = unions_.try_emplace({a, b});
  if (added) {
    std::vector<Range> ranges((*this)[a].begin(), (*this)[a].end());
    ranges.insert(ranges.end(), (*this)[b].begin(), (*this)[b].end());
    entry->second = make(std::move(ranges));
  }
  return entry->second;
}

LetterSet LetterSets::unite(std::vector<LetterSet> sets) {
  sort_unique(sets);
  // In pairs, so that many small sets cost n log n.
  while (sets.size() > 1) {
    const std::size_t half = (sets.size() + 1) / 2;
    for (std::size_t i = half; i < sets.size(); ++i)
      sets[i - half] = unite(sets[i - half], sets[i]);
    sets.resize(half);
  }
  return sets.empty() ? LetterSet::None : sets[0];
}

LetterSet LetterSets::intersect(LetterSet a, LetterSet b) {
  if (b < a) std::swap(a, b);
  if (a == b || a == LetterSet::None) return a;
  if (a == LetterSet::Any) return b;
  const auto [entry, added] = intersections_.try_emplace({a, b});
  if (added) entry->second = complement(unite(complement(a), complement(b)));
  return entry->second;
}

LetterSet LetterSets::complement(LetterSet set) {
  const auto [entry, added] = complements_.try_emplace(set);
  if (added) {
    std::vector<Labelled> items;
    append_labelled((*this)[set], 0, items);
    entry->second = make(uncovered_letters<Labelled>(items));
  }
  return entry->second;
}

std::span<const LetterSets::Block> LetterSets::partition(const std::vector<LetterSet>& sets) {
  const auto [entry, added] = partitions_.try_emplace(sets);
  if (!added) return entry->second;
  std::vector<Labelled> items;
  for (std::uint32_t i = 0; i < sets.size(); ++i) append_labelled((*this)[sets[i]], i, items);
  std::ranges::sort(items, {}, &Labelled::label);
  Numbering<std::vector<std::uint32_t>> blocks;
  std::vector<std::vector<Range>> pieces;
  sweep_labels<Labelled>(items, [&](Range piece, std::span<const Labelled> covering) {
    std::vector<std::uint32_t> holders;
    for (const Labelled& item : covering) holders.push_back(item.holder);
    sort_unique(holders);
    const std::uint32_t block = blocks.number(holders);
    pieces.resize(blocks.size());
    pieces[block].push_back(piece);
  });
  for (std::uint32_t block = 0; block < blocks.size(); ++block) {
    entry->second.push_back({make(std::move(pieces[block])), blocks[block]});
  }
  return entry->second;
}

bool LetterSets::contains(LetterSet set, Letter letter) const {
  const std::span<const Range> ranges = (*this)[set];
  const auto found = std::ranges::lower_bound(ranges, letter, {}, &Range::high);
  return found != ranges.end() && found->contains(letter);
}

Letter LetterSets::nicest(LetterSet set) const {
  Letter best = nicest_letter((*this)[set].front());
  for (const Range range : (*this)[set].subspan(1)) {
    const Letter letter = nicest_letter(range);
    if (letter_rank(letter) < letter_rank(best)) best = letter;
    if (letter > 0xFF) break;  // no later one is nicer
  }
  return best;
}

}  // namespace bobbin::regex
