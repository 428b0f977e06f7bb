// An equation x u = y v is split at its heads (Levi's lemma): x = y, x = y x' or y = x y'. Where no
// variable meets itself across the equations this ends, with each variable defined once. A head
// that is a function's value is first made a free variable, by running the function backwards.

#include "procedures/straightline/split/steps.h"

#include <algorithm>

#include "automata/operations.h"
#include "procedures/straightline/comparison.h"
#include "procedures/straightline/split/heads.h"
#include "sst/images.h"
#include "sst/transducer_builders.h"
#include "sst/transducer_operations.h"
#include "term/parts.h"

namespace bobbin::split {
namespace {

using Branches = std::vector<Alternative>;

Alternative always(Context& context, std::function<void(SplitProblem&)> apply) {
  return {context.terms.boolean(true), std::move(apply)};
}

// head = prefix ++ a new variable, which may be empty only after a literal.
Alternative longer(Context& context, Term head, Term prefix) {
  TermStore& terms = context.terms;
  const Term condition = prefix.is_value()
                             ? terms.less_equal(terms.length(prefix), terms.length(head))
                             : terms.less(terms.length(prefix), terms.length(head));
  return {condition, [&context, head, prefix](SplitProblem& problem) {
            const Term rest = context.terms.variable(Sort::String, "rest");
            define_head(context, problem, head, context.terms.concat({prefix, rest}));
            if (prefix.is_value()) return;
            const Term empty = context.terms.equal(rest, context.terms.string(U""));
            problem.literals.push_back(context.terms.negation(empty));
          }};
}

Branches levi(Context& context, Term head, Term other) {
  TermStore& terms = context.terms;
  const Term length = terms.length(head);
  Branches branches;
  if (!other.is_value()) {
    branches.push_back(
        {terms.equal(length, terms.length(other)), [&context, head, other](SplitProblem& problem) {
           define_head(context, problem, head, other);
         }});
    branches.push_back(longer(context, other, head));
  }
  for (std::size_t size = 0; other.is_value() && size < other.word().size(); ++size) {
    context.budget.poll(4);
    branches.push_back({terms.equal(length, terms.integer(size)),
                        [&context, head, other, size](SplitProblem& problem) {
                          define_head(context, problem, head,
                                      context.terms.string(other.word().substr(0, size)));
                        }});
  }
  branches.push_back(longer(context, head, other));
  return branches;
}

TermSet sources_of(const SplitProblem& problem, Term term) {
  TermSet sources = dependencies(problem, term);
  for (const auto& [output, image] : problem.images) sources.erase(output);
  return sources;
}

// Both sides read the same words: the delay search may turn the equation into a language.
std::optional<Branches> by_comparison(Context& context, SplitProblem& problem, TermPair sides) {
  if (!problem.compared.insert(sides).second ||
      sources_of(problem, sides.first) != sources_of(problem, sides.second)) {
    return std::nullopt;
  }
  std::optional<Comparison> found =
      compare_terms(context, to_system(context, problem), sides, Outputs::Agree);
  if (!found) return std::nullopt;
  const auto within = [&](Automaton language, bool settles) {
    const System::Constraint constraint{found->subject,
                                        context.caches.languages->intern(std::move(language))};
    return always(context, [constraint, sides, settles](SplitProblem& next) {
      next.constraints.push_back(constraint);
      if (settles) std::erase(next.equations, sides);
    });
  };
  if (!found->functions) return Branches{within(found->language.over, false)};
  Branches branches{within(found->language.under, true)};
  if (!found->language.exact()) branches.push_back(within(found->language.over, false));
  return branches;
}

std::optional<Branches> by_heads(Context& context, const SplitProblem& problem, TermPair sides) {
  Term head = parts_of(sides.first)[0];
  Term other = parts_of(sides.second)[0];
  const auto is_settled = [&](Term part) {
    return part.is_value() || free_variable(problem, part);
  };
  if (is_settled(head) && is_settled(other)) {
    if (head.is_value()) std::swap(head, other);
    if (free_variable(problem, head) == free_variable(problem, other)) return std::nullopt;
    return levi(context, head, other);
  }
  std::optional<std::function<void(SplitProblem&)>> step = free_a_head(context, problem, sides);
  if (!step) return std::nullopt;
  return Branches{always(context, std::move(*step))};
}

// A pair outside a relation has an input with no output, or another output. That is all there is to
// it if the relation is a function; otherwise the evaluator has the last word. Against a literal,
// the other word just lies outside a regular language.
std::optional<Branches> by_negated_relation(Context& context, const SplitProblem& problem) {
  const auto found = std::ranges::find_if(problem.literals, [](Term literal) {
    return literal.is(Kind::Not) && literal[0].is(Kind::Transduces);
  });
  if (found == problem.literals.end()) return std::nullopt;
  const Term literal = *found;
  const Term input = literal[0][0];
  const Term output = literal[0][1];
  const Transducer relation = tidy(context, relation_transducer(context, literal[0].relation()));
  const auto outside = [&](Term subject, const Automaton& language) {
    const System::Constraint constraint{
        subject, context.caches.languages->intern(complement(context, language))};
    return always(context, [=](SplitProblem& next) {
      std::erase(next.literals, literal);
      next.constraints.push_back(constraint);
    });
  };
  if (input.is_value()) {
    return Branches{outside(output, image(context, relation, word_automaton(input.word())))};
  }
  if (output.is_value()) {
    return Branches{outside(input, preimage(context, relation, word_automaton(output.word())))};
  }
  const auto other_output = [=, &context](SplitProblem& next) {
    std::erase(next.literals, literal);
    const Term other = add_image(context, next, input, relation);
    next.literals.push_back(context.terms.negation(context.terms.equal(other, output)));
  };
  return Branches{always(context, other_output),
                  outside(input, preimage(context, relation, all_words()))};
}

}  // namespace

std::optional<Branches> next_step(Context& context, SplitProblem& problem) {
  while (!problem.equations.empty()) {
    const TermPair sides = std::ranges::min(problem.equations, {}, [](TermPair equation) {
      return parts_of(equation.first).size() + parts_of(equation.second).size();
    });
    if (auto branches = by_comparison(context, problem, sides)) return branches;
    if (auto branches = by_heads(context, problem, sides)) return branches;
    std::erase(problem.equations, sides);
    problem.set_aside.push_back(sides);
  }
  return by_negated_relation(context, problem);
}

}  // namespace bobbin::split
