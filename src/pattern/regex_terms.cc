#include "pattern/regex_terms.h"

#include "automata/operations.h"
#include "automata/regex.h"
#include "automata/to_regex.h"
#include "pattern/internal/fragment.h"
#include "pattern/machine.h"
#include "pattern/syntax.h"
#include "sst/images.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

using pattern::Fragment;
using pattern::NodeId;
using pattern::Op;
using pattern::Ranges;

Ranges within_alphabet(const Ranges& ranges) {
  return pattern::intersection(ranges, {Range::alphabet()});
}

std::optional<Fragment> fragment_of(const pattern::Fragments& fragments, const Pattern& pattern,
                                    const Pattern::Node& node, const std::vector<Fragment>& parts) {
  constexpr std::uint32_t kMostRounds = 1U << 30U;
  constexpr std::uint32_t kMostAnchoredRounds = 1000;
  switch (node.op) {
    case Op::Letters:
      return fragments.letters(within_alphabet(pattern.classes[node.index]));
    case Op::Sequence:
      return fragments.sequence(parts);
    case Op::Choice:
      return fragments.either(parts);
    case Op::Group:
      return parts[0];
    case Op::Repeat: {
      const bool endless = node.high == Pattern::kEndless;
      if (node.low > (parts[0].anchored() ? kMostAnchoredRounds : kMostRounds) ||
          (!endless && node.high > kMostRounds))
        return std::nullopt;
      return fragments.repeat(parts[0], static_cast<int>(node.low),
                              endless ? std::nullopt : std::optional<int>(node.high));
    }
    case Op::Atomic:
      return std::nullopt;
    default:
      const Pattern::Node& body = pattern[node.children[0]];
      if (!node.negated || body.op != Op::Letters ||
          pattern.classes[body.index] != pattern::complement({}))
        return std::nullopt;
      return fragments.anchor(node.op == Op::Behind ? pattern::kAtStart : pattern::kAtEnd);
  }
}

class RegexReader {
 public:
  RegexReader(Context& context, pattern::PatternBuilder& build)
      : context_(context), build_(build) {}

  // It recurses once, for the regex of an automaton, which has no Boolean operator.
  NodeId read(Term root) {  // NOLINT(misc-no-recursion)
    const auto descend = [](Term term) { return term.sort() == Sort::Regex && !is_boolean(term); };
    return fold(root, nodes_, descend, [&](Term term) -> NodeId {  // NOLINT(misc-no-recursion)
      context_.budget.poll();
      if (term.sort() != Sort::Regex) return 0;
      if (!is_boolean(term)) return convert(term);
      visit_subterms({&term, 1}, [](Term inner) {
        if (inner.is(Kind::ReOrdered))
          throw PatternError(
              "a capture, anchor or lazy repeat cannot stand under re.inter, re.diff or re.comp");
        return true;
      });
      if (const std::optional<Ranges> letters = letters_of(context_, term))
        return build_.letters(*letters);
      return RegexReader(context_, build_)
          .read(to_regex(context_, regex_automaton(context_, term)));
    });
  }

 private:
  static bool is_boolean(Term term) {
    return term.is(Kind::ReInter) || term.is(Kind::ReDiff) || term.is(Kind::ReComplement);
  }

  static const Word& literal(Term string) {
    if (!string.is_value()) throw PatternError("the regex must be built from literals");
    return string.word();
  }
  static std::uint32_t count(Term bound) {
    if (bound.integer() >= Pattern::kEndless) throw PatternError("a count is too large");
    return bound.integer().get_ui();
  }

  NodeId repeat(Term term, bool lazy) {
    std::uint32_t low = term.is(Kind::RePlus) ? 1 : 0;
    std::uint32_t high = term.is(Kind::ReOption) ? 1 : Pattern::kEndless;
    if (term.size() > 1) low = count(term[1]);
    if (term.size() > 2) high = count(term[2]);
    return low > high ? build_.choice({}) : build_.repeat(nodes_.at(term[0]), low, high, lazy);
  }

