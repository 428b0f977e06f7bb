// NOLINTBEGIN(misc-no-recursion): over sorts, to a bounded depth
#include "engine/theories/lowering.h"

#include <algorithm>
#include <bit>

#include "automata/regex_terms.h"

namespace bobbin::theories {
namespace {

using Family = Sort::Family;
using Op = Foreign::Op;

Sort lowered_sort(Sort sort) {
  return is_core(sort) ? sort : sort.is(Family::Sequence) ? Sort::String : Sort::Int;
}

Term has_only(TermStore& terms, Term string, Range letters) {
  const Term letter = RegexTerms(terms).letters(letters);
  return terms.make(Kind::InRegex, {string, terms.make(Kind::ReStar, {letter})});
}

}  // namespace

bool has_coded_elements(Sort sort) {
  return sort.is(Family::Sequence) && sort[0].is(Family::BitVector) &&
         sort[0].width() < static_cast<std::uint32_t>(std::bit_width(max_letter() + 1U));
}

Term Lowering::lower(Term term) {
  return fold(
      term, lowered_, [](Term) { return true; },
      [&](Term next) {
        context_.budget.poll(2);
        return lower_one(next);
      });
}

Term Lowering::fresh(Sort sort, std::string name) {
  return constrained(sort, terms_.variable(lowered_sort(sort), std::move(name)));
}

Term Lowering::apply(Key key, Sort result, Terms arguments) {
  Term& function = functions_[key];
  if (!function)
    function = arguments.empty() ? terms_.variable(lowered_sort(result), "constant")
                                 : terms_.function(lowered_sort(result), "function");
  if (arguments.empty()) return function;
  arguments.insert(arguments.begin(), function);
  return terms_.make(Kind::Apply, arguments);
}

Term Lowering::uninterpreted(Term function, Term application, TermSpan arguments) {
  Terms values;
  for (const Term argument : arguments) values.push_back(shared(argument));
  const Sort first = arguments.empty() ? Sort() : arguments[0].sort();
  const Term result =
      constrained(application.sort(),
                  apply({Role::Symbol, first, function.id(), 0, 0}, application.sort(), values));
  applications_.push_back({function, {arguments.begin(), arguments.end()}, result});
  return result;
}

Term Lowering::constrained(Sort sort, Term value, Nesting nesting) {
  if (is_core(sort)) return value;
  const auto [entry, added] = constrained_.try_emplace({sort, value}, nesting.depth);
  if (!added && (entry->second <= nesting.depth || !sort.is(Family::Datatype))) return value;
  entry->second = nesting.depth;
  if (sort.is(Family::BitVector) || sort == Sort::Char) {
    const Term end =
        sort == Sort::Char ? terms_.integer(max_letter() + 1) : power_of_two(terms_, sort.width());
    axioms_.insert(axioms_.end(),
                   {terms_.less_equal(terms_.integer(0), value), terms_.less(value, end)});
  } else if (sort == Sort::Real) {
    sums_[value] = {{{terms_.variable(Sort::Real, "real"), 1}}};
    axioms_.push_back(reals_.has_positive_denominator());
    if (!value.is(Kind::Variable)) share_real(value);
  } else if (sort.is(Family::Datatype)) {
    open_datatype(sort, value, nesting);
  } else if (sort.is(Family::Sequence) && sort[0] == Sort::Bool) {
    axioms_.push_back(has_only(terms_, value, {'0', '1'}));
  } else if (has_coded_elements(sort)) {
    axioms_.push_back(has_only(terms_, value, {0, (1U << sort[0].width()) - 1}));
  }
  return value;
}

Term Lowering::shared(Term term) {
  const Sort sort = term.sort();
  if (sort == Sort::Real) return share_real(lowered(term));
  if (sort.is(Family::Array) && arrays_[sort].known.insert(term).second)
    arrays_[sort].named.push_back(term);
  return lowered(term);
}

Bits Lowering::bits_of(Term term) const {
  const auto found = bits_.find(term);
  return found != bits_.end() ? found->second : Bits{{lowered(term), 0, term.sort().width(), true}};
}

Term Lowering::with_bits(Term term, Bits bits) {
  return natural_of(terms_, bits_[term] = std::move(bits));
}

Term Lowering::lower_one(Term term) {
  if (term.is(Kind::Variable)) {
    variables_.push_back(term);
    return is_core(term.sort()) ? term : fresh(term.sort(), term.name());
  }
  if (term.is(Kind::Apply)) return uninterpreted(term[0], term, term.children().subspan(1));
  if (term.is(Kind::Foreign)) return lower_foreign(term);
  if (term.size() == 0) return term;
  return std::ranges::count(term.children(), Sort::Real, &Term::sort) != 0 ? lower_real(term)
                                                                           : lower_core(term);
}

Term Lowering::lower_core(Term term) {
  Terms children;
  const bool compares = term.is(Kind::Equal) || term.is(Kind::Distinct);
  for (const Term child : term.children())
    children.push_back(compares ? shared(child) : lowered(child));
  if (term.is(Kind::Ite) && term.sort().is(Family::Array)) return fresh(term.sort(), "array");
  for (std::size_t i = 0; compares && term[0].sort().is(Family::Array) && i < term.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) separate(term[0].sort(), children[j], children[i]);
  }
  return terms_.with_children(term, children);
}

Term Lowering::lower_foreign(Term term) {
  const Foreign& op = term.foreign();
  switch (op.op) {
    case Op::Rational:
    case Op::ToReal:
    case Op::Floor:
    case Op::Divide:
      return lower_real(term);
    case Op::Wrap:
      return op.sort == Sort::Char ? lowered(term[0])
                                   : with_bits(term, {{lowered(term[0]), 0, op.sort.width()}});
    case Op::Element:
      literal_elements_.push_back(term);
      [[fallthrough]];
    case Op::Natural:
      return lowered(term[0]);
    case Op::Join:
      return with_bits(term, joined(bits_of(term[0]), bits_of(term[1])));
    case Op::Extract:
      return with_bits(term, extracted(bits_of(term[0]), op.first, op.sort.width()));
    case Op::BitAnd:
    case Op::BitOr:
    case Op::BitXor:
      return with_bits(term, bitwise(context_, op.op, bits_of(term[0]), bits_of(term[1])));
    case Op::Call:
      return uninterpreted(terms_.with_children(term, {}), term, term.children());
    default:
      return lower_container(term);
  }
}

Terms Lowering::hints() const {
  Terms all = hints_;
  for (const auto& [value, hint] : unopened_) all.push_back(hint);
  return all;
}

Terms Lowering::take_axioms() {
  for (bool grown = true; std::exchange(grown, false);) {
    for (const auto& [sort, arrays] : arrays_) grown = add_array_axioms(sort) || grown;
  }
  return std::exchange(axioms_, {});
}

}  // namespace bobbin::theories
// NOLINTEND(misc-no-recursion)
