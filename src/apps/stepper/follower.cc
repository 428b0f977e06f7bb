// With a solution in hand, nothing needs guessing: compress the commonest pair or run of the word
// that both sides spell, and pick the case that the compressed solution solves. The word shrinks at
// each step. Letters that have left the equation are erased from the solution, which still solves
// it. If that breaks a restriction made on the way, the solution was not minimal, and the steps
// start again from the shorter one.
#include "apps/stepper/follower.h"

#include <algorithm>
#include <map>

#include "engine/check.h"
#include "evaluate/evaluator.h"
#include "procedures/equations/branch.h"
#include "recompression/solution.h"

namespace bobbin::recompress {
namespace {

using words::Block;
using words::End;
using words::Index;
using words::Pair;
using words::Point;
using words::Restriction;
using words::Side;
using words::State;
using words::Symbol;

constexpr std::ptrdiff_t kFewEmpty = 2;

using Values = std::vector<Side>;  // what is left of each variable

// The state as formulas, in which constant i is letter i.
Terms formulas_of(TermStore& terms, const State& state, TermSpan variables) {
  const auto term = [&](Symbol symbol) {
    return words::is_variable(symbol) ? variables[words::variable_of(symbol)]
                                      : terms.string(Word(1, static_cast<Letter>(symbol)));
  };
  const auto side = [&](const Side& symbols) {
    Terms parts(symbols.size());
    std::ranges::transform(symbols, parts.begin(), term);
    return terms.concat(parts);
  };
  const auto obeyed = [&](const Restriction& restriction) {
    Terms breaches;
    for (const Symbol constant : constants_in(state.equations)) {
      if (!covers(state, restriction, constant)) continue;
      breaches.push_back(terms.make(restriction.end == End::Front ? Kind::PrefixOf : Kind::SuffixOf,
                                    {term(constant), variables[restriction.variable]}));
    }
    return terms.negation(terms.any(breaches));
  };
  const Term left = side(state.equations[0].sides[0]);
  Terms formulas{terms.equal(left, side(state.equations[0].sides[1]))};
  for (const Index variable : variables_in(state.equations)) {
    if (!state.variables[variable].non_empty) continue;
    formulas.push_back(terms.less(terms.integer(0), terms.length(variables[variable])));
  }
  for (const Restriction& one : state.restrictions) formulas.push_back(obeyed(one));
  for (const auto& [back, front] : state.clauses) {
    formulas.push_back(terms.any({obeyed(back), obeyed(front)}));
  }
  return formulas;
}

Side spell(const Side& side, const Values& values) {
  Side word;
  for (const Symbol symbol : side) {
    const Side& part =
        words::is_variable(symbol) ? values[words::variable_of(symbol)] : Side{symbol};
    word.insert(word.end(), part.begin(), part.end());
  }
  return word;
}

std::size_t total_length(const Values& values) {
  std::size_t length = 0;
  for (const Side& value : values) length += value.size();
  return length;
}

void erase_foreign(const State& state, Values& values) {
  std::vector<bool> present(state.constants.size(), false);
  for (const Symbol constant : constants_in(state.equations)) present[constant] = true;
  for (Side& value : values) {
    std::erase_if(value,
                  [&](Symbol letter) { return letter >= std::ssize(present) || !present[letter]; });
  }
}

bool obeys(const State& state, const Values& values) {
  const auto obeyed = [&](const Restriction& restriction) {
    const Side& value = values[restriction.variable];
    return value.empty() || !covers(state, restriction, at_end(value, restriction.end));
  };
  const auto filled = [&](Index variable) {
    return !state.variables[variable].non_empty || !values[variable].empty();
  };
  const auto either = [&](const words::Clause& clause) {
    return std::ranges::any_of(clause, obeyed);
  };
  return std::ranges::all_of(variables_in(state.equations), filled) &&
         std::ranges::all_of(state.restrictions, obeyed) &&
         std::ranges::all_of(state.clauses, either);
}

// Of the word's neighbours; a word of one letter is a run.
Pair commonest_pair(const Side& word) {
  std::map<Pair, std::size_t> counts{{{word[0], word[0]}, 0}};
  for (std::size_t i = 1; i < word.size(); ++i) ++counts[{word[i - 1], word[i]}];
  return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })
      ->first;
}

// Takes the block off the value's end: one letter, or with an index the whole run.
bool strip(Side& value, End end, const Block& block, Point& indices) {
  if (end == End::Front) std::ranges::reverse(value);
  const bool whole_run = !block.exponent.is_constant();
  std::int64_t surplus = -block.exponent.constant;
  for (; (whole_run || surplus < 0) && !value.empty() && value.back() == block.base; ++surplus) {
    value.pop_back();
  }
  if (whole_run) indices[block.exponent.terms[0].first] = surplus;
  if (end == End::Front) std::ranges::reverse(value);
  return surplus >= 0;
}

// Takes out of the values what the case took out of the variables, if they have it.
bool strip(const State& parent, const State& child, Values& values, Point& indices) {
  indices.resize(child.indices.size());
  return std::ranges::all_of(variables_in(parent.equations), [&](Index variable) {
    const words::Variable& before = parent.variables[variable];
    const words::Variable& after = child.variables[variable];
    Side& value = values[variable];
    return (after.front == before.front || strip(value, End::Front, after.front.back(), indices)) &&
           (after.back == before.back || strip(value, End::Back, after.back.back(), indices)) &&
           (value.empty() ? !after.non_empty : !after.erased);
  });
}

