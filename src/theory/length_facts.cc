#include "theory/length_facts.h"

#include "automata/lengths.h"
#include "automata/regex.h"
#include "base/limits.h"

namespace bobbin {
namespace {

Term regex_lengths(Context& context, Term regex, Term length) {
  std::optional<std::vector<Progression>> lengths;
  try {
    context.budget.within(limit<"lengths.regex-steps">(context),
                          [&] { lengths = lengths_of(context, regex_automaton(context, regex)); });
  } catch (const GaveUp&) {
    lengths.reset();
  }
  if (!lengths || lengths->size() > limit<"lengths.progressions">(context))
    return context.terms.boolean(true);
  return length_formula(context.terms, *lengths, length);
}

bool keeps_length(Term string) {
  switch (string.kind()) {
    case Kind::Reverse:
    case Kind::ToLower:
    case Kind::ToUpper:
      return true;
    case Kind::Replace:
    case Kind::ReplaceAll:
      return string[1].is_value() && string[2].is_value() &&
             string[1].word().size() == string[2].word().size();
    default:
      return false;
  }
}

Term substring_length(TermStore& terms, Term substring) {
  const Term zero = terms.integer(0);
  const Term start = substring[1];
  const Term count = substring[2];
  const Term rest = terms.minus(terms.length(substring[0]), start);
  const Term inside =
      terms.all({terms.less_equal(zero, start), terms.less(zero, rest), terms.less(zero, count)});
  return terms.ite(inside, terms.ite(terms.less_equal(count, rest), count, rest), zero);
}

}  // namespace

Term exact_length(Context& context, Term string) {
  TermStore& terms = context.terms;
  if (string.is(Kind::Substr)) return substring_length(terms, string);
  if (string.is(Kind::Concat)) {
    Terms lengths;
    for (const Term part : string.children()) lengths.push_back(terms.length(part));
    return terms.sum(lengths);
  }
  if (!keeps_length(string)) return {};
  while (keeps_length(string)) string = string[0];
  return terms.length(string);
}

Term implied_by(Context& context, Term literal) {
  TermStore& terms = context.terms;
  const Term atom = literal.is(Kind::Not) ? literal[0] : literal;
  if (atom.size() != 2 || atom[0].sort() != Sort::String) return literal;
  const Term first = terms.length(atom[0]);
  if (atom.is(Kind::InRegex)) {
    if (!atom[1].is_ground()) return terms.boolean(true);
    return regex_lengths(
        context, atom == literal ? atom[1] : terms.make(Kind::ReComplement, {atom[1]}), first);
  }
  const Term second = terms.length(atom[1]);
  if (atom != literal) {
    return atom.is(Kind::Equal) ? terms.less(terms.integer(0), terms.plus(first, second))
                                : terms.boolean(true);
  }
  switch (atom.kind()) {
    case Kind::Equal:
      return terms.equal(first, second);
    case Kind::Contains:
      return terms.less_equal(second, first);
    case Kind::PrefixOf:
    case Kind::SuffixOf:
      return terms.less_equal(first, second);
    default:
      return terms.boolean(true);
  }
}

Term LengthFacts::fact_about(Term measure) {
  TermStore& terms = context_.terms;
  const Term natural = terms.less_equal(terms.integer(0), measure);
  const Term length = terms.length(measure[0]);
  if (measure.is(Kind::Length)) {
    const Term exact = exact_length(context_, measure[0]);
    return exact ? terms.all({natural, terms.equal(measure, exact)}) : natural;
  }
  const Term absent = terms.equal(measure, terms.integer(-1));
  if (measure.is(Kind::ToCode)) {
    const Term letter =
        terms.all({natural, terms.less_equal(measure, terms.integer(max_letter()))});
    return terms.ite(terms.equal(length, terms.integer(1)), letter, absent);
  }
  const Term fits = terms.less_equal(terms.plus(measure, terms.length(measure[1])), length);
  return terms.any({absent, terms.all({terms.less_equal(terms.integer(0), measure[2]),
                                       terms.less_equal(measure[2], measure), fits})});
}

Terms LengthFacts::about(Term term) {
  Terms facts;
  Terms stack{term};
  while (!stack.empty()) {
    const Term next = stack.back();
    stack.pop_back();
    if (next.size() == 0 || !seen_.insert(next).second) continue;
    context_.budget.poll();
    if (next[0].sort() != Sort::String) {
      stack.insert(stack.end(), next.children().begin(), next.children().end());
    } else if (next.is(Kind::Length) || next.is(Kind::ToCode) || next.is(Kind::IndexOf)) {
      measures_.push_back(next);
      facts.push_back(fact_about(next));
      stack.push_back(facts.back());
    }
  }
  return facts;
}

}  // namespace bobbin
