#include "procedures/positions/windows.h"

#include <algorithm>

#include "base/limits.h"
#include "evaluate/evaluator.h"
#include "procedures/positions/legible.h"
#include "procedures/positions/refinement.h"

namespace bobbin {
namespace windows {
namespace {

// Leaves room for the literals side by side, since packing them more tightly is hard.
std::uint64_t first_bound(Context& context, TermSpan goal) {
  std::uint64_t bound = limit<"windows.first-bound">(context);
  visit_subterms(goal, [&](Term term) {
    for (const Term child : term.children()) {
      if (child.is(Kind::StringValue)) bound += child.word().size();
    }
    return true;
  });
  return bound;
}

class Windows : public IncrementalProcedure {
 public:
  Windows(Context& context, TermSpan goal)
      : context_(context),
        goal_(goal.begin(), goal.end()),
        asserted_(goal.size()),
        solver_(context),
        encoding_(context, solver_),
        bound_(first_bound(context, goal)) {}

  void assume(TermSpan formulas, const Model& /*earlier*/) override {
    goal_.resize(asserted_);
    goal_.insert(goal_.end(), formulas.begin(), formulas.end());
    encoded_ = std::min(encoded_, asserted_);
    assumptions_.clear();
    witness_.reset();
  }

  Result run() override {
    for (; encoded_ < goal_.size(); ++encoded_) {
      const Term code = encoding_.encode(goal_[encoded_]).term;
      encoded_ < asserted_ ? solver_.add(code) : assumptions_.push_back(code);
    }
    while (!witness_) {
      if (!solver_.check(assumptions_))
        return conflict_from_core(goal_, assumptions_, solver_.core());
      context_.statistics.add("windows.rounds");
      shorten();
      witness_ = refine_or_finish();
    }
    if (!encoding_.ignored().empty() && !satisfies(context_, *witness_, goal_)) {
      return Declined{encoding_.ignored()};
    }
    make_legible(context_, goal_, *witness_);
    return Candidate{*witness_};
  }

 private:
  // Looks for a model with short words, so that no length is tried before the shorter ones are
  // used up. Ruling one out may be far harder than the goal, so the effort is limited.
  void shorten() {
    const Terms& lengths = encoding_.lengths();
    const auto fits = [this](Term length) { return solver_.value(length) <= bound_; };
    if (std::ranges::all_of(lengths, fits)) return;
    Terms bounds;
    for (const Term length : lengths)
      bounds.push_back(context_.terms.less_equal(length, context_.terms.integer(bound_)));
    Terms assumption = assumptions_;
    assumption.push_back(context_.terms.all(bounds));
    bool found = false;
    if (!context_.budget.within(bounded_effort_, [&] { found = solver_.check(assumption); }))
      bounded_effort_ *= 2;
    if (!found) bound_ *= 2;
  }

  // Reads are kept inside the alphabet only once they have left it.
  bool letters_are_valid(TermSpan reads) {
    const Indices indices(context_.terms);
    bool valid = true;
    for (const Term read : reads) {
      const Integer letter = solver_.value(read);
      valid = valid && letter >= 0 && letter <= static_cast<unsigned>(max_letter());
    }
    for (const Term read : valid ? TermSpan() : reads) {
      if (confined_.insert(read).second) solver_.add(indices.in_range(read, Range::alphabet()));
    }
    return valid;
  }

  std::optional<Model> refine_or_finish() {
    const Relevant relevant = relevant_part(context_, solver_, encoding_, goal_);
    if (!letters_are_valid(relevant.reads)) return std::nullopt;
    CellModel candidate(context_, solver_, encoding_, relevant);
    const std::size_t known = encoding_.lemma_count();
    Round round{context_, solver_, encoding_, candidate};
    refine(round, relevant.facts);
    context_.statistics.add("windows.lemmas",
                            static_cast<std::int64_t>(encoding_.lemma_count() - known));
    if (encoding_.lemma_count() != known) return std::nullopt;
    Model model;
    for (const Term variable : variables_of(goal_)) {
      if (variable.sort() == Sort::Bool) model.variables[variable] = solver_.truth(variable);
      if (variable.sort() == Sort::Int) model.variables[variable] = solver_.value(variable);
      if (variable.sort() == Sort::String)
        model.variables[variable] = candidate.word(encoding_.encode(variable).view);
    }
    return model;
  }

  Context& context_;
  Terms goal_;
  std::size_t asserted_;  // the rest of the goal is assumed
  Terms assumptions_;     // that rest, encoded
  arith::Solver solver_;
  Encoding encoding_;
  std::size_t encoded_ = 0;
  TermSet confined_;
  Integer bound_;
  Steps bounded_effort_ = limit<"windows.bounded-steps">(context_);
  std::optional<Model> witness_;
};

}  // namespace
}  // namespace windows

std::unique_ptr<Procedure> make_windows(Context& context, TermSpan goal) {
  return make_incremental_windows(context, goal);
}

std::unique_ptr<IncrementalProcedure> make_incremental_windows(Context& context, TermSpan goal) {
  return std::make_unique<windows::Windows>(context, goal);
}

}  // namespace bobbin
