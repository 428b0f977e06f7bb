#include "procedures/positions/legible.h"

#include <algorithm>
#include <ranges>

#include "base/limits.h"
#include "evaluate/evaluator.h"
#include "term/traversal.h"

namespace bobbin::windows {
namespace {

constexpr WordView kPreferred = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

using Renaming = HashMap<Letter, Letter>;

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

// For each letter, whether a literal of the goal has it.
std::vector<bool> letters_of(Context& context, TermSpan goal) {
  std::vector<bool> used(max_letter() + 1);
  visit_subterms(goal, [&](Term term) {
    context.budget.poll();
    for (const Letter letter : term.is(Kind::StringValue) ? WordView(term.word()) : WordView())
      used[letter] = true;
    return true;
  });
  return used;
}

}  // namespace

void make_legible(Context& context, TermSpan goal, Model& model) {
  std::vector<bool> used = letters_of(context, goal);
  Word unprintable;
  for (const auto& [variable, value] : model.variables) {
    const auto* word = std::get_if<Word>(&value);
    for (const Letter letter : word != nullptr ? WordView(*word) : WordView()) {
      if (!used[letter] && (letter < ' ' || letter > '~')) unprintable += letter;
      used[letter] = true;
    }
  }
  if (unprintable.empty()) return;
  std::ranges::sort(unprintable);
  Word spare;
  std::ranges::copy_if(kPreferred, std::back_inserter(spare),
                       [&](Letter letter) { return !used[letter]; });
  if (spare.empty()) spare = kPreferred;
  // One letter for all reads best. Different ones, in the same order, keep more formulas true.
  Renaming renaming(unprintable.size());
  for (const std::size_t stride : {0, 1}) {
    for (std::size_t i = 0; i < unprintable.size(); ++i)
      renaming[unprintable[i]] = spare[(stride * i) % spare.size()];
    if (try_renaming(context, goal, model, renaming)) return;
  }
  for (const Letter from :
       unprintable | std::views::reverse | std::views::take(limit<"windows.trades">(context))) {
    for (const Letter to : {renaming.at(from), U' ', U'~'}) {
      if (try_renaming(context, goal, model, {{from, to}})) break;
    }
  }
}

}  // namespace bobbin::windows
