// What string operators say about all indices of their views. Arithmetic learns of it only at the
// indices where a candidate goes against it.
#pragma once

#include <variant>

#include "procedures/positions/views.h"

namespace bobbin::windows {

// Adds `shift` to the letters of a range, and leaves the others alone.
struct LetterMap {
  Range range;
  std::int32_t shift = 0;

  Letter operator()(Letter letter) const {
    return range.contains(letter) ? letter + shift : letter;
  }
  // Some letter that maps to this one, if any does.
  Letter inverse(Letter letter) const {
    return range.contains(letter) && range.contains(letter - shift) ? letter - shift : letter;
  }
};

// If `holds`, the first `count` letters of `left` are those of `right`, mapped. If `fails`, they
// are not. Under either, both views are that long.
struct Agreement {
  Term holds;
  Term fails;
  ViewId left;
  ViewId right;
  Term count;
  LetterMap map;
};

// If the pattern occurs at `from` or later then `found` is not -1; if `first`, it is no later than
// any such occurrence.
struct Occurrence {
  ViewId text;
  ViewId pattern;
  Term from;
  Term found;
  bool first;
};

// `holds` says whether the view matches a ground regex.
struct Match {
  Term holds;
  ViewId view;
  Term regex;
};

// Unless `value` is negative, the view is a numeral for it.
struct Numeral {
  Term conversion;  // the to_int or from_int
  ViewId view;
  Term value;
  int failures = 0;  // candidates that broke it

  bool canonical() const { return conversion.is(Kind::FromInt); }  // has no leading zero
  // The view and the value as the goal has them.
  Term text() const { return canonical() ? conversion : conversion[0]; }
  Term number() const { return canonical() ? conversion[0] : conversion; }
};

// A replace_all, whose view is a source until a candidate makes it unfold by one match.
struct Unfolding {
  Term term;
};

enum class FactId : std::uint32_t {};

struct Fact {
  std::variant<std::monostate, Agreement, Occurrence, Match, Numeral, Unfolding> claim;
  Terms formulas;  // its lemmas in arithmetic
  Terms lemmas;    // the string formulas that some of those encode
};

}  // namespace bobbin::windows
