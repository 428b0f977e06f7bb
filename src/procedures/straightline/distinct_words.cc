#include "procedures/straightline/distinct_words.h"

#include <algorithm>

#include "automata/enumerate.h"
#include "automata/operations.h"
#include "base/graph.h"
#include "base/limits.h"
#include "base/sort.h"
#include "evaluate/evaluator.h"
#include "procedures/straightline/colouring.h"
#include "procedures/straightline/scarce_lengths.h"
#include "sst/images.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

struct Difference {
  TermPair sides;
  std::vector<std::size_t> vertices;  // ascending
  bool only_vertices = true;          // it mentions no other variable
};
using Group = std::vector<const Difference*>;

struct Vertex : FreeWord {
  Group incident;
  // The side that stands for it in all its disequalities: the variable or a function of it. Its
  // colours are that side's values. Null if there is no such side.
  Term coloured_side;
  SharedTransducer function;
};

Automaton words_of_length(std::size_t length) {
  Automaton result;
  result.states.resize(length + 1);
  for (StateId state = 0; state < length; ++state) {
    result[state].edges.push_back({Range::alphabet(), state + 1});
  }
  result.states.back().exits = {Effect::None};
  return result;
}

class WordColouring {
 public:
  WordColouring(Context& context, const std::vector<FreeWord>& free_words, Model& model)
      : context_(context), model_(model), components_(free_words.size()) {
    for (const FreeWord& free : free_words) {
      vertex_of_[free.variable] = vertices_.size();
      vertices_.push_back({free});
    }
  }

  std::optional<Shortage> run(const System& system) {
    for (const TermPair& sides : system.disequalities) add(sides, system.images);
    std::map<std::size_t, Group> groups;
    for (const Difference& one : differences_) {
      groups[components_.find(one.vertices[0])].push_back(&one);
      for (const std::size_t vertex : one.vertices) vertices_[vertex].incident.push_back(&one);
    }
    for (const auto& [root, group] : groups) {
      if (all_hold(group)) continue;
      if (std::optional<Shortage> shortage = choose(group)) return shortage;
    }
    return std::nullopt;
  }

 private:
  Word& word_of(const Vertex& vertex) const {
    Value& value = model_.variables.at(vertex.variable);
    if (is_long_word(value)) value = evaluate(context_, model_, vertex.variable);
    return std::get<Word>(value);
  }

  std::optional<std::size_t> fixed_length(Term side) const {
    const auto found = vertex_of_.find(side);
    if (found == vertex_of_.end() || !vertices_[found->second].length_fixed) return std::nullopt;
    return word_of(vertices_[found->second]).size();
  }

  void add(TermPair sides, const Images& images) {
    const auto left = fixed_length(sides.first);
    const auto right = fixed_length(sides.second);
    if (left && right && left != right) return;
    Difference difference{sides};
    for (const Term variable : variables_of(Terms{sides.first, sides.second})) {
      if (images.contains(variable)) return;
      const auto vertex = vertex_of_.find(variable);
      difference.only_vertices &= vertex != vertex_of_.end();
      if (vertex != vertex_of_.end()) difference.vertices.push_back(vertex->second);
    }
    if (difference.vertices.empty()) return;
    std::ranges::sort(difference.vertices);
    for (const std::size_t vertex : difference.vertices)
      components_.unite(difference.vertices[0], vertex);
    differences_.push_back(std::move(difference));
  }

  bool all_hold(const Group& group) const {
    Evaluation evaluation(context_, model_);
    return std::ranges::all_of(group, [&](const Difference* one) {
      return evaluation(one->sides.first) != evaluation(one->sides.second);
    });
  }

  void find_coloured_side(Vertex& vertex) {
    for (const Term side : {vertex.incident[0]->sides.first, vertex.incident[0]->sides.second}) {
      const auto stands_for_it = [&](const Difference* one) {
        const auto [left, right] = one->sides;
        if (one->vertices.size() != 2 || (left != side && right != side)) return false;
        // Words of one colour must be alike to the other side too.
        const Terms opposite = variables_of(Terms{left == side ? right : left});
        return std::ranges::count(opposite, vertex.variable) == 0;
      };
      if (!std::ranges::all_of(vertex.incident, stands_for_it)) continue;
      const Definition definition = definition_of(context_, {}, side);
      const auto* line = std::get_if<Transduction>(&definition);
      const std::size_t copies = vertex.length_fixed ? word_of(vertex).size() + 1 : 1;
      if (side == vertex.variable) {
        vertex.coloured_side = side;
      } else if (line != nullptr && line->function && line->input == vertex.variable &&
                 copies * vertex.language->size() * line->transducer->size() <=
                     limit<"straight-line.image-pairs">(context_)) {
        vertex.coloured_side = side;
        vertex.function = line->transducer;
      }
    }
  }

  bool is_edge(const Difference* difference) const {
    return std::ranges::all_of(difference->vertices, [&](std::size_t vertex) {
      return static_cast<bool>(vertices_[vertex].coloured_side);
    });
  }

  Automaton allowed_words(const Vertex& vertex) const {
    if (!vertex.length_fixed) return *vertex.language;
    return product(context_, *vertex.language, words_of_length(word_of(vertex).size()));
  }

