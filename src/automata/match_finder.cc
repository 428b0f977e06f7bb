// No one way to search suits all regexes: .*a.{99} is hard for a DFA read forwards and easy read
// backwards, twenty small clauses are hard for an NFA, and a length of 10^9 is hard for both. So
// the methods take turns of growing length, and share their derivatives. Most regexes need one
// turn.
#include "automata/match_finder.h"

#include <algorithm>
#include <array>

#include "automata/lengths.h"
#include "automata/regex.h"
#include "automata/regex/search.h"
#include "automata/regex/transform.h"
#include "automata/regex/unroll.h"

namespace bobbin {

using regex::DerivativeSearch;
using regex::Finding;
using regex::NoWord;

class MatchFinder::Race {
 public:
  Race(Context& context, Term term)
      : pool_(context),
        root_(regex::narrowed(pool_, regex::translate(pool_, term))),
        most_nodes_(kMostDerivatives + 8 * pool_.size()) {
    retired_[kLengths] = root_->copies <= count_limit_;
  }

  std::optional<Word> run() {
    while (!std::ranges::all_of(retired_, std::identity())) {
      if (pool_.size() > most_nodes_) throw GaveUp("a regex has more than 1,500,000 derivatives");
      Finding finding = take_turn();
      if (finding == Finding(NoWord::InReach)) {
        retired_[method_] = true;
      } else if (finding != Finding(NoWord::Yet)) {
        pool_.context().statistics.add("regex.derivatives",
                                       static_cast<std::int64_t>(pool_.size()));
        Word* word = std::get_if<Word>(&finding);
        return word == nullptr ? std::nullopt : std::optional(std::move(*word));
      }
      method_ = (method_ + 1) % kMethods;
      if (method_ == 0) turn_ = std::min(2 * turn_, kLongestTurn);
    }
    throw GaveUp(kWitnessTooLong);
  }

 private:
  enum Method : std::uint8_t {
    kForward,
    kLengths,
    kBackward,
    kForwardWhole,
    kBackwardWhole,
    kMethods
  };
  static constexpr std::size_t kMostDerivatives = 1'500'000;
  static constexpr Steps kLongestTurn = 500'000;

  Finding take_turn() {
    if (retired_[method_]) return NoWord::InReach;
    return method_ == kLengths ? compare_lengths() : search();
  }

  Finding search() {
    const bool backward = method_ == kBackward || method_ == kBackwardWhole;
    std::optional<DerivativeSearch>& search = searches_[method_];
    if (!search) {
      search.emplace(pool_, backward ? regex::reversed(pool_, root_) : root_,
                     method_ < kForwardWhole ? DerivativeSearch::Unions::Split
                                             : DerivativeSearch::Unions::Keep);
    }
    Finding finding = search->advance(turn_);
    if (Word* word = std::get_if<Word>(&finding); word != nullptr && backward) {
      std::ranges::reverse(*word);
    }
    return finding;
  }

  // It cannot resume, so it saves up its turns until it has twice the steps that last fell short.
  Finding compare_lengths() {
    saved_steps_ += 2 * turn_;
    if (saved_steps_ < needed_steps_) return NoWord::Yet;
    Finding finding = NoWord::Yet;
    try {
      const bool finished = pool_.context().budget.within(
          saved_steps_, [&] { finding = regex::compare_lengths(pool_, root_, count_limit_); });
      if (finished) {
        count_limit_ *= 16;
      } else {
        needed_steps_ = 2 * saved_steps_;
      }
    } catch (const GaveUp&) {
      return NoWord::InReach;
    }
    saved_steps_ = 0;
    const bool last = finding == Finding(NoWord::Yet) && count_limit_ > regex::kMostUnrolledStates;
    return last ? NoWord::InReach : finding;
  }

  regex::Pool pool_;
  regex::Regex root_;
  std::size_t most_nodes_;
  std::array<std::optional<DerivativeSearch>, kMethods> searches_;
  std::array<bool, kMethods> retired_{};
  std::size_t method_ = kForward;
  Steps turn_ = 10'000;
  std::uint64_t count_limit_ = 16;
  Steps saved_steps_ = 0;
  Steps needed_steps_ = 0;
};

MatchFinder::MatchFinder(Context& context, Term regex) : context_(context), regex_(regex) {}

MatchFinder::~MatchFinder() = default;

std::optional<Word> MatchFinder::run() {
  if (!race_) race_ = std::make_unique<Race>(context_, regex_);
  return race_->run();
}

std::optional<Word> find_match(Context& context, Term regex) {
  return MatchFinder(context, regex).run();
}

}  // namespace bobbin
