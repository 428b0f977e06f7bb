// Vectors as sets.
#pragma once

#include <algorithm>
#include <vector>

namespace bobbin {

template <class Item>
void sort_unique(std::vector<Item>& items) {
  if (!std::is_sorted(items.begin(), items.end())) std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace bobbin
