// Decides the Boolean search's conjunctions, a component at a time, and remembers the results.
#pragma once

#include <map>

#include "engine/procedures.h"
#include "term/traversal.h"

namespace bobbin {

class Theory {
 public:
  struct Component {
    Terms literals;  // ascending
    Terms variables;
    bool has_strings = false;
  };
  struct Attempt {
    std::unique_ptr<Scheduler> scheduler;
    std::optional<Outcome> outcome;
    Steps spent = 0;

    const Model* rejected() const { return scheduler->rejected(); }
  };

  explicit Theory(Context& context) : context_(context) {}

  // Groups of literals that share no variable, smallest first.
  std::vector<Component> components(TermSpan literals);

  // Works on the literals until they are decided or have had that many rounds in all.
  const Attempt& attempt(const Terms& literals, int rounds);

  // Some of the refuted literals that cannot hold together with `given`.
  Terms conflict(const Terms& literals, const TermSet& given);

 private:
  Context& context_;
  TermMap<Terms> variables_;
  std::map<Terms, Attempt> attempts_;
};

}  // namespace bobbin
