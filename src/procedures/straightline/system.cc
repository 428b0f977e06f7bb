#include "procedures/straightline/system.h"

#include <algorithm>

#include "automata/operations.h"
#include "automata/regex.h"
#include "automata/regex_terms.h"
#include "base/limits.h"
#include "term/traversal.h"
#include "theory/atoms.h"

namespace bobbin {
namespace {

bool has_long_repeat(const Context& context, Term regex) {
  bool found = false;
  visit_subterms({&regex, 1}, [&](Term term) {
    found |= term.is(Kind::ReLoop) &&
             term.children().back().integer() >= limit<"straight-line.counted-repeat">(context);
    return term.sort() == Sort::Regex;
  });
  return found;
}

// A literal that compares one length with a small number, as a membership.
std::optional<Membership> short_lengths(Context& context, Term literal) {
  const Term atom = atom_of(literal);
  if ((!atom.is(Kind::Equal) && !atom.is(Kind::LessEqual)) || !atom[0].is(Kind::Length) ||
      !atom[1].is_value() || atom[1].integer() < 0 ||
      atom[1].integer() > limit<"straight-line.short-length">(context)) {
    return std::nullopt;
  }
  const RegexTerms re(context.terms);
  const Integer& most = atom[1].integer();
  const Term regex = re.repeat(re.any_letter(), atom.is(Kind::Equal) ? most : Integer(0), most);
  return Membership{atom[0][0], atom == literal ? regex : re.complement(regex)};
}

}  // namespace

System make_system(Context& context, TermSpan literals, const Images& images) {
  TermStore& terms = context.terms;
  Conjunction goal(context, literals, Conjunction::Literals::AsMemberships);
  System system{.images = images, .disequalities = goal.disequalities, .equations = goal.equations};
  for (const Term literal : goal.others) {
    if (literal.is(Kind::Not) && literal[0].is(Kind::PrefixOf))
      system.non_prefixes.emplace_back(literal[0][0], literal[0][1]);
  }
  for (const Term literal : goal.arithmetic) {
    // Counting shows at once that words run out, where arithmetic would try each length in turn.
    if (const auto bound =
            goal.disequalities.size() > 1 ? short_lengths(context, literal) : std::nullopt) {
      goal.memberships.push_back(*bound);
    } else {
      system.arithmetic.push_back(literal);
    }
  }
  for (const auto& [left, right] : goal.equations) {
    system.arithmetic.push_back(terms.equal(terms.length(left), terms.length(right)));
  }
  // One regex for each subject, so that a complement is explored only where the others go.
  std::map<Term, Terms> regexes;
  for (const auto& [subject, regex] : goal.memberships) {
    if (!has_long_repeat(context, regex)) {
      regexes[subject].push_back(regex);
      continue;
    }
    CountedRegex counted = counted_regex(context, regex);
    constrain(context, system, subject, std::move(counted.automaton));
    std::ranges::copy(counted.counters, std::back_inserter(system.counters));
    system.arithmetic.push_back(counted.condition);
  }
  for (const auto& [subject, all] : regexes) {
    constrain(context, system, subject, regex_automaton(context, RegexTerms(terms).intersect(all)));
  }
  return system;
}

void constrain(Context& context, System& system, System::Constraint constraint) {
  const Terms counters = counters_of(context, (*context.caches.languages)[constraint.language]);
  system.counters.insert(system.counters.end(), counters.begin(), counters.end());
  system.constraints.push_back(constraint);
}

void constrain(Context& context, System& system, Term subject, Automaton automaton) {
  constrain(context, system, {subject, context.caches.languages->intern(std::move(automaton))});
}

}  // namespace bobbin
