#include "rewrite/rule.h"

#include <algorithm>

namespace bobbin::rules {
namespace {

constexpr std::size_t kCreditPerTerm = 4;
constexpr std::size_t kAlwaysCopied = 8;
constexpr std::size_t kLongestConcatenation = 4096;
constexpr std::size_t kLongestRepeated = 16;

}  // namespace

Tools::Tools(Context& owner)
    : context(owner),
      terms(owner.terms),
      bounds(owner),
      empty(terms.string(U"")),
      yes(terms.boolean(true)),
      no(terms.boolean(false)) {}

bool Tools::may_copy(std::size_t members) {
  if (members <= kAlwaysCopied) return true;
  if (members > credit_) return false;
  credit_ -= members;
  return true;
}

void Tools::earn_credit() { credit_ += kCreditPerTerm; }

Terms Tools::flat_children(Term term) {
  // Only a concatenation keeps repeated members, and so can double at each level.
  const bool doubles = term.is(Kind::Concat) || term.is(Kind::ReConcat);
  Terms members;
  const auto stays_whole = [&](Term child) {
    if (!doubles || child.size() <= kLongestRepeated) return false;
    return child.size() > kLongestConcatenation ||
           (term.size() <= kLongestConcatenation && std::ranges::count(term.children(), child) > 1);
  };
  for (const Term child : term.children()) {
    if (child.kind() == term.kind() && !stays_whole(child) && may_copy(child.size())) {
      members.insert(members.end(), child.children().begin(), child.children().end());
    } else {
      members.push_back(child);
    }
  }
  context.budget.poll(members.size());
  return members;
}

bool Tools::is_literal(Term term) {
  if (term.sort() != Sort::Regex || !term.is_ground()) return term.is_value();
  const auto is_regex = [](Term t) { return t.sort() == Sort::Regex; };
  return fold(term, literal_, is_regex, [&](Term t) {
    if (!is_regex(t)) return t.is_value();
    return !t.is(Kind::Ite) &&
           std::ranges::all_of(t.children(), [&](Term child) { return literal_.at(child); });
  });
}

Term Tools::letters(Letter low, Letter high) {
  return terms.make(Kind::ReRange, {terms.string(Word(1, low)), terms.string(Word(1, high))});
}

Term Tools::substr(Term string, const Linear& start, const Linear& count) {
  return terms.make(Kind::Substr, {string, start.to_term(terms), count.to_term(terms)});
}

std::vector<const Rule*> all_rules() {
  std::vector<const Rule*> all;
  for (const auto theme : {core_rules(), arithmetic_rules(), conversion_rules(), string_rules(),
                           search_rules(), equation_rules(), regex_rules()}) {
    for (const Rule& rule : theme) all.push_back(&rule);
  }
  return all;
}

}  // namespace bobbin::rules
