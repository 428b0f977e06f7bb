// A circuit of and, xor and if-then-else gates, and the search for inputs that satisfy it.
// Equal gates are shared, and only those under a required bit become clauses.
#pragma once

#include <array>
#include <vector>

#include "backend/native/clauses.h"
#include "base/budget.h"
#include "base/hash.h"

namespace bobbin::arith {

using Bit = native::Literal;  // of a gate; ~ negates it
inline constexpr Bit kOne = native::kTrue;
inline constexpr Bit kZero = native::kFalse;

class Gates {
 public:
  // Making more than `most` gates throws GaveUp.
  Gates(Budget& budget, std::size_t most);
  Gates(const Gates&) = delete;
  Gates& operator=(const Gates&) = delete;

  // The search tries it as false first.
  Bit input();
  Bit both(Bit a, Bit b);
  Bit either(Bit a, Bit b) { return ~both(~a, ~b); }
  Bit differ(Bit a, Bit b);
  Bit choose(Bit condition, Bit then, Bit otherwise);

  // Only before solve().
  void require(Bit bit) { required_.push_back(bit); }
  // Resumes where a TurnOver left it.
  bool solve();
  // Of a constant or an input, after solve() returned true.
  bool value(Bit bit) const;

 private:
  enum class Kind : std::uint8_t { Input, And, Xor, Choice };
  struct Gate {
    Kind kind = Kind::Input;
    std::array<Bit, 3> operands{kOne, kOne, kOne};
    std::optional<native::Literal> literal;  // once it has clauses
  };

  Bit add(Kind kind, Bit a, Bit b, Bit c);
  native::Literal literal_of(Bit bit) const;
  void write_clauses(Bit root);
  std::optional<native::Literal> next_decision();

  Budget& budget_;
  std::size_t most_;
  std::vector<Gate> gates_;
  HashMap<std::array<std::uint32_t, 4>, Bit> shared_;
  std::vector<Bit> required_;
  std::uint64_t work_ = 0;
  native::Clauses clauses_{work_};
  native::Literals inputs_;
  std::size_t next_input_ = 0;  // those before it are assigned
  std::uint64_t conflicts_ = 0;
};

}  // namespace bobbin::arith
