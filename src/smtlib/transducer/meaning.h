// What a part of a clause means on one zone: a number, a truth, or that the zone must be cut first.
#pragma once

#include <span>
#include <stdexcept>
#include <variant>
#include <vector>

#include "smtlib/transducer/zone.h"
#include "term/kind.h"

namespace bobbin::clauses {

// The clause is not a transducer's; what() says why.
class Unsupported : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// (f (str.tail x) y) is a call that reads and does not write.
struct Call {
  std::uint32_t function = 0;
  bool reads = false;
  bool writes = false;
  friend auto operator<=>(Call, Call) = default;
};

using Calls = std::vector<Call>;  // true if one of them is; sorted, and not empty
struct Undefined {};              // the head of an empty word
using Meaning = std::variant<bool, ZoneSum, Calls, Undefined, Cut>;

// The largest size of any number in a form, which keeps every value of it within 64 bits.
inline constexpr std::int64_t kLargestNumber = std::int64_t{1} << 40U;

bool is_guard_operator(Kind kind);

// The operator must be one of those. Throws Unsupported.
Meaning combine(Kind kind, std::span<const Meaning> arguments, const Zone& zone);

}  // namespace bobbin::clauses
