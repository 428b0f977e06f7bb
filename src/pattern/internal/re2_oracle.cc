// RE2 does not publish its Unicode tables, so a class is read off its matches in a text that lists
// the alphabet in order.
#include "pattern/internal/re2_oracle.h"

#include <re2/re2.h>

#include <numeric>

#include "pattern/internal/unicode.h"
#include "term/pattern.h"

namespace bobbin::pattern {
namespace {

// The UTF-8 that RE2 reads. Surrogates are encoded like other letters.
std::string re2_encoding(WordView word) {
  std::string text;
  for (const Letter letter : word) {
    const unsigned extra =
        (letter >= 0x80 ? 1 : 0) + (letter >= 0x800 ? 1 : 0) + (letter >= 0x10000 ? 1 : 0);
    const unsigned lead = extra == 0 ? 0 : 0xFF80U >> extra;
    text += static_cast<char>(lead | letter >> 6 * extra);
    for (unsigned i = extra; i-- > 0;) text += static_cast<char>(0x80U | (letter >> 6 * i & 0x3FU));
  }
  return text;
}

// The letter that starts at `offset` in the alphabet's text.
Letter letter_at(std::size_t offset) {
  Letter first = 0;
  std::size_t width = 1;
  for (const Letter limit : {0x80, 0x800, 0x10000}) {
    if (offset < (limit - first) * width) break;
    offset -= (limit - first) * width++;
    first = limit;
  }
  return first + static_cast<Letter>(offset / width);
}

std::string letters_up_to(Letter last) {
  Word letters(last + 1, 0);
  std::iota(letters.begin(), letters.end(), Letter{0});
  return re2_encoding(letters);
}

}  // namespace

std::optional<std::string> re2_syntax_error(WordView pattern) {
  RE2::Options options(RE2::Quiet);
  options.set_max_mem(64);  // too little to compile anything, so it only parses
  const RE2 parsed(re2_encoding(pattern), options);
  if (parsed.ok() || parsed.error_code() == RE2::ErrorPatternTooLarge) return std::nullopt;
  return parsed.error();
}

const Ranges& Re2Tables::named_class(const Word& spelling) {
  if (const auto known = classes_.find(spelling); known != classes_.end()) return known->second;
  // Only \p goes beyond ASCII. The last letter tried stands for all above it.
  const std::string text = letters_up_to(spelling[1] == 'p' ? max_letter() : 0x80);
  budget_.poll(100 + text.size() / 8);
  const RE2 run(re2_encoding(spelling) + "+", RE2::Quiet);
  Ranges ranges;
  re2::StringPiece found;
  for (std::size_t from = 0; run.Match(text, from, text.size(), RE2::UNANCHORED, &found, 1);) {
    const auto start = static_cast<std::size_t>(found.data() - text.data());
    from = start + found.size();
    ranges.push_back(
        {letter_at(start), from == text.size() ? kLastCodePoint : letter_at(from) - 1});
  }
  return classes_[spelling] = std::move(ranges);
}

// Both use Unicode's simple case folding, to which later versions only add.
Ranges Re2Tables::folded(const Ranges& letters) {
  if (letters.size() != 1 || !letters[0].single()) budget_.poll(1000);
  return CaseFolding::js().closure(letters, [&](Letter a, Letter b) {
    if (a < 0x80 || b < 0x80) return true;
    const auto [entry, added] = folds_.try_emplace(std::minmax(a, b));
    if (added) {
      entry->second = RE2::FullMatch(re2_encoding(Word{a}), "(?i)" + re2_encoding(Word{b}));
    }
    return entry->second;
  });
}

}  // namespace bobbin::pattern
