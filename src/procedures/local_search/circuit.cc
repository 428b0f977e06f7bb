// The common operators are computed here on machine integers, and the rest by the evaluator's code.
#include "procedures/local_search/circuit.h"

#include <algorithm>
#include <bit>

#include "evaluate/operators.h"
#include "term/word_functions.h"

namespace bobbin::guess {
namespace {

constexpr std::uint64_t kWordBits = 64;

Number clamped(const Integer& value) {
  return abs(value) > kLargestNumber ? kLargestNumber + 1 : value.get_si();
}

Value value_of(const Gate& gate) {
  switch (gate.term.sort()) {
    case Sort::Bool:
      return gate.number != 0;
    case Sort::Int:
      return Integer(gate.number);
    case Sort::String:
      return gate.word;
    default:
      return gate.regex;
  }
}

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

Circuit::Circuit(Context& context, TermSpan goal) : context_(context), regexes_(context.budget) {
  const auto is_leaf = [](Term term) { return term.sort() == Sort::Regex && term.is_ground(); };
  Terms subterms;
  visit_subterms(goal, [&](Term term) {
    subterms.push_back(term);
    return !is_leaf(term);
  });
  std::ranges::sort(subterms);
  const auto gate_of = [&](Term term) {
    return &gates_[std::ranges::lower_bound(subterms, term) - subterms.begin()];
  };
  gates_.resize(subterms.size());
  stale_.resize(subterms.size() / kWordBits + 1);
  for (std::uint32_t index = 0; index < subterms.size(); ++index) {
    Gate& gate = gates_[index];
    gate.term = subterms[index];
    if (is_leaf(gate.term)) {
      gate.regex = gate.term;
      continue;
    }
    for (const Term child : gate.term.children()) {
      gate.inputs.push_back(gate_of(child));
      gate.inputs.back()->users.push_back(index);
    }
    if (!gate.term.is(Kind::Variable)) mark(index);
  }
  for (const Term formula : goal) roots_.push_back(gate_of(formula));
}

void Circuit::mark(std::size_t index) {
  stale_[index / kWordBits] |= std::uint64_t{1} << (index % kWordBits);
}

void Circuit::assign(const Setting& setting) {
  next_ = {setting};
  store(*setting.gate);
}

// Makes `next_` the gate's value.
void Circuit::store(Gate& gate) {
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

bool Circuit::update() {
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

void Circuit::compute(const Gate& gate) {
  const std::size_t letters = gate.inputs.empty() ? 0 : gate[0].word.size() + gate.word.size();
  context_.budget.poll(1 + gate.inputs.size() / 16 + letters / 128);
  next_.setting.number = 0;
  next_.setting.word.clear();
  next_.regex = {};
  if (gate.term.is(Kind::Ite)) {
    const Gate& branch = gate[gate[0].number != 0 ? 1 : 2];
    next_.setting.number = branch.number;
    next_.setting.word = branch.word;
    next_.regex = branch.regex;
  } else if (gate.term.sort() == Sort::String) {
    compute_word(gate);
  } else if (gate.term.sort() == Sort::Bool) {
    next_.setting.number = truth_of(gate) ? 1 : 0;
  } else {
    next_.setting.number = number_of(gate);
  }
}

bool Circuit::truth_of(const Gate& gate) {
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
    default:
      compute_slowly(gate);
      return next_.setting.number != 0;
  }
}

Number Circuit::number_of(const Gate& gate) {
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
    default:
      compute_slowly(gate);
      return next_.setting.number;
  }
}

void Circuit::compute_word(const Gate& gate) {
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
    compute_slowly(gate);
  }
}

void Circuit::compute_slowly(const Gate& gate) {
  std::vector<Value> values;
  values.reserve(gate.inputs.size());
  std::vector<Operand> operands;
  operands.reserve(gate.inputs.size());
  for (const Gate* input : gate.inputs) {
    operands.push_back(input->term.sort() == Sort::String
                           ? Operand(WordView(input->word))
                           : operand_of(values.emplace_back(value_of(*input))));
  }
  Value result = apply_operator(context_, Model(), gate.term, operands);
  if (auto* word = std::get_if<Word>(&result)) next_.setting.word = std::move(*word);
  if (const auto* truth = std::get_if<bool>(&result)) next_.setting.number = *truth ? 1 : 0;
  if (const auto* integer = std::get_if<Integer>(&result)) next_.setting.number = clamped(*integer);
  if (const auto* regex = std::get_if<Term>(&result)) next_.regex = *regex;
}

std::vector<Setting> Circuit::changes() const {
  std::vector<Setting> settings;
  for (std::size_t i = 0; i < saved_; ++i) {
    Gate* gate = trail_[i].setting.gate;
    if (gate->term.is(Kind::Variable)) settings.push_back({gate, gate->number, gate->word});
  }
  return settings;
}

void Circuit::commit() { saved_ = 0; }

void Circuit::undo() {
  while (saved_ > 0) {
    Saved& old = trail_[--saved_];
    old.setting.gate->number = old.setting.number;
    old.setting.gate->word.swap(old.setting.word);
    old.setting.gate->regex = old.regex;
  }
  std::ranges::fill(stale_, 0);
  too_large_ = false;
}

Model Circuit::model() const {
  Model model;
  for (const Gate& gate : gates_) {
    if (gate.term.is(Kind::Variable)) model.variables.emplace(gate.term, value_of(gate));
  }
  return model;
}

}  // namespace bobbin::guess
