#include "smtlib/operators.h"

#include <algorithm>
#include <array>
#include <limits>

#include "pattern/pattern.h"

namespace bobbin {

struct Operator {
  using Build = Term (*)(TermStore&, Kind, const Application&);

  std::string_view name;
  // A letter for each argument: Bool, Int, String, Regex, or T for any one sort. The last may be
  // followed by ?, + or *, as in a regex.
  std::string_view signature;
  Kind kind;
  Build build;
};

namespace {

constexpr std::size_t kAnyNumber = std::numeric_limits<std::size_t>::max();

Term plain(TermStore& terms, Kind kind, const Application& application) {
  return terms.make(kind, application.arguments);
}

Term associative(TermStore& terms, Kind kind, const Application& application) {
  const TermSpan arguments = application.arguments;
  if (arguments.empty()) return terms.boolean(kind == Kind::And);
  return arguments.size() == 1 ? arguments[0] : terms.make(kind, arguments);
}

Term from_the_left(TermStore& terms, Kind kind, const Application& application) {
  Term result = application.arguments[0];
  for (const Term next : application.arguments.subspan(1))
    result = terms.make(kind, {result, next});
  return result;
}

template <bool kSwapped>
Term chain(TermStore& terms, Kind kind, const Application& application) {
  const TermSpan arguments = application.arguments;
  Terms links;
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    const Term left = arguments[i - 1];
    const Term right = arguments[i];
    links.push_back(kSwapped ? terms.make(kind, {right, left}) : terms.make(kind, {left, right}));
  }
  return terms.all(links);
}

Term implication(TermStore& terms, Kind kind, const Application& application) {
  Terms cases;
  for (const Term premise : application.arguments) cases.push_back(terms.negation(premise));
  cases.back() = application.arguments.back();
  return terms.make(kind, cases);
}

Term exclusive_or(TermStore& terms, Kind kind, const Application& application) {
  Term result = application.arguments[0];
  for (const Term next : application.arguments.subspan(1)) {
    result = terms.negation(terms.make(kind, {result, next}));
  }
  return result;
}

Term difference(TermStore& terms, Kind kind, const Application& application) {
  const TermSpan arguments = application.arguments;
  if (arguments.size() == 1) return terms.times(-1, arguments[0]);
  Terms addends{arguments[0]};
  for (const Term next : arguments.subspan(1)) addends.push_back(terms.times(-1, next));
  return terms.make(kind, addends);
}

Term index_of(TermStore& terms, Kind kind, const Application& application) {
  const TermSpan arguments = application.arguments;
  if (arguments.size() == 3) return terms.make(kind, arguments);
  return terms.make(kind, {arguments[0], arguments[1], terms.integer(0)});
}

// (re.loop r low high), from before indices.
Term old_loop(TermStore& terms, Kind kind, const Application& application) {
  for (std::size_t i = 1; i < application.arguments.size(); ++i) {
    const Term bound = application.arguments[i];
    if (!bound.is_value() || bound.integer() < 0) application.argument(i).expected("a numeral");
  }
  return terms.make(kind, application.arguments);
}

Term from_pattern(TermStore& terms, Kind /*kind*/, const Application& application) {
  const Term pattern = application.arguments[0];
  if (!pattern.is_value()) application.argument(0).expected("a string literal");
  try {
    return regex_from_pattern(terms, pattern.word());
  } catch (const PatternError& error) {
    application.argument(0).fail(std::string("in the pattern, ") + error.what());
  }
}

template <std::size_t kSize>
constexpr std::array<Operator, kSize> by_name(std::array<Operator, kSize> operators) {
  std::ranges::sort(operators, {}, &Operator::name);
  return operators;
}

constexpr auto kOperators = by_name(std::to_array<Operator>({
    {"not", "B", Kind::Not, plain},
    {"and", "B*", Kind::And, associative},
    {"or", "B*", Kind::Or, associative},
    {"=>", "BB+", Kind::Or, implication},
    {"xor", "BB+", Kind::Equal, exclusive_or},
    {"ite", "BTT", Kind::Ite, plain},
    {"=", "TT+", Kind::Equal, chain<false>},
    {"distinct", "TT+", Kind::Distinct, plain},
    {"+", "I+", Kind::Add, associative},
    {"-", "I+", Kind::Add, difference},
    {"*", "I+", Kind::Multiply, associative},
    {"div", "II+", Kind::Div, from_the_left},
    {"mod", "II", Kind::Mod, plain},
    {"abs", "I", Kind::Abs, plain},
    {"<=", "II+", Kind::LessEqual, chain<false>},
    {"<", "II+", Kind::Less, chain<false>},
    {">=", "II+", Kind::LessEqual, chain<true>},
    {">", "II+", Kind::Less, chain<true>},
    {"str.++", "S+", Kind::Concat, associative},
    {"str.len", "S", Kind::Length, plain},
    {"str.at", "SI", Kind::At, plain},
    {"str.substr", "SII", Kind::Substr, plain},
    {"str.prefixof", "SS", Kind::PrefixOf, plain},
    {"str.suffixof", "SS", Kind::SuffixOf, plain},
    {"str.contains", "SS", Kind::Contains, plain},
    {"str.indexof", "SSI?", Kind::IndexOf, index_of},
    {"str.replace", "SSS", Kind::Replace, plain},
    {"str.replace_all", "SSS", Kind::ReplaceAll, plain},
    {"str.replace_re", "SRS", Kind::ReplaceRe, plain},
    {"str.replace_re_all", "SRS", Kind::ReplaceReAll, plain},
    {"str.rev", "S", Kind::Reverse, plain},
    {"str.to_lower", "S", Kind::ToLower, plain},
    {"str.to_upper", "S", Kind::ToUpper, plain},
    {"str.to_int", "S", Kind::ToInt, plain},
    {"str.from_int", "I", Kind::FromInt, plain},
    {"str.to_code", "S", Kind::ToCode, plain},
    {"str.from_code", "I", Kind::FromCode, plain},
    {"str.is_digit", "S", Kind::IsDigit, plain},
    {"str.<", "SS+", Kind::StringLess, chain<false>},
    {"str.<=", "SS+", Kind::StringLessEqual, chain<false>},
    {"str.in_re", "SR", Kind::InRegex, plain},
    {"str.to_re", "S", Kind::ToRegex, plain},
    {"re.from_pattern", "S", Kind::ToRegex, from_pattern},
    {"re.none", "", Kind::ReNone, plain},
    {"re.all", "", Kind::ReAll, plain},
    {"re.allchar", "", Kind::ReAllChar, plain},
    {"re.range", "SS", Kind::ReRange, plain},
    {"re.++", "R+", Kind::ReConcat, associative},
    {"re.union", "R+", Kind::ReUnion, associative},
    {"re.inter", "R+", Kind::ReInter, associative},
    {"re.diff", "RR+", Kind::ReDiff, from_the_left},
    {"re.comp", "R", Kind::ReComplement, plain},
    {"re.*", "R", Kind::ReStar, plain},
    {"re.+", "R", Kind::RePlus, plain},
    {"re.opt", "R", Kind::ReOption, plain},
    {"re.loop", "RII?", Kind::ReLoop, old_loop},
}));

struct Alias {
  std::string_view name;
  std::string_view standard;
  bool dated = true;
};

constexpr auto kAliases = std::to_array<Alias>({
    {"str.in.re", "str.in_re"},
    {"str.in-re", "str.in_re"},
    {"str.to.re", "str.to_re"},
    {"str.to-re", "str.to_re"},
    {"str.to.int", "str.to_int"},
    {"str.to-int", "str.to_int"},
    {"int.to.str", "str.from_int"},
    {"str.from-int", "str.from_int"},
    {"str.replaceall", "str.replace_all"},
    {"str.code", "str.to_code"},
    {"re.nostr", "re.none"},
    {"re.complement", "re.comp"},
    {"re.empty", "re.none", false},
    {"str.reverse", "str.rev", false},
    {"str.tolower", "str.to_lower", false},
    {"str.toupper", "str.to_upper", false},
    {"implies", "=>", false},
});

const Operator* find_standard(std::string_view name) {
  const auto* found = std::ranges::lower_bound(kOperators, name, {}, &Operator::name);
  return found != kOperators.end() && found->name == name ? found : nullptr;
}

void check_signature(std::string_view signature, const Application& application) {
  const char last = signature.empty() ? ' ' : signature.back();
  const bool optional = last == '?' || last == '*';
  const bool repeated = last == '+' || last == '*';
  if (optional || repeated) signature.remove_suffix(1);
  application.require_count(signature.size() - (optional ? 1 : 0),
                            repeated ? kAnyNumber : signature.size());
  for (std::size_t i = 0; i < application.arguments.size(); ++i) {
    const char letter = signature[std::min(i, signature.size() - 1)];
    application.require_sort(i, letter == 'T'
                                    ? application.arguments[signature.find('T')].sort()
                                    : static_cast<Sort>(std::string_view("BISR").find(letter)));
  }
}

}  // namespace

