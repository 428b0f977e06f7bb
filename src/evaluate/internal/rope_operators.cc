#include "evaluate/internal/rope_operators.h"

#include "base/limits.h"

namespace bobbin {
namespace {

constexpr std::size_t kMostDigits = 10'000'000;

RopeResult if_known(std::optional<bool> truth) { return truth ? RopeResult(*truth) : RopeResult(); }

RopeResult occurs_at(Ropes& ropes, Rope& pattern, Rope& whole, const Integer& position) {
  return if_known(ropes.equal(pattern, ropes.slice(whole, position, pattern.length)));
}

RopeResult contains(TermStore& terms, Ropes& ropes, Rope& whole, WordView pattern) {
  const Term any = terms.make(Kind::ReAll, TermSpan());
  const Term word = terms.make(Kind::ToRegex, {terms.string(pattern)});
  return if_known(ropes.matches(terms.make(Kind::ReConcat, {any, word, any}), whole));
}

RopeResult to_int(TermStore& terms, Ropes& ropes, Rope& whole) {
  const auto is_within = [&](Rope& rope, WordView low, WordView high) {
    const Term letter = terms.make(Kind::ReRange, {terms.string(low), terms.string(high)});
    return ropes.matches(terms.make(Kind::ReStar, {letter}), rope);
  };
  const std::optional<bool> is_numeral = is_within(whole, U"0", U"9");
  if (is_numeral == false) return Integer(-1);
  Rope& excess = ropes.slice(whole, 0, whole.length - kMostDigits);
  if (!is_numeral || is_within(excess, U"0", U"0") != false) return {};
  return IntegerBounds{.low = Integer(1) << kMostDigits};
}

}  // namespace

bool is_long(Context& context, const Rope& rope) {
  const std::size_t most_spelled = limit<"witness.spelled-letters">(context);
  return !rope.parts.empty() && rope.length > most_spelled;
}

RopeResult apply_to_ropes(Context& context, Ropes& ropes, Kind kind,
                          std::span<const RopeOperand> operands) {
  const auto rope = [&](std::size_t i) -> Rope& { return *std::get<Rope*>(operands[i]); };
  const auto number = [&](std::size_t i) {
    return *std::get<const Integer*>(std::get<Operand>(operands[i]));
  };
  switch (kind) {
    case Kind::At:
      return &ropes.slice(rope(0), number(1), 1);
    case Kind::Substr:
      return &ropes.slice(rope(0), number(1), number(2));
    case Kind::Equal:
      return if_known(ropes.equal(rope(0), rope(1)));
    case Kind::PrefixOf:
      return occurs_at(ropes, rope(0), rope(1), 0);
    case Kind::SuffixOf:
      return occurs_at(ropes, rope(0), rope(1), rope(1).length - rope(0).length);
    case Kind::InRegex:
      return if_known(ropes.matches(std::get<Term>(std::get<Operand>(operands[1])), rope(0)));
    case Kind::Contains:
      if (is_long(context, rope(1))) return {};
      return contains(context.terms, ropes, rope(0), ropes.spell(rope(1)));
    case Kind::ToInt:
      return to_int(context.terms, ropes, rope(0));
    default:
      return {};
  }
}

}  // namespace bobbin
