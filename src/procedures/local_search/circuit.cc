#include "procedures/local_search/circuit.h"

#include <algorithm>
#include <bit>

#include "pattern/machine.h"
#include "sst/streaming/functional.h"
#include "term/word_functions.h"

namespace bobbin::guess {
namespace {

constexpr std::uint64_t kWordBits = 64;

Number clamped(const Integer& value) {
  return abs(value) > kLargestNumber ? kLargestNumber + 1 : value.get_si();
}

Value value_of(const Gate& gate) {
  if (gate.term.sort() == Sort::Bool) return gate.number != 0;
  if (gate.term.sort() == Sort::Int) return Integer(gate.number);
  return gate.word;
}

Number power_of(Number base, Number exponent) {
  if (std::abs(base) <= 1) return exponent % 2 != 0 ? base : Number{exponent == 0 || base != 0};
  Number power = 1;
  for (Number left = std::abs(exponent); left > 0; --left) {
    if (__builtin_mul_overflow(power, base, &power)) return kLargestNumber + 1;
  }
  return power;
}

[[noreturn]] void give_up() { throw GaveUp("it does not run relations"); }

Number index_of(const Gate& text, const Gate& pattern, Number from) {
  if (from < 0 || from > text.length()) return -1;
  return static_cast<Number>(words::find(text.word, pattern.word, from));  // kNowhere is -1
}

Number product_of(const Gate& gate) {
  Number product = 1;
  for (const Gate* factor : gate.inputs) {
    if (__builtin_mul_overflow(product, factor->number, &product)) return kLargestNumber + 1;
  }
  return product;
}

}  // namespace

void ValueCircuit::set_goal(TermSpan goal) {
  const auto term_of = [](const Gate* root) { return root->term; };
  const std::size_t kept = std::ranges::mismatch(goal, roots_, {}, {}, term_of).in1 - goal.begin();
  while (roots_.size() > kept) drop_formula();
  for (const Term formula : goal.subspan(kept)) add_formula(formula);
  stale_.resize(gates_.size() / kWordBits + 1);
  undo();
}

void ValueCircuit::add_formula(Term formula) {
  const auto is_leaf = [](Term term) { return term.sort() == Sort::Regex && term.is_ground(); };
  first_gates_.push_back(gates_.size());
  const auto is_inner = [&](Term term) { return !is_leaf(term); };
  roots_.push_back(fold(formula, gate_of_, is_inner, [&](Term term) {
    Gate& gate = gates_.emplace_back(Gate{term});
    if (term.is(Kind::Variable)) variables_.push_back(&gate);
    for (const Term child : is_leaf(term) ? TermSpan() : term.children()) {
      gate.inputs.emplace_back(gate_of_.at(child))->users.push_back(gates_.size() - 1);
    }
    return &gate;
  }));
}

void ValueCircuit::drop_formula() {
  for (; gates_.size() > first_gates_.back(); gates_.pop_back()) {
    const Gate& gate = gates_.back();
    for (Gate* input : gate.inputs) input->users.pop_back();
    if (gate.term.is(Kind::Variable)) variables_.pop_back();
    gate_of_.erase(gate.term);
  }
  first_gates_.pop_back();
  roots_.pop_back();
  computed_ = std::min(computed_, gates_.size());
}

void ValueCircuit::mark(std::size_t index) {
  stale_[index / kWordBits] |= std::uint64_t{1} << (index % kWordBits);
}

void ValueCircuit::assign(const Setting& setting) {
  next_ = {setting};
  store(*setting.gate);
}

// Makes `next_` the gate's value.
void ValueCircuit::store(Gate& gate) {
  Setting& next = next_.setting;
  if (next.number > kLargestNumber || next.number < -kLargestNumber ||
      next.word.size() > kLongestWord) {
    too_large_ = true;
    return;
  }
  if (next.number == gate.number && next.word == gate.word && next_.regex == gate.regex) return;
  if (saved_ == trail_.size()) trail_.emplace_back();
  Saved& old = trail_[saved_++];
  old.setting.gate = &gate;
  old.setting.number = std::exchange(gate.number, next.number);
  old.regex = std::exchange(gate.regex, next_.regex);
  old.setting.word.swap(gate.word);
  gate.word.swap(next.word);
  for (const std::uint32_t user : gate.users) mark(user);
}

bool ValueCircuit::update() {
  context_.budget.poll(stale_.size() / 32);
  for (std::size_t block = 0; block < stale_.size(); ++block) {
    while (stale_[block] != 0 && !too_large_) {
      Gate& gate = gates_[block * kWordBits + std::countr_zero(stale_[block])];
      compute(gate);
      stale_[block] &= stale_[block] - 1;
      store(gate);
    }
  }
  return !too_large_;
}

void ValueCircuit::compute(const Gate& gate) {
  const std::size_t letters = gate.inputs.empty() ? 0 : gate[0].word.size() + gate.word.size();
  context_.budget.poll(1 + gate.inputs.size() / 16 + letters / 128);
  next_.setting.number = 0;
  next_.setting.word.clear();
  next_.regex = {};
  if (gate.term.is(Kind::Ite) && !gate.inputs.empty()) {
    const Gate& branch = gate[gate[0].number != 0 ? 1 : 2];
    next_.setting.number = branch.number;
    next_.setting.word = branch.word;
    next_.regex = branch.regex;
  } else if (gate.term.sort() == Sort::String) {
    compute_word(gate);
  } else if (gate.term.sort() == Sort::Bool) {
    next_.setting.number = truth_of(gate) ? 1 : 0;
  } else if (gate.term.sort() == Sort::Regex) {
    next_.regex = regex_of(gate);
  } else {
    next_.setting.number = number_of(gate);
  }
}

bool ValueCircuit::truth_of(const Gate& gate) {
  const auto holds = [](const Gate* input) { return input->number != 0; };
  switch (gate.term.kind()) {
    case Kind::BoolValue:
      return gate.term.is_true();
    case Kind::Not:
      return gate[0].number == 0;
    case Kind::And:
      return std::ranges::all_of(gate.inputs, holds);
    case Kind::Or:
      return std::ranges::any_of(gate.inputs, holds);
    case Kind::Equal:
      return gate[0].number == gate[1].number && gate[0].word == gate[1].word;
    case Kind::LessEqual:
      return gate[0].number <= gate[1].number;
    case Kind::Contains:
      return words::contains(gate[0].word, gate[1].word);
    case Kind::InRegex:
      return regexes_.matches(regexes_.read(gate[1].regex), gate[0].word);
    case Kind::PrefixOf:
      return gate[1].word.starts_with(gate[0].word);
    case Kind::SuffixOf:
      return gate[1].word.ends_with(gate[0].word);
    case Kind::StringLessEqual:
      return gate[0].word <= gate[1].word;
    default:
      give_up();
  }
}

Number ValueCircuit::number_of(const Gate& gate) {
  switch (gate.term.kind()) {
    case Kind::IntValue:
      return clamped(gate.term.integer());
    case Kind::Add: {
      Number sum = 0;
      for (const Gate* addend : gate.inputs) sum += addend->number;
      return sum;
    }
    case Kind::Multiply:
      return product_of(gate);
    case Kind::Length:
      return gate[0].length();
    case Kind::IndexOf:
      return index_of(gate[0], gate[1], gate[2].number);
    case Kind::Div:
      return gate[1].number == 0 ? 0 : clamped(words::quotient(gate[0].number, gate[1].number));
    case Kind::Mod:
      return gate[1].number == 0 ? 0 : clamped(words::remainder(gate[0].number, gate[1].number));
    case Kind::Power:
      return power_of(gate[0].number, gate[1].number);
    case Kind::ToInt:
      return clamped(words::to_int(gate[0].word));
    case Kind::ToCode:
      return gate[0].length() == 1 ? Number{gate[0].word[0]} : -1;
    default:
      give_up();
  }
}

void ValueCircuit::compute_word(const Gate& gate) {
  Word& word = next_.setting.word;
  if (gate.term.is_value()) {
    word = gate.term.word();
  } else if (gate.term.is(Kind::Concat)) {
    for (const Gate* part : gate.inputs) {
      if (word.size() <= kLongestWord) word += part->word;
    }
  } else if (gate.term.is(Kind::Substr)) {
    if (gate[1].number >= 0 && gate[1].number < gate[0].length() && gate[2].number > 0) {
      word.assign(gate[0].word, gate[1].number, gate[2].number);
    }
  } else if (gate.inputs.size() == 3 && gate[0].length() * gate[2].length() > 16 * kLongestWord) {
    too_large_ = true;
  } else {
    word = word_of(gate);
  }
}

Word ValueCircuit::word_of(const Gate& gate) {
  const Word& text = gate[0].word;
  context_.budget.poll(1 + text.size() / 32);
  switch (gate.term.kind()) {
    case Kind::Replace:
      return words::replace(text, gate[1].word, gate[2].word);
    case Kind::ReplaceAll:
      return words::replace_all(context_.budget, text, gate[1].word, gate[2].word);
    case Kind::ReplaceRe:
    case Kind::ReplaceReAll:
      return regexes_.replace(text, regexes_.read(gate[1].regex), gate[2].word,
                              gate.term.is(Kind::ReplaceReAll));
    case Kind::Transduce: {
      const Word output =
          output_on(context_.budget, *machine_of(context_, gate.term).sst, text).value_or(Word());
      return gate.inputs.size() == 1 ? output
                                     : words::replace_all(context_.budget, output,
                                                          Word(1, hole_letter()), gate[1].word);
    }
    case Kind::Reverse:
      return words::reversed(text);
    case Kind::ToLower:
      return words::to_lower(text);
    case Kind::ToUpper:
      return words::to_upper(text);
    case Kind::FromInt:
      return words::from_int(gate[0].number);
    case Kind::FromCode:
      return words::from_code(gate[0].number);
    default:
      give_up();
  }
}

// The gate's term with values in place of its strings.
Term ValueCircuit::regex_of(const Gate& gate) {
  if (gate.fixed()) return gate.term;
  Terms children;
  for (const Gate* input : gate.inputs) {
    const Sort sort = input->term.sort();
    children.push_back(sort == Sort::Regex    ? input->regex
                       : sort == Sort::String ? context_.terms.string(input->word)
                                              : input->term);
  }
  return context_.terms.with_children(gate.term, children);
}

std::vector<Setting> ValueCircuit::changes() const {
  std::vector<Setting> settings;
  for (std::size_t i = 0; i < saved_; ++i) {
    Gate* gate = trail_[i].setting.gate;
    if (gate->term.is(Kind::Variable)) settings.push_back({gate, gate->number, gate->word});
  }
  return settings;
}

void ValueCircuit::commit() {
  saved_ = 0;
  computed_ = gates_.size();
}

void ValueCircuit::undo() {
  while (saved_ > 0) {
    Saved& old = trail_[--saved_];
    old.setting.gate->number = old.setting.number;
    old.setting.gate->word.swap(old.setting.word);
    old.setting.gate->regex = old.regex;
  }
  std::ranges::fill(stale_, 0);
  for (std::size_t index = computed_; index < gates_.size(); ++index) {
    if (!gates_[index].term.is(Kind::Variable)) mark(index);
  }
  too_large_ = false;
}

Model ValueCircuit::model() const {
  Model model;
  for (const Gate* gate : variables_) model.variables.emplace(gate->term, value_of(*gate));
  return model;
}

}  // namespace bobbin::guess
