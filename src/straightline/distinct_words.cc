#include "straightline/distinct_words.h"

#include <algorithm>
#include <numeric>

#include "automata/enumerate.h"
#include "straightline/colouring.h"
#include "term/evaluator.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

// Extra words for a variable under a function, where no number is sure to be enough.
constexpr std::size_t kSpareWords = 6;
constexpr Steps kHopefulSteps = 300'000;

struct Difference {
  TermPair sides;
  std::vector<std::size_t> vertices;  // ascending
  bool between_vertices = false;      // each side is a free word
  bool only_vertices = true;          // it mentions no other variable
};

class Chooser {
 public:
  Chooser(Context& context, const std::vector<FreeWord>& free_words, Model& model)
      : context_(context), free_words_(free_words), model_(model), group_(free_words.size()) {
    for (std::size_t i = 0; i < free_words.size(); ++i) vertex_of_[free_words[i].variable] = i;
    std::iota(group_.begin(), group_.end(), 0);
  }

  std::vector<FreeWord> run(const System& system) {
    for (const TermPair& sides : system.disequalities) add(sides, system.images);
    std::map<std::size_t, std::vector<const Difference*>> groups;
    for (const Difference& one : differences_) groups[root(one.vertices[0])].push_back(&one);
    for (const auto& [root, differences] : groups) {
      if (std::ranges::all_of(differences, [&](const Difference* one) { return holds(*one); })) {
        continue;
      }
      if (std::vector<FreeWord> too_few = choose(differences); !too_few.empty()) return too_few;
    }
    return {};
  }

 private:
  std::size_t root(std::size_t vertex) {
    while (group_[vertex] != vertex) vertex = group_[vertex] = group_[group_[vertex]];
    return vertex;
  }

  void add(TermPair sides, const Images& images) {
    Difference difference{sides};
    for (const Term variable : variables_of(Terms{sides.first, sides.second})) {
      if (images.contains(variable)) return;
      const auto vertex = vertex_of_.find(variable);
      difference.only_vertices &= vertex != vertex_of_.end();
      if (vertex != vertex_of_.end()) difference.vertices.push_back(vertex->second);
    }
    if (difference.vertices.empty()) return;
    std::ranges::sort(difference.vertices);
    for (const std::size_t vertex : difference.vertices) {
      group_[root(vertex)] = root(difference.vertices[0]);
    }
    difference.between_vertices = difference.vertices.size() == 2 &&
                                  vertex_of_.contains(sides.first) &&
                                  vertex_of_.contains(sides.second);
    differences_.push_back(std::move(difference));
  }

  bool holds(const Difference& difference) const {
    return evaluate(context_, model_, difference.sides.first) !=
           evaluate(context_, model_, difference.sides.second);
  }

  Word& word_of(std::size_t vertex) const {
    return std::get<Word>(model_.variables.at(free_words_[vertex].variable));
  }

  std::vector<FreeWord> choose(const std::vector<const Difference*>& differences) {
    std::map<std::size_t, std::vector<const Difference*>> incident;
    for (const Difference* one : differences) {
      for (const std::size_t vertex : one->vertices) incident[vertex].push_back(one);
    }
    // The colouring numbers this group's vertices from 0, in the same order.
    Numbering<std::size_t> vertices;
    Numbering<Word> words;
    Colouring colouring;
    bool exact = std::ranges::all_of(differences, &Difference::only_vertices);
    for (const auto& [vertex, edges] : incident) {
      vertices.number(vertex);
      const FreeWord& free = free_words_[vertex];
      const bool simple = std::ranges::all_of(edges, &Difference::between_vertices);
      const std::size_t wanted = edges.size() + 1 + (simple ? 0 : kSpareWords);
      const Enumeration found =
          enumerate_words(context_, *free.language, wanted,
                          free.length_fixed ? std::optional(word_of(vertex).size()) : std::nullopt);
      exact &= found.complete || (simple && found.words.size() == wanted);
      auto& domain = colouring.domains.emplace_back();
      for (const Word& word : found.words) domain.push_back(words.number(word));
      if (domain.empty()) domain.push_back(words.number(word_of(vertex)));
    }
    std::vector<std::vector<const Difference*>> completed_by(vertices.size());
    for (const Difference* one : differences) {
      const std::uint32_t last = vertices.number(one->vertices.back());
      if (one->between_vertices) {
        colouring.edges.emplace_back(vertices.number(one->vertices[0]), last);
      } else {
        completed_by[last].push_back(one);
      }
    }
    colouring.accepts = [&](std::size_t vertex, Colour colour) {
      word_of(vertices[vertex]) = words[colour];
      return std::ranges::all_of(completed_by[vertex],
                                 [&](const Difference* one) { return holds(*one); });
    };
    bool coloured = true;
    context_.budget.within(exact ? kUnlimited : kHopefulSteps,
                           [&] { coloured = colour(context_.budget, colouring); });
    std::vector<FreeWord> too_few;
    if (exact && !coloured) {
      for (const std::size_t vertex : vertices.keys()) too_few.push_back(free_words_[vertex]);
    }
    return too_few;
  }

  Context& context_;
  const std::vector<FreeWord>& free_words_;
  Model& model_;
  TermMap<std::size_t> vertex_of_;
  std::vector<std::size_t> group_;  // union-find
  std::vector<Difference> differences_;
};

}  // namespace

std::vector<FreeWord> choose_distinct_words(Context& context, const System& system,
                                            const std::vector<FreeWord>& free_words, Model& model) {
  if (system.disequalities.empty()) return {};
  return Chooser(context, free_words, model).run(system);
}

}  // namespace bobbin
