#include "evaluate/operators.h"

#include <algorithm>
#include <tuple>

#include "base/hash.h"
#include "evaluate/evaluator.h"
#include "evaluate/foreign_values.h"
#include "evaluate/internal/foreign_operators.h"
#include "evaluate/internal/string_functions.h"
#include "evaluate/matcher.h"
#include "term/relation.h"
#include "term/word_functions.h"

namespace bobbin {
namespace {

struct Arguments {
  std::span<const Operand> all;

  bool truth(std::size_t i) const { return std::get<bool>(all[i]); }
  const Integer& integer(std::size_t i) const { return *std::get<const Integer*>(all[i]); }
  WordView word(std::size_t i) const { return std::get<WordView>(all[i]); }
  Term regex(std::size_t i) const { return std::get<Term>(all[i]); }
};

bool same(Context& context, const Operand& a, const Operand& b) {
  if (const auto* regex = std::get_if<Term>(&a)) {
    return regex->sort() == Sort::Regex ? words::same_language(context, *regex, std::get<Term>(b))
                                        : a == b;
  }
  if (const auto* integer = std::get_if<const Integer*>(&a)) {
    return **integer == *std::get<const Integer*>(b);
  }
  return a == b;
}

bool all_differ(Context& context, std::span<const Operand> operands) {
  if (!std::holds_alternative<Term>(operands[0])) {
    std::vector<Operand> sorted(operands.begin(), operands.end());
    context.budget.poll(sorted.size());
    std::ranges::sort(sorted, [](const Operand& a, const Operand& b) {
      const auto* integer = std::get_if<const Integer*>(&a);
      return integer != nullptr ? **integer < *std::get<const Integer*>(b) : a < b;
    });
    const auto are_same = [&](const Operand& a, const Operand& b) { return same(context, a, b); };
    return std::ranges::adjacent_find(sorted, are_same) == sorted.end();
  }
  for (std::size_t i = 0; i < operands.size(); ++i) {
    context.budget.poll(i / 8);
    for (std::size_t j = 0; j < i; ++j) {
      if (same(context, operands[i], operands[j])) return false;
    }
  }
  return true;
}

// Searches the places (state, letters read, letters written) that runs reach.
bool relates(Budget& budget, const Relation& relation, WordView input, WordView output) {
  std::vector<std::vector<const Relation::Rule*>> rules_from(relation.accepting.size());
  for (const Relation::Rule& rule : relation.rules) rules_from[rule.from].push_back(&rule);
  const auto fits = [](const std::optional<Range>& range, WordView word, std::size_t position) {
    return !range || (position < word.size() && range->contains(word[position]));
  };
  Numbering<std::tuple<std::uint32_t, std::size_t, std::size_t>> places;
  places.number({relation.start, 0, 0});
  for (std::uint32_t i = 0; i < places.size(); ++i) {
    const auto [state, read, written] = places[i];
    if (relation.accepting[state] && read == input.size() && written == output.size()) return true;
    budget.poll(1 + rules_from[state].size() / 8);
    for (const Relation::Rule* rule : rules_from[state]) {
      if (!fits(rule->input, input, read) || !fits(rule->output, output, written)) continue;
      if (rule->copies && rule->input && rule->output &&
          input[read] - rule->input->low != output[written] - rule->output->low) {
        continue;
      }
      places.number({rule->to, read + (rule->input ? 1 : 0), written + (rule->output ? 1 : 0)});
    }
  }
  return false;
}

bool truth_of(Context& context, Term term, Arguments args) {
  const auto is_true = [](const Operand& operand) { return std::get<bool>(operand); };
  switch (term.kind()) {
    case Kind::Not:
      return !args.truth(0);
    case Kind::And:
      return std::ranges::all_of(args.all, is_true);
    case Kind::Or:
      return std::ranges::any_of(args.all, is_true);
    case Kind::Equal:
      return same(context, args.all[0], args.all[1]);
    case Kind::Distinct:
      return all_differ(context, args.all);
    case Kind::LessEqual:
      return args.integer(0) <= args.integer(1);
    case Kind::Less:
      return args.integer(0) < args.integer(1);
    case Kind::PrefixOf:
      return args.word(1).starts_with(args.word(0));
    case Kind::SuffixOf:
      return args.word(1).ends_with(args.word(0));
    case Kind::Contains:
      return words::contains(args.word(0), args.word(1));
    case Kind::IsDigit:
      return args.word(0).size() == 1 && words::is_digit(args.word(0)[0]);
    case Kind::StringLess:
      return args.word(0) < args.word(1);
    case Kind::StringLessEqual:
      return args.word(0) <= args.word(1);
    case Kind::InRegex:
      return words::matches(context, args.regex(1), args.word(0));
    default:
      return relates(context.budget, term.relation(), args.word(0), args.word(1));
  }
}

constexpr std::size_t kMostLimbs = std::size_t{1} << 19U;  // about ten million digits

Integer power_of(Budget& budget, const Integer& base, const Integer& exponent) {
  if (abs(base) <= 1) return exponent % 2 != 0 ? base : Integer(exponent == 0 || base != 0 ? 1 : 0);
  const Integer limbs = exponent * mpz_sizeinbase(base.get_mpz_t(), 2) / GMP_NUMB_BITS;
  if (limbs > kMostLimbs) throw GaveUp("an integer value is too large to build");
  budget.poll(limbs.get_ui());
  Integer power;
  mpz_pow_ui(power.get_mpz_t(), base.get_mpz_t(), exponent.get_ui());
  return power;
}

Integer product_of(Budget& budget, Arguments args) {
  Integer product = 1;
  for (std::size_t i = 0; i < args.all.size(); ++i) {
    const std::size_t limbs = mpz_size(product.get_mpz_t()) + mpz_size(args.integer(i).get_mpz_t());
    if (limbs > kMostLimbs) throw GaveUp("an integer value is too large to build");
    budget.poll(limbs);
    product *= args.integer(i);
  }
  return product;
}

Integer integer_of(Context& context, const Model& model, Kind kind, Arguments args) {
  switch (kind) {
    case Kind::Add: {
      Integer sum;
      for (std::size_t i = 0; i < args.all.size(); ++i) sum += args.integer(i);
      return sum;
    }
    case Kind::Multiply:
      return product_of(context.budget, args);
    case Kind::Div:
    case Kind::Mod:
      if (args.integer(1) == 0) {
        return std::get<Integer>(
            apply_function(context, model, context.terms.by_zero(kind), args.all.first(1)));
      }
      return kind == Kind::Div ? words::quotient(args.integer(0), args.integer(1))
                               : words::remainder(args.integer(0), args.integer(1));
    case Kind::Abs:
      return abs(args.integer(0));
    case Kind::Power:
      return power_of(context.budget, args.integer(0), abs(args.integer(1)));
    case Kind::Length:
      return args.word(0).size();
    case Kind::IndexOf:
      return words::index_of(args.word(0), args.word(1), args.integer(2));
    case Kind::ToInt:
      return words::to_int(args.word(0));
    default:
      return words::to_code(args.word(0));
  }
}

Word concatenation_of(Budget& budget, Arguments args) {
  std::size_t length = 0;
  for (std::size_t i = 0; i < args.all.size(); ++i) length += args.word(i).size();
  words::reserve_letters(budget, length);
  Word result;
  result.reserve(length);
  for (std::size_t i = 0; i < args.all.size(); ++i) result += args.word(i);
  return result;
}

Word word_of(Context& context, Term term, Arguments args) {
  switch (term.kind()) {
    case Kind::Concat:
      return concatenation_of(context.budget, args);
    case Kind::At:
      return Word(words::substr(args.word(0), args.integer(1), 1));
    case Kind::Substr:
      return Word(words::substr(args.word(0), args.integer(1), args.integer(2)));
    case Kind::Replace:
      words::reserve_letters(context.budget, args.word(0).size() + args.word(2).size());
      return words::replace(args.word(0), args.word(1), args.word(2));
    case Kind::ReplaceAll:
      return words::replace_all(context.budget, args.word(0), args.word(1), args.word(2));
    case Kind::ReplaceRe:
      return words::replace_re(context, args.word(0), args.regex(1), args.word(2));
    case Kind::ReplaceReAll:
      return words::replace_re_all(context, args.word(0), args.regex(1), args.word(2));
    case Kind::Transduce:
      return apply_string_function(context.budget, term.function(), args.word(0),
                                   args.all.size() > 1 ? args.word(1) : WordView());
    case Kind::Reverse:
      return words::reversed(args.word(0));
    case Kind::ToLower:
      return words::to_lower(args.word(0));
    case Kind::ToUpper:
      return words::to_upper(args.word(0));
    case Kind::FromInt:
      return words::from_int(args.integer(0));
    default:
      return words::from_code(args.integer(0));
  }
}

Term regex_of(TermStore& terms, Term term, Arguments args) {
  Terms children;
  for (const Operand& operand : args.all) children.push_back(to_term(terms, value_of(operand)));
  return terms.with_children(term, children);
}

}  // namespace

Operand operand_of(const Value& value) {
  if (const auto* word = std::get_if<Word>(&value)) return WordView(*word);
  if (const auto* integer = std::get_if<Integer>(&value)) return integer;
  if (const auto* regex = std::get_if<Term>(&value)) return *regex;
  return std::get<bool>(value);
}

Operand operand_of_literal(Term term) {
  if (term.is(Kind::StringValue)) return WordView(term.word());
  if (term.is(Kind::IntValue)) return &term.integer();
  if (term.is(Kind::BoolValue)) return term.is_true();
  return term;
}

Value value_of(const Operand& operand) {
  if (const auto* word = std::get_if<WordView>(&operand)) return Word(*word);
  if (const auto* integer = std::get_if<const Integer*>(&operand)) return **integer;
  if (const auto* regex = std::get_if<Term>(&operand)) return *regex;
  return std::get<bool>(operand);
}

Value apply_operator(Context& context, const Model& model, Term term,
                     std::span<const Operand> operands) {
  if (term.is(Kind::Ite)) return value_of(operands[std::get<bool>(operands[0]) ? 1 : 2]);
  if (context.terms.has_foreign() && is_foreign_operation(term))
    return apply_foreign(context, model, term, operands);
  // A substring costs only what it copies.
  const bool reads_all = !term.is(Kind::At) && !term.is(Kind::Substr) && !term.is(Kind::Length);
  std::size_t letters = 0;
  for (const Operand& operand : operands) {
    if (const auto* word = std::get_if<WordView>(&operand)) letters += word->size();
  }
  context.budget.poll(1 + letters / (reads_all ? 32 : 1024));
  if (term.sort() == Sort::Bool) return truth_of(context, term, {operands});
  if (term.sort() == Sort::Int) return integer_of(context, model, term.kind(), {operands});
  if (term.sort() == Sort::String) return word_of(context, term, {operands});
  return regex_of(context.terms, term, {operands});
}

Value apply_function(Context& context, const Model& model, Term function,
                     std::span<const Operand> operands) {
  std::vector<Value> arguments;
  for (const Operand& operand : operands) arguments.push_back(value_of(operand));
  const auto table = model.functions.find(function);
  if (table == model.functions.end()) return default_value(context, function.sort());
  if (std::ranges::any_of(arguments, [](const Value& v) {
        return std::holds_alternative<Term>(v) && std::get<Term>(v).sort() == Sort::Regex;
      })) {
    throw GaveUp("an uninterpreted function of a regex");
  }
  const auto entry = table->second.find(arguments);
  return entry != table->second.end() ? entry->second : default_value(context, function.sort());
}

Value default_value(Context& context, Sort sort) {
  if (sort == Sort::Bool) return false;
  if (sort == Sort::Int) return Integer(0);
  if (sort == Sort::String) return Word();
  return first_value(context, sort);
}

}  // namespace bobbin
