// What holds of integers and lengths in every model.
#pragma once

#include <optional>
#include <vector>

#include "rewrite/linear.h"
#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::rules {

struct Interval {
  std::optional<Integer> low;
  std::optional<Integer> high;
};

class Bounds {
 public:
  explicit Bounds(Context& context) : context_(context) {}

  // Of an integer's value or a string's length. The reference lasts until the next call.
  const Interval& interval(Term term);
  Interval interval(const Linear& sum);

  // True only if a <= b always; false may mean that it could not be shown.
  bool at_most(const Linear& a, const Linear& b);
  bool below(const Linear& a, const Linear& b) { return at_most(a + 1, b); }

 private:
  Interval integer_interval(Term term) const;
  Interval length_interval(Term term) const;
  bool never_negative(const Linear& sum);
  std::vector<Linear> estimates(Term atom, bool upper);
  std::vector<Linear> length_estimates(Term string, bool upper);

  Context& context_;
  TermMap<Interval> intervals_;
  int attempts_left_ = 0;
};

}  // namespace bobbin::rules
