#include "pattern/internal/cursor.h"

#include <limits>

#include "pattern/syntax.h"

namespace bobbin::pattern {

std::uint32_t value_of(WordView digits, std::uint32_t base) {
  std::uint64_t value = 0;
  for (const Letter digit : digits) {
    value = base * value + (digit <= '9' ? digit - '0' : (digit | 0x20U) - 'a' + 10);
    value = std::min<std::uint64_t>(value, std::numeric_limits<std::uint32_t>::max());
  }
  return static_cast<std::uint32_t>(value);
}

std::optional<Letter> control_letter(Letter name) {
  const std::size_t index = WordView(U"afnrtv").find(name);
  return index == WordView::npos ? std::nullopt : std::optional(U"\a\f\n\r\t\v"[index]);
}

std::string excerpt(WordView text) {
  constexpr std::size_t kLongest = 40;
  std::string result = text.size() > kLongest ? "..." : "";
  for (const Letter letter : text.substr(text.size() - std::min(text.size(), kLongest))) {
    if (Range{' ', '~'}.contains(letter)) {
      result += static_cast<char>(letter);
    } else {
      const std::string literal = bobbin::quoted(Word{letter});
      result += literal.substr(1, literal.size() - 2);
    }
  }
  return result;
}

bool Cursor::take(WordView prefix) {
  if (!rest_.starts_with(prefix)) return false;
  rest_.remove_prefix(prefix.size());
  return true;
}

WordView Cursor::take_count(std::size_t count) {
  const WordView taken = rest_.substr(0, count);
  rest_.remove_prefix(taken.size());
  return taken;
}

Letter Cursor::take_letter() {
  if (at_end()) fail("the text ends too soon");
  return take_count(1)[0];
}

WordView Cursor::take_while(WordView letters, std::size_t most) {
  return take_count(std::min(most, rest_.substr(0, most).find_first_not_of(letters)));
}

WordView Cursor::take_until(Letter end) {
  const WordView taken = take_count(rest_.find(end));
  if (!take({&end, 1})) fail("missing " + excerpt({&end, 1}));
  return taken;
}

Letter Cursor::take_hex(std::size_t digits) {
  const WordView taken = take_while(kHexDigits, digits);
  if (taken.size() != digits) fail("incomplete escape");
  return value_of(taken, 16);
}

void Cursor::fail(const std::string& reason) const {
  throw PatternError(reason + ": " + excerpt(token()));
}

}  // namespace bobbin::pattern
