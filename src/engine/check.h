// Decides sets of assertions: the way into the engine.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "engine/outcome.h"
#include "term/context.h"

namespace bobbin {

class EngineMemory;

// Answers the checks of one dialogue, and lets each profit from those before it.
class Engine {
 public:
  explicit Engine(Context& context);
  ~Engine();

  // Takes the assertions as the user wrote them, oldest first, under the context's options. A Sat
  // model has passed the evaluator on them, and a core names some of them. A spent budget gives
  // Unknown.
  Outcome check(TermSpan assertions);

  // Whether so many terms have been made since the last collection that another is due.
  bool has_garbage() const;
  // Frees the terms that neither the engine nor `roots` need, and the context's caches.
  void collect(Terms roots);

 private:
  // `is_whole` is false for one round of the other theories, which may exclude some witnesses.
  Outcome solve(TermSpan assertions, bool is_whole);

  Context& context_;
  std::unique_ptr<EngineMemory> memory_;
  Steps fresh_cost_ = 0;  // of the last check that started from nothing
  double trust_ = 2;      // the multiple of that which the memory may spend first
  std::size_t live_terms_ = 0;
};

// One check by itself.
inline Outcome check(Context& context, TermSpan assertions) {
  return Engine(context).check(assertions);
}

// The names that Options::disabled accepts.
std::vector<std::string_view> procedure_names();

}  // namespace bobbin
