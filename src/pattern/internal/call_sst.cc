// The SST guesses the path that a backtracking matcher would end up on, and carries a condition on
// the rest of the text under which the guess is right: each choice passed over must fail, and each
// look-ahead must hold. For a+ on "aab", stopping after one letter needs "no a comes next", which
// the second letter refutes. (Berglund and van der Merwe, "On the semantics of regular expression
// parsing in the wild", 2017; Chen et al., POPL 2022.)
//
// Register 0 is the output so far. Each group that the template uses has one more.

// NOLINTBEGIN(misc-no-recursion): Depth bounds it
#include "pattern/internal/call_sst.h"

#include "base/limits.h"
#include "base/sort.h"
#include "pattern/internal/futures.h"
#include "sst/streaming/tidy.h"

namespace bobbin::pattern {
namespace {

using Code = Instruction::Code;
using Item = Sst::Item;
using Operation = PatternCall::Operation;

// The letters that no class of the pattern tells apart.
std::vector<std::vector<Range>> letter_classes(Budget& budget, const Pattern& pattern) {
  std::vector<Letter> starts{0};
  for (const std::vector<Range>& ranges : pattern.classes) {
    for (const Range range : ranges) starts.insert(starts.end(), {range.low, range.high + 1});
  }
  std::erase_if(starts, [](Letter start) { return start > max_letter(); });
  sort_unique(starts);
  std::vector<std::vector<std::uint32_t>> holders(starts.size());
  for (std::uint32_t index = 0; index < pattern.classes.size(); ++index) {
    for (const Range range : pattern.classes[index]) {
      for (auto start = std::ranges::lower_bound(starts, range.low);
           start != starts.end() && *start <= range.high; ++start) {
        budget.poll();
        holders[start - starts.begin()].push_back(index);
      }
    }
  }
  Numbering<std::vector<std::uint32_t>> numbers;
  std::vector<std::vector<Range>> classes;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const std::uint32_t number = numbers.number(holders[i]);
    classes.resize(numbers.size());
    classes[number].push_back(
        {starts[i], i + 1 < starts.size() ? starts[i + 1] - 1 : max_letter()});
  }
  return classes;
}

enum class Phase : std::uint8_t { Searching, Matching, Finished };

struct Configuration {
  Phase phase = Phase::Searching;
  Address address = 0;     // while Matching
  Bdd alive = Bdd::False;  // for a longest match: that it ends here or later
  Bdd condition = Bdd::True;
  std::uint64_t open = 0;   // a bit for each register whose group is being read
  std::uint64_t taken = 0;  // and for each whose group has taken part
  Past past;

  friend bool operator==(const Configuration&, const Configuration&) = default;
  template <class H>
  friend H AbslHashValue(H hash, const Configuration& c) {
    return H::combine(std::move(hash), c.phase, c.address, c.alive, c.condition, c.open, c.taken,
                      c.past);
  }
};

// A move in the making.
struct Path {
  Configuration to;
  Sst::Update update;
  bool just_begun = false;  // the match has read nothing
  bool touches = false;     // another match has just ended
};

// All the moves from one configuration on one letter, or all the ways to end there.
class Moves {
 public:
  Moves(const PatternCall& call, WordView filler, const std::vector<std::uint32_t>& groups,
        Claims& claims, Futures& futures)
      : call_(call), filler_(filler), groups_(groups), claims_(claims), futures_(futures) {}

  std::vector<Path> from(const Configuration& source) {
    Path path{source};
    for (RegisterId id = 0; id <= groups_.size(); ++id) path.update.push_back({Item::content(id)});
    path.to.condition = futures_.derivative(source.condition);
    if (path.to.condition == Bdd::False) return {};
    if (source.phase == Phase::Searching) {
      search(std::move(path),
             call_.longest && call_.operation == Operation::Sub ? kLaterMatch : kMatch);
    } else if (source.phase == Phase::Finished) {
      pass(std::move(path), Phase::Finished);
    } else if (call_.longest) {
      stretch(std::move(path), futures_.derivative(source.alive),
              futures_.derivative(source.alive, true));
    } else {
      follow(std::move(path), {source.address}, kMatch);
    }
    return std::move(paths_);
  }

