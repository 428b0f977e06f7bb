// Each generator keeps a random part of its theme's operators ("swarm testing", Groce and others,
// 2012), uses few letters and repeats its own subterms. All three make coincidences likely.
#include "fuzz/generator.h"

#include <string>

#include "fuzz/transducer.h"
#include "pattern/syntax.h"

namespace bobbin::fuzz {
namespace {

constexpr auto kOperators = std::to_array<Operator>({
    {Kind::Not, 'B', "B", "MLERWN"},
    {Kind::And, 'B', "BB", "MRWN"},
    {Kind::Or, 'B', "BB", "MLERWN"},
    {Kind::Ite, 'B', "BBB", "M"},
    {Kind::Equal, 'B', "BB", "M"},
    {Kind::Equal, 'B', "SS", "MLEWN"},
    {Kind::Equal, 'B', "SS", "MLE"},
    {Kind::Equal, 'B', "Ss", "MLWN"},
    {Kind::Equal, 'B', "II", "MLERWN"},
    {Kind::Equal, 'B', "Ii", "MWN"},
    {Kind::Equal, 'B', "RR", "R"},
    {Kind::Distinct, 'B', "SSS", "ML"},
    {Kind::Distinct, 'B', "II", "MN"},
    {Kind::Exists, 'B', "", "N"},
    {Kind::LessEqual, 'B', "II", "MLERWN"},
    {Kind::Less, 'B', "Ii", "MLRWN"},
    {Kind::PrefixOf, 'B', "sS", "MLW"},
    {Kind::SuffixOf, 'B', "sS", "MLW"},
    {Kind::Contains, 'B', "Ss", "MLWN"},
    {Kind::IsDigit, 'B', "S", "MN"},
    {Kind::StringLess, 'B', "Ss", "MW"},
    {Kind::StringLessEqual, 'B', "sS", "MW"},
    {Kind::InRegex, 'B', "SR", "MLERWN"},
    {Kind::InRegex, 'B', "SR", "LR"},
    {Kind::Transduces, 'B', "SS", "M"},
    {Kind::Ite, 'I', "Bii", "MWN"},
    {Kind::Apply, 'I', "I", "N"},
    {Kind::Add, 'I', "II", "MLERWN"},
    {Kind::Multiply, 'I', "iI", "MLERWN"},
    {Kind::Multiply, 'I', "II", "N"},
    {Kind::Div, 'I', "Ii", "MN"},
    {Kind::Mod, 'I', "Ii", "MRN"},
    {Kind::Abs, 'I', "I", "MN"},
    {Kind::Length, 'I', "S", "MLERWN"},
    {Kind::IndexOf, 'I', "Ssi", "MW"},
    {Kind::ToInt, 'I', "S", "MN"},
    {Kind::ToCode, 'I', "S", "MWN"},
    {Kind::Ite, 'S', "BSs", "MW"},
    {Kind::Apply, 'S', "S", "N"},
    {Kind::Concat, 'S', "SS", "MLERWN"},
    {Kind::Concat, 'S', "SSS", "MLE"},
    {Kind::At, 'S', "Si", "MWN"},
    {Kind::Substr, 'S', "SiI", "MW"},
    {Kind::Substr, 'S', "SIi", "W"},
    {Kind::Replace, 'S', "Sss", "MLW"},
    {Kind::ReplaceAll, 'S', "Sss", "ML"},
    {Kind::ReplaceAll, 'S', "Sss", "L"},
    {Kind::ReplaceRe, 'S', "SRs", "ML"},
    {Kind::ReplaceReAll, 'S', "SRs", "ML"},
    {Kind::Transduce, 'S', "S", "ML"},
    {Kind::Reverse, 'S', "S", "ML"},
    {Kind::ToLower, 'S', "S", "ML"},
    {Kind::ToUpper, 'S', "S", "ML"},
    {Kind::FromInt, 'S', "I", "MN"},
    {Kind::FromCode, 'S', "I", "MN"},
    {Kind::Ite, 'R', "BRR", "M"},
    {Kind::ToRegex, 'R', "s", "M"},
    {Kind::ReRange, 'R', "ss", "M"},
    {Kind::ReConcat, 'R', "RR", "MLERWN"},
    {Kind::ReConcat, 'R', "RRR", "MLR"},
    {Kind::ReUnion, 'R', "RR", "MLERWN"},
    {Kind::ReInter, 'R', "RR", "MLR"},
    {Kind::ReDiff, 'R', "RR", "MR"},
    {Kind::ReComplement, 'R', "R", "MLR"},
    {Kind::ReStar, 'R', "R", "MLERWN"},
    {Kind::RePlus, 'R', "R", "MLERWN"},
    {Kind::ReOption, 'R', "R", "MLR"},
    {Kind::ReLoop, 'R', "R##", "MLRN"},
    {Kind::ReLoop, 'R', "R#", "MR"},
});

constexpr auto kAlphabets = std::to_array<WordView>(
    {U"ab", U"ab", U"ab", U"abc", U"aAb", U"a0", U"019", U"zZ[", {U"\0a\U0002FFFF", 3}, U"\"\\u"});
constexpr auto kCornerNumbers =
    std::to_array<int>({-2, 7, 9, 10, 48, 57, 97, 98, 100, 0x2FFFF, 0x30000});

}  // namespace

// One that is one-way, one that looks around, one that swaps and one that copies.
std::shared_ptr<const StringFunction> random_function(Random& random) {
  constexpr auto kCalls = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"a+", "b"}, {"(?<=a)b|a$", ""}, {"(a*)([^a])", R"(\2\1)"}, {"^[^b]", R"(\g<0>\g<0>)"}});
  const auto [text, replacement] = random.pick(kCalls);
  Budget budget;
  const Pattern pattern =
      parse_pattern(budget, Pattern::Dialect::Python, Word(text.begin(), text.end()));
  return std::make_shared<StringFunction>(StringFunction{
      sub_call(PatternCall::Operation::Sub, pattern, Word(replacement.begin(), replacement.end())),
      "((_ str.sub python) ",
      " \"" + std::string(text) + "\" \"" + std::string(replacement) + "\")"});
}

