# Each dependency is one target, Bobbin::NAME. The installed package includes this file too.

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

function(bobbin_pkg_config name)
  if(TARGET Bobbin::${name})
    return()
  endif()
  # Most queries take less time than loading thirty shared libraries does.
  if(BOBBIN_PREFER_STATIC)
    list(PREPEND CMAKE_FIND_LIBRARY_SUFFIXES ${CMAKE_STATIC_LIBRARY_SUFFIX})
  endif()
  pkg_check_modules(bobbin_${name} REQUIRED QUIET IMPORTED_TARGET GLOBAL ${ARGN})
  add_library(Bobbin::${name} ALIAS PkgConfig::bobbin_${name})
endfunction()

bobbin_pkg_config(gmp gmpxx)
bobbin_pkg_config(re2 re2)
bobbin_pkg_config(abseil absl_flat_hash_map absl_hash absl_strings)

# Debian's Z3 has no CMake package. Another Z3 is found through Z3_DIR, Z3_ROOT or
# CMAKE_PREFIX_PATH.
find_package(Z3 CONFIG QUIET)
add_library(Bobbin::z3 INTERFACE IMPORTED)
if(Z3_FOUND)
  target_link_libraries(Bobbin::z3 INTERFACE z3::libz3)
else()
  find_path(Z3_INCLUDE_DIR z3++.h HINTS ${Z3_ROOT} PATH_SUFFIXES include REQUIRED)
  find_library(Z3_LIBRARY z3 HINTS ${Z3_ROOT} PATH_SUFFIXES lib bin REQUIRED)
  target_include_directories(Bobbin::z3 INTERFACE ${Z3_INCLUDE_DIR})
  target_link_libraries(Bobbin::z3 INTERFACE ${Z3_LIBRARY})
endif()
