// Once the variables that are equal to each other share one name, an equation can only be read one
// way: it defines its variable side. So there is nothing to search for, and a second definition or
// a cycle shows that the goal is not straight-line.
#include "procedures/compose/program.h"

#include <algorithm>

#include "automata/regex.h"

namespace bobbin::composing {
namespace {

[[noreturn]] void refuse(const std::string& reason) {
  throw GaveUp("not straight-line: " + reason);
}

[[noreturn]] void refuse_operator(Term term, std::string_view where = "") {
  const std::string_view name = name_of(term.kind());
  throw GaveUp("the compose strategy does not support " +
               std::string(name.empty() ? "user-defined transducers or functions" : name) +
               std::string(where));
}

bool is_equation(Term term) { return term.is(Kind::Equal) && term[0].sort() == Sort::String; }

bool has_string_child(Term term) {
  return std::ranges::any_of(term.children(), [](Term child) {
    return child.sort() == Sort::String || child.sort() == Sort::Regex;
  });
}

// The arguments that need a slot.
Terms arguments_of(Term term) {
  Terms arguments;
  switch (term.kind()) {
    case Kind::Variable:
    case Kind::StringValue:
      return {};
    case Kind::Concat:
      std::ranges::remove_copy_if(term.children(), std::back_inserter(arguments), &Term::is_value);
      return arguments;
    case Kind::Transduce:
      if (term.size() > 1 && !term[1].is_value()) refuse("a replacement is not a literal");
      [[fallthrough]];
    case Kind::Reverse:
    case Kind::ToLower:
    case Kind::ToUpper:
      return {term[0]};
    case Kind::Replace:
    case Kind::ReplaceAll:
    case Kind::ReplaceRe:
    case Kind::ReplaceReAll:
      if (!term[1].is_ground() || (term[1].sort() == Sort::String && !term[1].is_value()) ||
          !term[2].is_value()) {
        refuse_operator(term, " with a variable pattern or replacement");
      }
      return {term[0]};
    default:
      refuse_operator(term);
  }
}

class ProgramReader {
 public:
  explicit ProgramReader(Context& context) : context_(context), terms_(context.terms) {}

  SlotProgram read(TermSpan goal) {
    for (const Term variable : variables_of(goal)) {
      if (variable.sort() == Sort::String) program_.variables.push_back(variable);
    }
    const Terms rest = take_definitions(merge_equal_variables(goal));
    for (const Term variable : program_.variables) {
      if (name_for(variable) == variable && !definitions_.contains(variable)) add_slot(variable);
    }
    program_.sources = program_.size();
    for (const Term variable : program_.variables) {
      const Slot slot = slot_of(name_for(variable));
      program_.slots[variable] = slot;
    }
    for (const Term formula : rest) add_constraint(formula);
    return std::move(program_);
  }

 private:
  Term name_for(Term variable) {
    Term name = variable;
    while (names_.contains(name)) name = names_.at(name);
    while (variable != name) variable = std::exchange(names_.at(variable), name);
    return name;
  }

  Terms merge_equal_variables(TermSpan goal) {
    Terms rest;
    for (const Term formula : goal) {
      context_.budget.poll();
      if (!is_equation(formula) || !formula[0].is(Kind::Variable) ||
          !formula[1].is(Kind::Variable)) {
        rest.push_back(formula);
      } else if (const Term a = name_for(formula[0]), b = name_for(formula[1]); a != b) {
        names_[std::max(a, b)] = std::min(a, b);
      }
    }
    TermMap<Term> renaming;
    for (const Term variable : program_.variables) renaming[variable] = name_for(variable);
    for (Term& formula : rest) formula = substitute(terms_, formula, renaming);
    return rest;
  }

  // Says whether the equation is now, or already was, its variable's definition.
  bool define(Term equation) {
    const std::size_t side = equation[0].is(Kind::Variable) ? 0 : 1;
    const Term value = equation[1 - side];
    if (equation[side] == value) return true;
    return equation[side].is(Kind::Variable) &&
           definitions_.try_emplace(equation[side], value).first->second == value;
  }

