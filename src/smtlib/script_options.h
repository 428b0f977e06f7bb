// What set-option sets and get-option reads.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "base/options.h"
#include "smtlib/expression.h"

namespace bobbin {

class ScriptOptions {
 public:
  // False if the option, or that value of it, is unsupported. Throws InputError if the value has
  // the wrong form.
  bool set(std::string_view keyword, Expression value);
  // `solving` is what applied_to() gave.
  std::optional<std::string> get(std::string_view keyword, const Options& solving) const;

  // A script may choose the seed, and shorten the caller's timeout but not lengthen it.
  Options applied_to(Options options) const;

  void switch_on(std::string_view keyword) { switched_on_.emplace(keyword); }
  bool is_on(std::string_view keyword) const { return switched_on_.contains(keyword); }
  const std::string& diagnostic_channel() const { return diagnostic_channel_; }

 private:
  std::set<std::string, std::less<>> switched_on_;
  std::string diagnostic_channel_ = "stderr";
  std::optional<std::uint64_t> seed_;
  std::uint64_t timeout_milliseconds_ = 0;
  std::uint64_t verbosity_ = 0;
  Letter max_letter_ = kLastSmtLibLetter;
};

}  // namespace bobbin
