#include "bobbin/version.h"

namespace bobbin {

std::string_view version() { return BOBBIN_VERSION; }

}  // namespace bobbin
