// The total functions from strings to strings that a Transduce term applies, as plain data.
#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "term/pattern.h"
#include "term/sst.h"

namespace bobbin {

// What a programmer's regex does to a string.
struct PatternCall {
  enum class Operation : std::uint8_t {
    Test,      // "1" if the template's one group took part in the first match, or else ""
    Extract,   // the template, filled in from the first match, or else ""
    SubFirst,  // the input with its first match replaced by the template
    Sub,       // the input with every match replaced
  };
  // A literal, or the number of a group that lies inside no look-around. A group that took no part
  // in the match is empty.
  using Piece = std::variant<Word, std::uint32_t>;
  using Template = std::vector<Piece>;

  Operation operation = Operation::Test;
  Pattern pattern;
  Template replacement;
  // The longest match counts, not the preferred one, and Sub takes no empty match. The replacement
  // is the term's second child.
  bool longest = false;
};

struct StringFunction {
  std::variant<PatternCall, Sst> definition;  // the SST is deterministic and total

  // A call is written as `before`, its input and `after`, and then any second child and ")". Two
  // functions with the same `after` and `before` are the same, unless they are `named` by the
  // script, or by the engine.
  std::string before;
  std::string after = ")";
  bool named = false;
};

}  // namespace bobbin
