// The assertion stack: what a script has declared, defined and asserted so far.
#pragma once

#include <string>
#include <vector>

#include "smtlib/objectives.h"
#include "smtlib/term_reader.h"
#include "smtlib/transducer/definition.h"

namespace bobbin {

struct Assertion {
  Term formula;
  std::string text;                // as it was written
  std::vector<std::string> names;  // its own :named labels
};

class Environment {
 public:
  Environment(Context& context, bool legacy_escapes);

  // Runs the command if it declares, defines, asserts, pushes or pops, and says whether it does.
  // After InputError, nothing has changed.
  bool execute(Expression command);
  static void suggest_commands(Suggestion& suggestion);

  // These change nothing: labels last only to the end of the term.
  Term read_term(Expression term);
  Term read_term(Expression term, Sort sort);

  // Empties the stack, and forgets global declarations too.
  void reset();
  void set_global_declarations(bool global) { global_declarations_ = global; }

  const std::vector<Assertion>& assertions() const { return assertions_; }
  Terms formulas() const;
  const Objectives& objectives() const { return objectives_; }
  // Drops what it merely caches, and returns the terms of its symbols.
  Terms release_terms();
  // Changes whenever assertions come or go.
  std::uint64_t revision() const { return revision_; }
  const std::deque<Identifier>& symbols() const { return symbols_.functions.entries(); }
  std::uint64_t depth() const { return depth_; }
  Dialect& dialect() { return dialect_; }

 private:
  // The sizes to go back to. (push 5) makes one Level that repeats five times.
  struct Level {
    std::size_t assertions = 0;
    std::size_t functions = 0;
    std::size_t sorts = 0;
    std::size_t objectives = 0;
    std::uint64_t repeats = 0;
  };
  struct Command;
  static std::span<const Command> commands();

  void declare_const(Expression command);
  void declare_fun(Expression command);
  void define_const(Expression command);
  void define_fun(Expression command);
  void define_fun_rec(Expression command);
  void define_funs_rec(Expression command);
  void define_transducer(Expression command);
  void declare_sort(Expression command);
  void declare_datatype(Expression command);
  void add_objective(Expression command);
  void define_sort(Expression command);
  void assert_formula(Expression command);
  void push(Expression command);
  void pop(Expression command);
  void reset_assertions(Expression command);

  void declare(Expression name, std::vector<Sort> parameters, Expression result);
  void define(Expression name, std::span<const SortedName> parameters, Expression result,
              Expression body);
  void define_recursive(std::span<const RecursiveFunction> functions);
  void return_to(const Level& level);

  Context& context_;
  TermStore& terms_;
  Symbols symbols_;
  Dialect dialect_;
  TermReader reader_;
  std::vector<Assertion> assertions_;
  Objectives objectives_;
  std::vector<Level> levels_;
  std::uint64_t depth_ = 0;
  std::uint64_t revision_ = 0;
  bool global_declarations_ = false;
};

// The symbol after a command's opening parenthesis. Throws InputError if there is none.
std::string_view command_name(Expression command);

}  // namespace bobbin
