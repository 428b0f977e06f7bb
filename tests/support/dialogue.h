// Runs a script in memory and records what it says.
#pragma once

#include <string>
#include <string_view>

#include "smtlib/interpreter.h"

namespace bobbin::test {

class Dialogue : public Listener {
 public:
  explicit Dialogue(bool legacy_escapes = false) : interpreter(*this, Options(), legacy_escapes) {}

  // The replies to these commands alone, a line each.
  std::string say(std::string_view commands,
                  Interpreter::OnError on_error = Interpreter::OnError::Continue) {
    replies_.clear();
    clean = interpreter.run(Source(commands), "f", on_error);
    return replies_;
  }

  void reply(std::string_view text) override { replies_.append(text).append("\n"); }
  void diagnostic(std::string_view text) override { diagnostics.append(text).append("\n"); }

  Interpreter interpreter;
  std::string diagnostics;
  bool clean = true;

 private:
  std::string replies_;
};

inline std::string replies_to(std::string_view script) { return Dialogue().say(script); }

inline std::string repeated(std::string_view text, std::size_t count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

}  // namespace bobbin::test
