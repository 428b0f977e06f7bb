#include "engine/lattice.h"

#include <algorithm>
#include <array>
#include <map>

#include "base/lattice.h"
#include "base/limits.h"
#include "engine/restated.h"
#include "rewrite/linear.h"
#include "term/traversal.h"
#include "theory/atoms.h"

namespace bobbin {
namespace {

using rules::Linear;

constexpr unsigned kOpenWidthBits = 20;  // the width assumed of an unknown without two bounds

bool is_unknown(Term member) {
  return member.is(Kind::Variable) || (member.is(Kind::Length) && member[0].is(Kind::Variable));
}

bool is_linear(Term formula) {
  const Term atom = atom_of(formula);
  return atom.is(Kind::LessEqual) || (formula.is(Kind::Equal) && formula[0].sort() == Sort::Int);
}

// The values of a sum that has two bounds.
struct Slab {
  Integer middle = 0;
  Integer width = Integer(1) << kOpenWidthBits;
};

std::map<Term, Slab> slabs_of(TermSpan formulas) {
  std::map<Term, Slab> slabs;
  TermMap<std::array<Term, 2>> bounds;
  for (const Term formula : formulas) {
    if (!is_linear(formula)) continue;
    const Term atom = atom_of(formula);
    auto& [above, at_most] = bounds[atom[0]];
    (atom == formula ? at_most : above) = atom[1];
    if (atom.is(Kind::Equal)) {
      slabs[atom[0]] = {atom[1].integer(), 0};
    } else if (above && at_most) {
      const Integer width = at_most.integer() - above.integer();
      slabs.try_emplace(atom[0], Slab{at_most.integer() - (width / 2), abs(width)});
    }
  }
  return slabs;
}

struct ThinRow {
  Linear sum;
  Slab slab;
};

// Of a sum of several unknowns, or else 1. In len(s) + 900 n = 7, the length is merely defined.
Integer largest_coefficient(Term term) {
  if (!term.is(Kind::Add)) return 1;
  std::size_t unknowns = 0;
  Integer largest = 1;
  for (const Term addend : term.children()) {
    const auto [factor, member] = rules::factor_and_base(addend);
    if (!is_unknown(member)) continue;
    if (abs(factor) == 1 && member.is(Kind::Length)) return 1;
    ++unknowns;
    largest = std::max<Integer>(largest, abs(factor));
  }
  return unknowns > 1 ? largest : 1;
}

bool is_large(Context& context, const Integer& number) {
  return number > limit<"lattice.coefficient">(context);
}

// Those with a large coefficient. Equations count together, since their periods multiply.
std::vector<ThinRow> thin_rows(Context& context, const std::map<Term, Slab>& slabs) {
  Integer period = 1;
  for (const auto& [term, slab] : slabs) {
    if (slab.width == 0 && !is_large(context, period)) period *= largest_coefficient(term);
  }
  std::vector<ThinRow> rows;
  for (const auto& [term, slab] : slabs) {
    const Integer largest = largest_coefficient(term);
    if (largest == 1 || !is_large(context, slab.width == 0 ? period : largest)) continue;
    Linear& sum = rows.emplace_back(ThinRow{Linear(term), slab}).sum;
    std::erase_if(sum.coefficients, [](const auto& entry) { return !is_unknown(entry.first); });
  }
  return rows;
}

// An equation outweighs all the rest, so that the shortest vectors are those that keep it.
std::vector<Integer> weights_of(const std::vector<ThinRow>& rows) {
  Integer scale = 1;
  Integer heaviest = 1;
  for (const auto& [sum, slab] : rows) {
    scale = std::max<Integer>(scale, 16 * slab.width);
    for (const auto& [member, coefficient] : sum.coefficients) heaviest *= abs(coefficient);
  }
  std::vector<Integer> weights;
  weights.reserve(rows.size());
  for (const auto& [sum, slab] : rows)
    weights.push_back(slab.width == 0 ? Integer(scale * heaviest) : Integer(scale / slab.width));
  return weights;
}

// Each unknown in the new variables, which are all 0 at a point near the middle of the slabs. The
// last rows are the unknowns themselves.
std::vector<Linear> in_reduced_basis(Context& context, const std::vector<ThinRow>& rows,
                                     Numbering<Term>& unknowns) {
  const std::vector<Integer> weights = weights_of(rows);
  Basis basis(unknowns.size(), std::vector<Integer>(rows.size()));
  std::vector<Integer> middle;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (const auto& [member, coefficient] : rows[row].sum.coefficients)
      basis[unknowns.number(member)][row] = weights[row] * coefficient;
    middle.emplace_back(weights[row] * rows[row].slab.middle);
  }
  const std::vector<Integer> origin = reduce_basis(context.budget, basis, middle);
  std::vector<Linear> values(unknowns.size());
  const auto add = [&](const std::vector<Integer>& vector, Term factor) {
    for (std::size_t i = 0, row = rows.size() - values.size(); i < values.size(); ++i, ++row)
      values[i].add_addend(factor, vector[row] / weights[row]);
  };
  add(origin, context.terms.integer(1));
  // Branching takes the oldest variable first, and the longest vector has the fewest cases.
  for (auto vector = basis.rbegin(); vector != basis.rend(); ++vector)
    add(*vector, context.terms.variable(Sort::Int, "steps"));
  return values;
}

Restatement with_new_variables(Context& context, const Terms& goal) {
  Restatement result{goal};
  auto& [formulas, definitions] = result;
  TermStore& terms = context.terms;
  std::map<Term, Slab> slabs = slabs_of(formulas);
  std::vector<ThinRow> rows = thin_rows(context, slabs);
  Numbering<Term> unknowns;
  for (const ThinRow& row : rows) {
    for (const auto& [member, coefficient] : row.sum.coefficients) unknowns.number(member);
  }
  if (rows.empty() || unknowns.size() > limit<"lattice.unknowns">(context)) return result;
  for (const Term unknown : unknowns.keys()) rows.push_back({Linear(unknown), slabs[unknown]});
  const std::vector<Linear> values = in_reduced_basis(context, rows, unknowns);
  const auto is_renamed = [](const Linear& value) { return value.coefficients.size() == 1; };
  if (std::ranges::all_of(values, is_renamed)) return result;

  TermMap<Term> variables;
  TermMap<Term> with_lengths;
  Terms lengths;
  for (std::uint32_t i = 0; i < unknowns.size(); ++i) {
    const Term value = with_lengths[unknowns[i]] = values[i].to_term(terms);
    if (unknowns[i].is(Kind::Variable)) {
      definitions.emplace_back(unknowns[i], variables[unknowns[i]] = value);
    } else {
      lengths.push_back(terms.equal(unknowns[i], value));
    }
  }
  for (Term& formula : formulas) {
    const bool is_sum = is_linear(formula) && atom_of(formula)[0].is(Kind::Add);
    formula = substitute(terms, formula, is_sum ? with_lengths : variables);
  }
  context.budget.poll(variables.size() + with_lengths.size());
  formulas.insert(formulas.end(), lengths.begin(), lengths.end());
  return result;
}

// Whether it is (mod sum k) = r, for a sum of unknowns and constants k and r.
bool is_congruence(Term formula) {
  if (!formula.is(Kind::Equal) || !formula[0].is(Kind::Mod) || !formula[1].is_value()) return false;
  const Term modulus = formula[0][1];
  return modulus.is_value() && modulus.integer() > 1 &&
         std::ranges::all_of(Linear(formula[0][0]).coefficients,
                             [](const auto& entry) { return is_unknown(entry.first); });
}

// Each congruence as an equation, so that the next check can give it new variables.
Restatement with_quotients(Context& context, const Terms& goal) {
  TermStore& terms = context.terms;
  Terms formulas = goal;
  for (Term& formula : formulas) {
    if (!is_congruence(formula)) continue;
    const Term quotient = terms.variable(Sort::Int, "quotient");
    const Term multiple = terms.times(formula[0][1].integer(), quotient);
    formula = terms.equal(formula[0][0], terms.plus(multiple, formula[1]));
  }
  return {formulas};
}

}  // namespace

std::unique_ptr<Procedure> make_lattice(Context& context, TermSpan goal) {
  Integer period = 1;
  for (const Term formula : goal) {
    if (is_congruence(formula)) period *= formula[0][1].integer();
    if (is_large(context, period)) return make_restated(context, goal, with_quotients);
  }
  const auto has_coefficient = [](Term formula) {
    return is_linear(formula) && largest_coefficient(atom_of(formula)[0]) > 1;
  };
  return std::ranges::any_of(goal, has_coefficient)
             ? make_restated(context, goal, with_new_variables)
             : nullptr;
}

}  // namespace bobbin
