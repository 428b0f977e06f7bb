#include "theory/axioms.h"

#include "theory/atoms.h"
#include "theory/numerals.h"

namespace bobbin {
namespace {

class Axioms {
 public:
  Axioms(Context& context, Term variable, Term term, Patterns patterns)
      : context_(context), t_(context.terms), value_(variable), term_(term), patterns_(patterns) {}

  Term make() {
    switch (term_.kind()) {
      case Kind::Ite:
        return t_.ite(term_[0], is(term_[1]), is(term_[2]));
      case Kind::ToInt:
        return number_axiom(context_, value_, term_[0], {});
      case Kind::FromInt:
        return t_.ite(t_.less(term_[0], zero_), is(empty_),
                      t_.all({t_.make(Kind::InRegex, {value_, canonical_numerals(t_)}),
                              t_.equal(t_.make(Kind::ToInt, {value_}), term_[0])}));
      case Kind::FromCode:
        return t_.ite(t_.all({t_.less_equal(zero_, term_[0]),
                              t_.less_equal(term_[0], t_.integer(max_letter()))}),
                      t_.equal(code(value_), term_[0]), is(empty_));
      case Kind::PrefixOf:
        return affix(t_.concat({term_[0], fresh()}), zero_);
      case Kind::SuffixOf:
        return affix(t_.concat({fresh(), term_[0]}), t_.minus(length(1), length(0)));
      case Kind::Contains:
        return t_.ite(value_, t_.equal(term_[0], t_.concat({fresh(), term_[1], fresh()})),
                      t_.all({differ(term_[1], empty_), differ(term_[0], term_[1])}));
      case Kind::StringLessEqual:
        return t_.ite(value_, precedes(term_[0], term_[1], false),
                      precedes(term_[1], term_[0], true));
      case Kind::IndexOf:
        return index_of();
      case Kind::Replace:
        return patterns_ == Patterns::AsPositions ? replace() : replace_by_equation();
      case Kind::InRegex:
        return in_regex();
      case Kind::Transduce:
        return is(term_);
      default:
        return replace_many();
    }
  }

 private:
  Term fresh() { return t_.variable(Sort::String, "part"); }
  Term is(Term value) { return t_.equal(value_, value); }
  Term differ(Term a, Term b) { return t_.negation(t_.equal(a, b)); }
  Term length(std::size_t argument) { return t_.length(term_[argument]); }
  Term code(Term string) { return t_.make(Kind::ToCode, {string}); }
  Term contains(Term string, Term part) { return t_.make(Kind::Contains, {string, part}); }
  Term substring(Term start, Term count) { return t_.make(Kind::Substr, {term_[0], start, count}); }

  // The window is named, or the rewriter would read the disequality as the predicate again.
  Term affix(Term whole, Term start) {
    const Term window = fresh();
    const Term defined = t_.equal(window, t_.make(Kind::Substr, {term_[1], start, length(0)}));
    return t_.ite(
        value_, t_.equal(term_[1], whole),
        t_.any({t_.less(length(1), length(0)), t_.all({defined, differ(window, term_[0])})}));
  }

  Term precedes(Term low, Term high, bool strictly) {
    const Term common = fresh();
    const Term low_letter = fresh();
    const Term high_letter = fresh();
    const Term rest = fresh();
    const Term extends = t_.all({t_.equal(high, t_.concat({low, rest})),
                                 strictly ? differ(rest, empty_) : t_.boolean(true)});
    return t_.any({extends, t_.all({t_.equal(low, t_.concat({common, low_letter, fresh()})),
                                    t_.equal(high, t_.concat({common, high_letter, fresh()})),
                                    t_.less_equal(zero_, code(low_letter)),
                                    t_.less(code(low_letter), code(high_letter))})});
  }

  Term index_of() {
    const Term pattern = term_[1];
    const Term start = term_[2];
    const Term before = fresh();
    const Term earlier_ends = t_.plus(t_.minus(value_, start), t_.minus(length(1), t_.integer(1)));
    const Term first = t_.all({t_.equal(term_[0], t_.concat({before, pattern, fresh()})),
                               is(t_.length(before)), t_.less_equal(start, value_),
                               t_.negation(contains(substring(start, earlier_ends), pattern))});
    const Term absent = is(t_.integer(-1));
    const Term search = t_.any(
        {first, t_.all({absent, t_.negation(contains(substring(start, length(0)), pattern))})});
    return t_.ite(t_.all({t_.less_equal(zero_, start), t_.less_equal(start, length(0))}),
                  t_.ite(t_.equal(pattern, empty_), is(start), search), absent);
  }

  Term replace() {
    const Term index = t_.make(Kind::IndexOf, {term_[0], term_[1], zero_});
    const Term replaced = t_.concat(
        {substring(zero_, index), term_[2], substring(t_.plus(index, length(1)), length(0))});
    return t_.ite(t_.less(index, zero_), is(term_[0]), is(replaced));
  }

  Term replace_by_equation() {
    const Term before = fresh();
    const Term after = fresh();
    const Term replaced = t_.all({first_match(t_, term_[0], term_[1], before, after),
                                  is(t_.concat({before, term_[2], after}))});
    return t_.ite(
        t_.equal(term_[1], empty_), is(t_.concat({term_[2], term_[0]})),
        t_.any({replaced, t_.all({t_.negation(contains(term_[0], term_[1])), is(term_[0])})}));
  }

