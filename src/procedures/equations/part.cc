#include "procedures/equations/part.h"

#include <algorithm>

#include "base/limits.h"
#include "procedures/equations/filling.h"
#include "procedures/equations/rows.h"
#include "term/traversal.h"

namespace bobbin::words {
namespace {

constexpr Steps kStartOfZ3 = 100'000;
constexpr std::int64_t kLongestAlignment = std::int64_t{1} << 26;

}  // namespace

Part::Part(Context& context, Problem problem, Judge judge)
    : context_(context), problem_(std::move(problem)), judge_(std::move(judge)) {
  for (const Term variable : variables_of(problem_.others)) {
    if (variable.sort() == Sort::Int || variable.sort() == Sort::Bool) numbers_.push_back(variable);
  }
}

bool Part::try_lengths(const Point& lengths, arith::Solver* source) {
  context_.statistics.add("equations.lengths_tried");
  std::int64_t total = 0;
  for (const std::int64_t length : lengths) total += std::min(length, kLongestAlignment);
  if (total >= kLongestAlignment) return false;
  const Alignment alignment(context_.budget, problem_.system.equations, lengths);
  if (alignment.clashes()) return false;
  const unsigned attempts =
      alignment.free_classes() == 0 ? 1 : limit<"equations.fillings">(context_);
  for (unsigned attempt = 0; attempt < attempts; ++attempt) {
    auto words = fill_letters(context_, problem_, alignment, attempt);
    if (words && accept(std::move(*words), source)) return true;
  }
  return false;
}

bool Part::try_words(std::vector<Word> words) {
  Point lengths;
  for (const Word& word : words) lengths.push_back(static_cast<std::int64_t>(word.size()));
  if (!all_hold(problem_.system.lengths, lengths)) return false;
  if (!problem_.constrains_letters()) return accept(std::move(words), nullptr);
  return try_lengths(lengths);
}

bool Part::accept(std::vector<Word> words, arith::Solver* source) {
  TermStore& terms = context_.terms;
  if (source == nullptr && !numbers_.empty()) {
    Terms lengths = length_terms(terms, problem_);
    for (Index i = 0; i < lengths.size(); ++i) {
      lengths[i] = terms.equal(lengths[i], terms.integer(words[i].size()));
    }
    source = &own_solver();
    if (!source->check(lengths)) return false;
  }
  Model model;
  for (Index i = 0; i < words.size(); ++i) {
    model.variables[problem_.variables[i]] = std::move(words[i]);
  }
  for (const Term number : numbers_) {
    model.variables[number] =
        number.sort() == Sort::Int ? Value(source->value(number)) : Value(source->truth(number));
  }
  if (!problem_.exact && !judge_(model)) return false;
  solution_ = std::move(model);
  return true;
}

Part::Member Part::find_member(const Family& family, Effort effort) {
  Rows rows = family.conditions;
  for (const Row& row : problem_.system.lengths) {
    context_.budget.poll(2 + row.sum.terms.size());
    rows.push_back({row.equality, row.sum.at(family.lengths)});
  }
  Points points(context_.budget, rows, family.parameters);
  const bool rows_say_all = !problem_.needs_z3() && problem_.memberships.empty();
  const std::size_t choices =
      limit<"equations.quick-choices">(context_) + (2 * std::size_t{family.parameters});
  for (std::size_t i = 0; i < choices && !points.exhausted(); ++i) {
    std::optional<Point> point = points.step();
    if (!point) continue;
    if (rows_say_all || effort == Effort::Quick) return {std::move(point)};
    break;
  }
  if (points.exhausted()) return {.none = true};
  return effort == Effort::Quick ? Member{} : ask_z3(family, rows);
}

Part::Member Part::ask_z3(const Family& family, const Rows& rows) {
  TermStore& terms = context_.terms;
  arith::Solver& solver = own_solver();
  while (parameters_.size() < family.parameters) {
    parameters_.push_back(terms.variable(Sort::Int, "parameter"));
  }
  const TermSpan parameters = TermSpan(parameters_).first(family.parameters);
  const arith::Scope scope(solver);
  for (const Term parameter : parameters) solver.add(terms.less_equal(terms.integer(0), parameter));
  for (const Row& row : rows) solver.add(to_term(terms, row, parameters));
  const Terms lengths = length_terms(terms, problem_);
  for (Index i = 0; i < lengths.size(); ++i) {
    solver.add(terms.equal(lengths[i], to_term(terms, family.lengths[i], parameters)));
  }
  if (!solver.check()) return {.none = true};
  return {values(solver, parameters)};
}

std::unique_ptr<arith::Solver> Part::length_solver() {
  auto solver = std::make_unique<arith::Solver>(context_);
  solver->add(length_abstraction(context_, problem_));
  return solver;
}

arith::Solver& Part::own_solver() {
  if (solver_) return *solver_;
  // The searches come early in a round. Before one of them may start Z3 for a single candidate,
  // the other procedures get about as much time as that start takes.
  if (context_.budget.remaining() < kStartOfZ3) context_.budget.poll(context_.budget.remaining());
  solver_ = length_solver();
  return *solver_;
}

std::optional<Point> Part::values(arith::Solver& solver, TermSpan unknowns) {
  Point point;
  for (const Term unknown : unknowns) {
    const Integer value = solver.value(unknown);
    if (value > kLongestAlignment) return std::nullopt;
    point.push_back(value.get_si());
  }
  return point;
}

}  // namespace bobbin::words
