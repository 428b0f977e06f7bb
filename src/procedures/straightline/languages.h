// Reduced automata, interned so that the search can compare them and remember its operations.
#pragma once

#include <memory>

#include "procedures/straightline/definition.h"

namespace bobbin {

// `Any` puts no constraint on a word.
enum class Language : std::uint32_t { Empty, Any };

// At *context.caches.languages, so a search that starts again finds its earlier work done.
class Languages {
 public:
  explicit Languages(Context& context);
  ~Languages();

  Language intern(Automaton automaton);
  // The reference lasts until forget_if_large().
  const Automaton& operator[](Language language) const;
  bool is_plain(Language language) const;

  Language product(Language a, Language b);
  Language preimage(const SharedTransducer& transducer, Language language);
  Language preimage(const std::shared_ptr<const Sst>& sst, Language language);
  Language reversal(Language language);
  Language without_counters(Language language);
  // The words w for which `before` w `after` leads from one state to the other, or from `from` to
  // an exit if `to` is kToExit. The two are literals.
  static constexpr StateId kToExit = ~StateId{0};
  Language segment(Language language, StateId from, StateId to, Term before, Term after);

  // Bounds the memory kept between searches. It invalidates every Language.
  void forget_if_large();

 private:
  struct Tables;

  Context& context_;
  std::unique_ptr<Tables> tables_;
};

}  // namespace bobbin
