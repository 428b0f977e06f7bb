// A place in a word is a look-around that holds there alone: the first ";" is where one comes next
// and none has come before. An integer term is, case by case, a sum of such places and a constant.
// If both ends of a substring come out as one place plus a constant, a pattern can extract it.

// NOLINTBEGIN(misc-no-recursion): kMostParts bounds it
#include "engine/cuts/substrings.h"

#include <map>

#include "automata/regex.h"
#include "pattern/regex_terms.h"
#include "rewrite/linear.h"
#include "rewrite/rewriter.h"
#include "term/string_function.h"
#include "term/traversal.h"
#include "theory/length_facts.h"

namespace bobbin::cuts {
namespace {

using pattern::NodeId;
using pattern::Op;
using rules::Linear;

// Of one cut: the subterms read, the cases of a sum, and a constant.
constexpr int kMostParts = 60;
constexpr std::size_t kMostCases = 32;
constexpr int kLargestOffset = 64;

// Where the guards hold at the start of the word, the value is the constant plus these places.
struct Case {
  std::vector<NodeId> guards;
  std::map<NodeId, int> places;
  int constant = 0;

  Case plus(const Case& other, int factor) const {
    Case sum = *this;
    sum.guards.insert(sum.guards.end(), other.guards.begin(), other.guards.end());
    sum.constant += factor * other.constant;
    for (const auto& [place, count] : other.places) {
      sum.places[place] += factor * count;
      if (sum.places[place] == 0) sum.places.erase(place);
    }
    return sum;
  }
};
using Cases = std::vector<Case>;

// Each method notes in `understood_` if it meets what it cannot express, and then returns anything.
class CutReader {
 public:
  CutReader(Context& context, Term subject) : context_(context), subject_(subject) {}

  std::optional<PatternCall> read(Term cut) {
    pattern_.root = build_.sequence({start_, extraction(cut)});
    if (!understood_) return std::nullopt;
    pattern_.groups = 1;
    return PatternCall{PatternCall::Operation::Extract, std::move(pattern_), {1U}};
  }

 private:
  bool require(bool condition) { return understood_ = understood_ && condition; }
  bool may_read() { return require(++parts_ <= kMostParts); }

  NodeId letters(int count) { return build_.repeat(build_.any_letter(), count, count); }
  NodeId negation(NodeId test) { return build_.look_not(Op::Ahead, test); }
  NodeId somewhere(std::vector<NodeId> parts) {
    parts.insert(parts.begin(), build_.anything());
    return build_.look(Op::Ahead, build_.sequence(std::move(parts)));
  }

  // Holds at the case's value, and so nowhere if that is outside the word.
  NodeId place_of(const Case& one) {
    require(one.places.empty() || (one.places.size() == 1 && one.places.begin()->second == 1));
    const NodeId place = one.places.empty() ? start_ : one.places.begin()->first;
    if (one.constant == 0) return place;
    return one.constant > 0
               ? build_.look(Op::Behind, build_.sequence({place, letters(one.constant)}))
               : build_.look(Op::Ahead, build_.sequence({letters(-one.constant), place}));
  }

  // That a - b + constant is not positive.
  NodeId at_most_zero(const Case& one) {
    NodeId a = start_;
    NodeId b = start_;
    for (const auto& [place, count] : one.places) {
      NodeId& side = count > 0 ? a : b;
      require(std::abs(count) == 1 && side == start_);
      side = place;
    }
    if (one.constant >= 0) return somewhere({a, letters(one.constant), build_.anything(), b});
    return negation(somewhere({b, letters(1 - one.constant), build_.anything(), a}));
  }

  Cases sum(const Cases& a, const Cases& b, const Integer& factor) {
    Cases sums;
    if (!require(a.size() * b.size() <= kMostCases && abs(factor) <= 2)) return sums;
    for (const Case& left : a) {
      for (const Case& right : b)
        sums.push_back(left.plus(right, static_cast<int>(factor.get_si())));
    }
    return sums;
  }