Expression Application::argument(std::size_t index) const {
  Expression item = whole.first().next();
  while (index-- > 0) item = item.next();
  return item;
}

void Application::require_count(std::size_t least, std::size_t most) const {
  if (arguments.size() >= least && arguments.size() <= most) return;
  std::string wanted = counted(most == kAnyNumber ? least : most, "argument");
  if (least != most)
    wanted.insert(0, most == kAnyNumber ? "at least " : std::to_string(least) + " or ");
  head().fail(cited(head().compact()) + " takes " + wanted + ", not " +
              std::to_string(arguments.size()));
}

void Application::require_sort(std::size_t index, Sort sort) const {
  const Sort found = arguments[index].sort();
  if (found == sort) return;
  const bool forgot_to_re = sort == Sort::Regex && found == Sort::String;
  argument(index).fail("argument " + std::to_string(index + 1) + " of " + cited(head().compact()) +
                       " must be " + std::string(name_of(sort)) + ", not " +
                       std::string(name_of(found)) +
                       (forgot_to_re ? "; str.to_re makes a regex of a string" : ""));
}

const Operator* find_operator(std::string_view name, bool& dated) {
  if (const Operator* standard = find_standard(name)) {
    dated = dated || standard->build == old_loop;
    return standard;
  }
  const auto* alias = std::ranges::find(kAliases, name, &Alias::name);
  if (alias == kAliases.end()) return nullptr;
  dated = dated || alias->dated;
  return find_standard(alias->standard);
}

