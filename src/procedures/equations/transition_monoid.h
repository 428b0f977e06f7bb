// What each word does to the states of some small automata. Words that do the same are one element,
// and can stand in for each other in any membership.
#pragma once

#include "automata/automaton.h"
#include "base/hash.h"

namespace bobbin::words {

class TransitionMonoid {
 public:
  using Element = std::uint32_t;
  static constexpr Element kEmptyWord = 0;

  // Of literal regexes. Throws GaveUp if their automata or the monoid are large.
  TransitionMonoid(Context& context, TermSpan regexes);

  Element size() const { return relations_.size(); }
  Element of(Letter letter);
  Element product(Element first, Element second);
  // The length of the element's shortest word.
  std::int64_t length(Element element) const { return lengths_[element]; }
  bool matches(Element element, std::size_t regex) const;

 private:
  using States = std::uint64_t;          // one bit each
  using Relation = std::vector<States>;  // the targets of each state

  Automaton automata_;  // side by side
  std::vector<StateId> starts_;
  States accepting_ = 0;
  Numbering<Relation> relations_;
  std::vector<std::int64_t> lengths_;
};

}  // namespace bobbin::words
