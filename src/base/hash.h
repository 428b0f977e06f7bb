// Hash containers. Their order changes from run to run, so no result may depend on iterating one.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <cstdint>
#include <utility>
#include <vector>

namespace bobbin {

template <class Key, class Value>
using HashMap = absl::flat_hash_map<Key, Value>;
template <class Key>
using HashSet = absl::flat_hash_set<Key>;

// Numbers keys 0, 1, 2... as they are first seen. Walking the numbers while adding keys is a
// breadth-first search.
template <class Key>
class Numbering {
 public:
  std::uint32_t number(const Key& key) {
    const auto [entry, added] = numbers_.try_emplace(key, size());
    if (added) keys_.push_back(key);
    return entry->second;
  }
  bool contains(const Key& key) const { return numbers_.contains(key); }
  // The reference lasts until the next new key.
  const Key& operator[](std::uint32_t number) const { return keys_[number]; }
  std::uint32_t size() const { return static_cast<std::uint32_t>(keys_.size()); }
  const std::vector<Key>& keys() const { return keys_; }

 private:
  HashMap<Key, std::uint32_t> numbers_;
  std::vector<Key> keys_;
};

}  // namespace bobbin
