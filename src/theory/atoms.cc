#include "theory/atoms.h"

#include <algorithm>

#include "term/traversal.h"

namespace bobbin {

struct AtomCache {
  explicit AtomCache(Context& /*context*/) {}
  TermMap<bool> found;
};

bool has_string_atom(Context& context, Term term) {
  TermMap<bool>& found = context.caches.atoms->found;
  const auto descend = [](Term next) { return !is_string_atom(next) && !next.is_ground(); };
  return fold(term, found, descend, [&](Term next) {
    if (!descend(next)) return is_string_atom(next);
    return std::ranges::any_of(next.children(), [&](Term child) { return found.at(child); });
  });
}

bool is_conjunction(Context& context, TermSpan goal) {
  const auto hides_atom = [&](Term term) { return has_string_atom(context, term); };
  return std::ranges::none_of(goal, [&](Term formula) {
    const Term atom = atom_of(formula);
    return is_string_atom(atom) ? std::ranges::any_of(atom.children(), hides_atom)
                                : hides_atom(atom);
  });
}

}  // namespace bobbin
