// Formulas as a circuit of disjunctions over atoms `variable <= limit`, tied together by clauses.
//
// Over the integers every comparison is such an atom on a sum: 2x < 2y + 3 is x - y <= 1, and an
// equation is two of them. An `ite` or an application becomes a variable of its own.
#pragma once

#include <map>

#include "backend/native/clauses.h"
#include "backend/native/simplex.h"
#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::arith::native {

struct Sum {
  Form form;
  Number constant = 0;
};

class Circuit {
 public:
  // The meaning of a proposition. One that is neither an atom nor a disjunction is free.
  struct Gate {
    Literals disjuncts;
    std::optional<Variable> variable;
    Number limit = 0;
  };
  struct Application {
    Term function;
    std::vector<Sum> arguments;
    Variable result;
  };
  // What must be settled for a variable's value to be that of its term.
  struct Needs {
    Literals conditions;
    std::vector<std::uint32_t> applications;
  };

  Circuit(Context& context, Clauses& clauses, Simplex& simplex);

  // These need level 0. They poll the budget, and can be repeated after it threw.
  Literal encode(Term formula);
  Literal any(Literals disjuncts);
  // Says that two applications of one function are equal if their arguments are.
  Literal congruence(const Application& a, const Application& b);

  Literal free_proposition();
  // Above level 0, the bounds asserted so far must not imply it or its negation.
  Literal at_most(Variable variable, Number limit);

  const Gate& gate(Literal literal) const { return gates_[literal.proposition()]; }
  const Needs& needs(Variable variable) const { return needs_[variable]; }
  const std::vector<Application>& applications() const { return applications_; }
  // The opaque terms met so far.
  const std::vector<std::pair<Term, Literal>>& booleans() const { return booleans_; }
  const std::vector<std::pair<Term, Variable>>& integers() const { return integers_; }

 private:
  // A formula's literal or an integer term's sum.
  struct Code {
    Literal literal;
    Sum sum;
  };

  Literal encode_formula(Term term);
  Sum encode_integer(Term term);
  Literal distinct(Term term);
  Sum product(Term term);
  Sum divide(Term term);
  Sum apply(Term term);
  Sum choose(Literal condition, const Sum& then, const Sum& otherwise);
  Literal choose(Literal condition, Literal then, Literal otherwise);
  Literal at_most_zero(Sum sum);
  Literal less_equal(const Sum& a, const Sum& b);
  Literal equal(const Sum& a, const Sum& b);
  Literal equal(Term a, Term b);
  Variable add_variable(Form sum, Needs needs);
  void inherit(Needs& needs, const Form& form) const;
  Literal literal_of(Term term) const { return codes_.at(term).literal; }
  const Sum& sum_of(Term term) const { return codes_.at(term).sum; }

  Context& context_;
  Clauses& clauses_;
  Simplex& simplex_;
  TermMap<Code> codes_;
  std::vector<Gate> gates_;
  HashMap<Literals, Literal> disjunctions_;
  HashMap<Form, Variable> sums_;
  std::vector<std::map<Number, Literal>> atoms_;  // by variable
  std::vector<Needs> needs_;                      // by variable
  std::vector<Application> applications_;
  std::vector<std::pair<Term, Literal>> booleans_;
  std::vector<std::pair<Term, Variable>> integers_;
};

}  // namespace bobbin::arith::native
