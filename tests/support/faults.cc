// A fault inside a procedure only costs a user that procedure, but it ends a test.
#include <cstdio>
#include <cstdlib>

#include "engine/scheduler.h"

namespace {

void end_the_test(std::string_view procedure, std::string_view what) {
  std::fprintf(stderr, "internal error in %s: %s\n", std::string(procedure).c_str(),
               std::string(what).c_str());
  std::abort();
}

[[maybe_unused]] const auto kInstalled = bobbin::report_fault = end_the_test;

}  // namespace
