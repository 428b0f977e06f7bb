// Arrays, datatypes and sequences.
//
// A read from a store is a choice between the value stored and a read from below, so most arrays
// need no axiom. One that is compared or stored gets its entries at every index that occurs, and
// two that differ get an index at which they do (Kapur and Zarba, "A reduction approach to decision
// procedures", 2005).

// NOLINTBEGIN(misc-no-recursion): over sorts, to a bounded depth
#include "base/graph.h"
#include "engine/theories/lowering.h"
#include "evaluate/foreign_values.h"

namespace bobbin::theories {
namespace {

using Family = Sort::Family;
using Op = Foreign::Op;

// Whether the array is made from others, and not just named.
bool is_built(Term array) {
  return is(array, Op::Store) || is(array, Op::ConstantArray) || array.is(Kind::Ite);
}

// Fills `results` for an array and the arrays that it is made from.
template <class Compute>
Term fold_arrays(Term array, TermMap<Term>& results, const Compute& compute) {
  const auto inputs = [](Term term) {
    return term.is(Kind::Ite)    ? Terms{term[1], term[2]}
           : is(term, Op::Store) ? Terms{term[0]}
                                 : Terms();
  };
  inputs_first(
      array, [&](Term term) { return results.contains(term); }, inputs,
      [&](Term term) {
        const Term result = compute(term);
        results[term] = result;
      });
  return results.at(array);
}

}  // namespace

Term Lowering::lower_container(Term term) {
  const Foreign& op = term.foreign();
  const Sort sort = term.size() == 0 ? op.sort : term[0].sort();
  const auto outside = [&] {
    return uninterpreted(terms_.with_children(term, {}), term, term.children());
  };
  const auto chosen = [&](Term inside, Term value) {
    const Term result = terms_.ite(inside, value, inside.is_true() ? value : outside());
    return is_core(op.sort) || op.sort.is(Family::Datatype) || result == value
               ? result
               : constrained(op.sort, result);
  };
  const auto has_tag = [&] {
    return terms_.equal(apply({Role::Tag, sort, 0, 0, 0}, Sort::Int, {lowered(term[0])}),
                        terms_.integer(op.first));
  };
  Terms parts;
  switch (op.op) {
    case Op::Store:
      add_index(sort, shared(term[1]));
      [[fallthrough]];
    case Op::ConstantArray:
      return fresh(op.sort, "array");
    case Op::Select:
      add_index(sort, shared(term[1]));
      return chosen(terms_.boolean(true), entry(term[0], shared(term[1])));
    case Op::Construct:
      for (const Term child : term.children()) parts.push_back(shared(child));
      return construct(op.sort, op.first, parts);
    case Op::Test:
      return has_tag();
    case Op::Field:
      if (is(term[0], Op::Construct) && term[0].foreign().first == op.first)
        return shared(term[0][op.second]);
      applications_.push_back(
          {terms_.with_children(term, {}),
           {term[0]},
           constrained(op.sort, field(sort, lowered(term[0]), op.first, op.second))});
      return applications_.back().result;
    case Op::Sequence:
      for (const Term child : term.children()) parts.push_back(unit(op.sort, shared(child)));
      return terms_.concat(parts);
    case Op::Nth: {
      const Term word = lowered(term[0]);
      const Term index = lowered(term[1]);
      return chosen(terms_.all({terms_.less_equal(terms_.integer(0), index),
                                terms_.less(index, terms_.length(word))}),
                    element_at(sort, word, index));
    }
    default:
      return op.op == Op::Split ? split(term) : join(term);
  }
}

Term Lowering::entry_of_name(Sort sort, Term name, Term index) {
  return constrained(sort[1], apply({Role::Entry, sort, 0, 0, 0}, sort[1], {name, index}));
}

Term Lowering::entry(Term array, Term index) {
  TermMap<Term> known = std::move(entries_[index]);
  const Term result = fold_arrays(array, known, [&](Term term) {
    context_.budget.poll(4);
    if (!is_built(term)) return entry_of_name(term.sort(), lowered(term), index);
    if (is(term, Op::ConstantArray)) return shared(term[0]);
    if (term.is(Kind::Ite))
      return terms_.ite(lowered(term[0]), known.at(term[1]), known.at(term[2]));
    return terms_.ite(terms_.equal(shared(term[1]), index), shared(term[2]), known.at(term[0]));
  });
  entries_[index] = std::move(known);
  return result.is(Kind::Ite) && array.sort()[1] == Sort::Real ? constrained(Sort::Real, result)
                                                               : result;
}

// What an array over infinitely many indexes holds at nearly all of them.
Term Lowering::default_of(Term array) {
  const Sort sort = array.sort();
  TermMap<Term> known;
  return fold_arrays(array, known, [&](Term term) {
    if (!is_built(term))
      return constrained(sort[1], apply({Role::Default, sort, 0, 0, 0}, sort[1], {lowered(term)}));
    if (is(term, Op::ConstantArray)) return shared(term[0]);
    return term.is(Kind::Ite) ? terms_.ite(lowered(term[0]), known.at(term[1]), known.at(term[2]))
                              : known.at(term[0]);
  });
}

void Lowering::add_index(Sort sort, Term index) {
  Terms& indexes = arrays_[sort].indexes;
  if (std::ranges::count(indexes, index) == 0) indexes.push_back(index);
}

void Lowering::separate(Sort sort, Term a, Term b) {
  if (a == b) return;
  const Term index = fresh(sort[0], "difference");
  add_index(sort, sort[0] == Sort::Real ? share_real(index) : index);
  const Term here = entry_of_name(sort, a, index);
  const Term there = entry_of_name(sort, b, index);
  axioms_.push_back(terms_.any({terms_.equal(a, b), terms_.negation(terms_.equal(here, there))}));
  if (sort[1].is(Family::Array)) separate(sort[1], here, there);
}

// Says whether there was anything new.
bool Lowering::add_array_axioms(Sort sort) {
  constexpr std::size_t kMostSeparated = 6;
  Arrays& arrays = arrays_.at(sort);
  const std::size_t named = arrays.named.size();
  if (arrays.done_named == 0 && named != 0) {
    const std::optional<Terms> domain = all_values(context_, sort[0]);
    const bool few = domain && domain->size() <= 4 * depth_;
    for (const Term value : few ? *domain : Terms()) add_index(sort, lower(value));
    // An index at which nothing is stored shows the constants. Too many others could rule it out.
    if (!few) add_index(sort, fresh(sort[0], "elsewhere"));
  }
  for (std::size_t i = arrays.done_named; i < named; ++i) {
    const Term array = arrays.named[i];
    if (is_infinite(context_, sort[0]) && !sort[0].is(Family::Declared)) {
      axioms_.push_back(terms_.equal(
          constrained(sort[1], apply({Role::Default, sort, 0, 0, 0}, sort[1], {lowered(array)})),
          default_of(array)));
    }
    // As arguments or elements, two names must not stand for one array.
    for (std::size_t j = 0; j < i && depth_ > 1 && i < kMostSeparated * depth_; ++j)
      separate(sort, lowered(arrays.named[j]), lowered(array));
  }
  const std::size_t indexes = arrays.indexes.size();
  for (std::size_t i = 0; i < named; ++i) {
    const Term array = arrays.named[i];
    for (std::size_t j = i < arrays.done_named ? arrays.done_indexes : 0;
         j < indexes && is_built(array); ++j) {
      const Term index = arrays.indexes[j];
      axioms_.push_back(
          terms_.equal(entry_of_name(sort, lowered(array), index), entry(array, index)));
    }
  }
  const bool grown = named != arrays.done_named || indexes != arrays.done_indexes;
  arrays.done_named = named;
  arrays.done_indexes = indexes;
  return grown;
}

Term Lowering::field(Sort sort, Term name, std::uint32_t constructor, std::uint32_t index) {
  const Sort result = context_.datatypes.constructors(sort)[constructor].fields[index].second;
  return apply({Role::Field, sort, constructor, index, 0}, result, {name});
}

Term Lowering::construct(Sort sort, std::uint32_t constructor, const Terms& fields) {
  const Term name = apply({Role::Constructor, sort, constructor, 0, 0}, sort, fields);
  if (!constrained_.try_emplace({sort, name}, 0).second) return name;
  const Constructor declared = context_.datatypes.constructors(sort)[constructor];
  const auto rank = [&](Sort of, Term value) {
    return apply({Role::Rank, of, 0, 0, 0}, Sort::Int, {value});
  };
  axioms_.push_back(terms_.equal(apply({Role::Tag, sort, 0, 0, 0}, Sort::Int, {name}),
                                 terms_.integer(constructor)));
  for (std::uint32_t i = 0; i < fields.size(); ++i) {
    const Sort inner = declared.fields[i].second;
    axioms_.push_back(terms_.equal(field(sort, name, constructor, i), fields[i]));
    if (inner.is(Family::Datatype))
      axioms_.push_back(terms_.less(rank(inner, fields[i]), rank(sort, name)));
  }
  return name;
}

// The value is some constructor's on its own fields. Past the depth, that is only said of those
// that nest no datatype, and a hint asks for one of them. A sort may have none, so the hint must
// spare a field of a constructor that is not chosen.
void Lowering::open_datatype(Sort sort, Term name, Nesting nesting) {
  const Term path = nesting.path ? nesting.path : terms_.boolean(true);
  Terms too_deep;
  const std::vector<Constructor> constructors = context_.datatypes.constructors(sort);
  const Term tag = apply({Role::Tag, sort, 0, 0, 0}, Sort::Int, {name});
  axioms_.insert(axioms_.end(), {terms_.less_equal(terms_.integer(0), tag),
                                 terms_.less(tag, terms_.integer(constructors.size()))});
  for (std::uint32_t number = 0; number < constructors.size(); ++number) {
    context_.budget.poll(20);
    const auto& fields = constructors[number].fields;
    const Term chosen = terms_.equal(tag, terms_.integer(number));
    const auto nests = [](const auto& one) { return one.second.is(Family::Datatype); };
    if (nesting.depth >= depth_ && std::ranges::any_of(fields, nests)) {
      too_deep.push_back(chosen);
      continue;
    }
    const Nesting inner{nesting.depth + 1, terms_.all({path, chosen})};
    Terms values;
    for (std::uint32_t i = 0; i < fields.size(); ++i)
      values.push_back(constrained(fields[i].second, field(sort, name, number, i), inner));
    axioms_.push_back(terms_.implies(chosen, terms_.equal(name, construct(sort, number, values))));
  }
  unopened_.erase({sort, name});
  if (!too_deep.empty())
    unopened_[{sort, name}] = terms_.implies(path, terms_.negation(terms_.any(too_deep)));
}

Term Lowering::unit(Sort sort, Term element) {
  if (sort[0] == Sort::Bool) return terms_.ite(element, terms_.string(U"1"), terms_.string(U"0"));
  if (has_coded_elements(sort)) return terms_.make(Kind::FromCode, {element});
  const Term code =
      constrained(Sort::Char, apply({Role::Letter, sort, 0, 0, 0}, Sort::Int, {element}));
  axioms_.push_back(terms_.equal(apply({Role::Element, sort, 0, 0, 0}, sort[0], {code}), element));
  return terms_.make(Kind::FromCode, {code});
}

// For an index inside the word.
Term Lowering::element_at(Sort sort, Term word, Term index) {
  const Term code = terms_.make(Kind::ToCode, {terms_.make(Kind::At, {word, index})});
  if (sort == Sort::String || has_coded_elements(sort)) return code;
  if (sort[0] == Sort::Bool) return terms_.equal(code, terms_.integer('1'));
  const Term element = constrained(sort[0], apply({Role::Element, sort, 0, 0, 0}, sort[0], {code}));
  axioms_.push_back(terms_.implies(
      terms_.less_equal(terms_.integer(0), code),
      terms_.equal(apply({Role::Letter, sort, 0, 0, 0}, Sort::Int, {element}), code)));
  return element;
}

Term Lowering::split(Term term) {
  const Term separator = lowered(term[1]);
  const Term word = apply({Role::Symbol, Sort::String, terms_.with_children(term, {}).id(), 0, 0},
                          Sort::String, {lowered(term[0]), separator});
  const Term count = terms_.length(word);
  Term rest = lowered(term[0]);
  const Term longer = terms_.make(
      Kind::ReplaceAll, {rest, separator, terms_.concat({separator, terms_.string(U"a")})});
  axioms_.push_back(terms_.equal(terms_.plus(count, terms_.length(rest)),
                                 terms_.plus(terms_.length(longer), terms_.integer(1))));
  for (std::uint32_t i = 0; i < 2 * depth_; ++i) {
    const Term index = terms_.integer(i);
    const Term end = terms_.make(Kind::IndexOf, {rest, separator, terms_.integer(0)});
    const Term is_last = terms_.any(
        {terms_.equal(separator, terms_.string(U"")), terms_.less(end, terms_.integer(0))});
    const Term part =
        terms_.ite(is_last, rest, terms_.make(Kind::Substr, {rest, terms_.integer(0), end}));
    axioms_.push_back(terms_.implies(
        terms_.less(index, count),
        terms_.all({terms_.equal(element_at(term.sort(), word, index), part),
                    terms_.equal(is_last, terms_.equal(count, terms_.integer(i + 1)))})));
    rest = terms_.make(Kind::Substr,
                       {rest, terms_.plus(end, terms_.length(separator)), terms_.length(rest)});
  }
  hints_.push_back(terms_.less_equal(count, terms_.integer(2 * depth_)));
  return word;
}

Term Lowering::join(Term term) {
  const Term separator = lowered(term[1]);
  if (is(term[0], Op::Split))
    return terms_.make(Kind::ReplaceAll, {lowered(term[0][0]), lowered(term[0][1]), separator});
  const Term word = lowered(term[0]);
  const Term result = apply({Role::Symbol, Sort::String, terms_.with_children(term, {}).id(), 0, 0},
                            Sort::String, {word, separator});
  Terms parts;
  for (std::uint32_t count = 0; count <= 2 * depth_; ++count) {
    axioms_.push_back(terms_.implies(terms_.equal(terms_.length(word), terms_.integer(count)),
                                     terms_.equal(result, terms_.concat(parts))));
    if (count != 0) parts.push_back(separator);
    parts.push_back(element_at(term[0].sort(), word, terms_.integer(count)));
  }
  hints_.push_back(terms_.less_equal(terms_.length(word), terms_.integer(2 * depth_)));
  return result;
}

}  // namespace bobbin::theories
// NOLINTEND(misc-no-recursion)
