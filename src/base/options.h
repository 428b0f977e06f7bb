// What the user may set for solving.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/word.h"

namespace bobbin {

enum class Strategy : std::uint8_t { Auto, Compose };

struct Options {
  Strategy strategy = Strategy::Auto;
  double timeout_seconds = 0;    // for each check; 0 is no limit
  std::uint64_t memory_mib = 0;  // 0 is default_memory_bytes()
  std::uint64_t seed = 0;
  std::string dump_presburger;        // a file, or empty
  std::string dump_dot;               // a folder, or empty
  std::vector<std::string> disabled;  // names of procedures
  Letter max_letter = kLastSmtLibLetter;
  bool shortest = false;       // whether a witness must have the least total length
  bool print_success = false;  // until the script says otherwise
  // Rows of base/limits.h, by name, that do not have their default.
  std::map<std::string, std::int64_t, std::less<>> limits;

  bool enabled(std::string_view procedure) const {
    return std::ranges::find(disabled, procedure) == disabled.end();
  }
};

}  // namespace bobbin
