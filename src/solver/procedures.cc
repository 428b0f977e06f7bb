#include "solver/procedures.h"

#include <vector>

#include "equations/searches.h"
#include "solver/regular.h"

namespace bobbin {

std::span<const ProcedureRow> procedure_table() {
  // clang-format off
  static const std::vector<ProcedureRow> kTable{
      // Those that need no Z3 come first.
      {"regular", make_regular, Offered::Both, 200'000},
      {"equations", words::make_simplifier, Offered::Conjunctions, 50'000},
      {"nielsen", words::make_nielsen, Offered::Conjunctions, 30'000},
      {"lengths", words::make_length_search, Offered::Conjunctions, 10'000},
      {"recompression", words::make_recompression, Offered::Conjunctions, 5'000},

      // Then the rest.
      {"letter-counts", words::make_letter_counting, Offered::Conjunctions, 5'000},

  };
  // clang-format on
  return kTable;
}

}  // namespace bobbin
