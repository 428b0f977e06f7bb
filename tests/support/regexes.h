// Random regexes over a few letters.
#pragma once

#include "automata/regex_terms.h"
#include "base/random.h"

namespace bobbin::test {

// Its classes tell apart a, b, c and all other letters. Repeats count up to about `most`.
inline Term random_regex(TermStore& terms, Random& random, int depth, int most = 3) {
  const RegexTerms re(terms);
  if (depth == 0 || random.one_in(8)) {
    return random.pick(Terms{
        re.word(U"a"), re.word(U"a"), re.word(U"b"), re.word(U"b"), re.word(U"ab"), re.word(U"c"),
        re.letters({'a', 'b'}), re.letters({'b', 'c'}), re.any_letter(), re.any_letter(), re.all(),
        re.all(), re.word(U""), random.one_in(3) ? re.none() : re.word(U"aa")});
  }
  const Term a = random_regex(terms, random, depth - 1, most);
  const auto other = [&] { return random_regex(terms, random, depth - 1, most); };
  const int low = random.one_in(3) ? 0 : random.between(0, most);
  switch (random.below(14)) {
    case 0:
    case 1:
      return re.unite({a, other()});
    case 2:
      return re.intersect({a, other()});
    case 3:
      return terms.make(Kind::ReDiff, {a, other()});
    case 4:
      return re.complement(a);
    case 5:
      return terms.make(random.pick(std::vector{Kind::ReStar, Kind::RePlus, Kind::ReOption}), {a});
    case 6:
      return re.repeat(a, low, std::nullopt);
    case 7:
      return re.repeat(a, low, low);
    case 8:
      return re.repeat(a, low, std::max(0, low + random.between(-1, most)));
    case 9:
      return re.concat({a, other(), other()});
    default:
      return re.concat({a, other()});
  }
}

}  // namespace bobbin::test
