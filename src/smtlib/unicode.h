// UTF-8, and text that is safe to show.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace bobbin {

constexpr bool is_surrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }

constexpr bool is_utf8_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

// Whether a terminal would act on the code point instead of showing it.
constexpr bool is_control(char32_t code) {
  return code < ' ' || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

// Removes the first code point from a non-empty text. If none is there, leaves the text as it is.
std::optional<char32_t> take_code_point(std::string_view& text);

// A surrogate is encoded like any other code point, which makes invalid UTF-8.
void append_utf8(std::string& text, char32_t code);

// Lower case, with leading zeros up to the width.
std::string hexadecimal(char32_t number, std::size_t width = 1);

// Valid UTF-8 in which control characters, other than the `kept` ones, read \u{1b} and invalid
// bytes read \xff.
std::string printable(std::string_view text, std::u32string_view kept = U"");

}  // namespace bobbin
