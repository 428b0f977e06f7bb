// Lemmas for to_int and from_int. A value and its digits are tied from the last digit on, so that
// one lemma serves all longer numerals too: v = 100 * q + 10 * s[|s| - 2] + s[|s| - 1], in digits.
#include "solver/windows/refinement.h"
#include "term/word_functions.h"

namespace bobbin::windows {
namespace {

constexpr Range kDigits{'0', '9'};
// Numerals up to this length are tied whole.
constexpr std::size_t kShort = 6;

Term power_of_ten(TermStore& terms, std::size_t exponent) {
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return terms.integer(power);
}

void tell_magnitude(Round& round, FactId id, const Numeral& numeral, std::size_t digits) {
  const auto& [context, solver, encoding, candidate, terms, views, indices] = round;
  context.budget.poll(digits);
  const Term fits = indices.less_equal(views.length(numeral.view), terms.integer(digits));
  const Term small = indices.less(numeral.value, power_of_ten(terms, digits));
  encoding.tell(id, numeral.canonical ? terms.equal(fits, small) : terms.implies(fits, small));
}

void tell_last_digits(Round& round, FactId id, const Numeral& numeral, std::size_t count) {
  const auto& [context, solver, encoding, candidate, terms, views, indices] = round;
  const Term length = views.length(numeral.view);
  const Term front = indices.fresh("front");
  Indices::Addends addends{{front, power_of_ten(terms, count).integer()}};
  Terms claims{indices.less_equal(indices.zero(), front),
               terms.any({indices.less(terms.integer(count), length),
                          indices.equal(front, indices.zero())})};
  Integer weight = 1;
  for (std::size_t i = 1; i <= count; ++i, weight *= 10) {
    context.budget.poll(i);
    const Term letter = views.letter(numeral.view, indices.minus(length, terms.integer(i)));
    claims.push_back(indices.in_range(letter, kDigits));
    addends.emplace_back(indices.plus(letter, -std::int64_t{'0'}), weight);
  }
  claims.push_back(indices.equal(numeral.value, indices.sum(addends)));
  encoding.tell(id, terms.any({indices.less(numeral.value, indices.zero()),
                               indices.less(length, terms.integer(count)), terms.all(claims)}));
}

// Returns false if every letter is a digit or free.
bool tell_nondigit(Round& round, FactId id, const Numeral& numeral,
                   const std::vector<Cell>& cells) {
  const auto& [context, solver, encoding, candidate, terms, views, indices] = round;
  for (std::uint32_t i = 0; i < cells.size(); ++i) {
    if (candidate.is_free(cells[i]) || kDigits.contains(candidate.letter(cells[i]))) continue;
    for (const Term index : candidate.names(numeral.view, i, cells[i])) {
      const Term applies = terms.all({indices.less_equal(indices.zero(), numeral.value),
                                      indices.below(index, views.length(numeral.view))});
      encoding.tell(
          id, terms.implies(applies, indices.in_range(views.letter(numeral.view, index), kDigits)));
    }
    return true;
  }
  return false;
}

}  // namespace

void refine(Round& round, FactId id, const Numeral& numeral) {
  Word digits = words::from_int(round.solver.value(numeral.value));
  if (digits.empty()) return;
  const std::vector<Cell> cells = round.candidate.cells(numeral.view);
  if (tell_nondigit(round, id, numeral, cells)) return;
  if (digits.size() > cells.size() || (numeral.canonical && digits.size() < cells.size())) {
    tell_magnitude(round, id, numeral, std::min(digits.size(), cells.size()));
    tell_magnitude(round, id, numeral, std::max(digits.size(), cells.size()) - 1);
    return;
  }
  digits.insert(0, cells.size() - digits.size(), '0');
  for (std::size_t i = cells.size(); i-- > 0;) {
    if (round.candidate.is_free(cells[i])) round.candidate.choose(cells[i], digits[i]);
    if (round.candidate.letter(cells[i]) == digits[i]) continue;
    tell_last_digits(round, id, numeral,
                     std::max(cells.size() - i, std::min(cells.size(), kShort)));
    return;
  }
}

}  // namespace bobbin::windows
