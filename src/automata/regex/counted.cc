// Large repeats as counters.
//
// x{1000,2000} is x* with a counter of its rounds and the condition 1000 <= counter <= 2000. That
// is exact as long as a run passes the repeat at most once, so concatenations, unions and
// intersections keep their operands' counters, while the body of a counted repeat is unrolled. A
// complement keeps them if the operand has one run for each word: then it negates the condition.
//
// Hu and Wu, "String constraints with regex-counting and string-length solved more efficiently",
// SETTA 2023.
#include <algorithm>

#include "automata/graph.h"
#include "automata/operations.h"
#include "automata/regex.h"
#include "automata/regex/transform.h"
#include "automata/regex/unroll.h"
#include "term/traversal.h"

namespace bobbin::regex {
namespace {

// Up to here unrolling is cheaper than arithmetic.
constexpr std::uint64_t kFewCopies = 200;
// Bounds the recursion; deeper parts are unrolled.
constexpr int kDeepest = 32;

struct Counted {
  Automaton automaton;
  Term condition;
};

class Counting {
 public:
  explicit Counting(Pool& pool)
      : pool_(pool),
        context_(pool.context()),
        terms_(context_.terms),
        effects_(*context_.caches.effects) {}

  Terms take_counters() { return std::move(counters_); }

  Counted build(Regex regex, int depth) {
    if (regex->copies <= kFewCopies || depth > kDeepest) return uncounted(regex);
    if (regex->is(Op::Concat)) return sequence(regex, depth + 1);
    if (regex->is(Op::Repeat)) return repeat(regex, depth + 1);
    if (regex->is(Op::Complement)) return complement_of(regex->body(), depth + 1);
    std::vector<Counted> parts;
    for (const Regex part : with_small_ones_joined(regex)) parts.push_back(build(part, depth + 1));
    return regex->is(Op::Union) ? any_of(parts) : all_of(parts);
  }

 private:
  Counted uncounted(Regex regex) { return {unrolled(pool_, regex), terms_.boolean(true)}; }

  Term new_counter() { return counters_.emplace_back(terms_.variable(Sort::Int, "repeats")); }

  Regexes with_small_ones_joined(Regex list) {
    Regexes large;
    Regexes small;
    for (const Regex part : list->children)
      (part->copies > kFewCopies ? large : small).push_back(part);
    if (!small.empty()) large.push_back(pool_.with_children(list, small));
    return large;
  }

  void append(Counted& front, const Counted& back) {
    front = {concatenation(context_, front.automaton, back.automaton),
             terms_.all({front.condition, back.condition})};
  }

  Counted sequence(Regex regex, int depth) {
    Counted result = uncounted(pool_.empty_word());
    Regex small = pool_.empty_word();
    while (regex->copies > kFewCopies) {
      const Regex head = regex->head();
      if (head->is(Op::Concat)) {
        regex = pool_.concat(head, pool_.tail(regex));
        continue;
      }
      regex = pool_.tail(regex);
      if (head->copies <= kFewCopies) {
        small = pool_.concat(small, head);
        continue;
      }
      append(result, uncounted(std::exchange(small, pool_.empty_word())));
      append(result, build(head, depth));
    }
    append(result, uncounted(pool_.concat(small, regex)));
    return result;
  }

  // Of nested repeats only one can count, and the other is unrolled: whichever is smaller.
  Counted repeat(Regex regex, int depth) {
    const Regex body = regex->body();
    const bool inner_counts = body->copies > kFewCopies && regex->high <= kFewCopies;
    if (!inner_counts) return counted_rounds(regex);
    Counted result = uncounted(pool_.empty_word());
    for (std::uint64_t round = regex->high; round > 0; --round) {
      Counted longer = build(body, depth);
      append(longer, result);
      result = round > regex->low ? any_of({longer, uncounted(pool_.empty_word())}) : longer;
    }
    return result;
  }

  Counted counted_rounds(Regex regex) {
    if (regex->count() <= 1) return uncounted(regex);
    const Automaton body = unrolled(pool_, regex->body());
    if (body.size() == 0) return uncounted(regex->nullable ? pool_.empty_word() : pool_.none());
    const Term counter = new_counter();
    // Empty rounds need no counting: a body that has them has no lower bound.
    std::vector<Edge> first_edges = body[0].edges;
    for (Edge& edge : first_edges) edge = {edge.label, edge.target + 1, effects_.count(counter)};
    Automaton result = word_automaton(U"");
    for (Automaton::State state : body.states) {
      for (Edge& edge : state.edges) ++edge.target;
      result.states.push_back(std::move(state));
    }
    for (Automaton::State& state : result.states) {
      if (!state.accepting()) continue;
      context_.budget.poll(first_edges.size());
      state.edges.insert(state.edges.end(), first_edges.begin(), first_edges.end());
    }
    if (regex->low > 0) result[0].exits.clear();
    Terms bounds{terms_.less_equal(terms_.integer(regex->low), counter)};
    if (regex->high != kEndless)
      bounds.push_back(terms_.less_equal(counter, terms_.integer(regex->high)));
    return {reduce(context_, std::move(result)), terms_.all(bounds)};
  }

