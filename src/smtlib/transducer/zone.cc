#include "smtlib/transducer/zone.h"

namespace bobbin::clauses {
namespace {

struct Multiple {
  Axis axis;
  std::int64_t factor;
};

std::optional<Multiple> as_multiple(const ZoneSum& form) {
  if (form.output == 0) return Multiple{kInput, form.input};
  if (form.input == 0) return Multiple{kOutput, form.output};
  if (form.input == -form.output) return Multiple{kShift, form.output};
  return std::nullopt;
}

LetterInterval scaled(LetterInterval values, std::int64_t factor) {
  const std::int64_t a = values.low * factor;
  const std::int64_t b = values.high * factor;
  return {std::min(a, b), std::max(a, b)};
}

}  // namespace

std::int64_t floor_divide(std::int64_t dividend, std::int64_t divisor) {
  const bool rounded_up = dividend % divisor != 0 && (dividend < 0) != (divisor < 0);
  return dividend / divisor - (rounded_up ? 1 : 0);
}

Zone Zone::within(Axis axis, LetterInterval values) const {
  Zone zone = *this;
  zone.bounds_[axis] = bounds_[axis] & values;
  const auto [input, output, shift] = zone.bounds_;
  zone.bounds_ = {input & (output - shift), output & (input + shift), shift & (output - input)};
  return zone;
}

std::array<Zone, 2> Zone::split(Cut cut) const {
  const LetterInterval all = bounds_[cut.axis];
  return {within(cut.axis, {all.low, cut.last}), within(cut.axis, {cut.last + 1, all.high})};
}

LetterInterval Zone::values_of(const ZoneSum& form) const {
  const LetterInterval constant{form.constant, form.constant};
  if (const std::optional<Multiple> multiple = as_multiple(form)) {
    return scaled(bounds_[multiple->axis], multiple->factor) + constant;
  }
  return scaled(bounds_[kInput], form.input) + scaled(bounds_[kOutput], form.output) + constant;
}

Cut Zone::cut_at_zero(const ZoneSum& form) const {
  std::optional<Multiple> multiple = as_multiple(form);
  std::int64_t constant = form.constant;
  if (!multiple) {
    const LetterInterval input = bounds_[kInput];
    if (input.size() > 1) return {kInput, input.low + (input.size() - 1) / 2, true};
    multiple = {kOutput, form.output};
    constant += form.input * input.low;
  }
  // With a negative factor the low side is where the form is at least 1.
  const auto [axis, factor] = *multiple;
  return {axis, floor_divide((factor > 0 ? 0 : 1) - constant, factor)};
}

}  // namespace bobbin::clauses
