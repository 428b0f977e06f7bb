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

}  // namespace bobbin
