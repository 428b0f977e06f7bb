# A project that uses an installed bobbin.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

find_package(bobbin 0.1 REQUIRED COMPONENTS propmodel)
add_executable(convert convert.cc)
target_link_libraries(convert PRIVATE bobbin::propmodel)

find_package(bobbin 0.1 REQUIRED)
add_executable(solve solve.cc)
target_link_libraries(solve PRIVATE bobbin::bobbin)
