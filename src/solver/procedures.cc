#include "solver/procedures.h"

#include <vector>

#include "equations/searches.h"
#include "equations/split/splitter.h"
#include "solver/boolean/boolean_search.h"
#include "solver/digits/digits.h"
#include "solver/guess/guess.h"
#include "solver/regular.h"
#include "solver/windows/windows.h"

namespace bobbin {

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
      {"straight-line", make_straight_line,          Offered::Conjunctions, 100'000},
      {"windows",       make_windows,                Offered::Goals,        200'000, has_transduction},
      {"length-lemmas", words::make_length_lemmas,   Offered::Conjunctions,  30'000},
      {"letter-counts", words::make_letter_counting, Offered::Conjunctions,   5'000},
      {"boolean",       make_boolean_search,         Offered::Goals,        200'000},
  };
  // clang-format on
  return kTable;
}

}  // namespace bobbin
