// Random edits on small graphs, judged by trying every choice of methods.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "bobbin/constraint_graph.h"
#include "support/seeded.h"

namespace bobbin::propmodel {
namespace {

constexpr int kModulus = 101;
constexpr int kFirstStay = 10;
constexpr int kIdle = -1;

// The variables sum to `total` modulo kModulus. The first `outputs` of them can be written.
struct Equation {
  std::vector<int> variables;
  int outputs = 0;
  int total = 0;
  int priority = 0;
  bool present = true;
};

// What the graph should be, kept by the test alone.
struct System {
  std::vector<Equation> equations;
  std::vector<int> stays;  // the variables, strongest first
};

// For each equation the variable that it writes, or kIdle. Stays hold the variables left over.
using Choice = std::vector<int>;

int writer_of(const Choice& choice, int variable) {
  const auto found = std::ranges::find(choice, variable);
  return found == choice.end() ? kIdle : static_cast<int>(found - choice.begin());
}

int stay_of(const System& system, int variable) {
  return kFirstStay +
         static_cast<int>(std::ranges::find(system.stays, variable) - system.stays.begin());
}

// Every choice in which no variable is written twice, cyclic ones too.
std::vector<Choice> all_choices(const System& system) {
  std::vector<Choice> choices{{}};
  for (const Equation& equation : system.equations) {
    std::vector<Choice> longer;
    for (const Choice& choice : choices) {
      longer.emplace_back(choice).push_back(kIdle);
      for (int i = 0; equation.present && i < equation.outputs; ++i) {
        if (writer_of(choice, equation.variables[i]) != kIdle) continue;
        longer.emplace_back(choice).push_back(equation.variables[i]);
      }
    }
    choices = std::move(longer);
  }
  return choices;
}

bool is_acyclic(const System& system, Choice choice) {
  for (std::size_t round = 0; round < choice.size(); ++round) {
    for (std::size_t i = 0; i < choice.size(); ++i) {
      const auto is_ready = [&](int v) { return v == choice[i] || writer_of(choice, v) == kIdle; };
      if (std::ranges::all_of(system.equations[i].variables, is_ready)) choice[i] = kIdle;
    }
  }
  return std::ranges::all_of(choice, [](int output) { return output == kIdle; });
}

// For each rank, the set of what is enforced at it, as bits.
using Levels = std::array<unsigned, 2 * std::size_t{kFirstStay}>;

Levels levels_of(const System& system, const Choice& choice) {
  Levels levels{};
  for (std::size_t i = 0; i < choice.size(); ++i) {
    if (choice[i] != kIdle) levels.at(system.equations[i].priority) |= 1U << i;
  }
  for (const int variable : system.stays) {
    if (writer_of(choice, variable) == kIdle) levels.at(stay_of(system, variable)) = 1;
  }
  return levels;
}

bool is_better(const Levels& a, const Levels& b) {
  const auto [in_a, in_b] = std::ranges::mismatch(a, b);
  return in_a != a.end() && (*in_a & *in_b) == *in_b;
}

bool has_all_required(const System& system, const Choice& choice) {
  for (std::size_t i = 0; i < choice.size(); ++i) {
    const Equation& equation = system.equations[i];
    if (equation.present && equation.priority == 0 && choice[i] == kIdle) return false;
  }
  return true;
}

bool is_unbeaten(const System& system, const Choice& choice, const std::vector<Choice>& rivals) {
  const Levels levels = levels_of(system, choice);
  return std::ranges::none_of(
      rivals, [&](const Choice& rival) { return is_better(levels_of(system, rival), levels); });
}

// Definition 15 of the source, iterated until it is stable.
std::vector<int> strengths_of(const System& system, const Choice& choice) {
  std::vector<int> strengths(system.stays.size());
  for (std::size_t round = 0; round < strengths.size(); ++round) {
    for (const int variable : system.stays) {
      const int writer = writer_of(choice, variable);
      int& strength = strengths[variable];
      strength = writer == kIdle ? stay_of(system, variable) : system.equations[writer].priority;
      for (int i = 0; writer != kIdle && i < system.equations[writer].outputs; ++i) {
        strength = std::max(strength, strengths[system.equations[writer].variables[i]]);
      }
    }
  }
  return strengths;
}

bool has_blocked(const System& system, const Choice& choice) {
  const std::vector<int> strengths = strengths_of(system, choice);
  for (std::size_t i = 0; i < choice.size(); ++i) {
    const Equation& equation = system.equations[i];
    for (int j = 0; equation.present && choice[i] == kIdle && j < equation.outputs; ++j) {
      if (strengths[equation.variables[j]] > equation.priority) return true;
    }
  }
  return std::ranges::any_of(system.stays,
                             [&](int v) { return strengths[v] > stay_of(system, v); });
}

Constraint constraint_of(const Equation& equation, const bool& sabotaged) {
  Constraint constraint{"", static_cast<Priority>(equation.priority), {}};
  for (int i = 0; i < equation.outputs; ++i) {
    Method& method = constraint.methods.emplace_back();
    method.output = static_cast<VariableId>(equation.variables[i]);
    for (const int variable : equation.variables) {
      if (variable != equation.variables[i]) method.inputs.push_back(VariableId(variable));
    }
    method.compute = [total = equation.total, &sabotaged](const Inputs& inputs) {
      int rest = total;
      for (std::size_t j = 0; j < inputs.size(); ++j) rest += kModulus - inputs.get<int>(j);
      // Only some methods fail, so that others have run before.
      if (sabotaged && rest % 2 == 0) throw std::runtime_error("sabotaged");
      return rest % kModulus;
    };
  }
  return constraint;
}

class Trial {
 public:
  explicit Trial(int round) : random_(test::random_for(round)) {
    for (int variable = 0, count = random_.between(3, 6); variable < count; ++variable) {
      graph_.add_variable(variable);
      system_.stays.push_back(variable);
    }
  }

