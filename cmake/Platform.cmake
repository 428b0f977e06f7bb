# Refuses a system that bobbin cannot be built on, before the first long compile.

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  message(FATAL_ERROR "bobbin runs on Linux alone, and this is ${CMAKE_SYSTEM_NAME}. "
                      "Build it in a Linux container or virtual machine, or under WSL.")
endif()
if(NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  message(FATAL_ERROR "bobbin needs a 64-bit system, for its 128-bit integers.")
endif()

set(oldest_GNU 12)
set(oldest_Clang 16)
set(oldest ${oldest_${CMAKE_CXX_COMPILER_ID}})
if(NOT oldest OR CMAKE_CXX_COMPILER_VERSION VERSION_LESS oldest)
  message(FATAL_ERROR "bobbin needs GCC ${oldest_GNU} or Clang ${oldest_Clang}, or a later one, "
                      "and this is ${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}. "
                      "Delete the build folder, and name another compiler in CXX.")
endif()
