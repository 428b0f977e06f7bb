#include "smtlib/foreign_operators.h"

#include <algorithm>
#include <array>

namespace bobbin {
namespace {

using Family = Sort::Family;
using Op = Foreign::Op;

constexpr auto kOnSequences = std::to_array<std::string_view>(
    {"str.++", "str.len", "str.at", "str.substr", "str.prefixof", "str.suffixof", "str.contains",
     "str.indexof", "str.last_indexof", "str.replace", "str.replace_all", "str.rev", "str.update"});
constexpr auto kOnReals =
    std::to_array<std::string_view>({"+", "-", "*", "abs", "<=", "<", ">=", ">"});

class ForeignReader {
 public:
  explicit ForeignReader(const Application& application) : application_(application) {}

  Term arithmetic(std::string_view name) {
    if (name == "to_real" && takes(1)) return at(0, Sort::Real);
    if (name == "to_int" && takes(1)) return floor();
    if (name == "is_int" && takes(1))
      return terms_.equal(at(0, Sort::Real),
                          terms_.foreign({Op::ToReal, Sort::Real, "to_real"}, Terms{floor()}));
    if ((name == "div_total" || name == "mod_total") && takes(2)) {
      const Term zero = terms_.integer(0);
      const Term result =
          terms_.make(name[0] == 'd' ? Kind::Div : Kind::Mod, {at(0, Sort::Int), at(1, Sort::Int)});
      return terms_.ite(terms_.equal(result[1], zero), name[0] == 'd' ? zero : result[0], result);
    }
    if (name == "rem" && takes(2)) {  // Z3's has the sign of the divisor
      const Term rest = terms_.make(Kind::Mod, {at(0, Sort::Int), at(1, Sort::Int)});
      return terms_.ite(terms_.less(rest[1], terms_.integer(0)), terms_.times(-1, rest), rest);
    }
    if (name != "/") return {};
    application_.require_count(2, SIZE_MAX);
    Term result = at(0, Sort::Real);
    for (std::size_t i = 1; i < arguments_.size(); ++i)
      result = terms_.foreign({Op::Divide, Sort::Real, "/"}, Terms{result, at(i, Sort::Real)});
    return result;
  }

  Term container(std::string_view name, std::optional<Sort> ascribed) {
    if (name == "select" && takes(2))
      return make_.select(arguments_[0], at(1, sort_in(Family::Array, "an array")[0]));
    if (name == "store" && takes(3)) {
      const Sort sort = sort_in(Family::Array, "an array");
      return make_.store(arguments_[0], at(1, sort[0]), at(2, sort[1]));
    }
    if (name == "const" && ascribed && ascribed->is(Family::Array) && takes(1))
      return make_.constant_array(*ascribed, at(0, (*ascribed)[1]));
    if (name == "seq.empty" && ascribed && takes(0))
      return ascribed->is(Family::Sequence) ? make_.sequence(*ascribed, {}) : terms_.string(U"");
    if (name == "seq.unit" && takes(1)) {
      if (arguments_[0].sort() == Sort::Regex)
        application_.argument(0).fail("a regex cannot be stored");
      if (arguments_[0].sort() == Sort::Char)
        return terms_.make(Kind::FromCode, {make_.natural(arguments_[0])});
      return make_.sequence(Sort::sequence(arguments_[0].sort()), arguments_);
    }
    if ((name == "seq.nth" || name == "seq.nth_i") && takes(2)) {
      const Sort element = arguments_[0].sort() == Sort::String
                               ? Sort::Char
                               : sort_in(Family::Sequence, "a sequence")[0];
      return terms_.foreign({Op::Nth, element, "seq.nth"}, Terms{arguments_[0], at(1, Sort::Int)});
    }
    const Sort strings = Sort::sequence(Sort::String);
    if (name == "str.split" && takes(2))
      return terms_.foreign({Op::Split, strings, "str.split"},
                            Terms{at(0, Sort::String), at(1, Sort::String)});
    if (name != "str.join" || !takes(2)) return {};
    const std::size_t parts =
        arguments_[0].sort() == Sort::String ? 1 : 0;  // either order reads well
    return terms_.foreign({Op::JoinAll, Sort::String, "str.join"},
                          Terms{at(parts, strings), at(1 - parts, Sort::String)});
  }

  Term character(std::string_view name, std::span<const Expression> indices) {
    const auto code = [&](std::size_t i) { return make_.natural(at(i, Sort::Char)); };
    if (name == "Char" && indices.size() == 1 && takes(0)) {
      if (indices[0].number() > max_letter()) indices[0].expected("the code of a letter");
      return make_.wrap(Sort::Char, terms_.integer(indices[0].number()));
    }
    if (name == "char.to_int" && takes(1)) return code(0);
    if (name == "char.<=" && takes(2)) return terms_.less_equal(code(0), code(1));
    if (name != "char.is_digit" || !takes(1)) return {};
    return terms_.all({terms_.less_equal(terms_.integer('0'), code(0)),
                       terms_.less_equal(code(0), terms_.integer('9'))});
  }

