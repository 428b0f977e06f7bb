// Unbounded integers.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>

namespace bobbin {

using Integer = mpz_class;

inline std::optional<std::int64_t> to_int64(const Integer& value) {
  if (!value.fits_slong_p()) return std::nullopt;
  return value.get_si();
}

inline Integer power_of_ten(std::size_t exponent) {
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

inline Integer floor_quotient(const Integer& dividend, const Integer& divisor) {
  Integer quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
  return quotient;
}

}  // namespace bobbin
