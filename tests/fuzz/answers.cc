// Every `sat` comes with a witness that the evaluator accepted, so there are two ways to be wrong:
// an `unsat` where some witness exists, and an evaluator that cvc5 contradicts. Witnesses come from
// planting, brute force, cvc5 and the other ways to solve the same or an edited problem.
#include <algorithm>
#include <cstdio>
#include <map>

#include "fuzz/campaigns.h"
#include "fuzz/peer.h"
#include "fuzz/problem.h"
#include "smtlib/script.h"
#include "solver/check.h"
#include "solver/procedures.h"
#include "term/evaluator.h"
#include "term/printer.h"

namespace bobbin::fuzz {
namespace {

constexpr std::size_t kBruteForceTries = 120;

struct Way {
  std::string name;
  Options options;
};

// The default, compose, and each procedure alone. The Boolean search needs others to decide its
// conjunctions, so those that take only conjunctions run under it, and it runs with all of them.
std::vector<Way> all_ways() {
  constexpr std::string_view kSearch = "boolean";
  std::vector<Way> ways{{"default", {}}, {"compose", {.strategy = Strategy::Compose}}};
  for (const ProcedureRow& kept : procedure_table()) {
    Way way{std::string(kept.name), {}};
    for (const ProcedureRow& row : procedure_table()) {
      const bool helps = kept.name == kSearch
                             ? row.offered != Offered::Goals
                             : row.name == kSearch && kept.offered == Offered::Conjunctions;
      if (row.name != kept.name && !helps) way.options.disabled.emplace_back(row.name);
    }
    ways.push_back(std::move(way));
  }
  return ways;
}

enum class Answer : std::uint8_t { Sat, Unsat, Unknown, Fault };

struct Result {
  Answer answer = Answer::Unknown;
  std::string detail;
};

class Judge {
 public:
  explicit Judge(const Settings& settings) : settings_(settings), peer_(settings.peer) {}

  void run_case(std::uint64_t index) {
    Random random = settings_.begin_case(index);
    Context context;
    seed_ = settings_.seed + index;
    const Problem problem = random_problem(context, random);
    const bool planted = satisfies(context, problem.planted, problem.assertions);
    if (planted && random.one_in(8)) check_evaluator(context, problem);
    const Way& first = settings_.only.empty() ? ways_[0] : way_named(settings_.only);
    const Way& second = settings_.only.empty() ? ways_[1 + random.below(ways_.size() - 1)] : first;
    const Terms variant = edited(context, random, problem.assertions);
    const Answer a = solve_or_report(context, first, problem.assertions);
    const Answer b = solve_or_report(context, second, variant);
    if (a != Answer::Unsat && b != Answer::Unsat) return;
    if (!planted && a != Answer::Sat && b != Answer::Sat &&
        !has_witness(context, problem.assertions, !by_preprocessing_ || random.one_in(4))) {
      return;
    }
    report_unsat(context, a == Answer::Unsat ? first : second,
                 a == Answer::Unsat ? problem.assertions : variant, problem.planted);
  }

  int finish() const {
    std::printf("%-16s %8s %8s %8s\n", "way", "sat", "unsat", "unknown");
    for (const auto& [name, counts] : tally_) {
      std::printf("%-16s %8d %8d %8d\n", name.c_str(), counts[0], counts[1], counts[2]);
    }
    std::printf("cvc5 answered %llu queries\n", static_cast<unsigned long long>(peer_.answers()));
    return faults_;
  }

 private:
  const Way& way_named(const std::string& name) const {
    const auto way = std::ranges::find(ways_, name, &Way::name);
    if (way == ways_.end()) throw std::invalid_argument("no way to solve is called " + name);
    return *way;
  }

  // In a context of its own, so that no run can learn from another.
  Result solve(const Way& way, TermSpan assertions) {
    Context context;
    context.options = way.options;
    try {
      const Script script = read_script(context.terms, text_of(assertions));
      context.budget.stop_after(settings_.steps);
      const Outcome outcome = check(context, script.assertions);
      const auto decider = context.statistics.entries().find("decided_by");
      const std::string by = decider == context.statistics.entries().end()
                                 ? way.name
                                 : std::get<std::string>(decider->second);
      by_preprocessing_ = by == "preprocessing";
      if (const auto* unknown = std::get_if<Unknown>(&outcome)) {
        const bool lost = unknown->reason.find("evaluator did not confirm") != std::string::npos;
        return {lost ? Answer::Fault : Answer::Unknown, unknown->reason};
      }
      return {std::holds_alternative<Sat>(outcome) ? Answer::Sat : Answer::Unsat, by};
    } catch (const std::exception& error) {
      return {Answer::Fault, std::string("exception: ") + error.what()};
    }
  }

  Answer solve_or_report(Context& context, const Way& way, const Terms& assertions) {
    const Result result = solve(way, assertions);
    ++tally_[way.name][static_cast<std::size_t>(result.answer)];
    if (result.answer == Answer::Fault) {
      report(way.name + ": " + result.detail, context, assertions,
             [&](TermSpan smaller) { return solve(way, smaller).detail == result.detail; });
    }
    return result.answer;
  }

  bool has_witness(Context& context, TermSpan assertions, bool ask_peer) {
    if (brute_force(context, assertions, kBruteForceTries)) return true;
    const std::optional<Model> model = ask_peer ? peer_.witness(context, assertions) : std::nullopt;
    return model && satisfies(context, *model, assertions);
  }

  void report_unsat(Context& context, const Way& way, const Terms& assertions, const Model& hint) {
    const std::string title = way.name + ": wrong unsat by " + solve(way, assertions).detail;
    report(title, context, assertions, [&](TermSpan smaller) {
      const auto finds_one = [&](const Way& other) {
        return solve(other, smaller).answer == Answer::Sat;
      };
      return solve(way, smaller).answer == Answer::Unsat &&
             (satisfies(context, hint, smaller) || has_witness(context, smaller, true) ||
              std::ranges::any_of(ways_, finds_one));
    });
  }

  void check_evaluator(Context& context, const Problem& problem) {
    const auto disagree = [&](TermSpan assertions) {
      return satisfies(context, problem.planted, assertions) &&
             peer_.rejects(context, assertions, problem.planted);
    };
    if (!disagree(problem.assertions)) return;
    std::string title = "cvc5 contradicts the evaluator at";
    for (const auto& [variable, value] : problem.planted.variables) {
      title += " " + variable.name() + "=" + to_string(to_term(context.terms, value));
    }
    report(title, context, problem.assertions, disagree);
  }

  void report(const std::string& title, Context& context, const Terms& assertions,
              const std::function<bool(TermSpan)>& fails) {
    constexpr int kShownOfAKind = 3;
    ++faults_;
    std::printf("; seed %llu, %s\n", static_cast<unsigned long long>(seed_), title.c_str());
    if (++shown_[title] <= kShownOfAKind) {
      std::printf("%s(check-sat)\n\n", text_of(shrunk(context, assertions, fails)).c_str());
    }
    std::fflush(stdout);
  }

  const Settings& settings_;
  const std::vector<Way> ways_ = all_ways();
  Peer peer_;
  std::uint64_t seed_ = 0;
  bool by_preprocessing_ = false;  // the last answer
  int faults_ = 0;
  std::map<std::string, std::array<int, 4>> tally_;
  std::map<std::string, int> shown_;
};

}  // namespace

int check_answers(const Settings& settings) {
  Judge judge(settings);
  for (std::uint64_t index = 0; index < settings.count; ++index) judge.run_case(index);
  return judge.finish();
}

}  // namespace bobbin::fuzz
