# cmake -DSOURCE=src -DFOLDER=rewrite "-DUSES=base;term" -P CheckIncludes.cmake
#
# Fails if a file of FOLDER includes a folder that is not in USES, another folder's internal/, or
# Z3 outside z3/, or if one procedure uses another.
cmake_minimum_required(VERSION 3.22)

if(FOLDER MATCHES "^procedures/" AND USES MATCHES "procedures/")
  message(SEND_ERROR "${FOLDER}/ uses another procedure: move what they share to theory/")
endif()

file(GLOB_RECURSE files RELATIVE ${SOURCE} ${SOURCE}/${FOLDER}/*.h ${SOURCE}/${FOLDER}/*.cc)
foreach(file IN LISTS files)
  file(STRINGS ${SOURCE}/${file} includes REGEX "^ *# *include")
  foreach(include IN LISTS includes)
    if(include MATCHES "<z3" AND NOT FOLDER STREQUAL "z3")
      message(SEND_ERROR "${file} includes Z3, which only z3/ may do")
    elseif(include MATCHES "\"((procedures/)?[^/\"]+)/")
      set(included ${CMAKE_MATCH_1})
      if(included STREQUAL FOLDER OR included STREQUAL "bobbin")
        continue()
      elseif(NOT included IN_LIST USES)
        message(SEND_ERROR "${file} includes ${included}/, which src/${FOLDER} does not use")
      elseif(include MATCHES "/internal/")
        message(SEND_ERROR "${file} includes what is internal to ${included}/")
      endif()
    endif()
  endforeach()
endforeach()