  // (_ at-most K) and (_ pble K WEIGHT...), and their kin.
  Term cardinality(std::string_view name, std::span<const Expression> indices) {
    const bool weighted = name == "pbeq" || name == "pble" || name == "pbge";
    if (indices.empty() || (!weighted && name != "at-most" && name != "at-least")) return {};
    if (weighted) takes(indices.size() - 1);
    Terms addends;
    for (std::size_t i = 0; i < arguments_.size(); ++i) {
      addends.push_back(terms_.ite(
          at(i, Sort::Bool), terms_.integer(weighted ? read_integer(indices[i + 1]) : Integer(1)),
          terms_.integer(0)));
    }
    const Term sum = terms_.sum(addends);
    const Term bound = terms_.integer(read_integer(indices[0]));
    if (name == "pbeq") return terms_.equal(sum, bound);
    return name == "pble" || name == "at-most" ? terms_.less_equal(sum, bound)
                                               : terms_.less_equal(bound, sum);
  }

 private:
  bool takes(std::size_t count) const {
    application_.require_count(count, count);
    return true;
  }
  Term at(std::size_t index, Sort sort) const { return coerced(application_, index, sort); }
  Sort sort_in(Family family, std::string_view what) const {
    if (!arguments_[0].sort().is(family)) application_.argument(0).expected(what);
    return arguments_[0].sort();
  }
  Term floor() const {
    return terms_.foreign({Op::Floor, Sort::Int, "to_int"}, Terms{at(0, Sort::Real)});
  }

  const Application& application_;
  TermSpan arguments_ = application_.arguments;
  TermStore& terms_ = application_.context.terms;
  ForeignTerms make_{terms_};
};

}  // namespace

Term coerced(const Application& application, std::size_t index, Sort sort) {
  TermStore& terms = application.context.terms;
  const Term term = application.arguments[index];
  if (term.sort() == Sort::Char && sort == Sort::Int) return ForeignTerms(terms).natural(term);
  if (term.sort() != Sort::Int || sort != Sort::Real) {
    application.require_sort(index, sort);
    return term;
  }
  return term.is_value() ? ForeignTerms(terms).rational(term.integer())
                         : terms.foreign({Op::ToReal, sort, "to_real"}, {&term, 1});
}

Term apply_foreign_operator(std::string_view name, std::span<const Expression> indices,
                            const Application& application, std::optional<Sort> ascribed) {
  ForeignReader reader(application);
  Term term = indices.empty() ? reader.arithmetic(name) : reader.cardinality(name, indices);
  if (!term && indices.empty()) term = reader.container(name, ascribed);
  if (!term) term = reader.character(name, indices);
  return term ? term : apply_bit_vector_operator(name, indices, application);
}

Term apply_overloaded(const Notation& op, const Application& application) {
  const TermSpan arguments = application.arguments;
  const auto has = [&](Sort sort) { return std::ranges::count(arguments, sort, &Term::sort) != 0; };
  const std::vector<char> letters = application.letters_of(op.signature);
  const Sort first = arguments[0].sort();
  const Sort string = first.is(Family::Sequence) && std::ranges::count(kOnSequences, op.name) != 0
                          ? first
                          : Sort::String;
  const Sort number =
      has(Sort::Real) && std::ranges::count(kOnReals, op.name) != 0 ? Sort::Real : Sort::Int;
  Sort any =
      op.signature.find('T') < arguments.size() ? arguments[op.signature.find('T')].sort() : Sort();
  if (any == Sort::Char && has(Sort::Int)) any = Sort::Int;
  if (any == Sort::Int && has(Sort::Real)) any = Sort::Real;
  Terms converted;
  for (const char letter : letters) {
    const Sort sort = letter == 'T'   ? any
                      : letter == 'S' ? string
                      : letter == 'I' ? number
                                      : Sort::lettered(letter);
    converted.push_back(coerced(application, converted.size(), sort));
  }
  return op.build(application.context.terms, op.kind,
                  {application.context, application.whole, converted});
}

Term read_foreign_literal(TermStore& terms, Expression literal) {
  std::string text(literal.text());
  if (literal.is(Syntax::Bits)) {
    const bool hexadecimal = text[1] == 'x';
    const std::string digits = text.substr(2);
    if (digits.empty() || digits.find_first_not_of(hexadecimal ? "0123456789abcdefABCDEF" : "01") !=
                              std::string::npos)
      literal.expected("a term");
    return ForeignTerms(terms).wrap(Sort::bit_vector(digits.size() * (hexadecimal ? 4 : 1)),
                                    terms.integer(Integer(digits, hexadecimal ? 16 : 2)));
  }
  const std::size_t point = text.find('.');
  if (point == std::string::npos || point != text.rfind('.')) literal.expected("a term");
  text.erase(point, 1);
  mpq_class value(Integer(text, 10), Integer("1" + std::string(text.size() - point, '0'), 10));
  value.canonicalize();
  return ForeignTerms(terms).rational(value);
}

}  // namespace bobbin
