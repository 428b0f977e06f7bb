// Hash-consed regexes with intersection, complement and counted repeats, simplified as they are
// built. The simplifications keep the number of derivatives finite, and mostly small.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "automata/regex/length_bounds.h"
#include "automata/regex/letter_sets.h"
#include "term/context.h"

namespace bobbin::regex {

struct Node;
using Regex = const Node*;  // valid while its Pool lives; order them by `id`
using Regexes = std::vector<Regex>;

enum class Op : std::uint8_t { None, Empty, Letters, Concat, Repeat, Union, Inter, Complement };

// After any one of `letters`, the rest of the word must match `target`.
struct Step {
  LetterSet letters;
  Regex target;
};

struct Node {
  Op op = Op::None;
  bool nullable = false;  // matches the empty word
  bool positive = false;  // has no intersection or complement, so some word has `lengths.min`
  bool uniform = false;   // matches every word over `alphabet` whose length is in `lengths`
  mutable bool derived = false;
  std::uint32_t id = 0;
  LetterSet alphabet = LetterSet::None;  // holds the letters of every match
  // Concat: head and tail. Union and Inter: two or more, by id, none of the same operator.
  std::span<const Regex> children;
  std::uint64_t low = 0;  // the counts of a Repeat
  std::uint64_t high = 0;
  LengthBounds lengths;
  std::uint64_t copies = 1;    // how often unrolling would copy the most repeated part
  std::uint64_t distance = 0;  // a guess at the work left to reach a match
  mutable std::span<const Step> steps;

  bool is(Op other) const { return op == other; }
  Regex head() const { return is(Op::Concat) ? children[0] : this; }
  Regex body() const { return children[0]; }  // of a Repeat or Complement
  std::uint64_t count() const { return high == kEndless ? low : high; }
};

// The children of `regex` if its operator is `op`, or else itself. The span may point at `regex`.
inline std::span<const Regex> operands(const Regex& regex, Op op) {
  return regex->is(op) ? regex->children : std::span(&regex, 1);
}

class Pool {
 public:
  explicit Pool(Context& owner);

  Context& context() const { return context_; }
  LetterSets& sets() { return sets_; }
  std::size_t size() const { return nodes_.size(); }

  Regex none() const { return none_; }
  Regex empty_word() const { return empty_; }
  Regex all() const { return all_; }
  Regex letters(LetterSet set);
  // The head of the result is no concatenation. Those further on are turned when they come to the
  // front, so joining costs the same however long the operands are.
  Regex concat(Regex head, Regex tail);
  Regex repeat(Regex body, std::uint64_t low, std::uint64_t high);
  Regex uniform(LetterSet alphabet, const LengthBounds& lengths);
  Regex unite(std::span<const Regex> alternatives);
  Regex intersect(std::span<const Regex> conjuncts);
  Regex complement(Regex regex);
  Regex with_children(Regex regex, std::span<const Regex> children);

  // What follows regex->head().
  Regex tail(Regex regex) const { return regex->is(Op::Concat) ? regex->children[1] : empty_; }

  // A quick test on the syntax. It may miss an inclusion, but never claims a false one.
  bool includes(Regex big, Regex small);

  // The derivatives by all letters at once. The steps' letters are disjoint, and no target is
  // none(). Cached.
  std::span<const Step> steps(Regex regex);
  Regex derivative(Regex regex, WordView word);

 private:
  struct ShapeHash {
    std::size_t operator()(Regex regex) const;
  };
  struct SameShape {
    bool operator()(Regex a, Regex b) const;
  };

  // Each builds exactly what it is told, but for trivial cases.
  Regex intern(const Node& shape);
  Regex link(Regex head, Regex tail);
  Regex list(Op op, const Regexes& children);
  Regex negation(Regex regex);

  void describe(Node& node);
  Regex complement_of_conjunct(Regex regex);

  template <class Item>
  std::span<const Item> keep(std::span<const Item> items) {
    Item* copy = std::pmr::polymorphic_allocator<>(&arena_).allocate_object<Item>(items.size());
    std::uninitialized_copy(items.begin(), items.end(), copy);
    return {copy, items.size()};
  }

  Context& context_;
  LetterSets sets_;
  std::pmr::monotonic_buffer_resource arena_;
  absl::flat_hash_set<Regex, ShapeHash, SameShape> nodes_;
  Regex none_;
  Regex empty_;
  Regex all_;
};

}  // namespace bobbin::regex
