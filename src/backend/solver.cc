#include "backend/solver.h"

#include "backend/dump.h"
#include "backend/native/search.h"
#include "backend/z3_backend.h"

namespace bobbin::arith {

class Solver::State {
 public:
  // Everything lies inside one outermost scope, so that the dump can move between solvers.
  explicit State(Context& context) : context_(context) { trail.push(); }

  bool check(TermSpan assumptions) {
    const Statistics::Timer timer(context_.statistics, "arith.seconds");
    context_.statistics.add("arith.checks");
    Terms literals;
    for (const Term assumption : assumptions) literals.push_back(literal_for(assumption));
    Dump* dump = context_.options.dump_presburger.empty() ? nullptr : &*context_.presburger_dump;
    if (dump != nullptr) dump->question(trail, literals);
    Verdict verdict = decide(literals);
    const Terms* needed = std::get_if<Terms>(&verdict);
    if (dump != nullptr) dump->answer(needed == nullptr);
    if (needed == nullptr) {
      model_ = std::move(std::get<0>(verdict));
      return true;
    }
    TermSet members(needed->begin(), needed->end());
    core.clear();
    for (std::size_t i = 0; i < literals.size(); ++i) {
      if (members.erase(literals[i]) != 0) core.push_back(assumptions[i]);
    }
    return false;
  }

  const Integer& value(Term term) {
    if (!model_) throw std::logic_error("no check has been satisfiable");
    return model_->value(term);
  }

  Trail trail;
  Terms core;

 private:
  // A Boolean constant that implies an assumption, as long as the trail has that implication.
  struct Proxy {
    Term constant;
    Term implication;
    std::size_t position = 0;
  };

  Term literal_for(Term assumption) {
    if (is_opaque(assumption.is(Kind::Not) ? assumption[0] : assumption)) return assumption;
    Proxy& proxy = proxies_[assumption];
    if (!proxy.constant) {
      proxy.constant = context_.terms.variable(Sort::Bool, "assumed");
      proxy.implication = context_.terms.implies(proxy.constant, assumption);
    }
    const auto& entries = trail.entries();
    if (proxy.position >= entries.size() || entries[proxy.position].formula != proxy.implication) {
      proxy.position = entries.size();
      trail.add(proxy.implication);
    }
    return proxy.constant;
  }

  Verdict decide(TermSpan literals) {
    if (!z3_ && context_.options.enabled("simplex")) {
      if (!native_ || native_->cluttered())
        native_ = std::make_unique<native::ArithmeticSearch>(context_);
      try {
        return native_->check(trail, literals);
      } catch (const native::TooHard&) {
        native_.reset();
      }
    }
    context_.statistics.add("arith.z3_checks");
    if (!z3_) z3_ = std::make_unique<Z3Backend>(context_);
    return z3_->check(trail, literals);
  }

  Context& context_;
  TermMap<Proxy> proxies_;
  std::unique_ptr<native::ArithmeticSearch> native_;
  std::unique_ptr<Z3Backend> z3_;     // once started, it takes every check
  std::unique_ptr<Valuation> model_;  // may refer to `z3_`
};

Solver::Solver(Context& context) : state_(std::make_unique<State>(context)) {}

Solver::~Solver() = default;

void Solver::add(Term formula) {
  if (!formula.is_true()) state_->trail.add(formula);
}

void Solver::push() { state_->trail.push(); }

void Solver::pop() { state_->trail.pop(); }

bool Solver::check(TermSpan assumptions) { return state_->check(assumptions); }

bool Solver::truth(Term formula) { return state_->value(formula) != 0; }

Integer Solver::value(Term integer) { return state_->value(integer); }

Terms Solver::core() { return state_->core; }

}  // namespace bobbin::arith
