// Nearly every operator on bit-vectors is integer arithmetic on their numbers, wrapped round.
#include <algorithm>

#include "smtlib/foreign_operators.h"
#include "smtlib/symbols.h"

namespace bobbin {
namespace {

using Op = Foreign::Op;

class BitVectorReader {
 public:
  explicit BitVectorReader(const Application& application) : application_(application) {}

  Term indexed(std::string_view name, std::span<const Expression> indices) {
    const auto is = [&](std::string_view wanted, std::size_t count) {
      if (name == wanted && indices.size() == count) application_.require_count(1, 1);
      return name == wanted && indices.size() == count;
    };
    if (name.starts_with("bv") && name.size() > 2 &&
        name.find_first_not_of("0123456789", 2) == std::string_view::npos && indices.size() == 1) {
      application_.require_count(0, 0);
      return make_.wrap(read_width(indices[0]),
                        terms_.integer(Integer(std::string(name.substr(2)), 10)));
    }
    if (is("int2bv", 1) || is("int_to_bv", 1) || is("nat2bv", 1))
      return make_.wrap(read_width(indices[0]), coerced(application_, 0, Sort::Int));
    if (is("bv2int", 1)) return natural(vector(0));
    if (is("extract", 2)) {
      if (indices[0].number() >= width_of(0) || indices[1].number() > indices[0].number())
        application_.head().fail("these bits are not in the argument");
      return extract(arguments_[0], indices[1].number(),
                     indices[0].number() - indices[1].number() + 1);
    }
    if (is("zero_extend", 1) || is("sign_extend", 1)) {
      const Term bits = vector(0);
      if (indices[0].number() == 0) return bits;
      const Sort added = read_width(indices[0]);
      return join(
          make_.wrap(added, name[0] == 'z' ? number(0)
                                           : terms_.ite(is_negative(bits), number(-1), number(0))),
          bits);
    }
    if (is("repeat", 1)) {
      Term result = vector(0);
      for (std::uint32_t left = read_width(indices[0]).width(); left > 1; --left)
        result = join(result, arguments_[0]);
      return result;
    }
    if (!is("rotate_left", 1) && !is("rotate_right", 1)) return {};
    const std::uint32_t width = width_of(0);
    const std::uint32_t turn = indices[0].number() % width;
    const std::uint32_t low = name == "rotate_right" ? turn : width - turn;
    return turn == 0
               ? arguments_[0]
               : join(extract(arguments_[0], 0, low), extract(arguments_[0], low, width - low));
  }

  Term plain(std::string_view name) {
    const auto among = [&](std::initializer_list<std::string_view> names, std::size_t least,
                           std::size_t most) {
      const bool found = std::ranges::count(names, name) != 0;
      if (found) application_.require_count(least, most);
      return found;
    };
    if (among({"bv2nat", "bv2int", "ubv_to_int"}, 1, 1)) return natural(vector(0));
    if (among({"sbv_to_int"}, 1, 1)) return signed_value(vector(0));
    if (among({"str.from_ubv"}, 1, 1)) return terms_.make(Kind::FromInt, {natural(vector(0))});
    if (among({"bvredor"}, 1, 1))
      return flipped(binary("comp", vector(0), like(vector(0), number(0))));
    if (among({"bvredand"}, 1, 1)) return binary("comp", vector(0), like(vector(0), number(-1)));
    if (among({"bvnego"}, 1, 1)) return overflows("ssub", like(vector(0), number(0)), vector(0));
    if (among({"bvuaddo", "bvsaddo", "bvusubo", "bvssubo", "bvumulo", "bvsmulo", "bvsdivo"}, 2, 2))
      return overflows(name.substr(2, 4), vector(0), second());
    if (among({"bvumul_noovfl"}, 2, 2))
      return terms_.negation(overflows("umul", vector(0), second()));
    if (among({"bvnot"}, 1, 1)) return flipped(vector(0));
    if (among({"bvneg"}, 1, 1)) return like(vector(0), terms_.times(-1, natural(vector(0))));
    if (among({"bvult", "bvule", "bvugt", "bvuge", "bvslt", "bvsle", "bvsgt", "bvsge"}, 2, 2))
      return comparison(name);
    const bool is_binary = among({"bvnand", "bvnor", "bvxnor", "bvcomp", "bvudiv", "bvurem",
                                  "bvsdiv", "bvsrem", "bvsmod", "bvshl", "bvlshr", "bvashr"},
                                 2, 2);
    if (!is_binary &&
        !among({"concat", "bvand", "bvor", "bvxor", "bvadd", "bvsub", "bvmul"}, 1, SIZE_MAX))
      return {};
    Term result = vector(0);
    for (std::size_t i = 1; i < arguments_.size(); ++i) {
      result = name == "concat"
                   ? join(result, vector(i))
                   : binary(name.substr(2), result, coerced(application_, i, result.sort()));
    }
    return result;
  }

