// Random tests of the whole solver; see docs/testing.md.
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <map>
#include <span>
#include <stdexcept>

#include "fuzz/campaigns.h"

namespace bobbin::fuzz {
namespace {

constexpr const char* kUsage =
    "usage: fuzz answers|dialogues|large|rules|stops [--seed N] [--count N] [--steps N]\n"
    "            [--only WAY] [--gaps] [--print] [--no-cvc5]\n";

// Written ahead, since a signal handler may do little more than write().
std::array<char, 64> last_words;
int last_words_size = 0;

void say_last_words(int signal) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, last_words.data(), last_words_size);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

Settings read_settings(std::span<char*> flags) {
  Settings settings;
  for (std::size_t i = 0; i < flags.size(); ++i) {
    const std::string flag = flags[i];
    const auto value = [&] {
      if (++i == flags.size()) throw std::invalid_argument(flag + " needs a value");
      return std::string(flags[i]);
    };
    if (flag == "--seed") {
      settings.seed = std::stoull(value());
    } else if (flag == "--count") {
      settings.count = std::stoull(value());
    } else if (flag == "--steps") {
      settings.steps = std::stoull(value());
    } else if (flag == "--only") {
      settings.only = value();
    } else if (flag == "--gaps") {
      settings.gaps = true;
    } else if (flag == "--print") {
      settings.print = true;
    } else if (flag == "--no-cvc5") {
      settings.peer = false;
    } else {
      throw std::invalid_argument("unknown flag " + flag);
    }
  }
  return settings;
}

int run(std::span<char*> arguments) {
  std::setvbuf(stdout, nullptr, _IOLBF, 0);  // what is printed must survive a crash
  if (arguments.size() < 2) throw std::invalid_argument("no test is named");
  const std::string name = arguments[1];
  const Settings settings = read_settings(arguments.subspan(2));
  const std::map<std::string, int (*)(const Settings&)> campaigns{{"answers", check_answers},
                                                                  {"dialogues", check_dialogues},
                                                                  {"large", check_large},
                                                                  {"rules", check_rules},
                                                                  {"stops", check_stops}};
  if (!campaigns.contains(name)) throw std::invalid_argument("unknown test " + name);
  for (const int signal : {SIGSEGV, SIGABRT, SIGFPE, SIGTERM, SIGINT, SIGVTALRM})
    std::signal(signal, say_last_words);
  const int faults = campaigns.at(name)(settings);
  std::printf("%s cases, %d faults\n", std::to_string(settings.count).c_str(), faults);
  return faults == 0 ? 0 : 1;
}

}  // namespace

Random Settings::begin_case(std::uint64_t index) const {
  last_words_size = std::snprintf(last_words.data(), last_words.size(), "; ended at seed %s\n",
                                  std::to_string(seed + index).c_str());
  // Every check is limited, so only a loop that never polls can use this much processor.
  constexpr itimerval kWatchdog{.it_value = {.tv_sec = 60}};
  setitimer(ITIMER_VIRTUAL, &kWatchdog, nullptr);
  return Random(Random(seed + index).next());
}

}  // namespace bobbin::fuzz

int main(int argc, char** argv) {
  try {
    return bobbin::fuzz::run({argv, static_cast<std::size_t>(argc)});
  } catch (const std::invalid_argument& error) {
    std::fprintf(stderr, "fuzz: %s\n%s", error.what(), bobbin::fuzz::kUsage);
    return 2;
  }
}
