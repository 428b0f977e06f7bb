// Applies the rules until none fits.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "rewrite/rule.h"

namespace bobbin::rules {

class RuleEngine {
 public:
  explicit RuleEngine(Context& context);

  Term rewrite(Term root);

  // For tests: told of every step.
  std::function<void(const Rule& rule, Term before, Term after)> observer;

 private:
  struct Frame {
    Term term;
    Terms operands;
    std::size_t done = 0;  // operands in normal form
    Term rebuilt;          // the term on those operands
    Term next;             // what a rule made of that
  };

  Term known(Term term) const;
  void remember(Term term, Term normal_form);
  TermSet shared_subterms(Term root) const;
  Terms operands_of(Term term, const TermSet& shared) const;
  Term advance(Frame& frame);
  Term apply_rules(Term term);

  Tools tools_;
  std::array<std::vector<const Rule*>, kKinds> rules_;  // by kind
  Terms normal_forms_;                                  // by id; null where unknown
};

}  // namespace bobbin::rules
