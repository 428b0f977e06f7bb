// Says in strings, integers and uninterpreted functions what formulas say in the other theories.
//
//   A value of           becomes
//   a bit-vector, Char   its number
//   a sequence of bytes  a string with those codes, as for any bit-vector that fits in a letter
//   any other sequence   a string, with a function from letters to elements
//   any other sort       an integer that names it, with functions for its fields or entries
//
// The axioms only ever follow from the theories, so if they and the lowered formulas have no model,
// the formulas have none. The converse may fail past a depth, so a model has yet to be evaluated.
#pragma once

#include <functional>

#include "engine/theories/bit_vectors.h"
#include "engine/theories/reals.h"
#include "term/traversal.h"

namespace bobbin::theories {

// Whether the sort is that of sequences whose elements are their letters' codes.
bool has_coded_elements(Sort sort);

class Lowering {
 public:
  // `depth` is how far datatypes are opened, and sequences of unknown length are followed.
  Lowering(Context& context, std::uint32_t depth) : context_(context), depth_(depth) {}

  // The term has no quantifier. A call of a recursive function is left uninterpreted.
  Term lower(Term term);
  // Those that the terms lowered since the last call need.
  Terms take_axioms();
  // Formulas that keep a model within the depth. They need not hold.
  Terms hints() const;
  // What was left uninterpreted for good, or empty.
  const std::string& gap() const { return gap_; }
  Reals& reals() { return reals_; }

  // From a model of the lowered formulas that reals() has accepted, to one of the originals.
  Model raise(const Model& lowered);

 private:
  class Raising;
  // A function of the lowered formulas: what it is for, and the sort or operator that it serves.
  enum class Role : std::uint8_t {
    Symbol,
    Entry,
    Default,
    Tag,
    Rank,
    Field,
    Constructor,
    Letter,
    Element
  };
  using Key = std::tuple<Role, Sort, std::uint32_t, std::uint32_t, std::uint32_t>;
  // An application of a user's function, or of a partial operator outside its domain.
  struct Application {
    Term function;
    Terms arguments;  // as written
    Term result;      // lowered
  };
  // How a field lies inside a value that the formulas name.
  struct Nesting {
    std::uint32_t depth;
    Term path;  // that each value around it has the constructor with that field; null at depth 0
  };
  struct Arrays {
    Terms named;    // the array terms that are compared or stored somewhere
    Terms indexes;  // lowered
    TermSet known;
    std::size_t done_named = 0;
    std::size_t done_indexes = 0;
  };

  // lowering.cc
  Term lower_one(Term term);
  Term lower_core(Term term);
  Term lower_foreign(Term term);
  Term lowered(Term term) const { return lowered_.at(term); }
  // For use as an argument, an element or a side of an equation.
  Term shared(Term term);
  Term fresh(Sort sort, std::string name);
  Term apply(Key key, Sort result, Terms arguments);
  Term uninterpreted(Term function, Term application, TermSpan arguments);
  // Says what every value of the sort satisfies.
  Term constrained(Sort sort, Term value, Nesting nesting = {});
  Term with_bits(Term term, Bits bits);
  Bits bits_of(Term term) const;

  // lower_reals.cc
  Term lower_real(Term term);
  Term named_real(RealSum sum);
  RealSum sum_of(Term term);
  Term share_real(Term name);

  // lower_containers.cc
  Term lower_container(Term term);
  Term entry(Term array, Term index);
  Term entry_of_name(Sort sort, Term name, Term index);
  Term default_of(Term array);
  void add_index(Sort sort, Term index);
  void separate(Sort sort, Term a, Term b);
  bool add_array_axioms(Sort sort);
  Term field(Sort sort, Term name, std::uint32_t constructor, std::uint32_t index);
  Term construct(Sort sort, std::uint32_t constructor, const Terms& fields);
  void open_datatype(Sort sort, Term name, Nesting nesting);
  Term unit(Sort sort, Term element);
  Term element_at(Sort sort, Term word, Term index);
  Term split(Term term);
  Term join(Term term);

  Context& context_;
  TermStore& terms_ = context_.terms;
  std::uint32_t depth_;
  TermMap<Term> lowered_;
  Terms variables_;         // as written
  Terms literal_elements_;  // of declared sorts; they keep their numbers in a model
  std::map<Key, Term> functions_;
  std::vector<Application> applications_;
  Terms axioms_;
  Terms hints_;
  std::map<std::pair<Sort, Term>, Term> unopened_;  // values of datatypes, with their hints
  std::string gap_;
  std::map<std::pair<Sort, Term>, std::uint32_t> constrained_;  // with the least depth
  TermMap<Bits> bits_;
  Reals reals_{context_};
  TermMap<RealSum> sums_;  // by name
  Terms shared_reals_;
  std::map<Sort, Arrays> arrays_;
  HashMap<Term, TermMap<Term>> entries_;  // by index and array
};

}  // namespace bobbin::theories
