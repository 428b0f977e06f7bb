// Basis reduction (Lenstra, Lenstra and Lovász, 1982), in exact integers.
#pragma once

#include <vector>

#include "base/budget.h"
#include "base/integer.h"

namespace bobbin {

using Basis = std::vector<std::vector<Integer>>;

// Turns linearly independent vectors into short, nearly orthogonal ones that span the same lattice.
// Returns a point of it near `target`, by Babai's nearest planes.
std::vector<Integer> reduce_basis(Budget& budget, Basis& basis, const std::vector<Integer>& target);

}  // namespace bobbin
