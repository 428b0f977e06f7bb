# tests/FOLDER holds the tests of src/FOLDER and becomes the program test_FOLDER.

# Test code is many lines that run once, so it builds unoptimised.
add_library(test_main OBJECT support/main.cc)
target_compile_options(test_main PUBLIC -O0)
target_link_libraries(test_main PUBLIC Bobbin::doctest)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

bobbin_precompiled(test_precompiled ${BOBBIN_COMMON_HEADERS} <doctest/doctest.h> <sstream>)
target_compile_options(test_precompiled PRIVATE -O0)
target_link_libraries(test_precompiled PRIVATE Bobbin::doctest)

add_library(test_faults OBJECT support/faults.cc)
target_link_libraries(test_faults PUBLIC bobbin_engine)
target_precompile_headers(test_faults REUSE_FROM precompiled)

# These link their own folder with the evaluator and patterns. The others write their terms in SMT-LIB, so they link it all.
set(self_contained automata backend base parikh propmodel recompression sst)

file(GLOB folders RELATIVE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/src/*)
foreach(folder IN LISTS folders)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cc)
  if(NOT sources)
    continue()
  endif()
  set(tested apps)
  if(folder IN_LIST self_contained)
    set(tested ${folder})
  endif()
  add_executable(test_${folder} ${sources})
  # The precompiled headers need Abseil's flags.
  target_link_libraries(test_${folder} PRIVATE test_main bobbin_${tested} Bobbin::abseil)
  if(tested STREQUAL apps)
    target_link_libraries(test_${folder} PRIVATE test_faults)
  elseif(NOT folder MATCHES "base|propmodel")
    target_link_libraries(test_${folder} PRIVATE bobbin_evaluate bobbin_pattern)
  endif()
  target_precompile_headers(test_${folder} REUSE_FROM test_precompiled)
  add_test(NAME ${folder} COMMAND test_${folder} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

# Scripts link these on their own. Compiling them here keeps them current and lets clang-tidy in.
file(GLOB sources CONFIGURE_DEPENDS fuzz_parsers/*.cc integration/consumer/*.cc)
add_library(linked_elsewhere OBJECT ${sources})
target_compile_options(linked_elsewhere PRIVATE -O0)
target_link_libraries(linked_elsewhere PRIVATE bobbin_apps)

# Random formulas for the whole solver. These runs are the quick ones; see docs/testing.md.
file(GLOB sources CONFIGURE_DEPENDS fuzz/*.cc)
add_executable(fuzz ${sources})
target_precompile_headers(fuzz REUSE_FROM precompiled)
target_include_directories(fuzz PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(fuzz PRIVATE bobbin_api test_faults Bobbin::fmt)
add_test(NAME fuzz_answers COMMAND fuzz answers --count 1000)
add_test(NAME fuzz_rules COMMAND fuzz rules --count 5000)
add_test(NAME fuzz_stops COMMAND fuzz stops --count 1000)
add_test(NAME fuzz_dialogues COMMAND fuzz dialogues --count 200)
add_test(NAME fuzz_large COMMAND fuzz large --count 60)
