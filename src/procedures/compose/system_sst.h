// The one SST that runs a whole program.
#pragma once

#include "procedures/compose/program.h"

namespace bobbin::composing {

// Maps x0#x1#...# for the free variables to the same for all slots, if every regex matches.
Sst system_sst(Context& context, const SlotProgram& program);

}  // namespace bobbin::composing