std::span<const Operator> all_operators() { return kOperators; }

Sort sort_of(char code) { return Sort::lettered(static_cast<char>(std::toupper(code))); }

Generator::Generator(TermStore& terms, Random& random, Theme theme)
    : terms_(terms),
      random_(random),
      alphabet_(theme == Theme::Numbers ? U"01a" : random.pick(kAlphabets)),
      period_(word(2) + alphabet_[0]),
      symbolic_(theme != Theme::StraightLine && theme != Theme::Crowd && random.one_in(2)),
      integer_function_(terms.function(Sort::Int, "f")),
      string_function_(terms.function(Sort::String, "g")) {
  const auto declare = [&](Sort sort, std::string_view names) {
    for (const char name : names.substr(0, 1 + random.below(names.size()))) {
      variables_[slot(sort)].push_back(terms.variable(sort, std::string(1, name)));
    }
  };
  declare(Sort::Bool, "p");
  declare(Sort::Int, "ij");
  constexpr std::array kStrings{"xyz", "xyzuw", "xyzu", "xyz", "xyz", "xyz", "xyzuwk"};  // by theme
  declare(Sort::String, kStrings[static_cast<std::size_t>(theme)]);
  const char initial = std::string_view("MLERWNL")[static_cast<std::size_t>(theme)];
  const bool narrow = theme == Theme::Mixed && !random.one_in(4);
  for (std::size_t sort = 0; sort < operators_.size(); ++sort) {
    while (operators_[sort].empty() || (sort == 0 && operators_[sort].size() < 4)) {
      for (const Operator& op : kOperators) {
        if (slot(sort_of(op.result)) != sort || op.themes.find(initial) == std::string::npos)
          continue;
        if (narrow ? random.one_in(3) : !random.one_in(4)) operators_[sort].push_back(&op);
      }
    }
  }
}

Word Generator::word(std::size_t longest) {
  Word result(random_.below(longest + 1), U'\0');
  for (Letter& letter : result) letter = random_.pick(alphabet_);
  return result;
}

Value Generator::value(Sort sort) {
  if (sort == Sort::Bool) return random_.one_in(2);
  if (sort == Sort::String) {
    if (!random_.one_in(4)) return word(random_.one_in(4) ? 6 : 3);
    // Words with a common period solve many equations.
    const std::size_t many = random_.one_in(4) ? kMany * period_.size() : random_.below(60);
    Word periodic(random_.one_in(8) ? many : random_.below(9), U'\0');
    for (std::size_t i = 0; i < periodic.size(); ++i) periodic[i] = period_[i % period_.size()];
    return periodic;
  }
  return Integer(random_.one_in(8) ? random_.pick(kCornerNumbers) : random_.between(-1, 4));
}

std::shared_ptr<const Relation> Generator::relation() {
  return std::make_shared<Relation>(
      random_relation(random_, alphabet_, "t" + std::to_string(relations_++)));
}

void Generator::adopt(TermSpan variables) {
  for (const Term variable : variables) variables_[slot(variable.sort())].clear();
  for (const Term variable : variables) variables_[slot(variable.sort())].push_back(variable);
}

Term Generator::literal(Sort sort) {
  if (sort == Sort::Bool) return terms_.boolean(random_.one_in(2));
  if (sort == Sort::Int)
    return terms_.integer(random_.one_in(5) ? 0 : std::get<Integer>(value(sort)));
  if (sort == Sort::String)
    return terms_.string(random_.one_in(2) ? Word(1, random_.pick(alphabet_)) : word(3));
  const auto letter = [&] { return terms_.string(Word(1, random_.pick(alphabet_))); };
  const int choice = random_.between(0, 19);
  if (choice == 0) return terms_.make(Kind::ReNone);
  if (choice <= 2) return terms_.make(Kind::ReAll);
  if (choice <= 5) return terms_.make(Kind::ReAllChar);
  if (choice <= 8) return terms_.make(Kind::ReRange, {letter(), letter()});
  return terms_.make(Kind::ToRegex, {literal(Sort::String)});
}

