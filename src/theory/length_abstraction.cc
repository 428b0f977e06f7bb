#include "theory/length_abstraction.h"

#include "automata/lengths.h"

namespace bobbin {

void LengthAbstraction::add_facts_about(Term formula) {
  for (const Term fact : facts_.about(formula)) solver_.add(fact);
}

void LengthAbstraction::add(Term literal) {
  const Term formula = implied_by(context_, literal);
  solver_.add(formula);
  add_facts_about(formula);
}

void LengthAbstraction::assume(Term literal) {
  const Term formula = implied_by(context_, literal);
  add_facts_about(formula);
  if (literals_.emplace(formula, literal).second) assumptions_.push_back(formula);
}

void LengthAbstraction::add_lengths_of(const Automaton& automaton, Term length) {
  add_facts_about(length);
  if (const auto lengths = lengths_of(context_, automaton)) {
    solver_.add(length_formula(context_.terms, *lengths, length));
  }
}

bool LengthAbstraction::check(TermSpan conditions) {
  Terms all = assumptions_;
  for (const Term condition : conditions) add_facts_about(all.emplace_back(condition));
  return solver_.check(all);
}

Terms LengthAbstraction::core() {
  Terms literals;
  for (const Term formula : solver_.core()) {
    if (literals_.contains(formula)) literals.push_back(literals_.at(formula));
  }
  return literals;
}

void read_numbers(arith::Solver& solver, TermSpan variables, Model& model) {
  for (const Term variable : variables) {
    if (variable.sort() == Sort::Bool) model.variables[variable] = solver.truth(variable);
    if (variable.sort() == Sort::Int) model.variables[variable] = solver.value(variable);
  }
}

}  // namespace bobbin
