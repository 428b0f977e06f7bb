// The value is pieces of the text, none of which holds the pattern, with the filling between them.
// So it has no new letters, and a factor lies within one piece or meets the filling.
#include "theory/replace_all.h"

#include "term/traversal.h"
#include "theory/axioms.h"

namespace bobbin {
namespace {

Term fresh(TermStore& terms) { return terms.variable(Sort::String, "part"); }
Term non_empty(TermStore& terms, Term string) {
  return terms.less(terms.integer(0), terms.length(string));
}
Term contains(TermStore& terms, Term string, Term part) {
  return terms.make(Kind::Contains, {string, part});
}

// The factor can share a position with the filling, or span the place of an empty one.
Term meets(TermStore& terms, Term factor, Term filling) {
  const Term left = fresh(terms);
  const Term middle = fresh(terms);
  const Term right = fresh(terms);
  const auto overlaps = [&](Term first, Term second) {
    return terms.all({terms.equal(first, terms.concat({left, middle})),
                      terms.equal(second, terms.concat({middle, right})),
                      non_empty(terms, middle)});
  };
  const Term spans = terms.all({terms.equal(factor, terms.concat({left, filling, right})),
                                non_empty(terms, left), non_empty(terms, right)});
  return terms.any({contains(terms, filling, factor), spans, overlaps(factor, filling),
                    overlaps(filling, factor)});
}

// For each repeated class of letters in the regex, and for those that it has between two re.all.
Term keeps_letters(TermStore& terms, Term regex, Term value, Term replacement) {
  constexpr std::size_t kMostClasses = 4;
  const Term letter = terms.make(Kind::ReAllChar, Terms{});
  Terms classes;
  visit_subterms(TermSpan(&regex, 1), [&](Term term) {
    if (term.is(Kind::ReStar) || term.is(Kind::ReLoop))
      classes.push_back(terms.make(Kind::ReInter, {letter, term[0]}));
    if (term.is(Kind::ReConcat) && term.size() == 3 && term[0].is(Kind::ReAll))
      classes.push_back(terms.make(Kind::ReDiff, {letter, term[1]}));
    return term.sort() == Sort::Regex && !term.is(Kind::ReStar) && classes.size() < kMostClasses;
  });
  Terms lemmas;
  for (const Term letters : classes) {
    const auto within = [&](Term string) {
      return terms.make(Kind::InRegex, {string, terms.make(Kind::ReStar, {letters})});
    };
    lemmas.push_back(
        terms.implies(terms.all({within(replacement[0]), within(replacement[2])}), within(value)));
  }
  return terms.all(lemmas);
}

}  // namespace

Term replace_all_lemma(TermStore& terms, Term atom, Term value, Term replacement) {
  if (atom.is(Kind::InRegex) && atom[1].is_ground())
    return keeps_letters(terms, atom[1], value, replacement);
  if (!atom.is(Kind::Contains)) return terms.boolean(true);
  const Term factor = atom[1];
  const Term pattern = replacement[1];
  const Term is_kept = terms.all(
      {contains(terms, replacement[0], factor),
       terms.implies(non_empty(terms, pattern), terms.negation(contains(terms, factor, pattern)))});
  return terms.implies(atom, terms.any({is_kept, meets(terms, factor, replacement[2])}));
}

Term unfolded_replace_all(TermStore& terms, Term value, Term replacement) {
  const Term text = replacement[0];
  const Term pattern = replacement[1];
  const Term filling = replacement[2];
  const Term before = fresh(terms);
  const Term after = fresh(terms);
  const Term rest = terms.make(Kind::ReplaceAll, {after, pattern, filling});
  return terms.implies(terms.all({non_empty(terms, pattern), contains(terms, text, pattern)}),
                       terms.all({first_match(terms, text, pattern, before, after),
                                  terms.equal(value, terms.concat({before, filling, rest}))}));
}

}  // namespace bobbin
