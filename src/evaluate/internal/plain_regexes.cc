// Matching by derivatives (Brzozowski, 1964). The derivative of a regex by a letter matches what
// may follow that letter: by a, (ab)* gives b(ab)*, and a{5,9} gives a{4,8}. A word matches if the
// last derivative matches the empty word. Derivatives are remembered, so a long word soon costs one
// look-up a letter.
#include "evaluate/internal/plain_regexes.h"

#include <algorithm>
#include <deque>
#include <set>

#include "base/sort.h"

namespace bobbin {

using Id = PlainRegexes::Id;

namespace {

// The regexes that `regex` is made of. Nested unions are opened from the outside, since flattening
// them from the inside would copy each member once a level.
Terms operands_of(Term regex, const TermMap<Id>& known) {
  const bool is_junction = regex.is(Kind::ReUnion) || regex.is(Kind::ReInter);
  Terms operands;
  TermSet opened;
  for (Terms stack(regex.children().rbegin(), regex.children().rend()); !stack.empty();) {
    const Term next = stack.back();
    stack.pop_back();
    if (!is_junction || next.kind() != regex.kind() || known.contains(next)) {
      if (next.sort() == Sort::Regex) operands.push_back(next);
    } else if (opened.insert(next).second) {
      stack.insert(stack.end(), next.children().rbegin(), next.children().rend());
    }
  }
  return operands;
}

}  // namespace

PlainRegexes::PlainRegexes(Budget& budget) : budget_(budget) {
  nodes_.number({Op::None, false});
  nodes_.number({Op::Epsilon, true});
  nodes_.number({Op::Complement, true, 0, 0, {kNone}});
}

Id PlainRegexes::letters(Range range) {
  return range.empty() ? kNone : nodes_.number({Op::Letters, false, range.low, range.high});
}

Id PlainRegexes::concat(Id head, Id tail) {
  if (head == kNone || tail == kNone) return kNone;
  if (head == kEpsilon) return tail;
  if (tail == kEpsilon) return head;
  return nodes_.number({Op::Concat, nullable(head) && nullable(tail), 0, 0, {head, tail}});
}

Id PlainRegexes::complement(Id regex) {
  if (nodes_[regex].op == Op::Complement) return nodes_[regex].parts[0];
  return nodes_.number({Op::Complement, !nullable(regex), 0, 0, {regex}});
}

Id PlainRegexes::loop(Id body, std::uint64_t low, std::uint64_t high) {
  if (nullable(body)) low = 0;
  if (high == 0 || body == kEpsilon) return kEpsilon;
  if (body == kNone) return low == 0 ? kEpsilon : kNone;
  const Node& node = nodes_[body];
  if (node.op == Op::Loop && node.low == 0 && node.high == kNoBound) return body;
  return nodes_.number({Op::Loop, low == 0, low, high, {body}});
}

Id PlainRegexes::unite(const std::vector<Id>& members) { return junction(Op::Union, members); }

Id PlainRegexes::intersect(const std::vector<Id>& members) { return junction(Op::Inter, members); }

// Members are flat, sorted and distinct, which is what keeps the derivatives finitely many.
Id PlainRegexes::junction(Op op, const std::vector<Id>& members) {
  const Id neutral = op == Op::Union ? kNone : kAll;
  std::vector<Id> flat;
  for (const Id member : members) {
    if (member == neutral) continue;
    if (member == kNone || member == kAll) return member;
    if (const Node& node = nodes_[member]; node.op == op) {
      flat.insert(flat.end(), node.parts.begin(), node.parts.end());
    } else {
      flat.push_back(member);
    }
  }
  budget_.poll(1 + flat.size());
  if (op == Op::Union && flat.size() > 1) merge_loops(flat);
  sort_unique(flat);
  if (flat.size() <= 1) return flat.empty() ? neutral : flat[0];
  const auto is_nullable = [&](Id member) { return nullable(member); };
  const bool empty_word = op == Op::Union ? std::ranges::any_of(flat, is_nullable)
                                          : std::ranges::all_of(flat, is_nullable);
  return nodes_.number({op, empty_word, 0, 0, std::move(flat)});
}

// p r{3,5} t | p r{6,7} t is p r{3,7} t. Without this, (a|aa){9999} has one member for each count.
void PlainRegexes::merge_loops(std::vector<Id>& members) {
  struct Repeat {
    std::array<Id, 3> shape;  // head, body and tail
    std::uint64_t low;
    std::uint64_t high;
  };
  const auto counts = [&](Id id) {
    return nodes_[id].op == Op::Loop && (nodes_[id].low > 1 || nodes_[id].high != kNoBound);
  };
  const auto split = [&](Id id) {
    const Node& node = nodes_[id];
    return node.op == Op::Concat ? std::pair(node.parts[0], node.parts[1])
                                 : std::pair(id, kEpsilon);
  };
  std::vector<Repeat> repeats;
  std::erase_if(members, [&](Id member) {
    Id head = kEpsilon;
    auto [middle, tail] = split(member);
    if (!counts(middle)) {
      head = middle;
      std::tie(middle, tail) = split(tail);
    }
    if (!counts(middle)) return false;
    const Node& node = nodes_[middle];
    repeats.push_back({{head, node.parts[0], tail}, node.low, node.high});
    return true;
  });
  std::ranges::sort(repeats, {}, [](const Repeat& r) { return std::pair(r.shape, r.low); });
  for (std::size_t i = 0; i < repeats.size();) {
    Repeat merged = repeats[i++];
    while (i < repeats.size() && repeats[i].shape == merged.shape &&
           (merged.high == kNoBound || repeats[i].low <= merged.high + 1)) {
      merged.high = std::max(merged.high, repeats[i++].high);
    }
    const auto [head, body, tail] = merged.shape;
    members.push_back(concat(head, concat(loop(body, merged.low, merged.high), tail)));
  }
}

Id PlainRegexes::read(Term regex, bool backwards) {
  TermMap<Id>& known = read_[backwards ? 1 : 0];
  for (Terms stack{regex}; !stack.empty();) {
    const Term term = stack.back();
    if (known.contains(term)) {
      stack.pop_back();
      continue;
    }
    const Terms operands = operands_of(term, known);
    budget_.poll(1 + operands.size());
    for (const Term operand : operands) {
      if (!known.contains(operand)) stack.push_back(operand);
    }
    if (stack.back() == term) known.emplace(term, read_node(term, operands, backwards));
  }
  return known.at(regex);
}

Id PlainRegexes::read_node(Term regex, TermSpan operands, bool backwards) {
  const auto is_open = [](Term child) { return child.sort() != Sort::Regex && !child.is_value(); };
  if (regex.is(Kind::Variable) || std::ranges::any_of(regex.children(), is_open)) {
    throw GaveUp("a regex that is not built from values");
  }
  std::vector<Id> parts;
  if (regex.is(Kind::ToRegex)) {
    budget_.reserve(regex[0].word().size() * 2 * sizeof(Node));
    for (const Letter letter : regex[0].word()) parts.push_back(letters(Range::of(letter)));
  } else {
    for (const Term operand : operands) parts.push_back(read_[backwards ? 1 : 0].at(operand));
  }
  switch (regex.kind()) {
    case Kind::ReNone:
      return kNone;
    case Kind::ReAll:
      return kAll;
    case Kind::ReAllChar:
      return letters(Range::alphabet());
    case Kind::ReRange:
      if (regex[0].word().size() != 1 || regex[1].word().size() != 1) return kNone;
      return letters({regex[0].word()[0], regex[1].word()[0]});
    case Kind::ToRegex:
    case Kind::ReConcat: {
      if (!backwards) std::ranges::reverse(parts);
      Id tail = kEpsilon;
      for (const Id part : parts) {
        budget_.poll();
        tail = concat(part, tail);
      }
      return tail;
    }
    case Kind::ReUnion:
      return unite(parts);
    case Kind::ReInter:
      return intersect(parts);
    case Kind::ReDiff:
      return intersect({parts[0], complement(parts[1])});
    case Kind::ReComplement:
      return complement(parts[0]);
    case Kind::ReStar:
      return loop(parts[0], 0, kNoBound);
    case Kind::RePlus:
      return loop(parts[0], 1, kNoBound);
    case Kind::ReOption:
      return loop(parts[0], 0, 1);
    default:
      return read_loop(regex, parts[0]);
  }
}

Id PlainRegexes::read_loop(Term regex, Id body) {
  const auto count = [&](Term bound) -> std::uint64_t {
    constexpr std::uint64_t kLargest = std::uint64_t{1} << 62U;
    if (bound.integer() <= kLargest) return bound.integer().get_ui();
    clipped_ = true;
    return kLargest;
  };
  if (regex.size() == 2) return loop(body, count(regex[1]), kNoBound);
  if (regex[1].integer() > regex[2].integer()) return kNone;
  return loop(body, count(regex[1]), count(regex[2]));
}

std::vector<Id> PlainRegexes::needed_to_derive(Id regex) {
  std::vector<Id> parts = nodes_[regex].parts;
  if (nodes_[regex].op != Op::Concat) return parts;
  if (nodes_[parts[0]].op == Op::Concat) {
    // (ab)c is derived as a(bc), so that a chain nested to the left is walked only once.
    const std::vector<Id> inner = nodes_[parts[0]].parts;
    return {concat(inner[0], concat(inner[1], parts[1]))};
  }
  if (!nullable(parts[0])) parts.pop_back();
  return parts;
}

Id PlainRegexes::append(Id heads, Id tail) {
  if (nodes_[heads].op != Op::Union) return concat(heads, tail);
  std::vector<Id> members = nodes_[heads].parts;
  for (Id& member : members) member = concat(member, tail);
  return unite(members);
}

Id PlainRegexes::combine(Id regex, Letter letter, const std::vector<Id>& derivatives) {
  const Node& node = nodes_[regex];  // not read after the next node is made
  switch (node.op) {
    case Op::Letters:
      return node.low <= letter && letter <= node.high ? kEpsilon : kNone;
    case Op::Concat: {
      if (nodes_[node.parts[0]].op == Op::Concat) return derivatives[0];
      const Id inside = append(derivatives[0], node.parts[1]);
      return derivatives.size() == 1 ? inside : unite({inside, derivatives[1]});
    }
    case Op::Union:
    case Op::Inter:
      return junction(node.op, derivatives);
    case Op::Complement:
      return complement(derivatives[0]);
    case Op::Loop:
      return append(derivatives[0], loop(node.parts[0], node.low == 0 ? 0 : node.low - 1,
                                         node.high == kNoBound ? kNoBound : node.high - 1));
    default:
      return kNone;
  }
}

Id PlainRegexes::derive(Id regex, Letter letter) {
  budget_.poll();
  if (const auto known = derivatives_.find({regex, letter}); known != derivatives_.end()) {
    return known->second;
  }
  std::vector<Id> stack{regex};
  while (!stack.empty()) {
    const Id top = stack.back();
    if (derivatives_.contains({top, letter})) {
      stack.pop_back();
      continue;
    }
    std::vector<Id> parts = needed_to_derive(top);
    budget_.poll(2 + parts.size());
    for (Id& part : parts) {
      if (const auto known = derivatives_.find({part, letter}); known != derivatives_.end()) {
        part = known->second;
      } else {
        stack.push_back(part);
      }
    }
    if (stack.back() == top)
      derivatives_.emplace(std::pair(top, letter), combine(top, letter, parts));
  }
  return derivatives_.at({regex, letter});
}

bool PlainRegexes::matches(Id regex, WordView word) {
  for (const Letter letter : word) {
    if (regex == kNone || regex == kAll) break;
    regex = derive(regex, letter);
  }
  return nullable(regex);
}

// Regexes whose union this is, or none if it has no union at the top or as a conjunct.
std::vector<Id> PlainRegexes::cases_of(Id regex) {
  std::vector<Id> conjuncts =
      nodes_[regex].op == Op::Inter ? nodes_[regex].parts : std::vector{regex};
  const auto choice = std::ranges::find(conjuncts, Op::Union, [&](Id id) { return nodes_[id].op; });
  if (choice == conjuncts.end()) return {};
  std::vector<Id> cases = nodes_[*choice].parts;
  for (Id& member : cases) {
    *choice = member;
    member = intersect(conjuncts);
  }
  return cases;
}

// Two regexes are equal unless some word leads them to derivatives of which only one is nullable.
// A union is empty if each member is, which spares the search the sets of members.
std::optional<bool> PlainRegexes::equivalent(Id a, Id b, std::size_t most_pairs) {
  if (clipped_) throw GaveUp("a repeat is too large for comparing regexes");
  std::set<Letter> samples{0};  // the first letter of each interval that no range cuts
  for (const Node& node : nodes_.keys()) {
    if (node.op != Op::Letters) continue;
    samples.insert(static_cast<Letter>(node.low));
    if (node.high < max_letter()) samples.insert(static_cast<Letter>(node.high + 1));
  }
  HashSet<std::pair<Id, Id>> seen;
  std::deque<std::pair<Id, Id>> open;
  const auto visit = [&](Id left, Id right) {
    const std::pair<Id, Id> pair = std::minmax(left, right);
    if (left != right && seen.insert(pair).second) open.push_back(pair);
  };
  visit(a, b);
  // Taking from each end in turn finds both a short word among many and a long one.
  for (bool newest = false; !open.empty(); newest = !newest) {
    if (seen.size() > most_pairs) return std::nullopt;
    const auto [left, right] = newest ? open.back() : open.front();
    newest ? open.pop_back() : open.pop_front();
    if (nullable(left) != nullable(right)) return false;
    const std::vector<Id> cases = left == kNone ? cases_of(right) : std::vector<Id>();
    for (const Id one : cases) visit(kNone, one);
    if (!cases.empty()) continue;
    for (const Letter letter : samples) visit(derive(left, letter), derive(right, letter));
  }
  return true;
}

}  // namespace bobbin
