// Rules for regexes and membership.
#include <algorithm>
#include <array>

#include "base/sort.h"
#include "rewrite/rule.h"

namespace bobbin::rules {
namespace {

Term epsilon(Tools& tools) { return tools.terms.make(Kind::ToRegex, {tools.empty}); }

Term joined(TermStore& terms, Kind kind, TermSpan members, Term neutral) {
  if (members.size() <= 1) return members.empty() ? neutral : members[0];
  return terms.make(kind, members);
}

Term member(Tools& tools, Term string, Term regex) {
  return tools.terms.make(Kind::InRegex, {string, regex});
}

// Moves a choice between regexes up, until it is one between formulas or strings.
Term lift_regex_ite(Tools& tools, Term term) {
  const auto ite = std::ranges::find_if(term.children(), [](Term child) {
    return child.is(Kind::Ite) && child.sort() == Sort::Regex;
  });
  if (ite == term.children().end() || !tools.may_copy(64 + term.size())) return {};
  const auto with = [&](Term branch) {
    Terms children(term.children().begin(), term.children().end());
    std::ranges::replace(children, *ite, branch);
    return tools.terms.with_children(term, children);
  };
  return tools.terms.ite((*ite)[0], with((*ite)[1]), with((*ite)[2]));
}

Term expand_regex(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  if (term.is(Kind::RePlus)) return terms.make(Kind::ReLoop, {term[0], tools.number(1)});
  if (term.is(Kind::ReOption)) return terms.make(Kind::ReUnion, {epsilon(tools), term[0]});
  return terms.make(Kind::ReInter, {term[0], terms.make(Kind::ReComplement, {term[1]})});
}

Term trivial_range(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  const auto is_no_letter = [](Term end) { return end.is_value() && end.word().size() != 1; };
  if (std::ranges::any_of(term.children(), is_no_letter)) return terms.make(Kind::ReNone);
  if (!term[0].is_value() || !term[1].is_value()) return {};
  const Range range{term[0].word()[0], term[1].word()[0]};
  if (range.empty()) return terms.make(Kind::ReNone);
  if (range.single()) return terms.make(Kind::ToRegex, {term[0]});
  return range == Range::alphabet() ? terms.make(Kind::ReAllChar) : Term();
}

Term flatten_sequence(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  Terms parts;
  Terms strings;
  const auto flush = [&] {
    if (!strings.empty()) parts.push_back(terms.make(Kind::ToRegex, {terms.concat(strings)}));
    strings.clear();
  };
  for (const Term part : tools.flat_children(term)) {
    if (part.is(Kind::ReNone)) return part;
    if (part.is(Kind::ToRegex)) {
      if (part[0] != tools.empty) strings.push_back(part[0]);
      continue;
    }
    flush();
    const bool is_star = part.is(Kind::ReStar) || part.is(Kind::ReAll);
    if (!is_star || parts.empty() || parts.back() != part) parts.push_back(part);
  }
  flush();
  return joined(terms, Kind::ReConcat, parts, epsilon(tools));
}

Term flatten_choice(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  const Term neutral = terms.make(term.is(Kind::ReUnion) ? Kind::ReNone : Kind::ReAll);
  const Term absorbing = terms.make(term.is(Kind::ReUnion) ? Kind::ReAll : Kind::ReNone);
  Terms members = tools.flat_children(term);
  std::erase(members, neutral);
  sort_unique(members);
  for (const Term regex : members) {
    if (regex == absorbing ||
        (regex.is(Kind::ReComplement) && std::ranges::binary_search(members, regex[0]))) {
      return absorbing;
    }
  }
  return joined(terms, term.kind(), members, neutral);
}

Term trivial_complement(Tools& tools, Term term) {
  if (term[0].is(Kind::ReComplement)) return term[0][0];
  if (term[0].is(Kind::ReNone)) return tools.terms.make(Kind::ReAll);
  return term[0].is(Kind::ReAll) ? tools.terms.make(Kind::ReNone) : Term();
}

Term trivial_star(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  const Term body = term[0];
  const Term empty_word = epsilon(tools);
  if (body.is(Kind::ReNone) || body == empty_word) return empty_word;
  if (body.is(Kind::ReAllChar) || body.is(Kind::ReAll)) return terms.make(Kind::ReAll);
  if (body.is(Kind::ReStar) || (body.is(Kind::ReLoop) && body[1].integer() <= 1)) {
    return terms.make(Kind::ReStar, {body[0]});
  }
  if (!body.is(Kind::ReUnion)) return {};
  Terms members(body.children().begin(), body.children().end());
  if (std::erase(members, empty_word) == 0) return {};
  return terms.make(Kind::ReStar, {terms.make(Kind::ReUnion, members)});
}

Term trivial_loop(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  const Term body = term[0];
  const Integer& low = term[1].integer();
  if (term.size() == 2) {
    if (low == 0) return terms.make(Kind::ReStar, {body});
  } else {
    const Integer& high = term[2].integer();
    if (low > high) return terms.make(Kind::ReNone);
    if (high == 0) return epsilon(tools);
    if (high == 1) return low == 1 ? body : terms.make(Kind::ReOption, {body});
  }
  if (body.is(Kind::ReNone)) return low == 0 ? epsilon(tools) : body;
  return body.is(Kind::ReStar) || body.is(Kind::ReAll) || body == epsilon(tools) ? body : Term();
}

Term trivial_membership(Tools& tools, Term term) {
  const Term regex = term[1];
  switch (regex.kind()) {
    case Kind::ReNone:
      return tools.no;
    case Kind::ReAll:
      return tools.yes;
    case Kind::ToRegex:
      return tools.terms.equal(term[0], regex[0]);
    case Kind::ReComplement:
      return tools.terms.negation(member(tools, term[0], regex[0]));
    default:
      return {};
  }
}

// Peels a string off either end of the sequence, or finds Σ* t Σ*.
Term symbolic_sequence(Tools& tools, Term string, Term regex) {
  TermStore& terms = tools.terms;
  const TermSpan parts = regex.children();
  for (const bool front : {true, false}) {
    const Term end = front ? parts.front() : parts.back();
    if (!end.is(Kind::ToRegex)) continue;
    const Linear taken = tools.length(end[0]);
    const Term rest = tools.substr(string, front ? taken : 0, tools.length(string) - taken);
    const TermSpan others = parts.subspan(front ? 1 : 0, parts.size() - 1);
    return terms.all({terms.make(front ? Kind::PrefixOf : Kind::SuffixOf, {end[0], string}),
                      member(tools, rest, terms.make(Kind::ReConcat, others))});
  }
  const bool is_search = parts.size() == 3 && parts[0].is(Kind::ReAll) &&
                         parts[1].is(Kind::ToRegex) && parts[2].is(Kind::ReAll);
  return is_search ? terms.make(Kind::Contains, {string, parts[1][0]}) : Term();
}

// A regex with unknown strings in it has no automaton, so say the same without it.
Term symbolic_membership(Tools& tools, Term term) {
  TermStore& terms = tools.terms;
  const Term regex = term[1];
  if (regex.is_ground() || !tools.may_copy(8 * regex.size())) return {};
  if (regex.is(Kind::ReConcat)) return symbolic_sequence(tools, term[0], regex);
  if (regex.is(Kind::ReRange)) {
    const auto code = [&](Term string) { return terms.make(Kind::ToCode, {string}); };
    return terms.all({terms.less_equal(tools.number(0), code(regex[0])),
                      terms.less_equal(code(regex[0]), code(term[0])),
                      terms.less_equal(code(term[0]), code(regex[1]))});
  }
  if (!regex.is(Kind::ReUnion) && !regex.is(Kind::ReInter)) return {};
  Terms cases;
  for (const Term child : regex.children()) cases.push_back(member(tools, term[0], child));
  return regex.is(Kind::ReUnion) ? terms.any(cases) : terms.all(cases);
}

constexpr KindSet kOnRegexes =
    on(Kind::Equal, Kind::InRegex, Kind::ReplaceRe, Kind::ReplaceReAll, Kind::ReConcat,
       Kind::ReUnion, Kind::ReInter, Kind::ReComplement, Kind::ReStar, Kind::ReLoop);

constexpr auto kRules = std::to_array<Rule>({
    {"expand_regex", on(Kind::RePlus, Kind::ReOption, Kind::ReDiff), expand_regex},
    {"trivial_range", on(Kind::ReRange), trivial_range},
    {"flatten_sequence", on(Kind::ReConcat), flatten_sequence},
    {"flatten_choice", on(Kind::ReUnion, Kind::ReInter), flatten_choice},
    {"trivial_complement", on(Kind::ReComplement), trivial_complement},
    {"trivial_star", on(Kind::ReStar), trivial_star},
    {"trivial_loop", on(Kind::ReLoop), trivial_loop},
    {"trivial_membership", on(Kind::InRegex), trivial_membership},
    {"lift_regex_ite", kOnRegexes, lift_regex_ite},
    {"symbolic_membership", on(Kind::InRegex), symbolic_membership},
});

}  // namespace

std::span<const Rule> regex_rules() { return kRules; }

}  // namespace bobbin::rules
