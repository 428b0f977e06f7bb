// Boolean functions as reduced ordered binary decision diagrams (Bryant, 1986), so that equal
// functions have equal ids.
#pragma once

#include <tuple>

#include "base/budget.h"
#include "base/hash.h"

namespace bobbin::pattern {

enum class Bdd : std::uint32_t { False, True };

class Bdds {
 public:
  struct Node {
    std::uint32_t variable;  // the larger ones are tested first
    Bdd low;
    Bdd high;
  };

  explicit Bdds(Budget& budget) : budget_(budget) {
    nodes_.number({0, Bdd::False, Bdd::False});
    nodes_.number({0, Bdd::True, Bdd::True});
  }

  static bool is_constant(Bdd f) { return f == Bdd::False || f == Bdd::True; }
  Node operator[](Bdd f) const {
    return std::make_from_tuple<Node>(nodes_[static_cast<std::uint32_t>(f)]);
  }

  // Variables count from 1.
  Bdd variable(std::uint32_t number) { return make(number, Bdd::False, Bdd::True); }
  Bdd negation(Bdd f) { return ite(f, Bdd::False, Bdd::True); }
  Bdd both(Bdd f, Bdd g) { return ite(f, g, Bdd::False); }
  Bdd either(Bdd f, Bdd g) { return ite(f, Bdd::True, g); }
  Bdd but_not(Bdd f, Bdd g) { return ite(g, Bdd::False, f); }

  // It recurses once for each variable, and the size of a program bounds those.
  Bdd ite(Bdd condition, Bdd then, Bdd otherwise) {  // NOLINT(misc-no-recursion)
    if (condition == Bdd::True || then == otherwise) return then;
    if (condition == Bdd::False) return otherwise;
    if (then == Bdd::True && otherwise == Bdd::False) return condition;
    const std::tuple key(condition, then, otherwise);
    if (const auto known = results_.find(key); known != results_.end()) return known->second;
    budget_.poll(2);
    const std::uint32_t top = std::max(
        {(*this)[condition].variable, (*this)[then].variable, (*this)[otherwise].variable});
    const auto low = [&](Bdd f) { return (*this)[f].variable == top ? (*this)[f].low : f; };
    const auto high = [&](Bdd f) { return (*this)[f].variable == top ? (*this)[f].high : f; };
    const Bdd if_false = ite(low(condition), low(then), low(otherwise));
    const Bdd result = make(top, if_false, ite(high(condition), high(then), high(otherwise)));
    return results_[key] = result;
  }

 private:
  Bdd make(std::uint32_t variable, Bdd low, Bdd high) {
    return low == high ? low : Bdd{nodes_.number({variable, low, high})};
  }

  Budget& budget_;
  Numbering<std::tuple<std::uint32_t, Bdd, Bdd>> nodes_;
  HashMap<std::tuple<Bdd, Bdd, Bdd>, Bdd> results_;
};

}  // namespace bobbin::pattern
