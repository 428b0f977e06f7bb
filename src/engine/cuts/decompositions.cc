#include "engine/cuts/decompositions.h"

#include "automata/regex.h"
#include "automata/regex_terms.h"
#include "pattern/regex_terms.h"
#include "sst/delay.h"
#include "sst/transducer_operations.h"
#include "term/string_function.h"
#include "term/traversal.h"
#include "theory/atoms.h"
#include "theory/conjunction.h"

namespace bobbin::cuts {
namespace {

class Decompositions {
 public:
  Decompositions(Context& context, TermSpan goal) : context_(context), re_(context.terms) {
    Terms others;
    for (const Term formula : goal) {
      const std::optional<Membership> membership = as_membership(context, atom_of(formula));
      if (!membership || !membership->subject.is(Kind::Variable)) {
        others.push_back(formula);
        continue;
      }
      regexes_[membership->subject].push_back(
          formula.is(Kind::Not) ? re_.complement(membership->regex) : membership->regex);
      subjects_[formula] = membership->subject;
    }
    visit_subterms(others, [&](Term term) {
      context.budget.poll();
      for (const Term child : term.children()) ++uses_[child];
      return !term.is_ground();
    });
  }

  Terms run(TermSpan goal) {
    Terms formulas;
    for (const Term formula : goal) {
      const bool taken =
          is_string_equation(formula) && uses_[formula] == 0 &&
          (define(formula[0], formula[1], formulas) || define(formula[1], formula[0], formulas));
      if (!taken) formulas.push_back(formula);
    }
    std::erase_if(formulas, [&](Term formula) {
      return subjects_.contains(formula) && defined_.contains(subjects_.at(formula));
    });
    return formulas;
  }

 private:
  Term regex_of(Term part) {
    return part.is_value() ? re_.word(part.word()) : re_.intersect(regexes_[part]);
  }

  // Whether all the ways to cut a word give this part the same value.
  bool is_determined(Term parts, Term kept) {
    Transducer cutter{{{{}, {{}}}}};
    for (const Term part : parts.children()) {
      Transducer reader = identity_on(regex_automaton(context_, regex_of(part)));
      for (Transducer::State& state : reader.states) {
        for (Transducer::Move& move : state.moves) move.output.resize(part == kept ? 1 : 0);
      }
      cutter = concatenation(context_, std::move(cutter), reader);
    }
    return always_agree(context_, cutter, cutter);
  }

  bool can_cut(Term whole, Term parts) {
    if (!parts.is(Kind::Concat) || whole.is_value() || whole.is(Kind::Concat)) return false;
    TermSet seen;
    bool constrained = false;
    for (const Term part : parts.children()) {
      if (part.is_value()) continue;
      if (!part.is(Kind::Variable) || defined_.contains(part) || !seen.insert(part).second)
        return false;
      constrained = constrained || !regexes_[part].empty();
    }
    // A variable that the whole reads would be defined by itself, and the equation would stay.
    const auto is_part = [&](Term variable) { return seen.contains(variable); };
    if (!constrained || std::ranges::any_of(variables_of({&whole, 1}), is_part)) return false;
    return std::ranges::all_of(parts.children(), [&](Term part) {
      return part.is_value() || (uses_[part] == 1 && uses_[parts] == 1) ||
             is_determined(parts, part);
    });
  }

  bool define(Term whole, Term parts, Terms& formulas) {
    if (!can_cut(whole, parts)) return false;
    TermStore& terms = context_.terms;
    Pattern pattern{Pattern::Dialect::Js};
    pattern::PatternBuilder build(pattern);
    std::vector<pattern::NodeId> nodes{build.text_start()};
    Terms regexes;
    for (const Term part : parts.children()) {
      const auto group = static_cast<std::uint32_t>(nodes.size());
      nodes.push_back(
          build.group(group, add_regex(context_, build, regexes.emplace_back(regex_of(part)))));
    }
    nodes.push_back(build.text_end());
    pattern.root = build.sequence(nodes);
    formulas.push_back(terms.make(Kind::InRegex, {whole, re_.concat(regexes)}));
    for (std::uint32_t i = 0; i < parts.size(); ++i) {
      if (parts[i].is_value()) continue;
      const PatternCall call{PatternCall::Operation::Extract, pattern, {i + 1}};
      formulas.push_back(terms.equal(
          parts[i],
          terms.transduce(
              std::make_shared<StringFunction>(StringFunction{call, "(part ", ")", true}), whole)));
      defined_.insert(parts[i]);
    }
    return true;
  }

  Context& context_;
  RegexTerms re_;
  TermMap<Terms> regexes_;  // by variable
  TermMap<Term> subjects_;  // of the memberships of variables
  TermMap<int> uses_;       // as a child, in the other formulas
  TermSet defined_;
};

}  // namespace

Terms recognise_decompositions(Context& context, TermSpan goal) {
  return Decompositions(context, goal).run(goal);
}

}  // namespace bobbin::cuts
