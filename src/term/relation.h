// A transducer that a user defined, as plain data: a relation between two words.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/word.h"

namespace bobbin {

struct Relation {
  // Reads at most one letter and writes at most one.
  struct Rule {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    std::optional<Range> input;
    std::optional<Range> output;  // any letter of the range
    // Both ranges are there, of one size, and the letter written has the offset of the one read.
    bool copies = false;
  };

  std::string name;
  std::uint32_t start = 0;
  std::vector<bool> accepting;  // one entry a state
  std::vector<Rule> rules;
};

}  // namespace bobbin
