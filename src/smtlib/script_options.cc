#include "smtlib/script_options.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "smtlib/literal.h"

namespace bobbin {
namespace {

// Only the first four change anything. The rest ask, of this solver or of another, for what is
// always there.
constexpr auto kSwitches = std::to_array<std::string_view>(
    {":print-success", ":global-declarations", ":shortest", ":parse-transducers", ":produce-models",
     ":produce-assignments", ":produce-assertions", ":produce-unsat-cores",
     ":produce-unsat-assumptions", ":interactive-mode", ":incremental", ":strings-exp",
     ":rewrite-divk", ":model"});

bool is_switch(std::string_view keyword) {
  return std::ranges::find(kSwitches, keyword) != kSwitches.end();
}

// Other solvers' options that steer their search or lay out their output. A name ending in a dot or
// a hyphen stands for all that begin so.
bool only_tunes(std::string_view keyword) {
  constexpr auto kNames = std::to_array<std::string_view>({":smt.",
                                                           ":sat.",
                                                           ":model.",
                                                           ":model_evaluator.",
                                                           ":pp.",
                                                           ":nlsat.",
                                                           ":rewriter.",
                                                           ":tactic.",
                                                           ":nnf.",
                                                           ":pi.",
                                                           ":combined_solver.",
                                                           ":parallel.",
                                                           ":solver.",
                                                           ":auto-config",
                                                           ":auto_config",
                                                           ":smtlib2_compliant",
                                                           ":smtlib2-compliant",
                                                           ":type_check",
                                                           ":well_sorted_check",
                                                           ":model_validate",
                                                           ":model_compress",
                                                           ":unsat_core",
                                                           ":warning",
                                                           ":rlimit",
                                                           ":reproducible-resource-limit",
                                                           ":seed",
                                                           ":random_seed",
                                                           ":check-models",
                                                           ":strings-fmf",
                                                           ":strings-lazy-pp",
                                                           ":strings-eager",
                                                           ":strings-model-max-len",
                                                           ":seq-array",
                                                           ":simplification",
                                                           ":finite-model-find",
                                                           ":fmf-",
                                                           ":full-saturate-quant",
                                                           ":cegqi",
                                                           ":enum-inst",
                                                           ":nl-",
                                                           ":bv-solver",
                                                           ":bitblast",
                                                           ":decision",
                                                           ":arrays-exp",
                                                           ":minimal-unsat-cores"});
  return std::ranges::any_of(kNames, [&](std::string_view name) {
    return name.ends_with('.') || name.ends_with('-') ? keyword.starts_with(name) : keyword == name;
  });
}

}  // namespace

bool ScriptOptions::set(std::string_view keyword, Expression value) {
  if (is_switch(keyword)) {
    if (value.boolean()) {
      switched_on_.emplace(keyword);
    } else {
      switched_on_.erase(std::string(keyword));
    }
  } else if (keyword == ":diagnostic-output-channel") {
    diagnostic_channel_ = read_text(value);
  } else if (keyword == ":random-seed") {
    seed_ = value.number();
  } else if (keyword == ":timeout" || keyword == ":tlimit-per" || keyword == ":tlimit") {
    timeout_milliseconds_ = value.number();
  } else if (keyword == ":max-code-point") {
    const std::uint64_t last = value.number();
    if (last != kLastSmtLibLetter && last != kLastCodePoint) return false;
    max_letter_ = static_cast<Letter>(last);
  } else if (keyword == ":verbosity") {
    verbosity_ = value.number();
  } else if (keyword == ":regular-output-channel") {
    return read_text(value) == "stdout";
  } else {
    if (keyword == ":opt.priority") return value.is("lex");
    return only_tunes(keyword) || (keyword == ":produce-proofs" && !value.boolean());
  }
  return true;
}

std::optional<std::string> ScriptOptions::get(std::string_view keyword,
                                              const Options& solving) const {
  if (is_switch(keyword) || keyword == ":produce-proofs") return is_on(keyword) ? "true" : "false";
  if (keyword == ":diagnostic-output-channel") return quoted_text(diagnostic_channel_);
  if (keyword == ":regular-output-channel") return quoted_text("stdout");
  if (keyword == ":random-seed") return std::to_string(solving.seed);
  if (keyword == ":max-code-point") return std::to_string(solving.max_letter);
  if (keyword == ":verbosity") return std::to_string(verbosity_);
  if (keyword != ":timeout") return std::nullopt;
  constexpr double kLongest = 1e18;  // fits the result of llround
  return std::to_string(std::llround(std::min(solving.timeout_seconds * 1000, kLongest)));
}

Options ScriptOptions::applied_to(Options options) const {
  options.seed = seed_.value_or(options.seed);
  options.shortest = options.shortest || is_on(":shortest");
  options.max_letter = max_letter_;
  const double seconds = static_cast<double>(timeout_milliseconds_) / 1000;
  if (seconds > 0 && (options.timeout_seconds == 0 || seconds < options.timeout_seconds)) {
    options.timeout_seconds = seconds;
  }
  return options;
}

}  // namespace bobbin
