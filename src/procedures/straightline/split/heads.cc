#include "procedures/straightline/split/heads.h"

#include <algorithm>

#include "automata/operations.h"
#include "sst/images.h"
#include "sst/transducer_operations.h"
#include "term/parts.h"
#include "theory/length_facts.h"

namespace bobbin::split {
namespace {

Term fresh(Context& context) { return context.terms.variable(Sort::String, "part"); }

// s = substr(u, i, n) says u = before ++ s ++ after.
void free_substring(Context& context, SplitProblem& problem, Term substring) {
  TermStore& terms = context.terms;
  const Term middle = fresh(context);
  const Term zero = terms.integer(0);
  add_arithmetic(problem, terms.equal(terms.length(middle), exact_length(context, substring)));
  Terms parts{middle, fresh(context)};
  if (substring[1] != zero) {
    parts.insert(parts.begin(), fresh(context));
    const Term start = terms.ite(terms.equal(terms.length(middle), zero), zero, substring[1]);
    add_arithmetic(problem, terms.equal(terms.length(parts[0]), start));
  }
  replace(context, problem, {{substring, middle}});
  add_equation(context, problem, substring[0], terms.concat(parts));
}

// T(u ++ v) = T'(u) ++ T''(v), where T' stops in the state in which T'' starts. A counter that must
// end at zero carries that state from one to the other.
Term distribute(Context& context, SplitProblem& problem, const Transduction& definition) {
  TermStore& terms = context.terms;
  auto& effects = *context.caches.effects;
  const Term counter = terms.variable(Sort::Int, "state");
  const Transducer& whole = *definition.transducer;
  Transducer first = whole;
  Transducer starts;
  starts.add_state();
  for (StateId state = 0; state < whole.size(); ++state) {
    first[state].exits = {{{}, effects.count(counter, state)}};
    starts[0].moves.push_back(
        {kSilent, state + 1, {}, effects.count(counter, -std::int64_t{state})});
    for (Transducer::Move& move : starts.states.emplace_back(whole[state]).moves) ++move.target;
  }
  if (whole.size() > 1) problem.literals.push_back(terms.equal(counter, terms.integer(0)));
  const TermSpan parts = definition.input.children();
  const Term left = add_image(context, problem, parts[0], std::move(first));
  const Term right =
      add_image(context, problem, terms.concat(parts.subspan(1)), tidy(context, std::move(starts)));
  return terms.concat({left, right});
}

void free_output(Context& context, SplitProblem& problem, Term output,
                 const Transduction& definition) {
  const Term input = definition.input;
  if (input.is(Kind::Concat)) {
    replace(context, problem, {{output, distribute(context, problem, definition)}});
    return;
  }
  const Term variable = fresh(context);
  replace(context, problem, {{output, variable}});
  if (input.is_value()) {
    const Automaton outputs = image(context, *definition.transducer, word_automaton(input.word()));
    problem.constraints.push_back({variable, context.caches.languages->intern(outputs)});
    return;
  }
  const Term origin =
      add_image(context, problem, variable, inverse(context, *definition.transducer));
  problem.inverted.insert(origin);
  add_equation(context, problem, input, origin);
}

bool share_a_string(const SplitProblem& problem, Term a, Term b) {
  const TermSet reads = dependencies(problem, a);
  return std::ranges::any_of(dependencies(problem, b), [&](Term variable) {
    return variable.sort() == Sort::String && reads.contains(variable);
  });
}

struct HeadStep {
  int cost;
  Term head;
  std::function<void(SplitProblem&)> step;
};

std::optional<HeadStep> step_for(Context& context, const SplitProblem& problem, Term side,
                                 Term other) {
  const Terms parts = parts_of(side);
  const Term head = parts[0];
  if (head.is(Kind::Concat) || (head.is(Kind::Reverse) && head[0].is(Kind::Concat))) {
    Terms open = parts_of(head.is(Kind::Concat) ? head : reversed(context.terms, head[0]));
    open.push_back(context.terms.concat(TermSpan(parts).subspan(1)));
    // Only the first part must stand alone, so the rest is flattened as far as it likes.
    const Term rest = concatenated(context.terms, TermSpan(open).subspan(1));
    const Term opened = concatenated(context.terms, Terms{open[0], rest});
    return HeadStep{
        0, head, [=](SplitProblem& next) {
          std::ranges::replace(next.equations, TermPair(side, other), TermPair(opened, other));
          std::ranges::replace(next.equations, TermPair(other, side), TermPair(opened, other));
        }};
  }
  const Term output = head.is(Kind::Reverse) ? head[0] : head;
  if (output.is(Kind::Substr)) {
    return HeadStep{2, head,
                    [=, &context](SplitProblem& next) { free_substring(context, next, output); }};
  }
  const Definition definition = definition_of(context, problem.images, output);
  const auto* transduction = std::get_if<Transduction>(&definition);
  if (transduction == nullptr || share_a_string(problem, output, other)) return std::nullopt;
  const bool direct =
      !problem.inverted.contains(output) && free_variable(problem, transduction->input);
  return HeadStep{direct ? 1 : 3, head,
                  [&context, output, line = *transduction](SplitProblem& next) {
                    free_output(context, next, output, line);
                  }};
}

}  // namespace

void define_head(Context& context, SplitProblem& problem, Term part, Term value) {
  const bool mirrored = part.is(Kind::Reverse);
  replace(context, problem,
          {{mirrored ? part[0] : part, mirrored ? reversed(context.terms, value) : value}});
}

std::optional<std::function<void(SplitProblem&)>> free_a_head(Context& context,
                                                              const SplitProblem& problem,
                                                              TermPair sides) {
  std::optional<HeadStep> best = step_for(context, problem, sides.first, sides.second);
  std::optional<HeadStep> second = step_for(context, problem, sides.second, sides.first);
  // Between equals the older goes first, or an inversion would be undone at once.
  if (second &&
      (!best || std::tie(second->cost, second->head) < std::tie(best->cost, best->head))) {
    best = std::move(second);
  }
  if (!best) return std::nullopt;
  return std::move(best->step);
}

}  // namespace bobbin::split
