// Cuts overlapping labels into disjoint pieces.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "base/sort.h"
#include "base/word.h"

namespace bobbin {

// Calls visit(piece, covering) from left to right on each range of letters that the same non-empty
// set of items covers. Items have a `label`, and come sorted by its low end.
template <class Item, class Visit>
void sweep_labels(std::span<const Item> items, Visit&& visit) {
  std::vector<Item> covering;
  Letter low = 0;
  for (std::size_t next = 0; next < items.size() || !covering.empty();) {
    if (covering.empty()) low = items[next].label.low;
    while (next < items.size() && items[next].label.low == low) covering.push_back(items[next++]);
    Letter high = next < items.size() ? items[next].label.low - 1 : ~Letter{0};
    for (const Item& item : covering) high = std::min(high, item.label.high);
    visit(Range{low, high}, std::span<const Item>(covering));
    std::erase_if(covering, [high](const Item& item) { return item.label.high == high; });
    low = high + 1;
  }
}

// Calls visit(x, y) on each pair of items whose labels meet, in time linear in the items and pairs.
// Both lists come sorted by the low ends of their labels.
template <class A, class B, class Visit>
void for_each_overlap(std::span<const A> a, std::span<const B> b, Visit&& visit) {
  for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
    if (a[i].label.low <= b[j].label.low) {
      for (std::size_t k = j; k < b.size() && b[k].label.low <= a[i].label.high; ++k) {
        visit(a[i], b[k]);
      }
      ++i;
    } else {
      for (std::size_t k = i; k < a.size() && a[k].label.low <= b[j].label.high; ++k) {
        visit(a[k], b[j]);
      }
      ++j;
    }
  }
}

// The letters of the user's alphabet that no item covers. Items come sorted as above.
template <class Item>
std::vector<Range> uncovered_letters(std::span<const Item> items) {
  std::vector<Range> gaps;
  Letter low = 0;
  for (const Item& item : items) {
    if (item.label.low > max_letter()) break;
    if (low < item.label.low) gaps.push_back({low, item.label.low - 1});
    low = std::max<Letter>(low, item.label.high + 1);
  }
  if (low <= max_letter()) gaps.push_back({low, max_letter()});
  return gaps;
}

}  // namespace bobbin
