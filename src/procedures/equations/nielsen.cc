// The search over a Nielsen graph. Rows on lengths can ride along in the nodes, which prunes well
// but unrolls every cycle: |x| > 16000 would take 16000 nodes. So a quadratic system is first
// explored without its rows, and they are put to the paths, cycles and counters of that finite
// graph. Only if that leaves the question open do the rows ride along.
#include <algorithm>

#include "base/limits.h"
#include "procedures/equations/nielsen_lengths.h"
#include "procedures/equations/search.h"
#include "procedures/equations/searches.h"

namespace bobbin::words {
namespace {

class Nielsen : public WordSearch {
 public:
  Nielsen(Context& context, Part& part)
      : context_(context), part_(part), problem_(part.problem()), wanted_(problem_.size()) {
    for (const Row& row : problem_.system.lengths) {
      for (const auto& term : row.sum.terms) wanted_[term.first] = true;
    }
    if (problem_.needs_z3() || !problem_.memberships.empty()) wanted_.assign(wanted_.size(), true);
    start(!is_quadratic(problem_.system.equations, problem_.size()));
  }

  Finding run() override {
    if (!with_rows_) {
      if (explore()) return Finding::Solved;
      if (graph_->complete() && !reached_solved_) return Finding::Refuted;
      if (pump()) return Finding::Solved;
      if (const std::optional<bool> solved = count())
        return *solved ? Finding::Solved : Finding::Refuted;
      if (problem_.system.lengths.empty()) return Finding::Rejected;
      start(true);
    }
    if (explore()) return Finding::Solved;
    if (!graph_->complete()) throw GaveUp("too many systems");
    return undecided_ ? Finding::Rejected : Finding::Refuted;
  }

 private:
  void start(bool with_rows) {
    with_rows_ = with_rows;
    const EquationSystem root{problem_.system.equations,
                              with_rows ? problem_.system.lengths : Rows{}};
    graph_.emplace(context_.budget, root, problem_.size());
    edges_seen_ = 0;
    undecided_ = false;
  }

  bool explore() {
    while (true) {
      for (; edges_seen_ < graph_->edges().size(); ++edges_seen_) {
        if (graph_->solved(graph_->edges()[edges_seen_].target) && try_edge(edges_seen_))
          return true;
      }
      if (!with_rows_ && reached_solved_ && graph_->size() >= next_look_) {
        if (pump()) return true;
        next_look_ = 2 * graph_->size();
      }
      if (graph_->complete() || graph_->symbols() > limit<"nielsen.symbols">(context_))
        return false;
      graph_->expand();
      context_.statistics.keep_largest("nielsen.systems", graph_->size());
    }
  }

  bool try_edge(NielsenGraph::EdgeId edge) {
    reached_solved_ = true;
    NielsenGraph::Path path = graph_->path_to(graph_->edges()[edge].source);
    path.push_back(edge);
    const Family family = lengths_along(context_.budget, *graph_, path, problem_.size());
    const Part::Member member =
        part_.find_member(family, with_rows_ ? Part::Effort::Exact : Part::Effort::Quick);
    // A node knows its rows but not the other constraints, which another path to it may satisfy.
    undecided_ |= !member.none || problem_.needs_z3() || !problem_.memberships.empty();
    return try_member(family, member);
  }

  bool try_member(const Family& family, const Part::Member& member) {
    if (!member.parameters) return false;
    Point lengths;
    for (const LengthSum& length : family.lengths) lengths.push_back(length.at(*member.parameters));
    return part_.try_lengths(lengths);
  }

  // Tries paths through the nodes found first, with the cycles that they touch.
  bool pump() {
    if (pumped_edges_ == graph_->edges().size()) return false;
    const std::vector<NielsenGraph::EdgeId> exits = graph_->exits();
    std::size_t tried = 0;
    for (NielsenGraph::NodeId node = 0;
         node < graph_->size() && tried < limit<"nielsen.pumped-paths">(context_); ++node) {
      if (exits[node] == NielsenGraph::kNoEdge || pumped_.contains(node)) continue;
      if (graph_->cycle_at(node).empty()) continue;
      NielsenGraph::Path path = graph_->path_to(node);
      for (auto at = node; !graph_->solved(at); at = graph_->edges()[exits[at]].target) {
        path.push_back(exits[at]);
      }
      const Family family = pumped_lengths_along(context_.budget, *graph_, path, wanted_);
      if (try_member(family, part_.find_member(family, Part::Effort::Quick))) return true;
      pumped_.insert(node);
      ++tried;
    }
    pumped_edges_ = graph_->edges().size();
    return false;
  }

  std::optional<bool> count() {
    if (!graph_->complete() || graph_->size() > limit<"nielsen.counted-nodes">(context_))
      return std::nullopt;
    const Terms lengths = length_terms(context_.terms, problem_);
    if (!solver_) {
      std::unique_ptr<arith::Solver> solver = part_.length_solver();
      solver->add(counted_lengths(context_, *graph_, lengths));
      solver_ = std::move(solver);
    }
    if (!solver_->check()) return false;
    const std::optional<Point> point = Part::values(*solver_, lengths);
    if (point && part_.try_lengths(*point, solver_.get())) return true;
    return std::nullopt;
  }

  Context& context_;
  Part& part_;
  const Problem& problem_;
  std::vector<bool> wanted_;  // the variables whose length matters
  bool with_rows_ = false;
  std::optional<NielsenGraph> graph_;
  NielsenGraph::EdgeId edges_seen_ = 0;
  bool reached_solved_ = false;
  bool undecided_ = false;  // some solved node may hold a solution
  NielsenGraph::NodeId next_look_ = 16;
  std::size_t pumped_edges_ = 0;
  HashSet<NielsenGraph::NodeId> pumped_;
  std::unique_ptr<arith::Solver> solver_;
};

}  // namespace

std::unique_ptr<Procedure> make_nielsen(Context& context, TermSpan goal) {
  return search_each_part(context, goal,
                          [](Context& owner, Part& part) -> std::unique_ptr<WordSearch> {
                            if (part.problem().system.equations.empty()) return nullptr;
                            return std::make_unique<Nielsen>(owner, part);
                          });
}

}  // namespace bobbin::words
