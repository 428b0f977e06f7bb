// Interned sets of the user's letters, so that a class of 600 ranges costs what one letter does.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/hash.h"
#include "base/word.h"

namespace bobbin::regex {

enum class LetterSet : std::uint32_t { None, Any };

class LetterSets {
 public:
  // Letters that the same sets hold, with the positions of those sets.
  struct Block {
    LetterSet letters;
    std::vector<std::uint32_t> holders;
  };

  LetterSets();

  // The ranges may overlap and come in any order.
  LetterSet make(std::vector<Range> ranges);
  LetterSet unite(LetterSet a, LetterSet b);
  LetterSet unite(std::vector<LetterSet> sets);
  LetterSet intersect(LetterSet a, LetterSet b);
  LetterSet complement(LetterSet set);
  // Cuts the union of `sets` into the fewest blocks. The span lasts as long as this table.
  std::span<const Block> partition(const std::vector<LetterSet>& sets);

  bool includes(LetterSet big, LetterSet small) { return intersect(big, small) == small; }
  bool contains(LetterSet set, Letter letter) const;
  Letter nicest(LetterSet set) const;
  // Ascending, with gaps between them. The span lasts as long as this table.
  std::span<const Range> operator[](LetterSet set) const {
    return sets_[static_cast<std::uint32_t>(set)];
  }

 private:
  Numbering<std::vector<Range>> sets_;
  HashMap<std::pair<LetterSet, LetterSet>, LetterSet> unions_;
  HashMap<std::pair<LetterSet, LetterSet>, LetterSet> intersections_;
  HashMap<LetterSet, LetterSet> complements_;
  HashMap<std::vector<LetterSet>, std::vector<Block>> partitions_;
};

}  // namespace bobbin::regex
