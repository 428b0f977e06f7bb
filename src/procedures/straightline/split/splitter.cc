// A depth-first search over the steps of steps.h. The lengths choose and prune the branches, and
// the core decides the leaves. Cyclic equations may split for ever, so the depth is bounded and the
// bound doubles; a search that met it proves nothing.

#include "procedures/straightline/split/splitter.h"

#include <algorithm>

#include "base/limits.h"
#include "evaluate/evaluator.h"
#include "procedures/straightline/solve.h"
#include "procedures/straightline/split/orient.h"
#include "procedures/straightline/split/steps.h"
#include "theory/length_abstraction.h"

namespace bobbin {
namespace {

using split::Alternative;
using split::SplitProblem;

class SplitSearch {
 public:
  SplitSearch(Context& context, const Terms& goal, std::size_t max_depth)
      : context_(context), goal_(goal), max_depth_(max_depth), lengths_(context) {}

  // Nothing if it met the depth bound.
  std::optional<Result> run() {
    visit(split::make_problem(context_, goal_));
    while (!witness_ && !path_.empty()) {
      std::optional<SplitProblem> next = take_branch(path_.back());
      if (next) {
        visit(std::move(*next));
      } else {
        path_.pop_back();
      }
    }
    if (witness_) return Candidate{std::move(*witness_)};
    if (too_deep_) return std::nullopt;
    if (candidate_) return Candidate{std::move(*candidate_)};
    return Conflict{goal_};
  }

 private:
  struct Node {
    SplitProblem problem;
    std::vector<Alternative> branches;
    std::size_t taken = 0;
  };

  void visit(SplitProblem problem) {
    if (!split::orient(context_, problem)) return;
    std::optional<std::vector<Alternative>> branches = split::next_step(context_, problem);
    if (!branches) {
      if (std::optional<Model> model = solve(problem)) candidate_ = std::move(model);
    } else if (path_.size() == max_depth_) {
      too_deep_ = true;
    } else if (!path_.empty() || survives_relaxed(problem)) {
      context_.statistics.add("straight-line.splits");
      path_.push_back({std::move(problem), std::move(*branches)});
    }
  }

  // Keeps the model as the witness if it is one.
  std::optional<Model> solve(const SplitProblem& problem) {
    std::optional<Model> model = solve_system(context_, split::to_system(context_, problem));
    if (!model) return model;
    split::complete(context_, problem, *model);
    if (satisfies(context_, *model, goal_)) witness_ = model;
    return model;
  }

  // Whether the problem may have solutions, judged without splitting its equations.
  bool survives_relaxed(SplitProblem problem) {
    std::erase_if(problem.literals, [](Term literal) {
      return literal.is(Kind::Not) && is_string_equation(literal[0]) &&
             std::ranges::none_of(literal[0].children(), &Term::is_value);
    });
    bool survives = true;
    context_.budget.within(std::min<Steps>(limit<"straight-line.relaxed-steps">(context_),
                                           context_.budget.remaining() / 4),
                           [&] { survives = solve(problem).has_value(); });
    return survives;
  }

  std::optional<SplitProblem> take_branch(Node& node) {
    if (node.branches.empty()) return std::nullopt;
    // A failure below may have a cause that all the branches share.
    if (node.taken++ == 1 && path_.size() > 1 && !survives_relaxed(node.problem))
      return std::nullopt;
    const auto chosen = choose(node);
    if (chosen == node.branches.end()) return std::nullopt;
    SplitProblem next = node.problem;
    context_.budget.poll(next.literals.size() + next.solved.size());
    next.lengths.push_back(chosen->condition);
    chosen->apply(next);
    node.branches.erase(chosen);
    return next;
  }

  // The first branch that some lengths allow.
  std::vector<Alternative>::iterator choose(Node& node) {
    if (node.branches[0].condition.is_true()) return node.branches.begin();
    TermStore& terms = context_.terms;
    if (!std::exchange(goal_added_, true)) {
      for (const Term literal : goal_) lengths_.add(literal);
    }
    Terms conditions;
    for (const Alternative& branch : node.branches) conditions.push_back(branch.condition);
    Terms assumptions = node.problem.lengths;
    assumptions.push_back(terms.any(conditions));
    if (!lengths_.check(assumptions)) return node.branches.end();
    return std::ranges::find_if(node.branches, [&](const Alternative& branch) {
      return lengths_.solver().truth(branch.condition);
    });
  }

  Context& context_;
  const Terms& goal_;
  std::size_t max_depth_;
  LengthAbstraction lengths_;
  bool goal_added_ = false;
  std::vector<Node> path_;
  std::optional<Model> witness_;
  std::optional<Model> candidate_;  // of a leaf that could not be refuted
  bool too_deep_ = false;
};

class StraightLine : public Procedure {
 public:
  StraightLine(Context& context, TermSpan goal)
      : context_(context), goal_(goal.begin(), goal.end()) {
    for (const Term literal : goal_) {
      if (is_string_equation(literal)) depth_ += 2 + literal[0].size() + literal[1].size();
    }
  }

  Result run() override {
    context_.caches.languages->forget_if_large();
    for (;; depth_ *= 2) {
      if (std::optional<Result> result = SplitSearch(context_, goal_, depth_).run()) return *result;
      if (depth_ > limit<"straight-line.depth">(context_)) return Declined{"cyclic equations"};
    }
  }

 private:
  Context& context_;
  Terms goal_;
  std::size_t depth_ = 4;
};

}  // namespace

std::unique_ptr<Procedure> make_straight_line(Context& context, TermSpan goal) {
  return std::make_unique<StraightLine>(context, goal);
}

}  // namespace bobbin
