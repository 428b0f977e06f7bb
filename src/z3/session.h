// All that bobbin asks of Z3. Loading Z3 takes longer than most whole queries do, so the program
// keeps this folder in a module that it loads on first use. The module has its own C++ runtime,
// so only plain data crosses this interface, and no exception.
#pragma once

#include <cstdint>
#include <span>

#include "term/kind.h"

namespace bobbin::z3api {

// An expression of one Session. No sort but Bool and Int exists here.
enum class Expr : std::uint32_t {};
enum class Type : std::uint8_t { Bool, Int };
enum class Answer : std::uint8_t { Sat, Unsat, Unknown };
using Symbol = std::uint32_t;

// One solver and its expressions.
class Session {
 public:
  virtual ~Session() = default;

  // Null unless some call has failed since the last reset(). All results since then mean nothing.
  virtual const char* failure() const = 0;
  virtual bool out_of_memory() const = 0;

  virtual Expr truth(bool value) = 0;
  virtual Expr numeral(const char* decimal) = 0;
  // Without arguments, a constant.
  virtual Expr apply(Symbol function, std::span<const Expr> arguments, Type result) = 0;
  // A connective, comparison or arithmetic operator. Z3 gives division by zero its own meaning.
  virtual Expr make(Kind kind, std::span<const Expr> operands) = 0;

  // Starts a new, empty solver. The expressions stay.
  virtual void reset(unsigned seed) = 0;
  virtual void push() = 0;
  virtual void pop(unsigned count) = 0;
  virtual void add(Expr formula) = 0;
  // Stops after `units` of Z3's resource count, and sets `used`.
  virtual Answer check(std::span<const Expr> assumptions, std::uint32_t units,
                       std::uint32_t& used) = 0;
  // After Unsat.
  virtual bool in_core(Expr assumption) const = 0;
  // In the model of the last Sat, with 0 and 1 for truth values. All are decimal, and the result
  // lasts until the next call.
  virtual const char* value(Symbol function, std::span<const char* const> arguments) = 0;
};

// A Z3 context. Its sessions must not outlive it.
class Runtime {
 public:
  virtual ~Runtime() = default;

  // The caller owns it. Null if memory has run out.
  virtual Session* new_session() = 0;
  // Safe from another thread. Outside a check it makes every call fail, until resume().
  virtual void interrupt() = 0;
  virtual void resume() = 0;
};

}  // namespace bobbin::z3api

// The caller owns it. Null if Z3 cannot start.
extern "C" bobbin::z3api::Runtime* bobbin_new_z3_runtime();
