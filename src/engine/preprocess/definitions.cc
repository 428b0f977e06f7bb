// Finds definitions without cycles, in linear time, by settling terms from the leaves up.
//
// A term is settled when its children are. A variable is settled when it is the last unsettled
// member of an equation, which then defines it; where nothing moves, one variable is left free. In
// x = y·z, y = "a", the literal settles y, z is left free, and y·z settles x. A variable cannot
// occur in its own definition, because a term that holds it is settled only after it.
#include <algorithm>

#include "engine/preprocess/passes.h"
#include "rewrite/linear.h"

namespace bobbin::preprocess {
namespace {

using rules::Linear;

struct DefiningEquation {
  std::size_t formula;  // its place in the conjunction
  Terms members;        // the two sides, or the atoms of a linear equation
  Terms solvable;       // the members that it can define, sorted
  std::size_t unsettled = 0;
};

// The order in which variables are left free: first those that lose least by it.
enum class Claim : std::uint8_t { None, Alias, OneOfSeveral, Sole };

class Settler {
 public:
  Settler(Context& context, TermSpan formulas) : context_(context), formulas_(formulas) {
    for (std::size_t i = 0; i < formulas.size(); ++i) add_equation(i);
  }

  // Appends the definitions, and returns the places of the formulas that they use up.
  std::vector<std::size_t> run(Definitions& definitions) {
    definitions_ = &definitions;
    Terms variables = link_subterms();
    for (const DefiningEquation& equation : equations_) define_if_last(equation);
    propagate();
    std::ranges::stable_sort(variables, {}, [&](Term variable) { return node(variable).claim; });
    for (const Term variable : variables) {
      if (!node(variable).settled) settle(variable);
      propagate();
    }
    return std::move(used_);
  }

 private:
  struct Node {
    Terms parents;
    std::vector<std::size_t> equations;
    std::size_t unsettled_children = 0;
    bool settled = false;
    Claim claim = Claim::None;
  };

  Node& node(Term term) { return nodes_[term]; }

  void add_equation(std::size_t place) {
    const Term formula = formulas_[place];
    const bool negated = formula.is(Kind::Not);
    const Term atom = negated ? formula[0] : formula;
    DefiningEquation equation{place};
    if (atom.is(Kind::Variable)) {
      equation.members = equation.solvable = {atom};
    } else if (!atom.is(Kind::Equal) || (negated && atom[0].sort() != Sort::Bool)) {
      return;
    } else if (atom[0].sort() == Sort::Int) {
      for (const auto& [member, coefficient] : Linear(atom[0]).coefficients) {
        equation.members.push_back(member);
        if (member.is(Kind::Variable) && abs(coefficient) == 1) equation.solvable.push_back(member);
      }
    } else {
      for (const Term side : atom.children()) {
        if (!side.is_ground()) equation.members.push_back(side);
        if (side.is(Kind::Variable)) equation.solvable.push_back(side);
      }
    }
    if (equation.solvable.empty()) return;
    std::ranges::sort(equation.solvable);
    equation.unsettled = equation.members.size();
    for (const Term member : equation.members) node(member).equations.push_back(equations_.size());
    for (const Term variable : equation.solvable) {
      const Claim shared = variable.sort() == Sort::Int ? Claim::OneOfSeveral : Claim::Alias;
      Claim& claim = node(variable).claim;
      claim = std::max(claim, equation.solvable.size() == 1 ? Claim::Sole : shared);
    }
    equations_.push_back(std::move(equation));
  }

  // Returns the variables.
  Terms link_subterms() {
    Terms roots;
    for (const DefiningEquation& equation : equations_) {
      roots.insert(roots.end(), equation.members.begin(), equation.members.end());
    }
    Terms variables;
    visit_subterms(roots, [&](Term term) {
      context_.budget.poll(3);
      if (term.is(Kind::Variable)) variables.push_back(term);
      for (const Term child : term.children()) {
        if (child.is_ground()) continue;
        node(child).parents.push_back(term);
        ++node(term).unsettled_children;
      }
      return !term.is_ground();
    });
    std::ranges::sort(variables);
    return variables;
  }

  void settle(Term term) {
    nodes_.at(term).settled = true;
    queue_.push_back(term);
  }

  // First in, first out, so that a literal defines a variable before anything else can.
  void propagate() {
    for (std::size_t i = 0; i < queue_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
      const Node& settled = nodes_.at(queue_[i]);
      context_.budget.poll(1 + settled.parents.size());
      for (const std::size_t index : settled.equations) {
        --equations_[index].unsettled;
        define_if_last(equations_[index]);
      }
      for (const Term parent : settled.parents) {
        if (--nodes_.at(parent).unsettled_children == 0) settle(parent);
      }
    }
    queue_.clear();
  }

  void define_if_last(const DefiningEquation& equation) {
    if (equation.unsettled != 1) return;
    const auto variable = std::ranges::find_if(
        equation.solvable, [&](Term member) { return !nodes_.at(member).settled; });
    if (variable == equation.solvable.end()) return;
    definitions_->push_back({*variable, solution(formulas_[equation.formula], *variable)});
    used_.push_back(equation.formula);
    settle(*variable);
  }

  Term solution(Term formula, Term variable) {
    TermStore& terms = context_.terms;
    const bool negated = formula.is(Kind::Not);
    const Term atom = negated ? formula[0] : formula;
    if (atom == variable) return terms.boolean(!negated);
    if (variable.sort() == Sort::Int) {
      const Linear zero = Linear(atom[0]) - Linear(atom[1]);
      Linear value(variable);
      value.add(zero, -zero.coefficients.at(variable));
      return value.to_term(terms);
    }
    const Term other = atom[atom[0] == variable ? 1 : 0];
    return negated ? terms.negation(other) : other;
  }

  Context& context_;
  TermSpan formulas_;
  std::vector<DefiningEquation> equations_;
  TermMap<Node> nodes_;
  Terms queue_;
  Definitions* definitions_ = nullptr;
  std::vector<std::size_t> used_;
};

}  // namespace

bool solve_variables(Context& context, Terms& formulas, Premises& premises,
                     Definitions& definitions) {
  definitions.clear();
  const std::vector<std::size_t> used = Settler(context, formulas).run(definitions);
  if (used.empty()) return false;
  context.statistics.add("preprocess.solved_variables", static_cast<std::int64_t>(used.size()));
  for (std::size_t i = 0; i < used.size(); ++i) {
    premises.push_back({definitions[i].variable, formulas[used[i]]});
    formulas[used[i]] = context.terms.boolean(true);
  }
  TermMap<Term> replacements;
  const auto replaced = [&](Term term) {
    const std::size_t before = replacements.size();
    const Term result = substitute(context.terms, term, replacements);
    context.budget.poll(1 + replacements.size() - before);
    return result;
  };
  for (const auto& [variable, value] : definitions) {
    const Term replacement = replaced(value);
    replacements.emplace(variable, replacement);
  }
  for (Term& formula : formulas) formula = replaced(formula);
  return true;
}

}  // namespace bobbin::preprocess
