// Turns a search on one part into a procedure on whole goals.
#pragma once

#include <memory>

#include "procedures/equations/part.h"
#include "theory/procedure.h"

namespace bobbin::words {

enum class Finding : std::uint8_t {
  Solved,  // the part has been given its solution
  Refuted,
  Rejected,  // the equations have solutions, and other constraints turned down those tried
  Nothing,
};

class WordSearch {
 public:
  virtual ~WordSearch() = default;

  // After TurnOver it is called again, and resumes. Throws GaveUp at a limit on size.
  virtual Finding run() = 0;
};

// Returns null if the search does not suit the part.
using MakeSearch = std::unique_ptr<WordSearch> (*)(Context& context, Part& part);

// Null unless the goal has a word equation.
std::unique_ptr<Procedure> search_each_part(Context& context, TermSpan goal, MakeSearch make);

}  // namespace bobbin::words
