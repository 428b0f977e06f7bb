// The sorts and operators of terms. Children come in SMT-LIB's order unless a comment says more.
#pragma once

#include <cstdint>
#include <string_view>

namespace bobbin {

enum class Sort : std::uint8_t { Bool, Int, String, Regex };

enum class Kind : std::uint8_t {
  // Leaves.
  BoolValue,
  IntValue,
  StringValue,
  Variable,
  Function,  // an uninterpreted symbol, with the sort of its result; only Apply's first child
  // Core.
  Apply,  // function, arguments...
  Not,
  And,
  Or,
  Ite,
  Equal,  // two children of any one sort
  Distinct,
  Exists,  // bound variables..., body; no other quantifier binds the same variables
  // Integers.
  Add,
  Multiply,
  Div,
  Mod,
  Abs,
  LessEqual,
  Less,
  // Strings.
  Concat,
  Length,
  At,
  Substr,
  PrefixOf,
  SuffixOf,
  Contains,
  IndexOf,
  Replace,
  ReplaceAll,
  ReplaceRe,
  ReplaceReAll,
  Reverse,
  ToLower,
  ToUpper,
  ToInt,
  FromInt,
  ToCode,
  FromCode,
  IsDigit,
  StringLess,
  StringLessEqual,
  InRegex,
  Transduces,  // input, output; Term::relation() relates them
  // Regexes.
  ReNone,
  ReAll,
  ReAllChar,
  ToRegex,
  ReRange,
  ReConcat,
  ReUnion,
  ReInter,
  ReDiff,  // two children
  ReComplement,
  ReStar,
  RePlus,
  ReOption,
  ReLoop,  // regex, low, and high unless there is no upper bound; the bounds are IntValues
};

// The SMT-LIB 2.6 spelling. Empty for leaves, Apply and Transduces, which carry their own names.
std::string_view name_of(Kind kind);
std::string_view name_of(Sort sort);

}  // namespace bobbin
