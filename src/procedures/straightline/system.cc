#include "procedures/straightline/system.h"

#include <algorithm>

#include "automata/operations.h"
#include "automata/regex.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

// Shorter repeats are unrolled, which keeps the automaton plain.
constexpr int kLongRepeat = 200;
constexpr int kShortLength = 12;

bool has_long_repeat(Term regex) {
  bool found = false;
  visit_subterms({&regex, 1}, [&](Term term) {
    found |= term.is(Kind::ReLoop) && term.children().back().integer() >= kLongRepeat;
    return term.sort() == Sort::Regex;
  });
  return found;
}

// The regex for a literal that compares one length with a small number, or null.
Term short_lengths(TermStore& terms, Term literal) {
  const Term atom = literal.is(Kind::Not) ? literal[0] : literal;
  if ((!atom.is(Kind::Equal) && !atom.is(Kind::LessEqual)) || !atom[0].is(Kind::Length) ||
      !atom[1].is_value() || atom[1].integer() < 0 || atom[1].integer() > kShortLength) {
    return {};
  }
  const Term least = atom.is(Kind::Equal) ? atom[1] : terms.integer(0);
  const Term regex = terms.make(Kind::ReLoop, {terms.make(Kind::ReAllChar), least, atom[1]});
  return atom == literal ? regex : terms.make(Kind::ReComplement, {regex});
}

class Sorter {
 public:
  Sorter(Context& context, System& system) : context_(context), system_(system) {}

  void add(Term literal) {
    TermStore& terms = context_.terms;
    const bool positive = !literal.is(Kind::Not);
    const Term atom = positive ? literal : literal[0];
    if (atom.size() == 0 || atom[0].sort() != Sort::String) {
      system_.arithmetic.push_back(literal);
    } else if (const std::optional<Membership> member = as_membership(context_, atom)) {
      add_membership(member->subject,
                     positive ? member->regex : terms.make(Kind::ReComplement, {member->regex}));
    } else if (atom.is(Kind::Equal) && positive) {
      system_.equations.emplace_back(atom[0], atom[1]);
      system_.arithmetic.push_back(terms.equal(terms.length(atom[0]), terms.length(atom[1])));
    } else if (atom.is(Kind::Equal)) {
      system_.disequalities.emplace_back(atom[0], atom[1]);
    }
  }

  // One regex for each subject, so that a complement is explored only where the others go.
  void finish() {
    // Counting shows at once that words run out, where arithmetic would try each length in turn.
    if (system_.disequalities.size() > 1) {
      std::erase_if(system_.arithmetic, [&](Term literal) {
        const Term regex = short_lengths(context_.terms, literal);
        if (regex) add_membership((literal.is(Kind::Not) ? literal[0] : literal)[0][0], regex);
        return static_cast<bool>(regex);
      });
    }
    for (const auto& [subject, regexes] : regexes_) {
      const Term all =
          regexes.size() == 1 ? regexes[0] : context_.terms.make(Kind::ReInter, regexes);
      constrain(context_, system_, subject, regex_automaton(context_, all));
    }
  }

 private:
  void add_membership(Term subject, Term regex) {
    if (!has_long_repeat(regex)) {
      regexes_[subject].push_back(regex);
      return;
    }
    CountedRegex counted = counted_regex(context_, regex);
    constrain(context_, system_, subject, std::move(counted.automaton));
    system_.counters.insert(system_.counters.end(), counted.counters.begin(),
                            counted.counters.end());
    system_.arithmetic.push_back(counted.condition);
  }

  Context& context_;
  System& system_;
  std::map<Term, Terms> regexes_;
};

}  // namespace

System make_system(Context& context, TermSpan literals, const Images& images) {
  System system{images};
  Sorter sorter(context, system);
  for (const Term literal : literals) sorter.add(literal);
  sorter.finish();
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
