#include "term/parts.h"

#include <algorithm>

namespace bobbin {
namespace {

// Doubling a word n times must not take 2^n parts or letters.
constexpr std::size_t kMaxInnerParts = 24;
constexpr std::size_t kMaxJoinedLetters = 100'000;

Term reversed_part(TermStore& terms, Term part) {
  if (part.is_value()) return terms.string(Word(part.word().rbegin(), part.word().rend()));
  return part.is(Kind::Reverse) ? part[0] : terms.make(Kind::Reverse, {part});
}

}  // namespace

Terms parts_of(Term string) {
  if (string.is(Kind::Concat)) return {string.children().begin(), string.children().end()};
  return string.is_value() && string.word().empty() ? Terms() : Terms{string};
}

Term concatenated(TermStore& terms, TermSpan parts) {
  Terms result;
  Word literal;
  const auto flush = [&] {
    if (!literal.empty()) result.push_back(terms.string(std::exchange(literal, {})));
  };
  const auto append = [&](Term part) {
    if (part.is_value()) {
      if (literal.size() + part.word().size() > kMaxJoinedLetters) flush();
      literal += part.word();
    } else {
      flush();
      result.push_back(part);
    }
  };
  for (const Term part : parts) {
    if (part.is(Kind::Concat) && part.size() <= kMaxInnerParts) {
      std::ranges::for_each(part.children(), append);
    } else {
      append(part);
    }
  }
  flush();
  return terms.concat(result);
}

Term reversed(TermStore& terms, Term string) {
  Terms parts = parts_of(string);
  std::ranges::reverse(parts);
  for (Term& part : parts) part = reversed_part(terms, part);
  return concatenated(terms, parts);
}

}  // namespace bobbin
