// The substring SST, which points at one letter of another SST's output.
#pragma once

#include "sst/streaming/sst.h"

namespace bobbin {

// A marked letter is the letter plus this.
inline constexpr std::int32_t kMark = 0x400000;

// A tidy, nondeterministic SST that writes every prefix of what `sst` writes, with the last letter
// marked. The empty prefix has no mark.
Sst substring_sst(Context& context, const Sst& sst);

}  // namespace bobbin
