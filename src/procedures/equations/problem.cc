#include "procedures/equations/problem.h"

#include <algorithm>

#include "automata/lengths.h"
#include "automata/regex.h"
#include "term/traversal.h"

namespace bobbin::words {
namespace {

// Shared concatenations can stand for exponentially long sides.
constexpr std::size_t kLongestSide = 1U << 20U;
constexpr unsigned kLargestNumberBits = 40;

bool equates_strings(Term formula) {
  return formula.is(Kind::Equal) && formula[0].sort() == Sort::String;
}

std::optional<std::int64_t> small_number(Term term) {
  if (!term.is(Kind::IntValue) ||
      mpz_sizeinbase(term.integer().get_mpz_t(), 2) > kLargestNumberBits) {
    return std::nullopt;
  }
  return term.integer().get_si();
}

class EquationReader {
 public:
  explicit EquationReader(Context& context) : context_(context) {}

  Problem read(TermSpan goal) {
    for (const Term formula : goal) {
      context_.budget.poll(4);
      const bool positive = !formula.is(Kind::Not);
      const Term atom = positive ? formula : formula[0];
      if (equates_strings(atom)) {
        add_equation(atom, positive);
      } else if (!add_row(atom, positive) && !add_membership(atom, positive)) {
        add_factor(atom, positive);
        problem_.others.push_back(formula);
        problem_.exact = false;
      }
    }
    // A string that only arithmetic mentions still needs a word of the right length.
    visit_subterms(problem_.others, [&](Term term) {
      context_.budget.poll();
      if (term.is(Kind::Length)) side(term[0]);
      return term.sort() == Sort::Bool || term.sort() == Sort::Int;
    });
    problem_.variables = variables_.keys();
    return std::move(problem_);
  }

 private:
  Symbol variable(Term term) {
    if (!term.is(Kind::Variable)) problem_.exact = false;
    return variable_symbol(variables_.number(term));
  }

  Side side(Term string) {
    Side symbols;
    for (Terms stack{string}; !stack.empty();) {
      const Term term = stack.back();
      stack.pop_back();
      context_.budget.poll();
      if (term.is(Kind::Concat)) {
        stack.insert(stack.end(), term.children().rbegin(), term.children().rend());
      } else if (term.is_value()) {
        symbols.insert(symbols.end(), term.word().begin(), term.word().end());
      } else {
        symbols.push_back(variable(term));
      }
      if (symbols.size() > kLongestSide) throw GaveUp("an equation of over a million symbols");
    }
    return symbols;
  }

  void add_equation(Term atom, bool positive) {
    Equation equation{{side(atom[0]), side(atom[1])}};
    (positive ? problem_.system.equations : problem_.disequations).push_back(std::move(equation));
  }

  // A prefix, suffix or factor is an equation with new variables around it.
  void add_factor(Term atom, bool positive) {
    const bool contains = atom.is(Kind::Contains);
    if (!contains && !atom.is(Kind::PrefixOf) && !atom.is(Kind::SuffixOf)) return;
    Equation pair{{side(atom[contains ? 1 : 0]), side(atom[contains ? 0 : 1])}};
    if (!positive) {
      using Of = Negation::Of;
      const Of relation = contains ? Of::Factor : atom.is(Kind::PrefixOf) ? Of::Prefix : Of::Suffix;
      problem_.system.negations.push_back({relation, std::move(pair)});
      return;
    }
    const auto rest = [&] { return variable(context_.terms.variable(Sort::String, "rest")); };
    auto& [padded, whole] = pair.sides;
    if (!atom.is(Kind::PrefixOf)) padded.insert(padded.begin(), rest());
    if (!atom.is(Kind::SuffixOf)) padded.push_back(rest());
    problem_.system.equations.push_back({{std::move(whole), std::move(padded)}});
  }

