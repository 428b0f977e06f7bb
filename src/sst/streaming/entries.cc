// The textbook composition tracks every register from every state of the second SST. But a register
// that only grows at its right end and opens the output is entered in the start state alone, and
// one that holds the third variable is never entered while the second SST expects the first.
//
// The analysis asks questions, "where can the second SST be after this register, if it starts
// there?", beginning with the outputs. Answering one walks the register's updates, which asks more.
// Answers only grow, and a question is walked again when one that it used has grown.
#include "sst/streaming/entries.h"

#include <algorithm>
#include <deque>
#include <set>
#include <tuple>

#include "automata/sweep.h"
#include "base/hash.h"

namespace bobbin {
namespace {

using States = std::vector<StateId>;  // of the second SST; ascending
using QuestionId = std::uint32_t;

constexpr RegisterId kOutputs = ~RegisterId{0};  // asks about a state's outputs

class Analysis {
 public:
  Analysis(Context& context, const Sst& first, const Sst& second)
      : budget_(context.budget), first_(first), second_(second), entering_(moves_into(first)) {}

  std::vector<std::vector<Entry>> run() {
    for (StateId state = 0; state < first_.size(); ++state) {
      if (!first_[state].outputs.empty()) ask(state, kOutputs, 0);
    }
    for (; !queue_.empty(); queue_.pop_front()) answer(queue_.front());
    std::vector<std::vector<Entry>> entries(first_.size());
    for (const auto& [state, id, start] : questions_.keys()) {
      if (id != kOutputs) entries[state].push_back({id, start});
    }
    for (std::vector<Entry>& some : entries) std::ranges::sort(some);
    return entries;
  }

 private:
  struct Answer {
    States ends;
    std::set<QuestionId> users;
    bool queued = false;
  };

  void enqueue(QuestionId question) {
    if (!std::exchange(answers_[question].queued, true)) queue_.push_back(question);
  }

  QuestionId ask(StateId state, RegisterId id, StateId start) {
    const QuestionId question = questions_.number({state, id, start});
    if (question == answers_.size()) {
      answers_.emplace_back();
      enqueue(question);
    }
    return question;
  }

  void answer(QuestionId question) {
    answers_[question].queued = false;
    const auto [state, id, start] = questions_[question];
    if (id == kOutputs) {
      for (const Sst::Expression& output : first_[state].outputs) {
        walk(question, state, output, {}, start);
      }
      return;
    }
    States ends;
    if (state == 0) ends.push_back(start);
    for (const auto& [source, move] : entering_[state]) {
      const States more = walk(question, source, move->update[id], move->label, start);
      ends.insert(ends.end(), more.begin(), more.end());
    }
    sort_unique(ends);
    if (ends == answers_[question].ends) return;
    answers_[question].ends = std::move(ends);
    for (const QuestionId user : answers_[question].users) enqueue(user);
  }

  States walk(QuestionId user, StateId state, const Sst::Expression& expression, Range read,
              StateId start) {
    States now{start};
    for (const Sst::Item item : expression) {
      States next;
      for (const StateId at : now) {
        if (item.is_register()) {
          Answer& known = answers_[ask(state, item.value, at)];
          known.users.insert(user);
          next.insert(next.end(), known.ends.begin(), known.ends.end());
        } else {
          add_targets(at, {item.written(read.low), item.written(read.high)}, next);
        }
      }
      budget_.poll(1 + now.size() + next.size());
      sort_unique(next);
      now = std::move(next);
    }
    return now;
  }

  void add_targets(StateId state, Range letters, States& targets) const {
    for (Range piece = letters; !piece.empty(); piece = {piece.high + 1, letters.high}) {
      if (const Sst::Move* move = move_on(second_[state], piece)) targets.push_back(move->target);
    }
  }

  Budget& budget_;
  const Sst& first_;
  const Sst& second_;
  std::vector<std::vector<MoveInto>> entering_;
  Numbering<std::tuple<StateId, RegisterId, StateId>> questions_;
  std::vector<Answer> answers_;
  std::deque<QuestionId> queue_;
};

}  // namespace

std::vector<std::vector<Entry>> possible_entries(Context& context, const Sst& first,
                                                 const Sst& second) {
  return Analysis(context, first, second).run();
}

}  // namespace bobbin
