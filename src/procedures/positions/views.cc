#include "procedures/positions/views.h"

#include <algorithm>

namespace bobbin::windows {
namespace {

using Shape = View::Shape;

constexpr Steps kStepsPerPlace = 10;

std::uint32_t capped(std::uint64_t count) { return std::min<std::uint64_t>(count, View::kMany); }

}  // namespace

ViewId Views::add(View view) {
  views_.push_back(std::move(view));
  return static_cast<ViewId>(views_.size() - 1);
}

ViewId Views::source(Term length, std::uint32_t longest) {
  const Term function = context_.terms.function(Sort::Int, "letter");
  return sources_[function] = add({Shape::Source, length, function, {}, {}, longest});
}

ViewId Views::literal(Term word) {
  return add(
      {Shape::Literal, context_.terms.length(word), word, {}, {}, capped(word.word().size()), 0});
}

ViewId Views::window(ViewId base, Term offset, Term length, std::uint32_t longest) {
  const View& view = (*this)[base];
  if (offset == indices_.zero() && length == view.length) return base;
  longest = std::min(longest, view.longest);
  if (view.shape == Shape::Window) {
    offset = indices_.plus(offset, view.detail);
    base = view.parts[0];
  }
  return add({Shape::Window, length, offset, {base}, {}, longest, std::max(view.width, 1U)});
}

ViewId Views::mirror(ViewId base) {
  const View& view = (*this)[base];
  return add({Shape::Mirror, view.length, {}, {base}, {}, view.longest, view.width});
}

ViewId Views::join(const std::vector<ViewId>& parts) {
  View joined{Shape::Join, indices_.zero(), {}, parts, {}, 0, 0};
  for (const ViewId id : parts) {
    const View& part = (*this)[id];
    context_.budget.poll(kStepsPerPlace + joined.length.size());
    joined.starts.push_back(joined.length);
    joined.length = indices_.plus(joined.length, part.length);
    joined.longest = capped(joined.longest + part.longest);
    joined.width = capped(joined.width + std::max(part.width, 1U));
  }
  return add(std::move(joined));
}

ViewId Views::choice(Term condition, ViewId then, ViewId otherwise) {
  if (condition.is_value()) return condition.is_true() ? then : otherwise;
  const View& a = (*this)[then];
  const View& b = (*this)[otherwise];
  return add({Shape::Choice,
              context_.terms.ite(condition, a.length, b.length),
              condition,
              {then, otherwise},
              {},
              std::max(a.longest, b.longest),
              capped(a.width + b.width)});
}

std::optional<ViewId> Views::source_read_by(Term term) const {
  const auto found = term.is(Kind::Apply) ? sources_.find(term[0]) : sources_.end();
  return found != sources_.end() ? std::optional(found->second) : std::nullopt;
}

std::pair<std::vector<Views::Place>, Terms> Views::origins(Place place) const {
  const View& view = (*this)[place.first];
  const Term index = place.second;
  if (view.shape == Shape::Window)
    return {{{view.parts[0], indices_.plus(index, view.detail)}}, {}};
  if (view.shape == Shape::Mirror) {
    return {{{view.parts[0], indices_.plus(indices_.minus(view.length, index), -1)}}, {}};
  }
  if (view.shape == Shape::Choice) {
    return {{{view.parts[0], index}, {view.parts[1], index}}, {view.detail}};
  }
  std::vector<Place> places;
  Terms conditions;
  for (std::size_t i = 0; i < view.parts.size(); ++i) {
    context_.budget.poll(kStepsPerPlace);
    const Term inside = i + 1 < view.parts.size() ? indices_.less(index, view.starts[i + 1])
                                                  : context_.terms.boolean(true);
    if (inside.is_false()) continue;
    places.emplace_back(view.parts[i], indices_.minus(index, view.starts[i]));
    if (inside.is_true()) break;
    conditions.push_back(inside);
  }
  return {places, conditions};
}

Term Views::leaf_letter(Place place) {
  const View& view = (*this)[place.first];
  const Term index = place.second;
  TermStore& terms = context_.terms;
  if (view.shape == Shape::Source) return terms.make(Kind::Apply, {view.detail, index});
  const Word& word = view.detail.word();
  if (word.empty()) return indices_.zero();
  if (index.is_value()) {
    const bool inside = index.integer() >= 0 && index.integer() < word.size();
    return indices_.number(word[inside ? index.integer().get_ui() : 0]);
  }
  Term letter = indices_.number(word.back());
  for (std::size_t i = word.size() - 1; i-- > 0;) {
    context_.budget.poll(kStepsPerPlace);
    if (word[i] == word[i + 1]) continue;
    letter = terms.ite(terms.less_equal(index, terms.integer(i)), indices_.number(word[i]), letter);
  }
  return letter;
}

Term Views::letter(ViewId id, Term index) {
  std::vector<Place> stack{{id, index}};
  while (!stack.empty()) {
    const Place place = stack.back();
    context_.budget.poll(kStepsPerPlace);
    if (letters_.contains(place)) {
      stack.pop_back();
    } else if ((*this)[place.first].is_leaf()) {
      letters_.emplace(place, leaf_letter(place));
    } else {
      const auto [places, conditions] = origins(place);
      const std::size_t waiting = stack.size();
      for (const Place& origin : places) {
        if (!letters_.contains(origin)) stack.push_back(origin);
      }
      if (stack.size() != waiting) continue;
      Term letter = letters_.at(places.back());
      for (std::size_t i = conditions.size(); i-- > 0;) {
        letter = context_.terms.ite(conditions[i], letters_.at(places[i]), letter);
      }
      letters_.emplace(place, letter);
    }
  }
  return letters_.at({id, index});
}

}  // namespace bobbin::windows
