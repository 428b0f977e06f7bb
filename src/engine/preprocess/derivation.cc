#include "engine/preprocess/derivation.h"

#include <algorithm>
#include <numeric>

#include "base/sort.h"

namespace bobbin::preprocess {

const Terms& Derivation::add(Terms formulas, Premises premises) {
  Terms conjuncts = conjuncts_in_normal_form(context_, formulas);
  steps_.push_back({std::move(formulas), std::move(premises), std::move(conjuncts)});
  return steps_.back().conjuncts;
}

// The places of formulas from which the conjuncts follow.
std::vector<std::size_t> Derivation::places_of(const Terms& conjuncts, const Step& step) const {
  TermMap<std::size_t> sources;
  for (std::size_t place = 0; place < step.formulas.size(); ++place) {
    for (const Term conjunct : conjuncts_in_normal_form(context_, {&step.formulas[place], 1})) {
      if (conjunct.is_false()) return {place};
      const auto opposite = sources.find(context_.terms.negation(conjunct));
      if (opposite != sources.end()) return {opposite->second, place};
      sources.emplace(conjunct, place);
    }
  }
  std::vector<std::size_t> places;
  if (std::ranges::all_of(conjuncts, [&](Term conjunct) { return sources.contains(conjunct); })) {
    for (const Term conjunct : conjuncts) places.push_back(sources.at(conjunct));
    sort_unique(places);
  } else {  // the rewriter combined several formulas
    places.resize(step.formulas.size());
    std::iota(places.begin(), places.end(), 0);
  }
  return places;
}

// The premises whose subjects occur in the changed formulas, or in another such premise.
Terms Derivation::premises_of(Terms changed, const Step& step) const {
  if (changed.empty()) return {};
  TermMap<Terms> by_subject;
  for (const auto [subject, formula] : step.premises) by_subject[subject].push_back(formula);
  Terms used;
  for (TermSet seen; !changed.empty();) {
    const Term term = changed.back();
    changed.pop_back();
    context_.budget.poll();
    if (!seen.insert(term).second) continue;
    changed.insert(changed.end(), term.children().begin(), term.children().end());
    if (const auto about = by_subject.find(term); about != by_subject.end()) {
      used.insert(used.end(), about->second.begin(), about->second.end());
      changed.insert(changed.end(), about->second.begin(), about->second.end());
    }
  }
  return used;
}

Terms Derivation::origins(Terms conjuncts) const {
  for (std::size_t index = steps_.size() - 1; index > 0; --index) {
    const Step& step = steps_[index];
    const Terms& before = steps_[index - 1].conjuncts;
    Terms changed;
    for (const std::size_t place : places_of(std::exchange(conjuncts, {}), step)) {
      if (place >= before.size()) {
        changed.push_back(step.formulas[place]);
        continue;
      }
      conjuncts.push_back(before[place]);
      if (step.formulas[place] != before[place]) changed.push_back(before[place]);
    }
    std::ranges::copy(premises_of(std::move(changed), step), std::back_inserter(conjuncts));
  }
  Terms assertions;
  for (const std::size_t place : places_of(conjuncts, steps_[0]))
    assertions.push_back(steps_[0].formulas[place]);
  return assertions;
}

}  // namespace bobbin::preprocess
