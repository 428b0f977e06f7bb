// The explorer's command language and what it prints.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>

#include "apps/explore/session.h"

namespace bobbin::explore {

class Commands {
 public:
  // All must outlive this object.
  Commands(Context& context, const Script& script, Explorer& session, std::ostream& output)
      : context_(context), script_(script), session_(session), output_(output) {}

  // Runs one line, and says whether to go on. A faulty line throws std::runtime_error.
  bool execute(std::string_view line);

 private:
  void set(std::string_view arguments);
  void show(std::string_view arguments);
  void why(std::string_view arguments);
  void pin(std::string_view arguments);
  void unpin(std::string_view arguments);
  void solve(std::string_view arguments);
  void next(std::string_view arguments);
  void undo(std::string_view arguments);
  void help(std::string_view arguments);

  struct Row;
  static std::span<const Row> table();

  Term take_variable(std::string_view& arguments) const;
  Term only_variable(std::string_view arguments) const;
  Value read_value(std::string_view text, Term variable) const;

  std::string binding(Term variable) const;
  void report(const Outcome& outcome, const Model& before, const std::string& impossible,
              Term edited = {});
  void print_changes(const Model& before, Term always = {});
  void print_failures();

  Context& context_;
  const Script& script_;
  Explorer& session_;
  std::ostream& output_;
};

}  // namespace bobbin::explore