  Cases cases_of(const Linear& linear) {
    if (!require(abs(linear.constant) <= kLargestOffset)) return {};
    Cases cases{{.constant = static_cast<int>(linear.constant.get_si())}};
    for (const auto& [atom, factor] : linear.coefficients)
      cases = sum(cases, cases_of_atom(atom), factor);
    return cases;
  }

  Cases cases_of_atom(Term atom) {
    if (atom == length_) return {{.places = {{end_, 1}}}};
    if (const auto known = atoms_.find(atom); known != atoms_.end()) return known->second;
    Cases cases;
    if (!may_read()) return cases;
    if (atom.is(Kind::Ite)) {
      const NodeId test = condition(atom[0]);
      cases = sum({{{test}}}, cases_of(Linear(atom[1])), 1);
      std::ranges::move(sum({{{negation(test)}}}, cases_of(Linear(atom[2])), 1),
                        std::back_inserter(cases));
    } else if (atom.is(Kind::Length) && atom[0].is(Kind::Substr) && atom[0][0] == subject_) {
      cases = cases_of(Linear(rewrite(context_, exact_length(context_, atom[0]))));
    } else if (require(atom.is(Kind::IndexOf) && atom[1].is_value() &&
                       atom[1].word().size() <= kLargestOffset)) {
      cases = atom[0] == subject_ ? first_index(atom) : last_index(atom);
    }
    return atoms_[atom] = cases;
  }

  void add_found(Cases& cases, const Case& from, NodeId place, Case value) {
    const NodeId exists = somewhere({place});
    value.guards = from.guards;
    value.guards.push_back(exists);
    cases.push_back(std::move(value));
    cases.emplace_back(Case{from.guards, {}, -1}).guards.push_back(negation(exists));
  }

  Cases first_index(Term index) {
    const NodeId word = build_.word(index[1].word());
    const NodeId passed =
        build_.repeat(build_.sequence({negation(word), build_.any_letter()}), 0, Pattern::kEndless);
    Cases cases;
    for (const Case& from : cases_of(Linear(index[2]))) {
      const NodeId place =
          build_.sequence({build_.look(Op::Ahead, word),
                           build_.look(Op::Behind, build_.sequence({place_of(from), passed}))});
      add_found(cases, from, place, {.places = {{place, 1}}});
    }
    return cases;
  }

  // An index into the reversed word.
  Cases last_index(Term index) {
    TermStore& terms = context_.terms;
    require(index[2] == terms.integer(0) && index[0] == terms.make(Kind::Reverse, {subject_}));
    const Word text(index[1].word().rbegin(), index[1].word().rend());
    const NodeId word = build_.word(text);
    const NodeId place = build_.sequence(
        {build_.look(Op::Ahead, word), negation(somewhere({build_.any_letter(), word}))});
    Cases cases;
    add_found(cases, {}, place, {{}, {{end_, 1}, {place, -1}}, -static_cast<int>(text.size())});
    return cases;
  }

  NodeId condition(Term formula) {
    if (!may_read()) return start_;
    std::vector<NodeId> parts;
    if (formula.is(Kind::Not)) return negation(condition(formula[0]));
    if (formula.is(Kind::And) || formula.is(Kind::Or)) {
      for (const Term child : formula.children()) parts.push_back(condition(child));
      return build_.look(Op::Ahead,
                         formula.is(Kind::And) ? build_.sequence(parts) : build_.choice(parts));
    }
    if (const std::optional<Membership> membership = as_membership(context_, formula)) {
      if (!require(membership->subject == subject_)) return start_;
      return build_.look(Op::Ahead,
                         build_.sequence({add_regex(context_, build_, membership->regex), end_}));
    }
    if (!require(formula.is(Kind::LessEqual) ||
                 (formula.is(Kind::Equal) && formula[0].sort() == Sort::Int)))
      return start_;
    for (Case& one : cases_of(Linear(formula[0]) - Linear(formula[1]))) {
      if (formula.is(Kind::Equal)) one.guards.push_back(at_most_zero(Case().plus(one, -1)));
      one.guards.push_back(at_most_zero(one));
      parts.push_back(build_.sequence(one.guards));
    }
    return build_.look(Op::Ahead, build_.choice(parts));
  }