  NodeId convert(Term term) {
    std::vector<NodeId> parts;
    switch (term.kind()) {
      case Kind::ReNone:
        return build_.choice({});
      case Kind::ReAll:
        return build_.anything();
      case Kind::ReAllChar:
        return build_.any_letter();
      case Kind::ToRegex:
        return build_.word(literal(term[0]));
      case Kind::ReRange: {
        const Word& low = literal(term[0]);
        const Word& high = literal(term[1]);
        return low.size() == 1 && high.size() == 1 && low <= high
                   ? build_.letters({{low[0], high[0]}})
                   : build_.choice({});
      }
      case Kind::ReConcat:
      case Kind::ReUnion:
        for (const Term child : term.children()) parts.push_back(nodes_.at(child));
        return term.is(Kind::ReConcat) ? build_.sequence(parts) : build_.choice(parts);
      case Kind::ReStar:
      case Kind::RePlus:
      case Kind::ReOption:
      case Kind::ReLoop:
        return repeat(term, false);
      case Kind::ReOrdered:
        return convert_ordered(term);
      default:
        throw PatternError("the regex must be built from literals");
    }
  }

  NodeId convert_ordered(Term term) {
    if (ordered::is(term, ordered::kCapture))
      return build_.group(count(term[2]), nodes_.at(term[1]));
    if (ordered::is(term, ordered::kLazy)) return repeat(term[1], true);
    if (ordered::is(term, ordered::kBegin)) return build_.text_start();
    if (ordered::is(term, ordered::kEnd)) return build_.text_end();
    if (ordered::is(term, ordered::kReference))
      throw PatternError("a back-reference inside a pattern is not regular");
    const Pattern& inner = std::get<PatternCall>(term[1].function().definition).pattern;
    if (inner.dialect == Pattern::Dialect::Js) return build_.import(inner);
    return RegexReader(context_, build_).read(regex_of_test(context_, term[2]));
  }

  Context& context_;
  pattern::PatternBuilder& build_;
  TermMap<NodeId> nodes_;
};

}  // namespace

std::optional<Term> plain_regex_of(Context& context, const Pattern& pattern, Extent extent) {
  const pattern::Fragments fragments(context.terms);
  std::vector<Fragment> all;
  for (const Pattern::Node& node : pattern.nodes) {
    context.budget.poll(1 + node.children.size() +
                        (node.op == Op::Letters ? pattern.classes[node.index].size() : 0));
    std::vector<Fragment> parts;
    for (const NodeId child : node.children) parts.push_back(all[child]);
    const std::optional<Fragment> fragment = fragment_of(fragments, pattern, node, parts);
    if (!fragment) return std::nullopt;
    all.push_back(*fragment);
  }
  if (extent == Extent::Whole) return all[pattern.root].regex[pattern::kWhole];
  const Fragment anything = Fragment::anywhere(context.terms.make(Kind::ReAll), true);
  return fragments.sequence(std::array{anything, all[pattern.root], anything})
      .regex[pattern::kWhole];
}

Term regex_of_test(Context& context, Term call) {
  const Automaton inputs =
      preimage(context, *machine_of(context, call).one_way, word_automaton(U"1"));
  return to_regex(context, reduce(context, inputs));
}

std::optional<Ranges> letters_of(Context& context, Term regex) {
  if (regex.is(Kind::ReRange) && regex[0].is_value() && regex[1].is_value() &&
      regex[0].word().size() == 1 && regex[1].word().size() == 1) {
    return within_alphabet({{regex[0].word()[0], regex[1].word()[0]}});
  }
  const Automaton& automaton = regex_automaton(context, regex);
  if (automaton.size() == 0) return Ranges();
  Ranges letters;
  for (const Edge& edge : automaton[0].edges) {
    if (!automaton[edge.target].edges.empty()) return std::nullopt;
    letters.push_back(edge.label);
  }
  if (automaton[0].accepting()) return std::nullopt;
  return pattern::normalised(std::move(letters));
}

NodeId add_regex(Context& context, pattern::PatternBuilder& build, Term regex) {
  return RegexReader(context, build).read(regex);
}

}  // namespace bobbin
