#include "procedures/equations/reduction.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <ranges>

#include "automata/lengths.h"
#include "automata/operations.h"
#include "automata/regex.h"

namespace bobbin::words {
namespace {

constexpr std::size_t kLongestSide = 1U << 20U;

void follow(Budget& budget, const Trail& trail, Side& side) {
  for (const auto& [variable, value] : trail) {
    budget.poll(1 + (side.size() / 32));
    const auto count = std::ranges::count(side, variable_symbol(variable));
    if (count * value.size() > kLongestSide) throw GaveUp("a term of over a million symbols");
    replace(side, variable_symbol(variable), value);
  }
}

// Intersects the languages of each subject, and decides the subjects that are words.
bool reduce_memberships(Context& context, const Trail& trail, Problem& problem) {
  std::map<Side, Terms> regexes;
  for (auto& [subject, regex] : std::exchange(problem.memberships, {})) {
    follow(context.budget, trail, subject);
    if (std::ranges::any_of(subject, is_variable)) {
      regexes[subject].push_back(regex);
    } else if (!accepts(context, regex_automaton(context, regex),
                        Word(subject.begin(), subject.end()))) {
      return false;
    }
  }
  for (const auto& [subject, all] : regexes) {
    const Term regex = all.size() == 1 ? all[0] : context.terms.make(Kind::ReInter, all);
    if (regex_automaton(context, regex).size() == 0) return false;
    problem.memberships.push_back({subject, regex});
  }
  return true;
}

// The shortest and longest word of each language bound its subject.
void bound_lengths(Context& context, Problem& problem) {
  for (const auto& [subject, regex] : problem.memberships) {
    const auto allowed = lengths_of(context, regex_automaton(context, regex));
    if (!allowed || allowed->empty()) continue;
    std::uint64_t shortest = allowed->front().first;
    std::optional<std::uint64_t> longest = 0;
    for (const Progression& lengths : *allowed) {
      shortest = std::min(shortest, lengths.first);
      longest = longest && lengths.last ? std::max(longest, lengths.last) : std::nullopt;
    }
    const LengthSum length = length_of(subject);
    Rows& rows = problem.system.lengths;
    rows.push_back(Row::at_least(length, static_cast<std::int64_t>(shortest)));
    if (longest) rows.push_back(Row::at_least(-1 * length, -static_cast<std::int64_t>(*longest)));
  }
}

bool reduce_disequations(Budget& budget, const Trail& trail, Problem& problem) {
  for (Equation& disequation : std::exchange(problem.disequations, {})) {
    for (Side& side : disequation.sides) follow(budget, trail, side);
    cancel(disequation);
    const auto& [left, right] = disequation.sides;
    if (left.empty() || right.empty()) {
      problem.system.lengths.push_back(Row::at_least(length_of(left) + length_of(right), 1));
    } else if (is_variable(left[0]) || is_variable(right[0])) {
      problem.disequations.push_back(std::move(disequation));
    }
  }
  return tidy_rows(problem.system.lengths);
}

// Replaces each variable of a constraint by visit(variable).
template <class Visit>
void each_variable(Side& side, Visit&& visit) {
  for (Symbol& symbol : side) {
    if (is_variable(symbol)) symbol = variable_symbol(visit(variable_of(symbol)));
  }
}
template <class Visit>
void each_variable(Equation& equation, Visit&& visit) {
  for (Side& side : equation.sides) each_variable(side, visit);
}
template <class Visit>
void each_variable(Negation& negation, Visit&& visit) {
  each_variable(negation.pair, visit);
}
template <class Visit>
void each_variable(InLanguage& membership, Visit&& visit) {
  each_variable(membership.subject, visit);
}
template <class Visit>
void each_variable(Row& row, Visit&& visit) {
  for (auto& term : row.sum.terms) term.first = visit(term.first);
}

// Calls visit(field), where field(problem) is one of a problem's lists of constraints.
template <class Visit>
void each_list(Visit&& visit) {
  visit([](Problem& problem) -> auto& { return problem.system.equations; });
  visit([](Problem& problem) -> auto& { return problem.system.lengths; });
  visit([](Problem& problem) -> auto& { return problem.system.negations; });
  visit([](Problem& problem) -> auto& { return problem.disequations; });
  visit([](Problem& problem) -> auto& { return problem.memberships; });
}

// For each variable, one that stands for all those that constraints connect with it.
std::vector<Index> connect(Problem& problem) {
  std::vector<Index> leader(problem.size(), 0);
  if (!problem.exact) return leader;
  std::iota(leader.begin(), leader.end(), 0);
  const auto find = [&](Index variable) {
    while (leader[variable] != variable) variable = leader[variable] = leader[leader[variable]];
    return variable;
  };
  each_list([&](auto list) {
    for (auto& item : list(problem)) {
      std::optional<Index> first;
      each_variable(item, [&](Index variable) {
        if (!first) first = find(variable);
        leader[find(variable)] = *first;
        return variable;
      });
    }
  });
  for (Index variable = 0; variable < problem.size(); ++variable) leader[variable] = find(variable);
  return leader;
}

// Renumbering keeps the variables' order, and so that of each row's terms.
std::vector<Problem> separate(Problem problem, const Trail& trail) {
  const std::vector<Index> leader = connect(problem);
  std::vector<bool> eliminated(problem.size(), false);
  for (const Substitution& substitution : trail) eliminated[substitution.variable] = true;
  std::map<Index, Problem> groups;
  if (!problem.exact) groups[0] = {.others = std::move(problem.others), .exact = false};
  std::vector<Index> number(problem.size());
  for (Index variable = 0; variable < problem.size(); ++variable) {
    if (eliminated[variable]) continue;
    Problem& group = groups[leader[variable]];
    number[variable] = group.size();
    group.variables.push_back(problem.variables[variable]);
  }
  each_list([&](auto list) {
    for (auto& item : list(problem)) {
      Index group = 0;
      each_variable(item, [&](Index variable) {
        group = leader[variable];
        return number[variable];
      });
      list(groups[group]).push_back(std::move(item));
    }
  });
  std::vector<Problem> parts;
  for (auto& [key, group] : groups) {
    bool constrained = !group.exact;
    each_list([&, &group = group](auto list) { constrained |= !list(group).empty(); });
    if (constrained) parts.push_back(std::move(group));
  }
  return parts;
}

}  // namespace

void SimplifiedGoal::extend(Budget& budget, Model& model) const {
  const auto word_of = [&](Index variable) -> Word& {
    return std::get<Word>(model.variables.try_emplace(variables[variable], Word()).first->second);
  };
  for (const auto& [variable, value] : std::views::reverse(trail)) {
    std::uint64_t length = 0;
    for (const Symbol symbol : value) {
      length += is_variable(symbol) ? word_of(variable_of(symbol)).size() : 1;
    }
    budget.reserve(length * sizeof(Letter));
    budget.poll(1 + (length / 64));
    Word word;
    word.reserve(length);
    for (const Symbol symbol : value) {
      if (is_variable(symbol)) {
        word += word_of(variable_of(symbol));
      } else {
        word += static_cast<Letter>(symbol);
      }
    }
    word_of(variable) = std::move(word);
  }
  std::erase_if(model.variables, [](const auto& entry) { return !entry.first.is(Kind::Variable); });
}

std::optional<SimplifiedGoal> reduce_problem(Context& context, Problem problem) {
  Budget& budget = context.budget;
  SimplifiedGoal reduction{.variables = problem.variables};
  Trail& trail = reduction.trail;
  // The second round uses the lengths that memberships and disequations gave in the first.
  const int rounds = problem.constrains_letters() ? 2 : 1;
  for (int round = 0; round < rounds; ++round) {
    if (!simplify(budget, problem.system, problem.size(), trail) ||
        !reduce_memberships(context, trail, problem)) {
      return std::nullopt;
    }
    if (round == 0) bound_lengths(context, problem);
    if (!reduce_disequations(budget, trail, problem)) return std::nullopt;
  }
  if (problem.needs_z3()) {
    const Terms lengths = length_terms(context.terms, problem);
    for (const auto& [variable, value] : trail) {
      const Row definition = Row::zero(LengthSum::of(variable) - length_of(value));
      problem.others.push_back(to_term(context.terms, definition, lengths));
    }
  }
  reduction.parts = separate(std::move(problem), trail);
  for (const Problem& part : reduction.parts) {
    if (!letters_can_balance(budget, part.system.equations, part.size())) return std::nullopt;
  }
  return reduction;
}

}  // namespace bobbin::words
