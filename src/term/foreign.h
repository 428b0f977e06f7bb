// The operators of the other theories. Scripts have many more, which the reader spells with these.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "term/term.h"

namespace bobbin {

// A function that define-fun-rec defines. The body is set once it has been read.
struct Recursion {
  Terms formals;
  Term body;
};

struct Foreign {
  enum class Op : std::uint8_t {
    // Applied to values, these are the values of their sorts.
    Rational,       // numerator and denominator, which are IntValues without a common factor
    Wrap,           // an integer as a bit-vector, modulo its size, or as a Char
    Element,        // the IntValue that numbers an element of a declared sort
    Sequence,       // its elements
    ConstantArray,  // what it holds everywhere
    Store,
    Construct,  // fields; `first` is the constructor's number
    // Reals.
    ToReal,
    Floor,
    Divide,
    // Bit-vectors.
    Natural,  // of a bit-vector or a Char
    Join,     // high and low
    Extract,  // `first` is the lowest bit
    BitAnd,
    BitOr,
    BitXor,
    // Containers.
    Select,
    Test,   // whether the constructor is number `first`
    Field,  // number `second` of constructor `first`
    Nth,
    Split,
    JoinAll,  // sequence and separator
    Call,     // of `recursion`
  };

  Op op;
  Sort sort;         // of the result
  std::string name;  // as a script writes it
  std::uint32_t first = 0;
  std::uint32_t second = 0;
  std::shared_ptr<Recursion> recursion;
};

inline bool is(Term term, Foreign::Op op) {
  return term.is(Kind::Foreign) && term.foreign().op == op;
}
inline bool is_core(Sort sort) { return sort.is(Sort::Family::Core); }

// Shorthands for the operators that need no name from the script.
class ForeignTerms {
 public:
  explicit ForeignTerms(TermStore& terms) : terms_(terms) {}

  Term rational(const mpq_class& value) const;
  Term wrap(Sort sort, Term integer) const;
  Term natural(Term bits) const;
  Term element(Sort sort, const Integer& number) const;
  Term sequence(Sort sort, TermSpan elements) const;
  Term constant_array(Sort sort, Term value) const;
  Term store(Term array, Term index, Term value) const;
  Term select(Term array, Term index) const;

 private:
  TermStore& terms_;
};

struct Constructor {
  std::string name;
  std::vector<std::pair<std::string, Sort>> fields;

  Foreign op(Sort sort, std::uint32_t number) const;
};

// The datatypes that a script has declared, by name. A later one replaces one that is out of scope.
class Datatypes {
 public:
  // The fields' sorts may hold parameters.
  void declare(std::string name, std::vector<Constructor> constructors) {
    declared_[std::move(name)] = std::move(constructors);
  }
  std::vector<Constructor> constructors(Sort sort) const;

 private:
  std::map<std::string, std::vector<Constructor>, std::less<>> declared_;
};

}  // namespace bobbin
