// On (ab){1000000}c & .*c & .{0,5000000}, each "ab" takes one round off the first conjunct, leaves
// the second as it was and takes two letters off the third. When every conjunct answers a word in
// one of these ways, the result of reading it k times can be written down at once.
#include "automata/regex/jump.h"

#include <algorithm>

#include "automata/regex/transform.h"

namespace bobbin::regex {
namespace {

constexpr std::uint64_t kFewestTimes = 8;

// How one conjunct answers the word.
struct Answer {
  Regex conjunct;
  std::uint64_t cost = 0;         // in letters if it is uniform, or rounds; 0 if it stays as it is
  std::uint64_t room = kEndless;  // how often that can go on before something changes
};

Answer counting_down(Regex conjunct, std::uint64_t cost, std::uint64_t low, std::uint64_t high) {
  if (low / cost >= kShortestJump) return {conjunct, cost, low / cost};
  return {conjunct, cost, high == kEndless ? kEndless : high / cost};
}

std::optional<Answer> answer_of(Pool& pool, Regex conjunct, WordView word) {
  if (conjunct->uniform) {
    const auto allowed = [&](Letter c) { return pool.sets().contains(conjunct->alphabet, c); };
    if (!std::ranges::all_of(word, allowed)) return std::nullopt;
    return counting_down(conjunct, word.size(), conjunct->lengths.min, conjunct->lengths.max);
  }
  if (const Regex head = conjunct->head(); head->is(Op::Repeat) && head->high > kFewestTimes) {
    const Regex body = head->body();
    const std::uint64_t rounds = body->lengths.step == 0 ? word.size() / body->lengths.min : 1;
    if (rounds != 0 && pool.derivative(pool.repeat(body, rounds, rounds), word)->nullable) {
      return counting_down(conjunct, rounds, head->low, head->high);
    }
  }
  if (pool.includes(pool.derivative(conjunct, word), conjunct)) return Answer{conjunct};
  return std::nullopt;
}

Regex advanced(Pool& pool, const Answer& answer, std::uint64_t times) {
  const Regex conjunct = answer.conjunct;
  const std::uint64_t spent = answer.cost * times;
  const auto less = [&](std::uint64_t n) { return n == kEndless ? n : n - std::min(n, spent); };
  if (spent == 0) return conjunct;
  if (conjunct->uniform) {
    const LengthBounds left = meet(conjunct->lengths, LengthBounds::between(spent, kEndless));
    if (left.empty() || left.widened) return pool.none();
    return pool.uniform(conjunct->alphabet, {less(left.min), less(left.max), left.step});
  }
  const Regex head = conjunct->head();
  return pool.concat(pool.repeat(head->body(), less(head->low), less(head->high)),
                     pool.tail(conjunct));
}

std::optional<Jump> jump_on(Pool& pool, Regex regex, WordView word) {
  std::vector<Answer> answers;
  std::uint64_t times = regex->lengths.min / word.size();
  std::uint64_t reserve = 16;  // letters left for the conjuncts that wait
  for (const Regex conjunct : operands(regex, Op::Inter)) {
    const std::optional<Answer> answer = answer_of(pool, conjunct, word);
    if (!answer) return std::nullopt;
    answers.push_back(*answer);
    times = std::min(times, answer->room);
    if (answer->room == kEndless) reserve += std::min<std::uint64_t>(conjunct->distance, 1000);
  }
  times -= std::min(times, reserve / word.size() + 1);
  for (Regexes conjuncts; times >= kFewestTimes; times /= 2, conjuncts.clear()) {
    for (const Answer& answer : answers) conjuncts.push_back(advanced(pool, answer, times));
    const Regex target = pool.intersect(conjuncts);
    if (target != pool.none() && target != regex) return Jump{Word(word), times, target};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Jump> find_jump(Pool& pool, Regex regex, WordView recent) {
  for (std::size_t size = 1; size <= recent.size(); ++size) {
    if (auto jump = jump_on(pool, regex, recent.substr(recent.size() - size))) return jump;
  }
  for (const Regex conjunct : operands(regex, Op::Inter)) {
    const Regex head = conjunct->head();
    if (!head->is(Op::Repeat) || !head->positive || head->high <= kFewestTimes) continue;
    const std::uint64_t size = head->body()->lengths.min;
    if (size <= 1 || size > regex->lengths.min / kFewestTimes) continue;
    if (auto jump = jump_on(pool, regex, shortest_match(pool, head->body()))) return jump;
  }
  return std::nullopt;
}

}  // namespace bobbin::regex
