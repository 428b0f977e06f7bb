// Comparisons with a literal, as regexes. Each is built from the literal's end, and shares its
// tails, so it is linear in the literal.
#include <ranges>
#include <string>

#include "automata/regex.h"
#include "automata/regex_terms.h"

namespace bobbin {
namespace {

constexpr Steps kStepsPerLetter = 4;

// For each suffix of `word`, shortest first, a regex for it, or for all its prefixes.
Terms tails(Context& context, WordView word, bool prefixes) {
  const RegexTerms re(context.terms);
  Terms result{re.word(U"")};
  for (std::size_t i = word.size(); i-- > 0;) {
    context.budget.poll(kStepsPerLetter);
    const Term longer = re.concat({re.word(word.substr(i, 1)), result.back()});
    result.push_back(prefixes ? re.unite({result.front(), longer}) : longer);
  }
  return result;
}

Term words_up_to(Context& context, WordView word) {
  const RegexTerms re(context.terms);
  Term result = re.word(U"");
  for (std::size_t i = word.size(); i-- > 0;) {
    context.budget.poll(kStepsPerLetter);
    const Term lower = word[i] == 0 ? re.none() : re.letters({0, word[i] - 1});
    result = re.unite({re.word(U""), re.concat({lower, re.all()}),
                       re.concat({re.word(word.substr(i, 1)), result})});
  }
  return result;
}

Term words_from(Context& context, WordView word) {
  const RegexTerms re(context.terms);
  Term result = re.all();
  for (std::size_t i = word.size(); i-- > 0;) {
    context.budget.poll(kStepsPerLetter);
    result = re.unite({re.concat({re.letters({word[i] + 1, max_letter()}), re.all()}),
                       re.concat({re.word(word.substr(i, 1)), result})});
  }
  return result;
}

// The x with (kind x word).
Term left_operands(Context& context, Kind kind, WordView word) {
  const RegexTerms re(context.terms);
  if (kind == Kind::Contains) return re.concat({re.all(), re.word(word), re.all()});
  if (kind == Kind::PrefixOf) return tails(context, word, true).back();
  if (kind == Kind::SuffixOf) return re.unite(tails(context, word, false));
  return kind == Kind::Equal ? re.word(word) : words_up_to(context, word);
}

// The x with (kind word x).
Term right_operands(Context& context, Kind kind, WordView word) {
  const RegexTerms re(context.terms);
  if (kind == Kind::Contains) return re.unite(tails(context, word, true));
  if (kind == Kind::PrefixOf) return re.concat({re.word(word), re.all()});
  if (kind == Kind::SuffixOf) return re.concat({re.all(), re.word(word)});
  return kind == Kind::Equal ? re.word(word) : words_from(context, word);
}

}  // namespace

std::optional<Membership> as_membership(Context& context, Term atom) {
  const Kind kind = atom.kind();
  if (kind == Kind::InRegex && atom[1].is_ground()) return Membership{atom[0], atom[1]};
  if (kind != Kind::Equal && kind != Kind::Contains && kind != Kind::PrefixOf &&
      kind != Kind::SuffixOf && kind != Kind::StringLessEqual) {
    return std::nullopt;
  }
  if (atom.size() != 2) return std::nullopt;
  if (atom[1].is(Kind::StringValue))
    return Membership{atom[0], left_operands(context, kind, atom[1].word())};
  if (atom[0].is(Kind::StringValue))
    return Membership{atom[1], right_operands(context, kind, atom[0].word())};
  return std::nullopt;
}

Term numerals_at_least(Context& context, const Integer& bound) {
  const RegexTerms re(context.terms);
  const Term digit = re.letters({'0', '9'});
  if (bound <= 0) return re.repeat(digit, 1, std::nullopt);
  Term as_long = re.word(U"");
  Integer after = 0;  // digits
  const std::string digits = bound.get_str();
  for (const char c : digits | std::views::reverse) {
    const auto own = static_cast<Letter>(c);
    as_long = re.unite({re.concat({re.letters({own + 1, '9'}), re.repeat(digit, after, after)}),
                        re.concat({re.letters(Range::of(own)), as_long})});
    ++after;
  }
  const Term longer = re.concat({re.letters({'1', '9'}), re.repeat(digit, after, std::nullopt)});
  return re.concat({re.star(re.word(U"0")), re.unite({as_long, longer})});
}

}  // namespace bobbin
