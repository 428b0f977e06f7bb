#include "engine/procedures.h"

#include <vector>

#include "engine/boolean/boolean_search.h"
#include "engine/boolean/literals.h"
#include "engine/cuts/cuts.h"
#include "engine/lattice.h"
#include "engine/restated.h"
#include "engine/spelling/spelling.h"
#include "evaluate/evaluator.h"
#include "procedures/bits/bits.h"
#include "procedures/equations/searches.h"
#include "procedures/local_search/guess.h"
#include "procedures/numerals/digits.h"
#include "procedures/order/distinct.h"
#include "procedures/order/order.h"
#include "procedures/positions/windows.h"
#include "procedures/regular/regular.h"
#include "procedures/straightline/split/splitter.h"
#include "theory/atoms.h"
#include "theory/reduction.h"

namespace bobbin {
namespace {

bool has_no_transduction(Context& context, TermSpan goal) {
  return !has_transduction(context, goal);
}

// The straight-line core can only approximate such operators, or needs Z3 for them.
bool is_for_windows(Context& context, TermSpan goal) {
  return needs_reduction(context, goal) && !has_transduction(context, goal);
}

// Without strings, it would hand the arithmetic what the straight-line core does.
bool is_not_for_windows(Context& context, TermSpan goal) {
  const auto is_string = [](Term term) { return term.sort() == Sort::String; };
  return !any_subterm(goal, is_string) || has_transduction(context, goal);
}

}  // namespace

bool has_transduction(Context& /*context*/, TermSpan formulas) {
  return any_open_subterm(formulas, [](Term term) {
    return term.is(Kind::Transduces) || term.is(Kind::Transduce) || term.is(Kind::ReplaceAll) ||
           term.is(Kind::ReplaceRe) || term.is(Kind::ReplaceReAll);
  });
}

std::span<const ProcedureRow> procedure_table() {
  // clang-format off
  static const std::vector<ProcedureRow> kTable{
      {"regular",         make_regular,                Offered::Both,         Fit::Complete},
      {"distinct",        make_distinct,               Offered::Goals,        Fit::Complete},
      {"lattice",         make_lattice,                Offered::Goals,        Fit::Complete},
      {"digits",          make_digits,                 Offered::Conjunctions, Fit::Complete},
      {"equations",       words::make_simplifier,      Offered::Conjunctions, Fit::Partial},
      {"recompression",   words::make_recompression,   Offered::Conjunctions, Fit::Partial},
      {"nielsen",         words::make_nielsen,         Offered::Conjunctions, Fit::Complete},
      {"nielsen-letters", words::make_nielsen_letters, Offered::Conjunctions, Fit::Partial},
      {"ends",            words::make_ends,            Offered::Conjunctions, Fit::RefutesOnly},
      {"guess",           make_guess,                  Offered::Goals,        Fit::Partial},
      {"spelling",        make_spelling,               Offered::Goals,        Fit::Complete},
      {"straight-line",   make_straight_line,          Offered::Conjunctions, Fit::Complete, is_for_windows},
      {"order",           make_order,                  Offered::Conjunctions, Fit::Unlikely},
      {"cuts",            make_cuts,                   Offered::Goals,        Fit::Complete, has_no_transduction},
      {"windows",         make_windows,                Offered::Goals,        Fit::Complete, is_not_for_windows},
      {"letter-counts",   words::make_letter_counting, Offered::Conjunctions, Fit::RefutesOnly},
      {"boolean",         make_boolean_search,         Offered::Goals,        Fit::Complete},
      {"patterns",        make_pattern_search,         Offered::Goals,        Fit::Partial},
      {"bits",            make_bits,                   Offered::Goals,        Fit::Complete},
      {"pairs",           make_pairs,                  Offered::Goals,        Fit::Complete},
      {"literals",        make_literals,               Offered::Goals,        Fit::Complete},
  };
  // clang-format on
  return kTable;
}

Scheduler schedule(Context& context, TermSpan goal, Origin origin) {
  const auto kept = std::make_shared<const Terms>(goal.begin(), goal.end());
  const bool conjunction = origin == Origin::BooleanSearch || is_conjunction(context, goal);
  std::vector<Scheduler::Entrant> entrants;
  for (const ProcedureRow& row : procedure_table()) {
    if (row.offered == Offered::Goals && origin != Origin::User) continue;
    if (row.offered == Offered::Conjunctions && !conjunction) continue;
    const auto fit = [&context, &row, kept, origin] {
      const bool asks = origin == Origin::User && row.is_unlikely != nullptr;
      return asks && row.is_unlikely(context, *kept) ? Fit::Unlikely : row.fit;
    };
    entrants.push_back(
        {row.name, fit, [&context, &row, kept] { return row.make(context, *kept); }});
  }
  return {context, std::move(entrants),
          [&context, kept](Model& model) { return satisfies(context, model, *kept); }};
}

bool refutes(Context& context, std::string_view procedure, TermSpan goal, Steps steps) {
  const MakeProcedure make =
      std::ranges::find(procedure_table(), procedure, &ProcedureRow::name)->make;
  bool refuted = false;
  try {
    context.budget.within(steps, [&] {
      const std::unique_ptr<Procedure> made = make(context, goal);
      refuted = made && std::holds_alternative<Conflict>(made->run());
    });
  } catch (const GaveUp&) {
    return false;
  }
  return refuted;
}

}  // namespace bobbin
