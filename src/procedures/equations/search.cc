#include "procedures/equations/search.h"

#include <algorithm>
#include <deque>

#include "evaluate/evaluator.h"
#include "procedures/equations/reduction.h"
#include "procedures/equations/searches.h"

namespace bobbin::words {

// A goal's parts, with the solutions found so far.
class Workspace {
 public:
  Workspace(Context& context, TermSpan goal) : context_(context), goal_(goal.begin(), goal.end()) {}

  const Terms& goal() const { return goal_; }
  std::deque<Part>& parts() { return parts_; }

  // False if that refutes the goal.
  bool prepare() {
    if (prepared_) return reduction_.has_value();
    reduction_ = reduce_problem(context_, read_problem(context_, goal_));
    prepared_ = true;
    if (!reduction_) return false;
    for (Problem& problem : std::exchange(reduction_->parts, {})) {
      parts_.emplace_back(context_, std::move(problem), [this](const Model& model) {
        return satisfies(context_, extended(model), goal_);
      });
    }
    context_.statistics.add("equations.parts", static_cast<std::int64_t>(parts_.size()));
    return true;
  }

  std::optional<Model> model() {
    Model model;
    for (const Part& part : parts_) {
      const std::optional<Model>& solution = part.solution();
      if (!solution) return std::nullopt;
      model.variables.insert(solution->variables.begin(), solution->variables.end());
    }
    return extended(std::move(model));
  }

 private:
  Model extended(Model model) const {
    if (reduction_) reduction_->extend(context_.budget, model);
    return model;
  }

  Context& context_;
  Terms goal_;
  bool prepared_ = false;
  std::optional<SimplifiedGoal> reduction_;
  std::deque<Part> parts_;
};

// The workspaces that some procedure still holds.
class Workspaces {
 public:
  explicit Workspaces(Context& context) : context_(context) {}

  std::shared_ptr<Workspace> of(TermSpan goal) {
    std::erase_if(open_, [](const auto& workspace) { return workspace.expired(); });
    for (const auto& held : open_) {
      auto workspace = held.lock();
      if (!std::ranges::equal(workspace->goal(), goal)) continue;
      kept_.reset();
      return workspace;
    }
    auto workspace = std::make_shared<Workspace>(context_, goal);
    open_.push_back(workspace);
    return workspace;
  }

  // Holds the goal's workspace until it is next asked for.
  void keep(TermSpan goal) { kept_ = of(goal); }

 private:
  Context& context_;
  std::shared_ptr<Workspace> kept_;
  std::vector<std::weak_ptr<Workspace>> open_;
};

namespace {

// One refuted part is enough, so the parts take turns.
class SearchEachPart : public Procedure {
 public:
  SearchEachPart(Context& context, TermSpan goal, MakeSearch make)
      : context_(context), workspace_(context.caches.workspaces->of(goal)), make_(make) {}

  Result run() override {
    if (!workspace_->prepare())
      return Conflict{Terms(workspace_->goal().begin(), workspace_->goal().end())};
    for (; started_ < workspace_->parts().size(); ++started_) {
      Part& part = workspace_->parts()[started_];
      if (part.solution()) continue;
      if (auto search = make_(context_, part)) waiting_.push_back({&part, std::move(search)});
    }
    while (true) {
      std::erase_if(waiting_,
                    [](const Task& task) { return !task.search || task.part->solution(); });
      if (waiting_.empty()) break;
      std::ranges::rotate(waiting_, waiting_.begin() + 1);
      if (refutes(waiting_.back()))
        return Conflict{Terms(workspace_->goal().begin(), workspace_->goal().end())};
    }
    if (auto model = workspace_->model()) return Candidate{std::move(*model)};
    return Declined{reason_};
  }

 private:
  struct Task {
    Part* part;
    std::unique_ptr<WordSearch> search;
    Steps turn = 100'000;
  };

  bool refutes(Task& task) {
    std::optional<Finding> finding;
    try {
      if (waiting_.size() == 1) {
        finding = task.search->run();
      } else {
        // A turn that the caller's cuts short is not made longer still.
        context_.budget.within(task.turn, [&] { finding = task.search->run(); });
        task.turn *= 2;
      }
    } catch (const GaveUp& failure) {
      reason_ = failure.what();
      finding = Finding::Nothing;
    }
    if (finding == Finding::Rejected) reason_ = "solutions that other constraints reject";
    if (finding) task.search.reset();
    return finding == Finding::Refuted;
  }

  Context& context_;
  std::shared_ptr<Workspace> workspace_;
  MakeSearch make_;
  std::size_t started_ = 0;
  std::vector<Task> waiting_;
  std::string reason_;
};

}  // namespace

std::unique_ptr<Procedure> search_each_part(Context& context, TermSpan goal, MakeSearch make) {
  if (!has_word_equation(goal)) return nullptr;
  return std::make_unique<SearchEachPart>(context, goal, make);
}

std::unique_ptr<Procedure> make_simplifier(Context& context, TermSpan goal) {
  auto procedure = search_each_part(context, goal,
                                    [](Context&, Part&) { return std::unique_ptr<WordSearch>(); });
  // The simplifier ends before the searches begin, and they need not repeat its work.
  if (procedure) context.caches.workspaces->keep(goal);
  return procedure;
}

}  // namespace bobbin::words
