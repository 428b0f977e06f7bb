// The letters that a string literal stands for.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/word.h"
#include "smtlib/expression.h"

namespace bobbin {

// "\n" and "\x41" were one letter before SMT-LIB 2.6, and are several since.
struct Dialect {
  struct OldEscape {
    Position position;
    std::string text;
  };

  bool legacy_escapes = false;    // read them as one letter
  bool dated = false;             // the script's version or operator names are older than 2.6
  bool only_transducers = false;  // a recursive function that is no transducer is an error
  std::optional<OldEscape> first_old_escape;  // of those that were read as several letters

  enum class Trap : std::uint8_t { OldEscape, PatternEscape, ShortestMatch };
  std::vector<std::pair<Position, std::string>> warnings;  // not yet shown
  std::set<Trap> warned;

  bool has_warned(Trap trap) const { return warned.contains(trap); }
  void warn(Trap trap, Position position, std::string text) {
    if (warned.insert(trap).second) warnings.emplace_back(position, std::move(text));
  }
};

// Throws InputError if the expression is no string literal, or has a byte or letter that is
// invalid.
Word read_literal(Expression literal, Dialect& dialect);

// A literal outside any term, where no backslash is special.
std::string read_text(Expression literal);

// The inverse of read_text.
std::string quoted_text(std::string_view text);

}  // namespace bobbin