 private:
  bool require(Path& path, Bdd condition) {
    return (path.to.condition = bdds_.both(path.to.condition, condition)) != Bdd::False;
  }

  void search(Path path, Goal goal) {
    const Bdd found = futures_.success({Program::kStart}, goal);
    if (Path passing = path; require(passing, bdds_.negation(found)))
      pass(std::move(passing), Phase::Searching);
    path.just_begun = true;
    if (call_.longest)
      return stretch(std::move(path), found, futures_.success({Program::kStart}, kLaterMatch));
    record(path, Code::Open, 0);
    follow(std::move(path), {Program::kStart}, goal);
  }

  // The longest match goes on while it can end later.
  void stretch(Path path, Bdd now_or_later, Bdd later) {
    if (Path ending = path; require(ending, bdds_.but_not(now_or_later, later)))
      finish(std::move(ending));
    if (later == Bdd::False) return;
    path.to.phase = Phase::Matching;
    path.to.alive = later;
    paths_.push_back(std::move(path));
  }

  void follow(Path path, Thread thread, Goal goal) {
    const Depth depth(claims_.depth);
    for (;; thread = futures_.after(thread)) {
      if (bdds_.both(path.to.condition, futures_.success(thread, goal)) == Bdd::False) return;
      const Instruction& instruction = claims_.program[thread.address];
      if (instruction.code == Code::Match) return finish(std::move(path));
      if (instruction.code == Code::Letters) return read(std::move(path), instruction.next);
      if (instruction.code == Code::Split) {
        follow(path, futures_.after(thread), goal);
        require(path, bdds_.but_not(futures_.may_backtrack(thread),
                                    futures_.success(futures_.after(thread), goal)));
        return follow(std::move(path), {instruction.other, thread.empty_rounds}, goal);
      }
      if (instruction.code == Code::Ahead || instruction.code == Code::Behind) {
        require(path, futures_.holds(instruction));
      } else if (instruction.code == Code::Open || instruction.code == Code::Close) {
        record(path, instruction.code, call_.pattern[instruction.node].index);
      } else if (instruction.code == Code::Reset) {
        for (const std::uint32_t group : call_.pattern.groups_in(instruction.node))
          record(path, Code::Reset, group);
      }
    }
  }

  RegisterId register_of(std::uint32_t group) const {
    return 1 + (std::ranges::find(groups_, group) - groups_.begin());
  }

  void record(Path& path, Code event, std::uint32_t group) const {
    const RegisterId id = register_of(group);
    if (id > groups_.size()) return;
    const std::uint64_t bit = std::uint64_t{1} << id;
    if (event != Code::Close) path.update[id].clear();
    path.to.open = event == Code::Open && call_.operation != Operation::Test ? path.to.open | bit
                                                                             : path.to.open & ~bit;
    path.to.taken = event == Code::Reset ? path.to.taken & ~bit : path.to.taken | bit;
  }

  void read(Path path, Address next) {
    for (RegisterId id = 1; id <= groups_.size(); ++id) {
      if (((path.to.open >> id) & 1U) != 0) path.update[id].push_back(Item::copy());
    }
    path.to.phase = Phase::Matching;
    path.to.address = next;
    paths_.push_back(std::move(path));
  }

  void write_template(Path& path) const {
    Sst::Expression& output = path.update[0];
    if (call_.operation == Operation::Test) {
      if (path.to.taken != 0) output.push_back(Item::letter('1'));
      return;
    }
    for (const Letter letter : filler_) output.push_back(Item::letter(letter));
    for (const PatternCall::Piece& piece : call_.replacement) {
      if (const auto* literal = std::get_if<Word>(&piece)) {
        for (const Letter letter : *literal) output.push_back(Item::letter(letter));
      } else {
        std::ranges::copy(path.update[register_of(std::get<std::uint32_t>(piece))],
                          std::back_inserter(output));
      }
    }
  }

