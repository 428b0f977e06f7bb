// A regex term has no anchors, so each part of a pattern gets a regex for each place it may stand
// in: ^a|b is a|b at the start of the word and b elsewhere. Without anchors all four are one term.
#include "pattern/internal/fragment.h"

#include <algorithm>

#include "term/traversal.h"

namespace bobbin::pattern {

Term Fragments::concat(const Terms& parts) const {
  Terms kept;
  Word literal;
  const auto flush = [&] {
    if (!literal.empty()) kept.push_back(re_.word(std::exchange(literal, {})));
  };
  for (const Term part : parts) {
    if (part.is(Kind::ReNone)) return part;
    if (part.is(Kind::ToRegex)) {
      literal += part[0].word();
    } else {
      flush();
      kept.push_back(part);
    }
  }
  flush();
  return re_.concat(kept);
}

Term Fragments::unite(const Terms& parts) const {
  Terms kept;
  TermSet seen{re_.none()};
  for (const Term part : parts) {
    if (seen.insert(part).second) kept.push_back(part);
  }
  return re_.unite(kept);
}

Fragment Fragments::letters(std::span<const Range> ranges) const {
  Terms parts;
  for (const Range range : ranges) {
    parts.push_back(range == Range::alphabet() ? re_.any_letter() : re_.letters(range));
  }
  return Fragment::anywhere(re_.unite(parts), false);
}

Fragment Fragments::anchor(unsigned bit) const {
  Fragment result;
  for (unsigned place = 0; place <= kWhole; ++place) {
    result.nullable[place] = (place & bit) != 0;
    result.regex[place] = result.nullable[place] ? re_.word(U"") : re_.none();
  }
  return result;
}

// An empty front leaves the back at the start, and an empty back leaves the front at the end.
Fragment Fragments::joined(const Fragment& front, const Fragment& back) const {
  Fragment result;
  for (unsigned place = 0; place <= kWhole; ++place) {
    const unsigned left = place & kAtStart;
    const unsigned right = place & kAtEnd;
    Terms cases{concat({front.regex[left], back.regex[right]})};
    if (front.nullable[left] && back.regex[place] != back.regex[right])
      cases.push_back(back.regex[place]);
    if (back.nullable[right] && front.regex[place] != front.regex[left])
      cases.push_back(front.regex[place]);
    result.nullable[place] = front.nullable[place] && back.nullable[place];
    if (result.nullable[place] && !front.nullable[left] && !back.nullable[right]) {
      cases.push_back(re_.word(U""));
    }
    result.regex[place] = unite(cases);
  }
  return result;
}

Fragment Fragments::sequence(std::span<const Fragment> parts) const {
  Fragment result = Fragment::anywhere(re_.word(U""), true);
  for (std::size_t i = 0; i < parts.size();) {
    if (parts[i].anchored()) {
      result = joined(result, parts[i++]);
      continue;
    }
    Terms run;
    bool nullable = true;
    for (; i < parts.size() && !parts[i].anchored(); ++i) {
      run.push_back(parts[i].regex[0]);
      nullable = nullable && parts[i].nullable[0];
    }
    result = joined(result, Fragment::anywhere(concat(run), nullable));
  }
  return result;
}

Fragment Fragments::either(std::span<const Fragment> alternatives) const {
  Fragment result;
  for (unsigned place = 0; place <= kWhole; ++place) {
    Terms cases;
    for (const Fragment& alternative : alternatives) {
      cases.push_back(alternative.regex[place]);
      result.nullable[place] = result.nullable[place] || alternative.nullable[place];
    }
    result.regex[place] = unite(cases);
  }
  return result;
}

// Of the optional rounds that are not empty, only the first and the last can meet an anchor.
Fragment Fragments::repeat(const Fragment& body, int low, std::optional<int> high) const {
  const auto unanchored = [&](int least, std::optional<int> most) {
    const Term inner = body.regex[0];
    const Term regex = least == 0 && !most ? re_.star(inner) : re_.repeat(inner, least, most);
    return Fragment::anywhere(regex, least == 0 || body.nullable[0]);
  };
  if (!body.anchored()) return unanchored(low, high);
  std::vector<Fragment> rounds(low, body);
  const Fragment optional = either(std::array{body, sequence({})});
  if (high != low) rounds.push_back(optional);
  if (!high || *high > low + 1) {
    rounds.push_back(unanchored(0, high ? std::optional(*high - low - 2) : std::nullopt));
    rounds.push_back(optional);
  }
  return sequence(rounds);
}

}  // namespace bobbin::pattern
