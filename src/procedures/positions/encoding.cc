// The formulas and integers of an Encoding. Its strings are in string_encoding.cc.
#include "procedures/positions/encoding.h"

#include <algorithm>

#include "base/limits.h"

namespace bobbin::windows {
namespace {

constexpr Steps kStepsPerTerm = 10;

}  // namespace

Encoding::Encoding(Context& context, arith::Solver& solver)
    : context_(context),
      terms_(context.terms),
      solver_(solver),
      indices_(terms_),
      views_(context) {}

const Encoding::Code& Encoding::encode(Term term) {
  const auto descend = [](Term next) { return next.sort() != Sort::Regex; };
  return fold(term, codes_, descend, [this](Term next) {
    context_.budget.poll(kStepsPerTerm);
    current_.clear();
    Code code;
    if (next.sort() == Sort::Bool) code.term = encode_formula(next);
    if (next.sort() == Sort::Int) code.term = encode_integer(next);
    if (next.sort() == Sort::String) code.view = encode_string(next);
    code.facts = current_;
    return code;
  });
}

void Encoding::add_lemma(FactId id, Term formula) {
  if (formula.is_true() || !lemmas_.emplace(id, formula).second) return;
  (*this)[id].formulas.push_back(formula);
  solver_.add(formula);
}

void Encoding::add_encoded_lemma(FactId id, Term lemma) {
  const Term formula = encode(lemma).term;
  if (!lemmas_.contains({id, formula})) (*this)[id].lemmas.push_back(lemma);
  add_lemma(id, formula);
}

FactId Encoding::add_fact(decltype(Fact::claim) claim, std::initializer_list<Term> formulas) {
  const auto id = static_cast<FactId>(facts_.size());
  facts_.push_back({claim, {}});
  current_.push_back(id);
  for (const Term formula : formulas) add_lemma(id, formula);
  return id;
}

void Encoding::ignore(Term term) {
  ignored_ = term.is(Kind::Transduces) ? "a user's transducer" : name_of(term.kind());
  if (term.is(Kind::Transduce)) ignored_ = "a pattern or a transducer with registers";
  if (term.is(Kind::InRegex)) ignored_ = "a regex with variables";
  if (term.is(Kind::Equal)) ignored_ = "an equation of regexes";
}

Term Encoding::differ(ViewId a, ViewId b, Term count) {
  const Term index = indices_.fresh("difference");
  const Term left = views_.letter(a, index);
  const Term same = indices_.equal(left, views_.letter(b, index));
  return terms_.all({indices_.below(index, count), terms_.negation(same)});
}

std::optional<Term> Encoding::spell_out(ViewId a, ViewId b, Term count) {
  if (a == b) return terms_.boolean(true);
  const std::uint64_t longest = std::min(views_[a].longest, views_[b].longest);
  const std::uint64_t width =
      std::max<std::uint64_t>(1, std::uint64_t{views_[a].width} + views_[b].width);
  if (longest > 1 && longest * width > limit<"windows.spelt-reads">(context_)) return std::nullopt;
  Terms letters;
  for (std::uint64_t i = 0; i < longest; ++i) {
    const Term index = terms_.integer(i);
    const Term left = views_.letter(a, index);
    const Term same = indices_.equal(left, views_.letter(b, index));
    letters.push_back(terms_.any({indices_.less_equal(count, index), same}));
  }
  return terms_.all(letters);
}

// That `fits`, under which both views have `count` letters, and that those are the same.
Term Encoding::agree(ViewId a, ViewId b, Term count, Term fits) {
  if (fits.is_false()) return fits;
  if (const std::optional<Term> same = spell_out(a, b, count)) return terms_.all({fits, *same});
  const Term holds = terms_.variable(Sort::Bool, "agree");
  add_fact(Agreement{holds, terms_.all({fits, terms_.negation(holds)}), a, b, count, {}},
           {terms_.implies(holds, fits)});
  return holds;
}

Term Encoding::affix(Term term) {
  const Term count = length_of(term[0]);
  const Term spare = indices_.minus(length_of(term[1]), count);
  const Term start = term.is(Kind::PrefixOf) ? indices_.zero() : spare;
  return agree(view_of(term[0]), views_.window(view_of(term[1]), start, count), count,
               indices_.less_equal(indices_.zero(), spare));
}

// The order is decided where the longest common prefix ends.
Term Encoding::ordered(ViewId a, ViewId b) {
  const Term common = indices_.fresh("common");
  const Term a_ends = indices_.less_equal(views_.length(a), common);
  const Term b_ends = indices_.less_equal(views_.length(b), common);
  const Term left = views_.letter(a, common);
  const Term right = views_.letter(b, common);
  add_fact(
      Agreement{terms_.boolean(true), terms_.boolean(false), a, b, common, {}},
      {indices_.less_equal(indices_.zero(), common), indices_.less_equal(common, views_.length(a)),
       indices_.less_equal(common, views_.length(b)),
       terms_.any({a_ends, b_ends, terms_.negation(indices_.equal(left, right))})});
  const Term holds =
      terms_.any({a_ends, terms_.all({terms_.negation(b_ends), indices_.less(left, right)})});
  solver_.add(terms_.equal(holds, indices_.less_equal(rank(a), rank(b))));
  return holds;
}

// A word's place among all that are compared, by which arithmetic knows the order to be transitive.
Term Encoding::rank(ViewId view) {
  Term& rank = ranks_[view];
  if (!rank) rank = indices_.fresh("rank");
  return rank;
}

Encoding::Searched Encoding::new_search(ViewId text, ViewId pattern, Term from) {
  const std::size_t known = current_.size();
  const Term found = indices_.fresh("found");
  const Term size = views_.length(pattern);
  const Term occurs = indices_.less_equal(indices_.zero(), found);
  const Term starts_inside = indices_.below(from, indices_.plus(views_.length(text), 1));
  const Term fits = indices_.less_equal(indices_.plus(found, size), views_.length(text));
  const ViewId place = views_.window(text, found, size);
  const std::optional<Term> same = spell_out(place, pattern, size);
  if (!same) add_fact(Agreement{occurs, terms_.boolean(false), place, pattern, size, {}});
  const Term trivial = terms_.all({indices_.less_equal(size, indices_.zero()), starts_inside});
  add_fact(Occurrence{text, pattern, from, found, false},
           {indices_.less_equal(indices_.number(-1), found),
            terms_.implies(occurs, terms_.all({indices_.less_equal(indices_.zero(), from),
                                               indices_.less_equal(from, found), fits,
                                               same.value_or(terms_.boolean(true))})),
            terms_.implies(trivial, indices_.equal(found, from))});
  Searched searched{
      found, {current_.begin() + static_cast<std::ptrdiff_t>(known), current_.end()}, {}};
  current_.resize(known);
  return searched;
}

// Contains and indexof share one integer, so that what is learnt of one serves the other.
Term Encoding::search(ViewId text, ViewId pattern, Term from, bool first) {
  const std::tuple key(text, pattern, from);
  if (!searches_.contains(key)) searches_.emplace(key, new_search(text, pattern, from));
  Searched& searched = searches_.at(key);
  current_.insert(current_.end(), searched.facts.begin(), searched.facts.end());
  if (first && searched.first) {
    current_.push_back(*searched.first);
  } else if (first) {
    searched.first = add_fact(Occurrence{text, pattern, from, searched.found, true});
  }
  return searched.found;
}

Term Encoding::to_int(Term term) {
  const ViewId view = view_of(term[0]);
  const Term value = indices_.fresh("value");
  const Term index = indices_.fresh("nondigit");
  const Term empty = indices_.less_equal(views_.length(view), indices_.zero());
  const Term negative = indices_.less(value, indices_.zero());
  const Term digit = indices_.in_range(views_.letter(view, index), {'0', '9'});
  const Term spoilt =
      terms_.all({indices_.below(index, views_.length(view)), terms_.negation(digit)});
  add_fact(Numeral{term, view, value},
           {indices_.less_equal(indices_.number(-1), value), terms_.implies(empty, negative),
            terms_.implies(negative, terms_.any({empty, spoilt}))});
  return value;
}

Term Encoding::arithmetic(Term term) {
  Terms children;
  for (const Term child : term.children()) children.push_back(term_of(child));
  return terms_.with_children(term, children);
}

Term Encoding::encode_formula(Term term) {
  const Sort operands = term.size() == 0 ? Sort::Bool : term[0].sort();
  if (term.is(Kind::Not)) return terms_.negation(term_of(term[0]));
  if (operands == Sort::Bool || operands == Sort::Int) return arithmetic(term);
  if (term.is(Kind::Equal) && operands == Sort::String) {
    const Term a = length_of(term[0]);
    const Term b = length_of(term[1]);
    return agree(view_of(term[0]), view_of(term[1]), a.is_value() ? a : b, indices_.equal(a, b));
  }
  if (term.is(Kind::PrefixOf) || term.is(Kind::SuffixOf)) return affix(term);
  if (term.is(Kind::StringLessEqual)) return ordered(view_of(term[0]), view_of(term[1]));
  if (term.is(Kind::Contains)) {
    const Term zero = indices_.zero();
    return indices_.less_equal(zero, search(view_of(term[0]), view_of(term[1]), zero, false));
  }
  if (term.is(Kind::InRegex) && term[1].is_ground()) {
    add_fact(Match{term, view_of(term[0]), term[1]});
  } else {
    ignore(term);
  }
  return term;
}

Term Encoding::encode_integer(Term term) {
  switch (term.kind()) {
    case Kind::Length:
      return length_of(term[0]);
    case Kind::IndexOf:
      return search(view_of(term[0]), view_of(term[1]), term_of(term[2]), true);
    case Kind::ToInt:
      return to_int(term);
    case Kind::ToCode: {
      const Term letter = views_.letter(view_of(term[0]), indices_.zero());
      const Term single = indices_.equal(length_of(term[0]), indices_.number(1));
      return terms_.ite(single, letter, indices_.number(-1));
    }
    case Kind::Add: {
      Indices::Addends addends;
      for (const Term child : term.children()) addends.emplace_back(term_of(child), 1);
      return indices_.sum(addends);
    }
    case Kind::Multiply:
      if (term.size() != 2 || !term[0].is_value()) return arithmetic(term);
      return indices_.sum({{term_of(term[1]), term[0].integer()}});
    case Kind::Ite:
      return terms_.ite(term_of(term[0]), term_of(term[1]), term_of(term[2]));
    default:
      return arithmetic(term);
  }
}

}  // namespace bobbin::windows