Term Generator::leaf(Sort sort) {
  if (sort == Sort::Regex || random_.one_in(4)) return literal(sort);
  if (sort == Sort::Int && random_.one_in(2))
    return terms_.length(random_.pick(variables(Sort::String)));
  return random_.pick(variables(sort));
}

// A position that has to do with the string, as programs compute them.
Term Generator::measure_of(Term string) {
  const bool has_part =
      string.size() != 0 && !string.is(Kind::Apply) && string[0].sort() == Sort::String;
  const Term length = terms_.length(has_part && random_.one_in(2) ? string[0] : string);
  switch (random_.below(6)) {
    case 0:
    case 1:
      return terms_.integer(0);
    case 2:
      return terms_.plus(length, terms_.integer(random_.between(-2, 1)));
    case 3:
      return terms_.minus(length, leaf(Sort::Int));
    default:
      return length;
  }
}

// A string made from this one, or from its parts.
Term Generator::relative_of(Term string) {
  if (string.is(Kind::Concat) && !random_.one_in(4)) {
    Terms parts;
    for (std::size_t i = 0; i < string.size(); ++i) {
      parts.push_back(random_.one_in(4) ? leaf(Sort::String) : random_.pick(string.children()));
    }
    parts.resize(1 + random_.below(parts.size()));
    return terms_.concat(parts);
  }
  if (string.is(Kind::Substr) || string.is(Kind::At)) {
    const Term end = terms_.plus(string[1], string.is(Kind::At) ? terms_.integer(1) : string[2]);
    return terms_.make(Kind::Substr, {string[0], end, measure_of(string[0])});
  }
  return terms_.make(Kind::Substr, {string, measure_of(string), measure_of(string)});
}

// NOLINTBEGIN(misc-no-recursion): the depth is small.
Term Generator::argument(char code, int depth) {
  if (code == '#') {
    if (random_.one_in(12)) return terms_.integer(kMany + random_.between(-1, 1));
    return terms_.integer(random_.one_in(10) ? random_.between(5, 40) : random_.between(0, 3));
  }
  const bool prefers_value = code == 's' || code == 'i';
  if (prefers_value && !random_.one_in(symbolic_ ? 2 : 12)) return literal(sort_of(code));
  return term(sort_of(code), depth);
}

Term Generator::quantifier(int depth) {
  const Term bound = terms_.variable(Sort::Int, "v" + std::to_string(terms_.size()));
  const Term multiple = terms_.times(random_.between(1, 3), bound);
  const Kind relation = random_.one_in(3) ? Kind::Less : Kind::Equal;
  Term body = terms_.make(relation, {multiple, term(Sort::Int, depth)});
  if (random_.one_in(2)) body = terms_.all({body, terms_.less(term(Sort::Int, 0), bound)});
  return terms_.make(Kind::Exists, {bound, body});
}

Term Generator::application(const Operator& op, int depth) {
  if (op.kind == Kind::Exists) return quantifier(depth - 1);
  Terms children;
  const bool related = symbolic_ && op.kind != Kind::Apply && random_.one_in(2);
  if (op.kind == Kind::Apply)
    children.push_back(op.result == 'I' ? integer_function_ : string_function_);
  for (const char code : op.arguments) {
    // Most products are linear, and connectives leave their atoms some depth.
    if (op.kind == Kind::Multiply && children.empty() && (code == 'i' || !random_.one_in(4))) {
      children.push_back(terms_.integer(random_.pick(std::array{-1, -1, -1, 2, 3, -2})));
    } else if (related && !children.empty() && children[0].sort() == Sort::String &&
               sort_of(code) != Sort::Regex && !random_.one_in(4)) {
      children.push_back(sort_of(code) == Sort::Int ? measure_of(children[0])
                                                    : relative_of(children[0]));
    } else {
      const bool as_deep = (code == 'B' && op.result == 'B') || (code == 'R' && op.result != 'R');
      children.push_back(argument(code, as_deep && !random_.one_in(3) ? depth : depth - 1));
    }
  }
  if (op.arguments == "sS" && related && random_.one_in(2)) std::swap(children[0], children[1]);
  if (op.kind == Kind::Transduces) return terms_.transduces(relation(), children[0], children[1]);
  if (op.kind == Kind::Transduce) return terms_.transduce(random_function(random_), children[0]);
  return terms_.make(op.kind, children);
}

Term Generator::compound(Sort sort) {
  return application(*random_.pick(operators_[slot(sort)]), random_.between(1, 2));
}

Term Generator::term(Sort sort, int depth) {
  constexpr std::uint32_t kEnoughTerms = 250;
  Terms& earlier = earlier_[slot(sort)];
  if (!earlier.empty() && random_.one_in(sort == Sort::Bool ? 12 : 6)) return random_.pick(earlier);
  if (depth <= 0 || terms_.size() > first_term_ + kEnoughTerms ||
      random_.one_in(sort == Sort::Bool ? 20 : 4)) {
    return leaf(sort);
  }
  const Term result = application(*random_.pick(operators_[slot(sort)]), depth);
  earlier.push_back(result);
  return result;
}
// NOLINTEND(misc-no-recursion)

}  // namespace bobbin::fuzz
