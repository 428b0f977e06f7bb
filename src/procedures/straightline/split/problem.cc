#include "procedures/straightline/split/problem.h"

#include <algorithm>

#include "evaluate/evaluator.h"
#include "sst/transducer_builders.h"
#include "sst/transducer_operations.h"
#include "term/parts.h"

namespace bobbin::split {
namespace {

// Substitutes, keeps concatenations flat and folds what becomes ground. It leaves literals literals
// and arithmetic arithmetic, which the rewriter does not promise.
class Substituter {
 public:
  Substituter(Context& context, const std::vector<TermPair>& replacements)
      : context_(context), results_(replacements.begin(), replacements.end()) {}

  Term operator()(Term root) {
    const auto descend = [](Term term) { return !term.is_ground(); };
    return fold(root, results_, descend, [&](Term term) {
      context_.budget.poll(1 + term.size());
      if (term.size() == 0 || !descend(term)) return term;
      Terms children;
      for (const Term child : term.children()) children.push_back(results_.at(child));
      return std::ranges::equal(children, term.children()) ? term : rebuild(term, children);
    });
  }

 private:
  Term rebuild(Term term, const Terms& children) {
    TermStore& terms = context_.terms;
    if (term.is(Kind::Concat)) return concatenated(terms, children);
    if (term.is(Kind::Reverse)) return reversed(terms, children[0]);
    const Term result = terms.with_children(term, children);
    // Division by zero has no one value, so only what reads a string is folded.
    const bool folds = children[0].sort() == Sort::String && result.is_ground() &&
                       std::ranges::all_of(children, [](Term child) {
                         return child.is_value() || child.sort() == Sort::Regex;
                       });
    return folds ? to_term(terms, evaluate(context_, Model(), result)) : result;
  }

  Context& context_;
  TermMap<Term> results_;
};

}  // namespace

Term free_variable(const SplitProblem& problem, Term part) {
  const Term variable = part.is(Kind::Reverse) ? part[0] : part;
  return variable.is(Kind::Variable) && !problem.images.contains(variable) ? variable : Term();
}

SplitProblem make_problem(Context& context, TermSpan goal) {
  SplitProblem problem;
  for (const Term literal : goal) {
    if (is_string_equation(literal)) {
      add_equation(context, problem, literal[0], literal[1]);
    } else if (literal.is(Kind::Transduces)) {
      const Term output =
          add_image(context, problem, literal[0],
                    tidy(context, relation_transducer(context, literal.relation())));
      add_equation(context, problem, literal[1], output);
    } else {
      problem.literals.push_back(literal);
    }
  }
  return problem;
}

void add_equation(Context& context, SplitProblem& problem, Term left, Term right) {
  TermStore& terms = context.terms;
  problem.equations.emplace_back(left, right);
  problem.lengths.push_back(terms.equal(terms.length(left), terms.length(right)));
}

void add_arithmetic(SplitProblem& problem, Term formula) {
  problem.literals.push_back(formula);
  problem.lengths.push_back(formula);
}

Term add_image(Context& context, SplitProblem& problem, Term input, Transducer transducer) {
  const Term output = context.terms.variable(Sort::String, "image");
  problem.images[output] = {input, std::make_shared<const Transducer>(std::move(transducer))};
  return output;
}

void replace(Context& context, SplitProblem& problem, const std::vector<TermPair>& replacements) {
  TermStore& terms = context.terms;
  for (const auto& [old, value] : replacements) {
    if (old.is(Kind::Variable)) problem.solved.emplace_back(old, value);
    problem.images.erase(old);
    problem.lengths.push_back(terms.equal(terms.length(old), terms.length(value)));
  }
  Substituter substitute(context, replacements);
  // A substitution may make a step apply to an equation that was set aside.
  for (const TermPair& sides : std::exchange(problem.set_aside, {})) {
    const bool same =
        substitute(sides.first) == sides.first && substitute(sides.second) == sides.second;
    (same ? problem.set_aside : problem.equations).push_back(sides);
  }
  for (auto& [left, right] : problem.equations) {
    left = substitute(left);
    right = substitute(right);
  }
  for (Term& literal : problem.literals) literal = substitute(literal);
  for (System::Constraint& constraint : problem.constraints) {
    constraint.subject = substitute(constraint.subject);
  }
  for (auto& [output, image] : problem.images) image.input = substitute(image.input);
}

TermSet dependencies(const SplitProblem& problem, Term term) {
  TermSet found;
  for (Terms roots{term}; !roots.empty();) {
    for (const Term variable : variables_of(std::exchange(roots, {}))) {
      const auto image = problem.images.find(variable);
      if (found.insert(variable).second && image != problem.images.end()) {
        roots.push_back(image->second.input);
      }
    }
  }
  return found;
}

System to_system(Context& context, const SplitProblem& problem) {
  Terms literals = problem.literals;
  for (const auto* equations : {&problem.equations, &problem.set_aside}) {
    for (const auto& [left, right] : *equations)
      literals.push_back(context.terms.equal(left, right));
  }
  System system = make_system(context, literals, problem.images);
  for (const System::Constraint constraint : problem.constraints) {
    constrain(context, system, constraint);
  }
  return system;
}

void complete(Context& context, const SplitProblem& problem, Model& model) {
  for (auto entry = problem.solved.rbegin(); entry != problem.solved.rend(); ++entry) {
    model.variables[entry->first] = Evaluation(context, model).compressed(entry->second);
  }
}

}  // namespace bobbin::split
