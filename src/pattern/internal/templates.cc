#include "pattern/internal/templates.h"

#include "pattern/internal/cursor.h"

namespace bobbin::pattern {
namespace {

using Piece = PatternCall::Piece;

Piece numbered(const Pattern& pattern, const Cursor& text, WordView digits) {
  if (value_of(digits) > pattern.groups) text.fail("there is no such group");
  return value_of(digits);
}

// \1, \g<1>, \g<name>, and the escapes of a Python literal.
Piece python_piece(const Pattern& pattern, Cursor& text) {
  if (text.take(U"g<")) {
    const Word name(text.take_until('>'));
    if (pattern.names.contains(name)) return pattern.names.at(name);
    if (name.empty() || name.find_first_not_of(kDigits) != Word::npos) {
      text.fail("there is no such group");
    }
    return numbered(pattern, text, name);
  }
  Cursor ahead = text;
  if (const WordView octal = ahead.take_while(kOctalDigits, 3);
      octal.starts_with('0') || octal.size() == 3) {
    text = ahead;
    if (value_of(octal, 8) > 0377) text.fail("bad escape");
    return Word(1, value_of(octal, 8));
  }
  if (text.next_is_one_of(kDigits)) return numbered(pattern, text, text.take_while(kDigits, 2));
  const Letter name = text.take_letter();
  if (const std::optional<Letter> control = control_letter(name)) return Word{*control};
  if (name == 'b') return U"\b";
  if (is_ascii_letter(name)) text.fail("bad escape");
  return name == '\\' ? U"\\" : Word{'\\', name};
}

// $1, $01, $<name>, $&, $`, $' and $$. Any other dollar stands for itself.
Piece js_piece(const Pattern& pattern, Cursor& text) {
  if (text.take(U"&")) return 0U;
  if (text.take(U"`")) return kBeforeMatch;
  if (text.take(U"'")) return kAfterMatch;
  if (!pattern.names.empty() && text.rest().starts_with('<') && is_one_of('>', text.rest())) {
    const auto found = pattern.names.find(Word(text.take_until('>').substr(1)));
    return found == pattern.names.end() ? Piece(U"") : found->second;
  }
  for (const std::size_t most : {2, 1}) {
    const WordView digits = Cursor(text).take_while(kDigits, most);
    if (value_of(digits) == 0 || value_of(digits) > pattern.groups) continue;
    text.take(digits);
    return value_of(digits);
  }
  text.take(U"$");
  return U"$";
}

// \0 to \9, and \\.
Piece re2_piece(const Pattern& pattern, Cursor& text) {
  if (text.next_is_one_of(kDigits)) return numbered(pattern, text, text.take_while(kDigits, 1));
  if (text.take_letter() != '\\') text.fail("bad escape");
  return U"\\";
}

}  // namespace

PatternCall::Template parse_template(const Pattern& pattern, WordView replacement) {
  const bool js = pattern.dialect == Pattern::Dialect::Js;
  const bool python = pattern.dialect == Pattern::Dialect::Python;
  const auto special = js ? js_piece : python ? python_piece : re2_piece;
  PatternCall::Template pieces;
  for (Cursor text(replacement); !text.at_end();) {
    text.begin_token();
    Piece piece = text.take(js ? U"$" : U"\\") ? special(pattern, text) : Word{text.take_letter()};
    Word* last = pieces.empty() ? nullptr : std::get_if<Word>(&pieces.back());
    if (last != nullptr && std::holds_alternative<Word>(piece)) {
      *last += std::get<Word>(piece);
    } else {
      pieces.push_back(std::move(piece));
    }
  }
  return pieces;
}

}  // namespace bobbin::pattern
