// The three kinds of random test. Each prints the faults it finds, shrunk, and returns their count.
#pragma once

#include <cstdint>
#include <string>

#include "base/budget.h"
#include "base/random.h"

namespace bobbin::fuzz {

struct Settings {
  std::uint64_t seed = 0;  // of the first case; each case depends on its own seed alone
  std::uint64_t count = 100;
  Steps steps = 100'000;  // for each check
  bool peer = true;
  std::string only;  // one way to solve, in place of a random choice

  // The generator for a case. Its seed is printed if the program crashes.
  Random begin_case(std::uint64_t index) const;
};

int check_answers(const Settings& settings);
int check_rules(const Settings& settings);
int check_stops(const Settings& settings);

}  // namespace bobbin::fuzz
