// A quantifier becomes a Boolean. Where that is true, the body holds of new variables. Where a
// candidate makes it false, a second check looks for values at which the body holds after all, and
// that instance becomes a lemma (Ge and de Moura, 2009). It is stated with a term that has such a
// value, if there is one, so that it rules out more than this candidate. The first few
// rounds take instances from triggers instead, which suits axioms about functions.
//
// Recursion and datatypes are opened to a depth. A model is first sought within it; if there is
// none but one may lie beyond, the depth doubles.

// NOLINTBEGIN(misc-no-recursion): on nested quantifiers, up to kDeepestNesting
#include "engine/theories/combination.h"

#include <algorithm>
#include <ranges>

#include "base/limits.h"
#include "base/sort.h"
#include "engine/fresh_check.h"
#include "engine/theories/lowering.h"
#include "engine/theories/triggers.h"
#include "engine/theories/unfolding.h"
#include "evaluate/operators.h"

namespace bobbin::theories {
namespace {

constexpr int kDeepestNesting = 12;

bool has(TermSpan formulas, const std::function<bool(Term)>& wanted) {
  bool found = false;
  visit_subterms(formulas, [&](Term term) { return !(found = found || wanted(term)); });
  return found;
}

TermSpan bound_by(Term quantifier) { return quantifier.children().first(quantifier.size() - 1); }

Outcome decide_at(Context& context, TermSpan assertions, const CoreCheck& core, int nesting);

// The term with the model's values in place of all symbols but `kept` and the bound variables.
Term with_values(Context& context, const Model& model, Term root, TermSpan kept) {
  TermStore& terms = context.terms;
  TermMap<Term> results;
  for (const Term variable : kept) results[variable] = variable;
  visit_subterms({&root, 1}, [&](Term term) {
    for (const Term variable : term.is(Kind::Exists) ? bound_by(term) : TermSpan())
      results[variable] = variable;
    return true;
  });
  const auto by_table = [&](Term function, TermSpan arguments) {
    Term result = to_term(terms, default_value(context, function.sort()));
    if (!model.functions.contains(function)) return result;
    for (const auto& [values, value] : model.functions.at(function)) {
      Terms same;
      for (std::size_t i = 0; i < values.size(); ++i) {
        const Term known = to_term(terms, values[i]);
        same.push_back(known.sort() == arguments[i].sort() ? terms.equal(arguments[i], known)
                                                           : terms.boolean(false));
      }
      result = terms.ite(terms.all(same), to_term(terms, value), result);
    }
    return result;
  };
  TermSet open;  // subterms with a variable that gets no value
  for (const auto& [variable, same] : results) open.insert(variable);
  Evaluation evaluation(context, model);
  return fold(
      root, results, [](Term) { return true; },
      [&](Term term) {
        context.budget.poll();
        Terms children;
        for (const Term child : term.children()) {
          children.push_back(results.at(child));
          if (open.contains(child)) open.insert(term);
        }
        if (!open.contains(term) && !term.is(Kind::Function) && term.sort() != Sort::Regex)
          return to_term(terms, evaluation(term));
        return term.is(Kind::Apply) ? by_table(term[0], TermSpan(children).subspan(1))
                                    : terms.with_children(term, children);
      });
}

// Terms of the formulas that might serve as the value of a bound variable.
Terms instance_terms(Context& context, TermSpan formulas) {
  TermStore& terms = context.terms;
  Terms found;
  visit_subterms(formulas, [&](Term term) {
    if (term.is(Kind::Contains))
      found.push_back(terms.make(Kind::IndexOf, {term[0], term[1], terms.integer(0)}));
    if (term.is(Kind::Exists) || term.is(Kind::Function) || term.is_ground()) return false;
    if (term.sort() != Sort::Bool && term.sort() != Sort::Regex) found.push_back(term);
    if (term.is(Kind::Variable) &&
        (term.sort() == Sort::String || term.sort().is(Sort::Family::Sequence)))
      found.push_back(terms.length(term));
    return true;
  });
  return found;
}

class Combination {
 public:
  Combination(Context& context, TermSpan assertions, const CoreCheck& core, int nesting,
              std::uint32_t depth)
      : context_(context),
        core_(core),
        nesting_(nesting),
        depth_(depth),
        assertions_(assertions),
        lowering_(context, depth) {}

