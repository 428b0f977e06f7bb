#include "solver/windows/legible.h"

#include <map>
#include <set>

#include "term/evaluator.h"
#include "term/traversal.h"

namespace bobbin::windows {
namespace {

constexpr WordView kPreferred = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
constexpr std::size_t kMostSingleTrades = 16;

using Renaming = std::map<Letter, Letter>;

bool try_renaming(Context& context, TermSpan goal, Model& model, const Renaming& renaming) {
  Model renamed = model;
  for (auto& [variable, value] : renamed.variables) {
    auto* word = std::get_if<Word>(&value);
    if (word == nullptr) continue;
    context.budget.poll(word->size());
    for (Letter& letter : *word) {
      if (const auto found = renaming.find(letter); found != renaming.end()) letter = found->second;
    }
  }
  if (!satisfies(context, renamed, goal)) return false;
  model = std::move(renamed);
  return true;
}

std::set<Letter> letters_of(Context& context, TermSpan goal) {
  std::set<Letter> letters;
  visit_subterms(goal, [&](Term term) {
    context.budget.poll();
    if (term.is(Kind::StringValue)) letters.insert(term.word().begin(), term.word().end());
    return true;
  });
  return letters;
}

}  // namespace

void make_legible(Context& context, TermSpan goal, Model& model) {
  std::set<Letter> used = letters_of(context, goal);
  Renaming renaming;
  for (const auto& [variable, value] : model.variables) {
    const auto* word = std::get_if<Word>(&value);
    for (const Letter letter : word != nullptr ? WordView(*word) : WordView()) {
      if (used.insert(letter).second && (letter < ' ' || letter > '~'))
        renaming.emplace(letter, letter);
    }
  }
  if (renaming.empty()) return;
  Word spare;
  std::ranges::copy_if(kPreferred, std::back_inserter(spare),
                       [&](Letter letter) { return !used.contains(letter); });
  if (spare.empty()) spare = kPreferred;
  // One letter for all reads best. Different ones, in the same order, keep more formulas true.
  for (const std::size_t stride : {0, 1}) {
    std::size_t next = 0;
    for (auto& [from, to] : renaming) to = spare[(stride * next++) % spare.size()];
    if (try_renaming(context, goal, model, renaming)) return;
  }
  std::size_t trades = 0;
  for (auto trade = renaming.rbegin(); trade != renaming.rend() && trades < kMostSingleTrades;
       ++trade, ++trades) {
    for (const Letter letter : {trade->second, U' ', U'~'}) {
      if (try_renaming(context, goal, model, {{trade->first, letter}})) break;
    }
  }
}

}  // namespace bobbin::windows
