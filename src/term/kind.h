// The operators of terms. Children come in SMT-LIB's order unless a comment says more. Sums,
// products and comparisons also take reals, and most string operators take any sequences.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "term/sort.h"

namespace bobbin {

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
  Power,  // base, exponent; the exponent's sign is ignored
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
  Transduce,   // input; Term::function() maps it
  Foreign,     // an operator of another theory: Term::foreign() says which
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
  ReOrdered,  // name, arguments...: a capture, anchor or lazy repeat, which only the reader sees
  ReLoop,     // regex, low, and high unless there is no upper bound; the bounds are IntValues
};
inline constexpr std::size_t kKinds = static_cast<std::size_t>(Kind::ReLoop) + 1;

// A row of the operator table.
struct Operator {
  enum class Form : std::uint8_t {
    Plain,
    Associative,  // of one argument, it is that argument
    FromTheLeft,  // (div a b c) is written for (div (div a b) c)
    Chainable,    // (< a b c) is written for (and (< a b) (< b c))
    Special,      // scripts do not write it as its name and children
  };

  Kind kind;
  std::string_view name;  // in SMT-LIB; empty if the term carries its own
  // A letter for each argument: Bool, Int, String, Regex, or T for any one sort. The last may be
  // followed by ?, + or *, as in a regex.
  std::string_view signature;
  char result;  // such a letter too
  Form form = Form::Plain;
};

// In the order of Kind.
std::span<const Operator> operator_table();
inline const Operator& operator_of(Kind kind) {
  return operator_table()[static_cast<std::size_t>(kind)];
}
inline std::string_view name_of(Kind kind) { return operator_of(kind).name; }

}  // namespace bobbin
