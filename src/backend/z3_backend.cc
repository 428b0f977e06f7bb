// Z3 counts its work in "resource units", which makes turns deterministic. A solver that was
// stopped midway is thrown away and later rebuilt from the trail, because Z3 may drop pending
// propagations when it stops. So that this stays rare, a check may overrun its turn by as much as
// the solver has cost so far; the overrun is charged to the next check.
#include "backend/z3_backend.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"

namespace bobbin::arith {
namespace {

constexpr Steps kStepsPerUnit = 4;
constexpr Steps kStepsPerCheck = 500;
constexpr Steps kMostUnits = 1U << 31U;

}  // namespace

Z3Backend::Z3Backend(Context& context)
    : context_(context),
      runtime_(Z3Runtime::of_this_thread()),
      z3_(runtime_->new_session()),
      terms_(context, *z3_) {}

void Z3Backend::discard() {
  open_ = false;
  sent_ = {};
  defined_ = {0};
  invested_ = 0;
}

void Z3Backend::push() {
  if (sent_.entries().empty()) return;  // the outermost scope is never popped
  defined_.push_back(defined_.back());
  z3_->push();
}

void Z3Backend::pop(unsigned count) {
  defined_.resize(defined_.size() - count);
  z3_->pop(count);
}

void Z3Backend::add(Term formula) {
  const z3api::Expr translated = terms_.translate(formula);
  for (std::size_t& next = defined_.back(); next < terms_.definitions().size(); ++next)
    z3_->add(terms_.definitions()[next]);
  z3_->add(translated);
}

// Returns nothing if Z3 used up its units.
std::optional<Verdict> Z3Backend::run(TermSpan literals, const std::vector<z3api::Expr>& assumed) {
  const Steps units = std::min(
      kMostUnits, (context_.budget.remaining() / kStepsPerUnit) +
                      (std::max(invested_, Steps{limit<"z3.overrun">(context_)}) / kStepsPerUnit));
  std::uint32_t used = 0;
  const z3api::Answer answer = z3_->check(assumed, units, used);
  throw_on_failure(*z3_);
  const Steps cost = kStepsPerCheck + (used * kStepsPerUnit);
  invested_ += cost;
  owed_ += cost;
  if (used >= units) return std::nullopt;
  if (answer == z3api::Answer::Unknown) throw GaveUp("arithmetic that Z3 cannot decide");
  if (answer == z3api::Answer::Sat) return terms_.valuation();
  Terms core;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (z3_->in_core(assumed[i])) core.push_back(literals[i]);
  }
  return core;
}

Verdict Z3Backend::check(const Trail& trail, TermSpan literals) {
  Budget& budget = context_.budget;
  while (true) {
    budget.poll(std::exchange(owed_, 0));
    if (!std::exchange(open_, true)) z3_->reset(static_cast<unsigned>(context_.options.seed));
    std::vector<z3api::Expr> assumed;
    for (const Term literal : literals) assumed.push_back(terms_.translate(literal));
    const Z3Runtime::Watch watch(*runtime_, budget);
    std::optional<Verdict> verdict;
    try {
      sent_.follow(trail, *this);
      verdict = run(literals, assumed);
      watch.throw_if_fired();
    } catch (const TurnOver&) {
      throw;  // from translating, which leaves Z3's solver as it was
    } catch (...) {
      discard();
      watch.throw_if_fired();
      throw;
    }
    if (verdict) {
      const Steps affordable = std::min(owed_, std::max<Steps>(budget.remaining(), 1) - 1);
      owed_ -= affordable;
      budget.poll(affordable);
      return std::move(*verdict);
    }
    context_.statistics.add("arith.restarts");
    discard();
  }
}

}  // namespace bobbin::arith
