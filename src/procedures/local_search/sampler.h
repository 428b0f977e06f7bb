// Letters and words for the search to try, drawn from the goal's own literals and regexes.
#pragma once

#include <optional>
#include <vector>

#include "base/random.h"
#include "procedures/local_search/circuit.h"

namespace bobbin::guess {

class Sampler {
 public:
  Sampler(Context& context, TermSpan goal, Matcher& regexes, Random& random);

  // Mostly a letter that the goal does not mention.
  Letter letter();
  Word filler(Number length);
  // One of the goal's literals, or a letter.
  Word piece();

  // What the goal's own memberships allow the term to be.
  Regex domain(Term string);

  struct Request {
    Regex domain;             // must match the word
    Regex context = nullptr;  // if set, must match the word followed by `suffix`
    Word suffix;
    std::optional<Number> length;
  };
  // Nothing if a short search finds none.
  std::optional<Word> word(const Request& request);

 private:
  void collect_letters(TermSpan goal);

  Budget& budget_;
  Matcher& regexes_;
  Random& random_;
  Terms literals_;
  std::vector<Letter> classes_;  // a letter of each interval that the goal can tell apart
  std::vector<Letter> unused_;
  TermMap<Terms> memberships_;  // by subject
  TermMap<Regex> domains_;
};

}  // namespace bobbin::guess
