# bobbin_precompiled(NAME HEADER...) compiles the headers once, for the targets that say
# target_precompile_headers(TARGET REUSE_FROM NAME). They must have the same options.
function(bobbin_precompiled name)
  file(CONFIGURE OUTPUT ${name}.cc CONTENT "")
  add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cc)
  target_link_libraries(${name} PRIVATE Bobbin::gmp Bobbin::abseil)
  target_precompile_headers(${name} PRIVATE ${ARGN})
endfunction()

# What most sources include. Compiling it once halves the time of a build.
set(BOBBIN_COMMON_HEADERS
    <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h> <gmpxx.h>
    <algorithm> <array> <atomic> <chrono> <deque> <functional> <map> <memory> <numeric> <optional>
    <ranges> <set> <span> <string> <variant> <vector>)
bobbin_precompiled(precompiled ${BOBBIN_COMMON_HEADERS})
