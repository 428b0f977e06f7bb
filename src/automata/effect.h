// What a step of an automaton adds to its counters. A counter is an Int term; it starts at zero
// and no step tests it.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "term/context.h"

namespace bobbin {

// counter += constant + per_code * (the code of the letter read)
struct Increment {
  Term counter;
  std::int64_t constant = 0;
  std::int64_t per_code = 0;

  friend bool operator==(const Increment&, const Increment&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Increment& increment) {
    return H::combine(std::move(hash), increment.counter, increment.constant, increment.per_code);
  }
};

// An interned set of increments: equal effects have equal ids.
enum class Effect : std::uint32_t { None };

// The table of effects, at context.caches.effects-> Throws GaveUp if an amount overflows.
class Effects {
 public:
  explicit Effects(Context& context);
  ~Effects();

  Effect make(std::vector<Increment> increments);
  Effect count(Term counter, std::int64_t amount = 1) { return make({{counter, amount}}); }
  Effect add(Effect a, Effect b) {
    if (a == Effect::None) return b;
    return b == Effect::None ? a : add_both(a, b);
  }
  // The effect for a known letter, with no code term left.
  Effect on_letter(Effect effect, Letter letter);
  // The effect on the letter `shift` above the one read.
  Effect shifted(Effect effect, std::int64_t shift);
  bool reads_code(Effect effect) const;

  // Ordered by counter, without zeros. The span lasts as long as the table.
  std::span<const Increment> operator[](Effect effect) const;

 private:
  struct Tables;
  Effect add_both(Effect a, Effect b);
  std::unique_ptr<Tables> tables_;
};

}  // namespace bobbin