  // Nothing if a greater depth may help.
  std::optional<Outcome> run() {
    Terms formulas(assertions_.begin(), assertions_.end());
    definitions_ = substitute_definitions(context_, formulas);
    for (const Term formula : formulas) add(formula);
    std::ranges::copy(instance_terms(context_, formulas), std::back_inserter(instance_terms_));
    for (std::size_t round = 0; round < limit<"theories.refinements">(context_); ++round) {
      context_.statistics.add("theories.rounds");
      Outcome outcome = check(true);
      if (std::holds_alternative<Unsat>(outcome) && !hints().empty()) {
        outcome = check(false);
        if (std::holds_alternative<Sat>(outcome)) return std::nullopt;
      }
      if (std::holds_alternative<Unsat>(outcome)) return Unsat{};
      if (std::holds_alternative<Unknown>(outcome)) return outcome;
      const std::size_t known = lowered_.size();
      if (std::optional<Model> model = refine(std::get<Sat>(outcome).model))
        return Sat{std::move(*model)};
      if (lowered_.size() != known) continue;
      if (!lowering_.gap().empty()) return Unknown{lowering_.gap()};
      return std::nullopt;
    }
    return Unknown{quantifiers_.empty() ? "too many conflicts among reals"
                                        : "a universal quantifier needs ever more instances"};
  }

  bool is_deep() const { return !hints().empty(); }

 private:
  struct Quantifier {
    Term term;
    Term truth;
  };

  // It matters only where the guard holds.
  struct Guarded {
    Term guard;
    Term term;
  };

  Terms hints() const {
    Terms all = lowering_.hints();
    all.insert(all.end(), hints_.begin(), hints_.end());
    return all;
  }

  Outcome check(bool with_hints) {
    std::ranges::copy(lowering_.take_axioms(), std::back_inserter(lowered_));
    Terms formulas = lowered_;
    if (with_hints) std::ranges::copy(hints(), std::back_inserter(formulas));
    return core_(formulas);
  }

  Term without_quantifiers(Term formula, std::vector<Guarded>& pending) {
    TermStore& terms = context_.terms;
    const auto is_open = [](Term term) { return !term.is(Kind::Exists); };
    return fold(formula, abstracted_, is_open, [&](Term term) {
      Terms children;
      if (is_open(term)) {
        for (const Term child : term.children()) children.push_back(abstracted_.at(child));
        return terms.with_children(term, children);
      }
      const Term truth =
          quantifiers_.emplace_back(Quantifier{term, terms.variable(Sort::Bool, "quantifier")})
              .truth;
      TermMap<Term> witnesses;
      for (const Term variable : bound_by(term))
        instance_terms_.push_back(witnesses[variable] =
                                      terms.variable(variable.sort(), variable.name()));
      pending.push_back({truth, instantiated(context_, term.children().back(), witnesses)});
      return truth;
    });
  }

  void add(Term first) {
    for (std::vector<Guarded> pending{{context_.terms.boolean(true), first}}; !pending.empty();) {
      const Term guard = pending.back().guard;
      const Term written =
          unfolded(context_, context_.terms.implies(guard, pending.back().term), depth_);
      pending.pop_back();
      const Term formula = without_quantifiers(written, pending);
      lowered_.push_back(lowering_.lower(formula));
      visit_subterms({&formula, 1}, [&](Term term) {
        if (is_call(term)) calls_.push_back({guard, term});
        return !term.is_ground();
      });
      const Term reaches = reaches_a_call(context_, formula);
      if (!reaches.is_false()) hints_.push_back(lowering_.lower(context_.terms.negation(reaches)));
    }
  }

