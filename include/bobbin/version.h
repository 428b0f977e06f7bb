#pragma once

#include <string_view>

namespace bobbin {

// "MAJOR.MINOR.PATCH"
std::string_view version();

}  // namespace bobbin
