// Shorthands for building regex terms.
#pragma once

#include <optional>

#include "term/term.h"

namespace bobbin {

class RegexTerms {
 public:
  explicit RegexTerms(TermStore& terms) : terms_(terms) {}

  Term none() const { return terms_.make(Kind::ReNone); }
  Term all() const { return terms_.make(Kind::ReAll); }
  Term any_letter() const { return terms_.make(Kind::ReAllChar); }
  Term word(WordView word) const { return terms_.make(Kind::ToRegex, {terms_.string(word)}); }
  Term letters(Range range) const {
    if (range.empty()) return none();
    if (range.single()) return word({&range.low, 1});
    return terms_.make(Kind::ReRange,
                       {terms_.string({&range.low, 1}), terms_.string({&range.high, 1})});
  }
  Term concat(const Terms& parts) const {
    return parts.empty() ? word(U"") : list(Kind::ReConcat, parts);
  }
  Term unite(const Terms& parts) const {
    return parts.empty() ? none() : list(Kind::ReUnion, parts);
  }
  Term intersect(const Terms& parts) const {
    return parts.empty() ? all() : list(Kind::ReInter, parts);
  }
  Term complement(Term regex) const { return terms_.make(Kind::ReComplement, {regex}); }
  Term star(Term regex) const { return terms_.make(Kind::ReStar, {regex}); }
  Term repeat(Term regex, const Integer& low, const std::optional<Integer>& high) const {
    if (!high) return terms_.make(Kind::ReLoop, {regex, terms_.integer(low)});
    return terms_.make(Kind::ReLoop, {regex, terms_.integer(low), terms_.integer(*high)});
  }

 private:
  Term list(Kind kind, const Terms& parts) const {
    return parts.size() == 1 ? parts[0] : terms_.make(kind, parts);
  }

  TermStore& terms_;
};

}  // namespace bobbin
