// A disequality costs nothing until a candidate breaks it. Then it gets, in this order: the delay
// search, which may make it a regular constraint; a guess at an easy reason for the sides to
// differ; and marks on a position, which are exact and double the automata of its sources.

#include "procedures/straightline/solve.h"

#include <algorithm>

#include "automata/operations.h"
#include "base/limits.h"
#include "evaluate/evaluator.h"
#include "procedures/straightline/comparison.h"
#include "procedures/straightline/measures.h"
#include "procedures/straightline/search.h"
#include "sst/images.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

// Fixes the input of each relation that depends on no other, which makes its output a source.
void ground_first_images(Context& context, System& system, const Model& model) {
  TermStore& terms = context.terms;
  const Images images = system.images;
  TermSet fixed;
  for (const auto& [output, relation] : images) {
    const Terms variables = variables_of({&relation.input, 1});
    if (std::ranges::any_of(variables, [&](Term one) { return images.contains(one); })) continue;
    for (const Term variable : variables) {
      if (!fixed.insert(variable).second) continue;
      const Value value = evaluate(context, model, variable);
      if (const auto* word = std::get_if<Word>(&value)) {
        constrain(context, system, variable, word_automaton(*word));
      } else {
        system.arithmetic.push_back(terms.equal(variable, to_term(terms, value)));
      }
    }
    const Word input = std::get<Word>(evaluate(context, model, relation.input));
    constrain(context, system, output, image(context, *relation.transducer, word_automaton(input)));
    system.images.erase(output);
  }
}

// The search gives values to sources only, and the output of a relation does not follow from its
// input. So it is found by searching again with the input fixed.
std::optional<Model> search_with_images(Context& context, System system) {
  std::optional<Model> model = search(context, system);
  while (model && !system.images.empty()) {
    ground_first_images(context, system, *model);
    model = search(context, system);
    if (!model) {
      // The last search did not enforce these on the outputs. The caller checks them.
      system.disequalities.clear();
      system.equations.clear();
      model = search(context, system);
    }
    if (!model) throw GaveUp("a transducer reads a term that is only approximated");
  }
  return model;
}

class Disequalities {
 public:
  Disequalities(Context& context, System system)
      : context_(context), system_(std::move(system)), progress_(system_.disequalities.size()) {}

  std::optional<Model> solve() {
    for (;;) {
      std::optional<Model> model = search_with_images(context_, system_);
      if (!model) return model;
      const std::vector<std::size_t> open = broken(*model);
      if (open.empty()) return model;
      if (compare(open)) continue;
      if (std::optional<Model> lucky = guess(open)) return lucky;
      context_.statistics.add("straight-line.marked_disequalities");
      add_marks(context_, system_, system_.disequalities[open[0]]);
      progress_[open[0]].enforced = true;
    }
  }

 private:
  struct Progress {
    bool compared = false;
    bool guessed = false;
    bool enforced = false;
    std::optional<System::Constraint> sufficient;
  };

  std::vector<std::size_t> broken(const Model& model) const {
    std::vector<std::size_t> indexes;
    for (std::size_t i = 0; i < progress_.size(); ++i) {
      const auto [left, right] = system_.disequalities[i];
      if (!progress_[i].enforced &&
          evaluate(context_, model, left) == evaluate(context_, model, right)) {
        indexes.push_back(i);
      }
    }
    return indexes;
  }

  // Whether the system gained a constraint.
  bool compare(const std::vector<std::size_t>& open) {
    const std::size_t before = system_.constraints.size();
    for (const std::size_t i : open) {
      if (std::exchange(progress_[i].compared, true)) continue;
      std::optional<Comparison> found =
          compare_terms(context_, system_, system_.disequalities[i], Outputs::Differ);
      if (!found) continue;
      auto& [under, over] = found->language;
      const bool exact = found->language.exact();
      progress_[i].enforced = exact && found->functions;
      if (!exact && found->functions && !under.states.empty()) {
        progress_[i].sufficient = {found->subject,
                                   context_.caches.languages->intern(std::move(under))};
      }
      if (exact || over.size() <= limit<"straight-line.necessary-states">(context_)) {
        constrain(context_, system_, found->subject, std::move(over));
      }
    }
    return system_.constraints.size() > before;
  }

  // Looks only among the words that the delay search saw differ, or else for different lengths.
  std::optional<Model> guess(std::vector<std::size_t> open) {
    TermStore& terms = context_.terms;
    System hopeful = system_;
    for (;;) {
      std::erase_if(open, [&](std::size_t i) { return std::exchange(progress_[i].guessed, true); });
      if (open.empty()) return std::nullopt;
      for (const std::size_t i : open) {
        const auto [left, right] = system_.disequalities[i];
        if (const auto& sufficient = progress_[i].sufficient) {
          hopeful.constraints.push_back(*sufficient);
        } else {
          hopeful.arithmetic.push_back(
              terms.negation(terms.equal(terms.length(left), terms.length(right))));
        }
      }
      std::optional<Model> model = search_with_images(context_, hopeful);
      if (!model) return model;
      open = broken(*model);
      if (open.empty()) return model;
    }
  }

  Context& context_;
  System system_;
  std::vector<Progress> progress_;
};

}  // namespace

std::optional<Model> solve_system(Context& context, System system) {
  for (const TermPair& sides : system.non_prefixes) {
    std::optional<Comparison> found = compare_terms(context, system, sides, Outputs::NotPrefix);
    if (found) constrain(context, system, found->subject, std::move(found->language.over));
  }
  return Disequalities(context, std::move(system)).solve();
}

}  // namespace bobbin
