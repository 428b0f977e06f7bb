// Congruence closure (Downey, Sethi and Tarjan, 1980) over the equations of a conjunction. From
// u = f(a), v = f(b) and a = b it learns u = v, which may make further calls alike.
#include "base/graph.h"
#include "engine/preprocess/passes.h"
#include "rewrite/linear.h"

namespace bobbin::preprocess {
namespace {

// An equation of integers is kept as a - b = 0.
std::pair<Term, Term> sides_of(Term equation) {
  if (equation[0].is(Kind::Add) && equation[1].is_value() && equation[1].integer() == 0) {
    const rules::Linear sum(equation[0]);
    const auto& [a, of_a] = *sum.coefficients.begin();
    const auto& [b, of_b] = *sum.coefficients.rbegin();
    if (sum.coefficients.size() == 2 && sum.constant == 0 && of_a == -of_b) return {a, b};
  }
  return {equation[0], equation[1]};
}

class Closure {
 public:
  Closure(Context& context, TermSpan equations, const std::vector<NamedCall>& calls)
      : context_(context), calls_(calls), leaders_(calls.size()) {
    for (const Term equation : equations) {
      const auto [left, right] = sides_of(equation);
      pending_.emplace_back(nodes_.number(left), nodes_.number(right));
    }
    for (const NamedCall& call : calls) {
      nodes_.number(call.result);
      for (const Term argument : call.arguments) nodes_.number(argument);
    }
    classes_ = DisjointSets(nodes_.size());
    uses_.resize(nodes_.size());
  }

  // For each call that is like another, the result of that other; null for the rest.
  Terms run() {
    for (std::size_t call = 0; call < calls_.size(); ++call) {
      if (!calls_[call].guard.is_true()) continue;
      for (const Term argument : calls_[call].arguments)
        uses_[nodes_.number(argument)].push_back(call);
      enter(call);
    }
    while (!pending_.empty()) {
      std::size_t kept = classes_.find(pending_.back().first);
      std::size_t other = classes_.find(pending_.back().second);
      pending_.pop_back();
      if (kept == other) continue;
      if (uses_[kept].size() < uses_[other].size()) std::swap(kept, other);
      classes_.unite(kept, other);
      for (const std::size_t call : std::exchange(uses_[other], {})) {
        if (!leaders_[call]) enter(uses_[kept].emplace_back(call));
      }
    }
    return leaders_;
  }

 private:
  void enter(std::size_t call) {
    context_.budget.poll(4);
    std::vector<std::size_t> signature;
    for (const Term argument : calls_[call].arguments)
      signature.push_back(classes_.find(nodes_.number(argument)));
    const std::size_t like =
        signatures_.try_emplace({calls_[call].function, std::move(signature)}, call).first->second;
    if (like == call) return;
    leaders_[call] = calls_[like].result;
    pending_.emplace_back(nodes_.number(leaders_[call]), nodes_.number(calls_[call].result));
  }

  Context& context_;
  const std::vector<NamedCall>& calls_;
  Terms leaders_;
  Numbering<Term> nodes_;
  DisjointSets classes_{0};
  std::vector<std::vector<std::size_t>> uses_;  // the calls with an argument in each class
  HashMap<std::pair<Term, std::vector<std::size_t>>, std::size_t> signatures_;
  std::vector<std::pair<std::size_t, std::size_t>> pending_;
};

}  // namespace

bool merge_congruent_calls(Context& context, Terms& formulas, Premises& premises,
                           std::vector<NamedCall>& applications) {
  Terms equations = formulas;
  std::erase_if(equations, [](Term formula) { return !formula.is(Kind::Equal); });
  const Terms leaders = Closure(context, equations, applications).run();
  std::vector<NamedCall> kept;
  Terms merged;
  for (std::size_t i = 0; i < applications.size(); ++i) {
    if (leaders[i]) {
      merged.push_back(context.terms.equal(leaders[i], applications[i].result));
    } else {
      kept.push_back(applications[i]);
    }
  }
  if (merged.empty()) return false;
  applications = std::move(kept);
  formulas.push_back(context.terms.all(merged));
  for (const Term equation : equations) premises.push_back({formulas.back(), equation});
  return true;
}

}  // namespace bobbin::preprocess
