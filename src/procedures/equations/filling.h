// Chooses letters for the positions that the equations leave free.
#pragma once

#include <optional>

#include "base/word.h"
#include "procedures/equations/alignment.h"
#include "procedures/equations/problem.h"

namespace bobbin::words {

// A word for each variable that meets the memberships and disequations, if greedy choices lead to
// one. Attempt 0 takes the nicest letters, and later ones differ more and more.
std::optional<std::vector<Word>> fill_letters(Context& context, const Problem& problem,
                                              const Alignment& alignment, unsigned attempt);

}  // namespace bobbin::words
