// Rules for values, Booleans, equality and ite.
#include <algorithm>
#include <array>

#include "base/limits.h"
#include "base/sort.h"
#include "evaluate/evaluator.h"
#include "evaluate/operators.h"
#include "rewrite/rewriter.h"
#include "rewrite/rule.h"

namespace bobbin::rules {
namespace {

// The operators that compute a Bool, Int or String from the values of all their children.
constexpr KindSet kFunctions =
    KindSet::between(Kind::Not, Kind::Foreign) - on(Kind::And, Kind::Or, Kind::Ite, Kind::Exists);
constexpr KindSet kPredicates =
    on(Kind::Equal, Kind::LessEqual, Kind::PrefixOf, Kind::SuffixOf, Kind::Contains, Kind::InRegex);

bool must_stay(Term term) {
  constexpr std::size_t kLongestResult = std::size_t{1} << 24U;
  switch (term.kind()) {
    case Kind::Div:
    case Kind::Mod:
      return term[1].integer() == 0;
    case Kind::Equal:
    case Kind::Distinct:
      return term[0].sort() == Sort::Regex;
    case Kind::Replace:
    case Kind::ReplaceRe:
      return term[0].word().size() + term[2].word().size() > kLongestResult;
    case Kind::ReplaceAll:
    case Kind::ReplaceReAll:
      return term[0].word().size() * term[2].word().size() > kLongestResult;
    default:
      return term.is(Kind::Concat);  // it has its own rule, which watches the length
  }
}

Term fold_values(Tools& tools, Term term) {
  if (!term.is_ground() ||
      !std::ranges::all_of(term.children(), [&](Term child) { return tools.is_literal(child); }) ||
      must_stay(term)) {
    return {};
  }
  std::vector<Operand> operands;
  for (const Term child : term.children()) operands.push_back(operand_of_literal(child));
  return to_term(tools.terms, apply_operator(tools.context, Model(), term, operands));
}

Term double_negation(Tools& tools, Term term) { return tools.terms.negation(term[0]); }

Term junction(Tools& tools, Term term) {
  Terms members = tools.flat_children(term);
  sort_unique(members);
  for (const Term member : members) {
    if (member.is(Kind::Not) && std::ranges::binary_search(members, member[0])) {
      return tools.terms.boolean(term.is(Kind::Or));
    }
  }
  return term.is(Kind::And) ? tools.terms.all(members) : tools.terms.any(members);
}

// a ∧ (a ∨ b) is a, and dually.
Term absorption(Tools& tools, Term term) {
  constexpr std::size_t kLongestMember = 8;
  const Kind dual = term.is(Kind::And) ? Kind::Or : Kind::And;
  const auto is_member = [&](Term t) { return std::ranges::binary_search(term.children(), t); };
  Terms kept;
  for (const Term member : term.children()) {
    if (!member.is(dual) || member.size() > kLongestMember ||
        std::ranges::none_of(member.children(), is_member)) {
      kept.push_back(member);
    }
  }
  return tools.terms.with_children(term, kept);
}

Term distinct(Tools& tools, Term term) {
  if (term[0].sort() == Sort::Bool && term.size() > 2) return tools.no;
  const bool is_wide = (term[0].sort() == Sort::String || term[0].sort() == Sort::Int) &&
                       term.size() > limit<"rewrite.distinct">(tools.context);
  if (!is_wide || tools.context.options.strategy == Strategy::Compose)
    return pairwise_distinct(tools.context, term);
  Terms members(term.children().begin(), term.children().end());
  sort_unique(members);
  return members.size() < term.size() ? tools.no : Term();
}

// The older side first, and a value last. Integers have their own normal form.
Term orient_equality(Tools& tools, Term term) {
  if (term[0] == term[1]) return tools.yes;
  const auto rank = [](Term side) { return std::pair(side.is_value(), side); };
  if (term[0].sort() == Sort::Int || rank(term[0]) < rank(term[1])) return {};
  return tools.terms.equal(term[1], term[0]);
}

Term boolean_equality(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  if (term[0].sort() != Sort::Bool) return {};
  if (term[1].is_value()) return term[1].is_true() ? term[0] : terms.negation(term[0]);
  if (term[0].is(Kind::Not)) return terms.negation(terms.equal(term[0][0], term[1]));
  if (term[1].is(Kind::Not)) return terms.negation(terms.equal(term[0], term[1][0]));
  return {};
}

Term settled_ite(Tools& tools, Term term) {
  const Term condition = term[0];
  if (condition.is(Kind::Not)) return tools.terms.ite(condition[0], term[2], term[1]);
  const auto branch = [&](std::size_t i) {
    if (term[i] == condition) return tools.terms.boolean(i == 1);
    return term[i].is(Kind::Ite) && term[i][0] == condition ? term[i][i] : term[i];
  };
  return tools.terms.ite(condition, branch(1), branch(2));
}

// (ite (= a b) a b) is b.
Term ite_of_equals(Tools& /*tools*/, Term term) {
  if (!term[0].is(Kind::Equal)) return {};
  return std::ranges::is_permutation(term[0].children(), term.children().subspan(1)) ? term[2]
                                                                                     : Term();
}

Term boolean_ite(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  if (term[1].is_true()) return terms.any({term[0], term[2]});
  if (term[1].is_false()) return terms.all({terms.negation(term[0]), term[2]});
  if (term[2].is_true()) return terms.implies(term[0], term[1]);
  if (term[2].is_false()) return terms.all({term[0], term[1]});
  return {};
}

// f(ite c 1 2) is (ite c f(1) f(2)) where the other arguments are values. For a predicate, one
// value among the branches is enough.
Term lift_ite(Tools& tools, Term term) {
  const auto is_literal = [&](Term child) { return tools.is_literal(child); };
  const TermSpan children = term.children();
  const auto ite = std::ranges::find_if_not(children, is_literal);
  if (ite == children.end() || !ite->is(Kind::Ite)) return {};
  if (!std::all_of(ite + 1, children.end(), is_literal)) return {};
  const int needed = kPredicates.contains(term.kind()) ? 1 : 2;
  if (std::ranges::count_if(ite->children().subspan(1), is_literal) < needed) return {};
  if (!tools.may_copy(16)) return {};
  const auto with = [&](Term branch) {
    Terms copy(children.begin(), children.end());
    copy[ite - children.begin()] = branch;
    return tools.terms.with_children(term, copy);
  };
  return tools.terms.ite((*ite)[0], with((*ite)[1]), with((*ite)[2]));
}

Term settled_exists(Tools& /*tools*/, Term term) {
  const Term body = term.children().back();
  return body.is_value() ? body : Term();
}

constexpr auto kRules = std::to_array<Rule>({
    {"fold_values", kFunctions, fold_values},
    {"double_negation", on(Kind::Not), double_negation},
    {"junction", on(Kind::And, Kind::Or), junction},
    {"absorption", on(Kind::And, Kind::Or), absorption},
    {"distinct", on(Kind::Distinct), distinct},
    {"orient_equality", on(Kind::Equal), orient_equality},
    {"boolean_equality", on(Kind::Equal), boolean_equality},
    {"settled_ite", on(Kind::Ite), settled_ite},
    {"ite_of_equals", on(Kind::Ite), ite_of_equals},
    {"boolean_ite", on(Kind::Ite), boolean_ite},
    {"lift_ite", kFunctions - on(Kind::Not), lift_ite},
    {"settled_exists", on(Kind::Exists), settled_exists},
});

}  // namespace

std::span<const Rule> core_rules() { return kRules; }

}  // namespace bobbin::rules
