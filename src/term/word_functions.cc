#include "term/word_functions.h"

#include <algorithm>
#include <vector>

namespace bobbin::words {
namespace {

// Knuth, Morris and Pratt (1977): after a mismatch, go on from the longest border of what matched.
std::size_t find_long(WordView text, WordView pattern, std::size_t from) {
  std::vector<std::size_t> border(pattern.size(), 0);
  const auto advance = [&](std::size_t matched, Letter letter) {
    while (matched > 0 && pattern[matched] != letter) matched = border[matched - 1];
    return pattern[matched] == letter ? matched + 1 : 0;
  };
  for (std::size_t i = 1; i < pattern.size(); ++i) border[i] = advance(border[i - 1], pattern[i]);
  std::size_t matched = 0;
  for (std::size_t i = from; i < text.size(); ++i) {
    matched = advance(matched, text[i]);
    if (matched == pattern.size()) return i + 1 - matched;
  }
  return kNowhere;
}

Word shifted(WordView text, Range letters, Letter new_low) {
  Word result(text);
  for (Letter& letter : result) {
    if (letters.contains(letter)) letter = letter - letters.low + new_low;
  }
  return result;
}

}  // namespace

void reserve_letters(Budget& budget, const Integer& length) {
  constexpr std::uint64_t kLongestWord = std::uint64_t{1} << 31U;
  if (length > kLongestWord) throw GaveUp("a string value is too long to build");
  budget.reserve(length.get_ui() * sizeof(Letter));
}

std::size_t find(WordView text, WordView pattern, std::size_t from) {
  constexpr std::size_t kShortPattern = 16;
  if (pattern.size() <= kShortPattern) return text.find(pattern, from);
  return pattern.size() > text.size() ? kNowhere : find_long(text, pattern, from);
}

WordView substr(WordView text, const Integer& start, const Integer& count) {
  if (start < 0 || start >= text.size() || count <= 0) return {};
  return text.substr(start.get_ui(), count > text.size() ? text.size() : count.get_ui());
}

Integer index_of(WordView text, WordView pattern, const Integer& from) {
  if (from < 0 || from > text.size()) return -1;
  const std::size_t position = find(text, pattern, from.get_ui());
  return position == kNowhere ? Integer(-1) : Integer(position);
}

Word replace(WordView text, WordView pattern, WordView replacement) {
  Word result(text);
  const std::size_t position = find(text, pattern);
  if (position != kNowhere) result.replace(position, pattern.size(), replacement);
  return result;
}

Word replace_all(Budget& budget, WordView text, WordView pattern, WordView replacement) {
  if (pattern.empty()) return Word(text);
  std::vector<std::size_t> matches;
  for (std::size_t position = find(text, pattern); position != kNowhere;
       position = find(text, pattern, position + pattern.size())) {
    matches.push_back(position);
  }
  if (replacement.size() > pattern.size()) {
    reserve_letters(budget,
                    Integer(matches.size()) * (replacement.size() - pattern.size()) + text.size());
  }
  Word result;
  result.reserve(text.size() - matches.size() * pattern.size() +
                 matches.size() * replacement.size());
  std::size_t done = 0;
  for (const std::size_t position : matches) {
    result.append(text.substr(done, position - done)).append(replacement);
    done = position + pattern.size();
  }
  result.append(text.substr(done));
  return result;
}

Word reversed(WordView text) { return {text.rbegin(), text.rend()}; }

Word to_lower(WordView text) { return shifted(text, {'A', 'Z'}, 'a'); }

Word to_upper(WordView text) { return shifted(text, {'a', 'z'}, 'A'); }

Integer to_int(WordView text) {
  if (text.empty() || !std::ranges::all_of(text, is_digit)) return -1;
  return Integer(std::string(text.begin(), text.end()), 10);
}

Word from_int(const Integer& value) {
  if (value < 0) return {};
  const std::string digits = value.get_str();
  return {digits.begin(), digits.end()};
}

Integer to_code(WordView text) { return text.size() == 1 ? static_cast<int>(text[0]) : -1; }

Word from_code(const Integer& code) {
  if (code < 0 || code > std::uint32_t{max_letter()}) return {};
  return {static_cast<Letter>(code.get_ui())};
}

Integer quotient(const Integer& dividend, const Integer& divisor) {
  return (dividend - remainder(dividend, divisor)) / divisor;
}

Integer remainder(const Integer& dividend, const Integer& divisor) {
  Integer result;
  mpz_mod(result.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
  return result;
}

}  // namespace bobbin::words
