// The rules, applied until none does:
//
//   cancel      a x = a y b     becomes  x = y b, and a x = b y fails
//   count       x a y = y b x   fails, as the left side has one more a
//   match       x ab y = bba    fails, as ab is no factor of the right side
//   define      x = y b         replaces x everywhere
//   empty       x y x = y       makes x empty, by lengths
//   split       x a y u = y b x v  becomes  x a y = y b x and u = v, as those prefixes are equally
//               long whatever the lengths are
#include "procedures/equations/simplify.h"

#include <algorithm>
#include <numeric>

#include "base/hash.h"
#include "base/sort.h"
#include "procedures/equations/rows.h"

namespace bobbin::words {
namespace {

// A chain of definitions can double the system at each link.
constexpr std::size_t kLargestGrowth = 1U << 14U;
constexpr std::size_t kLongestNegation = 64;

bool is_ground(const Side& side) { return std::ranges::none_of(side, is_variable); }

// The variables must make up each letter's surplus, so its sign and their common factor must fit.
bool counts_fit(const Equation& equation) {
  bool more_left = false;
  bool more_right = false;
  std::int64_t divisor = 0;
  for (const auto& term : length_difference(equation).terms) {
    (term.second > 0 ? more_left : more_right) = true;
    divisor = std::gcd(divisor, term.second);
  }
  if (more_left && more_right && divisor == 1) return true;
  LengthSum surplus;  // with a letter for an unknown
  for (const int side : {0, 1}) {
    for (const Symbol symbol : equation.sides[side]) {
      if (!is_variable(symbol)) surplus.add_term(symbol, side == 0 ? 1 : -1);
    }
  }
  return std::ranges::all_of(surplus.terms, [&](const auto& term) {
    return (term.second > 0 ? more_right : more_left) && term.second % divisor == 0;
  });
}

// Whether the pattern's runs of letters occur in the word, in order.
bool factors_occur(Budget& budget, const Side& pattern, const Side& word) {
  auto position = word.begin();
  for (auto run = pattern.begin(); run != pattern.end();) {
    const auto run_end = std::find_if(run, pattern.end(), is_variable);
    if (run != run_end) {
      const auto found = std::search(position, word.end(), run, run_end);
      budget.poll(1 + ((found - position) / 8));
      if (found == word.end()) return false;
      position = found + (run_end - run);
    }
    run = std::find_if_not(run_end, pattern.end(), is_variable);
  }
  return true;
}

Side slice(const Side& side, std::size_t from, std::size_t to) {
  return {side.begin() + static_cast<std::ptrdiff_t>(from),
          side.begin() + static_cast<std::ptrdiff_t>(to)};
}

class Simplifier {
 public:
  Simplifier(Budget& budget, EquationSystem& system, Index variables, Trail& trail)
      : budget_(budget), system_(system), variables_(variables), trail_(trail) {}

  bool run() {
    do {
      changed_ = false;
      if (!clean()) return false;
      define(true);
      if (!changed_) define(false);
      if (!changed_ && !use_lengths()) return false;
    } while (changed_);
    Equations& equations = system_.equations;
    for (auto& [sides] : equations) {
      if (sides[1] < sides[0]) std::swap(sides[0], sides[1]);
    }
    sort_unique(equations);
    return clean_negations() && tidy_rows(system_.lengths);
  }

 private:
  bool clean() {
    for (Equation& equation : system_.equations) {
      budget_.poll(4 + (equation.size() / 8));
      cancel(equation);
      if (clashes(equation, End::Front) || clashes(equation, End::Back) || !counts_fit(equation))
        return false;
      const auto& [left, right] = equation.sides;
      if (is_ground(right) && !factors_occur(budget_, left, right)) return false;
      if (is_ground(left) && !factors_occur(budget_, right, left)) return false;
    }
    std::erase_if(system_.equations, [](const Equation& equation) { return equation.size() == 0; });
    return true;
  }

  bool clean_negations() {
    for (Negation& negation : std::exchange(system_.negations, {})) {
      budget_.poll(2 + (negation.pair.size() / 8));
      const std::optional<bool> truth = simplify(negation);
      if (truth == false) return false;
      if (!truth) system_.negations.push_back(std::move(negation));
    }
    sort_unique(system_.negations);
    return true;
  }

  void assign(Index variable, Side value) {
    budget_.poll(2 + (total_size(system_.equations) / 32) + (system_.lengths.size() / 4));
    trail_.push_back({variable, std::move(value)});
    substitute(system_, trail_.back());
    changed_ = true;
  }

