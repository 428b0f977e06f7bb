// A regex term says nothing of order, so the rewriter may reorder it. Where order matters, as under
// str.replace_cg, the reader turns the term into a pattern at once. Where it does not, the reader
// drops the ReOrdered terms, and no later stage sees one.
#include "smtlib/pattern_operators.h"

#include <array>

#include "pattern/regex_terms.h"
#include "pattern/syntax.h"
#include "term/printer.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

using Operation = PatternCall::Operation;
using Language = Pattern::Dialect;

Term call_term(TermStore& terms, std::variant<PatternCall, Sst> call, std::string before,
               std::string after, Term input) {
  return terms.transduce(std::make_shared<StringFunction>(
                             StringFunction{std::move(call), std::move(before), std::move(after)}),
                         input);
}

// A Test call is written as the formula `before` input `after`, inside an ite.
Term test_term(TermStore& terms, Pattern pattern, const std::string& before,
               const std::string& after, Term input) {
  return call_term(terms, group_call(Operation::Test, std::move(pattern), 0), "(ite " + before,
                   after + R"( "1" ""))", input);
}

Term passes(TermStore& terms, Term test) { return terms.equal(test, terms.string(U"1")); }

Pattern parsed(const Application& application, std::size_t index, Language language,
               Spelling spelling = Spelling::Exact) {
  try {
    return parse_pattern(application.context.budget, language, application.literal(index),
                         spelling);
  } catch (const PatternError& error) {
    application.argument(index).fail(std::string("in the pattern, ") + error.what());
  }
}

// OSTRICH gives regex terms the meaning that JavaScript would.
Pattern pattern_of(Context& context, Term regex) {
  Pattern pattern{Language::Js};
  pattern::PatternBuilder build(pattern);
  pattern.root = add_regex(context, build, regex);
  return pattern;
}

Term regex_from(const Application& application, Language language, Spelling spelling) {
  TermStore& terms = application.context.terms;
  Pattern pattern = parsed(application, 0, language, spelling);
  // Under str.replace_cg, the order and the groups of a JavaScript pattern count.
  if (language != Language::Js) {
    if (const auto plain = plain_regex_of(application.context, pattern, Extent::Whole))
      return *plain;
  }
  const std::string text =
      "(" + application.head().compact() + " " + to_string(application.arguments[0]) + ")";
  const Term empty = terms.string(U"");
  const Term whole = test_term(terms, anchored(pattern), "(str.in_re ", " " + text + ")", empty);
  // This one only carries the pattern and its spelling.
  const Term itself =
      call_term(terms, PatternCall{Operation::Test, std::move(pattern), {0U}}, text, "", empty);
  return ordered::make(terms, ordered::kPattern, {itself, whole});
}

Term from_re2(TermStore& /*terms*/, Kind /*kind*/, const Application& application) {
  return regex_from(application, Language::Re2, Spelling::Legacy);
}

Term from_ecma(TermStore& /*terms*/, Kind /*kind*/, const Application& application) {
  return regex_from(application, Language::Js, Spelling::Legacy);
}

Term lazy_repeat(TermStore& terms, Kind kind, const Application& application) {
  return ordered::make(terms, ordered::kLazy, {terms.make(kind, application.arguments)});
}

template <const WordView& kName>
Term anchor(TermStore& terms, Kind /*kind*/, const Application& /*application*/) {
  return ordered::make(terms, kName);
}

// Literals and references, joined by re.++.
PatternCall::Template template_of(const Application& application) {
  PatternCall::Template pieces;
  for (Terms stack{application.arguments[2]}; !stack.empty();) {
    const Term term = stack.back();
    stack.pop_back();
    application.context.budget.poll();
    if (term.is(Kind::ReConcat)) {
      stack.insert(stack.end(), term.children().rbegin(), term.children().rend());
    } else if (term.is(Kind::ToRegex) && term[0].is_value()) {
      pieces.emplace_back(term[0].word());
    } else if (ordered::is(term, ordered::kReference) && term[1].integer().fits_sint_p()) {
      pieces.emplace_back(static_cast<std::uint32_t>(term[1].integer().get_si()));
    } else {
      application.argument(2).expected("literals and (_ re.reference N), joined by re.++");
    }
  }
  return pieces;
}

