// Nielsen's splits need not run in circles when a variable occurs three times, as the equation
// grows. But it grows away from the end that is being split. So keep only the symbols nearest that
// end: there are finitely many such views, and a solution would lead through them to one in which a
// side has nothing left to show. If all of them end in a clash instead, there is no solution.
//
// In x aabb y x x = abab x y y, x starts with a, ab, aba and so on, and wherever it stops, the
// letters after it clash. The later occurrences of x soon fall out of view.
#include <algorithm>

#include "base/hash.h"
#include "base/limits.h"
#include "procedures/equations/search.h"
#include "procedures/equations/searches.h"

namespace bobbin::words {
namespace {

constexpr std::size_t kNarrowest = 8;
// Closes each side. No variable holds it.
constexpr auto kStop = static_cast<Symbol>(kLastCodePoint + 1);

// Cancels at the front and forgets what lies beyond the width.
Equation view_of(Equation equation, std::size_t width) {
  cancel(equation, End::Front);
  for (Side& side : equation.sides) side.resize(std::min(side.size(), width));
  return equation;
}

bool always_clashes(Context& context, Equation equation, End end, std::size_t width) {
  Budget& budget = context.budget;
  const std::size_t most = limit<"equations.end-views">(context);
  budget.poll(4 + (equation.size() / 16));
  for (Side& side : equation.sides) {
    if (end == End::Back) std::ranges::reverse(side);
    side.push_back(kStop);
  }
  HashSet<Equation> seen;
  Equations open{view_of(std::move(equation), width)};
  while (!open.empty()) {
    const Equation view = std::move(open.back());
    open.pop_back();
    if (view.sides[0].empty() || view.sides[1].empty() || seen.size() > most) return false;
    const auto split = [&](Symbol variable, const Side& value) {
      budget.poll(4 + (width / 8));
      Equation child = view;
      for (Side& side : child.sides) replace(side, variable, value);
      child = view_of(std::move(child), width);
      if (seen.insert(child).second) open.push_back(std::move(child));
    };
    for (const int side : {0, 1}) {
      const Symbol own = view.sides[side][0];
      const Symbol other = view.sides[1 - side][0];
      if (!is_variable(own)) continue;
      split(own, {});
      if (other != kStop) split(own, {other, own});
    }
  }
  return true;
}

class Ends : public WordSearch {
 public:
  Ends(Context& context, const Part& part)
      : context_(context), equations_(part.problem().system.equations) {}

  Finding run() override {
    for (; width_ <= limit<"equations.end-width">(context_); width_ *= 2, next_ = 0) {
      for (; next_ < 2 * equations_.size(); ++next_) {
        if (always_clashes(context_, equations_[next_ / 2], kEnds[next_ % 2], width_))
          return Finding::Refuted;
      }
    }
    return Finding::Nothing;
  }

 private:
  Context& context_;
  const Equations& equations_;
  std::size_t width_ = kNarrowest;
  std::size_t next_ = 0;  // counts both ends of each equation
};

}  // namespace

std::unique_ptr<Procedure> make_ends(Context& context, TermSpan goal) {
  return search_each_part(context, goal,
                          [](Context& owner, Part& part) -> std::unique_ptr<WordSearch> {
                            return std::make_unique<Ends>(owner, part);
                          });
}

}  // namespace bobbin::words
