#include "pattern/internal/parser.h"

#include "pattern/internal/unicode.h"

namespace bobbin::pattern {

Parser::Parser(Budget& limits, Pattern::Dialect dialect, WordView source)
    : budget(limits), text(source), scopes_(1) {
  pattern.dialect = dialect;
}

Pattern Parser::parse() {
  const WordView whole = text.rest();
  while (!text.at_end()) {
    budget.poll(4);
    text.begin_token();
    if (text.take(U"|")) {
      close_alternative();
    } else if (text.take(U")")) {
      if (scopes_.size() == 1) throw PatternError("unexpected ): " + excerpt(whole));
      const NodeId group = close_scope();
      // With the flag u, JavaScript repeats no look-around that stands bare.
      const bool bare = scopes_.back().op == Op::Ahead || scopes_.back().op == Op::Behind;
      scopes_.pop_back();
      add(group, !bare || pattern.dialect != Pattern::Dialect::Js);
    } else {
      parse_item();
    }
  }
  if (scopes_.size() > 1) throw PatternError("missing ): " + excerpt(whole));
  pattern.root = close_scope();
  return std::move(pattern);
}

void Parser::Flags::set(WordView names, bool on) {
  for (const Letter name : names) {
    if (name == 'i') ignore_case = on;
    if (name == 'm') multi_line = on;
    if (name == 's') dot_matches_all = on;
    if (name == 'x') verbose = on;
    if (name == 'a' || name == 'u') ascii = name == 'a';
    if (name == 'U') ungreedy = on;
  }
}

std::optional<Parser::Counts> Parser::parse_counts() {
  if (text.take(U"*")) return Counts{0};
  if (text.take(U"+")) return Counts{1};
  if (text.take(U"?")) return Counts{0, 1};
  if (!text.take(U"{")) return std::nullopt;
  const std::optional<Counts> counts = parse_braces();
  if (!counts) text.unread_token();
  if (counts && counts->low > counts->high) text.fail("the counts of a repeat are out of order");
  return counts;
}

Parser::FlagGroup Parser::parse_flag_group(WordView may_turn_on, WordView may_turn_off) {
  const WordView on = text.take_while(may_turn_on);
  const bool minus = text.take(U"-");
  const WordView off = text.take_while(may_turn_off);
  const Letter end = text.take_letter();
  const bool global = end == ')' && !on.empty() && !minus;
  if ((end != ':' && !global) || on.find_first_of(off) != WordView::npos)
    text.fail("unknown flag or extension");
  if (global && !at_start()) text.fail("flags for the whole pattern must come first");
  if (!global) open(Op::Sequence, flags());
  flags().set(on, true);
  flags().set(off, false);
  return {on, off, minus, global};
}

bool Parser::parse_look_around() {
  const bool ahead = text.take(U"(?=") || text.take(U"(?!");
  if (!ahead && !text.take(U"(?<=") && !text.take(U"(?<!")) return false;
  open(ahead ? Op::Ahead : Op::Behind, flags(), text.token().back() == '!');
  return true;
}

void Parser::open(Op op, Flags flags, bool negated) {
  scopes_.push_back({op, flags, negated, pattern.groups});
  repeatable_ = false;
}

void Parser::open_capture(std::optional<WordView> name) {
  ++pattern.groups;
  if (name && !pattern.names.emplace(*name, pattern.groups).second) {
    text.fail("two groups have one name");
  }
  open(Op::Group, flags());
}

void Parser::add(NodeId node, bool repeatable) {
  scopes_.back().parts.push_back(node);
  repeatable_ = repeatable;
  has_items_ = true;
}

void Parser::add_letters(const Ranges& ranges) {
  budget.poll(ranges.size());
  add(build.letters(ranges));
}

NodeId Parser::take_repeatable() {
  if (!repeatable_) text.fail("nothing to repeat");
  const NodeId last = scopes_.back().parts.back();
  scopes_.back().parts.pop_back();
  return last;
}

bool Parser::at_start() const {
  return scopes_.size() == 1 && scopes_[0].alternatives.empty() && scopes_[0].parts.empty();
}

void Parser::close_alternative() {
  Scope& scope = scopes_.back();
  scope.alternatives.push_back(build.sequence(std::exchange(scope.parts, {})));
  repeatable_ = false;
}

NodeId Parser::close_scope() {
  close_alternative();
  const Scope& scope = scopes_.back();
  const NodeId body = build.choice(scope.alternatives);
  if (scope.op == Op::Sequence) return body;
  if (scope.op == Op::Group) return build.group(scope.number, body);
  if (scope.op == Op::Atomic) return build.atomic(body);
  if (scope.op == Op::Behind && pattern.dialect == Pattern::Dialect::Python &&
      !build.has_fixed_width(body)) {
    throw PatternError("a look-behind must have a fixed width");
  }
  return scope.negated ? build.look_not(scope.op, body) : build.look(scope.op, body);
}

bool is_identifier(WordView name, std::string_view start, std::string_view rest, WordView extra) {
  const bool ascii = std::ranges::all_of(name, [](Letter letter) { return letter < 0x80; });
  const Ranges first = ascii ? ranges_of(U"AZaz") : unicode_class(start).value();
  const Ranges others = ascii ? ascii_word_letters() : unicode_class(rest).value();
  for (std::size_t i = 0; i < name.size(); ++i) {
    if (!contains(i == 0 ? first : others, name[i]) && !is_one_of(name[i], extra)) return false;
  }
  return !name.empty();
}

}  // namespace bobbin::pattern