template <Operation kOperation>
Term replace_groups(TermStore& /*terms*/, Kind /*kind*/, const Application& application) {
  return call_on_first(
      application, sub_call(kOperation, pattern_of(application.context, application.arguments[1]),
                            template_of(application)));
}

template <Operation kOperation>
Term replace_longest(TermStore& terms, Kind /*kind*/, const Application& application) {
  const TermSpan arguments = application.arguments;
  const PatternCall call{kOperation, pattern_of(application.context, arguments[1]), {}, true};
  const Term term = call_term(terms, call, "(" + application.head().compact() + " ",
                              " " + to_string(arguments[1]) + " ", arguments[0]);
  return terms.with_children(term, Terms{arguments[0], arguments[2]});
}

constexpr auto kNotations = std::to_array<Notation>({
    {"re.from_pattern", "S", Kind::ToRegex, from_re2},
    {"re.from_ecma2020", "S", Kind::ToRegex, from_ecma},
    {"re.*?", "R", Kind::ReStar, lazy_repeat, true},
    {"re.+?", "R", Kind::RePlus, lazy_repeat, true},
    {"re.opt?", "R", Kind::ReOption, lazy_repeat, true},
    {"re.begin-anchor", "", Kind::ReOrdered, anchor<ordered::kBegin>},
    {"re.end-anchor", "", Kind::ReOrdered, anchor<ordered::kEnd>},
    {"str.replace_cg", "SRR", Kind::Transduce, replace_groups<Operation::SubFirst>, true},
    {"str.replace_cg_all", "SRR", Kind::Transduce, replace_groups<Operation::Sub>, true},
    {"str.replace_re_longest", "SRS", Kind::Transduce, replace_longest<Operation::SubFirst>},
    {"str.replace_re_longest_all", "SRS", Kind::Transduce, replace_longest<Operation::Sub>},
});

Language read_language(Expression name) {
  if (name.is("python")) return Language::Python;
  if (name.is("js")) return Language::Js;
  if (!name.is("re2")) name.expected("a dialect: python, js or re2");
  return Language::Re2;
}

// A number, or the name of a group.
std::uint32_t read_group(const Pattern& pattern, Expression group) {
  if (!group.is(Syntax::Symbol))
    return static_cast<std::uint32_t>(
        std::min<std::uint64_t>(group.number(), Pattern::kEndless / 2));
  const auto found = pattern.names.find(Word(group.symbol().begin(), group.symbol().end()));
  if (found == pattern.names.end()) group.fail("the pattern has no group of this name");
  return found->second;
}

Term search(const Application& application, Language language) {
  TermStore& terms = application.context.terms;
  const Term subject = application.arguments[0];
  Pattern pattern = parsed(application, 1, language);
  if (const auto plain = plain_regex_of(application.context, pattern, Extent::Anywhere))
    return terms.make(Kind::InRegex, {subject, *plain});
  return passes(terms,
                test_term(terms, std::move(pattern), "(" + application.head().compact() + " ",
                          " " + to_string(application.arguments[1]) + ")", subject));
}

bool has(Term regex, const std::function<bool(Term)>& wanted) {
  return any_subterm({&regex, 1}, wanted, [](Term term) { return term.sort() == Sort::Regex; });
}

bool is_anchor(Term term) {
  return ordered::is(term, ordered::kBegin) || ordered::is(term, ordered::kEnd);
}

// A Test call of the whole regex, whose anchors stand for the ends of the subject.
Term whole_test(Context& context, Term regex, Term subject) {
  return test_term(context.terms, anchored(pattern_of(context, regex)), "(str.in_re ",
                   " " + to_string(regex) + ")", subject);
}

std::optional<Term> plain_form(Context& context, Term marked) {
  return plain_regex_of(context, std::get<PatternCall>(marked[1].function().definition).pattern,
                        Extent::Whole);
}

