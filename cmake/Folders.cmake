# Each folder under src/ is one library, and its CMakeLists.txt says what it may include:
#
#   bobbin_folder([USES FOLDER...] [LINKS LIBRARY...] [PLAIN] [PROGRAM NAME])
#
# src/procedures/regular becomes the target bobbin_procedures_regular. A PLAIN folder does without
# the precompiled headers, and so without their libraries. A PROGRAM is an executable instead.
function(bobbin_folder)
  cmake_parse_arguments(arg "PLAIN" "PROGRAM" "USES;LINKS" ${ARGN})
  file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR}/src ${CMAKE_CURRENT_SOURCE_DIR})
  string(REPLACE "/" "_" target bobbin_${folder})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS *.h *.cc)
  if(arg_PROGRAM)
    set(target ${arg_PROGRAM})
    add_executable(${target} ${files})
    add_dependencies(${target} check_includes)
  else()
    add_library(${target} STATIC ${files})
    set_property(GLOBAL APPEND PROPERTY BOBBIN_FOLDERS ${target})
  endif()
  set_target_properties(${target} PROPERTIES ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                                             RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>
                                              $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  if(NOT arg_PLAIN)
    target_precompile_headers(${target} REUSE_FROM precompiled)
  endif()
  list(TRANSFORM arg_USES PREPEND bobbin_ OUTPUT_VARIABLE used)
  string(REPLACE "/" "_" used "${used}")
  target_link_libraries(${target} PUBLIC ${used} ${arg_LINKS})

  set(script ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake)
  add_custom_command(
    OUTPUT includes.checked
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}/src -DFOLDER=${folder}
            "-DUSES=${arg_USES}" -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch includes.checked
    DEPENDS ${script} ${files} CMakeLists.txt
    COMMENT "Checking what ${folder}/ includes"
    VERBATIM)
  add_custom_target(check_${target} DEPENDS includes.checked)
  add_dependencies(check_includes check_${target})
endfunction()

add_custom_target(check_includes)
