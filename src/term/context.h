// What every stage of one solver shares.
#pragma once

#include <map>
#include <memory>
#include <typeindex>

#include "base/budget.h"
#include "base/options.h"
#include "base/statistics.h"
#include "term/term.h"

namespace bobbin {

class Context {
 public:
  Options options;
  Budget budget;
  Statistics statistics;
  TermStore terms;

  // This context's one T, built from the context on first use: a stage's cache or late-made tool.
  template <class T>
  T& shared() {
    std::shared_ptr<void>& slot = shared_[typeid(T)];
    if (!slot) slot = std::make_shared<T>(*this);
    return *static_cast<T*>(slot.get());
  }

 private:
  std::map<std::type_index, std::shared_ptr<void>> shared_;
};

}  // namespace bobbin
