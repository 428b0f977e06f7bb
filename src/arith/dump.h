// --dump-presburger: every finished check of every solver of a context, as one SMT-LIB script.
#pragma once

#include <fstream>
#include <string>

#include "arith/trail.h"
#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::arith {

class Dump {
 public:
  // Throws GaveUp if the file cannot be written.
  explicit Dump(Context& context);

  // `literals` are Boolean constants or their negations.
  void record(const Trail& trail, TermSpan literals, bool satisfiable);

 private:
  friend class Trail;
  void push();
  void pop(unsigned count);
  void add(Term formula);

  // Declares or defines whatever the term needs, and returns a short text for it.
  std::string text(Term term);
  std::string introduce(Term term);
  std::string application(Term term);
  std::string function(Term symbol, TermSpan arguments);

  const TermStore& terms_;
  std::ofstream file_;
  Trail written_;
  TermMap<std::string> texts_;
  TermSet functions_;
};

}  // namespace bobbin::arith
