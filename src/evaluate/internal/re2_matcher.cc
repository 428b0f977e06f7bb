// Letters go to RE2 moved up into Unicode's unassigned planes. There nothing needs escaping, there
// are no surrogates, and no letter has a case, which older versions of RE2 mishandle in a|[aA].
#include "evaluate/internal/re2_matcher.h"

#include <absl/strings/str_cat.h>
#include <re2/re2.h>

#include <string>
#include <variant>
#include <vector>

namespace bobbin {
namespace {

constexpr std::size_t kLongestPattern = 40'000;
constexpr int kLargestRepeat = 1000;
constexpr std::uint64_t kLongestRun = 100'000'000;  // instructions times letters
constexpr const char* kNothing = "[^\\x00-\\x{10FFFF}]";

void append_letter(std::string& text, Letter letter) {
  const std::uint32_t code = letter + 0x40000U;
  text += static_cast<char>(0xF0U | (code >> 18U));
  for (const unsigned shift : {12U, 6U, 0U}) {
    text += static_cast<char>(0x80U | ((code >> shift) & 0x3FU));
  }
}

std::string encoded(WordView word) {
  std::string text;
  text.reserve(4 * word.size());
  for (const Letter letter : word) append_letter(text, letter);
  return text;
}

std::string letter_class(WordView low, WordView high) {
  if (low.size() != 1 || high.size() != 1 || low > high) return kNothing;
  return "[" + encoded(low) + "-" + encoded(high) + "]";
}

std::optional<std::string> repeat_of(Term loop) {
  if (loop[1].integer() > kLargestRepeat) return std::nullopt;
  const std::string low = "){" + loop[1].integer().get_str() + ",";
  if (loop.size() == 2) return low + "}";
  if (loop[2].integer() > kLargestRepeat) return std::nullopt;
  if (loop[1].integer() > loop[2].integer()) return absl::StrCat(")", kNothing);
  return low + loop[2].integer().get_str() + "}";
}

// The text that follows a regex's operands, which is all of it for a leaf.
std::optional<std::string> ending_of(Term regex) {
  const auto any_letter = [] { return letter_class(Word(1, 0), Word(1, max_letter())); };
  switch (regex.kind()) {
    case Kind::ReNone:
      return absl::StrCat(kNothing, ")");
    case Kind::ReAll:
      return any_letter() + ")*";
    case Kind::ReAllChar:
      return any_letter() + ")";
    case Kind::ToRegex:
      if (regex[0].word().size() > kLongestPattern) return std::nullopt;
      return encoded(regex[0].word()) + ")";
    case Kind::ReRange:
      return letter_class(regex[0].word(), regex[1].word()) + ")";
    case Kind::ReConcat:
    case Kind::ReUnion:
      return ")";
    case Kind::ReStar:
      return ")*";
    case Kind::RePlus:
      return ")+";
    case Kind::ReOption:
      return ")?";
    case Kind::ReLoop:
      return repeat_of(regex);
    default:
      return std::nullopt;
  }
}

std::optional<std::string> pattern_of(Term regex) {
  std::string pattern;
  std::vector<std::variant<Term, std::string>> stack{regex};
  while (!stack.empty()) {
    const auto item = std::move(stack.back());
    stack.pop_back();
    if (const auto* text = std::get_if<std::string>(&item)) {
      pattern += *text;
      continue;
    }
    const Term term = std::get<Term>(item);
    std::optional<std::string> ending = ending_of(term);
    if (!ending || pattern.size() + stack.size() > kLongestPattern) return std::nullopt;
    pattern += "(?:";
    stack.emplace_back(std::move(*ending));
    for (std::size_t i = term.size(); i-- > 0;) {
      if (term[i].sort() == Sort::Regex) stack.emplace_back(term[i]);
      if (i > 0 && term.is(Kind::ReUnion)) stack.emplace_back("|");
    }
  }
  return pattern;
}

std::shared_ptr<const RE2> compile(Term regex) {
  const std::optional<std::string> pattern = pattern_of(regex);
  if (!pattern) return nullptr;
  RE2::Options options;
  options.set_log_errors(false);
  options.set_longest_match(true);
  options.set_max_mem(1 << 20);
  auto program = std::make_shared<const RE2>(*pattern, options);
  return program->ok() ? program : nullptr;
}

}  // namespace

std::optional<bool> Re2Matcher::matches(Term regex, WordView word) {
  constexpr std::size_t kMostPrograms = 256;
  if (programs_.size() > kMostPrograms) programs_.clear();
  const auto [entry, added] = programs_.try_emplace(regex);
  if (added) entry->second = compile(regex);
  const RE2* program = entry->second.get();
  if (program == nullptr) return std::nullopt;
  const auto size = static_cast<std::uint64_t>(program->ProgramSize());
  if (size * word.size() > kLongestRun) return std::nullopt;
  budget_.poll((added ? 10 * size : 1) + word.size());
  return RE2::FullMatch(encoded(word), *program);
}

}  // namespace bobbin
