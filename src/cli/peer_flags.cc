#include "cli/peer_flags.h"

#include <algorithm>
#include <array>

namespace bobbin {
namespace {

// One that ends in a dot, a hyphen or an equals sign stands for all that begin so.
constexpr auto kDropped = std::to_array<std::string_view>({"-in",
                                                           "-smt2",
                                                           "-nw",
                                                           "-i",
                                                           "-q",
                                                           "-m",
                                                           "--quiet",
                                                           "--incremental",
                                                           "--interactive",
                                                           "--no-interactive",
                                                           "--no-interactive-prompt",
                                                           "--strings-exp",
                                                           "--strings-fmf",
                                                           "--produce-models",
                                                           "--produce-assignments",
                                                           "--produce-assertions",
                                                           "--produce-unsat-cores",
                                                           "--produce-unsat-assumptions",
                                                           "--check-models",
                                                           "--arrays-exp",
                                                           "--full-saturate-quant",
                                                           "--finite-model-find",
                                                           "--fmf-",
                                                           "--nl-",
                                                           "--enum-inst",
                                                           "--stats-internal",
                                                           "--bv-print-consts-as-indexed-symbols",
                                                           "--force-logic=",
                                                           "--simplification=",
                                                           "--decision=",
                                                           "--seq-array=",
                                                           "--rlimit=",
                                                           "--rlimit-per=",
                                                           "--strings-model-max-len=",
                                                           "--lang=smt",
                                                           "--lang=smt2",
                                                           "--lang=smt2.6",
                                                           "--lang=smtlib",
                                                           "--lang=smtlib2",
                                                           "--lang=smtlib2.6",
                                                           "--output-lang=smt2",
                                                           "smt.",
                                                           "sat.",
                                                           "nlsat.",
                                                           "model.",
                                                           "pp.",
                                                           "model=",
                                                           "auto_config=",
                                                           "smtlib2_compliant=",
                                                           "model_validate=",
                                                           "unsat_core=",
                                                           "rlimit=",
                                                           "type_check=",
                                                           "warning="});

struct Respelling {
  std::string_view prefix;
  std::string_view flag;
  bool in_milliseconds = false;
};
constexpr auto kRespelled = std::to_array<Respelling>({{"-T:", "--timeout"},
                                                       {"-t:", "--timeout", true},
                                                       {"timeout=", "--timeout", true},
                                                       {"--tlimit=", "--timeout", true},
                                                       {"--tlimit-per=", "--timeout", true},
                                                       {"-memory:", "--memory"},
                                                       {"smt.random_seed=", "--seed"},
                                                       {"--random-seed=", "--seed"}});

bool is_dropped(std::string_view argument) {
  if (argument[0] != '-' && argument.find('=') == std::string_view::npos) return false;  // a file
  return std::ranges::any_of(kDropped, [&](std::string_view name) {
    return name.find_last_of(".-=") == name.size() - 1 ? argument.starts_with(name)
                                                       : argument == name;
  });
}

}  // namespace

std::vector<std::string> without_peer_flags(std::vector<std::string> arguments) {
  std::vector<std::string> kept;
  std::vector<std::string> limits;  // each flag once, since clients give several limits on time
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    std::string& argument = arguments[i];
    if (argument == "batch" || argument == "explore" || argument == "recompress" ||
        argument == "--") {
      kept.insert(kept.end(), arguments.begin() + static_cast<std::ptrdiff_t>(i), arguments.end());
      break;
    }
    if (argument == "-L") argument = "--lang";
    const bool value_follows = argument == "--lang" || argument == "--tlimit" ||
                               argument == "--tlimit-per" || argument == "--rlimit" ||
                               argument == "--force-logic";
    if (value_follows && i + 1 < arguments.size()) argument += "=" + arguments[++i];
    const auto* respelled = std::ranges::find_if(
        kRespelled, [&](const Respelling& one) { return argument.starts_with(one.prefix); });
    if (respelled != kRespelled.end()) {
      const std::string value =
          argument.substr(respelled->prefix.size()) + (respelled->in_milliseconds ? "e-3" : "");
      std::erase_if(
          limits, [&](const std::string& earlier) { return earlier.starts_with(respelled->flag); });
      limits.push_back(std::string(respelled->flag) + "=" + value);
    } else if (argument == "-version" || argument == "-model" || argument == "--dump-models" ||
               argument == "-st") {
      kept.emplace_back(argument == "-version" ? "--version"
                        : argument == "-st"    ? "--stats"
                                               : "--model");
    } else if (argument.empty() || !is_dropped(argument)) {
      kept.push_back(argument);
    }
  }
  kept.insert(kept.begin(), limits.begin(), limits.end());
  return kept;
}

}  // namespace bobbin
