// Interning, the facts kept on each node, concatenation and repeats.
#include "automata/regex/pool.h"

#include <algorithm>
#include <array>

namespace bobbin::regex {
namespace {

void describe_concat(LetterSets& sets, Node& node) {
  const Node& head = *node.children[0];
  const Node& tail = *node.children[1];
  node.nullable = head.nullable && tail.nullable;
  node.alphabet = sets.unite(head.alphabet, tail.alphabet);
  node.lengths = sum(head.lengths, tail.lengths);
  node.distance = saturated_sum(head.distance, tail.distance);
  node.uniform =
      head.uniform && tail.uniform && head.alphabet == tail.alphabet &&
      (head.lengths.step == tail.lengths.step || head.lengths.step == 0 || tail.lengths.step == 0);
}

void describe_repeat(Node& node) {
  const Node& body = *node.body();
  node.nullable = node.low == 0;
  node.alphabet = body.alphabet;
  node.lengths = repeated(body.lengths, node.low, node.high);
  node.distance = saturated_product(body.distance, node.low);
  node.copies = saturated_product(body.copies, std::max<std::uint64_t>(node.count(), 1));
  node.uniform = body.uniform && (body.lengths.step == 0 || node.low == node.high);
}

void describe_union(LetterSets& sets, Node& node) {
  std::vector<LetterSet> alphabets;
  node.lengths = node.children[0]->lengths;
  node.distance = kEndless;
  for (const Regex child : node.children) {
    node.nullable = node.nullable || child->nullable;
    node.lengths = hull(node.lengths, child->lengths);
    node.distance = std::min(node.distance, child->distance);
    alphabets.push_back(child->alphabet);
  }
  node.alphabet = sets.unite(std::move(alphabets));
}

// Distances add up, so that meeting any one conjunct counts as progress.
void describe_intersection(LetterSets& sets, Node& node) {
  node.positive = false;
  node.nullable = true;
  node.alphabet = LetterSet::Any;
  for (const Regex child : node.children) {
    node.nullable = node.nullable && child->nullable;
    node.alphabet = sets.intersect(node.alphabet, child->alphabet);
    node.lengths = meet(node.lengths, child->lengths);
    node.distance = saturated_sum(node.distance, child->distance);
  }
}

void describe_complement(Node& node) {
  node.positive = false;
  node.nullable = !node.body()->nullable;
  node.alphabet = LetterSet::Any;
  node.distance = node.lengths.min = node.nullable ? 0 : 1;
}

// Whether (x{a,b}){low,high} is x{a*low,b*high}: the counts of successive rounds leave no gap.
bool counts_join(const Node& inner, std::uint64_t low, std::uint64_t high) {
  if (saturated_product(inner.count(), std::max(low, high == kEndless ? 1 : high)) >
      kLargestCount) {
    return false;
  }
  return low == high || saturated_product(low + 1, inner.low) <=
                            saturated_sum(saturated_product(low, inner.high), 1);
}

}  // namespace

std::size_t Pool::ShapeHash::operator()(Regex regex) const {
  const LetterSet letters = regex->is(Op::Letters) ? regex->alphabet : LetterSet::None;
  std::uint64_t mixed = static_cast<std::uint64_t>(letters) * 8 + static_cast<unsigned>(regex->op);
  for (const Regex child : regex->children) mixed = (mixed + child->id) * 0x9E3779B97F4A7C15ULL + 1;
  return absl::HashOf(mixed, regex->low, regex->high);
}

bool Pool::SameShape::operator()(Regex a, Regex b) const {
  return a->op == b->op && a->low == b->low && a->high == b->high &&
         std::ranges::equal(a->children, b->children) &&
         (!a->is(Op::Letters) || a->alphabet == b->alphabet);
}

Pool::Pool(Context& owner)
    : context_(owner),
      none_(intern({.op = Op::None})),
      empty_(intern({.op = Op::Empty})),
      all_(repeat(letters(LetterSet::Any), 0, kEndless)) {}

Regex Pool::intern(const Node& shape) {
  if (const auto known = nodes_.find(&shape); known != nodes_.end()) return *known;
  context_.budget.poll(3 + shape.children.size() / 2);
  Node* node = std::pmr::polymorphic_allocator<>(&arena_).new_object<Node>(shape);
  node->id = static_cast<std::uint32_t>(nodes_.size());
  node->children = keep(shape.children);
  describe(*node);
  nodes_.insert(node);
  return node;
}

void Pool::describe(Node& node) {
  node.positive = !node.is(Op::None);
  for (const Regex child : node.children) {
    node.positive = node.positive && child->positive;
    node.copies = std::max(node.copies, child->copies);
  }
  switch (node.op) {
    case Op::None:
      node.lengths = LengthBounds::none();
      break;
    case Op::Empty:
    case Op::Letters:
      node.nullable = node.is(Op::Empty);
      node.distance = node.nullable ? 0 : 1;
      node.lengths = LengthBounds::between(node.distance, node.distance);
      node.uniform = true;
      break;
    case Op::Concat:
      describe_concat(sets_, node);
      break;
    case Op::Repeat:
      describe_repeat(node);
      break;
    case Op::Union:
      describe_union(sets_, node);
      break;
    case Op::Inter:
      describe_intersection(sets_, node);
      break;
    case Op::Complement:
      describe_complement(node);
      break;
  }
  node.uniform = node.uniform && !node.lengths.widened;
}

Regex Pool::letters(LetterSet set) {
  return set == LetterSet::None ? none_ : intern({.op = Op::Letters, .alphabet = set});
}

Regex Pool::link(Regex head, Regex tail) {
  if (tail == empty_) return head;
  if ((head == all_ && tail->nullable) || (tail == all_ && head->nullable)) return all_;
  const bool star = head->is(Op::Repeat) && head->low == 0 && head->high == kEndless;
  if (head->nullable && (tail->head() == all_ || (star && tail->head() == head))) return tail;
  const std::array children{head, tail};
  return intern({.op = Op::Concat, .children = children});
}

Regex Pool::concat(Regex head, Regex tail) {
  if (head == none_ || tail == none_) return none_;
  if (head == empty_) std::swap(head, tail);
  if (tail == empty_ && !head->head()->is(Op::Concat)) return head;
  for (; head->is(Op::Concat); head = head->children[0]) tail = link(head->children[1], tail);
  return link(head, tail);
}

Regex Pool::repeat(Regex body, std::uint64_t low, std::uint64_t high) {
  if (low > high) return none_;
  if (high == 0 || body == empty_) return empty_;
  if (body == none_) return low == 0 ? empty_ : none_;
  if (body->nullable) low = 0;
  while (body->is(Op::Repeat) && counts_join(*body, low, high)) {
    low *= body->low;
    high = saturated_product(high, body->high);
    body = body->body();
  }
  if (high == 1 && (low == 1 || body->nullable)) return body;
  return intern({.op = Op::Repeat, .children = {&body, 1}, .low = low, .high = high});
}

Regex Pool::uniform(LetterSet alphabet, const LengthBounds& lengths) {
  if (lengths.empty()) return none_;
  const Regex letter = letters(alphabet);
  if (lengths.step <= 1) return repeat(letter, lengths.min, lengths.max);
  const std::uint64_t rounds =
      lengths.max == kEndless ? kEndless : (lengths.max - lengths.min) / lengths.step;
  return concat(repeat(letter, lengths.min, lengths.min),
                repeat(repeat(letter, lengths.step, lengths.step), 0, rounds));
}

Regex Pool::list(Op op, const Regexes& children) {
  if (children.empty()) return op == Op::Union ? none_ : all_;
  return children.size() == 1 ? children[0] : intern({.op = op, .children = children});
}

Regex Pool::negation(Regex regex) {
  if (regex == none_) return all_;
  if (regex == all_) return none_;
  if (regex->is(Op::Complement)) return regex->body();
  return intern({.op = Op::Complement, .children = {&regex, 1}});
}

Regex Pool::with_children(Regex regex, std::span<const Regex> children) {
  if (std::ranges::equal(children, regex->children)) return regex;
  if (regex->is(Op::Concat)) return concat(children[0], children[1]);
  if (regex->is(Op::Repeat)) return repeat(children[0], regex->low, regex->high);
  if (regex->is(Op::Complement)) return complement(children[0]);
  return regex->is(Op::Union) ? unite(children) : intersect(children);
}

}  // namespace bobbin::regex
