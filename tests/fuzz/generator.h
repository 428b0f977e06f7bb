// Random well-sorted terms over every operator, and random values for their variables.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "base/random.h"
#include "term/model.h"

namespace bobbin::fuzz {

// The operators that one problem draws from.
enum class Theme : std::uint8_t {
  Mixed,
  StraightLine,
  Equations,
  Regexes,
  Windows,
  Numbers,
  Crowd
};
inline constexpr int kThemes = 7;

// So many repeats that the solver counts them, in place of unrolling.
inline constexpr int kMany = 210;

struct Operator {
  Kind kind;
  char result;  // a sort, by its first letter
  // Sorts too. Lower case asks for a value more often than not, and # for a small natural number.
  std::string_view arguments;
  std::string_view themes;  // first letters, with L for StraightLine and Crowd
};

std::span<const Operator> all_operators();
std::shared_ptr<const StringFunction> random_function(Random& random);
Sort sort_of(char code);
inline std::size_t slot(Sort sort) { return std::string_view("BISR").find(sort.name()[0]); }

class Generator {
 public:
  Generator(TermStore& terms, Random& random, Theme theme);

  Term term(Sort sort, int depth);
  // A shallow term that is no leaf.
  Term compound(Sort sort);
  std::shared_ptr<const Relation> relation();
  // Uses these variables from now on, in place of its own of the same sorts.
  void adopt(TermSpan variables);
  Letter letter() { return random_.pick(alphabet_); }
  Word word(std::size_t longest);
  Value value(Sort sort);
  const Terms& variables(Sort sort) const { return variables_[slot(sort)]; }

 private:
  Term leaf(Sort sort);
  Term literal(Sort sort);
  Term measure_of(Term string);
  Term relative_of(Term string);
  Term argument(char code, int depth);
  Term application(const Operator& op, int depth);
  Term quantifier(int depth);

  TermStore& terms_;
  std::uint32_t first_term_ = terms_.size();
  Random& random_;
  Word alphabet_;
  Word period_;
  bool symbolic_;                   // whether patterns and bounds may be terms as often as values
  std::array<Terms, 4> variables_;  // by sort
  std::array<Terms, 4> earlier_;    // to use again
  std::array<std::vector<const Operator*>, 4> operators_;  // by the sort of the result
  Term integer_function_;
  Term string_function_;
  int relations_ = 0;
};

}  // namespace bobbin::fuzz
