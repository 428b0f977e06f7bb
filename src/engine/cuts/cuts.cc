#include "engine/cuts/cuts.h"

#include "engine/cuts/decompositions.h"
#include "engine/cuts/substrings.h"
#include "engine/restated.h"

namespace bobbin {

std::unique_ptr<Procedure> make_cuts(Context& context, TermSpan goal) {
  return make_restated(context, goal, [](Context& owner, const Terms& formulas) {
    return Restatement{
        cuts::recognise_substrings(owner, cuts::recognise_decompositions(owner, formulas))};
  });
}

std::unique_ptr<Procedure> make_written_cuts(Context& context, TermSpan assertions) {
  return make_restated(context, assertions, [](Context& owner, const Terms& formulas) {
    return Restatement{cuts::recognise_substrings(owner, formulas)};
  });
}

}  // namespace bobbin
