// The stack of scopes and formulas of one solver. The back ends follow it lazily, catching up
// only when there is something to check.
#pragma once

#include <algorithm>
#include <atomic>
#include <vector>

#include "term/term.h"

namespace bobbin::arith {

class Trail {
 public:
  struct Entry {
    Term formula;          // null where a scope opens
    std::uint64_t serial;  // no two entries of any trails share one
  };

  void add(Term formula) {
    static std::atomic<std::uint64_t> serials;
    entries_.push_back({formula, serials++});
  }
  void push() { add(Term()); }
  void pop() {
    while (entries_.back().formula) entries_.pop_back();
    entries_.pop_back();
  }
  const std::vector<Entry>& entries() const { return entries_; }

  // Becomes a copy of `leader`, telling `sink` to pop(count), push() and add(formula) on the way.
  template <class Sink>
  void follow(const Trail& leader, Sink& sink) {
    const std::vector<Entry>& wanted = leader.entries_;
    unsigned scopes = 0;
    while (entries_.size() > wanted.size() ||
           (!entries_.empty() && entries_.back().serial != wanted[entries_.size() - 1].serial)) {
      if (!entries_.back().formula) ++scopes;
      entries_.pop_back();
    }
    if (scopes != 0) sink.pop(scopes);
    while (entries_.size() < wanted.size()) {
      const Entry& entry = wanted[entries_.size()];
      entry.formula ? sink.add(entry.formula) : sink.push();
      entries_.push_back(entry);
    }
  }

 private:
  std::vector<Entry> entries_;
};

}  // namespace bobbin::arith
