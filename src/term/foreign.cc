#include "term/foreign.h"

namespace bobbin {

using Op = Foreign::Op;

Term ForeignTerms::rational(const mpq_class& value) const {
  return terms_.foreign({Op::Rational, Sort::Real, "/"},
                        Terms{terms_.integer(value.get_num()), terms_.integer(value.get_den())});
}

Term ForeignTerms::wrap(Sort sort, Term integer) const {
  if (sort == Sort::Char) return terms_.foreign({Op::Wrap, sort, "char.from_int"}, {&integer, 1});
  if (integer.is_value()) {
    Integer low;
    mpz_fdiv_r_2exp(low.get_mpz_t(), integer.integer().get_mpz_t(), sort.width());
    integer = terms_.integer(low);
  }
  return terms_.foreign({Op::Wrap, sort, "(_ int_to_bv " + std::to_string(sort.width()) + ")"},
                        {&integer, 1});
}

Term ForeignTerms::natural(Term bits) const {
  if (is(bits, Op::Wrap) && bits[0].is_value()) return bits[0];
  return terms_.foreign(
      {Op::Natural, Sort::Int, bits.sort() == Sort::Char ? "char.to_int" : "ubv_to_int"},
      {&bits, 1});
}

Term ForeignTerms::element(Sort sort, const Integer& number) const {
  return terms_.foreign({Op::Element, sort}, Terms{terms_.integer(number)});
}

Term ForeignTerms::sequence(Sort sort, TermSpan elements) const {
  return terms_.foreign({Op::Sequence, sort, "seq.unit"}, elements);
}

Term ForeignTerms::constant_array(Sort sort, Term value) const {
  return terms_.foreign({Op::ConstantArray, sort, "(as const " + std::string(name_of(sort)) + ")"},
                        {&value, 1});
}

Term ForeignTerms::store(Term array, Term index, Term value) const {
  return terms_.foreign({Op::Store, array.sort(), "store"}, Terms{array, index, value});
}

Term ForeignTerms::select(Term array, Term index) const {
  return terms_.foreign({Op::Select, array.sort()[1], "select"}, Terms{array, index});
}

Foreign Constructor::op(Sort sort, std::uint32_t number) const {
  return {Op::Construct, sort,
          sort.arguments().empty() ? name : "(as " + name + " " + std::string(name_of(sort)) + ")",
          number};
}

std::vector<Constructor> Datatypes::constructors(Sort sort) const {
  std::vector<Constructor> constructors = declared_.find(sort.name())->second;
  for (Constructor& constructor : constructors) {
    for (auto& [name, field] : constructor.fields) field = field.instance(sort.arguments());
  }
  return constructors;
}

}  // namespace bobbin
