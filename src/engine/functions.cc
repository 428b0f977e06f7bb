#include "engine/functions.h"

#include "backend/solver.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

class Functions final : public Procedure {
 public:
  Functions(Context& context, TermSpan assertions)
      : context_(context), assertions_(assertions.begin(), assertions.end()), solver_(context) {
    for (const Term assertion : assertions) solver_.add(assertion);
  }

  Result run() override {
    if (!solver_.check()) return Conflict{assertions_};
    Model model;
    visit_subterms(assertions_, [&](Term term) {
      if (term.is(Kind::Variable)) model.variables[term] = value_of(term);
      if (term.is(Kind::Apply)) add_call(model, term[0], term.children().subspan(1), term);
      if ((term.is(Kind::Div) || term.is(Kind::Mod)) && solver_.value(term[1]) == 0)
        add_call(model, context_.terms.by_zero(term.kind()), term.children().first(1), term);
      return true;
    });
    return Candidate{std::move(model)};
  }

 private:
  Value value_of(Term term) {
    return term.sort() == Sort::Bool ? Value(solver_.truth(term)) : Value(solver_.value(term));
  }

  void add_call(Model& model, Term function, TermSpan arguments, Term call) {
    std::vector<Value> values;
    for (const Term argument : arguments) values.push_back(value_of(argument));
    model.functions[function][std::move(values)] = value_of(call);
  }

  Context& context_;
  Terms assertions_;
  arith::Solver solver_;
};

}  // namespace

std::size_t pairs_of_arithmetic_calls(Context& context, TermSpan assertions) {
  TermMap<std::size_t> calls;
  std::size_t pairs = 0;
  bool is_arithmetic = true;
  visit_subterms(assertions, [&](Term term) {
    context.budget.poll();
    if (term.is(Kind::Apply)) pairs += calls[term[0]]++;
    is_arithmetic = is_arithmetic && !term.is(Kind::Exists) &&
                    (term.sort() == Sort::Bool || term.sort() == Sort::Int);
    return is_arithmetic;
  });
  return is_arithmetic ? pairs : 0;
}

std::unique_ptr<Procedure> make_functions(Context& context, TermSpan assertions) {
  return std::make_unique<Functions>(context, assertions);
}

}  // namespace bobbin
