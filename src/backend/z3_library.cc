#include "backend/z3_library.h"

#ifdef BOBBIN_Z3_LIBRARY

#include <dlfcn.h>

#include <cstring>
#include <string>

#include "base/budget.h"

namespace bobbin::arith {
namespace {

void* loaded(void* address) {
  if (address == nullptr) throw GaveUp(std::string("cannot load Z3: ") + dlerror());
  return address;
}

// The library that bobbin was built with, or else one of its name wherever the system keeps it.
void* open_library() {
  constexpr const char* kPath = BOBBIN_Z3_LIBRARY;
  void* library = dlopen(kPath, RTLD_LAZY);
  return library != nullptr ? library : dlopen(std::strrchr(kPath, '/') + 1, RTLD_LAZY);
}

}  // namespace

void* find_z3_function(const char* name) {
  static void* const library = loaded(open_library());
  return loaded(dlsym(library, name));
}

}  // namespace bobbin::arith

#endif
