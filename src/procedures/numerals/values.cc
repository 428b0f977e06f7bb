#include "procedures/numerals/values.h"

#include <algorithm>
#include <set>

#include "automata/lengths.h"
#include "base/hash.h"
#include "procedures/numerals/system.h"
#include "rewrite/linear.h"
#include "term/parts.h"
#include "term/traversal.h"
#include "theory/atoms.h"

namespace bobbin::digits {
namespace {

constexpr std::int64_t kLargestModulus = 128;
constexpr std::size_t kMostCases = 16;

Term value_of(TermStore& terms, Term numeral) { return terms.make(Kind::ToInt, {numeral}); }

// An equation fixes a sum of values modulo the step by which its lengths can change. Adds the
// powers of primes in those steps.
void add_moduli(Context& context, Term equation, NumeralLanguages& languages,
                std::set<std::int64_t>& moduli) {
  for (const Term addend : equation[0].children()) {
    const auto [factor, base] = rules::factor_and_base(addend);
    if (!base.is(Kind::Length)) continue;
    for (const Progression& lengths :
         lengths_of(context, languages.of(base[0])).value_or(std::vector<Progression>())) {
      Integer step = abs(factor) * lengths.step;
      for (std::int64_t prime = 2; prime <= kLargestModulus; ++prime) {
        std::int64_t power = 1;
        for (; step != 0 && step % prime == 0; step /= prime) {
          if (power * prime <= kLargestModulus) power *= prime;
        }
        if (power > 1) moduli.insert(power);
      }
    }
  }
}

Term remainders(Context& context, Term value, const Automaton& language, std::int64_t modulus) {
  TermStore& terms = context.terms;
  Numbering<std::pair<StateId, std::int64_t>> reached;
  reached.number({0, 0});
  std::set<std::int64_t> found;
  for (std::uint32_t next = 0; next < reached.size(); ++next) {
    const auto [state, remainder] = reached[next];
    if (language[state].accepting()) found.insert(remainder);
    for (const Edge& edge : language[state].edges) {
      context.budget.poll(edge.label.size());
      for (Letter digit = edge.label.low; digit <= edge.label.high; ++digit)
        reached.number({edge.target, ((10 * remainder) + (digit - '0')) % modulus});
    }
  }
  if (found.size() > kMostCases || std::ssize(found) == modulus) return terms.boolean(true);
  const Term actual = terms.make(Kind::Mod, {value, terms.integer(modulus)});
  Terms cases;
  for (const std::int64_t remainder : found)
    cases.push_back(terms.equal(actual, terms.integer(remainder)));
  return terms.any(cases);
}

// In x y "4", y stands at least one column to the left, and x two if y is not empty. The value of
// an empty part is -1, which only weakens the bound.
Term outweighs_parts(TermStore& terms, Term concatenation, NumeralLanguages& languages) {
  constexpr std::size_t kMostShift = 6;
  Terms weighted;
  std::size_t shift = 0;
  const Terms parts = parts_of(concatenation);
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    const Integer weight = power_of_ten(std::min(shift, kMostShift));
    if (part->is_value()) {
      shift += part->word().size();
    } else {
      weighted.push_back(terms.times(weight, value_of(terms, *part)));
      shift += holds_numerals_only(languages.of(*part)) ? 1 : 0;
    }
  }
  return terms.less_equal(terms.sum(weighted), value_of(terms, concatenation));
}

using Intervals = std::vector<std::pair<Integer, Integer>>;

// Sorts them, joins those that touch, and takes one interval for all if they are many.
void join(Intervals& intervals) {
  std::ranges::sort(intervals);
  Intervals joined;
  const auto extend = [&](const Integer& high) {
    joined.back().second = std::max(joined.back().second, high);
  };
  for (const auto& [low, high] : intervals) {
    if (joined.empty() || low > joined.back().second + 1) joined.emplace_back(low, high);
    extend(high);
  }
  if (joined.size() > kMostCases) joined = {{joined.front().first, joined.back().second}};
  intervals = std::move(joined);
}

}  // namespace

Terms value_facts(Context& context, TermSpan goal, NumeralLanguages& languages) {
  TermStore& terms = context.terms;
  Terms facts;
  std::set<std::int64_t> moduli;
  for (const Term literal : goal) {
    if (adds_numerals(literal)) {
      facts.push_back(literal);
      if (literal.is(Kind::Equal)) add_moduli(context, literal, languages, moduli);
    } else if (literal.is(Kind::Equal) && is_string_atom(literal) &&
               holds_numerals_only(languages.of(literal[0]))) {
      facts.push_back(terms.equal(value_of(terms, literal[0]), value_of(terms, literal[1])));
    }
  }
  Terms numerals;
  visit_subterms(facts, [&](Term term) {
    if (term.is(Kind::ToInt) && holds_numerals_only(languages.of(term[0])))
      numerals.push_back(term[0]);
    return term.sort() != Sort::String;
  });
  for (const Term numeral : numerals) {
    if (numeral.is(Kind::Concat)) facts.push_back(outweighs_parts(terms, numeral, languages));
    const Term value = value_of(terms, numeral);
    facts.push_back(terms.less_equal(terms.integer(0), value));
    for (const std::int64_t modulus : moduli)
      facts.push_back(remainders(context, value, languages.of(numeral), modulus));
  }
  return facts;
}

Term value_bounds(Context& context, Term numeral, std::size_t length, NumeralLanguages& languages) {
  TermStore& terms = context.terms;
  const Automaton& language = languages.of(numeral);
  if (!holds_numerals_only(language)) return terms.boolean(true);
  std::vector<Intervals> read(language.size());
  read[0].emplace_back(0, 0);
  for (std::size_t column = 0; column < length; ++column) {
    const auto before = std::exchange(read, std::vector<Intervals>(language.size()));
    for (StateId state = 0; state < language.size(); ++state) {
      for (const Edge& edge : language[state].edges) {
        context.budget.poll(1 + before[state].size());
        for (const auto& [low, high] : before[state])
          read[edge.target].emplace_back((10 * low) + (edge.label.low - '0'),
                                         (10 * high) + (edge.label.high - '0'));
      }
    }
    std::ranges::for_each(read, join);
  }
  Intervals values;
  for (StateId state = 0; state < language.size(); ++state) {
    if (language[state].accepting())
      values.insert(values.end(), read[state].begin(), read[state].end());
  }
  join(values);
  const Term value = value_of(terms, numeral);
  Terms cases{terms.negation(terms.equal(terms.length(numeral), terms.integer(length)))};
  for (const auto& [low, high] : values)
    cases.push_back(terms.all({terms.less_equal(terms.integer(low), value),
                               terms.less_equal(value, terms.integer(high))}));
  return terms.any(cases);
}

}  // namespace bobbin::digits
