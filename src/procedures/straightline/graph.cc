#include "procedures/straightline/graph.h"

#include <algorithm>

#include "automata/operations.h"
#include "base/graph.h"
#include "base/limits.h"
#include "base/sort.h"
#include "procedures/straightline/measures.h"
#include "sst/images.h"
#include "theory/length_facts.h"

namespace bobbin {
namespace {

Terms counters_of(Context& context, const Transducer& transducer) {
  Terms counters;
  const auto add = [&](Effect effect) {
    for (const Increment& one : (*context.caches.effects)[effect]) counters.push_back(one.counter);
  };
  for (const Transducer::State& state : transducer.states) {
    for (const Transducer::Move& move : state.moves) add(move.effect);
    for (const Transducer::Exit& exit : state.exits) add(exit.effect);
  }
  sort_unique(counters);
  return counters;
}

}  // namespace

Graph::Graph(Context& context, System system)
    : context_(context), languages_(*context.caches.languages), system_(std::move(system)) {
  discover();
  for (Node& node : nodes_) {
    if (!node.term.is_value()) continue;
    constexpr std::size_t kBytesPerLetter = 128;
    context_.budget.poll(node.term.word().size());
    context_.budget.reserve(node.term.word().size() * kBytesPerLetter);
    node.language = languages_.intern(word_automaton(node.term.word()));
  }
  for (const auto& [subject, language] : system_.constraints) {
    Node& node = nodes_[id_of(subject)];
    node.language = languages_.product(node.language, language);
  }
  forward_.resize(nodes_.size());
  for (const auto& [left, right] : system_.equations) {
    const Language common = languages_.product(forward(id_of(left)), forward(id_of(right)));
    for (const Term side : {left, right}) {
      Node& node = nodes_[id_of(side)];
      node.language = languages_.product(node.language, common);
    }
  }
  carry_counters();
}

// Definitions bring arithmetic, arithmetic brings counter automata, and those bring definitions.
void Graph::discover() {
  std::vector<Node> found;
  for (const auto& [variable, image] : system_.images) add_nodes(variable, found);
  for (const auto& [left, right] : system_.equations) {
    for (const Term side : {left, right}) add_nodes(side, found);
  }
  for (const auto& [left, right] : system_.disequalities) {
    for (const Term variable : variables_of(Terms{left, right})) {
      if (variable.sort() == Sort::String) add_nodes(variable, found);
    }
  }
  LengthFacts facts(context_);
  Terms known;
  TermSet measured;
  for (std::size_t constraint = 0, formula = 0, measure = 0;;) {
    if (constraint < system_.constraints.size()) {
      add_nodes(system_.constraints[constraint++].subject, found);
    } else if (formula < system_.arithmetic.size()) {
      std::ranges::copy(facts.about(system_.arithmetic[formula++]), std::back_inserter(known));
    } else if (measure < facts.measures().size()) {
      const Term next = facts.measures()[measure++];
      add_measure(context_, system_, next);
      if (!next.is(Kind::Length) || has_definition(next[0])) continue;
      add_nodes(next[0], found);
      measured.insert(next[0]);
    } else {
      break;
    }
  }
  std::ranges::copy(known, std::back_inserter(system_.arithmetic));

  const auto defined = [](const Node& node) {
    return !std::holds_alternative<Source>(node.definition);
  };
  std::ranges::reverse(found);
  first_source_ = std::ranges::stable_partition(found, defined).begin() - found.begin();
  nodes_ = std::move(found);
  for (NodeId id = 0; id < nodes_.size(); ++id) {
    ids_[nodes_[id].term] = id;
    nodes_[id].measured = id >= first_source_ && measured.contains(nodes_[id].term);
  }
}

void Graph::add_nodes(Term root, std::vector<Node>& found) {
  const auto inputs = [&](Term term) {
    context_.budget.poll();
    Terms all = inputs_of(term, definition_of(context_, system_.images, term));
    if (!term.is(Kind::Concat)) return all;
    // A concatenation reads its literals itself, but it needs one piece.
    std::erase_if(all, [](Term part) { return part.is_value(); });
    return all.empty() ? Terms{term.children().back()} : all;
  };
  const auto is_known = [&](Term term) { return ids_.contains(term); };
  inputs_first(root, is_known, inputs, [&](Term term) {
    found.push_back({term, definition_of(context_, system_.images, term)});
    ids_.emplace(term, 0);
    const auto* transduction = std::get_if<Transduction>(&found.back().definition);
    if (transduction != nullptr && transduction->condition) {
      system_.arithmetic.push_back(transduction->condition);
    }
  });
}

void Graph::carry_counters() {
  for (Node& node : nodes_) {
    std::ranges::copy(counters_of(context_, languages_[node.language]),
                      std::back_inserter(node.counters));
    const auto* transduction = std::get_if<Transduction>(&node.definition);
    if (transduction != nullptr && !transduction->function) {
      for (const Term counter : counters_of(context_, *transduction->transducer)) {
        node.counters.push_back(counter);
        system_.counters.push_back(counter);
      }
    }
    sort_unique(node.counters);
    if (std::holds_alternative<Filling>(node.definition)) continue;
    for (const Term input : inputs_of(node.term, node.definition)) {
      context_.budget.poll(1 + node.counters.size());
      if (!ids_.contains(input)) continue;
      std::ranges::copy(node.counters, std::back_inserter(nodes_[id_of(input)].counters));
    }
  }
  sort_unique(system_.counters);
}

Language Graph::forward(NodeId node) {
  inputs_first(
      nodes_[node].term, [&](Term term) { return !ids_.contains(term) || forward_[id_of(term)]; },
      [&](Term term) { return inputs_of(term, nodes_[id_of(term)].definition); },
      [&](Term term) { forward_[id_of(term)] = carry_forward(nodes_[id_of(term)]); });
  return forward_[node].value_or(Language::Any);
}

// The inputs' forward languages are known.
Language Graph::carry_forward(const Node& node) {
  const auto of = [&](Term input) { return forward_[id_of(input)].value_or(Language::Any); };
  const auto size = [&](Language language) { return std::size_t{languages_[language].size()}; };
  const std::size_t most_states = limit<"straight-line.forward-states">(context_);
  const std::size_t most_pairs = limit<"straight-line.forward-pairs">(context_);
  Language carried = Language::Any;
  if (const auto* reversed = std::get_if<Reversal>(&node.definition)) {
    carried = languages_.reversal(of(reversed->input));
  } else if (const auto* transduced = std::get_if<Transduction>(&node.definition)) {
    const Language input = of(transduced->input);
    if (size(input) * transduced->transducer->size() <= most_pairs) {
      carried = languages_.without_counters(
          languages_.intern(image(context_, *transduced->transducer, languages_[input])));
    }
  } else if (node.term.is(Kind::Concat)) {
    Automaton whole = word_automaton(U"");
    for (const Term part : node.term.children()) {
      const bool full = whole.size() + (part.is_value() ? part.word().size() : 0) > most_states / 2;
      whole = concatenation(context_, whole,
                            full              ? all_words()
                            : part.is_value() ? word_automaton(part.word())
                                              : languages_[of(part)]);
      if (full) break;
    }
    carried = languages_.intern(remove_silent_edges(context_, std::move(whole)));
  }
  if (size(carried) > most_states) carried = Language::Any;
  if (size(node.language) * size(carried) > most_pairs) return carried;
  const Language both = languages_.product(carried, languages_.without_counters(node.language));
  return size(both) > most_states ? carried : both;
}

}  // namespace bobbin
