// Inclusions that the syntax shows, such as a{2,3}b in .*b. A fixed amount of fuel bounds both the
// work and the depth of the recursion.
#include <algorithm>

#include "automata/regex/pool.h"

namespace bobbin::regex {
namespace {

class Inclusion {
 public:
  static constexpr int kFuel = 64;

  explicit Inclusion(Pool& pool) : pool_(pool) {}

  int fuel_used() const { return kFuel - fuel_; }

  bool holds(Regex big, Regex small) {
    if (big == small || big == pool_.all() || small == pool_.none()) return true;
    if (small == pool_.empty_word()) return big->nullable;
    if (fuel_ == 0 || (small->nullable && !big->nullable)) return false;
    if (!big->lengths.includes(small->lengths)) return false;
    --fuel_;
    if (!pool_.sets().includes(big->alphabet, small->alphabet)) return false;
    return big->uniform || holds_by_operands(big, small) || holds_in_sequence(big, small);
  }

 private:
  bool holds_by_operands(Regex big, Regex small) {
    const auto in_big = [&](Regex part) { return holds(big, part); };
    const auto has_small = [&](Regex part) { return holds(part, small); };
    if (small->is(Op::Union)) return std::ranges::all_of(small->children, in_big);
    if (big->is(Op::Inter)) return std::ranges::all_of(big->children, has_small);
    if (big->is(Op::Union) && std::ranges::any_of(big->children, has_small)) return true;
    if (small->is(Op::Inter)) return std::ranges::any_of(small->children, in_big);
    if (big->is(Op::Complement))
      return small->is(Op::Complement) && holds(small->body(), big->body());
    if (!big->is(Op::Repeat)) return false;
    if (small->is(Op::Repeat) && big->low <= small->low && small->high <= big->high &&
        holds(big->body(), small->body())) {
      return true;
    }
    return big->low <= 1 && holds(big->body(), small);
  }

  bool holds_in_sequence(Regex big, Regex small) {
    if (!big->is(Op::Concat) && !small->is(Op::Concat)) return false;
    const Regex head = big->head();
    if (holds(head, small->head())) {
      if (holds(pool_.tail(big), pool_.tail(small))) return true;
      const bool star = head->is(Op::Repeat) && head->high == kEndless;
      if (star && small->is(Op::Concat) && holds(big, pool_.tail(small))) return true;
    }
    return head->nullable && big->is(Op::Concat) && holds(pool_.tail(big), small);
  }

  Pool& pool_;
  int fuel_ = kFuel;
};

}  // namespace

bool Pool::includes(Regex big, Regex small) {
  Inclusion inclusion(*this);
  const bool result = inclusion.holds(big, small);
  context_.budget.poll(inclusion.fuel_used() / 3);
  return result;
}

}  // namespace bobbin::regex