void suggest_operators(Suggestion& suggestion) {
  for (const Operator& op : kOperators) suggestion.consider(op.name);
}

Term apply_operator(TermStore& terms, const Operator& op, const Application& application) {
  check_signature(op.signature, application);
  return op.build(terms, op.kind, application);
}

Term apply_indexed(TermStore& terms, const Application& application) {
  const Expression head = application.head();
  const std::vector<Expression> parts = head.items("an operator");
  if (parts.size() < 3 || !parts[0].is("_")) head.expected("an operator");
  const auto index = [&](std::size_t i) { return terms.integer(read_integer(parts[i])); };
  if (parts[1].is("divisible") && parts.size() == 3) {
    check_signature("I", application);
    if (index(2).integer() == 0) parts[2].expected("a positive numeral");
    const Term remainder = terms.make(Kind::Mod, {application.arguments[0], index(2)});
    return terms.make(Kind::Equal, {remainder, terms.integer(0)});
  }
  const bool power = parts[1].is("re.^") && parts.size() == 3;
  if (!power && !(parts[1].is("re.loop") && parts.size() <= 4)) {
    head.expected("(_ re.loop LOW HIGH), (_ re.^ N) or (_ divisible N)");
  }
  check_signature("R", application);
  Terms children{application.arguments[0], index(2)};
  if (power || parts.size() == 4) children.push_back(index(parts.size() - 1));
  return terms.make(Kind::ReLoop, children);
}

Term indexed_constant(TermStore& terms, Expression constant) {
  constexpr std::string_view kForm = "(_ char #xH)";
  const std::vector<Expression> parts = constant.items(3, kForm);
  if (!parts[1].is("char") || !parts[2].text().starts_with("#x")) constant.expected(kForm);
  const Integer code(std::string(parts[2].text().substr(2)), 16);
  if (code > std::uint32_t{max_letter()}) parts[2].expected("a letter up to #x2FFFF");
  return terms.string(Word(1, static_cast<Letter>(code.get_ui())));
}

Integer read_integer(Expression numeral) {
  if (!numeral.is(Syntax::Numeral)) numeral.expected("a numeral");
  return Integer(std::string(numeral.text()), 10);
}

}  // namespace bobbin
