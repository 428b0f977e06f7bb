// The unread part of a pattern or a template.
#pragma once

#include <optional>
#include <string>

#include "base/word.h"

namespace bobbin::pattern {

inline constexpr WordView kDigits = U"0123456789";
inline constexpr WordView kOctalDigits = kDigits.substr(0, 8);
inline constexpr WordView kHexDigits = U"0123456789abcdefABCDEF";

inline bool is_one_of(Letter letter, WordView letters) {
  return letters.find(letter) != WordView::npos;
}
inline bool is_ascii_letter(Letter letter) {
  return Range{'a', 'z'}.contains(letter) || Range{'A', 'Z'}.contains(letter);
}

// The value of digits, or 2^32 - 1 if that is less.
std::uint32_t value_of(WordView digits, std::uint32_t base = 10);
// What a backslash makes of one of a, f, n, r, t and v.
std::optional<Letter> control_letter(Letter name);
// For a message: printable ASCII, and not too long.
std::string excerpt(WordView text);

class Cursor {
 public:
  explicit Cursor(WordView text) : rest_(text), token_(text) {}

  bool at_end() const { return rest_.empty(); }
  WordView rest() const { return rest_; }
  bool next_is_one_of(WordView letters) const { return !at_end() && is_one_of(rest_[0], letters); }

  bool take(WordView prefix);
  // Fails at the end of the text.
  Letter take_letter();
  WordView take_while(WordView letters, std::size_t most = WordView::npos);
  // Takes `end` too, but leaves it out of the result. Fails if there is none.
  WordView take_until(Letter end);
  // Fails unless there are that many digits.
  Letter take_hex(std::size_t digits);

  // A token is the part that a message quotes.
  void begin_token() { token_ = rest_; }
  void unread_token() { rest_ = token_; }
  WordView token() const { return token_.substr(0, token_.size() - rest_.size()); }
  // Throws PatternError.
  [[noreturn]] void fail(const std::string& reason) const;

 private:
  WordView take_count(std::size_t count);

  WordView rest_;
  WordView token_;  // and all that follows it
};

}  // namespace bobbin::pattern
