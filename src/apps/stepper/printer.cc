#include "apps/stepper/printer.h"

#include <algorithm>
#include <iterator>

#include "recompression/normal_form.h"
#include "smtlib/unicode.h"

namespace bobbin::recompress {
namespace {

using words::End;
using words::Index;
using words::Restriction;
using words::State;
using words::Symbol;

using Texts = std::vector<std::string>;

std::string joined(const Texts& texts, std::string_view separator) {
  std::string result;
  for (const std::string& text : texts) {
    if (&text != texts.data()) result += separator;
    result += text;
  }
  return result;
}

std::string escaped(Letter letter) {
  constexpr std::u32string_view kReserved = U" '\\()";
  if (is_control(letter) || is_surrogate(letter) || kReserved.find(letter) != kReserved.npos) {
    return "\\u{" + hexadecimal(letter) + "}";
  }
  return utf8(Word(1, letter));
}

std::string escaped(std::string_view name) {
  std::string text;
  while (!name.empty()) {
    const std::optional<char32_t> letter = take_code_point(name);
    if (!letter) return text + printable(name);
    text += escaped(*letter);
  }
  return text;
}

// What the two forms spell differently.
class StatePrinter {
 public:
  StatePrinter(const State& state, bool compact) : state_(state), compact_(compact) {}

  std::string symbol(Symbol symbol) const {
    if (words::is_variable(symbol)) return variable(words::variable_of(symbol));
    const words::Constant& constant = state_.constants[symbol];
    const std::string number = std::to_string(constant.number);
    if (compact_) return escaped(constant.name) + (constant.number == 0 ? "" : number);
    return "('" + escaped(constant.name) + "' " + number + ")";
  }

  std::string side(const words::Side& symbols) const {
    Texts texts;
    for (const Symbol next : symbols) texts.push_back(symbol(next));
    return compact_ && texts.empty() ? "\"\"" : joined(texts, " ");
  }

  Texts constraints() const {
    Texts texts;
    std::vector<Index> variables = variables_in(state_.equations);
    std::ranges::sort(variables);
    for (const Index subject : variables) {
      if (!state_.variables[subject].non_empty) continue;
      const std::string name = variable(subject);
      texts.push_back(compact_ ? name + " is not empty" : "(not empty " + name + ")");
    }
    for (const Restriction& one : state_.restrictions) texts.push_back(restriction(one));
    for (const auto& [back, front] : state_.clauses) {
      texts.push_back(restriction(back) + (compact_ ? " or " : " ") + restriction(front));
    }
    if (!compact_) {
      for (std::string& text : texts) text = "(OR " + text + ")";
    }
    return texts;
  }

  Texts conditions() const {
    Texts texts;
    for (const Symbol constant : conditioned_constants(state_)) {
      Texts factors;
      const words::Block* block = state_.block(constant);
      for (const Symbol operand : operands(state_, constant)) {
        factors.push_back(
            power(operand, block != nullptr ? block->exponent : words::LengthSum::number(1)));
      }
      const std::string value = joined(factors, " ");
      texts.push_back(compact_ ? symbol(constant) + " = " + value
                               : "(" + symbol(constant) + " is " + value + ")");
    }
    return texts;
  }

 private:
  std::string variable(Index index) const {
    const std::string name = escaped(state_.variables[index].name);
    return compact_ ? name : "(Var '" + name + "')";
  }

  std::string restriction(const Restriction& one) const {
    const std::string verb = one.end == End::Front ? "start" : "end";
    const std::string constant = symbol(one.constant);
    // A pair whose condition is not printed reads as a letter, and so needs no exception.
    words::Side pairs;
    std::ranges::set_intersection(one.except, conditioned_constants(state_),
                                  std::back_inserter(pairs));
    const std::string except = pairs.empty() ? "" : " except " + side(pairs);
    if (compact_)
      return variable(one.variable) + " does not " + verb + " with " + constant + except;
    return "(not " + constant + " " + verb + "s " + variable(one.variable) + except + ")";
  }

  std::string power(Symbol base, const words::LengthSum& exponent) const {
    Texts addends;
    for (const auto& [index, factor] : exponent.terms) {
      const std::string name = printable(state_.indices[index]);
      const std::string times = std::to_string(factor);
      addends.push_back(compact_ ? (factor == 1 ? "" : times + "*") + name
                                 : "(" + name + " " + times + ")");
    }
    const std::string constant = std::to_string(exponent.constant);
    if (!compact_) {
      addends.push_back("(const " + constant + ")");
      return "(" + symbol(base) + " " + joined(addends, " ") + ")";
    }
    if (exponent.constant != 0) addends.push_back(constant);
    const std::string sum = joined(addends, "+");
    if (sum == "1") return symbol(base);
    return symbol(base) + (sum.find_first_of("+*") == sum.npos ? "^" + sum : "^(" + sum + ")");
  }

  const State& state_;
  bool compact_;
};

}  // namespace

std::string utf8(WordView word) {
  std::string text;
  for (const Letter letter : word) append_utf8(text, letter);
  return text;
}

std::string constant_text(const State& state, Symbol constant) {
  return StatePrinter(state, false).symbol(constant);
}

std::string full_text(const State& state) {
  const StatePrinter printer(state, false);
  const auto& [left, right] = state.equations[0].sides;
  return "((AreEqual\n   (" + printer.side(left) + ")\n   (" + printer.side(right) + "))\n (" +
         joined(printer.constraints(), "\n  ") + ")\n (" + joined(printer.conditions(), "\n  ") +
         "))";
}

std::string compact_text(const State& state) {
  const StatePrinter printer(state, true);
  const auto& [left, right] = state.equations[0].sides;
  std::string text = printer.side(left) + " = " + printer.side(right);
  if (const Texts all = printer.constraints(); !all.empty()) text += "\n  if " + joined(all, "; ");
  if (const Texts all = printer.conditions(); !all.empty())
    text += "\n  where " + joined(all, ", ");
  return text;
}

std::string value_text(const State& state, const words::Side& value) {
  Word word;
  for (const Symbol constant : value) {
    if (state.constants[constant].number != 0) return StatePrinter(state, true).side(value);
    word += state.constants[constant].name;
  }
  return bobbin::quoted(word);
}

}  // namespace bobbin::recompress
