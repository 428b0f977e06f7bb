#include "smtlib/operators.h"

#include <algorithm>
#include <array>
#include <limits>

#include "pattern/regex_terms.h"
#include "smtlib/cut_operators.h"
#include "smtlib/foreign_operators.h"
#include "smtlib/pattern_operators.h"

namespace bobbin {

namespace {

constexpr std::size_t kAnyNumber = std::numeric_limits<std::size_t>::max();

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

// As the kind's row in the operator table says.
Term tabled(TermStore& terms, Kind kind, const Application& application) {
  const TermSpan arguments = application.arguments;
  switch (operator_of(kind).form) {
    case Operator::Form::Associative:
      if (arguments.empty()) return terms.boolean(kind == Kind::And);
      return arguments.size() == 1 ? arguments[0] : terms.make(kind, arguments);
    case Operator::Form::FromTheLeft: {
      Term result = arguments[0];
      for (const Term next : arguments.subspan(1)) result = terms.make(kind, {result, next});
      return result;
    }
    case Operator::Form::Chainable:
      return chain<false>(terms, kind, application);
    default:
      return terms.make(kind, arguments);
  }
}

// With a negative exponent it is (div 1 (** m (- n))).
Term power(TermStore& terms, Kind kind, const Application& application) {
  const Term exponent = application.arguments[1];
  const Term whole = terms.make(kind, application.arguments);
  const Term inverse = terms.make(Kind::Div, {terms.integer(1), whole});
  if (exponent.is_value()) return exponent.integer() < 0 ? inverse : whole;
  return terms.ite(terms.less(exponent, terms.integer(0)), inverse, whole);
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

// The names that stand for more than a row of the operator table says.
constexpr auto kAbbreviations = std::to_array<Notation>({
    {"=>", "BB+", Kind::Or, implication},
    {"xor", "BB+", Kind::Equal, exclusive_or},
    {"-", "I+", Kind::Add, difference},
    {"**", "II", Kind::Power, power},
    {">=", "II+", Kind::LessEqual, chain<true>},
    {">", "II+", Kind::Less, chain<true>},
    {"str.indexof", "SSI?", Kind::IndexOf, index_of},
    {"str.in_re", "SR", Kind::InRegex, membership, true},
    {"re.loop", "RII?", Kind::ReLoop, old_loop, true},
});

// Sorted by name.
std::span<const Notation> notations() {
  static const std::vector<Notation> kAll = [] {
    std::vector<Notation> all(kAbbreviations.begin(), kAbbreviations.end());
    for (const Operator& row : operator_table()) {
      if (row.form == Operator::Form::Special || row.kind == Kind::InRegex) continue;
      all.push_back({row.name, row.signature, row.kind, tabled, row.result == 'R'});
    }
    for (const auto more : {pattern_notations(), cut_notations()})
      all.insert(all.end(), more.begin(), more.end());
    std::ranges::sort(all, {}, &Notation::name);
    return all;
  }();
  return kAll;
}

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
    {"iff", "=", false},
    {"if", "ite", false},
    {"seq.++", "str.++", false},
    {"seq.len", "str.len", false},
    {"seq.at", "str.at", false},
    {"seq.prefixof", "str.prefixof", false},
    {"seq.suffixof", "str.suffixof", false},
    {"seq.contains", "str.contains", false},
    {"seq.indexof", "str.indexof", false},
    {"seq.last_indexof", "str.last_indexof", false},
    {"seq.replace", "str.replace", false},
    {"seq.replace_all", "str.replace_all", false},
    {"seq.replace_re", "str.replace_re", false},
    {"seq.replace_re_all", "str.replace_re_all", false},
    {"seq.rev", "str.rev", false},
    {"seq.update", "str.update", false},
    {"seq.extract", "str.substr", false},
    {"seq.in.re", "str.in_re", false},
    {"seq.in_re", "str.in_re", false},
    {"seq.to.re", "str.to_re", false},
    {"seq.to_re", "str.to_re", false},
});

const Notation* find_standard(std::string_view name) {
  const std::span<const Notation> all = notations();
  const auto found = std::ranges::lower_bound(all, name, {}, &Notation::name);
  return found != all.end() && found->name == name ? &*found : nullptr;
}

}  // namespace

