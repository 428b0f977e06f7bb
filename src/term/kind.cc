#include "term/kind.h"

#include <algorithm>
#include <array>

namespace bobbin {
namespace {

using Form = Operator::Form;

// clang-format off
constexpr auto kTable = std::to_array<Operator>({
  {Kind::BoolValue,       "",                   "",     'B', Form::Special},
  {Kind::IntValue,        "",                   "",     'I', Form::Special},
  {Kind::StringValue,     "",                   "",     'S', Form::Special},
  {Kind::Variable,        "",                   "",     'T', Form::Special},
  {Kind::Function,        "",                   "",     'T', Form::Special},
  {Kind::Apply,           "",                   "T",    'T', Form::Special},
  {Kind::Not,             "not",                "B",    'B'},
  {Kind::And,             "and",                "B*",   'B', Form::Associative},
  {Kind::Or,              "or",                 "B*",   'B', Form::Associative},
  {Kind::Ite,             "ite",                "BTT",  'T'},
  {Kind::Equal,           "=",                  "TT+",  'B', Form::Chainable},
  {Kind::Distinct,        "distinct",           "TT+",  'B'},
  {Kind::Exists,          "exists",             "",     'B', Form::Special},
  {Kind::Add,             "+",                  "I+",   'I', Form::Associative},
  {Kind::Multiply,        "*",                  "I+",   'I', Form::Associative},
  {Kind::Div,             "div",                "II+",  'I', Form::FromTheLeft},
  {Kind::Mod,             "mod",                "II",   'I'},
  {Kind::Abs,             "abs",                "I",    'I'},
  {Kind::Power,           "**",                 "II",   'I', Form::Special},
  {Kind::LessEqual,       "<=",                 "II+",  'B', Form::Chainable},
  {Kind::Less,            "<",                  "II+",  'B', Form::Chainable},
  {Kind::Concat,          "str.++",             "S+",   'S', Form::Associative},
  {Kind::Length,          "str.len",            "S",    'I'},
  {Kind::At,              "str.at",             "SI",   'S'},
  {Kind::Substr,          "str.substr",         "SII",  'S'},
  {Kind::PrefixOf,        "str.prefixof",       "SS",   'B'},
  {Kind::SuffixOf,        "str.suffixof",       "SS",   'B'},
  {Kind::Contains,        "str.contains",       "SS",   'B'},
  {Kind::IndexOf,         "str.indexof",        "SSI",  'I', Form::Special},
  {Kind::Replace,         "str.replace",        "SSS",  'S'},
  {Kind::ReplaceAll,      "str.replace_all",    "SSS",  'S'},
  {Kind::ReplaceRe,       "str.replace_re",     "SRS",  'S'},
  {Kind::ReplaceReAll,    "str.replace_re_all", "SRS",  'S'},
  {Kind::Reverse,         "str.rev",            "S",    'S'},
  {Kind::ToLower,         "str.to_lower",       "S",    'S'},
  {Kind::ToUpper,         "str.to_upper",       "S",    'S'},
  {Kind::ToInt,           "str.to_int",         "S",    'I'},
  {Kind::FromInt,         "str.from_int",       "I",    'S'},
  {Kind::ToCode,          "str.to_code",        "S",    'I'},
  {Kind::FromCode,        "str.from_code",      "I",    'S'},
  {Kind::IsDigit,         "str.is_digit",       "S",    'B'},
  {Kind::StringLess,      "str.<",              "SS+",  'B', Form::Chainable},
  {Kind::StringLessEqual, "str.<=",             "SS+",  'B', Form::Chainable},
  {Kind::InRegex,         "str.in_re",          "SR",   'B'},
  {Kind::Transduces,      "",                   "SS",   'B', Form::Special},
  {Kind::Transduce,       "",                   "S",    'S', Form::Special},
  {Kind::Foreign,         "",                   "",     'T', Form::Special},
  {Kind::ReNone,          "re.none",            "",     'R'},
  {Kind::ReAll,           "re.all",             "",     'R'},
  {Kind::ReAllChar,       "re.allchar",         "",     'R'},
  {Kind::ToRegex,         "str.to_re",          "S",    'R'},
  {Kind::ReRange,         "re.range",           "SS",   'R'},
  {Kind::ReConcat,        "re.++",              "R+",   'R', Form::Associative},
  {Kind::ReUnion,         "re.union",           "R+",   'R', Form::Associative},
  {Kind::ReInter,         "re.inter",           "R+",   'R', Form::Associative},
  {Kind::ReDiff,          "re.diff",            "RR+",  'R', Form::FromTheLeft},
  {Kind::ReComplement,    "re.comp",            "R",    'R'},
  {Kind::ReStar,          "re.*",               "R",    'R'},
  {Kind::RePlus,          "re.+",               "R",    'R'},
  {Kind::ReOption,        "re.opt",             "R",    'R'},
  {Kind::ReOrdered,       "",                   "",     'R', Form::Special},
  {Kind::ReLoop,          "re.loop",            "RII?", 'R', Form::Special},
});
// clang-format on
static_assert(kTable.size() == kKinds && std::ranges::is_sorted(kTable, {}, &Operator::kind));

}  // namespace

std::span<const Operator> operator_table() { return kTable; }

}  // namespace bobbin
