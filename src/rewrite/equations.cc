// Rules for equality and order of strings. A literal side of an equation is on the right.
#include <algorithm>
#include <array>
#include <map>

#include "rewrite/parts.h"
#include "rewrite/rule.h"

namespace bobbin::rules {
namespace {

bool on_strings(Term equation) { return equation[0].sort() == Sort::String; }

bool has_concat(Term equation) {
  return equation[0].is(Kind::Concat) || equation[1].is(Kind::Concat);
}

Term cancel_ends(Tools& tools, Term term) {
  if (!has_concat(term)) return {};
  TermStore& terms = tools.terms;
  for (const End end : {End::Front, End::Back}) {
    const Cancelled sides = cancel(terms, term[0], term[1], end);
    if (sides.clash) return tools.no;
    if (sides.shortened) return terms.equal(terms.concat(sides.left), terms.concat(sides.right));
  }
  return {};
}

Term lengths_differ(Tools& tools, Term term) {
  if (!on_strings(term) || (term[0].is(Kind::Variable) && term[1].size() == 0)) return {};
  const Linear gap = tools.length(term[0]) - tools.length(term[1]);
  const Integer divisor = gap.divisor();
  const bool differ = (divisor > 1 && gap.constant % divisor != 0) || tools.bounds.below(gap, 0) ||
                      tools.bounds.below(0, gap);
  return differ ? tools.no : Term();
}

Term foreign_literal(Tools& tools, Term term) {
  if (!on_strings(term)) return {};
  return never_occurs(term[0], term[1]) || never_occurs(term[1], term[0]) ? tools.no : Term();
}

// x a y = y b x has no solution: whatever x and y are, one side has more a's.
Term letter_counts_differ(Tools& tools, Term term) {
  if (!term[0].is(Kind::Concat) || !term[1].is(Kind::Concat)) return {};
  std::map<Term, std::int64_t> parts;
  std::map<Letter, std::int64_t> letters;
  for (const int side : {0, 1}) {
    for (const Term part : term[side].children()) {
      if (!part.is_value()) {
        parts[part] += 1 - 2 * side;
        continue;
      }
      tools.context.budget.poll(part.word().size());
      for (const Letter letter : part.word()) letters[letter] += 1 - 2 * side;
    }
  }
  for (const int sign : {1, -1}) {
    if (std::ranges::all_of(parts, [&](const auto& entry) { return sign * entry.second >= 0; }) &&
        std::ranges::any_of(letters, [&](const auto& entry) { return sign * entry.second > 0; })) {
      return tools.no;
    }
  }
  return {};
}

Term empty_result(Tools& tools, Term term) {
  if (term[1] != tools.empty) return {};
  TermStore& terms = tools.terms;
  const Term string = term[0];
  switch (string.kind()) {
    case Kind::Concat: {
      Terms empties;
      for (const Term part : string.children()) empties.push_back(tools.is_empty(part));
      return terms.all(empties);
    }
    case Kind::Substr:
      return terms.any({terms.less(string[1], tools.number(0)),
                        terms.less_equal(terms.length(string[0]), string[1]),
                        terms.less_equal(string[2], tools.number(0))});
    case Kind::ToLower:
    case Kind::ToUpper:
      return tools.is_empty(string[0]);
    case Kind::Replace:
      return terms.ite(terms.equal(string[0], string[1]), tools.is_empty(string[2]),
                       tools.is_empty(string[0]));
    case Kind::ReplaceAll:
    case Kind::ReplaceReAll:
      return *tools.bounds.interval(string[2]).low > 0 ? tools.is_empty(string[0]) : Term();
    default:
      return {};
  }
}

// s = replace(s, p, r) holds exactly if there is nothing to replace, or no change in doing so.
Term unchanged_by_replace(Tools& tools, Term term) {
  const Term replaced = term[1].is_value() ? term[0] : term[1];
  const Term other = term[1].is_value() ? term[1] : term[0];
  if (!replaced.is(Kind::Replace) || replaced[0] != other) return {};
  TermStore& terms = tools.terms;
  return terms.implies(terms.make(Kind::Contains, {other, replaced[1]}),
                       terms.equal(replaced[1], replaced[2]));
}

// x y z = y: a side that holds the whole other side has nothing else.
Term side_inside_side(Tools& tools, Term term) {
  for (const int side : {0, 1}) {
    if (!term[side].is(Kind::Concat) || term[1 - side].is_value()) continue;
    Terms parts = parts_of(term[side]);
    const auto same = std::ranges::find(parts, term[1 - side]);
    if (same == parts.end()) continue;
    parts.erase(same);
    return tools.is_empty(tools.terms.concat(parts));
  }
  return {};
}

Term strict_order(Tools& tools, Term term) {
  return tools.terms.negation(tools.terms.make(Kind::StringLessEqual, {term[1], term[0]}));
}

Term cancel_in_order(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  const Cancelled sides = cancel(terms, term[0], term[1], End::Front);
  if (sides.clash) return terms.boolean(sides.left[0].word() < sides.right[0].word());
  if (sides.left.empty()) return tools.yes;
  if (sides.right.empty()) return tools.is_empty(terms.concat(sides.left));
  if (!sides.shortened) return {};
  return terms.make(term.kind(), {terms.concat(sides.left), terms.concat(sides.right)});
}

constexpr auto kRules = std::to_array<Rule>({
    {"cancel_ends", on(Kind::Equal), cancel_ends},
    {"lengths_differ", on(Kind::Equal), lengths_differ},
    {"foreign_literal", on(Kind::Equal), foreign_literal},
    {"letter_counts_differ", on(Kind::Equal), letter_counts_differ},
    {"empty_result", on(Kind::Equal), empty_result},
    {"unchanged_by_replace", on(Kind::Equal), unchanged_by_replace},
    {"side_inside_side", on(Kind::Equal), side_inside_side},
    {"strict_order", on(Kind::StringLess), strict_order},
    {"cancel_in_order", on(Kind::StringLessEqual), cancel_in_order},
});

}  // namespace

std::span<const Rule> equation_rules() { return kRules; }

}  // namespace bobbin::rules