Expression Application::argument(std::size_t index) const {
  Expression item = whole.first().next();
  while (index-- > 0) item = item.next();
  return item;
}

std::vector<char> Application::letters_of(std::string_view signature) const {
  const char last = signature.empty() ? ' ' : signature.back();
  const bool optional = last == '?' || last == '*';
  const bool repeated = last == '+' || last == '*';
  if (optional || repeated) signature.remove_suffix(1);
  require_count(signature.size() - (optional ? 1 : 0), repeated ? kAnyNumber : signature.size());
  std::vector<char> letters(arguments.size());
  for (std::size_t i = 0; i < letters.size(); ++i)
    letters[i] = signature[std::min(i, signature.size() - 1)];
  return letters;
}

void Application::require_signature(std::string_view signature) const {
  std::size_t index = 0;
  for (const char letter : letters_of(signature))
    require_sort(index++,
                 letter == 'T' ? arguments[signature.find('T')].sort() : Sort::lettered(letter));
}

const Word& Application::literal(std::size_t index) const {
  if (!arguments[index].is(Kind::StringValue)) argument(index).expected("a string literal");
  return arguments[index].word();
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

const Notation* find_operator(std::string_view name, bool& dated) {
  if (const Notation* standard = find_standard(name)) {
    dated = dated || standard->build == old_loop;
    return standard;
  }
  const auto* alias = std::ranges::find(kAliases, name, &Alias::name);
  if (alias == kAliases.end()) return nullptr;
  dated = dated || alias->dated;
  return find_standard(alias->standard);
}

void suggest_operators(Suggestion& suggestion) {
  for (const Notation& op : notations()) suggestion.consider(op.name);
}

Term apply_operator(const Notation& op, const Application& application) {
  if (!std::ranges::all_of(application.arguments, is_core, &Term::sort))
    return apply_overloaded(op, application);
  application.require_signature(op.signature);
  TermStore& terms = application.context.terms;
  const auto is_regex = [](Term argument) { return argument.sort() == Sort::Regex; };
  if (op.takes_order || std::ranges::none_of(application.arguments, is_regex))
    return op.build(terms, op.kind, application);
  return op.build(terms, op.kind,
                  {application.context, application.whole, without_order(application)});
}

Term apply_indexed(const Application& application) {
  TermStore& terms = application.context.terms;
  const Expression head = application.head();
  const std::vector<Expression> parts = head.items("an operator");
  if (parts.size() < 3 || !parts[0].is("_")) head.expected("an operator");
  if (const Term term = apply_indexed_pattern(application, parts)) return term;
  if (const Term term =
          apply_foreign_operator(parts[1].text(), std::span(parts).subspan(2), application))
    return term;
  const auto index = [&](std::size_t i) { return terms.integer(read_integer(parts[i])); };
  if (parts[1].is("divisible") && parts.size() == 3) {
    application.require_signature("I");
    if (index(2).integer() == 0) parts[2].expected("a positive numeral");
    const Term remainder = terms.make(Kind::Mod, {application.arguments[0], index(2)});
    return terms.make(Kind::Equal, {remainder, terms.integer(0)});
  }
  const bool power = parts[1].is("re.^") && parts.size() == 3;
  const bool lazy = parts[1].is("re.loop?");
  if (!power && !((lazy || parts[1].is("re.loop")) && parts.size() <= 4)) {
    head.fail("unknown operator " + cited(head.compact()));
  }
  application.require_signature("R");
  Terms children{application.arguments[0], index(2)};
  if (power || parts.size() == 4) children.push_back(index(parts.size() - 1));
  const Term loop = terms.make(Kind::ReLoop, children);
  return lazy ? ordered::make(terms, ordered::kLazy, {loop}) : loop;
}

Term indexed_constant(Context& context, Expression constant) {
  TermStore& terms = context.terms;
  constexpr std::string_view kForm = "(_ char #xH)";
  const std::vector<Expression> parts = constant.items(3, kForm);
  if (parts[1].is("re.reference"))
    return ordered::make(terms, ordered::kReference, {terms.integer(read_integer(parts[2]))});
  if (const Term term = apply_foreign_operator(parts[1].text(), std::span(parts).subspan(2),
                                               {context, constant, {}}))
    return term;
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
