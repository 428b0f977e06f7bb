#include "engine/memory.h"

#include <algorithm>

#include "base/limits.h"
#include "engine/boolean/boolean_search.h"
#include "engine/recent.h"
#include "evaluate/evaluator.h"
#include "procedures/local_search/guess.h"
#include "procedures/positions/windows.h"
#include "theory/atoms.h"

namespace bobbin {

EngineMemory::EngineMemory(Context& context)
    : context_(context),
      members_{{{"guess", make_incremental_guess, Fit::Partial},
                {"recent", nullptr, Fit::Complete},
                {"boolean", make_incremental_boolean_search, Fit::Complete},
                {"windows", make_incremental_windows, Fit::Complete}}} {}

bool EngineMemory::begin(TermSpan assertions) {
  shared_ = std::ranges::mismatch(assertions, assertions_).in1 - assertions.begin();
  while (!lemmas_.empty() && lemmas_.back().below > shared_) lemmas_.pop_back();
  if (refuted_ > shared_) {
    const TermSpan popped = TermSpan(assertions_).first(refuted_).subspan(shared_);
    if (shared_ != 0)
      lemmas_.push_back({shared_, context_.terms.negation(context_.terms.all(popped))});
    refuted_ = 0;
  }
  satisfied_ = std::min(satisfied_, shared_);
  const bool outdated = shared_ < lasting_;
  lasting_ = shared_ == 0 ? assertions.size() : std::min(lasting_, shared_);
  for (Member& member : members_) {
    // What is left of popped assertions slows a procedure down.
    member.popped += assertions_.size() - shared_;
    const std::size_t tolerated = limit<"memory.popped-assertions">(context_) + assertions.size();
    if (outdated || shared_ == 0 || member.popped > tolerated) member.procedure.reset();
  }
  assertions_.assign(assertions.begin(), assertions.end());
  return shared_ != 0;
}

std::optional<Outcome> EngineMemory::recall() {
  if (refuted_ != 0) return Unsat{};
  const Term denial =
      context_.terms.negation(context_.terms.all(TermSpan(assertions_).subspan(shared_)));
  if (std::ranges::count(lemmas_, denial, &Lemma::formula) != 0) return Unsat{};
  if (satisfies(context_, model_, TermSpan(assertions_).subspan(satisfied_))) return Sat{model_};
  return std::nullopt;
}

// The last few assertions, with the lemmas that came between them.
Terms EngineMemory::newest_formulas() const {
  Terms formulas;
  std::size_t left = assertions_.size();
  for (auto lemma = lemmas_.rbegin();
       left > 0 && formulas.size() < limit<"memory.recent-formulas">(context_);) {
    const bool is_lemma = lemma != lemmas_.rend() && lemma->below >= left;
    formulas.push_back(is_lemma ? lemma++->formula : assertions_[--left]);
  }
  std::ranges::reverse(formulas);
  return formulas;
}

std::shared_ptr<Procedure> EngineMemory::resume(Member& member) {
  if (member.make == nullptr) return make_recent(context_, newest_formulas());
  if (!stack_) stack_.emplace(context_);
  stack_->follow(assertions_);
  const TermSpan conjuncts = stack_->conjuncts();
  const std::size_t lasting = stack_->conjuncts_of(lasting_);
  if (!member.procedure) {
    member.procedure = member.make(context_, conjuncts.first(lasting));
    member.popped = 0;
  }
  member.procedure->assume(conjuncts.subspan(lasting), model_);
  return member.procedure;
}

EngineMemory::Record& EngineMemory::record_of(Member& member) const {
  return member.records[expects_unsat_ ? 1 : 0];
}

Scheduler EngineMemory::schedule() {
  expects_unsat_ = refutations_[atom_of(assertions_.back()).kind()] > 0;
  std::vector<Member*> order;
  for (Member& member : members_) order.push_back(&member);
  std::ranges::stable_sort(order, {},
                           [this](Member* member) { return record_of(*member).cost_of_success(); });
  std::vector<Scheduler::Entrant> entrants;
  for (Member* member : order) {
    member->spent_now = 0;
    entrants.push_back({member->name, [member] { return member->fit; },
                        [this, member] { return resume(*member); }, record_of(*member).usual_turn});
  }
  return {context_, std::move(entrants), [this](Model& candidate) {
            candidate.functions = model_.functions;
            stack_->extend(candidate);
            return satisfies(context_, candidate, assertions_);
          }};
}

void EngineMemory::charge(std::string_view procedure, Steps steps) {
  std::ranges::find(members_, procedure, &Member::name)->spent_now += steps;
}

Unsat EngineMemory::explain(std::string_view procedure, const Unsat& conflict) const {
  if (!conflict.core) return {};
  if (procedure != "recent") return {stack_->origins(*conflict.core)};
  // A lemma rests on all the assertions below it.
  const auto is_asserted = [&](Term formula) {
    return std::ranges::count(assertions_, formula) != 0;
  };
  return std::ranges::all_of(*conflict.core, is_asserted) ? conflict : Unsat{};
}

void EngineMemory::learn(const Outcome& outcome, std::string_view procedure) {
  constexpr double kDecay = 0.95;
  if (const auto* sat = std::get_if<Sat>(&outcome)) {
    model_ = sat->model;
    satisfied_ = assertions_.size();
  } else if (std::holds_alternative<Unsat>(outcome)) {
    if (refuted_ == 0) refuted_ = assertions_.size();
  } else {
    // After memout their memory is needed, and an error may have left them halfway.
    for (Member& member : members_) member.procedure.reset();
  }
  if (procedure.empty()) return;
  refutations_[atom_of(assertions_.back()).kind()] +=
      std::holds_alternative<Unsat>(outcome) ? 1 : -1;
  for (Member& member : members_) {
    auto& [successes, spent, usual_turn] = record_of(member);
    successes = (kDecay * successes) + (member.name == procedure ? 1 : 0);
    spent = (kDecay * spent) + static_cast<double>(member.spent_now);
    // The next success may well cost a few times as much as the last ones.
    if (member.name == procedure) usual_turn = (3 * usual_turn / 4) + member.spent_now;
  }
}

Terms EngineMemory::shrink() {
  for (Member& member : members_) member.procedure.reset();
  stack_.reset();
  const std::size_t kept = std::min(lemmas_.size(), limit<"memory.recent-formulas">(context_));
  lemmas_.erase(lemmas_.begin(), lemmas_.end() - static_cast<std::ptrdiff_t>(kept));
  model_.functions.clear();
  const Terms used = variables_of(assertions_);
  const TermSet variables(used.begin(), used.end());
  std::erase_if(model_.variables, [&](const auto& entry) {
    return !variables.contains(entry.first) || std::holds_alternative<Term>(entry.second);
  });
  satisfied_ = 0;
  Terms held = assertions_;
  for (const Lemma& lemma : lemmas_) held.push_back(lemma.formula);
  return held;
}

}  // namespace bobbin