  // After an empty match, Python tries for a longer one at the same place and the others move on a
  // letter. RE2 also passes over an empty match that touches the one before.
  void finish(Path path) {
    const Pattern::Dialect dialect = call_.pattern.dialect;
    if (dialect != Pattern::Dialect::Re2 || !path.just_begun || !path.touches) write_template(path);
    for (RegisterId id = 1; id <= groups_.size(); ++id) path.update[id].clear();
    path.to = {.condition = path.to.condition};
    path.touches = true;
    if (call_.operation != Operation::Sub) return pass(std::move(path), Phase::Finished);
    if (path.just_begun && dialect != Pattern::Dialect::Python)
      return pass(std::move(path), Phase::Searching);
    const Goal goal = path.just_begun || call_.longest ? kLaterMatch : kMatch;
    search(std::move(path), goal);
  }

  // The letter belongs to no match.
  void pass(Path path, Phase phase) {
    const bool copies = call_.operation == Operation::Sub || call_.operation == Operation::SubFirst;
    if (copies && !futures_.at_end()) path.update[0].push_back(Item::copy());
    path.to.phase = phase;
    paths_.push_back(std::move(path));
  }

  const PatternCall& call_;
  WordView filler_;
  const std::vector<std::uint32_t>& groups_;
  Claims& claims_;
  Bdds& bdds_ = claims_.bdds;
  Futures& futures_;
  std::vector<Path> paths_;
};

std::vector<std::uint32_t> used_groups(const PatternCall& call) {
  constexpr std::size_t kMostGroups = 62;
  std::vector<std::uint32_t> groups;
  for (const PatternCall::Piece& piece : call.replacement) {
    if (const auto* group = std::get_if<std::uint32_t>(&piece)) groups.push_back(*group);
  }
  sort_unique(groups);
  if (groups.size() > kMostGroups) throw GaveUp("a template uses more than 62 groups");
  return groups;
}

}  // namespace

Sst call_sst(Context& context, const PatternCall& call, WordView filler) {
  const Program program(context, call.pattern);
  const std::vector<std::vector<Range>> classes = letter_classes(context.budget, call.pattern);
  const std::vector<std::uint32_t> groups = used_groups(call);
  Claims claims{program, Bdds(context.budget), call.longest};
  Numbering<Configuration> configurations;
  configurations.number({});
  Sst sst;
  for (std::size_t moves = 0; sst.size() < configurations.size();
       moves += sst.states.back().moves.size()) {
    if (sst.size() > limit<"pattern.states">(context) || moves > limit<"pattern.moves">(context)) {
      throw GaveUp("a pattern's machine is too large: it has more than " +
                   std::to_string(sst.size() - 1) + " states");
    }
    const Configuration source = configurations[sst.size()];
    Sst::State& state =
        sst.states.emplace_back(Sst::State{static_cast<RegisterId>(groups.size() + 1)});
    for (const std::vector<Range>& letters : classes) {
      context.budget.poll(10);
      Futures futures(claims, source.past, letters[0].low);
      for (Path& path : Moves(call, filler, groups, claims, futures).from(source)) {
        const bool settled = path.to.phase == Phase::Finished && path.to.condition == Bdd::True;
        path.to.past = settled ? Past() : futures.next_past();
        const StateId target = configurations.number(path.to);
        context.budget.poll(10 + 2 * letters.size());
        for (const Range range : letters) state.moves.push_back({range, target, path.update});
      }
    }
    std::ranges::stable_sort(state.moves, {}, &Sst::Move::label);
    Futures end(claims, source.past, std::nullopt);
    for (Path& path : Moves(call, filler, groups, claims, end).from(source))
      state.outputs.push_back(std::move(path.update[0]));
  }
  context.statistics.keep_largest("pattern.states", sst.size());
  return tidy(context, std::move(sst));
}

}  // namespace bobbin::pattern
// NOLINTEND(misc-no-recursion)