  std::optional<LengthSum> sum_of_lengths(Term term) {
    LengthSum sum;
    for (const Term addend : term.is(Kind::Add) ? term.children() : TermSpan(&term, 1)) {
      const bool scaled = addend.is(Kind::Multiply) && addend.size() == 2;
      const std::optional<std::int64_t> factor = scaled ? small_number(addend[0]) : 1;
      const Term base = scaled ? addend[1] : addend;
      if (!factor) return std::nullopt;
      if (base.is(Kind::Length)) {
        sum.add(length_of(side(base[0])), *factor);
      } else if (const auto number = small_number(base)) {
        sum.add(LengthSum::number(*number), *factor);
      } else {
        return std::nullopt;
      }
    }
    return sum;
  }

  bool add_row(Term atom, bool positive) {
    const bool equality = atom.is(Kind::Equal) && atom[0].sort() == Sort::Int;
    if (!equality && !atom.is(Kind::LessEqual)) return false;
    const std::optional<LengthSum> low = sum_of_lengths(atom[0]);
    const std::optional<LengthSum> high = low ? sum_of_lengths(atom[1]) : std::nullopt;
    if (!high) return false;
    Row row = positive ? Row{equality, *high - *low} : Row::at_least(*low - *high, 1);
    // A sum of lengths that is not zero is positive; other disequalities are no row.
    const auto negative = [](const auto& term) { return term.second < 0; };
    if (equality && !positive &&
        (row.sum.constant != -1 || std::ranges::any_of(row.sum.terms, negative))) {
      return false;
    }
    problem_.system.lengths.push_back(std::move(row));
    return true;
  }

  bool add_membership(Term atom, bool positive) {
    const std::optional<Membership> membership = as_membership(context_, atom);
    if (!membership) return false;
    const Term regex = membership->regex;
    problem_.memberships.push_back(
        {side(membership->subject),
         positive ? regex : context_.terms.make(Kind::ReComplement, {regex})});
    return true;
  }

  Context& context_;
  Numbering<Term> variables_;
  Problem problem_;
};

}  // namespace

bool has_word_equation(TermSpan goal) {
  return std::ranges::any_of(goal, [](Term formula) {
    return equates_strings(formula) && (formula[0].is(Kind::Concat) || formula[1].is(Kind::Concat));
  });
}

Problem read_problem(Context& context, TermSpan goal) { return EquationReader(context).read(goal); }

Term to_term(TermStore& terms, const LengthSum& sum, TermSpan unknowns) {
  Terms addends{terms.integer(sum.constant)};
  for (const auto& [unknown, factor] : sum.terms) {
    addends.push_back(terms.times(factor, unknowns[unknown]));
  }
  return terms.sum(addends);
}

Term to_term(TermStore& terms, const Row& row, TermSpan unknowns) {
  if (row.sum.is_constant()) return terms.boolean(row.holds({}));
  const Term sum = to_term(terms, row.sum, unknowns);
  const Term zero = terms.integer(0);
  return row.equality ? terms.equal(sum, zero) : terms.less_equal(zero, sum);
}

Terms length_terms(TermStore& terms, const Problem& problem) {
  Terms lengths;
  for (const Term variable : problem.variables) lengths.push_back(terms.length(variable));
  return lengths;
}

Term length_abstraction(Context& context, const Problem& problem) {
  TermStore& terms = context.terms;
  const Terms lengths = length_terms(terms, problem);
  Terms facts = problem.others;
  for (const Term length : lengths) facts.push_back(terms.less_equal(terms.integer(0), length));
  for (const Row& row : length_rows(problem.system)) facts.push_back(to_term(terms, row, lengths));
  for (const auto& [subject, regex] : problem.memberships) {
    if (const auto allowed = lengths_of(context, regex_automaton(context, regex))) {
      facts.push_back(length_formula(terms, *allowed, to_term(terms, length_of(subject), lengths)));
    }
  }
  return terms.all(facts);
}

}  // namespace bobbin::words
