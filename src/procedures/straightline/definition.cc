#include "procedures/straightline/definition.h"

#include "automata/operations.h"
#include "automata/regex.h"
#include "base/limits.h"
#include "pattern/machine.h"
#include "procedures/straightline/slice.h"
#include "sst/transducer_builders.h"
#include "sst/transducer_operations.h"
#include "term/parts.h"
#include "term/traversal.h"

namespace bobbin {

struct DefinitionCache {
  explicit DefinitionCache(Context& /*context*/) {}
  TermMap<Definition> known;
};

namespace {

SharedTransducer share(Transducer transducer) {
  return std::make_shared<const Transducer>(std::move(transducer));
}

Transducer replacer(Context& context, Term term) {
  const Word replacement = term[2].is_value() ? term[2].word() : Word(1, hole_letter());
  const Matches matches =
      term.is(Kind::Replace) || term.is(Kind::ReplaceRe) ? Matches::First : Matches::All;
  if (term[1].sort() == Sort::Regex) {
    return replace_regex_transducer(context, regex_automaton(context, term[1]), replacement,
                                    matches);
  }
  const Word& pattern = term[1].word();
  return pattern.size() <= limit<"straight-line.held-back">(context)
             ? replace_transducer(context, pattern, replacement, matches)
             : replace_regex_transducer(context, word_automaton(pattern), replacement, matches);
}

Definition own_operator(Context& context, Term term) {
  switch (term.kind()) {
    case Kind::Concat:
      return Concatenation{};
    case Kind::Reverse:
      return Reversal{term[0]};
    case Kind::Substr:
      return slice(context, term);
    case Kind::Transduce: {
      const Machine machine = machine_of(context, term);
      if (!machine.one_way) return Streaming{term[0], machine.sst};
      if (term.size() > 1 && !term[1].is_value()) return Filling{term[0], machine.one_way, term[1]};
      return Transduction{term[0], machine.one_way, true};
    }
    case Kind::ToLower:
      return Transduction{term[0], share(tidy(context, lower_case_transducer())), true};
    case Kind::ToUpper:
      return Transduction{term[0], share(tidy(context, upper_case_transducer())), true};
    default:
      const SharedTransducer transducer = share(tidy(context, replacer(context, term)));
      if (term[2].is_value()) return Transduction{term[0], transducer, true};
      return Filling{term[0], transducer, term[2]};
  }
}

// Folds the definition of the term's first argument into its own.
Definition chained(Context& context, Definition own, const Definition& argument) {
  const auto* inner = std::get_if<Transduction>(&argument);
  if (inner == nullptr || !inner->function) return own;
  if (std::holds_alternative<Reversal>(own)) {
    return Transduction{reversed(context.terms, inner->input),
                        share(minimise(context, reversal(context, *inner->transducer))), true};
  }
  const auto* outer = std::get_if<Transduction>(&own);
  if (outer == nullptr || !outer->function) return own;
  std::optional<Transducer> both = compose(context, *inner->transducer, *outer->transducer,
                                           limit<"straight-line.chain-states">(context));
  if (!both) return own;
  context.statistics.add("transducers.composed");
  return Transduction{inner->input, share(minimise(context, std::move(*both))), true};
}

}  // namespace

bool has_definition(Term term) {
  switch (term.kind()) {
    case Kind::Concat:
    case Kind::Reverse:
    case Kind::Substr:
    case Kind::Transduce:
    case Kind::ToLower:
    case Kind::ToUpper:
      return true;
    case Kind::Replace:
    case Kind::ReplaceAll:
      return term[1].is_value();
    case Kind::ReplaceRe:
    case Kind::ReplaceReAll:
      return term[1].is_ground();
    default:
      return false;
  }
}

Definition definition_of(Context& context, const Images& images, Term term) {
  if (const auto image = images.find(term); image != images.end()) return image->second;
  if (term.is(Kind::Concat)) return Concatenation{};
  TermMap<Definition>& known = context.caches.definitions->known;
  Terms chain;
  for (Term next = term; !known.contains(next); next = next[0]) {
    if (!has_definition(next) || next.is(Kind::Concat)) break;
    chain.push_back(next);
  }
  for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
    Definition definition = own_operator(context, *link);
    if (const auto argument = known.find((*link)[0]); argument != known.end()) {
      definition = chained(context, std::move(definition), argument->second);
    }
    known.emplace(*link, std::move(definition));
  }
  const auto found = known.find(term);
  return found == known.end() ? Source{} : found->second;
}

Terms inputs_of(Term term, const Definition& definition) {
  if (const auto* reversed = std::get_if<Reversal>(&definition)) return {reversed->input};
  if (const auto* transduced = std::get_if<Transduction>(&definition)) return {transduced->input};
  if (const auto* streamed = std::get_if<Streaming>(&definition)) return {streamed->input};
  if (const auto* filled = std::get_if<Filling>(&definition)) {
    return {filled->input, filled->filler};
  }
  if (std::holds_alternative<Source>(definition)) return {};
  return {term.children().begin(), term.children().end()};
}

}  // namespace bobbin
