// The machines that compute a Transduce term.
#pragma once

#include <memory>

#include "sst/transducer.h"
#include "term/sst.h"

namespace bobbin {

// Each is tidy and a total function, though it may guess.
struct Machine {
  std::shared_ptr<const Sst> sst;
  std::shared_ptr<const Transducer> one_way;  // null if the function needs registers
};

// Where the term's second child is not a literal, the machine writes hole_letter() for it. Cached
// in the context. Throws GaveUp if it would be too large.
Machine machine_of(Context& context, Term call);

}  // namespace bobbin