  // If all its disequalities are edges, these are as good as all the colours that it could have.
  Enumeration colours_of(Vertex& vertex, bool& exact) {
    const bool simple =
        std::ranges::all_of(vertex.incident, [&](const Difference* one) { return is_edge(one); });
    const std::size_t wanted =
        vertex.incident.size() + 1 + (simple ? 0 : limit<"straight-line.spare-words">(context_));
    const Enumeration found =
        vertex.function
            ? enumerate_words(
                  context_,
                  reduce(context_, image(context_, *vertex.function, allowed_words(vertex))),
                  wanted, std::nullopt)
            : enumerate_words(context_, *vertex.language, wanted, fixed_length(vertex.variable));
    exact &= found.complete || (simple && found.words.size() == wanted);
    return found;
  }

  // Gives the variable a word for which its coloured side has that value.
  void assign(const Vertex& vertex, const Word& value) {
    if (!vertex.function) {
      word_of(vertex) = value;
      return;
    }
    const Automaton inputs = preimage(context_, *vertex.function, word_automaton(value));
    word_of(vertex) =
        shortest_word(context_, product(context_, inputs, allowed_words(vertex))).value();
  }

  std::optional<Shortage> choose(const Group& group) {
    std::vector<std::size_t> members;
    for (const Difference* one : group)
      std::ranges::copy(one->vertices, std::back_inserter(members));
    sort_unique(members);
    for (const std::size_t member : members) find_coloured_side(vertices_[member]);
    if (!has_too_few_words(group, members)) return std::nullopt;

    TermStore& terms = context_.terms;
    Shortage shortage;
    Terms lengths;
    for (const std::size_t member : members) {
      const Vertex& vertex = vertices_[member];
      shortage.sources.push_back(vertex.source);
      if (const auto length = fixed_length(vertex.variable)) {
        lengths.push_back(terms.equal(terms.length(vertex.variable), terms.integer(*length)));
      }
    }
    const Term general = similar_lengths(group, members);
    shortage.lengths = general ? general : terms.all(lengths);
    return shortage;
  }

  // Colours the members if it can. False also where that proves nothing.
  bool has_too_few_words(const Group& group, const std::vector<std::size_t>& members) {
    const auto number = [&](std::size_t vertex) {
      return static_cast<std::uint32_t>(std::ranges::lower_bound(members, vertex) -
                                        members.begin());
    };
    Numbering<Word> words;
    Colouring colouring;
    bool exact = std::ranges::all_of(group, &Difference::only_vertices);
    for (const std::size_t member : members) {
      auto& domain = colouring.domains.emplace_back();
      for (const Word& word : colours_of(vertices_[member], exact).words) {
        domain.push_back(words.number(word));
      }
      if (domain.empty()) return false;
    }
    std::vector<Group> completed_by(members.size());
    for (const Difference* one : group) {
      if (is_edge(one)) {
        colouring.edges.emplace_back(number(one->vertices[0]), number(one->vertices[1]));
      } else {
        completed_by[number(one->vertices.back())].push_back(one);
      }
    }
    colouring.accepts = [&](std::size_t vertex, Colour colour) {
      assign(vertices_[members[vertex]], words[colour]);
      return completed_by[vertex].empty() || all_hold(completed_by[vertex]);
    };
    bool coloured = true;
    context_.budget.within(exact ? kUnlimited : limit<"straight-line.colouring-steps">(context_),
                           [&] { coloured = colour(context_.budget, colouring); });
    return exact && !coloured;
  }

  // Where the members have one length and too few words of it: a formula for all such lengths.
  Term similar_lengths(const Group& group, const std::vector<std::size_t>& members) {
    TermStore& terms = context_.terms;
    const Vertex& first = vertices_[members[0]];
    const std::optional<std::size_t> length = fixed_length(first.variable);
    const SharedTransducer function = first.function;
    Numbering<const Automaton*> languages;
    Terms parts;
    for (const std::size_t member : members) {
      const Vertex& vertex = vertices_[member];
      const bool same_function =
          function && vertex.function ? *function == *vertex.function : function == vertex.function;
      if (!length || fixed_length(vertex.variable) != length || !vertex.coloured_side ||
          !same_function) {
        return {};
      }
      languages.number(vertex.language);
      parts.push_back(terms.equal(terms.length(vertex.variable), terms.length(first.variable)));
    }
    if (function) {
      // The values of one function differ only where its arguments do.
      for (const std::size_t member : members) vertices_[member].function.reset();
      if (!has_too_few_words(group, members)) return {};
    }
    const auto lengths = scarce_lengths(context_, languages.keys(), *length, members.size());
    if (!lengths) return {};
    parts.push_back(length_formula(terms, *lengths, terms.length(first.variable)));
    return terms.all(parts);
  }

  Context& context_;
  Model& model_;
  std::vector<Vertex> vertices_;
  TermMap<std::size_t> vertex_of_;
  DisjointSets components_;
  std::vector<Difference> differences_;
};

}  // namespace

std::optional<Shortage> choose_distinct_words(Context& context, const System& system,
                                              const std::vector<FreeWord>& free_words,
                                              Model& model) {
  if (system.disequalities.empty()) return std::nullopt;
  return WordColouring(context, free_words, model).run(system);
}

}  // namespace bobbin
