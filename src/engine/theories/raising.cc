// Reads the other theories' values off a model of the lowered formulas.

// NOLINTBEGIN(misc-no-recursion): kDeepest bounds it
#include "engine/theories/lowering.h"
#include "evaluate/foreign_values.h"
#include "evaluate/operators.h"

namespace bobbin::theories {

class Lowering::Raising {
 public:
  Raising(Lowering& lowering, const Model& lowered)
      : lowering_(lowering), lowered_(lowered), evaluation_(context_, lowered) {
    for (const Term name : lowering.shared_reals_) reals_.emplace(evaluation_(name), name);
  }

  Value value_of(Sort sort, Term lowered) {
    if (sort == Sort::Real)
      return make_.rational(lowering_.reals_.value(lowering_.sums_.at(lowered), evaluation_));
    return bobbin::value_of(operand_of_literal(raised(sort, evaluation_(lowered), 0)));
  }

  void reserve(Term element) {
    const Integer& number = element[0].integer();
    known_[{element.sort(), number}] = element;
    std::uint32_t& next = numbers_[element.sort()];
    next = std::max<std::uint32_t>(next, number.get_ui() + 1);
  }

 private:
  using Family = Sort::Family;
  using Table = std::map<std::vector<Value>, Value>;
  static constexpr int kDeepest = 500;

  const Table& table(Key key) const {
    static const Table kEmpty;
    const auto function = lowering_.functions_.find(key);
    if (function == lowering_.functions_.end()) return kEmpty;
    const auto found = lowered_.functions.find(function->second);
    return found != lowered_.functions.end() ? found->second : kEmpty;
  }

  // Null where the function has no entry.
  Term at(Key key, const Value& argument, Sort result, int depth) {
    const auto entry = table(key).find({argument});
    return entry != table(key).end() ? raised(result, entry->second, depth + 1) : Term();
  }

  Term raised(Sort sort, const Value& value, int depth) {
    if (is_core(sort)) return to_term(context_.terms, value);
    if (depth > kDeepest) throw GaveUp("a value nests too deeply");
    if (const auto known = known_.find({sort, value}); known != known_.end()) return known->second;
    context_.budget.poll(10);
    const Term result = build(sort, value, depth);
    return known_[{sort, value}] = result ? result : first_value(context_, sort);
  }

  Term build(Sort sort, const Value& value, int depth) {
    switch (sort.family()) {
      case Family::Real:
        return reals_.contains(value) ? std::get<Term>(value_of(sort, reals_.at(value))) : Term();
      case Family::Char:
      case Family::BitVector:
        return make_.wrap(sort, to_term(context_.terms, value));
      case Family::Sequence:
        return sequence(sort, std::get<Word>(value), depth);
      case Family::Array:
        return array(sort, value, depth);
      case Family::Datatype:
        return datatype(sort, value, depth);
      default:
        return make_.element(sort, numbers_[sort]++);
    }
  }

  Term array(Sort sort, const Value& name, int depth) {
    ArrayValue array{at({Role::Default, sort, 0, 0, 0}, name, sort[1], depth)};
    for (const auto& [arguments, result] : table({Role::Entry, sort, 0, 0, 0})) {
      if (arguments[0] == name)
        array.entries[raised(sort[0], arguments[1], depth + 1)] =
            raised(sort[1], result, depth + 1);
    }
    const auto arrays = lowering_.arrays_.find(sort);
    for (const Term term :
         array.otherwise || arrays == lowering_.arrays_.end() ? Terms() : arrays->second.named) {
      Term base = term;
      while (is(base, Foreign::Op::Store)) base = base[0];
      if (!is(base, Foreign::Op::ConstantArray) || evaluation_(lowering_.lowered(term)) != name)
        continue;
      array.otherwise = to_term(context_.terms, value_of(sort[1], lowering_.lowered(base[0])));
    }
    if (!array.otherwise) array.otherwise = first_value(context_, sort[1]);
    return array.to_term(context_, sort);
  }

  Term datatype(Sort sort, const Value& name, int depth) {
    const std::vector<Constructor> constructors = context_.datatypes.constructors(sort);
    const Term tag = at({Role::Tag, sort, 0, 0, 0}, name, Sort::Int, depth);
    if (!tag || tag.integer() < 0 || tag.integer() >= constructors.size() ||
        !open_.emplace(sort, name).second)
      return {};
    const auto number = static_cast<std::uint32_t>(tag.integer().get_ui());
    Terms fields;
    for (const auto& [selector, inner] : constructors[number].fields) {
      const Term field = at({Role::Field, sort, number, fields.size(), 0}, name, inner, depth);
      fields.push_back(field ? field : first_value(context_, inner));
    }
    return context_.terms.foreign(constructors[number].op(sort, number), fields);
  }

  // A letter that no formula has read stands for an element that occurs nowhere else.
  Term sequence(Sort sort, const Word& word, int depth) {
    const auto [entry, added] = elements_.try_emplace(sort);
    auto& [elements, used] = entry->second;
    if (added) {
      for (const auto& [arguments, result] : table({Role::Element, sort, 0, 0, 0})) {
        if (std::get<Integer>(arguments[0]) < 0) continue;
        used.insert(elements[std::get<Integer>(arguments[0]).get_ui()] =
                        raised(sort[0], result, depth + 1));
      }
    }
    Terms values;
    for (const Letter letter : word) {
      context_.budget.poll();
      if (sort[0] == Sort::Bool) elements[letter] = context_.terms.boolean(letter == '1');
      if (has_coded_elements(sort)) elements[letter] = raised(sort[0], Integer(letter), depth + 1);
      if (!elements.contains(letter)) elements[letter] = unused(sort[0], used);
      values.push_back(elements.at(letter));
    }
    return make_.sequence(sort, values);
  }

  Term unused(Sort sort, std::set<Term>& used) {
    if (sort.is(Family::Declared)) return make_.element(sort, numbers_[sort]++);
    Term value;
    for (std::uint32_t number = 0; number <= 2 * used.size() && (!value || used.contains(value));
         ++number)
      value = nth_value(context_, sort, number);
    return *used.insert(value).first;
  }

  Lowering& lowering_;
  Context& context_ = lowering_.context_;
  ForeignTerms make_{context_.terms};
  const Model& lowered_;
  Evaluation evaluation_;
  std::map<Value, Term> reals_;  // a name for each value of one
  std::map<std::pair<Sort, Value>, Term> known_;
  std::set<std::pair<Sort, Value>> open_;
  std::map<Sort, std::uint32_t> numbers_;  // of the elements of declared sorts so far
  std::map<Sort, std::pair<std::map<Letter, Term>, std::set<Term>>> elements_;
};

Model Lowering::raise(const Model& lowered) {
  Raising raising(*this, lowered);
  for (const Term element : literal_elements_) raising.reserve(element);
  Model model;
  for (const Term variable : variables_)
    model.variables[variable] = raising.value_of(variable.sort(), this->lowered(variable));
  for (const Term divides : {terms_.by_zero(Kind::Div), terms_.by_zero(Kind::Mod)}) {
    if (lowered.functions.contains(divides))
      model.functions[divides] = lowered.functions.at(divides);
  }
  for (const auto& [function, arguments, result] : applications_) {
    if (is(function, Foreign::Op::Call)) continue;
    std::vector<Value> values;
    for (const Term argument : arguments)
      values.push_back(raising.value_of(argument.sort(), this->lowered(argument)));
    model.functions[function].emplace(std::move(values), raising.value_of(function.sort(), result));
  }
  return model;
}

}  // namespace bobbin::theories
// NOLINTEND(misc-no-recursion)
