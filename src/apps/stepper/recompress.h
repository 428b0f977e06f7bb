// `bobbin recompress FILE`: Jeż's steps on one equation, at the user's command.
#pragma once

#include <iosfwd>
#include <string_view>

#include "apps/solve/solve.h"

namespace bobbin::recompress {

// Both return the exit status. The second takes the file's text.
int run(const SolveOptions& options);
int run(const SolveOptions& options, std::string_view text, std::istream& input,
        std::ostream& output, std::ostream& errors);

}  // namespace bobbin::recompress