  // Literals go last: where a variable has another definition, they can be memberships instead.
  Terms take_definitions(Terms goal) {
    for (const bool literals : {false, true}) {
      for (const Term formula : std::exchange(goal, {})) {
        const bool due =
            is_equation(formula) && (formula[0].is_value() || formula[1].is_value()) == literals;
        if (!due || !define(formula)) goal.push_back(formula);
      }
    }
    return goal;
  }

  void add_slot(Term string) {
    program_.slots[string] = program_.size();
    program_.strings.push_back(string);
  }

  // Gives slots to the term and all it depends on, arguments first.
  Slot slot_of(Term root) {
    TermSet open;
    for (std::vector<std::pair<Term, bool>> stack{{root, false}}; !stack.empty();) {
      context_.budget.poll();
      const auto [term, expanded] = stack.back();
      stack.pop_back();
      if (program_.slots.contains(term)) continue;
      if (expanded && term.is(Kind::Variable)) {
        const Slot slot = program_.slots.at(definitions_.at(term));
        program_.slots[term] = slot;
      } else if (expanded) {
        add_slot(term);
      } else {
        if (!open.insert(term).second) refuse("a variable is defined in terms of itself");
        stack.emplace_back(term, true);
        if (term.is(Kind::Variable)) stack.emplace_back(definitions_.at(term), false);
        for (const Term argument : arguments_of(term)) stack.emplace_back(argument, false);
      }
    }
    return program_.slots.at(root);
  }

  Term length_of(Slot slot) {
    Term& length = program_.lengths[slot];
    if (!length) length = terms_.variable(Sort::Int, "length" + std::to_string(slot));
    return length;
  }

  void add_constraint(Term formula) {
    const bool negated = formula.is(Kind::Not);
    const Term atom = negated ? formula[0] : formula;
    if (!has_string_child(atom)) {
      add_arithmetic(formula);
    } else if (const std::optional<Membership> membership = as_membership(context_, atom)) {
      const Term regex = membership->regex;
      program_.regexes[slot_of(membership->subject)].push_back(
          negated ? terms_.make(Kind::ReComplement, {regex}) : regex);
    } else if (!is_equation(atom)) {
      refuse_operator(atom, " between two unknowns");
    } else if (negated) {
      const Slot a = slot_of(atom[0]);
      const Slot b = slot_of(atom[1]);
      program_.disequalities.emplace_back(a, b);
      length_of(a);
      length_of(b);
    } else if (atom[0].is(Kind::Variable) || atom[1].is(Kind::Variable)) {
      refuse(atom[atom[0].is(Kind::Variable) ? 0 : 1].name() + " is defined twice");
    } else {
      refuse("neither side of an equation is a variable");
    }
  }

  void add_arithmetic(Term formula) {
    TermMap<Term> lengths;
    visit_subterms(Terms{formula}, [&](Term term) {
      context_.budget.poll();
      if (!has_string_child(term)) return true;
      // The rewriter's way to say that a length is zero.
      if (is_equation(term) && term[1].is_value() && term[1].word().empty()) {
        lengths[term] = terms_.equal(length_of(slot_of(term[0])), terms_.integer(0));
        return false;
      }
      if (term.sort() == Sort::Bool) refuse_operator(term, " on strings inside a disjunction");
      if (!term.is(Kind::Length)) refuse_operator(term);
      lengths[term] = length_of(slot_of(term[0]));
      return false;
    });
    program_.arithmetic.push_back(substitute(terms_, formula, lengths));
  }

  Context& context_;
  TermStore& terms_;
  SlotProgram program_;
  TermMap<Term> names_;  // a union-find forest
  TermMap<Term> definitions_;
};

}  // namespace

SlotProgram read_program(Context& context, TermSpan goal) {
  return ProgramReader(context).read(goal);
}

}  // namespace bobbin::composing
