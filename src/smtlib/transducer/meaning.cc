#include "smtlib/transducer/meaning.h"

#include <cstdlib>

namespace bobbin::clauses {
namespace {

using Meanings = std::span<const Meaning>;

// a + factor * b
ZoneSum add_multiple(const ZoneSum& a, std::int64_t factor, const ZoneSum& b) {
  const auto part = [factor](std::int64_t left, std::int64_t right) {
    std::int64_t product = 0;
    if (__builtin_mul_overflow(factor, right, &product) || product < -2 * kLargestNumber ||
        product > 2 * kLargestNumber || std::abs(left + product) > kLargestNumber) {
      throw Unsupported("it computes a number past 2^40");
    }
    return left + product;
  };
  return {part(a.input, b.input), part(a.output, b.output), part(a.constant, b.constant)};
}

ZoneSum constant(std::int64_t value) { return {.constant = value}; }

bool is_constant(const ZoneSum& form) { return form.input == 0 && form.output == 0; }

// Cuts along x or y come first, since they leave rectangles.
int cost(Cut cut) { return (cut.blind ? 2 : 0) + (cut.axis == kShift ? 1 : 0); }

// What keeps an operator from being applied, if anything does.
std::optional<Meaning> obstacle(Meanings arguments) {
  std::optional<Cut> best;
  bool undefined = false;
  for (const Meaning& argument : arguments) {
    const auto* cut = std::get_if<Cut>(&argument);
    if (cut != nullptr && (!best || cost(*cut) < cost(*best))) best = *cut;
    undefined = undefined || std::holds_alternative<Undefined>(argument);
  }
  if (best) return *best;
  return undefined ? std::optional<Meaning>(Undefined{}) : std::nullopt;
}

bool truth(const Meaning& meaning) {
  if (const auto* known = std::get_if<bool>(&meaning)) return *known;
  throw Unsupported("a recursive call is negated or tested");
}

Meaning junction(bool is_and, Meanings arguments) {
  for (const Meaning& argument : arguments) {
    const auto* known = std::get_if<bool>(&argument);
    if (known != nullptr && *known != is_and) return *known;
  }
  if (std::optional<Meaning> open = obstacle(arguments)) return *open;
  Calls all;
  for (const Meaning& argument : arguments) {
    const auto* calls = std::get_if<Calls>(&argument);
    if (calls == nullptr || *calls == all) continue;
    if (is_and && !all.empty()) throw Unsupported("it needs two recursive calls to hold at once");
    Calls both;
    std::ranges::set_union(all, *calls, std::back_inserter(both));
    all = std::move(both);
  }
  return all.empty() ? Meaning(is_and) : Meaning(all);
}

Meaning negation(const Meaning& meaning) {
  return obstacle({&meaning, 1}) ? meaning : Meaning(!truth(meaning));
}

// Whether a + slack <= b.
Meaning at_most(const ZoneSum& a, const ZoneSum& b, const Zone& zone, std::int64_t slack = 0) {
  const ZoneSum excess = add_multiple(add_multiple(a, -1, b), 1, constant(slack));
  const LetterInterval values = zone.values_of(excess);
  if (values.high <= 0 || values.low > 0) return values.high <= 0;
  return zone.cut_at_zero(excess);
}

Meaning equality(const Meaning& a, const Meaning& b, const Zone& zone) {
  if (!std::holds_alternative<ZoneSum>(a)) return truth(a) == truth(b);
  const auto& left = std::get<ZoneSum>(a);
  const auto& right = std::get<ZoneSum>(b);
  return junction(true, std::array{at_most(left, right, zone), at_most(right, left, zone)});
}

Meaning all_differ(Meanings arguments, const Zone& zone) {
  constexpr std::size_t kMostArguments = 16;
  if (arguments.size() > kMostArguments) throw Unsupported("'distinct' has too many arguments");
  std::vector<Meaning> pairs;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      pairs.push_back(negation(equality(arguments[i], arguments[j], zone)));
    }
  }
  return junction(true, pairs);
}

ZoneSum product(Meanings factors) {
  ZoneSum result = constant(1);
  for (const Meaning& meaning : factors) {
    ZoneSum factor = std::get<ZoneSum>(meaning);
    if (!is_constant(factor)) std::swap(factor, result);
    if (!is_constant(factor)) throw Unsupported("it multiplies two letters");
    result = add_multiple({}, factor.constant, result);
  }
  return result;
}

// Cuts the zone until the quotient is the same all over it.
Meaning division(Kind kind, const ZoneSum& dividend, const ZoneSum& divisor, const Zone& zone) {
  if (!is_constant(divisor) || divisor.constant <= 0) {
    throw Unsupported("a divisor must be a positive constant");
  }
  const LetterInterval values = zone.values_of(dividend);
  const std::int64_t least = floor_divide(values.low, divisor.constant);
  const std::int64_t most = floor_divide(values.high, divisor.constant);
  if (least == most) {
    return kind == Kind::Div ? add_multiple({}, 1, constant(least))
                             : add_multiple(dividend, -least, divisor);
  }
  const std::int64_t middle = least + (most - least + 1) / 2;
  Cut cut =
      zone.cut_at_zero(add_multiple(add_multiple(dividend, -middle, divisor), 1, constant(1)));
  cut.blind = true;
  return cut;
}

Meaning choice(const Meaning& condition, const Meaning& then, const Meaning& otherwise) {
  if (obstacle({&condition, 1})) return condition;
  return truth(condition) ? then : otherwise;
}

}  // namespace

bool is_guard_operator(Kind kind) {
  constexpr std::array kKinds{Kind::Not,      Kind::And,  Kind::Or,       Kind::Ite, Kind::Equal,
                              Kind::Distinct, Kind::Add,  Kind::Multiply, Kind::Div, Kind::Mod,
                              Kind::Abs,      Kind::Less, Kind::LessEqual};
  return std::ranges::find(kKinds, kind) != kKinds.end();
}

Meaning combine(Kind kind, Meanings arguments, const Zone& zone) {
  if (kind == Kind::And || kind == Kind::Or) return junction(kind == Kind::And, arguments);
  if (kind == Kind::Ite) return choice(arguments[0], arguments[1], arguments[2]);
  if (std::optional<Meaning> open = obstacle(arguments)) return *open;
  const auto number = [&](std::size_t index) { return std::get<ZoneSum>(arguments[index]); };
  switch (kind) {
    case Kind::Not:
      return negation(arguments[0]);
    case Kind::Equal:
      return equality(arguments[0], arguments[1], zone);
    case Kind::Distinct:
      return all_differ(arguments, zone);
    case Kind::Less:
    case Kind::LessEqual:
      return at_most(number(0), number(1), zone, kind == Kind::Less ? 1 : 0);
    case Kind::Multiply:
      return product(arguments);
    case Kind::Div:
    case Kind::Mod:
      return division(kind, number(0), number(1), zone);
    case Kind::Abs:
      return choice(at_most({}, number(0), zone), number(0), add_multiple({}, -1, number(0)));
    default:
      ZoneSum sum;
      for (std::size_t i = 0; i < arguments.size(); ++i) sum = add_multiple(sum, 1, number(i));
      return sum;
  }
}

}  // namespace bobbin::clauses
