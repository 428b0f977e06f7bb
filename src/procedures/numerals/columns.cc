#include "procedures/numerals/columns.h"

#include <algorithm>

namespace bobbin::digits {
namespace {

constexpr std::int32_t kUnbegun = -1;
// The sum of an inequality that holds whatever digits follow.
constexpr std::int32_t kMet = std::numeric_limits<std::int32_t>::min();

bool has(std::uint32_t set, std::size_t member) { return ((set >> member) & 1U) != 0; }

}  // namespace

Columns::Columns(Context& context, std::vector<Automaton> tracks, std::vector<ColumnRow> rows)
    : context_(context), tracks_(std::move(tracks)), rows_(std::move(rows)) {
  State start{};
  std::fill_n(start.begin(), tracks_.size(), kUnbegun);
  layers_.push_back(&ids_.emplace(std::vector<State>(), kEmpty).first->first);
  layers_.push_back(&ids_.emplace(std::vector{start}, kStart).first->first);
}

void Columns::add_to_sums(State& state, std::size_t track, std::int32_t digit,
                          std::int32_t lead) const {
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    std::int32_t& sum = state[kMostTracks + row];
    if (sum != kMet) sum += (digit * rows_[row].weights[track]) + (lead * rows_[row].leads[track]);
  }
}

std::vector<Columns::Run> Columns::read_track(const std::vector<Run>& runs, std::size_t track) {
  std::vector<Run> result;
  for (const Run& run : runs) {
    const bool first = run.first[track] == kUnbegun;
    for (const Edge& edge : tracks_[track][first ? 0 : run.first[track]].edges) {
      context_.budget.poll(edge.label.size());
      for (Letter letter = edge.label.low; letter <= edge.label.high; ++letter) {
        auto& [state, origin] = result.emplace_back(run);
        state[track] = static_cast<std::int32_t>(edge.target);
        origin.digits[track] = letter - '0';
        add_to_sums(state, track, origin.digits[track], first ? 10 : 0);
      }
    }
  }
  return result;
}

// In the middle of a column, the `unread` tracks have ten times as much still to add.
void Columns::settle(std::vector<Run>& runs, std::uint32_t begun, std::uint32_t unread,
                     Blame& blame) {
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    Reach reach;
    for (std::size_t track = 0; track < tracks_.size(); ++track) {
      const bool led = has(begun, track) && !has(unread, track);
      for (const std::int32_t weight :
           {rows_[row].weights[track], led ? 0 : rows_[row].leads[track]})
        (weight < 0 ? reach.down : reach.up) += std::abs(weight) * (has(unread, track) ? 10 : 1);
    }
    std::erase_if(runs, [&](Run& run) {
      std::int32_t& sum = run.first[kMostTracks + row];
      const bool above = sum > reach.down;
      const bool below = sum < -reach.up;
      if (above) blame.above |= 1U << row;
      if (below && rows_[row].exact) blame.below |= 1U << row;
      if (below) sum = kMet;
      return above || (below && rows_[row].exact);
    });
  }
}

// Of two states that differ only in the sums of inequalities, one that is nowhere larger will do.
void Columns::keep_best(std::vector<Run>& runs) {
  const std::size_t fixed = kMostTracks + std::ranges::count(rows_, true, &ColumnRow::exact);
  context_.budget.poll(2 * runs.size());
  std::ranges::stable_sort(runs, {}, &Run::first);
  std::vector<Run> kept;
  std::size_t group = 0;
  for (const Run& run : runs) {
    const State& state = run.first;
    if (!kept.empty() && !std::equal(&state[0], &state[0] + fixed, kept.back().first.begin()))
      group = kept.size();
    const auto beats = [&](const Run& other) {
      return std::equal(state.begin() + fixed, state.end(), other.first.begin() + fixed,
                        std::greater_equal());
    };
    context_.budget.poll((kept.size() - group) / 16);
    if (std::ranges::none_of(std::span(kept).subspan(group), beats)) kept.push_back(run);
  }
  runs = std::move(kept);
}

const Columns::Step& Columns::read(LayerId from, std::uint32_t begun, const LimitDigits& limits) {
  context_.budget.poll();
  const std::tuple key(from, begun, limits);
  if (const auto known = steps_.find(key); known != steps_.end()) return known->second;
  std::vector<Run> runs;
  for (State state : *layers_[from]) {
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      std::int32_t& sum = state[kMostTracks + row];
      if (sum != kMet) sum = (10 * sum) - limits[row];
    }
    runs.emplace_back(state, Origin{static_cast<std::uint32_t>(runs.size()), {}});
  }
  Step step{};
  std::uint32_t unread = begun;
  for (std::size_t track = 0; track < tracks_.size(); ++track) {
    if (!has(begun, track)) continue;
    runs = read_track(runs, track);
    unread ^= 1U << track;
    if (unread == 0) break;
    settle(runs, begun, unread, step.blame);
    keep_best(runs);
  }
  settle(runs, begun, 0, step.blame);
  keep_best(runs);
  std::vector<State> states;
  for (const auto& [state, origin] : runs) {
    states.push_back(state);
    step.origins.push_back(origin);
  }
  const auto [entry, added] = ids_.emplace(std::move(states), layers_.size());
  if (added) layers_.push_back(&entry->first);
  step.layer = entry->second;
  return steps_[key] = std::move(step);
}

std::optional<std::uint32_t> Columns::accepting(LayerId layer, Blame& blame) const {
  context_.budget.poll(layers_[layer]->size());
  for (std::uint32_t index = 0; index < layers_[layer]->size(); ++index) {
    State state = (*layers_[layer])[index];
    bool accepts = true;
    for (std::size_t track = 0; track < tracks_.size(); ++track) {
      if (state[track] == kUnbegun) add_to_sums(state, track, 0, 1);
      accepts = accepts && tracks_[track][std::max(state[track], 0)].accepting();
    }
    for (std::size_t row = 0; accepts && row < rows_.size(); ++row) {
      const std::int32_t sum = state[kMostTracks + row];
      accepts = sum == 0 || (sum < 0 && !rows_[row].exact);
      if (!accepts) (sum > 0 ? blame.above : blame.below) |= 1U << row;
    }
    if (accepts) return index;
  }
  return std::nullopt;
}

}  // namespace bobbin::digits
