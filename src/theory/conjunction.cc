#include "theory/conjunction.h"

#include "theory/atoms.h"

namespace bobbin {

Conjunction::Conjunction(Context& context, TermSpan goal, Literals literals) {
  for (const Term literal : goal) {
    context.budget.poll(4);
    const Term atom = atom_of(literal);
    const bool equation = is_string_equation(atom);
    std::optional<Membership> membership;
    if (!equation || literals == Literals::AsMemberships) membership = as_membership(context, atom);
    if (membership) {
      Term& regex = memberships.emplace_back(*membership).regex;
      if (atom != literal) regex = context.terms.make(Kind::ReComplement, {regex});
    } else if (equation) {
      (atom == literal ? equations : disequalities).emplace_back(atom[0], atom[1]);
    } else {
      (is_string_atom(atom) ? others : arithmetic).push_back(literal);
    }
  }
}

}  // namespace bobbin
