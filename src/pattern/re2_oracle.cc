// RE2 does not publish its Unicode tables, so a class is read off its matches in a text that lists
// the alphabet in order.
#include "pattern/re2_oracle.h"

#include <re2/re2.h>

#include <algorithm>

#include "pattern/pattern.h"

namespace bobbin::pattern {
namespace {

// Surrogates are encoded like other letters, which is how RE2 reads them.
void append_utf8(std::string& text, Letter letter) {
  const unsigned extra =
      (letter >= 0x80 ? 1 : 0) + (letter >= 0x800 ? 1 : 0) + (letter >= 0x10000 ? 1 : 0);
  const unsigned lead = extra == 0 ? 0 : 0xFF80U >> extra;
  text += static_cast<char>(lead | letter >> 6 * extra);
  for (unsigned i = extra; i-- > 0;) text += static_cast<char>(0x80U | (letter >> 6 * i & 0x3FU));
}

std::string utf8(WordView word) {
  std::string text;
  for (const Letter letter : word) append_utf8(text, letter);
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

// The atom treats all letters from the result upwards alike.
Letter last_letter_to_try(WordView atom, bool fold_case) {
  constexpr Letter kPastOctal = 0x200;
  constexpr Letter kPastLatinFolds = 0x2D00;
  const bool far = atom.find(U"\\p") != WordView::npos || atom.find(U"\\P") != WordView::npos ||
                   atom.find(U"\\x{") != WordView::npos || std::ranges::max(atom) >= kPastOctal;
  if (far) return max_letter();
  return fold_case ? kPastLatinFolds : kPastOctal;
}

}  // namespace

std::optional<std::string> syntax_error(WordView pattern) {
  const RE2 compiled(utf8(pattern), RE2::Quiet);
  if (compiled.ok() || compiled.error_code() == RE2::ErrorPatternTooLarge) return std::nullopt;
  return compiled.error();
}

std::vector<Range> letters_matching(WordView atom, bool fold_case) {
  const RE2 run((fold_case ? "(?i:" : "(?:") + utf8(atom) + ")+", RE2::Quiet);
  if (!run.ok()) throw PatternError(run.error());
  const Letter last = last_letter_to_try(atom, fold_case);
  std::string text;
  for (Letter letter = 0; letter <= last; ++letter) append_utf8(text, letter);
  std::vector<Range> ranges;
  re2::StringPiece found;
  for (std::size_t from = 0; run.Match(text, from, text.size(), RE2::UNANCHORED, &found, 1);) {
    const auto start = static_cast<std::size_t>(found.data() - text.data());
    from = start + found.size();
    ranges.push_back({letter_at(start), from == text.size() ? max_letter() : letter_at(from) - 1});
  }
  return ranges;
}

}  // namespace bobbin::pattern
