#include "rewrite/parts.h"

#include <algorithm>

#include "term/word_functions.h"

namespace bobbin::rules {
namespace {

std::size_t common_length(WordView a, WordView b, End end) {
  if (end == End::Front) return std::ranges::mismatch(a, b).in1 - a.begin();
  return std::ranges::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).in1 - a.rbegin();
}

// Drops letters from the last part, which is a literal.
void drop_letters(TermStore& terms, Terms& parts, std::size_t count, End end) {
  const WordView word = parts.back().word();
  parts.pop_back();
  if (count == word.size()) return;
  parts.push_back(terms.string(word.substr(end == End::Front ? count : 0, word.size() - count)));
}

// The first piece may be the end of a literal, and the last its beginning.
bool occurs_at(TermSpan whole, TermSpan pieces) {
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (whole[i] == pieces[i]) continue;
    if (!whole[i].is_value() || !pieces[i].is_value()) return false;
    const Word& text = whole[i].word();
    const Word& piece = pieces[i].word();
    if (pieces.size() == 1) return words::contains(text, piece);
    if (!(i == 0 && text.ends_with(piece)) &&
        !(i + 1 == pieces.size() && text.starts_with(piece))) {
      return false;
    }
  }
  return true;
}

}  // namespace

Terms parts_of(Term string) {
  if (string.is(Kind::Concat)) return {string.children().begin(), string.children().end()};
  return string.is(Kind::StringValue) && string.word().empty() ? Terms() : Terms{string};
}

Cancelled cancel(TermStore& terms, Term left, Term right, End end) {
  Cancelled sides{parts_of(left), parts_of(right)};
  const auto turn = [&] {
    if (end == End::Back) return;
    std::ranges::reverse(sides.left);
    std::ranges::reverse(sides.right);
  };
  turn();
  while (!sides.left.empty() && !sides.right.empty()) {
    const Term a = sides.left.back();
    const Term b = sides.right.back();
    if (a == b) {
      sides.left.pop_back();
      sides.right.pop_back();
    } else {
      if (!a.is_value() || !b.is_value()) break;
      const std::size_t common = common_length(a.word(), b.word(), end);
      sides.clash = common == 0;
      if (sides.clash) break;
      drop_letters(terms, sides.left, common, end);
      drop_letters(terms, sides.right, common, end);
    }
    sides.shortened = true;
  }
  turn();
  return sides;
}

bool always_occurs(Term whole, Term part) {
  constexpr std::size_t kMostPieces = 32;
  constexpr int kMostWindows = 8;
  const Terms parts = parts_of(whole);
  for (int windows = 0; windows < kMostWindows; ++windows, part = part[0]) {
    const Terms pieces = parts_of(part);
    if (pieces.size() > kMostPieces) return whole == part;
    for (std::size_t i = 0; i + pieces.size() <= parts.size(); ++i) {
      if (occurs_at(TermSpan(parts).subspan(i), pieces)) return true;
    }
    if (!part.is(Kind::Substr)) break;
  }
  return false;
}

bool never_occurs(Term whole, Term part) {
  if (whole.is(Kind::Substr)) whole = whole[0];
  if (!whole.is_value()) return false;
  std::size_t position = 0;
  for (const Term piece : parts_of(part)) {
    if (!piece.is_value()) continue;
    position = words::find(whole.word(), piece.word(), position);
    if (position == words::kNowhere) return true;
    position += piece.word().size();
  }
  return false;
}

}  // namespace bobbin::rules