  // Returns a witness, or else adds what lemmas it can.
  std::optional<Model> refine(const Model& candidate) {
    Evaluation evaluation(context_, candidate);
    const Terms lemmas = lowering_.reals().refine(evaluation);
    lowered_.insert(lowered_.end(), lemmas.begin(), lemmas.end());
    if (!lemmas.empty() || match_triggers(evaluation)) return std::nullopt;
    Model model = lowering_.raise(candidate);
    for (const auto& [variable, value] : definitions_) {
      const Value known = evaluate(context_, model, value);
      model.variables[variable] = known;
    }
    if (confirmed(model)) return model;
    for (const Quantifier& quantifier : std::vector(quantifiers_)) {
      if (std::get<bool>(evaluation(quantifier.truth))) continue;
      if (const std::optional<Model> values = witness(quantifier.term, model))
        instantiate(quantifier, model, *values);
    }
    return std::nullopt;
  }

  // Values of the bound variables at which the body holds in the model.
  std::optional<Model> witness(Term quantifier, const Model& model) {
    const Term body =
        with_values(context_, model, quantifier.children().back(), bound_by(quantifier));
    auto known = witnesses_.find(body);
    if (known == witnesses_.end()) {
      const CoreCheck afresh = [this](TermSpan formulas) {
        FreshCheck check(context_, formulas);
        std::optional<Outcome> outcome;
        while (!outcome) outcome = check.advance();
        return *outcome;
      };
      // A check of its own would give the function's free variables other values.
      if (!read_by_functions({&body, 1}).empty())
        throw GaveUp("a quantifier over a recursive function that reads a constant");
      known = witnesses_.emplace(body, decide_at(context_, {&body, 1}, afresh, nesting_ + 1)).first;
    }
    if (const auto* unknown = std::get_if<Unknown>(&known->second)) throw GaveUp(unknown->reason);
    const auto* sat = std::get_if<Sat>(&known->second);
    return sat != nullptr ? std::optional(sat->model) : std::nullopt;
  }

  bool confirmed(Model& model) {
    TermMap<Term> settled;
    visit_subterms(assertions_, [&](Term term) {
      if (!term.is(Kind::Exists)) return true;
      const std::optional<Model> values = witness(term, model);
      // A witness counts only if it needs no other choice, such as of a quotient by zero.
      Model extended = model;
      for (const Term variable : values ? bound_by(term) : TermSpan())
        extended.variables[variable] = evaluate(context_, *values, variable);
      const Term body = term.children().back();
      if (!values || has_quantifiers({&body, 1}) || satisfies(context_, extended, {&body, 1}))
        settled[term] = context_.terms.boolean(values.has_value());
      return false;
    });
    Terms formulas;
    for (const Term assertion : assertions_)
      formulas.push_back(settled.empty() ? assertion
                                         : substitute(context_.terms, assertion, settled));
    return satisfies(context_, model, formulas);
  }

