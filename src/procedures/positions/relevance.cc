#include "procedures/positions/relevance.h"

#include <algorithm>

namespace bobbin::windows {
namespace {

constexpr Steps kStepsPerTerm = 2;

// Calls visit(term) on the terms of `stack` and, wherever it returns true, on the children that
// give them their values. It may add to the stack.
template <class Truth, class Visit>
void justify(Context& context, Terms& stack, const Truth& truth, const Visit& visit) {
  TermSet seen;
  std::ranges::reverse(stack);
  while (!stack.empty()) {
    const Term term = stack.back();
    stack.pop_back();
    if (term.is_value() || term.sort() == Sort::Regex || !seen.insert(term).second) continue;
    context.budget.poll(kStepsPerTerm);
    if (!visit(term)) continue;
    const TermSpan children = term.children();
    if (term.is(Kind::Ite)) {
      stack.insert(stack.end(), {term[truth(term[0]) ? 1 : 2], term[0]});
      continue;
    }
    auto decisive = children.end();
    if (term.is(Kind::And) || term.is(Kind::Or)) {
      decisive = std::ranges::find(children, term.is(Kind::Or), truth);
    }
    if (decisive != children.end()) {
      stack.push_back(*decisive);
    } else {
      stack.insert(stack.end(), children.rbegin(), children.rend());
    }
  }
}

}  // namespace

Relevant relevant_part(Context& context, arith::Solver& solver, Encoding& encoding, TermSpan goal) {
  Relevant relevant;
  HashSet<FactId> known;
  Terms strings(goal.begin(), goal.end());
  Terms arithmetic;
  const auto string_truth = [&](Term formula) { return solver.truth(encoding.code(formula).term); };
  justify(context, strings, string_truth, [&](Term term) {
    const Encoding::Code& code = encoding.code(term);
    if (code.term && term.size() != 0 && term[0].sort() == Sort::String)
      arithmetic.push_back(code.term);
    for (const FactId id : code.facts) {
      if (!known.insert(id).second) continue;
      relevant.facts.push_back(id);
      const Fact& fact = encoding[id];
      arithmetic.insert(arithmetic.end(), fact.formulas.begin(), fact.formulas.end());
      strings.insert(strings.end(), fact.lemmas.begin(), fact.lemmas.end());
    }
    return true;
  });
  const auto truth = [&](Term formula) { return solver.truth(formula); };
  justify(context, arithmetic, truth, [&](Term term) {
    if (encoding.views().source_read_by(term)) relevant.reads.push_back(term);
    return term.size() != 0 && term[0].sort() != Sort::String;
  });
  return relevant;
}

}  // namespace bobbin::windows
