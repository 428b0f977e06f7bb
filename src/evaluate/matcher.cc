#include "evaluate/matcher.h"

#include <optional>
#include <vector>

#include "evaluate/internal/plain_regexes.h"
#include "evaluate/internal/re2_matcher.h"
#include "term/word_functions.h"

namespace bobbin {

// Keeps derivatives from one match to the next, until they are many.
class KeptRegexes {
 public:
  explicit KeptRegexes(Context& context) : budget_(context.budget) {}

  PlainRegexes& get() {
    constexpr std::size_t kMostNodes = 500'000;
    if (!regexes_ || regexes_->size() > kMostNodes) regexes_.emplace(budget_);
    return *regexes_;
  }

 private:
  Budget& budget_;
  std::optional<PlainRegexes> regexes_;
};

}  // namespace bobbin

namespace bobbin::words {
namespace {

using Id = PlainRegexes::Id;

// Replaces the leftmost, then shortest, non-empty match. One pass from the right marks where
// matches start, so that the pass from the left never reads a letter twice.
Word replace_matches(Context& context, WordView text, Term regex, WordView replacement, bool all) {
  PlainRegexes& regexes = context.caches.kept_regexes->get();
  const Id non_empty = regexes.complement(PlainRegexes::kEpsilon);
  Id state =
      regexes.concat(PlainRegexes::kAll, regexes.intersect({regexes.read(regex, true), non_empty}));
  std::vector<bool> starts(text.size());
  for (std::size_t i = text.size(); i-- > 0;) {
    state = regexes.derive(state, text[i]);
    starts[i] = regexes.nullable(state);
  }
  const Id pattern = regexes.read(regex);
  Word result;
  for (std::size_t i = 0; i < text.size();) {
    if (!starts[i]) {
      result += text[i++];
      continue;
    }
    state = regexes.derive(pattern, text[i++]);
    while (!regexes.nullable(state)) state = regexes.derive(state, text[i++]);
    if (result.size() + replacement.size() > result.capacity()) {
      reserve_letters(context.budget, 2 * (result.size() + replacement.size()));
    }
    result += replacement;
    if (!all) return result.append(text.substr(i));
  }
  return result;
}

}  // namespace

bool matches(Context& context, Term regex, WordView word) {
  const std::optional<bool> verdict = context.caches.re2->matches(regex, word);
  return verdict ? *verdict : matches_by_derivatives(context, regex, word);
}

bool matches_by_derivatives(Context& context, Term regex, WordView word) {
  PlainRegexes& regexes = context.caches.kept_regexes->get();
  return regexes.matches(regexes.read(regex), word);
}

Word replace_re(Context& context, WordView text, Term regex, WordView replacement) {
  if (matches_by_derivatives(context, regex, U"")) return Word(replacement).append(text);
  return replace_matches(context, text, regex, replacement, false);
}

Word replace_re_all(Context& context, WordView text, Term regex, WordView replacement) {
  return replace_matches(context, text, regex, replacement, true);
}

bool same_language(Context& context, Term a, Term b) {
  if (a == b) return true;
  PlainRegexes regexes(context.budget);
  // Patterns that disagree near their ends are told apart much sooner from there.
  for (std::size_t most_pairs = 1024;; most_pairs *= 4) {
    for (const bool backwards : {false, true}) {
      const Id left = regexes.read(a, backwards);
      if (const auto same = regexes.equivalent(left, regexes.read(b, backwards), most_pairs))
        return *same;
    }
  }
}

}  // namespace bobbin::words
