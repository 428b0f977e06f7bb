// What the parser asks of RE2, which so stays the one authority on its syntax and its tables.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "base/budget.h"
#include "pattern/ranges.h"

namespace bobbin::pattern {

// Why RE2 rejects the pattern, or nothing.
std::optional<std::string> re2_syntax_error(WordView pattern);

// Remembers its answers, so that no pattern asks more than RE2's tables hold.
class Re2Tables {
 public:
  explicit Re2Tables(Budget& budget) : budget_(budget) {}

  // The letters of a valid class that has a name, such as \p{Greek}, \d or [[:alpha:]].
  const Ranges& named_class(const Word& spelling);
  // Adds the letters that match those given when case is ignored.
  Ranges folded(const Ranges& letters);

 private:
  Budget& budget_;
  std::map<Word, Ranges> classes_;
  std::map<std::pair<Letter, Letter>, bool> folds_;
};

}  // namespace bobbin::pattern
