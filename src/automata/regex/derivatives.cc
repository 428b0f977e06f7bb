// Symbolic derivatives.
//
// The derivative of a regex by a letter matches what may follow that letter. A few sets of letters
// cover all cases: [a-z]*x steps on x to [a-z]*x | "", and on the other lower-case letters to
// itself. Derivatives pass through intersection and complement, and a repeat only counts down.
// Concatenation is distributed over the unions that arise, so their members are Antimirov's partial
// derivatives: the states of a small NFA.
//
// Stanford, Veanes and Bjørner, "Symbolic Boolean derivatives for efficiently solving extended
// regular expression constraints", PLDI 2021.
#include <algorithm>

#include "automata/regex/pool.h"

namespace bobbin::regex {
namespace {

using StepList = std::vector<Step>;

// A wider union keeps its tail outside, or nested unions would be copied once for each level.
constexpr std::size_t kWidestSpreadUnion = 64;

// The regexes whose steps make up those of `regex`.
std::span<const Regex> sources_of(Regex regex) {
  const bool head_only = regex->is(Op::Concat) && !regex->head()->nullable;
  return head_only ? regex->children.first(1) : regex->children;
}

StepList followed_by(Pool& pool, std::span<const Step> steps, Regex tail) {
  StepList result;
  Regexes alternatives;
  for (const Step& step : steps) {
    std::span<const Regex> heads = operands(step.target, Op::Union);
    if (heads.size() > kWidestSpreadUnion) heads = {&step.target, 1};
    alternatives.clear();
    for (const Regex head : heads) alternatives.push_back(pool.concat(head, tail));
    result.push_back({step.letters, pool.unite(alternatives)});
  }
  return result;
}

// Makes overlapping steps disjoint. combine(targets) gives the target where those steps overlap.
template <class Combine>
StepList overlaid(Pool& pool, StepList steps, Combine&& combine) {
  std::ranges::sort(steps, {}, [](const Step& s) { return std::pair(s.letters, s.target->id); });
  std::vector<LetterSet> sets;
  std::vector<std::size_t> starts;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (i != 0 && steps[i].letters == sets.back()) continue;
    sets.push_back(steps[i].letters);
    starts.push_back(i);
  }
  starts.push_back(steps.size());
  StepList result;
  Regexes targets;
  for (const LetterSets::Block& block : pool.sets().partition(sets)) {
    targets.clear();
    for (const std::uint32_t set : block.holders) {
      for (std::size_t i = starts[set]; i < starts[set + 1]; ++i)
        targets.push_back(steps[i].target);
    }
    pool.context().budget.poll(1 + targets.size() / 8);
    result.push_back({block.letters, combine(targets)});
  }
  return result;
}

StepList complemented(Pool& pool, std::span<const Step> steps) {
  StepList result;
  std::vector<LetterSet> covered;
  for (const Step& step : steps) {
    result.push_back({step.letters, pool.complement(step.target)});
    covered.push_back(step.letters);
  }
  result.push_back({pool.sets().complement(pool.sets().unite(std::move(covered))), pool.all()});
  return result;
}

// Needs the steps of sources_of(regex).
StepList derive(Pool& pool, Regex regex) {
  if (regex->is(Op::Letters)) return {{regex->alphabet, pool.empty_word()}};
  if (regex->is(Op::Complement)) return complemented(pool, regex->body()->steps);
  if (regex->is(Op::Repeat)) {
    const Regex rest = pool.repeat(regex->body(), regex->low == 0 ? 0 : regex->low - 1,
                                   regex->high == kEndless ? kEndless : regex->high - 1);
    return followed_by(pool, regex->body()->steps, rest);
  }
  StepList steps;
  std::span<const Regex> others = regex->children;
  if (regex->is(Op::Concat)) {
    steps = followed_by(pool, regex->head()->steps, pool.tail(regex));
    if (!regex->head()->nullable) return steps;
    others = others.subspan(1);
  }
  for (const Regex other : others)
    steps.insert(steps.end(), other->steps.begin(), other->steps.end());
  return overlaid(pool, std::move(steps), [&](const Regexes& targets) {
    if (!regex->is(Op::Inter)) return pool.unite(targets);
    return targets.size() == others.size() ? pool.intersect(targets) : pool.none();
  });
}

// One step for each live target.
StepList joined(Pool& pool, StepList steps) {
  std::erase_if(steps, [&](const Step& step) {
    return step.target == pool.none() || step.letters == LetterSet::None;
  });
  std::ranges::sort(steps, {}, [](const Step& s) { return std::pair(s.target->id, s.letters); });
  std::size_t kept = 0;
  for (const Step step : steps) {
    if (kept != 0 && steps[kept - 1].target == step.target) {
      steps[kept - 1].letters = pool.sets().unite(steps[kept - 1].letters, step.letters);
    } else {
      steps[kept++] = step;
    }
  }
  steps.resize(kept);
  return steps;
}

}  // namespace

std::span<const Step> Pool::steps(Regex regex) {
  if (regex->derived) return regex->steps;
  for (Regexes stack{regex}; !stack.empty();) {
    const Regex top = stack.back();
    if (top->derived) {
      stack.pop_back();
      continue;
    }
    context_.budget.poll(2);
    const Regex turned = top->head()->is(Op::Concat) ? concat(top->head(), tail(top)) : top;
    for (const Regex source : turned == top ? sources_of(top) : std::span(&turned, 1)) {
      if (!source->derived) stack.push_back(source);
    }
    if (stack.back() != top) continue;
    top->steps = turned == top ? keep<Step>(joined(*this, derive(*this, top))) : turned->steps;
    top->derived = true;
  }
  return regex->steps;
}

Regex Pool::derivative(Regex regex, WordView word) {
  for (const Letter letter : word) {
    context_.budget.poll();
    const std::span<const Step> choices = steps(regex);
    const auto step = std::ranges::find_if(
        choices, [&](const Step& choice) { return sets_.contains(choice.letters, letter); });
    if (step == choices.end()) return none_;
    regex = step->target;
  }
  return regex;
}

}  // namespace bobbin::regex
