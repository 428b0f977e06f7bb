#include "engine/theories/triggers.h"

#include <algorithm>

#include "term/foreign.h"

namespace bobbin::theories {
namespace {

// Values for the `bound` variables that make the trigger the same term as the call.
std::optional<TermMap<Term>> match(Context& context, const TermSet& bound, Term trigger,
                                   Term call) {
  TermMap<Term> values;
  for (std::vector<std::pair<Term, Term>> pending{{trigger, call}}; !pending.empty();) {
    context.budget.poll();
    const auto [pattern, term] = pending.back();
    pending.pop_back();
    if (pattern == term) continue;
    if (pattern.sort() != term.sort()) return std::nullopt;
    if (bound.contains(pattern)) {
      if (values.try_emplace(pattern, term).first->second != term) return std::nullopt;
      continue;
    }
    if (pattern.size() == 0 || pattern.kind() != term.kind() || pattern.size() != term.size() ||
        (pattern.is(Kind::Foreign) && pattern.foreign().op != term.foreign().op))
      return std::nullopt;
    for (std::size_t i = pattern.size(); i-- > 0;) pending.emplace_back(pattern[i], term[i]);
  }
  return values;
}

}  // namespace

bool is_call(Term term) { return term.is(Kind::Apply) || is(term, Foreign::Op::Select); }

std::vector<TermMap<Term>> matches_of(Context& context, Term quantifier, TermSpan calls) {
  TermSet bound;  // by it, or inside it
  Terms triggers;
  visit_subterms({&quantifier, 1}, [&](Term term) {
    for (std::size_t i = 0; term.is(Kind::Exists) && i + 1 < term.size(); ++i)
      bound.insert(term[i]);
    if (is_call(term)) triggers.push_back(term);
    return !term.is_ground();
  });
  const TermSpan own = quantifier.children().first(quantifier.size() - 1);
  std::vector<TermMap<Term>> instances;
  for (const Term trigger : triggers) {
    for (const Term call : calls) {
      const std::optional<TermMap<Term>> values = match(context, bound, trigger, call);
      if (!values || !std::ranges::all_of(own, [&](Term one) { return values->contains(one); }))
        continue;
      TermMap<Term>& instance = instances.emplace_back();
      for (const Term variable : own) instance[variable] = values->at(variable);
    }
  }
  return instances;
}

}  // namespace bobbin::theories
