#include "evaluate/internal/string_functions.h"

#include <algorithm>

#include "evaluate/internal/backtracker.h"
#include "term/word_functions.h"

namespace bobbin {
namespace {

using Operation = PatternCall::Operation;

Word filled(const PatternCall::Template& pieces, const PatternMatch& match, WordView text) {
  Word word;
  for (const PatternCall::Piece& piece : pieces) {
    if (const auto* literal = std::get_if<Word>(&piece)) {
      word += *literal;
    } else if (const PatternMatch::Span& span = match.groups[std::get<std::uint32_t>(piece)]) {
      word += text.substr(span->first, span->second - span->first);
    }
  }
  return word;
}

// After an empty match, Python tries for a longer one at the same place and the others move on a
// letter. RE2 also passes over an empty match that touches the one before.
Word substituted(Budget& budget, const PatternCall& call, WordView text, WordView filler) {
  const Pattern::Dialect dialect = call.pattern.dialect;
  MatchRules rules{.never_empty = call.longest && call.operation == Operation::Sub,
                   .longest = call.longest};
  Word result;
  std::size_t copied = 0;
  for (bool first = true; const auto match = first_match(budget, call.pattern, text, rules);
       first = false) {
    const bool empty = match->begin() == match->end();
    if (dialect != Pattern::Dialect::Re2 || first || !empty || match->begin() != copied) {
      result.append(text.substr(copied, match->begin() - copied)).append(filler);
      result += filled(call.replacement, *match, text);
      words::reserve_letters(budget, result.size());
      copied = match->end();
    }
    if (call.operation == Operation::SubFirst) break;
    rules.advances = empty && dialect == Pattern::Dialect::Python;
    rules.from = match->end() + (empty && !rules.advances ? 1 : 0);
  }
  return result.append(text.substr(copied));
}

Word value_of(const Sst::Expression& expression, const std::vector<Word>& registers, Letter read) {
  Word word;
  for (const Sst::Item item : expression) {
    if (item.is_register()) {
      word += registers[item.value];
    } else {
      word += item.written(read);
    }
  }
  return word;
}

Word streamed(Budget& budget, const Sst& sst, WordView input) {
  const Sst::State* state = &sst[0];
  std::vector<Word> registers(state->registers);
  for (const Letter letter : input) {
    const auto reads = [&](const Sst::Move& move) { return move.label.contains(letter); };
    const Sst::Move& move = *std::ranges::find_if(state->moves, reads);
    std::vector<Word> next;
    for (const Sst::Expression& expression : move.update) {
      budget.poll(1 + next.emplace_back(value_of(expression, registers, letter)).size() / 64);
    }
    registers = std::move(next);
    state = &sst[move.target];
  }
  return value_of(state->outputs[0], registers, 0);
}

}  // namespace

Word apply_string_function(Budget& budget, const StringFunction& function, WordView input,
                           WordView filler) {
  if (const auto* sst = std::get_if<Sst>(&function.definition))
    return streamed(budget, *sst, input);
  const auto& call = std::get<PatternCall>(function.definition);
  if (call.operation == Operation::Sub || call.operation == Operation::SubFirst)
    return substituted(budget, call, input, filler);
  const std::optional<PatternMatch> match = first_match(budget, call.pattern, input, {});
  if (!match) return {};
  if (call.operation == Operation::Extract) return filled(call.replacement, *match, input);
  return match->groups[std::get<std::uint32_t>(call.replacement[0])] ? U"1" : U"";
}

}  // namespace bobbin
