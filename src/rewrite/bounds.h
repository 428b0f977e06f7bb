// What holds of integers and lengths in every model.
#pragma once

#include <optional>
#include <vector>

#include "rewrite/linear.h"
#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::rules {

// A missing end is no limit.
struct Interval {
  std::optional<Integer> low;
  std::optional<Integer> high;

  bool contains(const Integer& n) const { return (!low || *low <= n) && (!high || n <= *high); }
  Integer low_from_zero() const { return low && *low > 0 ? *low : Integer(0); }
  Integer high_up_to(const Integer& limit) const { return high && *high < limit ? *high : limit; }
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
