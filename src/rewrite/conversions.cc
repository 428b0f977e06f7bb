// Rules for conversions between strings and integers.
#include <algorithm>
#include <array>

#include "rewrite/parts.h"
#include "rewrite/rule.h"
#include "term/word_functions.h"

namespace bobbin::rules {
namespace {

Term is_code(Tools& tools, Term number) {
  TermStore& terms = tools.terms;
  return terms.all({terms.less_equal(tools.number(0), number),
                    terms.less_equal(number, tools.number(max_letter()))});
}

Term in_regex(Tools& tools, Term string, Term regex) {
  return tools.terms.make(Kind::InRegex, {string, regex});
}

bool has_non_digit(Term string) {
  return std::ranges::any_of(parts_of(string), [](Term part) {
    return part.is_value() && !std::ranges::all_of(part.word(), words::is_digit);
  });
}

Term expand_is_digit(Tools& tools, Term term) {
  return in_regex(tools, term[0], tools.letters('0', '9'));
}

// Earlier rules have settled constants outside the range of codes, and made = -1 into <= -1.
Term code_against_constant(Tools& tools, Term term) {
  if (!term[0].is(Kind::ToCode)) return {};
  TermStore& terms = tools.terms;
  const Term string = term[0][0];
  const Integer& code = term[1].integer();
  if (term.is(Kind::Equal)) return terms.equal(string, terms.string(words::from_code(code)));
  if (code < 0) return terms.negation(terms.equal(terms.length(string), tools.number(1)));
  return terms.negation(in_regex(tools, string, tools.letters(code.get_ui() + 1, max_letter())));
}

Term numeral_against_constant(Tools& tools, Term term) {
  if (!term[0].is(Kind::ToInt)) return {};
  TermStore& terms = tools.terms;
  if (term.is(Kind::Equal)) {
    const Term zeros = terms.make(Kind::ReStar, {tools.letters('0', '0')});
    const Term digits = terms.make(Kind::ToRegex, {terms.make(Kind::FromInt, {term[1]})});
    return in_regex(tools, term[0][0], terms.make(Kind::ReConcat, {zeros, digits}));
  }
  if (term[1].integer() >= 0) return {};
  const Term numerals = terms.make(Kind::RePlus, {tools.letters('0', '9')});
  return terms.negation(in_regex(tools, term[0][0], numerals));
}

Term conversion_against_literal(Tools& tools, Term term) {
  if (!term[1].is_value() || !(term[0].is(Kind::FromInt) || term[0].is(Kind::FromCode))) return {};
  TermStore& terms = tools.terms;
  const Term number = term[0][0];
  const Word& word = term[1].word();
  const bool is_numeral = term[0].is(Kind::FromInt);
  if (word.empty()) {
    return is_numeral ? terms.less(number, tools.number(0))
                      : terms.negation(is_code(tools, number));
  }
  const Integer value = is_numeral ? words::to_int(word) : words::to_code(word);
  if (value < 0 || (is_numeral && words::from_int(value) != word)) return tools.no;
  return terms.equal(number, terms.integer(value));
}

Term equal_conversions(Tools& tools, Term term) {
  if (term[0].kind() != term[1].kind()) return {};
  if (!term[0].is(Kind::FromInt) && !term[0].is(Kind::FromCode)) return {};
  TermStore& terms = tools.terms;
  return terms.any({terms.equal(term[0][0], term[1][0]),
                    terms.all({tools.is_empty(term[0]), tools.is_empty(term[1])})});
}

// from_int(to_int(s)) = s holds of "" and of the numerals without a leading zero.
Term canonical_numeral(Tools& tools, Term term) {
  const Term string = term[term[0].is(Kind::FromInt) ? 1 : 0];
  const Term other = term[term[0].is(Kind::FromInt) ? 0 : 1];
  if (!other.is(Kind::FromInt) || !other[0].is(Kind::ToInt) || other[0][0] != string) return {};
  TermStore& terms = tools.terms;
  const Term digits = terms.make(Kind::ReStar, {tools.letters('0', '9')});
  const Term positive = terms.make(Kind::ReConcat, {tools.letters('1', '9'), digits});
  const Term numeral = terms.make(Kind::ReUnion, {tools.letters('0', '0'), positive});
  return in_regex(tools, string, terms.make(Kind::ReOption, {numeral}));
}

Term round_trip(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  const Term inner = term[0];
  if (term.is(Kind::ToInt) && inner.is(Kind::FromInt)) {
    return terms.ite(terms.less(inner[0], tools.number(0)), tools.number(-1), inner[0]);
  }
  if (term.is(Kind::ToCode) && inner.is(Kind::FromCode)) {
    return terms.ite(is_code(tools, inner[0]), inner[0], tools.number(-1));
  }
  if (term.is(Kind::FromCode) && inner.is(Kind::ToCode)) {
    if (tools.bounds.at_most(tools.length(inner[0]), 1)) return inner[0];
    return terms.ite(terms.equal(terms.length(inner[0]), tools.number(1)), inner[0], tools.empty);
  }
  return {};
}

Term length_of_letter(Tools& tools, Term term) {
  if (!term[0].is(Kind::FromCode)) return {};
  return tools.terms.ite(is_code(tools, term[0][0]), tools.number(1), tools.number(0));
}

Term not_convertible(Tools& tools, Term term) {
  const bool fails =
      term.is(Kind::ToInt) ? has_non_digit(term[0]) : *tools.bounds.interval(term[0]).low > 1;
  return fails ? tools.number(-1) : Term();
}

Term non_digit_in_numeral(Tools& tools, Term term) {
  const auto excludes = [](Term whole, Term part) {
    return whole.is(Kind::FromInt) && has_non_digit(part);
  };
  const bool first_is_whole = term.is(Kind::Equal) || term.is(Kind::Contains);
  if (first_is_whole && excludes(term[0], term[1])) return tools.no;
  return !term.is(Kind::Contains) && excludes(term[1], term[0]) ? tools.no : Term();
}

constexpr auto kRules = std::to_array<Rule>({
    {"expand_is_digit", on(Kind::IsDigit), expand_is_digit},
    {"code_against_constant", on(Kind::Equal, Kind::LessEqual), code_against_constant},
    {"numeral_against_constant", on(Kind::Equal, Kind::LessEqual), numeral_against_constant},
    {"conversion_against_literal", on(Kind::Equal), conversion_against_literal},
    {"equal_conversions", on(Kind::Equal), equal_conversions},
    {"canonical_numeral", on(Kind::Equal), canonical_numeral},
    {"round_trip", on(Kind::ToInt, Kind::ToCode, Kind::FromCode), round_trip},
    {"length_of_letter", on(Kind::Length), length_of_letter},
    {"not_convertible", on(Kind::ToInt, Kind::ToCode), not_convertible},
    {"non_digit_in_numeral", on(Kind::Equal, Kind::Contains, Kind::PrefixOf, Kind::SuffixOf),
     non_digit_in_numeral},
});

}  // namespace

std::span<const Rule> conversion_rules() { return kRules; }

}  // namespace bobbin::rules
