// Turns a search on one part into a procedure on whole goals.
#pragma once

#include <memory>

#include "procedures/equations/part.h"
#include "theory/procedure.h"

namespace bobbin::words {

class WordSearch {
 public:
  virtual ~WordSearch() = default;

  // True once it has given the part its solution, and false if the part has none. Throws GaveUp if
  // it cannot tell. After TurnOver it is called again, and resumes.
  virtual bool run() = 0;
};

// Returns null if the search does not suit the part.
using MakeSearch = std::unique_ptr<WordSearch> (*)(Context& context, Part& part);

// Null unless the goal has a word equation.
std::unique_ptr<Procedure> search_each_part(Context& context, TermSpan goal, MakeSearch make);

}  // namespace bobbin::words