 private:
  Term vector(std::size_t index) const {
    if (!arguments_[index].sort().is(Sort::Family::BitVector))
      application_.argument(index).expected("a bit-vector");
    return arguments_[index];
  }
  Term second() const { return coerced(application_, 1, vector(0).sort()); }
  std::uint32_t width_of(std::size_t index) const { return vector(index).sort().width(); }
  Term number(const Integer& value) const { return terms_.integer(value); }
  Term natural(Term bits) const { return make_.natural(bits); }
  Term like(Term bits, Term integer) const { return make_.wrap(bits.sort(), integer); }
  Term is_negative(Term bits) const {
    return terms_.less_equal(number(Integer(1) << (bits.sort().width() - 1)), natural(bits));
  }
  Term signed_value(Term bits) const {
    return terms_.ite(is_negative(bits),
                      terms_.minus(natural(bits), number(Integer(1) << bits.sort().width())),
                      natural(bits));
  }

  Term extract(Term bits, std::uint32_t low, std::uint32_t width) const {
    const std::string name =
        "(_ extract " + std::to_string(low + width - 1) + " " + std::to_string(low) + ")";
    return terms_.foreign({Op::Extract, Sort::bit_vector(width), name, low}, {&bits, 1});
  }
  Term join(Term high, Term low) const {
    constexpr std::uint32_t kWidest = 1U << 20U;
    const std::uint32_t width = high.sort().width() + low.sort().width();
    if (width > kWidest) application_.whole.fail("this bit-vector is too wide");
    return terms_.foreign({Op::Join, Sort::bit_vector(width), "concat"}, Terms{high, low});
  }
  Term bitwise(Op op, const char* name, Term a, Term b) const {
    return terms_.foreign({op, a.sort(), name}, Terms{a, b});
  }
  Term flipped(Term bits) const {
    return bitwise(Op::BitXor, "bvxor", bits, like(bits, number(-1)));
  }

  Term comparison(std::string_view name) const {
    Terms sides{vector(0), second()};
    for (Term& side : sides) side = name[2] == 's' ? signed_value(side) : natural(side);
    if (name[3] == 'g') std::swap(sides[0], sides[1]);
    return terms_.make(name[4] == 'e' ? Kind::LessEqual : Kind::Less, sides);
  }

  // Whether the wrapped result differs from the exact one. The name is like "uadd" or "sdiv".
  Term overflows(std::string_view name, Term a, Term b) const {
    const auto value = [&](Term bits) {
      return name[0] == 's' ? signed_value(bits) : natural(bits);
    };
    if (name == "sdiv")
      return terms_.all(
          {overflows("ssub", like(a, number(0)), a), terms_.equal(value(b), number(-1))});
    const Term exact = name.ends_with("add")   ? terms_.plus(value(a), value(b))
                       : name.ends_with("sub") ? terms_.minus(value(a), value(b))
                                               : terms_.make(Kind::Multiply, {value(a), value(b)});
    return terms_.negation(terms_.equal(exact, value(like(a, exact))));
  }

