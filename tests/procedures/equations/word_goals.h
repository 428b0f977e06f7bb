// Goals written as text, in which upper case letters are variables.
#pragma once

#include <map>
#include <string>

#include "engine/check.h"
#include "evaluate/evaluator.h"
#include "rewrite/rewriter.h"
#include "theory/procedure.h"

namespace bobbin::words::test {

class Goal {
 public:
  Context context;

  Term variable(char name) {
    Term& term = variables_[name];
    if (!term) term = context.terms.variable(Sort::String, std::string(1, name));
    return term;
  }
  Term length(char name) { return context.terms.length(variable(name)); }
  Term number(int value) { return context.terms.integer(value); }
  Term side(std::string_view text) {
    Terms parts;
    for (const char next : text) {
      parts.push_back(next < 'a' ? variable(next) : context.terms.string(Word(1, next)));
    }
    return context.terms.concat(parts);
  }
  Term equation(std::string_view text) {
    const std::size_t middle = text.find('=');
    const Term left = side(text.substr(0, middle));
    return context.terms.equal(left, side(text.substr(middle + 1)));
  }
  Term power(char name, std::string_view word) {
    TermStore& terms = context.terms;
    const Term star = terms.make(Kind::ReStar, {terms.make(Kind::ToRegex, {side(word)})});
    return terms.make(Kind::InRegex, {variable(name), star});
  }

  // Equations stay as they are, so that the procedures do all the work on them.
  void add(std::string_view text) { formulas_.push_back(equation(text)); }
  void add(Term formula) { formulas_.push_back(rewrite(context, formula)); }
  const Terms& formulas() const { return formulas_; }
  const std::map<char, Term>& variables() const { return variables_; }

  // "sat" only for a model that the evaluator accepts. Turns start short, to exercise resuming.
  std::string decide(MakeProcedure make, Steps most = 3'000'000) {
    const std::unique_ptr<Procedure> procedure = make(context, formulas_);
    if (!procedure) return "unsuited";
    std::optional<Result> result;
    try {
      for (Steps turn = 16; !result && turn <= most; turn *= 2) {
        context.budget.within(turn, [&] { result = procedure->run(); });
      }
    } catch (const GaveUp&) {
      return "unknown";
    }
    if (!result || std::holds_alternative<Declined>(*result)) return "unknown";
    if (std::holds_alternative<Conflict>(*result)) return "unsat";
    model = std::get<Candidate>(*result).model;
    return satisfies(context, model, formulas_) ? "sat" : "bad model";
  }

  // With all procedures.
  std::string solve() {
    const Outcome outcome = check(context, formulas_);
    if (std::holds_alternative<Unknown>(outcome)) return "unknown";
    return std::holds_alternative<Sat>(outcome) ? "sat" : "unsat";
  }

  Model model;

 private:
  std::map<char, Term> variables_;
  Terms formulas_;
};

}  // namespace bobbin::words::test
