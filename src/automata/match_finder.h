// find_match() for callers that take turns.
#pragma once

#include <memory>
#include <optional>

#include "term/context.h"

namespace bobbin {

class MatchFinder {
 public:
  MatchFinder(Context& context, Term regex);
  ~MatchFinder();
  MatchFinder(const MatchFinder&) = delete;
  MatchFinder& operator=(const MatchFinder&) = delete;

  // Some matching word, or nothing if there is none. After TurnOver it resumes where it was.
  std::optional<Word> run();

 private:
  class Race;
  Context& context_;
  Term regex_;
  std::unique_ptr<Race> race_;
};

}  // namespace bobbin
