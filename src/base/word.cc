#include "base/word.h"

#include <array>
#include <charconv>

namespace bobbin {
namespace {

constexpr std::array<Range, 7> kPreferred{
    {{'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {'#', '['}, {']', '~'}, {' ', '~'}, {0xA1, 0xD7FF}}};

}  // namespace

Letter nicest_letter(Range range) {
  for (const Range preferred : kPreferred) {
    if (const Range common = range & preferred; !common.empty()) return common.low;
  }
  return range.low;
}

int letter_rank(Letter letter) {
  int rank = 0;
  for (const Range preferred : kPreferred) {
    if (preferred.contains(letter)) break;
    ++rank;
  }
  return rank;
}

std::string quoted(WordView word) {
  std::string text = "\"";
  for (const Letter letter : word) {
    if (letter == '"') {
      text += "\"\"";
    } else if (letter >= ' ' && letter <= '~' && letter != '\\') {
      text += static_cast<char>(letter);
    } else {
      std::array<char, 8> digits{};
      char* end = std::to_chars(digits.begin(), digits.end(), std::uint32_t{letter}, 16).ptr;
      text.append("\\u{").append(digits.data(), end).append("}");
    }
  }
  return text + '"';
}

}  // namespace bobbin
