// What a matcher needs to know about the rest of the text, one letter at a time.
//
// A condition on the rest of the text is a Boolean function of claims "a thread at this address
// succeeds from here". Reading a letter turns it into such a function of the next place: its
// derivative. For (?!ab), the condition "a thread before a fails" becomes "a thread before b fails"
// after an a, and true after anything else. At the end of the text it becomes true or false.
//
// A look-behind has threads of its own, started at every place, each under such a condition.
#pragma once

#include <map>
#include <optional>

#include "pattern/internal/bdd.h"
#include "pattern/internal/program.h"

namespace bobbin::pattern {

// The look-behinds' threads at one place, by address.
using Past = std::vector<std::pair<Address, Bdd>>;

// What counts as success: Match, Match after at least one more letter, or else reaching this fence.
using Goal = Address;
inline constexpr Goal kMatch = kNowhere;
inline constexpr Goal kLaterMatch = kNowhere - 1;

// Where a thread stands between two letters.
struct Thread {
  Address address;
  std::uint32_t empty_rounds = 0;  // of the optional rounds under way, those that have read nothing
};

// Counts the depth of a recursion over instructions. Throws GaveUp before the stack runs out.
class Depth {
 public:
  explicit Depth(int& depth);
  ~Depth() { --depth_; }
  Depth(const Depth&) = delete;
  Depth& operator=(const Depth&) = delete;

 private:
  int& depth_;
};

struct Claims {
  const Program& program;
  Bdds bdds;
  bool keeps_ends;  // whether a thread at Match still makes a claim, as a longest match needs
  Numbering<std::pair<Address, Goal>> numbers;
  int depth = 0;

  Bdd claim(Address address, Goal goal);
};

// One step, over a letter or the end of the text. Its results are conditions at the next place.
class Futures {
 public:
  Futures(Claims& claims, Past past, std::optional<Letter> letter)
      : claims_(claims), past_(std::move(past)), letter_(letter) {}

  bool at_end() const { return !letter_; }
  bool reads(const Instruction& letters) const;
  // That the thread succeeds.
  Bdd success(Thread thread, Goal goal);
  // That a look-around holds.
  Bdd holds(const Instruction& look);
  // That the thread may take the second choice of a split, as far as atomic groups go.
  Bdd may_backtrack(Thread at_split);
  // With `later`, a claim of a match counts only if that reads the letter.
  Bdd derivative(Bdd condition, bool later = false);
  Past next_past();

  // Where a thread goes from an instruction that has no choice and no test.
  Thread after(Thread thread) const;

 private:
  struct Behind {
    Bdd holds = Bdd::False;
    std::map<Address, Bdd> threads;
  };

  Bdd compute(Thread thread, Goal goal);
  const Behind& behind(Address body);

  Claims& claims_;
  Bdds& bdds_ = claims_.bdds;
  const Program& program_ = claims_.program;
  Past past_;
  std::optional<Letter> letter_;
  HashMap<std::tuple<Address, std::uint32_t, Goal>, Bdd> successes_;
  HashMap<std::pair<Bdd, bool>, Bdd> derivatives_;
  std::map<Address, Behind> behinds_;
};

}  // namespace bobbin::pattern
