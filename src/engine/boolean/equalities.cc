#include "engine/boolean/equalities.h"

#include <algorithm>

#include "automata/regex.h"
#include "automata/regex_terms.h"
#include "base/limits.h"
#include "term/traversal.h"
#include "theory/atoms.h"

namespace bobbin {
namespace {

Term other_side(Term equation, Term side) { return equation[equation[0] == side ? 1 : 0]; }

// The strings, joined by their equations.
class Classes {
 public:
  Classes(Context& context, TermSpan literals) : context_(context) {
    for (const Term literal : literals) {
      if (!literal.is(Kind::Equal) || !is_string_atom(literal) || literal[1].is_value()) continue;
      for (const Term side : literal.children()) equations_[side].push_back(literal);
    }
  }

  Term root(Term string) {
    if (!equations_.contains(string)) return string;
    if (!roots_.contains(string)) {
      for (const auto& [member, equation] : explore(string, {})) roots_[member] = string;
    }
    return roots_.at(string);
  }

  // The equations that make two members of a class equal, in order from the second.
  Terms chain(Term from, Term to) {
    const TermMap<Term> arrivals = explore(from, to);
    Terms equations;
    for (; to != from; to = other_side(equations.back(), to)) equations.push_back(arrivals.at(to));
    return equations;
  }

 private:
  TermMap<Term> explore(Term start, Term target) {
    TermMap<Term> arrivals{{start, {}}};
    Terms queue{start};
    for (std::size_t i = 0; i < queue.size() && !arrivals.contains(target); ++i) {
      for (const Term equation : equations_.at(queue[i])) {
        context_.budget.poll();
        const Term next = other_side(equation, queue[i]);
        if (arrivals.emplace(next, equation).second) queue.push_back(next);
      }
    }
    return arrivals;
  }

  Context& context_;
  TermMap<Terms> equations_;
  TermMap<Term> roots_;
};

// Which regexes are known to have no word in common.
class Exclusions {
 public:
  explicit Exclusions(Context& context) : context_(context) {}

  bool operator()(Term a, Term b) {
    const std::pair<Term, Term> key = std::minmax(a, b);
    if (const auto known = known_.find(key); known != known_.end()) return known->second;
    bool disjoint = false;
    try {
      context_.budget.within(limit<"boolean.pair-steps">(context_), [&] {
        disjoint = !find_match(context_, RegexTerms(context_.terms).intersect({a, b}));
      });
    } catch (const GaveUp&) {
      disjoint = false;
    }
    return known_[key] = disjoint;
  }

 private:
  Context& context_;
  HashMap<std::pair<Term, Term>, bool> known_;
};

// There can be exponentially many chains between two strings. New equations between the start and
// each string on the way let one conflict serve all chains with a link in common (Bryant and Velev,
// "Boolean Satisfiability with Transitivity Constraints", 2002).
void add_shortcuts(TermStore& terms, Term start, Term disequality, const Terms& chain,
                   std::vector<Terms>& conflicts) {
  Term reached = other_side(chain[0], start);
  Term so_far = chain[0];
  for (const Term link : TermSpan(chain).subspan(1)) {
    reached = other_side(link, reached);
    const Term further = link == chain.back() ? disequality[0] : terms.equal(start, reached);
    conflicts.push_back({so_far, link, terms.negation(further)});
    so_far = further;
  }
}

struct Constraint {
  Term literal;
  Membership membership;
};

}  // namespace

std::vector<Terms> equality_conflicts(Context& context, TermSpan literals) {
  Classes classes(context, literals);
  Exclusions exclude(context);
  TermMap<std::vector<Constraint>> constraints;  // by root
  std::vector<Terms> conflicts;
  for (const Term literal : literals) {
    const Term atom = atom_of(literal);
    if (!is_string_atom(atom) || conflicts.size() >= limit<"boolean.equality-conflicts">(context))
      continue;
    context.budget.poll(4);
    std::optional<Membership> membership = as_membership(context, atom);
    if (!membership) {
      if (!atom.is(Kind::Equal) || atom == literal) continue;
      if (classes.root(atom[0]) != classes.root(atom[1])) continue;
      Terms chain = classes.chain(atom[0], atom[1]);
      if (chain.size() > limit<"boolean.plain-chain">(context)) {
        add_shortcuts(context.terms, atom[1], literal, chain, conflicts);
      } else {
        conflicts.emplace_back(std::move(chain)).push_back(literal);
      }
      continue;
    }
    if (atom != literal)
      membership->regex = RegexTerms(context.terms).complement(membership->regex);
    std::vector<Constraint>& partners = constraints[classes.root(membership->subject)];
    bool is_new = partners.size() < limit<"boolean.partners">(context);
    for (const auto& [other, met] : partners) {
      is_new = is_new && met.regex != membership->regex;
      if (!exclude(met.regex, membership->regex)) continue;
      Terms& conflict = conflicts.emplace_back(classes.chain(met.subject, membership->subject));
      conflict.insert(conflict.end(), {other, literal});
    }
    if (is_new) partners.push_back({literal, *membership});
  }
  return conflicts;
}

}  // namespace bobbin