  // A counter records, at the exit, that a run took a branch whose condition must then hold.
  Counted any_of(const std::vector<Counted>& branches) {
    Automaton result;
    result.add_state();
    Terms conditions;
    for (const Counted& branch : branches) {
      if (branch.automaton.size() == 0) continue;
      Effect taken = Effect::None;
      if (!branch.condition.is_true()) {
        const Term flag = new_counter();
        taken = effects_.count(flag);
        conditions.push_back(
            terms_.any({terms_.less_equal(flag, terms_.integer(0)), branch.condition}));
      }
      const StateId offset = result.size();
      result[0].edges.push_back({kSilent, offset});
      for (Automaton::State state : branch.automaton.states) {
        for (Edge& edge : state.edges) edge.target += offset;
        for (Effect& exit : state.exits) exit = effects_.add(exit, taken);
        result.states.push_back(std::move(state));
      }
    }
    return {remove_silent_edges(context_, std::move(result)), terms_.all(conditions)};
  }

  Counted all_of(const std::vector<Counted>& parts) {
    Counted result{all_words(), terms_.boolean(true)};
    for (const Counted& part : parts) {
      result = {reduce(context_, product(context_, result.automaton, part.automaton)),
                terms_.all({result.condition, part.condition})};
    }
    return result;
  }

  // No word has two runs with different effects, as far as the square of the automaton shows: it
  // then pairs each state, edge and exit with itself alone.
  bool unambiguous(const Automaton& automaton) {
    for (const Automaton::State& state : automaton.states) {
      if (state.exits.size() > 1) return false;
      Automaton parallel{{state}};
      for (Edge& edge : parallel[0].edges) edge.effect = Effect{edge.target};
      std::ranges::sort(parallel[0].edges);
      if (!is_deterministic(parallel)) return false;
    }
    return product(context_, automaton, automaton).size() == automaton.size();
  }

  Counted complement_of(Regex regex, int depth) {
    std::vector<Counted> parts;
    for (const Regex member : operands(regex, Op::Union)) {
      Counted operand{{}, terms_.boolean(true)};
      if (member->copies > kFewCopies) operand = build(member, depth);
      operand.automaton = reduce(context_, std::move(operand.automaton));
      if (operand.condition.is_true() || !unambiguous(operand.automaton)) {
        parts.push_back(uncounted(pool_.complement(member)));
        continue;
      }
      const Automaton no_run = complement(context_, plain(context_, operand.automaton));
      parts.push_back(any_of({{operand.automaton, terms_.negation(operand.condition)},
                              {no_run, terms_.boolean(true)}}));
    }
    return all_of(parts);
  }

  Pool& pool_;
  Context& context_;
  TermStore& terms_;
  Effects& effects_;
  Terms counters_;
};

}  // namespace
}  // namespace bobbin::regex

namespace bobbin {

CountedRegex counted_regex(Context& context, Term regex) {
  const auto has_loop = [](Term root) {
    return any_subterm({&root, 1}, [](Term term) { return term.is(Kind::ReLoop); });
  };
  if (!has_loop(regex)) return {regex_automaton(context, regex), {}, context.terms.boolean(true)};
  regex::Pool pool(context);
  const regex::Regex root = regex::narrowed(pool, regex::translate(pool, regex));
  if (root->copies <= regex::kFewCopies) {
    return {regex_automaton(context, regex), {}, context.terms.boolean(true)};
  }
  regex::Counting counting(pool);
  regex::Counted result = counting.build(root, 0);
  CountedRegex counted{reduce(context, std::move(result.automaton)), counting.take_counters(),
                       result.condition};
  // Callers find counters on the automaton, so those that no run changes must leave the condition.
  const Terms used = counters_of(context, counted.automaton);
  TermMap<Term> zeros;
  for (const Term counter : counted.counters) {
    if (!std::ranges::binary_search(used, counter)) zeros[counter] = context.terms.integer(0);
  }
  counted.condition = substitute(context.terms, counted.condition, zeros);
  counted.counters = used;
  context.statistics.add("regex.counters", std::ssize(used));
  return counted;
}

}  // namespace bobbin
