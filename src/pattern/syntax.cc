#include "pattern/syntax.h"

#include "base/sort.h"
#include "pattern/internal/parser.h"
#include "pattern/internal/templates.h"

namespace bobbin {
namespace {

using Operation = PatternCall::Operation;
using pattern::NodeId;
using pattern::Op;

// Whether the pattern can match the empty word. look(node, body) says whether a look-around holds,
// given whether its body can match the empty word.
template <class Look>
bool matches_empty(const Pattern& pattern, Look&& look) {
  std::vector<bool> holds;
  const auto child_holds = [&](NodeId child) -> bool { return holds[child]; };
  for (const Pattern::Node& node : pattern.nodes) {
    if (node.looks_around()) {
      holds.push_back(look(node, child_holds(node.children[0])));
    } else if (node.op == Op::Choice) {
      holds.push_back(std::ranges::any_of(node.children, child_holds));
    } else {
      holds.push_back(node.op != Op::Letters && ((node.op == Op::Repeat && node.low == 0) ||
                                                 std::ranges::all_of(node.children, child_holds)));
    }
  }
  return holds[pattern.root];
}

// RE2 searches from each byte, and \B holds between two bytes of one letter. It never gets there if
// the pattern matches everywhere.
bool matches_inside_a_letter(const Pattern& pattern) {
  const auto between_bytes = [&](const Pattern::Node& look, bool empty) {
    const Pattern::Node& body = pattern[look.children[0]];
    const bool sees =
        body.op == Op::Letters && pattern::contains(pattern.classes[body.index], 0x80);
    return (sees || empty) != look.negated;
  };
  const auto never = [](const Pattern::Node& /*look*/, bool /*empty*/) { return false; };
  return matches_empty(pattern, between_bytes) && !matches_empty(pattern, never);
}

void check_groups(const Pattern& pattern, const PatternCall::Template& replacement) {
  std::vector<std::uint32_t> outside = pattern.groups_in(pattern.root);
  sort_unique(outside);
  for (const PatternCall::Piece& piece : replacement) {
    const auto* group = std::get_if<std::uint32_t>(&piece);
    if (group == nullptr || *group == 0 || std::ranges::binary_search(outside, *group)) continue;
    const bool exists = std::ranges::any_of(pattern.nodes, [&](const Pattern::Node& node) {
      return node.op == Op::Group && node.index == *group;
    });
    const std::string name = "group " + std::to_string(*group);
    throw PatternError(exists ? name + " lies inside a look-around, so its text is not supported"
                              : "there is no " + name);
  }
}

// What RE2 makes of an empty round depends on how it happens to simplify the pattern.
bool repeats_nothing(const Pattern& pattern) {
  return std::ranges::any_of(pattern.nodes, [&](const Pattern::Node& node) {
    return node.op == Op::Repeat && node.high == Pattern::kEndless &&
           pattern[node.children[0]].nullable;
  });
}

PatternCall checked_call(Operation operation, Pattern pattern, PatternCall::Template replacement) {
  check_groups(pattern, replacement);
  if (pattern.dialect == Pattern::Dialect::Re2) {
    if (matches_inside_a_letter(pattern)) {
      throw PatternError("a match of \\B alone is not supported: RE2 finds one inside a letter");
    }
    const bool only_tests =
        operation == Operation::Test && replacement == PatternCall::Template{0U};
    if (!only_tests && repeats_nothing(pattern)) {
      throw PatternError(
          "an endless repeat of what may be empty is not supported in RE2's matches");
    }
  }
  return {operation, std::move(pattern), std::move(replacement)};
}

// For $` and $': matches the whole input as (.*?)(pattern)(.*), and writes the three parts.
PatternCall with_surroundings(Pattern pattern, const PatternCall::Template& replacement) {
  const std::uint32_t before = pattern.groups + 1;
  const std::uint32_t match = before + 1;
  const std::uint32_t after = before + 2;
  pattern::PatternBuilder build(pattern);
  pattern.root =
      build.sequence({build.text_start(), build.group(before, build.anything(true)),
                      build.group(match, pattern.root), build.group(after, build.anything(false))});
  PatternCall::Template whole{before};
  for (PatternCall::Piece piece : replacement) {
    if (auto* group = std::get_if<std::uint32_t>(&piece)) {
      if (*group == 0) *group = match;
      if (*group == pattern::kBeforeMatch) *group = before;
      if (*group == pattern::kAfterMatch) *group = after;
    }
    whole.push_back(std::move(piece));
  }
  whole.emplace_back(after);
  return checked_call(Operation::SubFirst, std::move(pattern), std::move(whole));
}

}  // namespace

Pattern parse_pattern(Budget& budget, Pattern::Dialect dialect, WordView text, Spelling spelling) {
  if (dialect == Pattern::Dialect::Python) return pattern::parse_python(budget, text);
  if (dialect == Pattern::Dialect::Js) return pattern::parse_js(budget, text, spelling);
  return pattern::parse_re2(budget, text, spelling);
}

Pattern anchored(Pattern pattern) {
  pattern::PatternBuilder build(pattern);
  pattern.root = build.sequence({build.text_start(), pattern.root, build.text_end()});
  return pattern;
}

PatternCall group_call(Operation operation, Pattern pattern, std::uint32_t group) {
  return checked_call(operation, std::move(pattern), {group});
}

PatternCall sub_call(Operation operation, Pattern pattern, WordView replacement) {
  PatternCall::Template pieces = pattern::parse_template(pattern, replacement);
  const bool surroundings = std::ranges::any_of(pieces, [](const PatternCall::Piece& piece) {
    const auto* group = std::get_if<std::uint32_t>(&piece);
    return group != nullptr && *group >= pattern::kBeforeMatch;
  });
  if (!surroundings) return sub_call(operation, std::move(pattern), std::move(pieces));
  if (operation == Operation::Sub) {
    throw PatternError("$` and $' are not supported for every match: the copies have no bound");
  }
  return with_surroundings(std::move(pattern), pieces);
}

PatternCall sub_call(Operation operation, Pattern pattern, PatternCall::Template replacement) {
  return checked_call(operation, std::move(pattern), std::move(replacement));
}

}  // namespace bobbin
