// The end of a branch of the search: one automaton for each source, and the arithmetic.
#pragma once

#include <variant>

#include "backend/solver.h"
#include "parikh/runs.h"
#include "procedures/straightline/graph.h"
#include "term/model.h"

namespace bobbin {

class Sources {
 public:
  // Indexes of sources whose languages rule out a solution together.
  using Core = std::vector<std::size_t>;

  Sources(Context& context, const Graph& graph);

  // Takes a language, not empty, for each source. With no arithmetic, Z3 is not asked.
  std::variant<Model, Core> solve(const std::vector<Language>& languages);

 private:
  struct Source {
    const Graph::Node* node;
    Terms shares;  // what it adds to each of the node's counters
    Term guard;    // switches its encoding on, so that an unsat core names sources
  };
  // Counters need runs; a length alone is read off as progressions.
  struct Encoding {
    Term formula;
    std::optional<Runs> runs;
  };

  void add_arithmetic();
  Encoding& encode(std::size_t index, Language language);
  bool find_runs(const std::vector<Encoding*>& encodings);
  Model read_model(const std::vector<Language>& languages, const std::vector<Encoding*>& encodings);
  Core blamed();

  Context& context_;
  Languages& languages_;
  const Graph& graph_;
  std::vector<Source> sources_;
  Terms guards_;
  Terms numeric_variables_;
  arith::Solver solver_;
  bool needs_solver_ = false;
  std::map<std::pair<std::size_t, Language>, Encoding> encodings_;
};

}  // namespace bobbin