  Term replace_many() {
    if (term_[1].is_ground()) return is(term_);
    if (!term_.is(Kind::ReplaceAll)) return t_.boolean(true);
    const Term pattern = term_[1];
    const Term changes =
        t_.all({differ(pattern, empty_), differ(pattern, term_[2]), contains(term_[0], pattern)});
    const Term grows = t_.less(length(1), length(2));
    const Term shrinks = t_.less(length(2), length(1));
    const Term result = t_.length(value_);
    const Term lengths =
        t_.ite(grows, t_.less(length(0), result),
               t_.ite(shrinks, t_.less(result, length(0)), t_.equal(result, length(0))));
    return t_.ite(changes, t_.all({lengths, differ(value_, term_[0]), contains(value_, term_[2])}),
                  is(term_[0]));
  }

  // Opens the regex by one level.
  Term in_regex() {
    const Term subject = term_[0];
    const Term regex = term_[1];
    const auto in = [&](Term string, Term part) { return t_.make(Kind::InRegex, {string, part}); };
    Terms parts;
    Terms members;
    for (const Term child : regex.children()) {
      if (child.sort() != Sort::Regex) continue;
      parts.push_back(regex.is(Kind::ReConcat) ? fresh() : subject);
      members.push_back(in(parts.back(), child));
    }
    switch (regex.kind()) {
      case Kind::ToRegex:
        return is(t_.equal(subject, regex[0]));
      case Kind::Ite:
        return is(t_.ite(regex[0], members[0], members[1]));
      case Kind::ReUnion:
        return is(t_.any(members));
      case Kind::ReInter:
        return is(t_.all(members));
      case Kind::ReComplement:
        return is(t_.negation(members[0]));
      case Kind::ReConcat:
        members.push_back(t_.equal(subject, t_.concat(parts)));
        return t_.implies(value_, t_.all(members));
      case Kind::ReRange:
        return is(t_.all({t_.less_equal(zero_, code(regex[0])),
                          t_.less_equal(code(regex[0]), code(subject)),
                          t_.less_equal(code(subject), code(regex[1]))}));
      case Kind::ReStar:
        return t_.implies(t_.any({t_.equal(subject, empty_), members[0]}), value_);
      default:
        return t_.boolean(true);
    }
  }

  Context& context_;
  TermStore& t_;
  Term value_;
  Term term_;
  Patterns patterns_;
  Term zero_ = t_.integer(0);
  Term empty_ = t_.string(U"");
};

}  // namespace

bool needs_axiom(Context& context, Term term, Patterns patterns) {
  switch (term.kind()) {
    case Kind::Ite:
      return term.sort() == Sort::String ||
             (term.sort() == Sort::Int && has_string_atom(context, term[0]));
    case Kind::ToInt:
    case Kind::FromInt:
    case Kind::FromCode:
      return true;
    case Kind::PrefixOf:
    case Kind::SuffixOf:
    case Kind::Contains:
      if (patterns == Patterns::AsEquations) return false;
      [[fallthrough]];
    case Kind::StringLessEqual:
      return !term[0].is_value() && !term[1].is_value();
    case Kind::IndexOf:
    case Kind::InRegex:
      return !term[1].is_ground();
    case Kind::Replace:
    case Kind::ReplaceAll:
    case Kind::ReplaceRe:
    case Kind::ReplaceReAll:
      return !term[1].is_ground() || !term[2].is_ground();
    case Kind::Transduce:
      return term.size() > 1 && !term[1].is_ground();
    default:
      return false;
  }
}

Term axiom_for(Context& context, Term variable, Term term, Patterns patterns) {
  return Axioms(context, variable, term, patterns).make();
}

Term first_match(TermStore& terms, Term text, Term pattern, Term before, Term after) {
  const Term but_last =
      terms.make(Kind::Substr,
                 {pattern, terms.integer(0), terms.plus(terms.length(pattern), terms.integer(-1))});
  const auto occurs_in = [&](Term string) { return terms.make(Kind::Contains, {string, pattern}); };
  return terms.all({terms.equal(text, terms.concat({before, pattern, after})),
                    terms.negation(occurs_in(before)),
                    terms.negation(occurs_in(terms.concat({before, but_last})))});
}

Term unfolded_repeat(Context& context, Term membership) {
  TermStore& terms = context.terms;
  const Term regex = membership[1];
  Terms operands(regex.children().begin(), regex.children().end());
  const bool may_stop = regex.is(Kind::ReStar) || regex[1].integer() == 0;
  for (Term& bound : std::span(operands).subspan(1))
    bound = terms.integer(bound.integer() > 0 ? Integer(bound.integer() - 1) : Integer(0));
  const Term empty = terms.string(U"");
  const Term first = terms.variable(Sort::String, "part");
  const Term rest = terms.variable(Sort::String, "part");
  const Term goes_on =
      terms.all({terms.equal(membership[0], terms.concat({first, rest})),
                 terms.make(Kind::InRegex, {first, regex[0]}),
                 terms.make(Kind::InRegex, {rest, terms.with_children(regex, operands)})});
  if (!may_stop) return goes_on;
  return terms.any({terms.equal(membership[0], empty),
                    terms.all({terms.negation(terms.equal(first, empty)), goes_on})});
}

bool has_exact_axiom(Term term) {
  switch (term.kind()) {
    case Kind::ToInt:
    case Kind::Contains:
    case Kind::InRegex:
    case Kind::ReplaceAll:
    case Kind::ReplaceRe:
    case Kind::ReplaceReAll:
    case Kind::Transduce:
      return false;
    default:
      return true;
  }
}

}  // namespace bobbin
