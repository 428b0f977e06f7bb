#include "procedures/straightline/search.h"

#include <algorithm>

#include "automata/operations.h"
#include "base/limits.h"
#include "procedures/straightline/cuts.h"
#include "procedures/straightline/fillers.h"
#include "procedures/straightline/sources.h"

namespace bobbin {
namespace {

// Ascending indexes of steps that had a choice.
using Reasons = std::vector<std::uint32_t>;

Reasons united(const Reasons& a, const Reasons& b) {
  Reasons both;
  std::ranges::set_union(a, b, std::back_inserter(both));
  return both;
}

class BackwardSearch {
 public:
  BackwardSearch(Context& context, System system)
      : context_(context),
        languages_(*context.caches.languages),
        graph_(context, std::move(system)),
        sources_(context, graph_),
        pieces_(graph_.first_source()) {
    for (const Graph::Node& node : graph_.nodes()) facts_.push_back({node.language, {}});
    for (NodeId id = 0; id < graph_.first_source(); ++id) {
      const Term term = graph_.nodes()[id].term;
      if (term.is(Kind::Concat)) pieces_[id] = pieces_of(context, graph_, term);
      const std::size_t count = std::max<std::size_t>(pieces_[id].size(), 1);
      for (std::uint32_t piece = 0; piece < count; ++piece) steps_.push_back({id, piece});
    }
  }

  std::optional<Model> run() {
    if (std::ranges::count(facts_, Language::Empty, &Fact::language) != 0) return std::nullopt;
    for (std::uint32_t index = 0;; ++index) {
      if (index < steps_.size()) {
        open(index);
        if (take_next_option(index)) continue;
      } else if (std::optional<Model> model = solve_sources()) {
        return model;
      }
      do {
        if (conflict_.empty()) return std::nullopt;
        index = conflict_.back();
        conflict_.pop_back();
        steps_[index].failures = united(steps_[index].failures, conflict_);
        context_.statistics.add("straight-line.backjumps");
      } while (!take_next_option(index));
    }
  }

 private:
  struct Fact {
    Language language;
    Reasons reasons;
  };
  // Undoes one definition, or one piece of a concatenation.
  struct Step {
    NodeId node = 0;
    std::uint32_t piece = 0;
    std::vector<StateId> options;
    std::size_t tried = 0;
    std::size_t trail_size = 0;
    Reasons premises;  // of what the step starts from
    Reasons reasons;   // of what it concludes
    Reasons failures;  // of the options tried
    std::shared_ptr<const Cuts> cuts;
    std::shared_ptr<const FillerClasses> fillers;
    Language sample = Language::Empty;
  };
  enum : StateId { kWhole, kSample };

  const Definition& definition(const Step& step) const {
    return graph_.nodes()[step.node].definition;
  }

  StateId start_state(std::uint32_t index) const {
    if (steps_[index].piece == 0) return 0;
    return steps_[index - 1].options[steps_[index - 1].tried - 1];
  }

  // All that the rest of the search depends on.
  std::vector<std::uint32_t> situation(std::uint32_t index) const {
    std::vector<std::uint32_t> key{index, start_state(index)};
    for (NodeId id = steps_[index].node; id < facts_.size(); ++id) {
      key.push_back(static_cast<std::uint32_t>(facts_[id].language));
    }
    context_.budget.poll(key.size() / 16);
    return key;
  }

  void open(std::uint32_t index) {
    Step& step = steps_[index];
    step.tried = 0;
    step.trail_size = trail_.size();
    step.premises = step.piece == 0 ? facts_[step.node].reasons : steps_[index - 1].reasons;
    step.failures.clear();
    step.options = options_of(index);
    step.reasons = step.premises;
    if (step.options.size() < 2) return;
    step.reasons.push_back(index);
    if (!failed_.contains(situation(index))) return;
    step.options.clear();
    for (NodeId id = step.node; id < facts_.size(); ++id) {
      step.failures = united(step.failures, facts_[id].reasons);
    }
  }

