#include "procedures/positions/indices.h"

#include <algorithm>

namespace bobbin::windows {

Term Indices::sum(const Addends& addends) const {
  Addends parts;
  Integer constant;
  for (const auto& [addend, factor] : addends) {
    for (const Term part : addend.is(Kind::Add) ? addend.children() : TermSpan(&addend, 1)) {
      if (part.is_value()) {
        constant += factor * part.integer();
      } else if (part.is(Kind::Multiply) && part.size() == 2 && part[0].is_value()) {
        parts.emplace_back(part[1], factor * part[0].integer());
      } else {
        parts.emplace_back(part, factor);
      }
    }
  }
  std::ranges::sort(parts, {}, &Addends::value_type::first);
  Terms kept;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const auto& [part, factor] = parts[i];
    if (i + 1 < parts.size() && parts[i + 1].first == part) {
      parts[i + 1].second += factor;
    } else if (factor != 0) {
      kept.push_back(terms_.times(factor, part));
    }
  }
  if (constant != 0 || kept.empty()) kept.push_back(terms_.integer(constant));
  return kept.size() == 1 ? kept[0] : terms_.make(Kind::Add, kept);
}

Term Indices::plus(Term a, Term b) const {
  if (a == zero_ || b == zero_) return a == zero_ ? b : a;
  return sum({{a, 1}, {b, 1}});
}

Term Indices::minus(Term a, Term b) const { return b == zero_ ? a : sum({{a, 1}, {b, -1}}); }

Term Indices::less_equal(Term a, Term b) const {
  if (a.is_value() && b.is_value()) return terms_.boolean(a.integer() <= b.integer());
  if (a.is_value() || b.is_value()) return terms_.less_equal(a, b);
  const Term difference = minus(a, b);
  if (difference.is_value()) return terms_.boolean(difference.integer() <= 0);
  return terms_.less_equal(difference, zero_);
}

Term Indices::equal(Term a, Term b) const {
  if (a.is_value()) std::swap(a, b);
  if (b.is_value() && a.is(Kind::Ite) && a[1].is_value() && a[2].is_value()) {
    if (b == a[1]) return a[0];
    return b == a[2] ? terms_.negation(a[0]) : terms_.boolean(false);
  }
  return terms_.equal(a, b);
}

Term Indices::below(Term index, Term end) const {
  return terms_.all({less_equal(zero_, index), less(index, end)});
}

Term Indices::in_range(Term letter, Range range) const {
  return terms_.all(
      {less_equal(number(range.low), letter), less_equal(letter, number(range.high))});
}

}  // namespace bobbin::windows
