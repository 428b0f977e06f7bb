// The backward search of --strategy auto.
//
// Each variable's automaton is replaced by its pre-image under the variable's definition, from the
// outputs down, until only the sources are constrained. For y = replace_all(x, "<", "&lt;") and
// y in .*&.*, the source x gets .*[&<].*. A concatenation has several pre-images, one for each
// state at which its parts meet; those are the search's branches. (Chen, Hague, Lin, Rümmer and Wu,
// POPL 2019; with counters, Chen et al., ATVA 2020.)
//
// Each automaton remembers the branches that shaped it, so a failure jumps back to the latest of
// them, and the languages at each failed branch are remembered.
#pragma once

#include <optional>

#include "procedures/straightline/system.h"
#include "term/model.h"

namespace bobbin {

// Values for the sources and the arithmetic variables, or nothing if the system has no solution.
// Disequalities and undefining equations prune the search but may be broken.
std::optional<Model> search(Context& context, System system);

}  // namespace bobbin