  std::vector<StateId> options_of(std::uint32_t index) {
    Step& step = steps_[index];
    const Language language = facts_[step.node].language;
    if (language == Language::Any) return {kWhole};
    if (const std::vector<Piece>& pieces = pieces_[step.node]; !pieces.empty()) {
      if (step.piece + 1 == pieces.size()) return {Languages::kToExit};
      step.cuts = step.piece != 0
                      ? steps_[index - 1].cuts
                      : std::make_shared<Cuts>(context_, graph_, pieces, languages_[language]);
      return step.cuts->after(step.piece, start_state(index));
    }
    if (std::holds_alternative<Filling>(definition(step))) {
      step.fillers = std::make_shared<FillerClasses>(
          context_, languages_[languages_.without_counters(language)]);
      std::vector<StateId> classes;
      while (classes.size() < step.fillers->size()) classes.push_back(classes.size());
      return classes;
    }
    const auto* transduction = std::get_if<Transduction>(&definition(step));
    if (transduction == nullptr || !languages_.is_plain(language) ||
        std::size_t{languages_[language].size()} * transduction->transducer->size() <
            limit<"straight-line.sampled-pairs">(context_)) {
      return {kWhole};
    }
    const Language likely = languages_.product(language, graph_.forward(step.node));
    const std::optional<Word> word = shortest_word(context_, languages_[likely]);
    if (!word) return {};
    step.sample = languages_.intern(word_automaton(*word));
    if (step.sample == language) return {kWhole};
    return {kSample, kWhole};
  }

  // On failure, leaves its reasons in conflict_.
  bool take_next_option(std::uint32_t index) {
    Step& step = steps_[index];
    for (;;) {
      for (; trail_.size() > step.trail_size; trail_.pop_back()) {
        facts_[trail_.back().first] = std::move(trail_.back().second);
      }
      if (step.tried == step.options.size()) break;
      context_.budget.poll(10);
      if (apply(index, step.options[step.tried++])) return true;
      std::erase(conflict_, index);
      step.failures = united(step.failures, conflict_);
    }
    if (step.options.size() > 1) failed_.insert(situation(index));
    conflict_ = united(step.failures, step.premises);
    return false;
  }

  bool apply(std::uint32_t index, StateId option) {
    const Step& step = steps_[index];
    const Language language = facts_[step.node].language;
    const bool any = language == Language::Any;
    const auto constrain = [&](Term input, Language preimage) {
      return narrow(graph_.id_of(input), preimage, step.reasons);
    };
    if (const auto* reversed = std::get_if<Reversal>(&definition(step))) {
      return constrain(reversed->input, languages_.reversal(language));
    }
    if (const auto* transduced = std::get_if<Transduction>(&definition(step))) {
      if (any && transduced->function) return constrain(transduced->input, language);
      return constrain(
          transduced->input,
          languages_.preimage(transduced->transducer, option == kSample ? step.sample : language));
    }
    if (const auto* streamed = std::get_if<Streaming>(&definition(step))) {
      return constrain(streamed->input, languages_.preimage(streamed->sst, language));
    }
    if (const auto* filled = std::get_if<Filling>(&definition(step))) {
      if (any) return constrain(filled->filler, language) && constrain(filled->input, language);
      return constrain(filled->filler, languages_.intern(step.fillers->fillers(option))) &&
             constrain(filled->input,
                       languages_.preimage(filled->transducer,
                                           languages_.intern(step.fillers->with_holes(option))));
    }
    const Piece& piece = pieces_[step.node][step.piece];
    return narrow(
        piece.node,
        any ? language
            : languages_.segment(language, start_state(index), option, piece.before, piece.after),
        step.reasons);
  }

  // The reasons count even if the language does not change: another branch may add to a counter.
  bool narrow(NodeId node, Language language, const Reasons& reasons) {
    Fact narrowed{languages_.product(facts_[node].language, language),
                  language == Language::Empty ? reasons : united(facts_[node].reasons, reasons)};
    if (narrowed.language == Language::Empty) {
      conflict_ = std::move(narrowed.reasons);
      return false;
    }
    trail_.emplace_back(node, std::exchange(facts_[node], std::move(narrowed)));
    return true;
  }

  std::optional<Model> solve_sources() {
    std::vector<Language> languages;
    for (NodeId id = graph_.first_source(); id < facts_.size(); ++id) {
      languages.push_back(facts_[id].language);
    }
    std::variant<Model, Sources::Core> result = sources_.solve(languages);
    if (auto* model = std::get_if<Model>(&result)) return std::move(*model);
    conflict_.clear();
    for (const std::size_t source : std::get<Sources::Core>(result)) {
      conflict_ = united(conflict_, facts_[graph_.first_source() + source].reasons);
    }
    return std::nullopt;
  }

  Context& context_;
  Languages& languages_;
  Graph graph_;
  Sources sources_;
  std::vector<std::vector<Piece>> pieces_;
  std::vector<Step> steps_;
  std::vector<Fact> facts_;
  std::vector<std::pair<NodeId, Fact>> trail_;
  Reasons conflict_;
  HashSet<std::vector<std::uint32_t>> failed_;
};

}  // namespace

std::optional<Model> search(Context& context, System system) {
  context.statistics.add("straight-line.searches");
  return BackwardSearch(context, std::move(system)).run();
}

}  // namespace bobbin
