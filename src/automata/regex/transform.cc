#include "automata/regex/transform.h"

#include <algorithm>

#include "automata/lengths.h"

namespace bobbin::regex {
namespace {

// Rebuilds from the leaves up. make(node, new children, negated) gives the new node; `negated` says
// that it stands under an odd number of complements.
template <class Make>
Regex rebuild(Pool& pool, Regex root, Make&& make) {
  using Place = std::pair<Regex, bool>;
  HashMap<Place, Regex> results;
  Regexes children;
  for (std::vector<Place> stack{{root, false}}; !stack.empty();) {
    const Place place = stack.back();
    const auto [regex, negated] = place;
    if (results.contains(place)) {
      stack.pop_back();
      continue;
    }
    pool.context().budget.poll(1 + regex->children.size());
    children.clear();
    for (const Regex child : regex->children) {
      const Place below{child, negated != regex->is(Op::Complement)};
      if (const auto known = results.find(below); known != results.end()) {
        children.push_back(known->second);
      } else {
        stack.push_back(below);
      }
    }
    if (stack.back() == place) results.emplace(place, make(regex, children, negated));
  }
  return results.at({root, false});
}

// A regex that agrees with `root` on the words over `alphabet`. Classes that hold the whole
// alphabet widen under a complement, where that reveals conditions on the length alone.
Regex restricted(Pool& pool, Regex root, LetterSet alphabet) {
  return rebuild(pool, root, [&](Regex regex, const Regexes& children, bool negated) {
    if (!regex->is(Op::Letters)) return pool.with_children(regex, children);
    const LetterSet common = pool.sets().intersect(regex->alphabet, alphabet);
    const bool whole = regex->alphabet == LetterSet::Any || (negated && common == alphabet);
    return pool.letters(whole ? LetterSet::Any : common);
  });
}

}  // namespace

Regex reversed(Pool& pool, Regex regex) {
  return rebuild(pool, regex, [&](Regex node, const Regexes& children, bool /*negated*/) {
    return node->is(Op::Concat) ? pool.concat(children[1], children[0])
                                : pool.with_children(node, children);
  });
}

Regex narrowed(Pool& pool, Regex regex) {
  for (LetterSet alphabet = LetterSet::Any; regex->is(Op::Inter);) {
    const LetterSet smaller = pool.sets().intersect(alphabet, regex->alphabet);
    if (smaller == alphabet) break;
    alphabet = smaller;
    regex = pool.intersect(Regexes{restricted(pool, regex, alphabet), pool.uniform(alphabet, {})});
  }
  return regex;
}

Regex relaxed(Pool& pool, Regex regex, std::uint64_t limit) {
  if (regex->copies <= limit) return regex;
  return rebuild(pool, regex, [&](Regex node, const Regexes& children, bool negated) {
    if (!node->is(Op::Repeat)) return pool.with_children(node, children);
    const std::uint64_t most = std::max<std::uint64_t>(limit / children[0]->copies, 1);
    if (node->count() <= most) return pool.with_children(node, children);
    return negated ? pool.repeat(children[0], node->low, most)
                   : pool.repeat(children[0], std::min(node->low, most), kEndless);
  });
}

Regexes cases_of(Pool& pool, Regex regex, std::uint64_t min_copies) {
  if (regex->is(Op::Union)) {
    if (regex->copies < min_copies) return {};
    return {regex->children.begin(), regex->children.end()};
  }
  const Regex head = regex->head();
  if (!head->is(Op::Inter)) return {};
  const auto split = std::ranges::find_if(head->children, [&](Regex conjunct) {
    return conjunct->is(Op::Union) && conjunct->copies >= min_copies;
  });
  if (split == head->children.end()) return {};
  Regexes conjuncts(head->children.begin(), head->children.end());
  Regexes cases;
  for (const Regex alternative : (*split)->children) {
    conjuncts[split - head->children.begin()] = alternative;
    cases.push_back(pool.concat(pool.intersect(conjuncts), pool.tail(regex)));
  }
  return cases;
}

Word shortest_match(Pool& pool, Regex regex) {
  reserve_witness(pool.context(), regex->lengths.min);
  Word word;
  word.reserve(regex->lengths.min);
  // A repeat is met twice: the second time, its body has been written once.
  for (std::vector<std::pair<Regex, bool>> stack{{regex, false}}; !stack.empty();) {
    const auto [part, again] = stack.back();
    stack.pop_back();
    pool.context().budget.poll();
    if (part->nullable) continue;
    if (again) {
      const std::size_t period = part->body()->lengths.min;
      for (std::size_t n = period; n < part->lengths.min; ++n) word += word[word.size() - period];
    } else if (part->is(Op::Letters)) {
      word += pool.sets().nicest(part->alphabet);
    } else if (part->is(Op::Union)) {
      const auto length = [](Regex child) { return child->lengths.min; };
      stack.emplace_back(*std::ranges::min_element(part->children, {}, length), false);
    } else {
      stack.emplace_back(part->is(Op::Repeat) ? part : part->children[1], part->is(Op::Repeat));
      stack.emplace_back(part->children[0], false);
    }
  }
  return word;
}

}  // namespace bobbin::regex
