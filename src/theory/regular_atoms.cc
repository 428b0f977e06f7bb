// The interval that an atom allows is pulled back through the arithmetic to the string:
// 2 * len(x) + 1 <= 8 gives len(x) <= 3, and so x in .{0,3}.
#include "theory/regular_atoms.h"

#include "automata/regex_terms.h"
#include "rewrite/bounds.h"
#include "term/word_functions.h"
#include "theory/atoms.h"

namespace bobbin {
namespace {

using rules::Interval;

// factor * base + constant
struct Affine {
  Term base;
  Integer factor = 1;
  Integer constant = 0;
};

Affine as_affine(Term term) {
  Affine affine{term};
  while ((term.is(Kind::Add) || term.is(Kind::Multiply)) && term.size() == 2 &&
         term[0].is_value() != term[1].is_value()) {
    const std::size_t known = term[0].is_value() ? 0 : 1;
    if (term.is(Kind::Add)) {
      affine.constant += affine.factor * term[known].integer();
    } else {
      affine.factor *= term[known].integer();
    }
    affine.base = term = term[1 - known];
  }
  return affine;
}

// The values of the base for which the affine term lies in `values`.
Interval pulled_back(const Affine& affine, Interval values) {
  if (affine.factor < 0) std::swap(values.low, values.high);
  if (values.low) values.low = -floor_quotient(affine.constant - *values.low, affine.factor);
  if (values.high) values.high = floor_quotient(*values.high - affine.constant, affine.factor);
  return values;
}

Term of_length(const RegexTerms& re, const Interval& lengths) {
  if (!lengths.contains(lengths.low_from_zero())) return re.none();
  return re.repeat(re.any_letter(), lengths.low_from_zero(), lengths.high);
}

// The words for which (mod (factor * length + constant) modulus) lies in `values`.
std::optional<Term> of_remainder(const RegexTerms& re, const Affine& length, const Integer& modulus,
                                 const Interval& values) {
  constexpr int kMostResidues = 1000;
  Terms residues;
  if (length.factor == 1) {
    const Integer spread = values.high_up_to(modulus - 1) - values.low_from_zero();
    if (spread < 0) return re.none();
    const Integer first = words::remainder(values.low_from_zero() - length.constant, modulus);
    residues.push_back(of_length(re, {first, first + spread}));
    if (first + spread >= modulus) residues.push_back(of_length(re, {0, first + spread - modulus}));
  } else {
    if (modulus > kMostResidues) return std::nullopt;
    for (Integer n = 0; n < modulus; ++n) {
      if (values.contains(words::remainder(length.factor * n + length.constant, modulus))) {
        residues.push_back(of_length(re, {n, n}));
      }
    }
  }
  return re.concat({re.unite(residues), re.star(of_length(re, {modulus, modulus}))});
}

Term of_numeric_value(Context& context, const RegexTerms& re, const Interval& values) {
  Terms bounds{numerals_at_least(context, values.low_from_zero())};
  if (values.high) bounds.push_back(re.complement(numerals_at_least(context, *values.high + 1)));
  const Term numerals = re.intersect(bounds);
  if (!values.contains(-1)) return numerals;
  return re.unite({numerals, re.complement(numerals_at_least(context, 0))});
}

Term of_code(const RegexTerms& re, const Interval& values) {
  const Integer low = values.low_from_zero();
  const Integer high = values.high_up_to(std::uint32_t{max_letter()});
  const Term letters =
      low > high
          ? re.none()
          : re.letters({static_cast<Letter>(low.get_ui()), static_cast<Letter>(high.get_ui())});
  return values.contains(-1) ? re.unite({letters, re.complement(re.any_letter())}) : letters;
}

bool by_positive_constant(Term term, Kind kind) {
  return term.is(kind) && term.size() == 2 && term[1].is_value() && term[1].integer() > 0;
}

std::optional<Membership> with_value_in(Context& context, Term term, Interval values) {
  const RegexTerms re(context.terms);
  while (true) {
    const Affine affine = as_affine(term);
    if (affine.factor == 0) return std::nullopt;
    values = pulled_back(affine, values);
    context.budget.poll(1 + mpz_size(values.high.value_or(0).get_mpz_t()));
    term = affine.base;
    if (!by_positive_constant(term, Kind::Div)) break;
    if (values.low) *values.low *= term[1].integer();
    if (values.high) values.high = (*values.high + 1) * term[1].integer() - 1;
    term = term[0];
  }
  if (term.is(Kind::Length)) return Membership{term[0], of_length(re, values)};
  if (term.is(Kind::ToInt)) return Membership{term[0], of_numeric_value(context, re, values)};
  if (term.is(Kind::ToCode)) return Membership{term[0], of_code(re, values)};
  if (!by_positive_constant(term, Kind::Mod)) return std::nullopt;
  const Affine dividend = as_affine(term[0]);
  if (!dividend.base.is(Kind::Length)) return std::nullopt;
  const std::optional<Term> regex = of_remainder(re, dividend, term[1].integer(), values);
  if (!regex) return std::nullopt;
  return Membership{dividend.base[0], *regex};
}

}  // namespace

std::optional<Membership> as_regular_atom(Context& context, Term atom) {
  if (!(atom.is(Kind::Equal) || atom.is(Kind::LessEqual)) || !atom[1].is(Kind::IntValue)) {
    return as_membership(context, atom);
  }
  Interval values{std::nullopt, atom[1].integer()};
  if (atom.is(Kind::Equal)) values.low = values.high;
  return with_value_in(context, atom[0], std::move(values));
}

std::map<Term, Domain> domains_of(Context& context, TermSpan goal) {
  const RegexTerms re(context.terms);
  std::map<Term, Domain> domains;
  for (const Term formula : goal) {
    context.budget.poll();
    const Term atom = atom_of(formula);
    const bool holds = atom == formula;
    if (atom.is(Kind::LessEqual) && atom[0].is(Kind::Variable) && atom[1].is_value()) {
      const Integer bound = atom[1].integer() + (holds ? 0 : 1);
      std::optional<Integer>& known = holds ? domains[atom[0]].high : domains[atom[0]].low;
      if (!known || (bound < *known) == holds) known = bound;
    } else if (const auto in = as_regular_atom(context, atom);
               in && in->subject.is(Kind::Variable)) {
      domains[in->subject].regexes.push_back(holds ? in->regex : re.complement(in->regex));
    }
  }
  return domains;
}

const Automaton& language_of(Context& context, const Domain& domain) {
  return regex_automaton(context, RegexTerms(context.terms).intersect(domain.regexes));
}

}  // namespace bobbin
