// Z3's C API, loaded by the first call to it. Loading the library takes as long as all the rest of
// a run that needs no arithmetic.
//
// Inside this namespace, each of Z3's functions is hidden by an object of the same name that looks
// it up, so callers are written as if Z3 were linked. A static Z3 is simply linked.
#pragma once

#include <z3.h>

#ifdef BOBBIN_Z3_LIBRARY

#include <atomic>

namespace bobbin::arith {

// Throws GaveUp if the library or the function is missing.
void* find_z3_function(const char* name);

template <class Signature>
class LazyFunction;

template <class Result, class... Parameters>
class LazyFunction<Result(Parameters...)> {
 public:
  explicit constexpr LazyFunction(const char* name) : name_(name) {}

  Result operator()(Parameters... arguments) {
    if (address_ == nullptr) address_ = reinterpret_cast<Address>(find_z3_function(name_));
    return address_.load()(arguments...);
  }

 private:
  using Address = Result (*)(Parameters...);

  const char* name_;
  std::atomic<Address> address_ = nullptr;
};

#define BOBBIN_Z3_FUNCTION(name) inline constinit LazyFunction<decltype(::name)> name(#name);
#include "z3_functions.inc"
#undef BOBBIN_Z3_FUNCTION

}  // namespace bobbin::arith

#endif
