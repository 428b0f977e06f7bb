// Rules for concatenation, length, substrings, reversal and case.
#include <algorithm>
#include <array>

#include "rewrite/parts.h"
#include "rewrite/rule.h"

namespace bobbin::rules {
namespace {

constexpr std::size_t kMostAtoms = 16;  // longer sums are not worth comparing part by part

// Joins a run of literals, unless the result is out of proportion to the input.
void append_literals(Tools& tools, TermSpan literals, Terms& parts) {
  constexpr std::size_t kLettersPerMember = 32;
  std::size_t length = 0;
  for (const Term literal : literals) length += literal.word().size();
  if (literals.size() <= 1 || !tools.may_copy(length / kLettersPerMember)) {
    parts.insert(parts.end(), literals.begin(), literals.end());
    return;
  }
  tools.context.budget.poll(length / kLettersPerMember);
  Word word;
  word.reserve(length);
  for (const Term literal : literals) word += literal.word();
  parts.push_back(tools.terms.string(word));
}

Term flatten_concat(Tools& tools, Term term) {
  Terms members = tools.flat_children(term);
  std::erase(members, tools.empty);
  Terms parts;
  for (auto next = members.begin(); next != members.end();) {
    const auto end = std::find_if_not(next, members.end(), [](Term t) { return t.is_value(); });
    append_literals(tools, {next, end}, parts);
    next = end;
    if (next != members.end()) parts.push_back(*next++);
  }
  return tools.terms.concat(parts);
}

// The window that two neighbouring windows on one string make up, or null.
Term joined_windows(Tools& tools, Term a, Term b) {
  if (!a.is(Kind::Substr) || !b.is(Kind::Substr) || a[0] != b[0]) return {};
  const Linear start(a[1]);
  const Linear first(a[2]);
  const Linear second(b[2]);
  if (!(start + first - Linear(b[1])).is_zero()) return {};
  Bounds& bounds = tools.bounds;
  if (!bounds.at_most(0, start) || !bounds.at_most(0, first)) return {};
  if (bounds.at_most(0, second)) return tools.substr(a[0], start, first + second);
  const Linear length = tools.length(a[0]);
  if (bounds.at_most(length, start + first + second)) {
    return tools.substr(a[0], start, length - start);
  }
  return {};
}

Term join_windows(Tools& tools, Term term) {
  Terms parts;
  for (std::size_t i = 0; i < term.size(); ++i) {
    const Term joined = i + 1 < term.size() ? joined_windows(tools, term[i], term[i + 1]) : Term();
    parts.push_back(joined ? joined : term[i]);
    if (joined) ++i;
  }
  return tools.terms.concat(parts);
}

Term length_of_concat(Tools& tools, Term term) {
  if (!term[0].is(Kind::Concat)) return {};
  Terms lengths;
  for (const Term part : term[0].children()) lengths.push_back(tools.terms.length(part));
  return tools.terms.sum(lengths);
}

Term length_kept(Tools& tools, Term term) {
  const Term string = term[0];
  const bool replaces = string.is(Kind::Replace) || string.is(Kind::ReplaceAll);
  const bool kept = replaces
                        ? (tools.length(string[1]) - tools.length(string[2])).is_zero()
                        : on(Kind::Reverse, Kind::ToLower, Kind::ToUpper).contains(string.kind());
  return kept ? tools.terms.length(string[0]) : Term();
}

Term length_of_inner_window(Tools& tools, Term term) {
  const Term window = term[0];
  if (!window.is(Kind::Substr)) return {};
  const Linear start(window[1]);
  const Linear count(window[2]);
  const bool inside = tools.bounds.at_most(0, start) && tools.bounds.at_most(0, count) &&
                      tools.bounds.at_most(start + count, tools.length(window[0]));
  return inside ? window[2] : Term();
}

Term expand_at(Tools& tools, Term term) {
  return tools.terms.make(Kind::Substr, {term[0], term[1], tools.number(1)});
}

Term empty_window(Tools& tools, Term term) {
  const Linear start(term[1]);
  const Linear count(term[2]);
  const Linear length = tools.length(term[0]);
  Bounds& bounds = tools.bounds;
  // The last two: where the start is in range, the count is not positive.
  const bool empty = term[0] == tools.empty || bounds.at_most(count, 0) || bounds.below(start, 0) ||
                     bounds.at_most(length, start) || bounds.at_most(count + start, 0) ||
                     bounds.at_most(count + length, start + 1);
  return empty ? tools.empty : Term();
}

// A count that always reaches the end becomes exactly what is left.
Term window_to_end(Tools& tools, Term term) {
  const Linear start(term[1]);
  const Linear rest = tools.length(term[0]) - start;
  if (!start.is_zero() && (term[2].is_value() || !term[0].is(Kind::Variable))) return {};
  if (!tools.bounds.at_most(rest, Linear(term[2]))) return {};
  return start.is_zero() ? term[0] : tools.substr(term[0], start, rest);
}

// Drops the parts that lie before the window.
Term skip_parts(Tools& tools, Term term) {
  if (!term[0].is(Kind::Concat)) return {};
  Terms parts = parts_of(term[0]);
  Linear start(term[1]);
  auto first = parts.begin();
  for (; first != parts.end() && start.coefficients.size() <= kMostAtoms; ++first) {
    if (!tools.bounds.at_most(tools.length(*first), start)) break;
    start = start - tools.length(*first);
  }
  if (first != parts.end() && first->is_value() && start.coefficients.empty() &&
      start.constant > 0) {
    *first = tools.terms.string(WordView(first->word()).substr(start.constant.get_ui()));
    start = 0;
  } else if (first == parts.begin()) {
    return {};
  }
  return tools.substr(tools.terms.concat(TermSpan(first, parts.end())), start, Linear(term[2]));
}

// Drops the parts that lie after the window.
Term cut_parts(Tools& tools, Term term) {
  if (!term[0].is(Kind::Concat)) return {};
  const Linear end = Linear(term[1]) + Linear(term[2]);
  Linear length;
  for (std::size_t i = 1; i < term[0].size() && length.coefficients.size() <= kMostAtoms; ++i) {
    length = length + tools.length(term[0][i - 1]);
    if (tools.bounds.at_most(end, length)) {
      const Term kept = tools.terms.concat(term[0].children().first(i));
      return tools.terms.make(Kind::Substr, {kept, term[1], term[2]});
    }
  }
  return {};
}

// Takes out the first parts, if the window covers them.
Term take_parts(Tools& tools, Term term) {
  if (!term[0].is(Kind::Concat) || term[1] != tools.number(0)) return {};
  Linear count(term[2]);
  Terms taken;
  for (const Term part : term[0].children()) {
    if (count.coefficients.size() > kMostAtoms) break;
    if (!tools.bounds.at_most(tools.length(part), count)) break;
    count = count - tools.length(part);
    taken.push_back(part);
  }
  if (taken.empty()) return {};
  const Term rest = tools.terms.concat(term[0].children().subspan(taken.size()));
  taken.push_back(tools.substr(rest, 0, count));
  return tools.terms.concat(taken);
}

// One window, where it is known which of the two ends first.
Term window_of_window(Tools& tools, Term term) {
  const Term inner = term[0];
  if (!inner.is(Kind::Substr)) return {};
  Bounds& bounds = tools.bounds;
  const Linear offset(term[1]);
  const Linear inner_start(inner[1]);
  if (!bounds.at_most(0, offset)) return {};
  if (!offset.is_zero() && !bounds.at_most(0, inner_start)) return {};
  const Linear start = inner_start + offset;
  const Linear count(term[2]);
  const Linear room = Linear(inner[2]) - offset;
  if (bounds.at_most(room, count) || bounds.at_most(tools.length(inner), offset + count)) {
    return tools.substr(inner[0], start, room);
  }
  if (bounds.at_most(count, room) || bounds.at_most(tools.length(inner[0]), start + room)) {
    return tools.substr(inner[0], start, count);
  }
  return {};
}

Term push_reverse(Tools& tools, Term term) {
  const Term string = term[0];
  if (string.is(Kind::Reverse)) return string[0];
  if (!string.is(Kind::Concat)) {
    return tools.bounds.at_most(tools.length(string), 1) ? string : Term();
  }
  Terms parts(string.children().rbegin(), string.children().rend());
  for (Term& part : parts) part = tools.terms.make(Kind::Reverse, {part});
  return tools.terms.concat(parts);
}

Term case_of_case(Tools& tools, Term term) {
  if (term[0].is(Kind::FromInt)) return term[0];
  if (!term[0].is(Kind::ToLower) && !term[0].is(Kind::ToUpper)) return {};
  return tools.terms.make(term.kind(), {term[0][0]});
}

constexpr auto kRules = std::to_array<Rule>({
    {"flatten_concat", on(Kind::Concat), flatten_concat},
    {"join_windows", on(Kind::Concat), join_windows},
    {"length_of_concat", on(Kind::Length), length_of_concat},
    {"length_kept", on(Kind::Length), length_kept},
    {"length_of_inner_window", on(Kind::Length), length_of_inner_window},
    {"expand_at", on(Kind::At), expand_at},
    {"empty_window", on(Kind::Substr), empty_window},
    {"window_to_end", on(Kind::Substr), window_to_end},
    {"skip_parts", on(Kind::Substr), skip_parts},
    {"cut_parts", on(Kind::Substr), cut_parts},
    {"take_parts", on(Kind::Substr), take_parts},
    {"window_of_window", on(Kind::Substr), window_of_window},
    {"push_reverse", on(Kind::Reverse), push_reverse},
    {"case_of_case", on(Kind::ToLower, Kind::ToUpper), case_of_case},
});

}  // namespace

std::span<const Rule> string_rules() { return kRules; }

}  // namespace bobbin::rules
