// Translates string formulas to arithmetic over views, and keeps the facts that this leaves out.
//
// Whatever says "there is an index" gets a new integer at once: (str.contains s "a") is k >= 0,
// where k >= 0 implies k < |s| and s[k] = 97. That no index has an "a" when k = -1 is a fact.
#pragma once

#include <deque>
#include <tuple>

#include "backend/solver.h"
#include "procedures/positions/facts.h"

namespace bobbin::windows {

class Encoding {
 public:
  struct Code {
    Term term;      // of a formula or an integer
    ViewId view{};  // of a string
    std::vector<FactId> facts;
  };

  Encoding(Context& context, arith::Solver& solver);

  // May be repeated after a poll threw. The reference lasts until the next call.
  const Code& encode(Term term);
  const Code& code(Term encoded) const { return codes_.at(encoded); }

  Views& views() { return views_; }
  Fact& operator[](FactId id) { return facts_[static_cast<std::size_t>(id)]; }
  // Adds an instance of a fact to the solver, unless it is there.
  void add_lemma(FactId id, Term formula);
  // The same for a string formula, which may bring facts of its own.
  void add_encoded_lemma(FactId id, Term lemma);
  std::size_t lemma_count() const { return lemmas_.size(); }

  // That the first `count` letters differ somewhere, with a new integer for where.
  Term differ(ViewId a, ViewId b, Term count);
  // That they are the same, if that is short to say letter by letter. One of the views is exactly
  // `count` long.
  std::optional<Term> spell_out(ViewId a, ViewId b, Term count);

  // The lengths of all sources.
  const Terms& lengths() const { return lengths_; }
  // The operator that was left unconstrained, or empty.
  const std::string& ignored() const { return ignored_; }

 private:
  struct Searched {
    Term found;
    std::vector<FactId> facts;  // the last is an Occurrence that does not insist on the first match
    std::optional<FactId> first;
  };

  Term encode_formula(Term term);
  Term encode_integer(Term term);
  ViewId encode_string(Term term);
  Term arithmetic(Term term);

  FactId add_fact(decltype(Fact::claim) claim, std::initializer_list<Term> formulas = {});
  ViewId new_source(Term string);
  void ignore(Term term);
  Term agree(ViewId a, ViewId b, Term count, Term fits);
  Term affix(Term term);
  Term ordered(ViewId a, ViewId b);
  Term rank(ViewId view);
  Term search(ViewId text, ViewId pattern, Term from, bool first);
  Searched new_search(ViewId text, ViewId pattern, Term from);
  Term to_int(Term term);
  ViewId from_int(Term term);
  ViewId from_code(Term code);
  ViewId substring(ViewId base, Term start, Term count);
  ViewId replace(ViewId text, ViewId pattern, ViewId replacement);
  ViewId replace_all(Term term);
  ViewId mapped(ViewId base, LetterMap map);

  Term term_of(Term term) const { return code(term).term; }
  ViewId view_of(Term term) const { return code(term).view; }
  Term length_of(Term term) const { return views_.length(view_of(term)); }

  Context& context_;
  TermStore& terms_;
  arith::Solver& solver_;
  Indices indices_;
  Views views_;
  TermMap<Code> codes_;
  std::deque<Fact> facts_;
  std::vector<FactId> current_;  // the facts of the term being encoded
  HashSet<std::pair<FactId, Term>> lemmas_;
  HashMap<std::tuple<ViewId, ViewId, Term>, Searched> searches_;
  HashMap<ViewId, Term> ranks_;
  Terms lengths_;
  std::string ignored_;
};

}  // namespace bobbin::windows
