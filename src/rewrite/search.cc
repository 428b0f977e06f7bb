// Rules for the operators that look for one string in another.
#include <algorithm>
#include <array>

#include "evaluate/matcher.h"
#include "evaluate/operators.h"
#include "rewrite/parts.h"
#include "rewrite/rule.h"
#include "term/word_functions.h"

namespace bobbin::rules {
namespace {

Term whole_of(Term test) { return test[test.is(Kind::Contains) ? 0 : 1]; }
Term part_of(Term test) { return test[test.is(Kind::Contains) ? 1 : 0]; }

bool is_absent(Tools& tools, Term whole, Term part) {
  return never_occurs(whole, part) || tools.bounds.below(tools.length(whole), tools.length(part));
}

bool fills(Tools& tools, Term whole, Term part) {
  return tools.bounds.at_most(tools.length(whole), tools.length(part));
}

Term contains_own_part(Tools& tools, Term term) {
  return always_occurs(term[0], term[1]) ? tools.yes : Term();
}

Term foreign_part(Tools& tools, Term term) {
  return never_occurs(whole_of(term), part_of(term)) ? tools.no : Term();
}

// A part that is at least as long as the whole is all of it.
Term part_fills_whole(Tools& tools, Term term) {
  return fills(tools, whole_of(term), part_of(term)) ? tools.terms.equal(term[0], term[1]) : Term();
}

// One letter cannot lie across two parts.
Term letter_in_concat(Tools& tools, Term term) {
  if (!term[0].is(Kind::Concat) || !term[1].is_value() || term[1].word().size() != 1) return {};
  if (!tools.may_copy(term[0].size())) return {};
  Terms cases;
  for (const Term part : term[0].children()) {
    cases.push_back(tools.terms.make(Kind::Contains, {part, term[1]}));
  }
  return tools.terms.any(cases);
}

Term cancel_affix(Tools& tools, Term term) {
  if (term[0] == tools.empty) return tools.yes;
  TermStore& terms = tools.terms;
  const Cancelled sides =
      cancel(terms, term[0], term[1], term.is(Kind::PrefixOf) ? End::Front : End::Back);
  if (sides.clash) return tools.no;
  if (!sides.shortened) return {};
  return terms.make(term.kind(), {terms.concat(sides.left), terms.concat(sides.right)});
}

Term own_affix(Tools& tools, Term term) {
  const Term window = term[0];
  if (!window.is(Kind::Substr) || window[0] != term[1]) return {};
  const bool reaches_end =
      term.is(Kind::PrefixOf)
          ? window[1] == tools.number(0)
          : tools.bounds.at_most(tools.length(term[1]), Linear(window[1]) + Linear(window[2]));
  return reaches_end ? tools.yes : Term();
}

Term unreverse_test(Tools& tools, Term term) {
  const auto mirrors = [](Term side) { return side.is(Kind::Reverse) || side.is_value(); };
  if (term[0].sort() != Sort::String || !mirrors(term[0]) || !mirrors(term[1])) return {};
  Kind kind = term.kind();
  if (kind == Kind::PrefixOf || kind == Kind::SuffixOf) {
    kind = kind == Kind::PrefixOf ? Kind::SuffixOf : Kind::PrefixOf;
  }
  TermStore& terms = tools.terms;
  return terms.make(kind,
                    {terms.make(Kind::Reverse, {term[0]}), terms.make(Kind::Reverse, {term[1]})});
}

Term index_absent(Tools& tools, Term term) {
  const Linear start(term[2]);
  const bool absent = never_occurs(term[0], term[1]) || tools.bounds.below(start, 0) ||
                      tools.bounds.below(tools.length(term[0]), start + tools.length(term[1]));
  return absent ? tools.number(-1) : Term();
}

Term index_of_empty(Tools& tools, Term term) {
  if (term[1] != tools.empty) return {};
  TermStore& terms = tools.terms;
  const Term inside = terms.all({terms.less_equal(tools.number(0), term[2]),
                                 terms.less_equal(term[2], terms.length(term[0]))});
  return terms.ite(inside, term[2], tools.number(-1));
}

Term index_of_whole(Tools& tools, Term term) {
  if (!fills(tools, term[0], term[1])) return {};
  TermStore& terms = tools.terms;
  const Term found =
      terms.all({terms.equal(term[2], tools.number(0)), terms.equal(term[0], term[1])});
  return terms.ite(found, tools.number(0), tools.number(-1));
}

// Where a literal pattern first occurs in the string's leading literal, or kNowhere.
std::size_t find_in_head(Term string, Term pattern, const Integer& from) {
  if (!string.is(Kind::Concat) || !string[0].is_value() || !pattern.is_value()) {
    return words::kNowhere;
  }
  const Integer position = words::index_of(string[0].word(), pattern.word(), from);
  return position < 0 ? words::kNowhere : position.get_ui();
}

Term index_in_head(Tools& tools, Term term) {
  if (!term[2].is_value()) return {};
  if (term[2].integer() == 0 && cancel(tools.terms, term[0], term[1], End::Front).right.empty()) {
    return term[2];
  }
  const std::size_t position = find_in_head(term[0], term[1], term[2].integer());
  return position == words::kNowhere ? Term() : tools.terms.integer(position);
}

Term index_as_test(Tools& tools, Term term) {
  const Term index = term[0];
  if (!index.is(Kind::IndexOf) || index[2] != tools.number(0)) return {};
  TermStore& terms = tools.terms;
  if (term.is(Kind::Equal)) {
    return term[1].integer() == 0 ? terms.make(Kind::PrefixOf, {index[1], index[0]}) : Term();
  }
  if (term[1].integer() != -1) return {};
  return terms.negation(terms.make(Kind::Contains, {index[0], index[1]}));
}

Term replace_nothing(Tools& tools, Term term) {
  const bool needs_letter =
      term.is(Kind::ReplaceAll) && (term[0] == tools.empty || term[1] == tools.empty);
  return needs_letter || term[1] == term[2] || is_absent(tools, term[0], term[1]) ? term[0]
                                                                                  : Term();
}

Term replace_in_head(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  Cancelled sides = cancel(terms, term[0], term[1], End::Front);
  if (sides.right.empty()) return terms.concat({term[2], terms.concat(sides.left)});
  if (find_in_head(term[0], term[1], 0) == words::kNowhere) return {};
  Terms parts = parts_of(term[0]);
  parts[0] = terms.make(Kind::Replace, {parts[0], term[1], term[2]});
  return terms.concat(parts);
}

Term replace_whole(Tools& tools, Term term) {
  if (!fills(tools, term[0], term[1])) return {};
  TermStore& terms = tools.terms;
  Term matches = terms.equal(term[0], term[1]);
  if (term.is(Kind::ReplaceAll)) {
    // Against a literal it stays a transduction, to be composed with its neighbours.
    if (term[1].is_value()) return {};
    matches = terms.all({matches, terms.negation(tools.is_empty(term[1]))});
  }
  return terms.ite(matches, term[2], term[0]);
}

Term replace_plain_regex(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  const Term regex = term[1];
  const bool once = term.is(Kind::ReplaceRe);
  if (regex.is(Kind::ReNone) || (!once && term[0] == tools.empty)) return term[0];
  if (regex.is(Kind::ToRegex)) {
    return terms.make(once ? Kind::Replace : Kind::ReplaceAll, {term[0], regex[0], term[2]});
  }
  if (once && tools.is_literal(regex) && words::matches_by_derivatives(tools.context, regex, U"")) {
    return terms.concat({term[2], term[0]});
  }
  return {};
}

// (replace_all "a-b-c" "-" x) is "a" x "b" x "c".
Term fill_template(Tools& tools, Term term) {
  if (!term[0].is_value() || !tools.is_literal(term[1]) || term[2].is_value()) return {};
  const Word hole(1, hole_letter());
  const std::array<Operand, 3> operands{operand_of_literal(term[0]), operand_of_literal(term[1]),
                                        WordView(hole)};
  const Word text = std::get<Word>(apply_operator(tools.context, Model(), term, operands));
  if (!tools.may_copy(2 * std::ranges::count(text, hole_letter()))) return {};
  Terms parts;
  WordView rest = text;
  for (std::size_t gap = 0; (gap = rest.find(hole_letter())) != WordView::npos;
       rest.remove_prefix(gap + 1)) {
    parts.insert(parts.end(), {tools.terms.string(rest.substr(0, gap)), term[2]});
  }
  parts.push_back(tools.terms.string(rest));
  return tools.terms.concat(parts);
}

constexpr KindSet kAffixes = on(Kind::PrefixOf, Kind::SuffixOf);
constexpr KindSet kTests = kAffixes | on(Kind::Contains);

constexpr auto kRules = std::to_array<Rule>({
    {"contains_own_part", on(Kind::Contains), contains_own_part},
    {"cancel_affix", kAffixes, cancel_affix},
    {"own_affix", kAffixes, own_affix},
    {"foreign_part", kTests, foreign_part},
    {"part_fills_whole", kTests, part_fills_whole},
    {"letter_in_concat", on(Kind::Contains), letter_in_concat},
    {"unreverse_test", kTests | on(Kind::Equal), unreverse_test},
    {"index_absent", on(Kind::IndexOf), index_absent},
    {"index_of_empty", on(Kind::IndexOf), index_of_empty},
    {"index_of_whole", on(Kind::IndexOf), index_of_whole},
    {"index_in_head", on(Kind::IndexOf), index_in_head},
    {"index_as_test", on(Kind::Equal, Kind::LessEqual), index_as_test},
    {"replace_nothing", on(Kind::Replace, Kind::ReplaceAll), replace_nothing},
    {"replace_in_head", on(Kind::Replace), replace_in_head},
    {"replace_whole", on(Kind::Replace, Kind::ReplaceAll), replace_whole},
    {"replace_plain_regex", on(Kind::ReplaceRe, Kind::ReplaceReAll), replace_plain_regex},
    {"fill_template", on(Kind::Replace, Kind::ReplaceAll, Kind::ReplaceRe, Kind::ReplaceReAll),
     fill_template},
});

}  // namespace

std::span<const Rule> search_rules() { return kRules; }

}  // namespace bobbin::rules
