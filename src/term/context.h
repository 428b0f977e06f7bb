// What every stage of one solver shares.
#pragma once

#include <memory>

#include "base/budget.h"
#include "base/options.h"
#include "base/statistics.h"
#include "term/foreign.h"

namespace bobbin {

class Context;

// A T that is built from the context on first use. Only its users need T's definition.
template <class T>
class Lazy {
 public:
  explicit(false) Lazy(Context* context) : context_(context) {}

  T& operator*() {
    if (!value_) value_ = std::make_shared<T>(*context_);
    return *value_;
  }
  T* operator->() { return &**this; }

 private:
  Context* context_;
  std::shared_ptr<T> value_;
};

// Each is defined by the stage that fills it.
class Effects;
class KeptRegexes;
class Languages;
class NamedCounters;
class Re2Matcher;
struct AtomCache;
struct DefinitionCache;
struct DumpedGraphs;
struct MachineCache;
struct PatternCache;
struct RegexAutomata;
namespace arith {
class Dump;
}
namespace rules {
class RuleEngine;
}
namespace split {
class InjectiveChains;
}
namespace words {
class Workspaces;
}

// What the stages remember from one check to the next. Between checks it may all be dropped.
struct Caches {
  Context* context;
  Lazy<KeptRegexes> kept_regexes = context;
  Lazy<Re2Matcher> re2 = context;
  Lazy<rules::RuleEngine> rewriter = context;
  Lazy<Effects> effects = context;
  Lazy<RegexAutomata> regex_automata = context;
  Lazy<PatternCache> patterns = context;
  Lazy<AtomCache> atoms = context;
  Lazy<MachineCache> machines = context;
  Lazy<Languages> languages = context;
  Lazy<DefinitionCache> definitions = context;
  Lazy<NamedCounters> counters = context;
  Lazy<split::InjectiveChains> injective_chains = context;
  Lazy<words::Workspaces> workspaces = context;
};

class Context {
 public:
  Options options;
  Budget budget;
  Statistics statistics;
  TermStore terms;
  Datatypes datatypes;
  Caches caches{this};
  Lazy<arith::Dump> presburger_dump = this;
  Lazy<DumpedGraphs> dumped_graphs = this;

  void drop_caches() { caches = Caches{this}; }
};

}  // namespace bobbin
