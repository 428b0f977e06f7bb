// Union, intersection and complement.
//
// An intersection is kept as p1 & ... & pk & ~(n1 | ... | nm), with at most one uniform p. That is
// the shape of a state in an inclusion check, and the p's lengths and letters rule out most n's.
#include <algorithm>
#include <tuple>

#include "automata/regex/pool.h"

namespace bobbin::regex {
namespace {

// Longer lists are not searched for members that include each other, which is quadratic.
constexpr std::size_t kShortList = 12;

void sort_by_id(Regexes& regexes) {
  std::ranges::sort(regexes, {}, &Node::id);
  regexes.erase(std::ranges::unique(regexes).begin(), regexes.end());
}

Regexes flattened(std::span<const Regex> regexes, Op op, Regex neutral) {
  Regexes flat;
  flat.reserve(regexes.size() + 2);
  for (const Regex& regex : regexes) {
    if (regex == neutral) continue;
    for (const Regex operand : operands(regex, op)) flat.push_back(operand);
  }
  return flat;
}

// Moves the members that pass `test` to the result.
template <class Test>
Regexes extract(Regexes& members, Test&& test) {
  Regexes taken;
  std::erase_if(members, [&](Regex member) {
    if (!test(member)) return false;
    taken.push_back(member);
    return true;
  });
  return taken;
}

template <class Covers>
void drop_covered(Regexes& members, Covers&& covers) {
  if (members.size() > kShortList) return;
  for (std::size_t i = members.size(); i-- > 0;) {
    const Regex member = members[i];
    if (std::ranges::any_of(members, [&](Regex r) { return r != member && covers(r, member); })) {
      members.erase(members.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }
}

void merge_letters(Pool& pool, Regexes& members) {
  const auto is_letters = [](Regex member) { return member->is(Op::Letters); };
  if (std::ranges::count_if(members, is_letters) < 2) return;
  std::vector<LetterSet> sets;
  for (const Regex member : extract(members, is_letters)) sets.push_back(member->alphabet);
  members.push_back(pool.letters(pool.sets().unite(std::move(sets))));
}

// x{1,3}t | x{4,9}t becomes x{1,9}t.
void merge_counts(Pool& pool, Regexes& members) {
  const auto counts = [](Regex member) { return member->head()->is(Op::Repeat); };
  if (std::ranges::count_if(members, counts) < 2) return;
  Regexes counting = extract(members, counts);
  const auto shape = [&](Regex r) { return std::pair(r->head()->body()->id, pool.tail(r)->id); };
  std::ranges::sort(counting, {}, [&](Regex r) { return std::pair(shape(r), r->head()->low); });
  for (std::size_t i = 0; i < counting.size();) {
    const Regex first = counting[i];
    std::uint64_t high = first->head()->high;
    for (++i; i < counting.size() && shape(counting[i]) == shape(first) &&
              counting[i]->head()->low <= saturated_sum(high, 1);
         ++i) {
      high = std::max(high, counting[i]->head()->high);
    }
    const Regex head = first->head();
    const Regex merged =
        high == head->high
            ? first
            : pool.concat(pool.repeat(head->body(), head->low, high), pool.tail(first));
    for (const Regex member : operands(merged, Op::Union)) members.push_back(member);
  }
}

// What the members of an intersection say of its words.
struct Outline {
  LengthBounds lengths;
  LetterSet alphabet = LetterSet::Any;

  Outline(LetterSets& sets, std::span<const Regex> members) {
    for (const Regex member : members) {
      lengths = meet(lengths, member->lengths);
      alphabet = sets.intersect(alphabet, member->alphabet);
    }
    if (alphabet == LetterSet::None) lengths = meet(lengths, LengthBounds::between(0, 0));
  }

  bool excludes(LetterSets& sets, Regex regex) const {
    return meet(lengths, regex->lengths).empty() ||
           (!regex->nullable && sets.intersect(alphabet, regex->alphabet) == LetterSet::None);
  }
};

void merge_uniform(Pool& pool, Regexes& members) {
  if (std::ranges::count_if(members, &Node::uniform) < 2) return;
  Regexes uniform = extract(members, [](Regex member) { return member->uniform; });
  const Outline outline(pool.sets(), uniform);
  if (!outline.lengths.widened) uniform = {pool.uniform(outline.alphabet, outline.lengths)};
  members.insert(members.end(), uniform.begin(), uniform.end());
}

// For .*[set].* the set, or else None.
LetterSet required_letters(const Pool& pool, Regex regex) {
  if (regex->head() != pool.all()) return LetterSet::None;
  const Regex rest = pool.tail(regex);
  const bool fits = rest->head()->is(Op::Letters) && pool.tail(rest) == pool.all();
  return fits ? rest->head()->alphabet : LetterSet::None;
}

}  // namespace

Regex Pool::unite(std::span<const Regex> alternatives) {
  if (alternatives.size() == 1) return alternatives[0];
  Regexes members = flattened(alternatives, Op::Union, none_);
  context_.budget.poll(2 + members.size());
  merge_letters(*this, members);
  merge_counts(*this, members);
  sort_by_id(members);
  for (const Regex member : members) {
    if (member == all_ ||
        (member->is(Op::Complement) &&
         std::ranges::binary_search(members, member->body()->id, {}, &Node::id))) {
      return all_;
    }
  }
  drop_covered(members, [&](Regex big, Regex small) { return includes(big, small); });
  return list(Op::Union, members);
}

Regex Pool::intersect(std::span<const Regex> conjuncts) {
  if (conjuncts.size() == 1) return conjuncts[0];
  Regexes members = flattened(conjuncts, Op::Inter, all_);
  context_.budget.poll(3 + members.size());
  const bool nullable = std::ranges::all_of(members, &Node::nullable);
  Outline outline(sets_, members);
  if (outline.lengths.empty()) return none_;
  if (outline.lengths.max == 0) return nullable ? empty_ : none_;

  Regexes forbidden;
  for (const Regex negated : extract(members, [](Regex r) { return r->is(Op::Complement); })) {
    for (const Regex member : operands(negated->children[0], Op::Union))
      forbidden.push_back(member);
  }
  merge_uniform(*this, members);
  // These rules must judge by the members that stay.
  outline = Outline(sets_, members);
  std::erase_if(forbidden, [&](Regex member) { return outline.excludes(sets_, member); });
  for (const Regex big : forbidden) {
    context_.budget.poll(1 + members.size() / 4);
    if (std::ranges::any_of(members, [&](Regex small) { return includes(big, small); }))
      return none_;
  }
  sort_by_id(members);
  drop_covered(members, [&](Regex small, Regex big) { return includes(big, small); });
  members.push_back(negation(unite(forbidden)));
  members = flattened(members, Op::Inter, all_);
  sort_by_id(members);
  return Outline(sets_, members).lengths.empty() ? none_ : list(Op::Inter, members);
}

Regex Pool::complement(Regex regex) {
  Regexes alternatives;
  for (const Regex conjunct : operands(regex, Op::Inter)) {
    alternatives.push_back(complement_of_conjunct(conjunct));
  }
  return unite(alternatives);
}

Regex Pool::complement_of_conjunct(Regex regex) {
  const LengthBounds& lengths = regex->lengths;
  if (regex == empty_ || (regex->uniform && regex->alphabet == LetterSet::Any &&
                          lengths.step <= 1 && lengths.max != kLargestCount)) {
    const Regex any = letters(LetterSet::Any);
    return unite(Regexes{lengths.min == 0 ? none_ : repeat(any, 0, lengths.min - 1),
                         lengths.max == kEndless ? none_ : repeat(any, lengths.max + 1, kEndless)});
  }
  Regexes conjuncts;
  Regexes rest;
  for (const Regex member : operands(regex, Op::Union)) {
    if (member->is(Op::Complement)) {
      conjuncts.push_back(member->body());
    } else if (const LetterSet set = required_letters(*this, member); set != LetterSet::None) {
      conjuncts.push_back(repeat(letters(sets_.complement(set)), 0, kEndless));
    } else {
      rest.push_back(member);
    }
  }
  if (!rest.empty()) conjuncts.push_back(negation(list(Op::Union, rest)));
  return intersect(conjuncts);
}

}  // namespace bobbin::regex
