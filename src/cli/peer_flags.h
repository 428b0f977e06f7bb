// The flags that clients pass to Z3 and cvc5, so that bobbin can stand in their place.
#pragma once

#include <string>
#include <vector>

namespace bobbin {

// Spells those that mean something here as bobbin does, and drops those that only tune. Any other
// stays, to be refused.
std::vector<std::string> without_peer_flags(std::vector<std::string> arguments);

}  // namespace bobbin
