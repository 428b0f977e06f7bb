#include "term/kind.h"

#include <array>
#include <utility>

namespace bobbin {

std::string_view name_of(Kind kind) {
  static constexpr auto kNames = std::to_array<std::pair<Kind, std::string_view>>({
      {Kind::Not, "not"},
      {Kind::And, "and"},
      {Kind::Or, "or"},
      {Kind::Ite, "ite"},
      {Kind::Equal, "="},
      {Kind::Distinct, "distinct"},
      {Kind::Exists, "exists"},
      {Kind::Add, "+"},
      {Kind::Multiply, "*"},
      {Kind::Div, "div"},
      {Kind::Mod, "mod"},
      {Kind::Abs, "abs"},
      {Kind::LessEqual, "<="},
      {Kind::Less, "<"},
      {Kind::Concat, "str.++"},
      {Kind::Length, "str.len"},
      {Kind::At, "str.at"},
      {Kind::Substr, "str.substr"},
      {Kind::PrefixOf, "str.prefixof"},
      {Kind::SuffixOf, "str.suffixof"},
      {Kind::Contains, "str.contains"},
      {Kind::IndexOf, "str.indexof"},
      {Kind::Replace, "str.replace"},
      {Kind::ReplaceAll, "str.replace_all"},
      {Kind::ReplaceRe, "str.replace_re"},
      {Kind::ReplaceReAll, "str.replace_re_all"},
      {Kind::Reverse, "str.rev"},
      {Kind::ToLower, "str.to_lower"},
      {Kind::ToUpper, "str.to_upper"},
      {Kind::ToInt, "str.to_int"},
      {Kind::FromInt, "str.from_int"},
      {Kind::ToCode, "str.to_code"},
      {Kind::FromCode, "str.from_code"},
      {Kind::IsDigit, "str.is_digit"},
      {Kind::StringLess, "str.<"},
      {Kind::StringLessEqual, "str.<="},
      {Kind::InRegex, "str.in_re"},
      {Kind::ReNone, "re.none"},
      {Kind::ReAll, "re.all"},
      {Kind::ReAllChar, "re.allchar"},
      {Kind::ToRegex, "str.to_re"},
      {Kind::ReRange, "re.range"},
      {Kind::ReConcat, "re.++"},
      {Kind::ReUnion, "re.union"},
      {Kind::ReInter, "re.inter"},
      {Kind::ReDiff, "re.diff"},
      {Kind::ReComplement, "re.comp"},
      {Kind::ReStar, "re.*"},
      {Kind::RePlus, "re.+"},
      {Kind::ReOption, "re.opt"},
      {Kind::ReLoop, "re.loop"},
  });
  for (const auto& [candidate, name] : kNames) {
    if (candidate == kind) return name;
  }
  return {};
}

std::string_view name_of(Sort sort) {
  static constexpr std::array<std::string_view, 4> kNames{"Bool", "Int", "String", "RegLan"};
  return kNames[static_cast<std::size_t>(sort)];
}

}  // namespace bobbin