  void define(bool only_ground) {
    for (Equation& equation : system_.equations) {
      for (const int side : {0, 1}) {
        const Side& name = equation.sides[side];
        const Side& value = equation.sides[1 - side];
        if (name.size() != 1 || !is_variable(name[0])) continue;
        if (only_ground ? !is_ground(value) : std::ranges::count(value, name[0]) != 0) continue;
        budget_.poll(total_size(system_.equations) / 32);
        if ((occurrences(system_.equations, name[0]) - 1) * value.size() > kLargestGrowth) continue;
        Equation definition = std::exchange(equation, {});
        assign(variable_of(definition.sides[side][0]), std::move(definition.sides[1 - side]));
      }
    }
  }

  bool use_lengths() {
    const auto known = propagate(budget_, length_rows(system_), variables_);
    if (!known) return false;
    for (Index variable = 0; variable < variables_; ++variable) {
      if (known->bounds.high[variable] == 0) assign(variable, {});
    }
    if (changed_ || system_.equations.empty()) return true;
    const Point point = known->equalities.generic_point(variables_);
    Equations pieces;
    for (Equation& equation : system_.equations) {
      split(std::move(equation), known->equalities, point, pieces);
    }
    system_.equations = std::move(pieces);
    return true;
  }

  // Prefixes of equal length at the generic point are candidates, which elimination then confirms.
  void split(Equation equation, const Echelon& equalities, const Point& point, Equations& pieces) {
    budget_.poll(4 + (equation.size() / 2));
    const auto& [left, right] = equation.sides;
    const auto extend = [&](std::int64_t length, Symbol symbol) {
      return (length + (is_variable(symbol) ? point[variable_of(symbol)] : 1)) % Echelon::kPrime;
    };
    HashMap<std::int64_t, std::size_t> right_cuts;
    right_cuts.reserve(right.size());
    std::int64_t length = 0;
    for (std::size_t j = 1; j < right.size(); ++j) {
      length = extend(length, right[j - 1]);
      right_cuts.try_emplace(length, j);
    }
    std::size_t left_done = 0;
    std::size_t right_done = 0;
    length = 0;
    for (std::size_t i = 1; i < left.size(); ++i) {
      length = extend(length, left[i - 1]);
      const auto cut = right_cuts.find(length);
      if (cut == right_cuts.end() || cut->second <= right_done) continue;
      Equation piece{{slice(left, left_done, i), slice(right, right_done, cut->second)}};
      budget_.poll(4 + (piece.size() / 8));
      if (!equalities.implies_zero(length_difference(piece))) continue;
      pieces.push_back(std::move(piece));
      left_done = i;
      right_done = cut->second;
      changed_ = true;
    }
    if (left_done != 0) {
      equation = {{slice(left, left_done, left.size()), slice(right, right_done, right.size())}};
    }
    pieces.push_back(std::move(equation));
  }

  Budget& budget_;
  EquationSystem& system_;
  Index variables_;
  Trail& trail_;
  bool changed_ = false;
};

}  // namespace

void substitute(EquationSystem& system, const Substitution& substitution) {
  replace(system.equations, variable_symbol(substitution.variable), substitution.value);
  for (Negation& negation : system.negations) {
    for (Side& side : negation.pair.sides)
      replace(side, variable_symbol(substitution.variable), substitution.value);
  }
  std::erase_if(system.negations,
                [](const Negation& each) { return each.pair.size() > kLongestNegation; });
  if (system.lengths.empty()) return;
  const LengthSum length = length_of(substitution.value);
  for (Row& row : system.lengths) row.sum.substitute(substitution.variable, length);
}

Rows length_rows(const EquationSystem& system) {
  Rows rows = system.lengths;
  for (const Equation& equation : system.equations) {
    rows.push_back(Row::zero(length_difference(equation)));
  }
  return rows;
}

bool simplify(Budget& budget, EquationSystem& system, Index variables, Trail& trail) {
  return Simplifier(budget, system, variables, trail).run();
}

LengthSum count_difference(const Equation& equation, Symbol letter) {
  LengthSum difference = length_difference(equation);
  difference.constant =
      std::ranges::count(equation.sides[0], letter) - std::ranges::count(equation.sides[1], letter);
  return difference;
}

bool letters_can_balance(Budget& budget, const Equations& equations, Index variables) {
  return std::ranges::all_of(constants_in(equations), [&](Symbol letter) {
    budget.poll(total_size(equations) / 8);
    Rows rows;
    for (const Equation& equation : equations) {
      rows.push_back(Row::zero(count_difference(equation, letter)));
    }
    return propagate(budget, std::move(rows), variables).has_value();
  });
}

}  // namespace bobbin::words
