#include "procedures/straightline/sources.h"

#include <algorithm>

#include "automata/dot.h"
#include "automata/lengths.h"
#include "automata/operations.h"
#include "base/limits.h"
#include "procedures/straightline/distinct_words.h"
#include "theory/length_abstraction.h"

namespace bobbin {

Sources::Sources(Context& context, const Graph& graph)
    : context_(context), languages_(*context.caches.languages), graph_(graph), solver_(context) {
  for (NodeId id = graph.first_source(); id < graph.nodes().size(); ++id) {
    const Graph::Node& node = graph.nodes()[id];
    Source& source = sources_.emplace_back(Source{&node});
    if (!node.measured && node.counters.empty()) continue;
    source.guard = context.terms.variable(Sort::Bool, "source");
    guards_.push_back(source.guard);
  }
  add_arithmetic();
}

void Sources::add_arithmetic() {
  TermStore& terms = context_.terms;
  const System& system = graph_.system();
  TermMap<Terms> shares;
  for (Source& source : sources_) {
    for (const Term counter : source.node->counters) {
      source.shares.push_back(terms.variable(Sort::Int, "share"));
      shares[counter].push_back(source.shares.back());
    }
  }
  // A filling forgets the counters that reach it, which leaves them free.
  TermSet lost;
  for (const Graph::Node& node : graph_.nodes()) {
    if (std::holds_alternative<Filling>(node.definition)) {
      lost.insert(node.counters.begin(), node.counters.end());
    }
  }
  for (const Term counter : system.counters) {
    if (!lost.contains(counter)) solver_.add(terms.equal(counter, terms.sum(shares[counter])));
  }
  for (const Term formula : system.arithmetic) solver_.add(formula);
  needs_solver_ = !guards_.empty() || !system.arithmetic.empty();
  numeric_variables_ = variables_of(system.arithmetic);
}

Sources::Encoding& Sources::encode(std::size_t index, Language language) {
  if (const auto known = encodings_.find({index, language}); known != encodings_.end()) {
    return known->second;
  }
  TermStore& terms = context_.terms;
  const Source& source = sources_[index];
  const Term length = terms.length(source.node->term);
  const bool measured = source.node->measured;
  Encoding encoding;
  Terms parts;
  std::optional<std::vector<Progression>> lengths;
  if (measured && languages_.is_plain(language)) {
    lengths = lengths_of(context_, languages_[language]);
  }
  if (lengths) {
    parts.push_back(length_formula(terms, *lengths, length));
  } else if (measured || !languages_.is_plain(language)) {
    const Automaton counting = all_words(context_.caches.effects->count(length));
    encoding.runs.emplace(context_, measured ? product(context_, languages_[language], counting)
                                             : languages_[language]);
    parts.push_back(encoding.runs->flow());
    if (measured) parts.push_back(terms.equal(length, encoding.runs->total(length)));
  }
  for (std::size_t i = 0; i < source.shares.size(); ++i) {
    parts.push_back(
        terms.equal(source.shares[i], encoding.runs ? encoding.runs->total(source.node->counters[i])
                                                    : terms.integer(0)));
  }
  encoding.formula = terms.implies(source.guard, terms.all(parts));
  return encodings_.emplace(std::pair(index, language), std::move(encoding)).first->second;
}

// Connectivity is added only where a model leaves a cycle detached.
bool Sources::find_runs(const std::vector<Encoding*>& encodings) {
  while (solver_.check(guards_)) {
    Terms cuts;
    for (std::size_t index = 0; index < encodings.size(); ++index) {
      if (encodings[index] == nullptr || !encodings[index]->runs) continue;
      for (const Term cut : encodings[index]->runs->cuts(solver_)) {
        cuts.push_back(context_.terms.implies(sources_[index].guard, cut));
      }
    }
    if (cuts.empty()) return true;
    for (const Term cut : cuts) solver_.add(cut);
  }
  return false;
}

Model Sources::read_model(const std::vector<Language>& languages,
                          const std::vector<Encoding*>& encodings) {
  Model model;
  read_numbers(solver_, numeric_variables_, model);
  for (std::size_t index = 0; index < sources_.size(); ++index) {
    const Graph::Node& node = *sources_[index].node;
    if (!node.term.is(Kind::Variable)) continue;
    const Automaton& automaton = languages_[languages[index]];
    std::optional<Value> word;
    if (encodings[index] != nullptr && encodings[index]->runs) {
      word = encodings[index]->runs->word(solver_);
    } else if (node.measured) {
      word = value_of_length(context_, automaton, solver_.value(context_.terms.length(node.term)));
    } else {
      word = shortest_word(context_, automaton);
    }
    if (!word) throw GaveUp("the witness is too long to build");
    model.variables[node.term] = std::move(*word);
  }
  return model;
}

Sources::Core Sources::blamed() {
  const Terms core = solver_.core();
  const TermSet guards(core.begin(), core.end());
  Core sources;
  for (std::size_t index = 0; index < sources_.size(); ++index) {
    if (guards.contains(sources_[index].guard)) sources.push_back(index);
  }
  return sources;
}

std::variant<Model, Sources::Core> Sources::solve(const std::vector<Language>& languages) {
  TermStore& terms = context_.terms;
  const arith::Scope scope(solver_);
  std::vector<Encoding*> encodings(sources_.size());
  std::vector<FreeWord> free_words;
  for (std::size_t index = 0; index < sources_.size(); ++index) {
    const Graph::Node& node = *sources_[index].node;
    const bool variable = node.term.is(Kind::Variable);
    if (variable) dump_dot(context_, "source", languages_[languages[index]]);
    if (variable && languages_.is_plain(languages[index])) {
      free_words.push_back({node.term, &languages_[languages[index]], node.measured, index});
    }
    if (!sources_[index].guard) continue;
    encodings[index] = &encode(index, languages[index]);
    solver_.add(encodings[index]->formula);
  }
  Core exhausted;
  for (std::size_t excluded = 0;; ++excluded) {
    if (needs_solver_ && !find_runs(encodings)) {
      std::ranges::copy(blamed(), std::back_inserter(exhausted));
      return exhausted;
    }
    Model model = read_model(languages, encodings);
    const std::optional<Shortage> shortage =
        choose_distinct_words(context_, graph_.system(), free_words, model);
    if (!shortage) return model;
    if (shortage->lengths.is_true()) return shortage->sources;
    if (excluded == limit<"straight-line.shortages">(context_)) return model;
    std::ranges::copy(shortage->sources, std::back_inserter(exhausted));
    solver_.add(terms.negation(shortage->lengths));
  }
}

}  // namespace bobbin
