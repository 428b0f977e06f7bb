// The ways to solve one problem. By default the first procedure to answer hides all the others, so
// a test of answers must also ask each of them alone.
#pragma once

#include <string>
#include <vector>

#include "base/options.h"
#include "engine/procedures.h"

namespace bobbin::test {

struct Way {
  std::string name;
  Options options;
};

// "default", "compose", and one for each procedure. The Boolean search needs others to decide its
// conjunctions, so those that take only conjunctions run under it, and it runs with all of them.
// So do the others that hand work on.
inline std::vector<Way> all_ways() {
  constexpr std::string_view kSearch = "boolean";
  std::vector<Way> ways{{"default", {}}, {"compose", {.strategy = Strategy::Compose}}};
  for (const ProcedureRow& kept : procedure_table()) {
    Way way{std::string(kept.name), {}};
    for (const ProcedureRow& row : procedure_table()) {
      const bool restates = kept.name == "cuts" || kept.name == "lattice" ||
                            kept.name == "spelling" || kept.name == "pairs";
      const bool delegates =
          restates || kept.name == kSearch || kept.name == "literals" || kept.name == "patterns";
      const bool helps = delegates
                             ? row.offered != Offered::Goals || (restates && row.name == kSearch)
                             : row.name == kSearch && kept.offered == Offered::Conjunctions;
      if (row.name != kept.name && !helps) way.options.disabled.emplace_back(row.name);
    }
    ways.push_back(std::move(way));
  }
  return ways;
}

}  // namespace bobbin::test
