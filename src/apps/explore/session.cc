#include "apps/explore/session.h"

#include <algorithm>
#include <utility>

#include "evaluate/evaluator.h"

namespace bobbin::explore {
namespace {

// Whether the term's value is fixed by those of its variables, whatever the model's functions.
bool is_determined(Term root) {
  bool determined = true;
  visit_subterms(Terms{root}, [&](Term term) {
    if (term.is(Kind::Apply) || term.is(Kind::Div) || term.is(Kind::Mod)) determined = false;
    return determined;
  });
  return determined;
}

// Those of the variables that are enough to tell two witnesses apart.
Terms telling(const Network& network, Terms variables) {
  std::erase_if(variables, [&](Term variable) {
    const UpdateRule* rule = network.rule(variable);
    if (rule != nullptr) return is_determined(rule->body);
    return !network.is_input(variable) || variable.sort() == Sort::Regex;
  });
  return variables;
}

}  // namespace

Explorer::Explorer(Context& context, const RuleSystem& system, Model start)
    : context_(context), state_{Network(context, system, std::move(start)), {}, {}} {}

Outcome Explorer::set(Term variable, const Value& value) {
  Network turned = network();
  turned.touch(variable);
  if (turned.is_input(variable)) {
    Network flowed = turned;
    flowed.set(variable, value);
    const auto is_kept = [&](Term pin) {
      return pin == variable || flowed.value(pin) == network().value(pin);
    };
    if (std::ranges::all_of(pins(), is_kept)) {
      advance({std::move(flowed), pins(), {}});
      return Sat{};
    }
  }
  Request request{.demands = {has_value(context_.terms, variable, value)},
                  .movable = inputs_to_move(turned, variable),
                  .shorten = true};
  for (const Term pin : pins()) {
    if (pin != variable) request.demands.push_back(unchanged(pin));
  }
  request.wishes = wishes_for_edit(turned, request.movable);
  return adopt(turned, request, {});
}

Outcome Explorer::solve() {
  Request request = witness_request();
  for (const Term edited : network().edited()) request.wishes.push_back(unchanged(edited));
  for (const Term variable : network().system().variables) {
    if (network().is_input(variable)) request.wishes.push_back(unchanged(variable));
  }
  return adopt(network(), request, {});
}

Outcome Explorer::next() {
  Request request = witness_request();
  // A witness that differs only in a variable that nothing constrains is the least interesting.
  Terms conditions;
  for (const Condition& condition : network().system().conditions) {
    conditions.push_back(condition.formula);
  }
  request.wishes = {any_changed(telling(network(), network().upstream(conditions)))};
  Terms novelties = state_.novelties;
  novelties.push_back(any_changed(telling(network(), network().system().variables)));
  request.demands.insert(request.demands.end(), novelties.begin(), novelties.end());
  return adopt(network(), request, std::move(novelties));
}

void Explorer::set_pinned(Term variable, bool pinned) {
  if (pins().contains(variable) == pinned) return;
  State changed = state_;
  if (pinned) {
    changed.pins.insert(variable);
  } else {
    changed.pins.erase(variable);
  }
  advance(std::move(changed));
}

bool Explorer::undo() {
  if (history_.empty()) return false;
  state_ = std::move(history_.back());
  history_.pop_back();
  return true;
}

Term Explorer::unchanged(Term variable) const {
  return has_value(context_.terms, variable, network().value(variable));
}

Term Explorer::any_changed(TermSpan variables) const {
  Terms changes;
  for (const Term variable : variables) {
    changes.push_back(context_.terms.negation(unchanged(variable)));
  }
  return context_.terms.any(changes);
}

// The variable's inputs, and those of every pin that moving them would disturb.
TermSet Explorer::inputs_to_move(const Network& network, Term variable) const {
  Terms targets{variable};
  std::set<Term> undisturbed = pins();
  while (true) {
    TermSet inputs;
    for (const Term source : network.upstream(targets)) {
      if (network.is_input(source)) inputs.insert(source);
    }
    const TermSet affected = network.downstream(inputs);
    const std::size_t known = targets.size();
    for (const Term pin : pins()) {
      if (affected.contains(pin) && undisturbed.erase(pin) != 0) targets.push_back(pin);
    }
    if (targets.size() == known) return inputs;
  }
}

// Least surprise: earlier edits, the latest first; the conditions that hold; those that fail; and
// last the inputs' old values.
Terms Explorer::wishes_for_edit(const Network& network, const TermSet& movable) const {
  const TermSet affected = network.downstream(movable);
  const auto is_affected = [&](Term variable) { return affected.contains(variable); };
  Terms wishes;
  for (const Term edited : TermSpan(network.edited()).subspan(1)) {
    if (is_affected(edited)) wishes.push_back(unchanged(edited));
  }
  Terms failing;
  for (const Condition& condition : network.system().conditions) {
    const Terms formula{condition.formula};
    if (std::ranges::none_of(variables_of(formula), is_affected)) continue;
    (satisfies(context_, network.model(), formula) ? wishes : failing).push_back(condition.formula);
  }
  wishes.insert(wishes.end(), failing.begin(), failing.end());
  for (const Term variable : network.system().variables) {
    if (movable.contains(variable)) wishes.push_back(unchanged(variable));
  }
  return wishes;
}

Request Explorer::witness_request() const {
  const RuleSystem& system = network().system();
  Request request{.movable = TermSet(system.variables.begin(), system.variables.end())};
  for (const Condition& condition : system.conditions) request.demands.push_back(condition.formula);
  for (const Term pin : pins()) request.demands.push_back(unchanged(pin));
  return request;
}

Outcome Explorer::adopt(const Network& network, const Request& request, Terms novelties) {
  Outcome outcome = search(context_, network, request);
  auto* sat = std::get_if<Sat>(&outcome);
  if (sat == nullptr) return outcome;
  Network found(context_, network.system(), std::move(sat->model), network.edited());
  if (!satisfies(context_, found.model(), request.demands)) {
    return Unknown{"the evaluator did not confirm the values"};
  }
  advance({std::move(found), pins(), std::move(novelties)});
  return Sat{};
}

void Explorer::advance(State state) {
  history_.push_back(std::move(state_));
  state_ = std::move(state);
}

}  // namespace bobbin::explore
