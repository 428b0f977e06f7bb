#include "procedures/straightline/pictures.h"

#include "automata/dot.h"
#include "automata/regex.h"
#include "procedures/straightline/definition.h"
#include "sst/transducer_builders.h"
#include "sst/transducer_picture.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

constexpr Steps kStepsPerPicture = 1'000'000;

// Sets `inputs` to the terms that the picture does not show.
std::string picture_of(Context& context, Term term, Terms& inputs) {
  if (term.is(Kind::Transduces)) {
    return to_dot(context, relation_transducer(context, term.relation()));
  }
  if (term.sort() == Sort::Bool) {
    const std::optional<Membership> membership = as_membership(context, term);
    return membership ? to_dot(context, regex_automaton(context, membership->regex)) : "";
  }
  if (!has_definition(term)) return "";
  const Definition definition = definition_of(context, {}, term);
  inputs = inputs_of(term, definition);
  if (const auto* line = std::get_if<Transduction>(&definition)) {
    return to_dot(context, *line->transducer);
  }
  const auto* filling = std::get_if<Filling>(&definition);
  return filling != nullptr ? to_dot(context, *filling->transducer) : "";
}

}  // namespace

void draw_formulas(Context& context, TermSpan formulas) {
  TermSet seen;
  for (Terms stack(formulas.rbegin(), formulas.rend()); !stack.empty();) {
    const Term term = stack.back();
    stack.pop_back();
    if (term.is_ground() || !seen.insert(term).second) continue;
    Terms inputs(term.children().begin(), term.children().end());
    std::string picture;
    try {
      context.budget.within(kStepsPerPicture, [&] { picture = picture_of(context, term, inputs); });
    } catch (const GaveUp&) {
      // It has no automaton.
    }
    const bool language = term.sort() == Sort::Bool && !term.is(Kind::Transduces);
    if (!picture.empty()) dump_dot(context, language ? "language" : "transducer", picture);
    stack.insert(stack.end(), inputs.rbegin(), inputs.rend());
  }
}

}  // namespace bobbin
