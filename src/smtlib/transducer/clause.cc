#include "smtlib/transducer/clause.h"

#include "smtlib/error.h"
#include "term/printer.h"

namespace bobbin::clauses {
namespace {

constexpr std::int64_t kMostMoves = 4096;
constexpr std::size_t kMostWork = 20'000'000;  // subterms times zones

[[noreturn]] void fail_too_many_cases() {
  throw Unsupported("it has more than " + std::to_string(kMostMoves) +
                    " cases, each a range of letters with a range to write or a fixed shift; "
                    "bound the letters that it compares");
}

[[noreturn]] void fail_on(Term term, const std::string& rule) {
  throw Unsupported(cited(to_string(term)) + " " + rule);
}

// A clause's subterms, children first, ready to be evaluated on one zone after another.
class Guard {
 public:
  Guard(Term clause, const Vocabulary& vocabulary) : vocabulary_(vocabulary) {
    std::map<Term, Step> steps;
    for (Terms stack{clause}; !stack.empty();) {
      const Term term = stack.back();
      stack.pop_back();
      if (steps.contains(term)) continue;
      const Step& step = steps.emplace(term, classify(term)).first->second;
      if (const auto* operation = std::get_if<Operation>(&step)) {
        stack.insert(stack.end(), operation->operands.begin(), operation->operands.end());
      }
    }
    for (auto& [term, step] : steps) {
      terms_.push_back(term);
      steps_.push_back(std::move(step));
    }
  }

  Meaning on(const Zone& zone) {
    meanings_.clear();
    for (const Step& step : steps_) {
      meanings_.push_back(std::visit([&](const auto& part) { return mean(part, zone); }, step));
      if (++work_ > kMostWork) fail_too_many_cases();
    }
    return meanings_.back();
  }

 private:
  struct Head {
    Axis track;
  };
  struct Ended {
    Axis track;
    bool expected;
  };
  struct Operation {
    Kind kind;
    TermSpan operands;
  };
  using Step = std::variant<Meaning, Head, Ended, Call, Operation>;

  std::optional<Axis> track_of(Term word) const {
    if (word == vocabulary_.words[kInput]) return kInput;
    return word == vocabulary_.words[kOutput] ? std::optional(kOutput) : std::nullopt;
  }

  Step classify(Term term) const {
    if (term.is(Kind::BoolValue)) return Meaning(term.is_true());
    if (term.is(Kind::IntValue)) {
      if (abs(term.integer()) > kLargestNumber) fail_on(term, "is past 2^40");
      return Meaning(ZoneSum{.constant = term.integer().get_si()});
    }
    if (term.is(Kind::ToCode) && term[0].is_value()) {
      const Word& word = term[0].word();
      return Meaning(ZoneSum{.constant = word.size() == 1 ? std::int64_t{word[0]} : -1});
    }
    if (term.is(Kind::Apply)) return classify_application(term);
    if (term.is(Kind::Variable)) fail_on(term, "is declared outside the transducer");
    if (!is_guard_operator(term.kind())) {
      const std::string_view name = name_of(term.kind());
      throw Unsupported(cited(name.empty() ? to_string(term) : name) +
                        " cannot be used in a guard");
    }
    if (term.size() > 0 && term[0].sort() == Sort::String) return classify_comparison(term);
    return Operation{term.kind(), term.children()};
  }

  Step classify_comparison(Term term) const {
    for (std::size_t side = 0; term.size() == 2 && side < 2; ++side) {
      const std::optional<Axis> track = track_of(term[side]);
      const Term other = term[1 - side];
      if (track && other.is_value() && other.word().empty()) {
        return Ended{*track, term.is(Kind::Equal)};
      }
    }
    throw Unsupported("a string comparison must be of a parameter with the empty string");
  }

