#include "procedures/local_search/sampler.h"

#include <algorithm>
#include <ranges>
#include <set>
#include <tuple>

#include "term/string_function.h"
#include "theory/atoms.h"

namespace bobbin::guess {

namespace {

// The first letters of a few of the ranges that the function tells apart.
void add_letters(const StringFunction& function, std::set<Letter>& letters) {
  constexpr std::size_t kFew = 8;
  const auto add = [&](Range range) {
    if (range.low <= max_letter()) letters.insert(nicest_letter(range & Range::alphabet()));
  };
  if (const auto* call = std::get_if<PatternCall>(&function.definition)) {
    for (const std::vector<Range>& ranges : call->pattern.classes)
      std::ranges::for_each(ranges | std::views::take(kFew), add);
    return;
  }
  for (const Sst::State& state : std::get<Sst>(function.definition).states) {
    for (const Sst::Move& move : state.moves | std::views::take(kFew)) add(move.label);
  }
}

}  // namespace

Sampler::Sampler(Context& context, TermSpan goal, Matcher& regexes, Random& random)
    : budget_(context.budget), regexes_(regexes), random_(random) {
  collect_letters(goal);
  for (const Term formula : goal) {
    const Term atom = atom_of(formula);
    if (atom.is(Kind::InRegex) && atom[1].is_ground()) memberships_[atom[0]].push_back(formula);
  }
}

void Sampler::collect_letters(TermSpan goal) {
  std::set<Letter> mentioned;
  visit_subterms(goal, [&](Term term) {
    if (term.is(Kind::StringValue) && !term.word().empty()) {
      literals_.push_back(term);
      mentioned.insert(term.word().begin(), term.word().end());
    }
    if (term.is(Kind::Transduce)) add_letters(term.function(), mentioned);
    return true;
  });
  classes_.assign(mentioned.begin(), mentioned.end());
  // Only the nicest few of the letters in between: nearly all of them are alike to the goal.
  std::vector<Letter> gaps;
  Letter next = 0;
  mentioned.insert(max_letter() + 1);
  for (const Letter letter : mentioned) {
    if (next < letter) gaps.push_back(nicest_letter({next, letter - 1}));
    next = letter + 1;
  }
  std::ranges::stable_sort(gaps, {}, letter_rank);
  gaps.resize(std::min<std::size_t>(gaps.size(), 2));
  classes_.insert(classes_.end(), gaps.begin(), gaps.end());
  for (const Letter letter : WordView(U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")) {
    if (!mentioned.contains(letter)) unused_.push_back(letter);
  }
  if (unused_.empty()) unused_ = classes_;
}

Letter Sampler::letter() { return random_.pick(random_.one_in(4) ? classes_ : unused_); }

Word Sampler::filler(Number length) {
  Word word(std::clamp<Number>(length, 0, kLongestWord + 1), unused_[0]);
  budget_.poll(word.size() / 16);
  if (random_.one_in(4)) {
    std::ranges::fill(word, random_.pick(classes_));
  } else if (random_.one_in(2)) {
    for (Letter& letter : word) letter = random_.pick(unused_);
  }
  return word;
}

Word Sampler::piece() {
  return literals_.empty() || random_.one_in(3) ? Word(1, letter())
                                                : random_.pick(literals_).word();
}

Regex Sampler::domain(Term string) {
  const auto formulas = memberships_.find(string);
  if (formulas == memberships_.end()) return regexes_.all();
  if (const auto known = domains_.find(string); known != domains_.end()) return known->second;
  std::vector<Regex> members;
  for (const Term formula : formulas->second) {
    const Regex regex = regexes_.read(atom_of(formula)[1]);
    members.push_back(formula.is(Kind::Not) ? regexes_.complement(regex) : regex);
  }
  return domains_[string] = regexes_.intersect(members);
}

// Depth first through the derivatives, each time starting at a random letter.
std::optional<Word> Sampler::word(const Request& request) {
  struct Place {
    Regex domain;
    Regex context;
    std::size_t first_letter;
    std::size_t tried = 0;
  };
  const auto ends_well = [&](const Place& place, Number length) {
    return request.length.value_or(length) == length && place.domain->nullable &&
           regexes_.matches(place.context, request.suffix);
  };
  const Steps end = budget_.steps() + 3000 + 4 * classes_.size() * request.length.value_or(8);
  HashSet<std::tuple<Regex, Regex, Number>> seen;
  std::vector<Place> path{{request.domain,
                           request.context != nullptr ? request.context : regexes_.all(),
                           random_.below(classes_.size())}};
  Word word;
  if (ends_well(path.back(), 0)) return word;
  while (budget_.steps() < end) {
    Place& place = path.back();
    const auto length = static_cast<Number>(word.size()) + 1;
    if (place.tried == classes_.size() || length > request.length.value_or(kLongestWord)) {
      if (word.empty()) break;
      path.pop_back();
      word.pop_back();
      continue;
    }
    const Letter letter = classes_[(place.first_letter + place.tried++) % classes_.size()];
    Place next{regexes_.derive(place.domain, letter), nullptr, random_.below(classes_.size())};
    if (next.domain == regexes_.none()) continue;
    next.context = regexes_.derive(place.context, letter);
    if (next.context == regexes_.none()) continue;
    if (!seen.emplace(next.domain, next.context, request.length ? length : 0).second) continue;
    word += letter;
    if (ends_well(next, length)) return word;
    path.push_back(next);
  }
  return std::nullopt;
}

}  // namespace bobbin::guess
