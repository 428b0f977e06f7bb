// Every `sat` comes with a witness that the evaluator accepted, so there are two ways to be wrong:
// an `unsat` where some witness exists, and an evaluator that cvc5 contradicts. Witnesses come from
// planting, brute force, cvc5 and the other ways to solve the same or an edited problem.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "engine/check.h"
#include "evaluate/evaluator.h"
#include "fuzz/campaigns.h"
#include "fuzz/peer.h"
#include "fuzz/problem.h"
#include "smtlib/script.h"
#include "support/ways.h"
#include "term/printer.h"

namespace bobbin::fuzz {
namespace {

using test::Way;

constexpr std::size_t kBruteForceTries = 120;
constexpr Steps kShareOfDefault = 10;
constexpr std::string_view kPreprocessing = "preprocessing";

enum class Answer : std::uint8_t { Sat, Unsat, Unknown, Timeout, Fault };

struct Result {
  Answer answer = Answer::Unknown;
  std::string detail;  // who decided, or why nobody did
};

struct Run {
  const Way* way;
  const Problem* problem;
  Result result;
};

class Judge {
 public:
  explicit Judge(const Settings& settings) : settings_(settings), peer_(settings.peer) {
    if (!settings.only.empty() && std::ranges::count(ways_, settings.only, &Way::name) == 0) {
      throw std::invalid_argument("no way to solve is called " + settings.only);
    }
  }

  void run_case(std::uint64_t index) {
    Random random = settings_.begin_case(index);
    Context context;
    seed_ = settings_.seed + index;
    const Problem problem = random_problem(context, random);
    const Problem variant = edited(context, random, problem);
    const bool planted = satisfies(context, problem.planted, problem.assertions);
    if (planted && !satisfies(context, variant.planted, variant.assertions)) {
      report("an edit lost the witness", context, problem.assertions,
             [](TermSpan) { return false; });
    }
    if (planted && random.one_in(32)) check_evaluator(context, problem);
    const std::vector<Run> runs = run_all(context, random, problem, variant);
    check_completeness(context, runs);
    const auto gave = [&](Answer answer) {
      return std::ranges::find(runs, answer, [](const Run& run) { return run.result.answer; });
    };
    const auto refuter = gave(Answer::Unsat);
    if (refuter == runs.end()) return;
    const bool ask_peer = refuter->result.detail != kPreprocessing || random.one_in(8);
    if (planted || gave(Answer::Sat) != runs.end() ||
        has_witness(context, problem.assertions, ask_peer)) {
      report_unsat(context, *refuter);
    }
  }

  int finish() const {
    for (const auto& [name, count] : reached_) fmt::print("{:43}{:>9}\n", name, count);
    constexpr std::string_view kRow = "{:16}{:>9}{:>9}{:>9}{:>9}\n";
    fmt::print(kRow, "way", "sat", "unsat", "unknown", "timeout");
    for (const auto& [name, counts] : tally_) {
      fmt::print(kRow, name, counts[0], counts[1], counts[2], counts[3]);
    }
    fmt::print("cvc5 answered {} queries\n", peer_.answers());
    if (settings_.peer && !peer_.available())
      fmt::print("there is no cvc5; install it, or pass --no-cvc5\n");
    const bool lacks_opinion =
        settings_.peer && (!peer_.available() || (settings_.count >= 100 && peer_.answers() == 0));
    return faults_ + (lacks_opinion ? 1 : 0);
  }

 private:
  // Each way gets the problem or its variant, unless no procedure would get to see that one.
  std::vector<Run> run_all(Context& context, Random& random, const Problem& problem,
                           const Problem& variant) {
    std::vector<Run> runs;
    for (const Way& way : ways_) {
      const Problem* chosen = way.name == "default" || random.one_in(2) ? &problem : &variant;
      if (!settings_.only.empty() && way.name != settings_.only) continue;
      // It refutes nothing, and would spend all its steps where the default way found no witness.
      if (way.name == "guess" && !runs.empty() && runs[0].result.answer != Answer::Sat) continue;
      const bool is_trivial = std::ranges::any_of(runs, [&](const Run& run) {
        return run.problem == chosen && run.result.detail == kPreprocessing;
      });
      if (is_trivial && way.options.strategy == Strategy::Auto) continue;
      if (settings_.print)
        fmt::print("; {}\n{}(check-sat)\n", way.name, text_of(chosen->assertions));
      const Result result = solve(way, chosen->assertions);
      const std::string_view row = result.detail == kPreprocessing ? kPreprocessing : way.name;
      ++tally_[row][static_cast<std::size_t>(result.answer)];
      const bool is_gap = settings_.gaps && runs.empty() && result.answer > Answer::Unsat;
      if (result.answer == Answer::Fault || is_gap) {
        report(way.name + ": " + result.detail, context, chosen->assertions,
               [&](TermSpan smaller) { return solve(way, smaller).detail == result.detail; });
      }
      runs.push_back({&way, chosen, result});
    }
    return runs;
  }

