#include "backend/z3_terms.h"

#include <algorithm>

namespace bobbin::arith {
namespace {

using z3api::Expr;

constexpr Steps kStepsPerTerm = 20;

z3api::Type type_of(Term term) {
  return term.sort() == Sort::Bool ? z3api::Type::Bool : z3api::Type::Int;
}

class Z3Valuation : public Valuation {
 public:
  Z3Valuation(const TermStore& terms, z3api::Session& session) : Valuation(terms), z3_(session) {}

 private:
  Integer constant(Term opaque) override { return apply(opaque, {}); }

  Integer apply(Term function, const std::vector<Integer>& arguments) override {
    std::vector<std::string> texts(arguments.size());
    std::vector<const char*> pointers;
    for (std::size_t i = 0; i < texts.size(); ++i)
      pointers.push_back((texts[i] = arguments[i].get_str()).c_str());
    const char* value = z3_.value(function.id(), pointers);
    throw_on_failure(z3_);
    return Integer(value, 10);
  }

  z3api::Session& z3_;
};

}  // namespace

void throw_on_failure(const z3api::Session& session) {
  if (session.out_of_memory()) throw Stopped("memout");
  if (const char* failure = session.failure()) throw GaveUp(std::string("Z3 failed: ") + failure);
}

std::unique_ptr<Valuation> Z3Terms::valuation() const {
  return std::make_unique<Z3Valuation>(context_.terms, z3_);
}

Expr Z3Terms::translate(Term term) {
  return fold(term, translations_, is_interpreted,
              [this](Term next) {
                context_.budget.poll(kStepsPerTerm);
                const Translation translation = build(next);
                throw_on_failure(z3_);
                return translation;
              })
      .expression;
}

// Z3 recurses on depth, and multiplies powers out with no way to stop it.
Z3Terms::Translation Z3Terms::build(Term term) {
  constexpr std::uint32_t kDeepest = 500;
  constexpr std::uint32_t kHighestDegree = 1000;
  if (term.is(Kind::Function)) return {};
  if (term.is(Kind::BoolValue)) return {z3_.truth(term.is_true())};
  if (term.is(Kind::IntValue)) return {z3_.numeral(term.integer().get_str().c_str())};
  if (is_opaque(term)) return {z3_.apply(term.id(), {}, type_of(term)), 0, 1};
  Translation result{.degree = term.is(Kind::Apply) ? 1U : 0U};
  std::vector<Expr> operands;
  for (const Term child : term.children()) {
    const Translation& part = translations_.at(child);
    operands.push_back(part.expression);
    result.depth = std::max(result.depth, part.depth + 1);
    result.degree = term.is(Kind::Multiply) ? result.degree + part.degree
                                            : std::max(result.degree, part.degree);
  }
  if (result.degree > kHighestDegree) throw GaveUp("a polynomial of degree over 1,000");
  result.expression = apply(term, operands);
  if (result.depth < kDeepest) return result;
  const Expr name = z3_.apply(term.id(), {}, type_of(term));
  const Expr definition = z3_.make(Kind::Equal, std::array{name, result.expression});
  throw_on_failure(z3_);
  definitions_.push_back(definition);
  return {name, 0, 1};
}

Expr Z3Terms::apply(Term term, const std::vector<Expr>& operands) {
  if (term.is(Kind::Apply))
    return z3_.apply(term[0].id(), std::span(operands).subspan(1), type_of(term));
  const Expr result = z3_.make(term.kind(), operands);
  const bool divides = term.is(Kind::Div) || term.is(Kind::Mod);
  if (!divides || (term[1].is_value() && term[1].integer() != 0)) return result;
  const Expr is_zero = z3_.make(Kind::Equal, std::array{operands[1], z3_.numeral("0")});
  const Expr by_zero = z3_.apply(context_.terms.by_zero(term.kind()).id(),
                                 std::span(operands).first(1), z3api::Type::Int);
  return z3_.make(Kind::Ite, std::array{is_zero, by_zero, result});
}

}  // namespace bobbin::arith
