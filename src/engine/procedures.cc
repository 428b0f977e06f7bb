#include "engine/procedures.h"

#include <vector>

#include "engine/boolean/boolean_search.h"
#include "procedures/equations/searches.h"
#include "procedures/local_search/guess.h"
#include "procedures/numerals/digits.h"
#include "procedures/positions/windows.h"
#include "procedures/regular/regular.h"
#include "procedures/straightline/split/splitter.h"
#include "theory/reduction.h"

namespace bobbin {
namespace {

// Windows can at best unfold these, a match at a time.
bool has_transduction(Context& /*context*/, TermSpan goal) {
  bool found = false;
  visit_subterms(goal, [&](Term term) {
    found = found || term.is(Kind::Transduces) || term.is(Kind::ReplaceAll) ||
            term.is(Kind::ReplaceRe) || term.is(Kind::ReplaceReAll);
    return !found && !term.is_ground();
  });
  return found;
}

// The straight-line core can only approximate such operators, or needs Z3 for them.
bool is_for_windows(Context& context, TermSpan goal) {
  return needs_reduction(context, goal) && !has_transduction(context, goal);
}

}  // namespace

Outcome outcome_of(Result result) {
  if (auto* candidate = std::get_if<Candidate>(&result)) return Sat{std::move(candidate->model)};
  if (auto* conflict = std::get_if<Conflict>(&result)) return Unsat{std::move(conflict->literals)};
  return Unknown{std::get<Declined>(result).reason};
}

std::span<const ProcedureRow> procedure_table() {
  // clang-format off
  static const std::vector<ProcedureRow> kTable{
      {"regular",       make_regular,                Offered::Both,         200'000},
      {"digits",        make_digits,                 Offered::Conjunctions, 300'000},
      {"equations",     words::make_simplifier,      Offered::Conjunctions,  50'000},
      {"recompression", words::make_recompression,   Offered::Conjunctions,  20'000},
      {"nielsen",       words::make_nielsen,         Offered::Conjunctions, 200'000},
      {"lengths",       words::make_length_search,   Offered::Conjunctions,  60'000},
      {"ends",          words::make_ends,            Offered::Conjunctions,   5'000},
      {"guess",         make_guess,                  Offered::Goals,         40'000},
      {"straight-line", make_straight_line,          Offered::Conjunctions, 100'000, is_for_windows},
      {"windows",       make_windows,                Offered::Goals,        200'000, has_transduction},
      {"length-lemmas", words::make_length_lemmas,   Offered::Conjunctions,  30'000},
      {"letter-counts", words::make_letter_counting, Offered::Conjunctions,   5'000},
      {"boolean",       make_boolean_search,         Offered::Goals,        200'000},
  };
  // clang-format on
  return kTable;
}

}  // namespace bobbin
