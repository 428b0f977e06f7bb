// Lemmas for to_int and from_int. A value and its digits are tied from the last digit on, so that
// one lemma serves all longer numerals too: v = 100 * q + 10 * s[|s| - 2] + s[|s| - 1], in digits.
#include <algorithm>

#include "procedures/positions/refinement.h"
#include "term/word_functions.h"

namespace bobbin::windows {
namespace {

constexpr Range kDigits{'0', '9'};
// Numerals up to this length are tied whole.
constexpr std::size_t kShort = 6;
// How often a numeral fails before it gets laws.
constexpr int kPatience = 3;
// Up to this many, the other numerals get laws along with it.
constexpr std::size_t kFew = 4;

void add_magnitude_lemma(Round& round, FactId id, const Numeral& numeral, std::size_t digits) {
  const auto& [context, solver, encoding, candidate, terms, views, indices] = round;
  context.budget.poll(digits);
  const Term fits = indices.less_equal(views.length(numeral.view), terms.integer(digits));
  const Term small = indices.less(numeral.value, terms.integer(power_of_ten(digits)));
  encoding.add_lemma(id,
                     numeral.canonical() ? terms.equal(fits, small) : terms.implies(fits, small));
}

void add_last_digits_lemma(Round& round, FactId id, const Numeral& numeral, std::size_t count) {
  const auto& [context, solver, encoding, candidate, terms, views, indices] = round;
  const Term length = views.length(numeral.view);
  const Term front = indices.fresh("front");
  Indices::Addends addends{{front, power_of_ten(count)}};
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
  encoding.add_lemma(id,
                     terms.any({indices.less(numeral.value, indices.zero()),
                                indices.less(length, terms.integer(count)), terms.all(claims)}));
}

// Returns false if every letter is a digit or free.
bool add_nondigit_lemma(Round& round, FactId id, const Numeral& numeral,
                        const std::vector<Cell>& cells) {
  const auto& [context, solver, encoding, candidate, terms, views, indices] = round;
  for (std::uint32_t i = 0; i < cells.size(); ++i) {
    if (candidate.is_free(cells[i]) || kDigits.contains(candidate.letter(cells[i]))) continue;
    for (const Term index : candidate.names(numeral.view, i, cells[i])) {
      const Term applies = terms.all({indices.less_equal(indices.zero(), numeral.value),
                                      indices.below(index, views.length(numeral.view))});
      encoding.add_lemma(
          id, terms.implies(applies, indices.in_range(views.letter(numeral.view, index), kDigits)));
    }
    return true;
  }
  return false;
}

void refine(Round& round, FactId id, const Numeral& numeral) {
  Word digits = words::from_int(round.solver.value(numeral.value));
  if (digits.empty()) return;
  const std::vector<Cell> cells = round.candidate.cells(numeral.view);
  if (add_nondigit_lemma(round, id, numeral, cells)) return;
  if (digits.size() > cells.size() || (numeral.canonical() && digits.size() < cells.size())) {
    add_magnitude_lemma(round, id, numeral, std::min(digits.size(), cells.size()));
    add_magnitude_lemma(round, id, numeral, std::max(digits.size(), cells.size()) - 1);
    return;
  }
  digits.insert(0, cells.size() - digits.size(), '0');
  for (std::size_t i = cells.size(); i-- > 0;) {
    if (round.candidate.is_free(cells[i])) round.candidate.choose(cells[i], digits[i]);
    if (round.candidate.letter(cells[i]) == digits[i]) continue;
    add_last_digits_lemma(round, id, numeral,
                          std::max(cells.size() - i, std::min(cells.size(), kShort)));
    return;
  }
}

// The value of a concatenation, from the values of its last part and of the rest.
void add_split_lemma(Round& round, FactId id, const Numeral& numeral) {
  TermStore& terms = round.terms;
  const Term text = numeral.text();
  if (!text.is(Kind::Concat)) return;
  const Term front = terms.concat(text.children().first(text.size() - 1));
  const Term back = text.children().back();
  const auto value_of = [&](Term part) {
    return part.is_value() ? terms.integer(words::to_int(part.word()))
                           : terms.make(Kind::ToInt, {part});
  };
  const Term high = value_of(front);
  const Term low = value_of(back);
  const Term zero = terms.integer(0);
  const std::int64_t size =
      round.candidate.layout().value(round.views.length(round.encoding.code(back).view));
  const Term shifted = terms.times(power_of_ten(size), high);
  const Term applies =
      terms.any({terms.equal(terms.length(back), terms.integer(size)), terms.equal(high, zero)});
  const Term valid = terms.all({terms.less_equal(zero, high), terms.less_equal(zero, low)});
  const Term sum = terms.equal(numeral.number(), terms.plus(shifted, low));
  round.encoding.add_encoded_lemma(id, terms.implies(terms.all({valid, applies}), sum));
}

// How the order of two values shows in their numerals, whatever their lengths.
Term order_law(TermStore& terms, const Numeral& a, const Numeral& b) {
  const Term zero = terms.integer(0);
  const auto shorter_is_smaller = [&](const Numeral& low, const Numeral& high) {
    const Term first = terms.make(Kind::Substr, {high.text(), zero, terms.integer(1)});
    return terms.any({terms.less_equal(terms.length(high.text()), terms.length(low.text())),
                      terms.equal(first, terms.string(U"0")),
                      terms.less(low.number(), high.number())});
  };
  const Term same_order = terms.all(
      {terms.equal(terms.make(Kind::StringLessEqual, {a.text(), b.text()}),
                   terms.less_equal(a.number(), b.number())),
       terms.equal(terms.equal(a.text(), b.text()), terms.equal(a.number(), b.number()))});
  return terms.ite(terms.equal(terms.length(a.text()), terms.length(b.text())), same_order,
                   terms.all({shorter_is_smaller(a, b), shorter_is_smaller(b, a)}));
}

// That equal numerals have equal values is cheap to say, so it comes first.
void add_comparison_lemma(Round& round, FactId id, const Numeral& a, const Numeral& b) {
  TermStore& terms = round.terms;
  const auto [first, second] = std::minmax(
      a, b, [](const Numeral& x, const Numeral& y) { return x.conversion < y.conversion; });
  const Term law = a.failures < 2 * kPatience
                       ? terms.implies(terms.equal(first.text(), second.text()),
                                       terms.equal(first.number(), second.number()))
                       : order_law(terms, first, second);
  const Term zero = terms.integer(0);
  round.encoding.add_encoded_lemma(
      id, terms.any({terms.less(first.number(), zero), terms.less(second.number(), zero), law}));
}

}  // namespace

// Lemmas about digits never end if the goal fails for one reason at every length, so a numeral that
// keeps needing them gets laws too.
void refine_numerals(Round& round, const std::vector<FactId>& ids) {
  Encoding& encoding = round.encoding;
  std::vector<FactId> numerals;
  std::ranges::copy_if(ids, std::back_inserter(numerals), [&](FactId id) {
    return std::holds_alternative<Numeral>(encoding[id].claim);
  });
  for (const FactId id : numerals) {
    const std::size_t known = encoding.lemma_count();
    Numeral& numeral = std::get<Numeral>(encoding[id].claim);
    refine(round, id, numeral);
    if (encoding.lemma_count() == known || ++numeral.failures < kPatience) continue;
    for (const FactId other_id : numerals) {
      const Numeral& other = std::get<Numeral>(encoding[other_id].claim);
      if (numerals.size() > kFew && other.failures < kPatience) continue;
      add_split_lemma(round, other_id, other);
      if (other_id != id) add_comparison_lemma(round, id, numeral, other);
    }
  }
}

}  // namespace bobbin::windows
