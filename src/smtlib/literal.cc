#include "smtlib/literal.h"

#include <charconv>

#include "smtlib/unicode.h"

namespace bobbin {
namespace {

struct Escape {
  Letter letter;
  std::size_t size;  // of its spelling
};

// The letter with these digits, if they are all digits and it is in the alphabet.
std::optional<Escape> numbered(std::string_view digits, int base, std::size_t size) {
  std::uint32_t code = 0;
  const auto [end, failure] =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, base);
  if (failure != std::errc() || end != digits.data() + digits.size() || code > max_letter()) {
    return std::nullopt;
  }
  return Escape{code, size};
}

// The text starts with a backslash, here and below.
std::optional<Escape> standard_escape(std::string_view text) {
  if (text.starts_with("\\u{")) {
    const std::size_t close = text.substr(0, max_letter() > 0xFFFFF ? 10 : 9).find('}');
    if (close == std::string_view::npos) return std::nullopt;
    return numbered(text.substr(3, close - 3), 16, close + 1);
  }
  if (text.starts_with("\\u") && text.size() >= 6) return numbered(text.substr(2, 4), 16, 6);
  return std::nullopt;
}

std::optional<Escape> legacy_escape(std::string_view text) {
  constexpr std::string_view kNames = "abefnrtv\\";
  constexpr WordView kLetters = U"\a\b\x1B\f\n\r\t\v\\";
  if (text.size() < 2) return std::nullopt;
  if (const std::size_t index = kNames.find(text[1]); index != std::string_view::npos) {
    return Escape{kLetters[index], 2};
  }
  if (text[1] == 'x' && text.size() >= 4) return numbered(text.substr(2, 2), 16, 4);
  std::string_view octal = text.substr(1, text[1] <= '3' ? 3 : 2);
  octal = octal.substr(0, octal.find_first_not_of("01234567"));
  return numbered(octal, 8, octal.size() + 1);
}

std::string_view between_quotes(Expression literal) {
  if (!literal.is(Syntax::String)) literal.expected("a string literal");
  return literal.text().substr(1, literal.text().size() - 2);
}

// `rest` is the end of what stands between the literal's quotes.
Position position_of(std::string_view rest, Expression literal) {
  return literal.position(literal.text().size() - 1 - rest.size());
}

Letter take_backslash(std::string_view& rest, Expression literal, Dialect& dialect) {
  std::optional<Escape> escape = standard_escape(rest);
  if (!escape && dialect.legacy_escapes) escape = legacy_escape(rest);
  if (!escape && !dialect.first_old_escape) {
    if (const std::optional<Escape> old = legacy_escape(rest)) {
      dialect.first_old_escape = {position_of(rest, literal),
                                  std::string(rest.substr(0, old->size))};
    }
  }
  const Escape taken = escape.value_or(Escape{'\\', 1});
  rest.remove_prefix(taken.size);
  return taken.letter;
}

Letter take_raw_letter(std::string_view& rest, Expression literal) {
  const std::string_view before = rest;
  const std::optional<char32_t> code = take_code_point(rest);
  if (!code) {
    const std::string byte = hexadecimal(static_cast<unsigned char>(rest[0]));
    throw InputError(position_of(before, literal),
                     "byte 0x" + byte + " in a string is not UTF-8; save the file as UTF-8, or " +
                         "write the letter as an escape such as \\u{" + byte + "}");
  }
  if (*code > max_letter()) {
    throw InputError(position_of(before, literal),
                     "code point " + hexadecimal(*code) + " is past the last letter, \\u{2ffff}");
  }
  return *code;
}

}  // namespace

Word read_literal(Expression literal, Dialect& dialect) {
  std::string_view rest = between_quotes(literal);
  Word word;
  word.reserve(rest.size());
  while (!rest.empty()) {
    if (rest[0] == '"' || (literal.has_crlf_lines() && rest.starts_with("\r\n"))) {
      rest.remove_prefix(1);
    }
    word +=
        rest[0] == '\\' ? take_backslash(rest, literal, dialect) : take_raw_letter(rest, literal);
  }
  return word;
}

std::string read_text(Expression literal) {
  const std::string_view inside = between_quotes(literal);
  std::string text;
  for (std::size_t i = 0; i < inside.size(); ++i) {
    if (inside[i] == '"' || (literal.has_crlf_lines() && inside.substr(i, 2) == "\r\n")) ++i;
    text += inside[i];
  }
  return text;
}

std::string quoted_text(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) literal.append(c == '"' ? 2 : 1, c);
  return literal + '"';
}

}  // namespace bobbin
