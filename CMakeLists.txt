cmake_minimum_required(VERSION 3.22)
project(bobbin VERSION 0.1.0 DESCRIPTION "A string-constraint solver" LANGUAGES CXX)

include(cmake/Platform.cmake)

option(BOBBIN_TESTS "Build the tests" ON)
option(BOBBIN_PYTHON "Build the Python package's extension module" OFF)
option(BOBBIN_PREFER_STATIC "Link the static archives of dependencies that have them" ON)
option(BOBBIN_WERROR "Treat warnings as errors, as developers and CI do" OFF)
option(BOBBIN_SANITIZE "Build with ASan, UBSan and assertions" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
# The same objects serve the program and any shared library that embeds the solver.
add_compile_options(-pthread -fPIC -fno-semantic-interposition)
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(BOBBIN_WERROR)
  add_compile_options(-Werror)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports these inside the standard library's own strings and optionals.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # It takes every reference that comes from a call on a handle, such as term[0].word(), for one
    # into the handle.
    add_compile_options(-Wno-dangling-reference)
  endif()
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 15)
    # Older releases of Abseil and doctest include <ciso646>, and it misreads the ends of vectors.
    add_compile_options(-Wno-cpp -Wno-free-nonheap-object)
  endif()
else()
  # Clang reports this inside libstdc++ 12's own std::stable_sort.
  add_compile_options(-Wno-deprecated-declarations)
endif()

if(BOBBIN_SANITIZE)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=undefined)
  # Instrumented code draws false warnings from GCC.
  add_compile_options(${sanitizers} -O1 -g1 -UNDEBUG -D_GLIBCXX_ASSERTIONS -Wno-error)
  add_link_options(${sanitizers})
endif()

find_program(CCACHE ccache)
if(CCACHE)
  # Without these, ccache passes by every source that uses a precompiled header.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold BOBBIN_HAS_MOLD)
if(BOBBIN_HAS_MOLD)
  add_link_options(-fuse-ld=mold)
endif()
add_link_options(LINKER:--as-needed)

include(cmake/Dependencies.cmake)
bobbin_header_library(cli11 CLI/CLI.hpp "CLI11 (libcli11-dev)")
bobbin_header_library(json nlohmann/json.hpp "nlohmann-json (nlohmann-json3-dev)")
if(BOBBIN_TESTS)
  bobbin_header_library(doctest doctest/doctest.h "doctest (doctest-dev)")
  bobbin_pkg_config(fmt "fmt (libfmt-dev)" fmt)
endif()
bobbin_require_dependencies()

include(GNUInstallDirs)
include(cmake/Folders.cmake)
include(cmake/Precompiled.cmake)

file(GLOB folders CONFIGURE_DEPENDS src/*/CMakeLists.txt src/procedures/*/CMakeLists.txt)
foreach(folder IN LISTS folders)
  cmake_path(GET folder PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

include(cmake/Install.cmake)

if(BOBBIN_PYTHON)
  add_subdirectory(python)
endif()

if(BOBBIN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

add_subdirectory(examples)

add_executable(benchmark_propmodel EXCLUDE_FROM_ALL benchmarks/propmodel.cc)
target_link_libraries(benchmark_propmodel PRIVATE bobbin_propmodel)