  Term shifted(std::string_view name, Term bits, std::uint32_t by) const {
    const std::uint32_t width = bits.sort().width();
    if (by == 0) return bits;
    const Term fill = make_.wrap(
        Sort::bit_vector(by),
        name == "ashr" ? terms_.ite(is_negative(bits), number(-1), number(0)) : number(0));
    if (by == width) return fill;
    return name == "shl" ? join(extract(bits, 0, width - by), fill)
                         : join(fill, extract(bits, by, width - by));
  }

  Term shift(std::string_view name, Term bits, Term amount) const {
    const std::uint32_t width = bits.sort().width();
    if (amount.is_value())
      return shifted(name, bits, std::min<Integer>(amount.integer(), width).get_ui());
    Term result = shifted(name, bits, width);
    for (std::uint32_t by = width; by-- > 0;) {
      application_.context.budget.poll(20);
      result = terms_.ite(terms_.equal(amount, number(by)), shifted(name, bits, by), result);
    }
    return result;
  }

  // Division by zero gives all ones, or for a negative dividend 1, and leaves the dividend over.
  Term division(std::string_view name, Term a, Term b) const {
    const bool is_signed = name[0] == 's';
    const Term x = is_signed ? signed_value(a) : natural(a);
    const Term y = is_signed ? signed_value(b) : natural(b);
    const auto size = [&](Term value) {
      return is_signed ? terms_.make(Kind::Abs, {value}) : value;
    };
    const auto negated_if = [&](Term condition, Term value) {
      return is_signed ? terms_.ite(condition, terms_.times(-1, value), value) : value;
    };
    const Term by_zero = terms_.equal(natural(b), number(0));
    if (name == "smod")
      return terms_.ite(
          by_zero, x,
          negated_if(is_negative(b),
                     terms_.make(Kind::Mod, {negated_if(is_negative(b), x), size(y)})));
    if (name.ends_with("rem"))
      return terms_.ite(by_zero, x,
                        negated_if(is_negative(a), terms_.make(Kind::Mod, {size(x), size(y)})));
    const Term signs_differ = terms_.negation(terms_.equal(is_negative(a), is_negative(b)));
    return negated_if(signs_differ,
                      terms_.ite(by_zero, number(-1), terms_.make(Kind::Div, {size(x), size(y)})));
  }

  // The name is without its "bv".
  Term binary(std::string_view name, Term a, Term b) const {
    if (name == "and" || name == "nand" || name.ends_with("or")) {
      const Term result = name.ends_with("and") ? bitwise(Op::BitAnd, "bvand", a, b)
                          : name[0] == 'x'      ? bitwise(Op::BitXor, "bvxor", a, b)
                                                : bitwise(Op::BitOr, "bvor", a, b);
      return name[0] == 'n' || name == "xnor" ? flipped(result) : result;
    }
    if (name == "comp")
      return make_.wrap(Sort::bit_vector(1), terms_.ite(terms_.equal(a, b), number(1), number(0)));
    if (name == "add") return like(a, terms_.plus(natural(a), natural(b)));
    if (name == "sub") return like(a, terms_.minus(natural(a), natural(b)));
    if (name == "mul") return like(a, terms_.make(Kind::Multiply, {natural(a), natural(b)}));
    return name.find("sh") != std::string_view::npos ? shift(name, a, natural(b))
                                                     : like(a, division(name, a, b));
  }

  const Application& application_;
  TermSpan arguments_ = application_.arguments;
  TermStore& terms_ = application_.context.terms;
  ForeignTerms make_{terms_};
};

}  // namespace

Term apply_bit_vector_operator(std::string_view name, std::span<const Expression> indices,
                               const Application& application) {
  BitVectorReader reader(application);
  return indices.empty() ? reader.plain(name) : reader.indexed(name, indices);
}

}  // namespace bobbin
