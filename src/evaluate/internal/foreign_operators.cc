#include "evaluate/internal/foreign_operators.h"

#include "base/hash.h"
#include "evaluate/evaluator.h"
#include "evaluate/foreign_values.h"
#include "term/word_functions.h"

namespace bobbin {
namespace {

using Op = Foreign::Op;

Term on_reals(TermStore& terms, Kind kind, TermSpan values) {
  mpq_class result = rational_of(values[0]);
  if (kind == Kind::LessEqual) return terms.boolean(result <= rational_of(values[1]));
  if (kind == Kind::Less) return terms.boolean(result < rational_of(values[1]));
  for (const Term value : values.subspan(1))
    kind == Kind::Add ? result += rational_of(value) : result *= rational_of(value);
  return ForeignTerms(terms).rational(kind == Kind::Abs ? abs(result) : result);
}

// With a letter for each element, a sequence operator is the string operator.
Term on_sequences(Context& context, Term term,
                  TermSpan values) {  // NOLINT(misc-no-recursion): once
  TermStore& terms = context.terms;
  Numbering<Term> letters;
  Terms arguments;
  for (const Term value : values) {
    Word word;
    for (const Term element : is(value, Op::Sequence) ? value.children() : TermSpan())
      word += static_cast<Letter>(letters.number(element));
    arguments.push_back(is(value, Op::Sequence) ? terms.string(word) : value);
  }
  std::vector<Operand> operands;
  for (const Term argument : arguments) operands.push_back(operand_of_literal(argument));
  const Value result = apply_operator(context, {}, terms.make(term.kind(), arguments), operands);
  if (is_core(term.sort())) return to_term(terms, result);
  Terms elements;
  for (const Letter letter : std::get<Word>(result)) elements.push_back(letters[letter]);
  return ForeignTerms(terms).sequence(term.sort(), elements);
}

Integer on_bits(const Foreign& op, TermSpan values) {
  const Integer& a = values[0][0].integer();
  if (op.op == Op::Extract) return a >> op.first;
  const Integer& b = values[1][0].integer();
  if (op.op == Op::Join) return (a << values[1].sort().width()) + b;
  if (op.op == Op::BitAnd) return a & b;
  return op.op == Op::BitOr ? Integer(a | b) : Integer(a ^ b);
}

// The empty separator leaves the text whole.
Terms split(TermStore& terms, WordView text, WordView separator) {
  Terms parts;
  for (std::size_t at = 0;
       !separator.empty() && (at = words::find(text, separator)) != words::kNowhere;) {
    parts.push_back(terms.string(text.substr(0, at)));
    text.remove_prefix(at + separator.size());
  }
  parts.push_back(terms.string(text));
  return parts;
}

Term nth(TermStore& terms, Term sequence, const Integer& index) {
  const bool is_string = sequence.is(Kind::StringValue);
  if (index < 0 || index >= (is_string ? sequence.word().size() : sequence.size())) return {};
  return is_string
             ? ForeignTerms(terms).wrap(Sort::Char, terms.integer(sequence.word()[index.get_ui()]))
             : sequence[index.get_ui()];
}

// Null outside the operator's domain.
Term compute(Context& context, Term term, TermSpan values) {
  TermStore& terms = context.terms;
  const ForeignTerms make(terms);
  const Foreign& op = term.foreign();
  switch (op.op) {
    case Op::Rational:
    case Op::Element:
    case Op::Sequence:
    case Op::Construct:
      return terms.with_children(term, values);
    case Op::Wrap:
      return make.wrap(op.sort, values[0]);
    case Op::ConstantArray:
      return ArrayValue{values[0]}.to_term(context, op.sort);
    case Op::Store: {
      ArrayValue array = ArrayValue::of(values[0]);
      array.entries[values[1]] = values[2];
      return array.to_term(context, op.sort);
    }
    case Op::Select:
      return ArrayValue::of(values[0]).at(values[1]);
    case Op::ToReal:
      return make.rational(rational_of(values[0]));
    case Op::Floor:
      return terms.integer(
          words::quotient(rational_of(values[0]).get_num(), rational_of(values[0]).get_den()));
    case Op::Divide:
      return rational_of(values[1]) == 0
                 ? Term()
                 : make.rational(rational_of(values[0]) / rational_of(values[1]));
    case Op::Natural:
      return values[0][0];
    case Op::Test:
      return terms.boolean(values[0].foreign().first == op.first);
    case Op::Field:
      return values[0].foreign().first == op.first ? values[0][op.second] : Term();
    case Op::Nth:
      return nth(terms, values[0], values[1].integer());
    case Op::Split:
      return make.sequence(op.sort, split(terms, values[0].word(), values[1].word()));
    case Op::JoinAll: {
      Word word;
      for (std::size_t i = 0; i < values[0].size(); ++i)
        word.append(i == 0 ? U"" : values[1].word()).append(values[0][i].word());
      return terms.string(word);
    }
    default:
      return make.wrap(op.sort, terms.integer(on_bits(op, values)));
  }
}

}  // namespace

bool is_foreign_operation(Term term) {
  if (term.is(Kind::Foreign)) return true;
  if (term.is(Kind::Equal) || term.is(Kind::Distinct) || term.is(Kind::Ite)) return false;
  return std::ranges::any_of(term.children(), [](Term child) { return !is_core(child.sort()); });
}

Value apply_foreign(Context& context, const Model& model, Term term,
                    std::span<const Operand> operands) {  // NOLINT(misc-no-recursion)
  Terms values;
  for (const Operand& operand : operands)
    context.budget.poll(1 + values.emplace_back(to_term(context.terms, value_of(operand))).size());
  const Term result = term.is(Kind::Foreign)        ? compute(context, term, values)
                      : is(values[0], Op::Sequence) ? on_sequences(context, term, values)
                                                    : on_reals(context.terms, term.kind(), values);
  if (result) return value_of(operand_of_literal(result));
  return apply_function(context, model, context.terms.with_children(term, {}), operands);
}

}  // namespace bobbin
