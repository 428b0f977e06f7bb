// The strings of an Encoding, as views.
#include "procedures/positions/encoding.h"

namespace bobbin::windows {

ViewId Encoding::new_source(Term string) {
  const Term length = terms_.length(string);
  solver_.add(indices_.less_equal(indices_.zero(), length));
  lengths_.push_back(length);
  return views_.source(length);
}

ViewId Encoding::substring(ViewId base, Term start, Term count) {
  const Term rest = indices_.minus(views_.length(base), start);
  const Term starts_inside = indices_.below(start, views_.length(base));
  const Term one = indices_.number(1);
  if (count == one)
    return views_.window(base, start, terms_.ite(starts_inside, one, indices_.zero()), 1);
  const Term clipped = terms_.ite(indices_.less_equal(rest, count), rest, count);
  const Term takes = clipped == rest ? terms_.boolean(true) : indices_.less(indices_.zero(), count);
  const Term length = terms_.ite(terms_.all({starts_inside, takes}), clipped, indices_.zero());
  const bool bounded = count.is_value() && count.integer() >= 0 && count.integer() < View::kMany;
  return views_.window(base, start, length, bounded ? count.integer().get_ui() : View::kMany);
}

ViewId Encoding::replace(ViewId text, ViewId pattern, ViewId replacement) {
  const Term found = search(text, pattern, indices_.zero(), true);
  const Term end = indices_.plus(found, views_.length(pattern));
  const ViewId before = views_.window(text, indices_.zero(), found);
  const ViewId after = views_.window(text, end, indices_.minus(views_.length(text), end));
  return views_.choice(indices_.less_equal(indices_.zero(), found),
                       views_.join({before, replacement, after}), text);
}

ViewId Encoding::mapped(ViewId base, LetterMap map) {
  const ViewId image = views_.source(views_.length(base), views_[base].longest);
  add_fact(Agreement{terms_.boolean(true), terms_.boolean(false), image, base, views_.length(base),
                     map});
  return image;
}

ViewId Encoding::replace_all(Term term) {
  const bool known = term[1].is_value() && term[2].is_value();
  if (known && term[1].word().size() == 1 && term[2].word().size() == 1) {
    const Letter from = term[1].word()[0];
    return mapped(view_of(term[0]),
                  {Range::of(from), static_cast<std::int32_t>(term[2].word()[0] - from)});
  }
  const ViewId result = new_source(term);
  const FactId fact = add_fact(Unfolding{term});
  if (known) {
    const Term matches = indices_.fresh("matches");
    const Term taken = terms_.times(term[1].word().size(), matches);
    const Term given = terms_.times(term[2].word().size(), matches);
    const Term length = indices_.sum({{length_of(term[0]), 1}, {taken, -1}, {given, 1}});
    add_lemma(fact, terms_.all({indices_.less_equal(indices_.zero(), matches),
                                indices_.less_equal(taken, length_of(term[0])),
                                indices_.equal(views_.length(result), length)}));
  }
  return result;
}

ViewId Encoding::from_int(Term term) {
  const ViewId view = new_source(term);
  const Term value = term_of(term[0]);
  const Term empty = indices_.less_equal(views_.length(view), indices_.zero());
  const Term first = views_.letter(view, indices_.zero());
  add_fact(Numeral{term, view, value},
           {terms_.equal(empty, indices_.less(value, indices_.zero())),
            terms_.any({indices_.less_equal(views_.length(view), indices_.number(1)),
                        indices_.in_range(first, {'1', '9'})})});
  return view;
}

ViewId Encoding::from_code(Term code) {
  const Term valid = indices_.in_range(code, Range::alphabet());
  const ViewId view = views_.source(terms_.ite(valid, indices_.number(1), indices_.zero()), 1);
  add_fact({}, {terms_.implies(valid, indices_.equal(views_.letter(view, indices_.zero()), code))});
  return view;
}

ViewId Encoding::encode_string(Term term) {
  switch (term.kind()) {
    case Kind::StringValue:
      return views_.literal(term);
    case Kind::Variable:
      return new_source(term);
    case Kind::Concat: {
      std::vector<ViewId> parts;
      for (const Term child : term.children()) parts.push_back(view_of(child));
      return views_.join(parts);
    }
    case Kind::Ite:
      return views_.choice(term_of(term[0]), view_of(term[1]), view_of(term[2]));
    case Kind::Substr:
      return substring(view_of(term[0]), term_of(term[1]), term_of(term[2]));
    case Kind::Reverse:
      return views_.mirror(view_of(term[0]));
    case Kind::Replace:
      return replace(view_of(term[0]), view_of(term[1]), view_of(term[2]));
    case Kind::ReplaceAll:
      return replace_all(term);
    case Kind::ToLower:
      return mapped(view_of(term[0]), {{'A', 'Z'}, 'a' - 'A'});
    case Kind::ToUpper:
      return mapped(view_of(term[0]), {{'a', 'z'}, 'A' - 'a'});
    case Kind::FromInt:
      return from_int(term);
    case Kind::FromCode:
      return from_code(term_of(term[0]));
    default:
      ignore(term);
      return new_source(term);
  }
}

}  // namespace bobbin::windows
