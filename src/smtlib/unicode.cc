#include "smtlib/unicode.h"

#include <array>
#include <bit>

namespace bobbin {
namespace {

// The smallest code point that needs this many bytes.
constexpr std::array<char32_t, 5> kSmallest{0, 0, 0x80, 0x800, 0x10000};
constexpr char32_t kLargest = 0x10FFFF;

}  // namespace

std::optional<char32_t> take_code_point(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) {
    text.remove_prefix(1);
    return lead;
  }
  const auto size = static_cast<std::size_t>(std::countl_one(lead));
  if (size < 2 || size > 4 || size > text.size()) return std::nullopt;
  char32_t code = lead & (0x7FU >> size);
  for (const char byte : text.substr(1, size - 1)) {
    if (!is_utf8_continuation(byte)) return std::nullopt;
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  if (code < kSmallest[size] || code > kLargest || is_surrogate(code)) return std::nullopt;
  text.remove_prefix(size);
  return code;
}

void append_utf8(std::string& text, char32_t code) {
  if (code < kSmallest[2]) return text.push_back(static_cast<char>(code));
  if (code > kLargest) return text.push_back('\xFF');
  std::size_t size = 4;
  while (code < kSmallest[size]) --size;
  text += static_cast<char>(0xFF00U >> size | code >> (6 * (size - 1)));
  while (--size > 0) text += static_cast<char>(0x80U | (code >> (6 * (size - 1)) & 0x3FU));
}

std::string hexadecimal(char32_t number, std::size_t width) {
  std::string digits;
  for (; number != 0 || digits.size() < width; number /= 16) {
    digits.insert(digits.begin(), "0123456789abcdef"[number % 16]);
  }
  return digits;
}

std::string printable(std::string_view text, std::u32string_view kept) {
  std::string shown;
  while (!text.empty()) {
    const std::optional<char32_t> code = take_code_point(text);
    if (!code) {
      shown += "\\x" + hexadecimal(static_cast<unsigned char>(text[0]));
      text.remove_prefix(1);
    } else if (is_control(*code) && kept.find(*code) == std::u32string_view::npos) {
      shown += "\\u{" + hexadecimal(*code) + "}";
    } else {
      append_utf8(shown, *code);
    }
  }
  return shown;
}

}  // namespace bobbin
