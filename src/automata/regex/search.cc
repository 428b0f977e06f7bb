// The search goes first where the least seems left to do, so on .*[a-z].* & .*[0-9].* & .{8,} it
// walks straight to a match. It ends as soon as a state has no intersection or complement left.
//
// To show that nothing matches it must visit every state, except that p & ~(a | b) needs no visit
// after p & ~a: De Wulf, Doyen, Henzinger and Raskin, "Antichains: a new algorithm for checking
// universality of finite automata", CAV 2006.
#include "automata/regex/search.h"

#include <algorithm>

#include "automata/lengths.h"
#include "automata/regex/transform.h"
#include "automata/regex/unroll.h"

namespace bobbin::regex {
namespace {

// What the complement among the conjuncts of `state` forbids, or null.
Regex forbidden_in(Regex state) {
  for (const Regex conjunct : operands(state, Op::Inter)) {
    if (conjunct->is(Op::Complement)) return conjunct->body();
  }
  return nullptr;
}

bool has_all_alternatives(Regex big, Regex small) {
  return std::ranges::includes(operands(big, Op::Union), operands(small, Op::Union), {}, &Node::id,
                               &Node::id);
}

// The least length that both allow.
std::optional<std::uint64_t> least_common(const std::vector<Progression>& lengths,
                                          const LengthBounds& bounds) {
  std::optional<std::uint64_t> least;
  for (const auto& [first, step, last] : lengths) {
    const LengthBounds common =
        meet(LengthBounds::between(first, last.value_or(kEndless), step), bounds);
    if (!common.empty()) least = std::min(least.value_or(kEndless), common.min);
  }
  return least;
}

Finding compare_lengths_of_case(Pool& pool, Regex regex, std::uint64_t limit) {
  Regexes conjuncts;
  for (const Regex conjunct : operands(regex, Op::Inter)) {
    conjuncts.push_back(conjunct->uniform ? pool.uniform(conjunct->alphabet, {}) : conjunct);
  }
  const Regex rest = pool.intersect(conjuncts);
  const Regex superset = relaxed(pool, rest, limit);
  const Automaton automaton = unrolled(pool, superset);
  const std::optional<std::vector<Progression>> lengths = lengths_of(pool.context(), automaton);
  if (!lengths) return NoWord::InReach;
  const std::optional<std::uint64_t> length = least_common(*lengths, regex->lengths);
  if (!length) return NoWord::Exists;
  if (superset != rest) return NoWord::Yet;
  const auto fits = [&](Regex conjunct) { return conjunct->lengths.contains(*length); };
  if (*length > kLongestWitness || !std::ranges::all_of(operands(regex, Op::Inter), fits)) {
    return NoWord::InReach;
  }
  std::optional<Word> word = word_of_length(pool.context(), automaton, *length);
  return word ? Finding(std::move(*word)) : NoWord::InReach;
}

}  // namespace

DerivativeSearch::DerivativeSearch(Pool& pool, Regex root, Unions unions)
    : pool_(pool), unions_(unions) {
  add({root});
}

Finding DerivativeSearch::advance(Steps steps) {
  const Budget& budget = pool_.context().budget;
  const Steps start = budget.steps();
  while (!goal_ && !queue_.empty()) {
    if (budget.steps() - start > steps) return NoWord::Yet;
    expand(~std::get<2>(queue_.top()));
  }
  if (goal_) return word_through(*goal_);
  return cut_short_ ? NoWord::InReach : NoWord::Exists;
}

// Whatever can throw comes before the visit leaves the queue.
void DerivativeSearch::expand(std::uint32_t index) {
  const Regex state = visits_[index].state;
  const std::uint64_t length = visits_[index].length;
  pool_.context().budget.poll(3);
  if (const Regexes cases = unions_ == Unions::Split ? cases_of(pool_, state) : Regexes();
      !cases.empty()) {
    queue_.pop();
    for (const Regex one : cases) add({one, length, index});
    return;
  }
  if (subsumed(state)) {
    queue_.pop();
    return;
  }
  std::vector<Visit> next;
  for (const Step& step : pool_.steps(state)) {
    next.push_back({step.target, length + 1, index, pool_.sets().nicest(step.letters)});
  }
  // Among equals the newest visit goes first.
  std::ranges::sort(next, std::greater(), [](const Visit& visit) {
    return std::pair(letter_rank(visit.label), visit.label);
  });
  if (unions_ == Unions::Split && state->lengths.min >= kShortestJump) {
    if (std::optional<Jump> jump = find_jump(pool_, state, recent_letters(index))) {
      next.push_back({jump->target, length + jump->times * jump->word.size(), index,
                      static_cast<std::uint32_t>(jumps_.size())});
      jumps_.push_back(std::move(*jump));
    }
  }
  queue_.pop();
  for (const Visit& visit : next) add(visit);
}

void DerivativeSearch::add(const Visit& visit) {
  const Regex state = visit.state;
  if (state == pool_.none()) return;
  if (visit.length + state->lengths.min > kLongestWitness) {
    cut_short_ = true;
    return;
  }
  if (!seen_.insert(state).second) return;
  const auto index = static_cast<std::uint32_t>(visits_.size());
  visits_.push_back(visit);
  if ((state->nullable || state->positive) &&
      (!goal_ || state->distance <= visits_[*goal_].state->distance)) {
    goal_ = index;
  }
  const Regex forbidden = forbidden_in(state);
  queue_.emplace(state->distance, forbidden == nullptr ? 0 : operands(forbidden, Op::Union).size(),
                 ~index);
}

// Records the state if it is not subsumed. A state does not subsume itself, so this can be
// repeated.
bool DerivativeSearch::subsumed(Regex state) {
  constexpr std::size_t kLongestAntichain = 64;
  const Regex forbidden = forbidden_in(state);
  if (forbidden == nullptr) return false;
  Regexes required;
  for (const Regex conjunct : operands(state, Op::Inter)) {
    if (!conjunct->is(Op::Complement)) required.push_back(conjunct);
  }
  Regexes& antichain = antichains_[required];
  pool_.context().budget.poll(1 + antichain.size() / 4);
  for (const Regex earlier : antichain) {
    if (earlier != forbidden && has_all_alternatives(forbidden, earlier)) return true;
  }
  std::erase_if(antichain, [&](Regex earlier) { return has_all_alternatives(earlier, forbidden); });
  if (antichain.size() < kLongestAntichain) antichain.push_back(forbidden);
  return false;
}

Word DerivativeSearch::recent_letters(std::uint32_t index) const {
  constexpr std::size_t kMost = 6;
  Word letters;
  for (; index != 0 && letters.size() < kMost; index = visits_[index].parent) {
    const std::uint64_t read = visits_[index].length - visits_[visits_[index].parent].length;
    if (read > 1) break;
    if (read == 1) letters.insert(letters.begin(), visits_[index].label);
  }
  return letters;
}

Word DerivativeSearch::word_through(std::uint32_t index) {
  const Visit& last = visits_[index];
  reserve_witness(pool_.context(), last.length + last.state->lengths.min);
  Word word = last.state->nullable ? Word() : shortest_match(pool_, last.state);
  word.insert(0, last.length, U'\0');
  for (; index != 0; index = visits_[index].parent) {
    const Visit& visit = visits_[index];
    const std::uint64_t start = visits_[visit.parent].length;
    if (visit.length == start + 1) {
      word[start] = visit.label;
    } else if (visit.length != start) {
      const Word& round = jumps_[visit.label].word;
      for (std::size_t i = start; i < visit.length; i += round.size())
        round.copy(&word[i], round.size());
    }
  }
  return word;
}

Finding compare_lengths(Pool& pool, Regex root, std::uint64_t limit) {
  NoWord result = NoWord::Exists;
  for (Regexes pending{root}; !pending.empty();) {
    const Regex regex = narrowed(pool, pending.back());
    pending.pop_back();
    const Regexes cases = cases_of(pool, regex, limit + 1);
    pending.insert(pending.end(), cases.rbegin(), cases.rend());
    if (!cases.empty() || regex == pool.none()) continue;
    Finding finding = compare_lengths_of_case(pool, regex, limit);
    const NoWord* why = std::get_if<NoWord>(&finding);
    if (why == nullptr) return finding;
    if (result != NoWord::Yet && *why != NoWord::Exists) result = *why;
  }
  return result;
}

}  // namespace bobbin::regex