// Does to the values what the step did to the equation. What has no constant there is erased.
void compress(const State& child, Pair step, Values& values) {
  std::map<words::Condition, Symbol> names;
  for (const Symbol constant : constants_in(child.equations)) {
    names.emplace(child.constants[constant].condition, constant);
  }
  for (Side& value : values) {
    const Side old = std::exchange(value, {});
    for (auto at = old.begin(); at != old.end();) {
      const auto first = at++;
      words::Condition condition = step;
      if (*first == step.first && step.first == step.second) {
        at = std::find_if(at, old.end(), [&](Symbol next) { return next != *first; });
        condition = Block{*first, words::LengthSum::number(at - first)};
      } else if (*first == step.first && at != old.end() && *at == step.second) {
        ++at;
      } else {
        value.push_back(*first);
        continue;
      }
      if (const auto name = names.find(condition); name != names.end())
        value.push_back(name->second);
    }
  }
  erase_foreign(child, values);
}

class Follower {
 public:
  Follower(Budget& budget, const Route& start, Values values)
      : budget_(budget), start_(start), first_values_(std::move(values)) {}

  std::optional<Route> run() {
    erase_foreign(start_.state, first_values_);
    if (!obeys(start_.state, first_values_)) return std::nullopt;
    restart();
    while (judge(route_.state) != words::Verdict::Solved) {
      if (!take_step()) return std::nullopt;
    }
    return std::move(route_);
  }

 private:
  void restart() {
    route_ = start_;
    values_ = first_values_;
    indices_.clear();
  }

  bool take_step() {
    const Side word = spell(route_.state.equations[0].sides[0], values_);
    budget_.poll(word.size());
    Pair step = commonest_pair(word);
    // Blocks get rid of the empty variables in far fewer cases than a pair does.
    const auto is_empty = [&](Index variable) { return values_[variable].empty(); };
    if (std::ranges::count_if(variables_in(route_.state.equations), is_empty) > kFewEmpty) {
      step.second = step.first;
    }
    const auto cases = words::take_step(budget_, route_.state, step, words::PairOrder::MostPops);
    bool entered = false;
    for (std::size_t number = 1; std::optional<State> child = cases->next(); ++number) {
      if (number > kMostCases) throw GaveUp("a step with too many cases to list");
      entered = entered || enter(step, number, std::move(*child));
    }
    return entered;
  }

  // Moves on, or back to the start with a shorter solution, if the solution lies in this case.
  bool enter(Pair step, std::size_t number, State child) {
    budget_.poll(total_length(values_) / 8);
    Values values = values_;
    Point indices = indices_;
    if (!strip(route_.state, child, values, indices)) return false;
    std::optional<Route> next =
        with_indices(with_case(route_, step, number, std::move(child)), indices);
    if (!next) return false;
    if (judge(next->state) != words::Verdict::Solved) {
      compress(next->state, step, values);
      const auto& [left, right] = next->state.equations[0].sides;
      if (spell(left, values) != spell(right, values)) return false;
      if (!obeys(next->state, values)) return shorten(std::move(next->state), values, indices);
    }
    route_ = std::move(*next);
    values_ = std::move(values);
    indices_ = std::move(indices);
    return true;
  }

  bool shorten(State state, const Values& values, const Point& indices) {
    // Decompression stops at the start if what was done before it is forgotten.
    const State& start = start_.state;
    for (std::size_t i = 0; i < start.constants.size(); ++i) state.constants[i].condition = {};
    for (std::size_t i = 0; i < start.variables.size(); ++i) {
      auto& [name, non_empty, erased, front, back] = state.variables[i];
      front.erase(front.begin(), front.begin() + std::ssize(start.variables[i].front));
      back.erase(back.begin(), back.begin() + std::ssize(start.variables[i].back));
    }
    Values shorter = decompress(budget_, state, indices, values);
    if (total_length(shorter) >= total_length(first_values_) || !obeys(start, shorter))
      return false;
    first_values_ = std::move(shorter);
    restart();
    return true;
  }

  Budget& budget_;
  const Route& start_;
  Values first_values_;  // the solution at the start
  Route route_;
  Values values_;
  Point indices_;  // of all blocks made since the start
};

}  // namespace

Followed follow_solver(Context& context, const Route& start) {
  constexpr Steps kEffort = 5'000'000;
  Terms variables;
  for (const words::Variable& variable : start.state.variables) {
    variables.push_back(context.terms.variable(Sort::String, variable.name));
  }
  Outcome outcome = Unknown{};
  context.budget.within(kEffort, [&] {
    outcome = check(context, formulas_of(context.terms, start.state, variables));
  });
  const auto* sat = std::get_if<Sat>(&outcome);
  if (sat == nullptr) return {.refuted = std::holds_alternative<Unsat>(outcome)};
  Values values;
  for (const Term variable : variables) {
    const Word word = std::get<Word>(evaluate(context, sat->model, variable));
    values.emplace_back(word.begin(), word.end());
  }
  return {Follower(context.budget, start, std::move(values)).run()};
}

}  // namespace bobbin::recompress
