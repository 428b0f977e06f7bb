// bobbin as a library. Problems go in as SMT-LIB text, and values come out as standard types.
//
//   bobbin::Solver solver;
//   solver.run(R"((declare-const x String) (assert (= (str.rev x) "ba")))");
//   if (solver.check() == bobbin::Answer::Sat) use(solver.string_value("x"));  // U"ab"
//
// Solvers share no state. One solver is for one thread at a time, except for interrupt().
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

namespace bobbin {

enum class Answer : std::uint8_t { Sat, Unsat, Unknown };

// A fault in a script or a term, or a question that has no answer, such as a value after Unsat.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message, std::size_t line = 0, std::size_t column = 0)
      : std::runtime_error(message), line_(line), column_(column) {}

  // Where the fault is in the text that was passed, from 1. Both are 0 if it is in no text.
  std::size_t line() const noexcept { return line_; }
  std::size_t column() const noexcept { return column_; }

 private:
  std::size_t line_;
  std::size_t column_;
};

class Solver {
 public:
  Solver();
  ~Solver();
  // A solver that was moved from may only be assigned to or destroyed.
  Solver(Solver&& other) noexcept;
  Solver& operator=(Solver&& other) noexcept;

  // Runs SMT-LIB commands after those of earlier calls, and returns what the program would print.
  // Throws Error at the first faulty command, which has no effect; those before it stand.
  std::string run(std::string_view script);

  // As (check-sat).
  Answer check();

  // These speak of the last check, whether by check() or in a script, and throw Error if it gave
  // another answer. Values are lost when the assertions change.
  std::string reason_unknown() const;
  std::string model() const;  // as (get-model) prints it
  // Each takes any SMT-LIB term of its sort, such as "x" or "(str.len x)".
  std::u32string string_value(std::string_view term);  // code points, surrogates included
  std::string int_value(std::string_view term);        // decimal and of any size, such as "-12"
  bool bool_value(std::string_view term);

  // Limits on each check, past which it answers Unknown. Zero, the default, is no limit.
  void set_timeout(std::chrono::milliseconds timeout);
  void set_memory_limit(std::uint64_t mebibytes);  // on the whole process

  // Makes the running check answer Unknown, or the next one if none is running. Safe from any
  // thread and from a signal handler.
  void interrupt() noexcept;

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace bobbin
