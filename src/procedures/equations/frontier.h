// The open ends of a search tree whose nodes have too many children to list at once.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <utility>

namespace bobbin::words {

// Each child taken from a source makes the source's next one dearer, so every node is reached.
template <class Node>
class Frontier {
 public:
  using Source = std::function<std::optional<Node>()>;

  // Adds the children of the node taken last. `cost` is charged to all their descendants, and
  // `estimate` only to them.
  void add(Source source, std::size_t cost, std::size_t estimate) {
    sources_.emplace(paid_ + cost + estimate, Entry{std::move(source), paid_ + cost});
  }

  void add(Node node, std::size_t cost, std::size_t estimate) {
    add([only = std::optional(std::move(node))]() mutable { return std::exchange(only, {}); }, cost,
        estimate);
  }

  // The cheapest node, or nothing at the end. Loses nothing if a source throws.
  std::optional<Node> next() {
    while (!sources_.empty()) {
      std::optional<Node> node = sources_.begin()->second.source();
      auto entry = sources_.extract(sources_.begin());
      if (!node) continue;
      paid_ = entry.mapped().paid++;
      ++entry.key();
      sources_.insert(std::move(entry));
      return node;
    }
    return std::nullopt;
  }

  std::size_t size() const { return sources_.size(); }

 private:
  struct Entry {
    Source source;
    std::size_t paid;
  };

  std::multimap<std::size_t, Entry> sources_;
  std::size_t paid_ = 0;
};

}  // namespace bobbin::words
