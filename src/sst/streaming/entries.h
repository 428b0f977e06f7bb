// For a composition: in which states may the second SST start to read each register of the first?
#pragma once

#include <compare>

#include "sst/streaming/sst.h"

namespace bobbin {

struct Entry {
  RegisterId id;  // of the first SST
  StateId state;  // of the second

  friend auto operator<=>(const Entry&, const Entry&) = default;
};

// For each state of `first`, in ascending order, at least the entries that can happen. Neither SST
// is empty, and `second` is deterministic.
std::vector<std::vector<Entry>> possible_entries(Context& context, const Sst& first,
                                                 const Sst& second);

}  // namespace bobbin