  Step classify_application(Term term) const {
    if (term[0] == vocabulary_.identity) {
      if (term[1].is_value() && (term[1].integer() < 0 || term[1].integer() > all_letters().high)) {
        fail_on(term[1], "is the code of no letter");
      }
      return Operation{Kind::Add, term.children().subspan(1)};
    }
    if (term[0] == vocabulary_.head) {
      if (const std::optional<Axis> track = track_of(term[1])) return Head{*track};
      throw Unsupported("str.head must be applied to a parameter");
    }
    const auto function = vocabulary_.functions.find(term[0]);
    if (function == vocabulary_.functions.end()) fail_on(term[0], "cannot be used in a guard");
    return Call{function->second, advances(term[1], kInput), advances(term[2], kOutput)};
  }

  bool advances(Term argument, Axis track) const {
    const bool is_tail = argument.is(Kind::Apply) && argument[0] == vocabulary_.tail;
    if (track_of(is_tail ? argument[1] : argument) == track) return is_tail;
    throw Unsupported(
        "a recursive call must pass each parameter, or its str.tail, in its own place");
  }

  static Meaning mean(const Meaning& constant, const Zone& /*zone*/) { return constant; }

  static Meaning mean(Ended test, const Zone& zone) {
    const LetterInterval next = zone[test.track];
    if (next.low == kEnd && next.high != kEnd) return Cut{test.track, kEnd};
    return (next.low == kEnd) == test.expected;
  }

  static Meaning mean(Head head, const Zone& zone) {
    const LetterInterval next = zone[head.track];
    if (next.high == kEnd) return Undefined{};
    if (next.low == kEnd) return Cut{head.track, kEnd};
    return head.track == kInput ? ZoneSum{.input = 1} : ZoneSum{.output = 1};
  }

  // A word that has ended has no tail, so such a call is false.
  static Meaning mean(Call call, const Zone& zone) {
    const std::array<Meaning, 3> needs{call.reads ? mean(Ended{kInput, false}, zone) : true,
                                       call.writes ? mean(Ended{kOutput, false}, zone) : true,
                                       Calls{call}};
    return combine(Kind::And, needs, zone);
  }

  Meaning mean(const Operation& operation, const Zone& zone) {
    operands_.clear();
    for (const Term operand : operation.operands) {
      operands_.push_back(meanings_[std::ranges::lower_bound(terms_, operand) - terms_.begin()]);
    }
    work_ += operands_.size();
    return combine(operation.kind, operands_, zone);
  }

  const Vocabulary& vocabulary_;
  Terms terms_;
  std::vector<Step> steps_;
  std::vector<Meaning> meanings_;
  std::vector<Meaning> operands_;
  std::size_t work_ = 0;
};

// A move that leaves a letter unread cannot relate it to the other, so there a diagonal is taken
// point by point.
void add_moves(const Zone& zone, Call call, std::vector<Move>& moves) {
  if (zone.is_rectangle()) return moves.push_back({zone, call});
  Axis axis = zone[kInput].size() <= zone[kOutput].size() ? kInput : kOutput;
  if (call.reads && call.writes && zone[kShift].size() < zone[axis].size()) axis = kShift;
  if (zone[axis].size() > kMostMoves) fail_too_many_cases();
  for (std::int64_t value = zone[axis].low; value <= zone[axis].high; ++value) {
    moves.push_back({zone.within(axis, {value, value}), call});
  }
}

}  // namespace

std::vector<Move> moves_of(Term clause, const Vocabulary& vocabulary) {
  Guard guard(clause, vocabulary);
  std::vector<Move> moves;
  for (std::vector<Zone> open(1); !open.empty();) {
    const Zone zone = open.back();
    open.pop_back();
    const Meaning meaning = guard.on(zone);
    if (const auto* cut = std::get_if<Cut>(&meaning)) {
      const auto [low, high] = zone.split(*cut);
      open.insert(open.end(), {high, low});
    } else if (const auto* calls = std::get_if<Calls>(&meaning)) {
      for (const Call call : *calls) add_moves(zone, call, moves);
    } else if (std::holds_alternative<Undefined>(meaning)) {
      throw Unsupported(
          "it takes str.head of a word that may be empty; rule that out in the guard");
    } else if (std::get<bool>(meaning)) {
      add_moves(zone, {kAnything}, moves);
    }
    if (std::ssize(moves) > kMostMoves) fail_too_many_cases();
  }
  return moves;
}

}  // namespace bobbin::clauses
