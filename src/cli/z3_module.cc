// Takes the place of z3/ in the program, and loads it as a module when a check first needs Z3.

#include <dlfcn.h>

#include <filesystem>
#include <string>

#include "base/budget.h"
#include "z3/session.h"

namespace {

// Beside the program, where it is installed relative to that, or where it was built.
void* open_module() {
  std::error_code ignored;
  const auto folder = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
  for (const char* place : {".", BOBBIN_MODULE_FROM_BIN, BOBBIN_MODULE_BUILT}) {
    if (void* module = dlopen((folder / place / "bobbin-z3.so").c_str(), RTLD_LAZY)) return module;
  }
  throw bobbin::GaveUp(std::string("cannot load Z3: ") + dlerror());
}

}  // namespace

bobbin::z3api::Runtime* bobbin_new_z3_runtime() {
  static void* const entry = dlsym(open_module(), "bobbin_new_z3_runtime");
  return entry != nullptr ? reinterpret_cast<decltype(&bobbin_new_z3_runtime)>(entry)() : nullptr;
}
