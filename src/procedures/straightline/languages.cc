#include "procedures/straightline/languages.h"

#include <deque>
#include <tuple>

#include "automata/operations.h"
#include "base/hash.h"
#include "base/limits.h"
#include "sst/images.h"
#include "sst/streaming/preimage.h"

namespace bobbin {
namespace {

struct ByContent {
  std::size_t operator()(const Automaton* automaton) const {
    return absl::Hash<std::vector<Automaton::State>>()(automaton->states);
  }
  bool operator()(const Automaton* a, const Automaton* b) const { return *a == *b; }
};

template <class Key, class Compute>
Language remembered(HashMap<Key, Language>& table, const Key& key, Compute&& compute) {
  if (const auto known = table.find(key); known != table.end()) return known->second;
  const Language result = compute();
  return table[key] = result;
}

Automaton between(Automaton automaton, StateId from, StateId to) {
  if (to != Languages::kToExit) {
    for (Automaton::State& state : automaton.states) state.exits.clear();
    automaton[to].exits = {Effect::None};
  }
  std::swap(automaton[0], automaton[from]);
  for (Automaton::State& state : automaton.states) {
    for (Edge& edge : state.edges) {
      if (edge.target == 0 || edge.target == from) edge.target = from - edge.target;
    }
  }
  return automaton;
}

// w -> before w after
Transducer surround(WordView before, WordView after) {
  Output first = output_of(before);
  first.push_back(Symbol::copy());
  Transducer result;
  result.states.push_back({{{Range::alphabet(), 1, first}}, {{output_of(Word(before) += after)}}});
  result.states.push_back({{{Range::alphabet(), 1, {Symbol::copy()}}}, {{output_of(after)}}});
  return result;
}

}  // namespace

struct Languages::Tables {
  Tables() {
    add({});
    add(all_words());
  }

  Language add(Automaton automaton) {
    if (const auto known = numbers.find(&automaton); known != numbers.end()) return known->second;
    edges += automaton.size() + edge_count(automaton);
    plain.push_back(bobbin::is_plain(automaton));
    automata.push_back(std::move(automaton));
    return numbers[&automata.back()] = Language{static_cast<std::uint32_t>(automata.size() - 1)};
  }

  std::deque<Automaton> automata;
  std::vector<bool> plain;
  std::size_t edges = 0;
  absl::flat_hash_map<const Automaton*, Language, ByContent, ByContent> numbers;
  HashMap<std::pair<Language, Language>, Language> products;
  HashMap<std::pair<std::shared_ptr<const void>, Language>, Language> preimages;
  HashMap<Language, Language> reversals;
  HashMap<std::tuple<Language, StateId, StateId, Term, Term>, Language> segments;
};

Languages::Languages(Context& context) : context_(context), tables_(std::make_unique<Tables>()) {}

Languages::~Languages() = default;

Language Languages::intern(Automaton automaton) {
  context_.statistics.keep_largest("straight-line.largest_automaton", automaton.size());
  return tables_->add(reduce(context_, std::move(automaton)));
}

const Automaton& Languages::operator[](Language language) const {
  return tables_->automata[static_cast<std::size_t>(language)];
}

bool Languages::is_plain(Language language) const {
  return tables_->plain[static_cast<std::size_t>(language)];
}

Language Languages::product(Language a, Language b) {
  if (b < a) std::swap(a, b);
  if (a == Language::Empty) return a;
  if (a == Language::Any || (a == b && is_plain(a))) return b;
  return remembered(tables_->products, {a, b},
                    [&] { return intern(bobbin::product(context_, (*this)[a], (*this)[b])); });
}

Language Languages::preimage(const SharedTransducer& transducer, Language language) {
  return remembered(tables_->preimages, {transducer, language}, [&] {
    return intern(bobbin::preimage(context_, *transducer, (*this)[language]));
  });
}

Language Languages::preimage(const std::shared_ptr<const Sst>& sst, Language language) {
  if (language == Language::Any) return language;
  return remembered(tables_->preimages, {sst, language},
                    [&] { return intern(bobbin::preimage(context_, *sst, (*this)[language])); });
}

Language Languages::reversal(Language language) {
  return remembered(tables_->reversals, language,
                    [&] { return intern(bobbin::reversal(context_, (*this)[language])); });
}

Language Languages::without_counters(Language language) {
  if (is_plain(language)) return language;
  return intern(remove_silent_edges(context_, plain(context_, (*this)[language])));
}

Language Languages::segment(Language language, StateId from, StateId to, Term before, Term after) {
  return remembered(tables_->segments, {language, from, to, before, after}, [&] {
    context_.budget.poll(before.word().size() + after.word().size());
    Automaton part = tidy(context_, between((*this)[language], from, to));
    return intern(bobbin::preimage(context_, surround(before.word(), after.word()), part));
  });
}

void Languages::forget_if_large() {
  if (tables_->edges > limit<"straight-line.cached-edges">(context_))
    tables_ = std::make_unique<Tables>();
}

}  // namespace bobbin
