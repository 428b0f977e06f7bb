// The kinds of random test. Each prints the faults it finds, and returns their count.
#pragma once

#include <cstdint>
#include <string>

#include "base/budget.h"
#include "base/random.h"

namespace bobbin::fuzz {

struct Settings {
  std::uint64_t seed = 0;  // of the first case; each case depends on its own seed alone
  std::uint64_t count = 100;
  Steps steps = 30'000;  // for each check; the default way, which shares them out, gets more
  bool peer = true;
  bool gaps = false;   // whether an unknown from the first way counts as a fault
  bool print = false;  // whether to show each problem before it is solved
  std::string only;    // one way to solve, in place of all

  // The generator for a case. Its seed is printed if the program crashes or hangs.
  Random begin_case(std::uint64_t index) const;
};

int check_answers(const Settings& settings);
int check_dialogues(const Settings& settings);
int check_large(const Settings& settings);
int check_rules(const Settings& settings);
int check_stops(const Settings& settings);

}  // namespace bobbin::fuzz