  // From the text and in a context of its own, so that no run can learn from another.
  Result solve(const Way& way, TermSpan assertions) {
    Context context;
    context.options = way.options;
    context.options.timeout_seconds = kLongestCheckSeconds;
    try {
      const Script script = read_script(context, text_of(assertions));
      context.budget.stop_after(settings_.steps * (way.name == "default" ? kShareOfDefault : 1));
      const Outcome outcome = check(context, script.assertions);
      for (const auto& [name, entry] : context.statistics.entries()) {
        if (std::holds_alternative<std::int64_t>(entry) && !name.starts_with("rewrite."))
          ++reached_[name];
      }
      if (const auto* unknown = std::get_if<Unknown>(&outcome)) {
        if (unknown->reason == "timeout") return {Answer::Timeout, unknown->reason};
        const bool lost = unknown->reason.find("evaluator did not confirm") != std::string::npos;
        return {lost ? Answer::Fault : Answer::Unknown, unknown->reason};
      }
      return {std::holds_alternative<Sat>(outcome) ? Answer::Sat : Answer::Unsat,
              std::get<std::string>(context.statistics.entries().at("decided_by"))};
    } catch (const std::exception& error) {
      return {Answer::Fault, std::string("exception: ") + error.what()};
    }
  }

  bool has_witness(Context& context, TermSpan assertions, bool ask_peer) {
    if (brute_force(context, assertions, kBruteForceTries)) return true;
    const std::optional<Model> model = ask_peer ? peer_.witness(context, assertions) : std::nullopt;
    return model && satisfies(context, *model, assertions);
  }

  void report_unsat(Context& context, const Run& run) {
    const std::string title = run.way->name + ": wrong unsat by " + run.result.detail;
    report(title, context, run.problem->assertions, [&](TermSpan smaller) {
      const auto finds_one = [&](const Way& other) {
        return solve(other, smaller).answer == Answer::Sat;
      };
      return solve(*run.way, smaller).answer == Answer::Unsat &&
             (satisfies(context, run.problem->planted, smaller) ||
              std::ranges::any_of(ways_, finds_one) || has_witness(context, smaller, true));
    });
  }

  // Compose finds witnesses only for straight-line systems, where the default core is complete.
  void check_completeness(Context& context, const std::vector<Run>& runs) {
    const auto run_of = [&](std::string_view name) {
      return std::ranges::find_if(runs, [&](const Run& run) { return run.way->name == name; });
    };
    const auto compose = run_of("compose");
    const auto core = run_of("straight-line");
    if (compose == runs.end() || core == runs.end() || core->result.answer != Answer::Unknown)
      return;
    // Under a universal quantifier, compose's witness is only luck.
    if (core->result.detail.ends_with("quantifier")) return;
    const auto is_missed = [&](TermSpan assertions) {
      return solve(*compose->way, assertions).answer == Answer::Sat &&
             solve(*core->way, assertions).answer == Answer::Unknown;
    };
    if (!is_missed(core->problem->assertions)) return;
    report("incomplete, " + core->result.detail, context, core->problem->assertions, is_missed);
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
    constexpr int kShownOfAKind = 5;
    ++faults_;
    fmt::print("; seed {}, {}\n", seed_, title);
    if (++shown_[title] > kShownOfAKind) return;
    fmt::print("{}(check-sat)\n\n", text_of(shrunk(context, assertions, [&](TermSpan smaller) {
                 settings_.begin_case(seed_ - settings_.seed);  // winds up the watchdog
                 return fails(smaller);
               })));
  }

  const Settings& settings_;
  const std::vector<Way> ways_ = test::all_ways();
  Peer peer_;
  std::uint64_t seed_ = 0;
  int faults_ = 0;
  std::map<std::string_view, std::array<int, 5>> tally_;  // by way and answer
  std::map<std::string, int> reached_;  // the checks in which each counter of --stats moved
  std::map<std::string, int> shown_;
};

}  // namespace

int check_answers(const Settings& settings) {
  Judge judge(settings);
  for (std::uint64_t index = 0; index < settings.count; ++index) judge.run_case(index);
  return judge.finish();
}

}  // namespace bobbin::fuzz
