// The numerals end in the same column, so the longest begins first. Between two beginnings every
// column is read alike, and the layers of states run into a cycle. A failure therefore depends on
// the distance between the two only up to that cycle's length.
#include "procedures/numerals/trial.h"

#include <algorithm>
#include <bit>

#include "base/hash.h"

namespace bobbin::digits {
namespace {

constexpr std::int64_t kLongest = 1'000'000;

// Where a track or the limits begin, or where all end.
struct Event {
  std::int64_t column;  // counted from the right
  Term term;            // for the column
  std::uint32_t tracks;
};

class Trial {
 public:
  Trial(Context& context, arith::Solver& solver, const NumeralSystem& system, Columns& columns)
      : terms_(context.terms), system_(system), columns_(columns) {
    for (const Term limit : system.limits) {
      limits_.push_back(solver.value(limit));
      limit_digits_.push_back(Integer(abs(limits_.back())).get_str());
      limit_width_ = std::max(limit_width_, std::ssize(limit_digits_.back()));
    }
    for (std::size_t track = 0; track < system.tracks.size(); ++track) {
      const Term length = terms_.length(system.tracks[track]);
      if (solver.value(length) > kLongest) throw GaveUp("a numeral of millions of digits");
      events_.push_back({solver.value(length).get_si(), length, 1U << track});
    }
    events_.push_back({limit_width_, terms_.integer(limit_width_), 0});
    events_.push_back({0, terms_.integer(0), 0});
    std::ranges::stable_sort(events_, std::greater(), &Event::column);
  }

  std::variant<std::vector<Word>, Term> run() {
    for (std::size_t event = 0; event + 1 < events_.size(); ++event) {
      if (const Term lemma = read_from(event)) return lemma;
    }
    if (const auto state = columns_.accepting(layer_, blame_)) return numerals(*state);
    return beyond_limits();
  }

 private:
  Columns::LimitDigits limit_digits(std::int64_t column) const {
    Columns::LimitDigits digits{};
    for (std::size_t row = 0; row < limits_.size(); ++row) {
      const std::string& text = limit_digits_[row];
      if (column > std::ssize(text)) continue;
      digits[row] =
          static_cast<std::int8_t>(sgn(limits_[row]) * (text[text.size() - column] - '0'));
    }
    return digits;
  }

  // Reads up to the next event. Returns a lemma if no state is left.
  Term read_from(std::size_t index) {
    const Event& event = events_[index];
    const std::int64_t count = event.column - events_[index + 1].column;
    const Term distance = terms_.minus(event.term, events_[index + 1].term);
    Term premise = terms_.equal(distance, terms_.integer(count));
    begun_ |= event.tracks;
    HashMap<Columns::LayerId, std::int64_t> seen{{layer_, 0}};
    bool may_repeat = event.column > limit_width_;
    for (std::int64_t read = 1; read <= count; ++read) {
      steps_.push_back(&columns_.read(layer_, begun_, limit_digits(event.column + 1 - read)));
      layer_ = steps_.back()->layer;
      blame_ |= steps_.back()->blame;
      if (layer_ == Columns::kEmpty) return failure(index, read);
      if (!may_repeat || seen.emplace(layer_, read).second) continue;
      may_repeat = false;
      premise = in_cycle(distance, count, seen.at(layer_), read - seen.at(layer_));
    }
    premises_.push_back(premise);
    return {};
  }

  Term in_cycle(Term distance, std::int64_t count, std::int64_t entry, std::int64_t period) {
    const Term entered = terms_.less_equal(terms_.integer(entry), distance);
    if (period == 1) return entered;
    const Term phase = terms_.make(Kind::Mod, {distance, terms_.integer(period)});
    return terms_.all({entered, terms_.equal(phase, terms_.integer(count % period))});
  }

  Term failure(std::size_t index, std::int64_t read) {
    const Term left = terms_.minus(events_[index].term, terms_.integer(read));
    for (const Event& later : std::span(events_).subspan(index + 1))
      premises_.push_back(terms_.less_equal(later.term, left));
    if (events_[index].column - read < limit_width_) return beyond_limits();
    // No digit of a limit was read, so one would have to reach 10^left. For whole numbers, that
    // power lies on or above the line through its values at k and k + 1.
    const Integer power = power_of_ten(limit_width_);
    const Term further = terms_.minus(left, terms_.integer(limit_width_));
    const Term line = terms_.times(power, terms_.plus(terms_.integer(1), terms_.times(9, further)));
    return lemma([&](std::size_t row, int side) {
      return terms_.less_equal(line, terms_.times(side, system_.limits[row]));
    });
  }

  Term beyond_limits() {
    return lemma([&](std::size_t row, int side) {
      return terms_.less(terms_.integer(side * limits_[row]),
                         terms_.times(side, system_.limits[row]));
    });
  }

  // Under the premises, a row that is to blame has a more generous limit.
  template <class Generous>
  Term lemma(const Generous& generous) {
    Terms cases;
    for (const Term premise : premises_) cases.push_back(terms_.negation(premise));
    for (std::size_t row = 0; row < limits_.size(); ++row) {
      if (((blame_.above >> row) & 1U) != 0) cases.push_back(generous(row, 1));
      if (((blame_.below >> row) & 1U) != 0) cases.push_back(generous(row, -1));
    }
    return terms_.any(cases);
  }

  std::vector<Word> numerals(std::uint32_t state) const {
    std::vector<Word> words(system_.tracks.size());
    for (const Event& event : events_) {
      if (event.tracks != 0) words[std::countr_zero(event.tracks)].resize(event.column);
    }
    for (std::size_t column = 1; column <= steps_.size(); ++column) {
      const Columns::Origin& origin = steps_[steps_.size() - column]->origins[state];
      for (std::size_t track = 0; track < words.size(); ++track) {
        Word& word = words[track];
        if (column <= word.size()) word[word.size() - column] = U'0' + origin.digits[track];
      }
      state = origin.state;
    }
    return words;
  }

  TermStore& terms_;
  const NumeralSystem& system_;
  Columns& columns_;
  std::vector<Integer> limits_;
  std::vector<std::string> limit_digits_;
  std::int64_t limit_width_ = 1;
  std::vector<Event> events_;
  std::uint32_t begun_ = 0;
  Columns::LayerId layer_ = Columns::kStart;
  std::vector<const Columns::Step*> steps_;
  Blame blame_;
  Terms premises_;  // under which the same layers come about
};

}  // namespace

std::variant<std::vector<Word>, Term> try_lengths(Context& context, arith::Solver& solver,
                                                  const NumeralSystem& system, Columns& columns) {
  return Trial(context, solver, system, columns).run();
}

}  // namespace bobbin::digits
