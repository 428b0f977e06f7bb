#include "solver/procedures.h"

#include <vector>

namespace bobbin {

std::span<const ProcedureRow> procedure_table() {
  // clang-format off
  static const std::vector<ProcedureRow> kTable{
      // Those that need no Z3 come first.

      // Then the rest.

  };
  // clang-format on
  return kTable;
}

}  // namespace bobbin
