// --dump-presburger: every check of every solver of a context, as one SMT-LIB script. Each check
// stands alone between resets, since solvers do not agree on how to ask for push and pop.
#pragma once

#include <fstream>
#include <optional>
#include <string>

#include "backend/trail.h"
#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::arith {

class Dump {
 public:
  // Throws GaveUp if the file cannot be written.
  explicit Dump(Context& context);

  // Comes before the check, so that one that never ends is in the file too.
  void question(const Trail& trail, TermSpan assumptions);
  void answer(bool satisfiable);
  // Ends a check-sat. If arithmetic did not have the last word, a trivial check says so, and the
  // script's last answer is still the solver's.
  void conclude(bool satisfiable);

 private:
  void begin_check();
  void add(Term formula);

  // Declares or defines whatever the term needs, and returns a short text for it.
  std::string text(Term term);
  std::string introduce(Term term);
  std::string application(Term term);
  std::string function(Term symbol, TermSpan arguments);

  const TermStore& terms_;
  std::ofstream file_;
  bool first_ = true;
  std::optional<bool> last_answer_;
  TermMap<std::string> texts_;
  TermSet functions_;
};

}  // namespace bobbin::arith
