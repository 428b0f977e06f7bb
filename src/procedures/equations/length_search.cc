// Guess the lengths, and the letters follow: with fixed lengths an equation only ties positions
// together. The guesses are the points of the rows, short ones first. Lengths are chosen from the
// ends of the equations inwards, so that a clash there cuts off all choices for the rest.
#include "procedures/equations/overlap.h"
#include "procedures/equations/search.h"
#include "procedures/equations/searches.h"

namespace bobbin::words {
namespace {

// Where the rows are only a part of the arithmetic, guesses from them alone are mostly wasted.
constexpr int kMostBlindChoices = 200;

class LengthSearch : public Search {
 public:
  LengthSearch(Context& context, Part& part)
      : part_(part),
        problem_(part.problem()),
        points_(context.budget, length_rows(problem_.system), problem_.size(), Points::Vary::All,
                Overlap(context.budget, problem_.system.equations, problem_.size())) {}

  bool run() override {
    while (guess_ || !points_.exhausted()) {
      if (problem_.needs_z3() && ++choices_ > kMostBlindChoices) throw GaveUp("");
      if (!guess_) guess_ = points_.step();
      if (!guess_) continue;
      const Trial::Result result = part_.try_lengths(*guess_).result;
      if (result == Trial::Result::Solved) return true;
      exhaustive_ &= result == Trial::Result::Impossible;
      guess_.reset();
    }
    if (!exhaustive_) throw GaveUp("lengths for which no letters were found");
    return false;
  }

 private:
  Part& part_;
  const Problem& problem_;
  Points points_;
  int choices_ = 0;
  std::optional<Point> guess_;  // kept until its trial is over
  bool exhaustive_ = true;      // every length left behind has no solution
};

}  // namespace

std::unique_ptr<Procedure> make_length_search(Context& context, TermSpan goal) {
  return search_each_part(context, goal, [](Context& owner, Part& part) -> std::unique_ptr<Search> {
    return std::make_unique<LengthSearch>(owner, part);
  });
}

}  // namespace bobbin::words
