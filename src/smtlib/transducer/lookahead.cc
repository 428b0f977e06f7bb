#include "smtlib/transducer/lookahead.h"

#include <map>
#include <set>

namespace bobbin::clauses {
namespace {

constexpr std::size_t kMostRules = 1'000'000;
constexpr std::size_t kMostWork = 30'000'000;

struct PendingCall {
  std::uint32_t function = 0;
  LetterInterval input;
  LetterInterval output;
  friend auto operator<=>(const PendingCall&, const PendingCall&) = default;
};

Range letters(LetterInterval codes) {
  return {static_cast<Letter>(codes.low), static_cast<Letter>(codes.high)};
}

class Builder {
 public:
  explicit Builder(std::vector<std::vector<Move>> moves) : moves_(std::move(moves)) {
    // Any input to its end, and then any output.
    moves_[kAnything] = {{Zone().within(kInput, all_letters()), {kAnything, true, false}},
                         {Zone().within(kInput, {kEnd, kEnd}).within(kOutput, all_letters()),
                          {kAnything, false, true}}};
  }

  Relation build() {
    for (std::uint32_t function = 0; function < moves_.size(); ++function) number({function});
    for (std::uint32_t from = 0; from < states_.size(); ++from) expand(from);
    return std::move(relation_);
  }

 private:
  std::uint32_t number(const PendingCall& state) {
    const auto [entry, added] = numbers_.try_emplace(state, states_.size());
    if (added) {
      states_.push_back(state);
      relation_.accepting.push_back(false);
    }
    return entry->second;
  }

  void expand(std::uint32_t from) {
    std::set<PendingCall> seen{states_[from]};
    for (std::vector<PendingCall> open{states_[from]}; !open.empty();) {
      const PendingCall state = open.back();
      open.pop_back();
      if (state.function == kAnything && state.input.low == kEnd && state.output.low == kEnd) {
        relation_.accepting[from] = true;
      }
      for (const auto& [allowed, call] : moves_[state.function]) {
        if (++work_ > kMostWork || relation_.rules.size() > kMostRules) {
          throw Unsupported("it has more than a million transitions");
        }
        const Zone zone = allowed.within(kInput, state.input).within(kOutput, state.output);
        if (zone.empty()) continue;
        const PendingCall next{call.function, call.reads ? LetterInterval() : zone[kInput],
                               call.writes ? LetterInterval() : zone[kOutput]};
        if (call.reads || call.writes) {
          add_rule(from, number(next), zone, call);
        } else if (seen.insert(next).second) {
          open.push_back(next);
        }
      }
    }
  }

  void add_rule(std::uint32_t from, std::uint32_t to, const Zone& zone, Call call) {
    Relation::Rule rule{.from = from, .to = to, .copies = !zone.is_rectangle()};
    if (call.reads) rule.input = letters(zone[kInput]);
    if (call.writes) rule.output = letters(zone[kOutput]);
    relation_.rules.push_back(rule);
  }

  std::vector<std::vector<Move>> moves_;
  std::map<PendingCall, std::uint32_t> numbers_;
  std::vector<PendingCall> states_;
  Relation relation_;
  std::size_t work_ = 0;
};

}  // namespace

Relation resolve_lookahead(std::vector<std::vector<Move>> moves) {
  return Builder(std::move(moves)).build();
}

// The rules are sorted by their source, as the builder leaves them.
Relation reachable_part(const Relation& relation, std::uint32_t start) {
  Relation part;
  std::map<std::uint32_t, std::uint32_t> numbers{{start, 0}};
  std::vector<std::uint32_t> states{start};
  for (std::uint32_t from = 0; from < states.size(); ++from) {
    const std::uint32_t state = states[from];
    part.accepting.push_back(relation.accepting[state]);
    auto next = std::ranges::lower_bound(relation.rules, state, {}, &Relation::Rule::from);
    for (; next != relation.rules.end() && next->from == state; ++next) {
      Relation::Rule rule = *next;
      const auto [entry, added] = numbers.try_emplace(rule.to, states.size());
      if (added) states.push_back(rule.to);
      rule.from = from;
      rule.to = entry->second;
      part.rules.push_back(rule);
    }
  }
  return part;
}

}  // namespace bobbin::clauses
