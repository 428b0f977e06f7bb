// Stops a check after N steps, for many N, and then checks again in the same context. Whatever the
// first check left half done in a cache must not change the second one's answer.
#include <cstdio>

#include "fuzz/campaigns.h"
#include "fuzz/problem.h"
#include "smtlib/script.h"
#include "solver/check.h"

namespace bobbin::fuzz {
namespace {

constexpr int kStopsPerProblem = 8;

struct Session {
  Context context;
  Script script;

  Session(const std::string& text, const Options& options)
      : script(read_script(context.terms, text)) {
    context.options = options;
  }

  Outcome check_for(Steps steps) {
    context.budget.stop_after(steps);
    return check(context, script.assertions);
  }
};

// Empty if all is well.
std::string fault_after_stop(Session& session, Steps stop, const Outcome& expected, Steps plenty) {
  const Outcome stopped = session.check_for(stop);
  const auto* unknown = std::get_if<Unknown>(&stopped);
  if (unknown != nullptr ? unknown->reason != "timeout" : stopped.index() != expected.index()) {
    return "the stopped check gave neither a timeout nor the answer";
  }
  if (session.check_for(plenty).index() != expected.index())
    return "the next check changed its answer";
  return {};
}

}  // namespace

int check_stops(const Settings& settings) {
  int faults = 0;
  int stops = 0;
  for (std::uint64_t index = 0; index < settings.count; ++index) {
    Random random = settings.begin_case(index);
    Context source;
    const std::string text = text_of(random_problem(source, random).assertions);
    Options options;
    // Guessing would answer most problems before any other procedure had begun.
    if (!random.one_in(4)) options.disabled = {"guess"};
    if (random.one_in(8)) options.strategy = Strategy::Compose;
    Session whole(text, options);
    const Outcome expected = whole.check_for(settings.steps);
    if (std::holds_alternative<Unknown>(expected)) continue;
    for (int round = 0; round < kStopsPerProblem; ++round, ++stops) {
      const Steps stop = random.below(1 + (whole.context.budget.steps() >> random.below(3)));
      Session session(text, options);
      const std::string fault = fault_after_stop(session, stop, expected, 100 * settings.steps);
      if (fault.empty()) continue;
      ++faults;
      std::printf("; seed %llu, after %llu steps %s\n%s(check-sat)\n\n",
                  static_cast<unsigned long long>(settings.seed + index),
                  static_cast<unsigned long long>(stop), fault.c_str(), text.c_str());
      break;
    }
  }
  std::printf("%d checks stopped\n", stops);
  return faults;
}

}  // namespace bobbin::fuzz