Term unordered(Context& context, Term regex) {
  if (has(regex, is_anchor)) {
    const std::optional<Term> plain =
        plain_regex_of(context, pattern_of(context, regex), Extent::Whole);
    return plain ? *plain
                 : regex_of_test(context, whole_test(context, regex, context.terms.string(U"")));
  }
  TermMap<Term> results;
  const auto is_regex = [](Term term) { return term.sort() == Sort::Regex; };
  return fold(regex, results, is_regex, [&](Term term) {
    if (!is_regex(term)) return term;
    if (ordered::is(term, ordered::kReference))
      throw PatternError("a back-reference inside a pattern is not regular");
    if (ordered::is(term, ordered::kPattern)) {
      const std::optional<Term> plain = plain_form(context, term);
      return plain ? *plain : regex_of_test(context, term[2]);
    }
    if (term.is(Kind::ReOrdered)) return results.at(term[1]);
    Terms children;
    for (const Term child : term.children()) children.push_back(results.at(child));
    return context.terms.with_children(term, children);
  });
}

}  // namespace

std::span<const Notation> pattern_notations() { return kNotations; }

Term call_on_first(const Application& application, std::variant<PatternCall, Sst> call) {
  std::string after;
  for (const Term argument : application.arguments.subspan(1)) after += " " + to_string(argument);
  return call_term(application.context.terms, std::move(call),
                   "(" + application.head().compact() + " ", after + ")", application.arguments[0]);
}

Term apply_indexed_pattern(const Application& application, std::span<const Expression> parts) {
  TermStore& terms = application.context.terms;
  const auto is = [&](std::string_view name, std::string_view indices, std::string_view signature) {
    if (!parts[1].is(name)) return false;
    if (std::ssize(parts) != 3 + std::ranges::count(indices, ' '))
      application.head().expected("(_ " + std::string(name) + " " + std::string(indices) + ")");
    application.require_signature(signature);
    return true;
  };
  if (is("re.from_pattern", "DIALECT", "S"))
    return regex_from(application, read_language(parts[2]), Spelling::Exact);
  if (is("str.search", "DIALECT", "SS")) return search(application, read_language(parts[2]));
  if (is("str.sub", "DIALECT", "SSS") || is("str.sub_first", "DIALECT", "SSS")) {
    const Operation operation = parts[1].is("str.sub") ? Operation::Sub : Operation::SubFirst;
    return call_on_first(application,
                         sub_call(operation, parsed(application, 1, read_language(parts[2])),
                                  application.literal(2)));
  }
  if (is("str.group", "DIALECT GROUP", "SS")) {
    const Pattern pattern = parsed(application, 1, read_language(parts[2]));
    return call_on_first(application,
                         group_call(Operation::Extract, pattern, read_group(pattern, parts[3])));
  }
  if (is("str.has_group", "DIALECT GROUP", "SS")) {
    const Pattern pattern = parsed(application, 1, read_language(parts[2]));
    const std::string after = " " + to_string(application.arguments[1]) + R"() "1" ""))";
    return passes(
        terms,
        call_term(terms, group_call(Operation::Test, pattern, read_group(pattern, parts[3])),
                  "(ite (" + application.head().compact() + " ", after, application.arguments[0]));
  }
  if (is("re.capture", "GROUP", "R")) {
    if (parts[2].number() == 0 || parts[2].number() > 9999)
      parts[2].expected("a number from 1 to 9999");
    return ordered::make(terms, ordered::kCapture,
                         {application.arguments[0], terms.integer(parts[2].number())});
  }
  if (!is("str.extract", "GROUP", "SR")) return {};
  const Pattern pattern = anchored(pattern_of(application.context, application.arguments[1]));
  return call_on_first(application,
                       group_call(Operation::Extract, pattern, read_group(pattern, parts[2])));
}

// A pattern with look-arounds is tested as it stands, since its regex term may be far larger.
Term membership(TermStore& terms, Kind kind, const Application& application) {
  const Term subject = application.arguments[0];
  const Term regex = application.arguments[1];
  if (ordered::is(regex, ordered::kPattern) && !plain_form(application.context, regex)) {
    return passes(terms, terms.with_children(regex[2], Terms{subject}));
  }
  return terms.make(kind, without_order(application));
}

Term without_order(Context& context, Term term, Expression place) {
  if (term.sort() != Sort::Regex || !has(term, [](Term part) { return part.is(Kind::ReOrdered); }))
    return term;
  try {
    return unordered(context, term);
  } catch (const GaveUp& failure) {
    place.fail(failure.what());
  }
}

Terms without_order(const Application& application) {
  Terms plain;
  for (const Term argument : application.arguments)
    plain.push_back(without_order(application.context, argument, application.whole));
  return plain;
}

}  // namespace bobbin
