#include "procedures/local_search/matcher.h"

#include "automata/regex/transform.h"

namespace bobbin::guess {
namespace {

// The search's words are far shorter than this, so they cannot tell larger counts apart.
constexpr std::int64_t kHighestCount = std::int64_t{1} << 32;

Term with_counts_capped(TermStore& terms, Term regex) {
  TermMap<Term> capped;
  visit_subterms({&regex, 1}, [&](Term term) {
    if (term.is(Kind::IntValue) && term.integer() > kHighestCount)
      capped[term] = terms.integer(kHighestCount);
    return term.sort() == Sort::Regex;
  });
  return capped.empty() ? regex : substitute(terms, regex, capped);
}

}  // namespace

Regex Matcher::read(Term regex) {
  if (const auto known = read_.find(regex); known != read_.end()) return known->second;
  const Regex translated = regex::translate(*this, with_counts_capped(terms_, regex));
  return read_[regex] = translated;
}

Word Matcher::replace(WordView text, Regex regex, WordView replacement, bool all) {
  if (!all && regex->nullable) return Word(replacement).append(text);
  Word result;
  while (!text.empty()) {
    std::size_t length = 1;
    Regex rest = derive(regex, text[0]);
    while (!rest->nullable && rest != none() && length < text.size())
      rest = derive(rest, text[length++]);
    result += rest->nullable ? replacement : text.substr(0, 1);
    text.remove_prefix(rest->nullable ? length : 1);
    if (rest->nullable && !all) break;
  }
  return result.append(text);
}

}  // namespace bobbin::guess
