// Matching by RE2, whose code has nothing in common with the engine's.
#pragma once

#include <memory>
#include <optional>

#include "term/context.h"
#include "term/traversal.h"

namespace re2 {
class RE2;
}  // namespace re2

namespace bobbin {

class Re2Matcher {
 public:
  explicit Re2Matcher(Context& context) : budget_(context.budget) {}

  // The regex must be literal. Nothing if RE2 cannot express it, or might run for too long, as it
  // cannot be interrupted.
  std::optional<bool> matches(Term regex, WordView word);

 private:
  Budget& budget_;
  TermMap<std::shared_ptr<const re2::RE2>> programs_;  // null where there is none
};

}  // namespace bobbin
