# Each dependency is one target, Bobbin::NAME. The installed package includes this file too.
#
# What is missing is collected, with its Debian package, so that bobbin_require_dependencies() can
# name it all at once.

find_package(PkgConfig QUIET)
find_package(Threads REQUIRED)

function(bobbin_missing description)
  set_property(GLOBAL APPEND PROPERTY BOBBIN_MISSING "${description}")
endfunction()

function(bobbin_require_dependencies)
  get_property(missing GLOBAL PROPERTY BOBBIN_MISSING)
  if(missing)
    list(REMOVE_DUPLICATES missing)
    list(JOIN missing "\n  " lines)
    message(FATAL_ERROR "bobbin needs these, which Debian and Ubuntu name as shown:\n  ${lines}\n")
  endif()
endfunction()

function(bobbin_header_library name header description)
  find_path(bobbin_${name}_INCLUDE_DIR ${header})
  add_library(Bobbin::${name} INTERFACE IMPORTED GLOBAL)
  if(bobbin_${name}_INCLUDE_DIR)
    target_include_directories(Bobbin::${name} INTERFACE ${bobbin_${name}_INCLUDE_DIR})
  else()
    bobbin_missing("${description}")
  endif()
endfunction()

function(bobbin_pkg_config name description)
  if(TARGET Bobbin::${name})
    return()
  elseif(NOT PKG_CONFIG_FOUND)
    bobbin_missing("pkg-config (pkgconf)")
    return()
  endif()
  pkg_check_modules(bobbin_shared_${name} QUIET IMPORTED_TARGET GLOBAL ${ARGN})
  if(NOT bobbin_shared_${name}_FOUND)
    bobbin_missing("${description}")
    return()
  endif()
  # Most queries take less time than loading thirty shared libraries does. The archives are not
  # position-independent, so only programs get them.
  if(BOBBIN_PREFER_STATIC)
    list(PREPEND CMAKE_FIND_LIBRARY_SUFFIXES ${CMAKE_STATIC_LIBRARY_SUFFIX})
  endif()
  pkg_check_modules(bobbin_${name} QUIET IMPORTED_TARGET GLOBAL ${ARGN})
  set(is_program $<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>)
  add_library(Bobbin::${name} INTERFACE IMPORTED GLOBAL)
  target_link_libraries(
    Bobbin::${name} INTERFACE
    $<IF:${is_program},PkgConfig::bobbin_${name},PkgConfig::bobbin_shared_${name}>)
endfunction()

bobbin_pkg_config(gmp "GMP (libgmp-dev)" gmpxx)
bobbin_pkg_config(re2 "RE2 (libre2-dev)" re2)
bobbin_pkg_config(abseil "Abseil (libabsl-dev)" absl_flat_hash_map absl_hash absl_strings)

# Debian's Z3 has no CMake package. Another Z3 is found through Z3_DIR, Z3_ROOT or
# CMAKE_PREFIX_PATH.
find_package(Z3 CONFIG QUIET)
add_library(Bobbin::z3 INTERFACE IMPORTED)
if(Z3_FOUND)
  target_link_libraries(Bobbin::z3 INTERFACE z3::libz3)
else()
  find_path(Z3_INCLUDE_DIR z3++.h HINTS ${Z3_ROOT} PATH_SUFFIXES include)
  find_library(Z3_LIBRARY z3 HINTS ${Z3_ROOT} PATH_SUFFIXES lib bin)
  if(NOT Z3_INCLUDE_DIR OR NOT Z3_LIBRARY)
    bobbin_missing("Z3 (libz3-dev)")
    return()
  endif()
  target_include_directories(Bobbin::z3 INTERFACE ${Z3_INCLUDE_DIR})
  target_link_libraries(Bobbin::z3 INTERFACE ${Z3_LIBRARY})
endif()
