// The SSTs of Fukuda 2020, chapter 6. Each counts separators to know which variable it is reading,
// runs a small SST on the variables it cares about, and keeps the results for its output. For
// x2 = reverse(x0), the input ab#c# becomes ab#c#ba#.
#include "sst/streaming/builders.h"

#include <algorithm>

#include "base/hash.h"
#include "sst/streaming/functional.h"
#include "sst/streaming/tidy.h"

namespace bobbin {
namespace {

using Item = Sst::Item;
using Expression = Sst::Expression;

// One register, and one move for all letters.
Sst folding_sst(Expression step) {
  return {{{1, {{Range::alphabet(), 0, {std::move(step)}}}, {{Item::content(0)}}}}};
}

Expression extended(RegisterId id, const Output& output) {
  Expression expression{Item::content(id)};
  for (const Symbol& symbol : output) {
    expression.push_back(symbol.copies ? Item::copy(symbol.shift)
                                       : Item::letter(symbol.letters.low));
  }
  return expression;
}

constexpr RegisterId kInput = 0;

// Holds the result of the function for `slot`. Results follow the input, in the order of slots.
Item result_of(const std::map<Slot, Sst>& functions, Slot slot) {
  return Item::content(1 + std::distance(functions.begin(), functions.find(slot)));
}

// Appends the states that read one variable and its separator. The first `kept` registers are the
// input and earlier results, and the function's own follow. The next state has `next_registers`.
void add_variable(Sst& sst, const Sst& function, RegisterId kept, RegisterId next_registers) {
  Sst::Update keep;
  for (RegisterId id = 0; id < kept; ++id) keep.push_back({Item::content(id)});
  keep[kInput].push_back(Item::copy());
  const StateId first = sst.size();
  for (const Sst::State& inner : function.states) {
    Sst::State state{kept + inner.registers};
    for (const Sst::Move& move : inner.moves) {
      Sst::Update update = keep;
      for (const Expression& expression : move.update) update.push_back(moved_up(expression, kept));
      state.moves.push_back({move.label, first + move.target, std::move(update)});
    }
    if (!inner.outputs.empty()) {
      Sst::Update update = keep;
      update.push_back(moved_up(inner.outputs[0], kept));
      update.resize(next_registers);
      state.moves.push_back(
          {Range::of(separator_letter()), first + function.size(), std::move(update)});
    }
    sst.states.push_back(std::move(state));
  }
}

// Runs each function on its variable, and writes `output`, which is over kInput and result_of().
Sst across(Context& context, Slot count, const std::map<Slot, Sst>& functions, Expression output) {
  if (std::ranges::any_of(functions, [](const auto& one) { return one.second.size() == 0; })) {
    return {};
  }
  const Sst skip{{{0, {{Range::alphabet(), 0, {}}}, {Expression()}}}};
  const auto function_for = [&](Slot slot) -> const Sst& {
    return functions.contains(slot) ? functions.at(slot) : skip;
  };
  Sst sst;
  RegisterId kept = 1;
  for (Slot slot = 0; slot < count; ++slot) {
    context.budget.poll(Steps{kept} * function_for(slot).size());
    const RegisterId kept_next = kept + (functions.contains(slot) ? 1 : 0);
    add_variable(sst, function_for(slot), kept, kept_next + function_for(slot + 1)[0].registers);
    kept = kept_next;
  }
  sst.states.push_back({kept, {}, {std::move(output)}});
  return tidy(context, std::move(sst));
}

}  // namespace

Sst identity_sst() { return folding_sst({Item::content(0), Item::copy()}); }

Sst reverse_sst() { return folding_sst({Item::copy(), Item::content(0)}); }

// The subset construction, with one register for the output of each guess that is still alive.
Sst lifted_sst(Context& context, const Transducer& function) {
  Sst sst;
  for (const auto& [moves, exits] : function.states) {
    Sst::State& state = sst.states.emplace_back(Sst::State{1});
    for (const Transducer::Move& move : moves)
      state.moves.push_back({move.label, move.target, {extended(0, move.output)}});
    for (const Transducer::Exit& exit : exits) state.outputs.push_back(extended(0, exit.output));
  }
  return determinised(context, sst);
}

Sst membership_sst(Context& context, const Automaton& language) {
  Transducer silent;
  for (const Automaton::State& state : language.states) {
    auto& [moves, exits] = silent.states.emplace_back();
    for (const Edge& edge : state.edges) moves.push_back({edge.label, edge.target});
    if (state.accepting()) exits.emplace_back();
  }
  return lifted_sst(context, silent);
}

Sst application_sst(Context& context, Slot count, Slot argument, Sst function) {
  std::map<Slot, Sst> functions;
  functions[argument] = std::move(function);
  return across(
      context, count, functions,
      {Item::content(kInput), result_of(functions, argument), Item::letter(separator_letter())});
}

Sst concatenation_sst(Context& context, Slot count, std::span<const Part> parts) {
  std::map<Slot, Sst> functions;
  for (const Part& part : parts) {
    if (const auto* slot = std::get_if<Slot>(&part)) functions[*slot] = identity_sst();
  }
  Expression output{Item::content(kInput)};
  for (const Part& part : parts) {
    if (const auto* slot = std::get_if<Slot>(&part)) {
      output.push_back(result_of(functions, *slot));
    } else {
      std::ranges::transform(std::get<Word>(part), std::back_inserter(output), &Item::letter);
    }
  }
  output.push_back(Item::letter(separator_letter()));
  return across(context, count, functions, std::move(output));
}

Sst restriction_sst(Context& context, Slot count, const std::map<Slot, Sst>& languages) {
  return across(context, count, languages, {Item::content(kInput)});
}

Sst selection_sst(Context& context, Slot count, Slot selected) {
  const std::map<Slot, Sst> functions{{selected, identity_sst()}};
  return across(context, count, functions, {result_of(functions, selected)});
}

Sst lengths_sst(Context& context, Slot count, std::span<const Slot> measured) {
  std::map<Slot, Sst> functions;
  for (const Slot slot : measured) {
    functions[slot] = folding_sst({Item::content(0), Item::letter(slot)});
  }
  Expression output;
  for (const auto& [slot, function] : functions) output.push_back(result_of(functions, slot));
  return across(context, count, functions, std::move(output));
}

}  // namespace bobbin