  // From the start of the word, with the cut as group 1. Where the cut is empty it may fail
  // instead.
  NodeId extraction(Term cut) {
    if (cut == subject_) return build_.group(1, build_.anything());
    if (!may_read() || (cut.is_value() && cut.word().empty())) return build_.choice({});
    if (cut.is(Kind::Ite)) {
      const NodeId test = condition(cut[0]);
      const NodeId then = build_.sequence({test, extraction(cut[1])});
      return build_.choice({then, build_.sequence({negation(test), extraction(cut[2])})});
    }
    if (!require(cut.is(Kind::Substr) && cut[0] == subject_)) return start_;
    const Linear start(cut[1]);
    const Linear surplus = Linear(cut[2]) - Linear(length_);
    const bool to_the_end = surplus.coefficients.empty() && surplus.constant >= 0;
    std::vector<NodeId> alternatives;
    Case at_end;
    at_end.places[end_] = 1;
    const Cases ends = to_the_end ? Cases(1, at_end) : cases_of(start + Linear(cut[2]));
    for (const Case& from : cases_of(start)) {
      for (const Case& to : ends) {
        if (!require(alternatives.size() < kMostCases)) return start_;
        const Case backwards = from.plus(to, -1);
        std::vector<NodeId> parts = backwards.guards;
        parts.insert(parts.end(),
                     {at_most_zero(backwards), build_.anything(true), place_of(from),
                      build_.group(1, build_.anything(true)), build_.choice({place_of(to), end_})});
        alternatives.push_back(build_.sequence(std::move(parts)));
      }
    }
    return build_.choice(alternatives);
  }

  Context& context_;
  Term subject_;
  Term length_ = context_.terms.length(subject_);
  Pattern pattern_{Pattern::Dialect::Js};
  pattern::PatternBuilder build_{pattern_};
  NodeId start_ = build_.text_start();
  NodeId end_ = build_.text_end();
  TermMap<Cases> atoms_;
  int parts_ = 0;
  bool understood_ = true;
};

// The word that the term may be a cut of, or null. Constant bounds are a transduction as they are.
Term subject_of(Term term) {
  if (term.is(Kind::Substr)) return term[1].is_value() && term[2].is_value() ? Term() : term[0];
  if (!term.is(Kind::Ite) || term.sort() != Sort::String) return {};
  for (const Term branch : {term[1], term[2]}) {
    if (branch.is(Kind::Substr) && (branch[0] == term[1] || branch[0] == term[2])) return branch[0];
  }
  return term[1].is(Kind::Substr) ? term[1][0] : term[2].is(Kind::Substr) ? term[2][0] : Term();
}

}  // namespace

Terms recognise_substrings(Context& context, TermSpan formulas) {
  const Term word = context.terms.variable(Sort::String, "word");
  TermMap<Term> results;
  const auto is_open = [](Term term) { return !term.is_ground(); };
  const auto recognised = [&](Term term) {
    context.budget.poll();
    if (!is_open(term) || term.is(Kind::Exists)) return term;
    if (const Term subject = subject_of(term); subject && is_open(subject)) {
      // With a variable for the subject, the normal form does not depend on what that is made of.
      TermMap<Term> abstraction{{subject, word}};
      const Term cut = rewrite(context, substitute(context.terms, term, abstraction));
      context.budget.poll(100 + abstraction.size());
      if (std::optional<PatternCall> call = CutReader(context, word).read(cut)) {
        return context.terms.transduce(
            std::make_shared<StringFunction>(StringFunction{std::move(*call), "(cut ", ")", true}),
            results.at(subject));
      }
    }
    Terms children;
    for (const Term child : term.children()) children.push_back(results.at(child));
    return context.terms.with_children(term, children);
  };
  Terms changed;
  for (const Term formula : formulas)
    changed.push_back(fold(formula, results, is_open, recognised));
  return changed;
}

}  // namespace bobbin::cuts
// NOLINTEND(misc-no-recursion)
