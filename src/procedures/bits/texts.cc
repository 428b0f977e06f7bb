#include "procedures/bits/texts.h"

#include <algorithm>
#include <map>

namespace bobbin::bits {
namespace {

constexpr std::size_t kLongest = 4096;

const Number& letter_at(const Text& text, std::size_t position) {
  static const Number kPadding = constant(0);
  return position < text.letters.size() ? text.letters[position] : kPadding;
}

std::size_t clamped(const Integer& value, std::size_t most) {
  return value < 0 ? 0 : value > most ? most : value.get_ui();
}

Text of_letters(Number length, std::vector<std::vector<Bit>> letters) {
  Text text{std::move(length)};
  for (std::vector<Bit>& letter : letters) text.letters.push_back(natural(std::move(letter)));
  return text;
}

}  // namespace

Text literal(WordView word) {
  if (word.size() > kLongest) throw GaveUp("");
  Text text{constant(word.size())};
  for (const Letter letter : word) text.letters.push_back(constant(std::uint32_t{letter}));
  return text;
}

Bit Texts::has(const Text& text, std::size_t position) {
  return numbers_.less(constant(position), text.length);
}

Bit Texts::within(const Number& letter, Range range) {
  budget_.poll(4);
  const Number low = constant(std::uint32_t{range.low});
  if (range.single()) return numbers_.equal(letter, low);
  return gates_.both(numbers_.at_most(low, letter),
                     numbers_.at_most(letter, constant(std::uint32_t{range.high})));
}

void Texts::merge(std::vector<Bit>& letter, Bit guard, const Number& other) {
  budget_.poll();
  letter.resize(std::max(letter.size(), other.bits.size()), kZero);
  for (std::size_t i = 0; i < other.bits.size(); ++i)
    letter[i] = gates_.either(letter[i], gates_.both(guard, other[i]));
}

Text Texts::variable(std::size_t shortest, std::size_t longest, Range letters) {
  if (longest > kLongest) throw GaveUp("");
  Text text{numbers_.variable(shortest, longest)};
  for (std::size_t i = 0; i < longest; ++i) {
    const bool is_present = i < shortest;
    text.letters.push_back(numbers_.variable(is_present ? std::uint32_t{letters.low} : 0,
                                             std::uint32_t{letters.high}, 'a'));
    gates_.require(gates_.either(has(text, i), numbers_.equal(text.letters[i], constant(0))));
  }
  return text;
}

Word Texts::value(const Text& variable) const {
  Word word(numbers_.value(variable.length).get_ui(), 0);
  for (std::size_t i = 0; i < word.size(); ++i)
    word[i] = numbers_.value(variable.letters[i]).get_ui();
  return word;
}

Text Texts::concat(const Text& a, const Text& b) {
  std::vector<std::vector<Bit>> letters(a.letters.size() + b.letters.size());
  if (letters.size() > kLongest) throw GaveUp("");
  for (std::size_t i = 0; i < a.letters.size(); ++i) merge(letters[i], kOne, a.letters[i]);
  for (std::size_t joint = clamped(a.length.low, kLongest); joint <= a.letters.size(); ++joint) {
    const Bit here = numbers_.equal(a.length, constant(joint));
    for (std::size_t i = 0; i < b.letters.size(); ++i)
      merge(letters[joint + i], here, b.letters[i]);
  }
  return of_letters(numbers_.plus(a.length, b.length), std::move(letters));
}

Text Texts::substr(const Text& text, const Number& start, const Number& count) {
  const std::size_t size = text.letters.size();
  const std::size_t first = clamped(start.low, size);
  std::vector<std::vector<Bit>> letters(clamped(count.high, size - first));
  for (std::size_t from = first; from < clamped(start.high + 1, size); ++from) {
    const Bit here = numbers_.equal(start, constant(from));
    for (std::size_t i = 0; i < letters.size() && from + i < size; ++i)
      merge(letters[i], here, text.letters[from + i]);
  }
  for (std::size_t i = 0; i < letters.size(); ++i) {
    const Bit wanted = numbers_.less(constant(i), count);
    for (Bit& bit : letters[i]) bit = gates_.both(wanted, bit);
  }
  const Number zero = constant(0);
  const Number rest = numbers_.minus(text.length, start);
  const Number taken = numbers_.choose(numbers_.at_most(count, rest), count, rest);
  const Bit exists = gates_.both(numbers_.at_most(zero, start), numbers_.less(zero, taken));
  Number length = narrowed(numbers_.choose(exists, taken, zero), 0, letters.size());
  return of_letters(std::move(length), std::move(letters));
}

Text Texts::replace(const Text& text, const Text& pattern, const Text& replacement) {
  const Number zero = constant(0);
  const Number index = index_of(text, pattern, zero);
  const Text after = substr(text, numbers_.plus(index, pattern.length), text.length);
  return choose(numbers_.less(index, zero), text,
                concat(concat(substr(text, zero, index), replacement), after));
}

Text Texts::from_code(const Number& code) {
  const Bit exists = within(code, {0, max_letter()});
  const Number letter = numbers_.choose(exists, code, constant(0));
  return {natural({exists}), {narrowed(letter, 0, clamped(code.high, max_letter()))}};
}

Text Texts::choose(Bit condition, const Text& then, const Text& otherwise) {
  Text text{numbers_.choose(condition, then.length, otherwise.length)};
  for (std::size_t i = 0; i < std::max(then.letters.size(), otherwise.letters.size()); ++i)
    text.letters.push_back(numbers_.choose(condition, letter_at(then, i), letter_at(otherwise, i)));
  return text;
}

Number Texts::to_code(const Text& text) {
  return numbers_.choose(numbers_.equal(text.length, constant(1)), letter_at(text, 0),
                         constant(-1));
}

Number Texts::to_int(const Text& text) {
  Number value = constant(0);
  Bit is_numeral = has(text, 0);
  for (std::size_t i = 0; i < text.letters.size(); ++i) {
    const Number& letter = text.letters[i];
    const Number digit = natural({letter[0], letter[1], letter[2], letter[3]});
    const Bit present = has(text, i);
    is_numeral = gates_.both(is_numeral, gates_.either(~present, within(letter, {'0', '9'})));
    value =
        numbers_.choose(present, numbers_.plus(numbers_.times(constant(10), value), digit), value);
  }
  return numbers_.choose(is_numeral, value, constant(-1));
}

Number Texts::index_of(const Text& text, const Text& pattern, const Number& start) {
  Number index = constant(-1);
  for (std::size_t i = text.letters.size() + 1; i-- > 0;) {
    const Bit found =
        gates_.both(numbers_.at_most(start, constant(i)), occurs_at(text, pattern, i));
    index = numbers_.choose(found, constant(i), index);
  }
  return numbers_.choose(numbers_.less(start, constant(0)), constant(-1), index);
}

Bit Texts::equal(const Text& a, const Text& b) {
  Bit same = numbers_.equal(a.length, b.length);
  for (std::size_t i = 0; i < std::min(a.letters.size(), b.letters.size()) && same != kZero; ++i)
    same = gates_.both(same, numbers_.equal(a.letters[i], b.letters[i]));
  return same;
}

Bit Texts::at_most(const Text& a, const Text& b) {
  Bit holds = numbers_.at_most(a.length, b.length);
  for (std::size_t i = std::max(a.letters.size(), b.letters.size()); i-- > 0;) {
    const Number& x = letter_at(a, i);
    const Number& y = letter_at(b, i);
    holds = gates_.both(numbers_.at_most(x, y), gates_.either(~numbers_.equal(x, y), holds));
  }
  return holds;
}

Bit Texts::occurs_at(const Text& text, const Text& pattern, std::size_t position) {
  Bit occurs = numbers_.at_most(numbers_.plus(constant(position), pattern.length), text.length);
  for (std::size_t i = 0; i < pattern.letters.size() && occurs != kZero; ++i) {
    budget_.poll(4);
    const Bit same = numbers_.equal(letter_at(text, position + i), pattern.letters[i]);
    occurs = gates_.both(occurs, gates_.either(~has(pattern, i), same));
  }
  return occurs;
}

Bit Texts::is_suffix(const Text& pattern, const Text& text) {
  return equal(pattern, substr(text, numbers_.minus(text.length, pattern.length), pattern.length));
}

Bit Texts::accepts(const Automaton& automaton, const Text& text) {
  Bit accepted = kZero;
  std::map<StateId, Bit> reached;
  if (automaton.size() != 0) reached[0] = kOne;
  for (std::size_t i = 0; i <= text.letters.size(); ++i) {
    const Bit ends = numbers_.equal(text.length, constant(i));
    std::map<StateId, Bit> next;
    std::map<Range, Bit> reads;
    for (const auto& [state, here] : reached) {
      if (automaton[state].accepting()) accepted = gates_.either(accepted, gates_.both(ends, here));
      if (i == text.letters.size()) continue;
      for (const Edge& edge : automaton[state].edges) {
        budget_.poll();
        if (!reads.contains(edge.label)) reads[edge.label] = within(text.letters[i], edge.label);
        const Bit taken = gates_.both(here, reads[edge.label]);
        if (taken == kZero) continue;
        Bit& there = next.try_emplace(edge.target, kZero).first->second;
        there = gates_.either(there, taken);
      }
    }
    reached = std::move(next);
  }
  return accepted;
}

}  // namespace bobbin::bits
