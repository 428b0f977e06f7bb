#include "equations/split/congruence.h"

#include <algorithm>

#include "sst/delay.h"
#include "sst/transducer_builders.h"
#include "sst/transducer_operations.h"
#include "term/traversal.h"

namespace bobbin::split {
namespace {

constexpr std::size_t kLongestChain = 64;
constexpr std::size_t kMaxRoundTripStates = 5000;

bool same_but_for_input(Term a, Term b) {
  return a.kind() == b.kind() && has_definition(a) && !a.is(Kind::Concat) &&
         std::ranges::equal(a.children().subspan(1), b.children().subspan(1));
}

// A function is injective if running it forwards and then backwards can only give the input.
bool is_injective(Context& context, const Transducer& function) {
  const std::optional<Transducer> round_trip =
      compose(context, function, inverse(context, function), kMaxRoundTripStates);
  return round_trip && compare_outputs(context, identity_transducer(), *round_trip, Outputs::Differ)
                           .over.states.empty();
}

// A step of an escaper is not injective, though the whole is, so chains are judged as a whole.
class InjectiveChains {
 public:
  explicit InjectiveChains(Context& context)
      : context_(context), input_(context.terms.variable(Sort::String, "input")) {}

  // The operators of `links`, outermost first.
  bool contains(TermSpan links) {
    Term chain = input_;
    for (auto link = links.rbegin(); link != links.rend(); ++link) {
      Terms children(link->children().begin(), link->children().end());
      children[0] = chain;
      chain = context_.terms.with_children(*link, children);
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

}  // namespace

TermPair without_injective_functions(Context& context, TermPair sides) {
  Terms left{sides.first};
  Terms right{sides.second};
  while (left.size() <= kLongestChain && same_but_for_input(left.back(), right.back())) {
    left.push_back(left.back()[0]);
    right.push_back(right.back()[0]);
  }
  for (std::size_t links = left.size() - 1; links > 0; --links) {
    if (context.shared<InjectiveChains>().contains(TermSpan(left).first(links))) {
      return {left[links], right[links]};
    }
  }
  return sides;
}

std::optional<TermPair> differing_arguments(TermPair sides) {
  TermPair inner = sides;
  while (same_but_for_input(inner.first, inner.second)) inner = {inner.first[0], inner.second[0]};
  if (inner == sides) return std::nullopt;
  return inner;
}

}  // namespace bobbin::split
