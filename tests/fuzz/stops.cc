// Cuts a check short at the Nth step, for many N, in the two ways that it can happen. A timeout
// must leave the context fit for the next check, and a procedure whose turn ends must resume
// correctly.
#include <fmt/format.h>

#include "engine/check.h"
#include "engine/preprocess.h"
#include "engine/procedures.h"
#include "fuzz/campaigns.h"
#include "fuzz/problem.h"
#include "smtlib/script.h"
#include "support/ways.h"

namespace bobbin::fuzz {
namespace {

constexpr int kStopsPerProblem = 8;
constexpr Steps kPlenty = 100;  // times the steps that were enough before

struct Session {
  Context context;
  Script script;

  Session(const std::string& text, const Options& options) : script(read_script(context, text)) {
    context.options = options;
    context.options.timeout_seconds = kLongestCheckSeconds;
  }

  Outcome check_for(Steps steps, std::size_t assertions = std::dynamic_extent) {
    context.budget.stop_after(steps);
    return check(context, TermSpan(script.assertions).subspan(0, assertions));
  }
};

std::string fault_in(const Outcome& outcome, const Outcome& expected) {
  if (outcome.index() == expected.index()) return {};
  const auto* unknown = std::get_if<Unknown>(&outcome);
  return unknown != nullptr ? "no answer: " + unknown->reason : "the opposite answer";
}

// Each of these returns what went wrong, or nothing.
std::string after_timeout(Session& session, Steps stop, const Outcome& expected, Steps plenty) {
  const Outcome stopped = session.check_for(stop);
  const auto* unknown = std::get_if<Unknown>(&stopped);
  if (unknown != nullptr ? unknown->reason != "timeout" : stopped.index() != expected.index()) {
    return "the stopped check gave " + fault_in(stopped, expected);
  }
  const std::string fault = fault_in(session.check_for(plenty), expected);
  return fault.empty() ? fault : "the next check gave " + fault;
}

// As a client does that asserts more after a check.
std::string after_part(Session& session, Steps stop, const Outcome& expected, Steps plenty) {
  session.check_for(stop, session.script.assertions.size() - 1);
  const std::string fault = fault_in(session.check_for(plenty), expected);
  return fault.empty() ? fault : "of a part, the whole gave " + fault;
}

// The turns start at one step and grow, so every stage is cut off somewhere.
std::string in_short_turns(Session& session, Steps growth, const Outcome& expected, Steps plenty) {
  Context& context = session.context;
  const Preprocessed problem(context, session.script.assertions);
  bool all_sat = problem.relaxed().empty();
  for (const Terms& goal : problem.goals()) {
    if (goal[0].is_false()) return {};
    Scheduler scheduler = schedule(context, goal, Origin::User);
    std::optional<Outcome> outcome;
    for (Steps turn = 1; !outcome && turn < plenty; turn += 1 + turn / (2 + growth % 7)) {
      context.budget.within(turn, [&] { outcome = scheduler.round(); });
    }
    if (outcome && std::holds_alternative<Unsat>(*outcome)) {
      return std::holds_alternative<Sat>(expected) ? "short turns gave a wrong unsat" : "";
    }
    all_sat = all_sat && outcome && std::holds_alternative<Sat>(*outcome);
  }
  return all_sat && std::holds_alternative<Unsat>(expected) ? "short turns found a witness" : "";
}

}  // namespace

int check_stops(const Settings& settings) {
  const std::vector<test::Way> ways = test::all_ways();
  int faults = 0;
  int stops = 0;
  for (std::uint64_t index = 0; index < settings.count; ++index) {
    Random random = settings.begin_case(index);
    Context source;
    const std::string text =
        text_of(edited(source, random, random_problem(source, random)).assertions);
    const test::Way way = random.pick(ways);
    if (!settings.only.empty() && way.name != settings.only) continue;
    if (settings.print) fmt::print("; {}\n{}(check-sat)\n", way.name, text);
    Session whole(text, way.options);
    const Outcome expected = whole.check_for(settings.steps);
    if (std::holds_alternative<Unknown>(expected)) continue;
    for (int round = 0; round < kStopsPerProblem; ++round, ++stops) {
      const Steps stop = random.below(1 + (whole.context.budget.steps() >> random.below(3)));
      Session session(text, way.options);
      const bool takes_turns = way.options.strategy == Strategy::Auto;
      const auto trial = round == 0                  ? after_part
                         : round == 1 && takes_turns ? in_short_turns
                                                     : after_timeout;
      const std::string fault = trial(session, stop, expected, kPlenty * settings.steps);
      const bool out_of_time = session.context.budget.stop_reason() != nullptr;
      if (fault.empty() || out_of_time) continue;
      ++faults;
      fmt::print("; seed {}, {}: after {} steps {}\n{}(check-sat)\n\n", settings.seed + index,
                 way.name, stop, fault, text);
      break;
    }
  }
  fmt::print("{} checks stopped\n", stops);
  return faults;
}

}  // namespace bobbin::fuzz
