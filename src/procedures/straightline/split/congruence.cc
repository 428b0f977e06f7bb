#include "procedures/straightline/split/congruence.h"

#include <algorithm>

#include "base/limits.h"
#include "sst/delay.h"
#include "sst/transducer_builders.h"
#include "sst/transducer_operations.h"
#include "term/parts.h"
#include "term/traversal.h"

namespace bobbin::split {
namespace {

bool same_but_for_input(Term a, Term b) {
  return a.kind() == b.kind() && has_definition(a) && !a.is(Kind::Concat) &&
         (!a.is(Kind::Transduce) || &a.function() == &b.function()) &&
         std::ranges::equal(a.children().subspan(1), b.children().subspan(1));
}

// Whether the operator maps each letter on its own.
bool is_homomorphism(Term term) {
  return term.is(Kind::ToLower) || term.is(Kind::ToUpper) ||
         (term.is(Kind::ReplaceAll) && term[1].is_value() && term[1].word().size() == 1);
}

Term with_input(TermStore& terms, Term application, Term input) {
  Terms children(application.children().begin(), application.children().end());
  children[0] = input;
  return terms.with_children(application, children);
}

// h(s) ++ h(t) as h(s ++ t). Any other term stays.
Term factored(TermStore& terms, Term term) {
  if (!term.is(Kind::Concat) || !is_homomorphism(term[0])) return term;
  Terms inputs;
  for (const Term part : term.children()) {
    if (!same_but_for_input(term[0], part)) return term;
    inputs.push_back(part[0]);
  }
  return with_input(terms, term[0], concatenated(terms, inputs));
}

// The operators that both sides begin with, outermost first, and the pairs below each of them.
struct CommonChain {
  Terms links;
  std::vector<TermPair> inputs;
};

CommonChain common_chain(Context& context, TermPair sides) {
  CommonChain chain;
  while (chain.links.size() < limit<"straight-line.injective-chain">(context)) {
    const Term left = factored(context.terms, sides.first);
    const Term right = factored(context.terms, sides.second);
    if (!same_but_for_input(left, right)) break;
    chain.links.push_back(left);
    sides = chain.inputs.emplace_back(left[0], right[0]);
  }
  return chain;
}

// A function is injective if running it forwards and then backwards can only give the input.
bool is_injective(Context& context, const Transducer& function) {
  const std::optional<Transducer> round_trip =
      compose(context, function, inverse(context, function),
              limit<"straight-line.injective-states">(context));
  return round_trip && always_agree(context, identity_transducer(), *round_trip);
}

}  // namespace

// A step of an escaper is not injective, though the whole is, so chains are judged as a whole.
class InjectiveChains {
 public:
  explicit InjectiveChains(Context& context)
      : context_(context), input_(context.terms.variable(Sort::String, "input")) {}

  // The operators of `links`, outermost first.
  bool contains(TermSpan links) {
    Term chain = input_;
    for (auto link = links.rbegin(); link != links.rend(); ++link) {
      chain = with_input(context_.terms, *link, chain);
    }
    context_.budget.poll(4 * links.size());
    if (const auto known = known_.find(chain); known != known_.end()) return known->second;
    const bool injective = judge(chain);
    return known_[chain] = injective;
  }

 private:
  bool judge(Term chain) {
    while (chain != input_) {
      const Definition definition = definition_of(context_, {}, chain);
      if (!std::holds_alternative<Reversal>(definition)) {
        const auto* piece = std::get_if<Transduction>(&definition);
        if (piece == nullptr || !piece->function || !is_injective(context_, *piece->transducer)) {
          return false;
        }
      }
      chain = inputs_of(chain, definition)[0];
    }
    return true;
  }

  Context& context_;
  Term input_;
  TermMap<bool> known_;
};

TermPair without_injective_functions(Context& context, TermPair sides) {
  const CommonChain chain = common_chain(context, sides);
  for (std::size_t count = chain.links.size(); count > 0; --count) {
    if (context.caches.injective_chains->contains(TermSpan(chain.links).first(count))) {
      return chain.inputs[count - 1];
    }
  }
  return sides;
}

std::optional<TermPair> differing_arguments(Context& context, TermPair sides) {
  const CommonChain chain = common_chain(context, sides);
  if (chain.inputs.empty()) return std::nullopt;
  return chain.inputs.back();
}

}  // namespace bobbin::split
