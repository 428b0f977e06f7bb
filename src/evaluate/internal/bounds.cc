#include "evaluate/internal/bounds.h"

namespace bobbin {
namespace {

using Bound = std::optional<Integer>;

bool is_exact(const IntegerBounds& bounds) { return bounds.low && bounds.low == bounds.high; }

bool is_below(const IntegerBounds& left, const IntegerBounds& right) {
  return left.high && right.low && *left.high < *right.low;
}

Bound plus(const Bound& left, const Bound& right) {
  return left && right ? Bound(*left + *right) : std::nullopt;
}

Bound times(const Bound& left, const Bound& right) {
  return left && right ? Bound(*left * *right) : std::nullopt;
}

IntegerBounds scaled(const IntegerBounds& bounds, const Bound& factor) {
  const Bound low = times(bounds.low, factor);
  const Bound high = times(bounds.high, factor);
  return factor < 0 ? IntegerBounds{high, low} : IntegerBounds{low, high};
}

IntegerBounds product(const IntegerBounds& left, const IntegerBounds& right) {
  if (is_exact(left)) return scaled(right, left.low);
  return is_exact(right) ? scaled(left, right.low) : IntegerBounds{};
}

}  // namespace

IntegerBounds bounds_of(Kind kind, std::span<const IntegerBounds> arguments) {
  if (kind != Kind::Add && kind != Kind::Multiply) return {};
  IntegerBounds all = arguments[0];
  for (const IntegerBounds& next : arguments.subspan(1)) {
    all = kind == Kind::Add ? IntegerBounds{plus(all.low, next.low), plus(all.high, next.high)}
                            : product(all, next);
  }
  return all;
}

std::optional<bool> compare_bounds(Kind kind, std::span<const IntegerBounds> arguments) {
  if (arguments.size() != 2) return std::nullopt;
  const bool is_less = is_below(arguments[0], arguments[1]);
  if (!is_less && !is_below(arguments[1], arguments[0])) return std::nullopt;
  if (kind == Kind::Less || kind == Kind::LessEqual) return is_less;
  if (kind == Kind::Equal || kind == Kind::Distinct) return kind == Kind::Distinct;
  return std::nullopt;
}

}  // namespace bobbin