  // Makes one random edit and says how it ended.
  std::string step() {
    const System before = system_;
    const std::pair snapshot(choice(), values());
    std::string ending;
    sabotaged_ = random_.one_in(6);
    try {
      edit();
      check_solution(snapshot.second);
      return "done";
    } catch (const CycleError&) {
      ending = "cycle";
      const std::vector<Choice> choices = all_choices(system_);
      REQUIRE(std::ranges::any_of(choices, [&](const Choice& best) {
        return !is_acyclic(system_, best) && is_unbeaten(system_, best, choices);
      }));
    } catch (const ConflictError&) {
      ending = "conflict";
      REQUIRE(std::ranges::none_of(
          all_choices(system_), [&](const Choice& any) { return has_all_required(system_, any); }));
    } catch (const MethodError&) {
      ending = "method";
      REQUIRE(sabotaged_);
    }
    system_ = before;
    REQUIRE((snapshot == std::pair(choice(), values())));
    return ending;
  }

 private:
  void edit() {
    constexpr std::size_t kMostEquations = 7;
    edited_ = kIdle;
    const std::size_t count = system_.equations.size();
    if (count == 0 || (count < kMostEquations && random_.one_in(3))) {
      system_.equations.push_back(random_equation());
      graph_.add_constraint(constraint_of(system_.equations.back(), sabotaged_));
    } else if (random_.one_in(2)) {
      toggle(random_.below(count));
    } else {
      raise(random_.pick(system_.stays));
    }
  }

  void toggle(std::size_t index) {
    bool& present = system_.equations[index].present;
    present = !present;
    if (present) {
      graph_.restore_constraint(static_cast<ConstraintId>(index));
    } else {
      graph_.remove_constraint(static_cast<ConstraintId>(index));
    }
  }

  void raise(int variable) {
    std::erase(system_.stays, variable);
    system_.stays.insert(system_.stays.begin(), variable);
    const auto id = static_cast<VariableId>(variable);
    const int value = random_.between(0, kModulus - 1);
    if (random_.one_in(4)) {
      graph_.raise_stay(id);
    } else if (graph_.set(id, value)) {
      REQUIRE(graph_.get<int>(id) == value);
      edited_ = variable;
    }
  }

  Equation random_equation() {
    Equation equation;
    std::vector<int> unused = system_.stays;
    for (int size = random_.between(1, 3); size > 0; --size) {
      equation.variables.push_back(random_.pick(unused));
      std::erase(unused, equation.variables.back());
    }
    const int size = static_cast<int>(equation.variables.size());
    equation.outputs = random_.one_in(2) ? size : random_.between(1, size);
    equation.total = random_.between(0, kModulus - 1);
    equation.priority = random_.between(0, 3);
    return equation;
  }

  void check_solution(const std::vector<int>& old_values) const {
    const Choice chosen = choice();
    const std::vector<Choice> choices = all_choices(system_);
    REQUIRE(std::ranges::count(choices, chosen) == 1);
    REQUIRE(is_acyclic(system_, chosen));
    REQUIRE(has_all_required(system_, chosen));
    REQUIRE_FALSE(has_blocked(system_, chosen));
    REQUIRE(is_unbeaten(system_, chosen, choices));
    const std::vector<int> now = values();
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      REQUIRE(graph_.is_enforced(static_cast<ConstraintId>(i)) == (chosen[i] != kIdle));
      int total = 0;
      for (const int variable : system_.equations[i].variables) total += now[variable];
      if (chosen[i] != kIdle) REQUIRE(total % kModulus == system_.equations[i].total);
    }
    for (const int variable : system_.stays) {
      if (variable == edited_ || writer_of(chosen, variable) != kIdle) continue;
      REQUIRE(now[variable] == old_values[variable]);
    }
  }

  Choice choice() const {
    Choice choice(system_.equations.size(), kIdle);
    for (const int variable : system_.stays) {
      if (const auto definer = graph_.defined_by(static_cast<VariableId>(variable))) {
        choice.at(static_cast<std::size_t>(*definer)) = variable;
      }
    }
    return choice;
  }

  std::vector<int> values() const {
    std::vector<int> values(system_.stays.size());
    for (const int v : system_.stays) values[v] = graph_.get<int>(static_cast<VariableId>(v));
    return values;
  }

  Random random_;
  System system_;
  ConstraintGraph graph_;
  bool sabotaged_ = false;
  int edited_ = kIdle;
};

TEST_CASE("random edits leave a best solution, or fail for a reason and change nothing") {
  std::map<std::string, int> endings;
  for (int round = 0; round < test::rounds(150); ++round) {
    CAPTURE(round);
    Trial trial(round);
    for (int step = 0; step < 40; ++step) ++endings[trial.step()];
  }
  for (const char* ending : {"done", "cycle", "conflict", "method"}) CHECK(endings[ending] > 0);
}

}  // namespace
}  // namespace bobbin::propmodel
