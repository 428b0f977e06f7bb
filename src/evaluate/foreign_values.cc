// NOLINTBEGIN(misc-no-recursion): over sorts, whose size is bounded, and never twice through one
#include "evaluate/foreign_values.h"

#include <algorithm>

namespace bobbin {
namespace {

using Family = Sort::Family;
using Sorts = std::vector<Sort>;

constexpr std::size_t kMostListed = 256;
constexpr std::size_t kDeepest = 200;

// The datatypes that a search is inside.
Sorts with(Sorts open, Sort sort) {
  if (open.size() == kDeepest) throw GaveUp("datatypes nest too deeply");
  open.push_back(sort);
  return open;
}

// Null if every value holds one of an open sort. `number` goes to the first infinite field.
Term build_value(Context& context, Sort sort, std::uint32_t number, const Sorts& open) {
  TermStore& terms = context.terms;
  const ForeignTerms make(terms);
  context.budget.poll();
  switch (sort.family()) {
    case Family::Core:
      if (sort == Sort::Bool) return terms.boolean(number % 2 == 1);
      if (sort == Sort::Int) return terms.integer(number);
      if (sort == Sort::Regex) return terms.make(Kind::ReNone);
      for (Word word;; number = (number - 1) / 26) {
        if (number == 0) return terms.string(word);
        word += static_cast<Letter>('a' + ((number - 1) % 26));
      }
    case Family::Real:
      return make.rational(number);
    case Family::Char:
    case Family::BitVector:
      return make.wrap(sort, terms.integer(number % (max_letter() + 1)));
    case Family::Sequence:
      return make.sequence(sort,
                           Terms(number, number == 0 ? Term() : first_value(context, sort[0])));
    case Family::Array: {
      const Term held = build_value(context, sort[1], number, open);
      return held ? ArrayValue{held}.to_term(context, sort) : held;
    }
    case Family::Datatype:
      break;
    default:
      return make.element(sort, number);
  }
  if (std::ranges::count(open, sort) != 0) return {};
  const std::vector<Constructor> constructors = context.datatypes.constructors(sort);
  for (std::uint32_t i = 0; i < constructors.size(); ++i) {
    const std::uint32_t chosen = (number + i) % constructors.size();
    Terms fields;
    for (const auto& [name, field] : constructors[chosen].fields)
      fields.push_back(build_value(context, field, number, with(open, sort)));
    if (std::ranges::count(fields, Term()) == 0)
      return terms.foreign(constructors[chosen].op(sort, chosen), fields);
  }
  return {};
}

// Nothing if it is infinite. Large numbers are cut down to a bound that is still large.
std::optional<Integer> count_values(Context& context, Sort sort, const Sorts& open) {
  constexpr unsigned kMostBits = 40;
  const Integer most = Integer(1) << kMostBits;
  context.budget.poll();
  if (sort == Sort::Bool) return 2;
  if (sort == Sort::Char) return max_letter() + 1;
  if (sort.is(Family::BitVector)) return Integer(1) << std::min(sort.width(), kMostBits);
  if (sort.is(Family::Array)) {
    std::optional<Integer> values = count_values(context, sort[1], open);
    if (!values || *values == 1) return values;
    const std::optional<Integer> indexes = count_values(context, sort[0], open);
    if (!indexes) return std::nullopt;
    Integer power;
    mpz_pow_ui(power.get_mpz_t(), values->get_mpz_t(),
               std::min<Integer>(*indexes, kMostBits).get_ui());
    return std::min(power, most);
  }
  if (!sort.is(Family::Datatype) || std::ranges::count(open, sort) != 0) return std::nullopt;
  Integer total = 0;
  for (const Constructor& constructor : context.datatypes.constructors(sort)) {
    Integer product = 1;
    for (const auto& [name, field] : constructor.fields) {
      const std::optional<Integer> count = count_values(context, field, with(open, sort));
      if (!count) return count;
      product *= *count;
    }
    total += product;
  }
  return std::min(total, most);
}

// Every way to take one from each list.
std::vector<Terms> combinations(const std::vector<Terms>& choices) {
  std::vector<Terms> all(1);
  for (const Terms& options : choices) {
    for (const Terms& begun : std::exchange(all, {})) {
      for (const Term option : options) all.emplace_back(begun).push_back(option);
    }
  }
  return all;
}

}  // namespace

Term first_value(Context& context, Sort sort) { return nth_value(context, sort, 0); }

Term nth_value(Context& context, Sort sort, std::uint32_t number) {
  const Term value = build_value(context, sort, number, {});
  if (!value) throw GaveUp("the datatype " + std::string(name_of(sort)) + " has no value");
  return value;
}

bool is_infinite(Context& context, Sort sort) { return !count_values(context, sort, {}); }

std::optional<Terms> all_values(Context& context, Sort sort) {
  const std::optional<Integer> count = count_values(context, sort, {});
  if (!count || *count > kMostListed) return std::nullopt;
  const auto listed = [&](Sort part) { return all_values(context, part).value_or(Terms()); };
  Terms values;
  if (sort.is(Family::Array)) {
    const Terms indexes = *count == 1 ? Terms() : listed(sort[0]);
    for (const Terms& row : combinations(std::vector(indexes.size(), listed(sort[1])))) {
      ArrayValue array{first_value(context, sort[1])};
      for (std::size_t i = 0; i < row.size(); ++i) array.entries[indexes[i]] = row[i];
      values.push_back(array.to_term(context, sort));
    }
  } else if (sort.is(Family::Datatype)) {
    const std::vector<Constructor> constructors = context.datatypes.constructors(sort);
    for (std::uint32_t i = 0; i < constructors.size(); ++i) {
      std::vector<Terms> choices;
      for (const auto& [name, field] : constructors[i].fields) choices.push_back(listed(field));
      for (const Terms& fields : combinations(choices))
        values.push_back(context.terms.foreign(constructors[i].op(sort, i), fields));
    }
  } else {
    while (*count > values.size()) values.push_back(nth_value(context, sort, values.size()));
  }
  return values;
}

ArrayValue ArrayValue::of(Term value) {
  ArrayValue array;
  for (; is(value, Foreign::Op::Store); value = value[0]) array.entries.emplace(value[1], value[2]);
  array.otherwise = value[0];
  return array;
}

Term ArrayValue::at(Term index) const {
  const auto entry = entries.find(index);
  return entry != entries.end() ? entry->second : otherwise;
}

// Over few indexes, entries could replace the constant everywhere, so it is always the first value.
Term ArrayValue::to_term(Context& context, Sort sort) const {
  const ForeignTerms make(context.terms);
  ArrayValue normal = *this;
  if (const std::optional<Terms> indexes = all_values(context, sort[0])) {
    normal.otherwise = first_value(context, sort[1]);
    for (const Term index : *indexes) normal.entries[index] = at(index);
  } else if (const auto count = count_values(context, sort[0], {});
             count && *count <= 2 * entries.size()) {
    throw GaveUp("an array that is written at most of its indexes");
  }
  context.budget.poll(normal.entries.size());
  Term array = make.constant_array(sort, normal.otherwise);
  for (const auto& [index, value] : normal.entries) {
    if (value != normal.otherwise) array = make.store(array, index, value);
  }
  return array;
}

mpq_class rational_of(Term value) {
  return value.is(Kind::IntValue) ? mpq_class(value.integer())
                                  : mpq_class(value[0].integer(), value[1].integer());
}

}  // namespace bobbin
// NOLINTEND(misc-no-recursion)