  // The value itself, and a few terms that have it. For an integer, some are a small step away.
  Terms terms_for(Term variable, const Value& value, const Model& model) {
    constexpr std::size_t kMost = 4;
    constexpr int kLargestStep = 8;
    TermStore& terms = context_.terms;
    std::vector<std::pair<Integer, Term>> found{{kLargestStep, to_term(terms, value)}};
    Evaluation evaluation(context_, model);
    for (const Term term : instance_terms_) {
      if (term.sort() != variable.sort()) continue;
      const Value own = evaluation(term);
      const Integer step = term.sort() == Sort::Int
                               ? Integer(std::get<Integer>(value) - std::get<Integer>(own))
                               : Integer(own == value ? 0 : kLargestStep);
      if (abs(step) < kLargestStep)
        found.emplace_back(term.is(Kind::Length) ? Integer(0) : Integer(abs(step)),
                           step == 0 ? term : terms.plus(term, terms.integer(step)));
    }
    std::stable_sort(found.begin() + 1, found.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    Terms chosen;
    for (const auto& [distance, term] : found | std::views::take(kMost)) chosen.push_back(term);
    // An element's number means nothing in another model.
    if (has(TermSpan(chosen).first(1), [](Term part) { return is(part, Foreign::Op::Element); }))
      chosen.erase(chosen.begin());
    return chosen;
  }

  void instantiate(const Quantifier& quantifier, const Model& model, const Model& values) {
    std::vector<TermMap<Term>> instances(1);
    for (const Term variable : bound_by(quantifier.term)) {
      Terms options = terms_for(variable, evaluate(context_, values, variable), model);
      if (quantifier.term.size() == 2)
        std::ranges::copy(other_witnesses(quantifier.term, model), std::back_inserter(options));
      if (options.empty()) return;
      instances.resize(std::max(instances.size(), options.size()), instances.back());
      for (std::size_t i = 0; i < instances.size(); ++i)
        instances[i][variable] = options[std::min(i, options.size() - 1)];
    }
    for (const TermMap<Term>& instance : instances) add_instance(quantifier, instance);
  }

  void add_instance(const Quantifier& quantifier, const TermMap<Term>& instance) {
    Terms key{quantifier.term};
    for (const Term variable : bound_by(quantifier.term)) key.push_back(instance.at(variable));
    if (instances_.insert(key).second)
      add(context_.terms.implies(
          instantiated(context_, quantifier.term.children().back(), instance), quantifier.truth));
  }

  // Says whether it added any instance.
  bool match_triggers(Evaluation& candidate) {
    if (++generations_ > limit<"theories.generations">(context_)) return false;
    const std::size_t before = instances_.size();
    Terms calls;
    for (const auto& [guard, call] : calls_) {
      if (std::get<bool>(candidate(guard))) calls.push_back(call);
    }
    sort_unique(calls);
    for (const Quantifier& quantifier : std::vector(quantifiers_)) {
      if (std::get<bool>(candidate(quantifier.truth))) continue;
      for (const TermMap<Term>& instance : matches_of(context_, quantifier.term, calls)) {
        if (instances_.size() < limit<"theories.matches">(context_))
          add_instance(quantifier, instance);
      }
    }
    return instances_.size() != before;
  }

  // A few terms at whose values the body holds too.
  Terms other_witnesses(Term quantifier, Model model) {
    Terms found;
    for (const Term term : instance_terms_) {
      if (term.sort() != quantifier[0].sort() || found.size() == 2) continue;
      const Value value = evaluate(context_, model, term);
      model.variables[quantifier[0]] = value;
      if (satisfies(context_, model, quantifier.children().last(1))) found.push_back(term);
    }
    return found;
  }

  Context& context_;
  const CoreCheck& core_;
  int nesting_;
  std::uint32_t depth_;
  TermSpan assertions_;
  Lowering lowering_;
  std::vector<std::pair<Term, Term>> definitions_;
  Terms lowered_;
  Terms hints_;
  TermMap<Term> abstracted_;
  std::vector<Quantifier> quantifiers_;
  Terms instance_terms_;
  std::set<Terms> instances_;
  std::vector<Guarded> calls_;  // outside the quantifiers
  std::size_t generations_ = 0;
  TermMap<Outcome> witnesses_;  // by body, with values
};

Outcome decide_at(Context& context, TermSpan assertions, const CoreCheck& core, int nesting) {
  if (nesting > kDeepestNesting) return Unknown{"quantifiers nest too deeply"};
  for (std::uint32_t depth = 1;; depth *= 2) {
    Combination combination(context, assertions, core, nesting, depth);
    if (std::optional<Outcome> outcome = combination.run()) return std::move(*outcome);
    if (!combination.is_deep() && depth >= 4)
      return Unknown{has_quantifiers(assertions) ? "no candidate satisfies a universal quantifier"
                                                 : "the evaluator did not confirm the witness"};
    if (depth >= limit<"theories.depth">(context))
      return Unknown{"no witness exists within " + std::to_string(depth) + " levels of recursion"};
  }
}

}  // namespace

bool has_other_theories(Context& context, TermSpan formulas) {
  return context.terms.has_foreign() &&
         has(formulas, [](Term term) { return term.is(Kind::Foreign) || !is_core(term.sort()); });
}

bool has_quantifiers(TermSpan formulas) {
  return has(formulas, [](Term term) { return term.is(Kind::Exists); });
}

Outcome decide(Context& context, TermSpan assertions, const CoreCheck& core) {
  return decide_at(context, assertions, core, 0);
}

}  // namespace bobbin::theories
// NOLINTEND(misc-no-recursion)
