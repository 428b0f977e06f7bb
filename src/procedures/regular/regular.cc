// A formula on one string is one regex: "and" is intersection and "not" is complement, so
// x in [a-z]* and not contains(x, "ab") and len(x) = 9 asks for a match of
// [a-z]* & ~(.*ab.*) & .{9}.
#include "procedures/regular/regular.h"

#include <algorithm>
#include <map>

#include "automata/match_finder.h"
#include "automata/regex_terms.h"
#include "term/traversal.h"
#include "theory/regular_atoms.h"

namespace bobbin {
namespace {

bool is_connective(Term term) {
  if (term.is(Kind::Equal)) return term[0].sort() == Sort::Bool;
  return term.is(Kind::Not) || term.is(Kind::And) || term.is(Kind::Or) || term.is(Kind::Ite);
}

Term choice(const RegexTerms& re, Term condition, Term then, Term otherwise) {
  return re.unite(
      {re.intersect({condition, then}), re.intersect({re.complement(condition), otherwise})});
}

class Regular : public Procedure {
 public:
  Regular(Context& context, TermSpan goal)
      : context_(context), re_(context.terms), goal_(goal.begin(), goal.end()) {}

  Result run() override {
    for (; next_formula_ < goal_.size(); ++next_formula_) classify(goal_[next_formula_]);
    for (; !groups_.empty(); groups_.erase(groups_.begin()), finder_.reset()) {
      const Group& group = groups_.begin()->second;
      try {
        if (!finder_) finder_.emplace(context_, re_.intersect(group.regexes));
        std::optional<Word> word = finder_->run();
        if (!word) return Conflict{group.formulas};
        if (complete_ && group.subject) model_.variables[group.subject] = std::move(*word);
      } catch (const GaveUp& failure) {
        // Another subject may still be refuted.
        complete_ = false;
        reason_ = failure.what();
      }
    }
    if (!complete_) return Declined{reason_};
    return Candidate{std::move(model_)};
  }

 private:
  // A formula's meaning. With a null subject, the regex matches everything or nothing.
  using Meaning = std::optional<Membership>;
  struct Group {
    Term subject;
    Terms formulas;
    Terms regexes;
  };

  void classify(Term formula) {
    const Meaning meaning = fold(formula, meanings_, is_connective, [&](Term term) {
      context_.budget.poll(1 + term.size());
      return is_connective(term) ? combine(term) : meaning_of_atom(term);
    });
    if (!meaning || (meaning->subject && !meaning->subject.is(Kind::Variable))) complete_ = false;
    if (!meaning) return;
    Group& group = groups_[meaning->subject ? meaning->subject.id() : 0];
    group.subject = meaning->subject;
    group.formulas.push_back(formula);
    group.regexes.push_back(meaning->regex);
  }

  Membership truth(bool value) const { return {Term(), value ? re_.all() : re_.none()}; }

  Meaning meaning_of_atom(Term atom) {
    if (atom.is_value()) return truth(atom.is_true());
    if (!atom.is(Kind::Equal) || atom[0].sort() != Sort::Regex)
      return as_regular_atom(context_, atom);
    if (!atom.is_ground()) return std::nullopt;
    return truth(!find_match(context_, choice(re_, atom[0], re_.complement(atom[1]), atom[1])));
  }

  Meaning combine(Term formula) {
    Term subject;
    Terms parts;
    for (const Term child : formula.children()) {
      const Meaning& part = meanings_.at(child);
      if (!part || (subject && part->subject && part->subject != subject)) return std::nullopt;
      if (part->subject) subject = part->subject;
      parts.push_back(part->regex);
    }
    if (formula.is(Kind::Not)) return Membership{subject, re_.complement(parts[0])};
    if (formula.is(Kind::And)) return Membership{subject, re_.intersect(parts)};
    if (formula.is(Kind::Or)) return Membership{subject, re_.unite(parts)};
    if (formula.is(Kind::Equal)) parts.push_back(re_.complement(parts[1]));
    return Membership{subject, choice(re_, parts[0], parts[1], parts[2])};
  }

  Context& context_;
  RegexTerms re_;
  Terms goal_;
  std::size_t next_formula_ = 0;
  TermMap<Meaning> meanings_;
  std::map<std::uint32_t, Group> groups_;  // those still to solve, by the subject's id
  std::optional<MatchFinder> finder_;      // for the first group
  bool complete_ = true;                   // the model so far can become a witness
  std::string reason_;
  Model model_;
};

}  // namespace

std::unique_ptr<Procedure> make_regular(Context& context, TermSpan goal) {
  return std::make_unique<Regular>(context, goal);
}

}  // namespace bobbin
