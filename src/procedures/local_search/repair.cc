// Formulas and integers. Each function picks an input to blame and asks it for the value that
// would give the wanted one if the other inputs stayed: for x + len y = 5 at x = 1, len y = 4.
#include "procedures/local_search/repair.h"

#include <algorithm>

#include "term/word_functions.h"

namespace bobbin::guess {

void Repair::want(Gate& gate, Number number) {
  if (!gate.fixed())
    wanted_.push_back({&gate, std::clamp(number, -kLargestNumber, kLargestNumber)});
}

void Repair::want(Gate& gate, Word word) {
  if (!gate.fixed() && word.size() <= kLongestWord) wanted_.push_back({&gate, 0, std::move(word)});
}

Gate& Repair::loose_input(const Gate& gate) {
  Gate* chosen = gate.inputs[0];
  std::size_t seen = 0;
  for (Gate* input : gate.inputs) {
    if (!input->fixed() && random_.one_in(++seen)) chosen = input;
  }
  return *chosen;
}

// How far to go past a bound: mostly not at all.
Number Repair::distance() { return random_.one_in(4) ? random_.between(1, 4) : 0; }

void Repair::make_true(Gate& formula) {
  wanted_.clear();
  want(formula, 1);
  hand_down();
}

void Repair::shake(Gate& formula) {
  wanted_.clear();
  Gate* gate = &formula;
  while (!gate->inputs.empty()) {
    budget_.poll();
    gate = &loose_input(*gate);
  }
  if (gate->term.sort() == Sort::String) {
    want(*gate, mutated(gate->word));
  } else if (gate->term.sort() == Sort::Int) {
    want(*gate, (random_.one_in(2) ? gate->number : 0) + random_.between(-2, 3));
  } else {
    want(*gate, 1 - gate->number);
  }
  hand_down();
}

void Repair::hand_down() {
  for (std::size_t left = 100 + circuit_.size(); left > 0 && !wanted_.empty(); --left) {
    const Setting next = std::move(wanted_.back());
    wanted_.pop_back();
    Gate& gate = *next.gate;
    budget_.poll(2 + gate.inputs.size() / 8 + next.word.size() / 32);
    // A repair relies on the gate's value being that of its inputs, which the last one may have
    // changed.
    if (!gate.inputs.empty() && !circuit_.update()) return;
    if (gate.number == next.number && gate.word == next.word) continue;
    if (gate.term.is(Kind::Variable)) {
      circuit_.assign(next);
    } else if (gate.term.is(Kind::Ite)) {
      choice(gate, next);
    } else if (gate.term.sort() == Sort::Bool) {
      formula(gate, next.number != 0);
    } else if (gate.term.sort() == Sort::Int) {
      integer(gate, next.number);
    } else {
      string(gate, next.word);
    }
  }
}

void Repair::choice(Gate& gate, const Setting& wanted) {
  Gate* branch = &gate[gate[0].number != 0 ? 1 : 2];
  Gate* other = &gate[gate[0].number != 0 ? 2 : 1];
  const bool other_fits = other->number == wanted.number && other->word == wanted.word;
  const bool switches = branch->fixed() || (other_fits ? !random_.one_in(4) : random_.one_in(4));
  if (switches) branch = other;
  if (!branch->fixed()) wanted_.push_back({branch, wanted.number, wanted.word});
  if (switches) want(gate[0], 1 - gate[0].number);
}

void Repair::formula(Gate& gate, bool truth) {
  if (gate.term.is(Kind::Not)) {
    want(gate[0], truth ? 0 : 1);
  } else if (gate.term.is(Kind::And) || gate.term.is(Kind::Or)) {
    junction(gate, truth);
  } else if (gate[0].term.sort() == Sort::Bool) {
    Gate& side = loose_input(gate);
    want(side, 1 - side.number);
  } else if (gate[0].term.sort() == Sort::Int) {
    comparison(gate, truth);
  } else {
    string_test(gate, truth);
  }
}

void Repair::junction(Gate& gate, bool truth) {
  if (gate.term.is(Kind::Or) == truth) {
    want(loose_input(gate), truth ? 1 : 0);
    return;
  }
  const std::size_t first = random_.below(gate.inputs.size());
  for (std::size_t i = 0; i < gate.inputs.size(); ++i) {
    want(gate[(first + i) % gate.inputs.size()], truth ? 1 : 0);
  }
}

void Repair::comparison(Gate& gate, bool truth) {
  const Number bound = gate[1].number;
  if (gate.term.is(Kind::LessEqual)) {
    want(gate[0], truth ? bound - distance() : bound + 1 + distance());
  } else if (truth) {
    want(gate[0], bound);
  } else {
    want(gate[0], bound + (random_.one_in(3) ? -1 : 1) * (1 + distance()));
  }
}

void Repair::sum(Gate& gate, Number wanted) {
  // An addend that can go that far is blamed more often; the others do what they can.
  const auto least = [](const Gate& atom) {
    if (atom.term.is(Kind::Length)) return Number{0};
    return atom.term.is(Kind::IndexOf) || atom.term.is(Kind::ToCode) ? -1 : -kLargestNumber;
  };
  const Number change = wanted - gate.number;
  const auto can_move = [&](const Gate& addend) {
    if (!addend.term.is(Kind::Multiply) || addend[0].number == 0) {
      return addend.number + change >= least(addend);
    }
    return change % addend[0].number == 0 &&
           addend[1].number + change / addend[0].number >= least(addend[1]);
  };
  Gate* addend = &loose_input(gate);
  for (int tries = 0; tries < 3 && !can_move(*addend); ++tries) addend = &loose_input(gate);
  want(*addend, addend->number + change);
}

void Repair::product(Gate& gate, Number wanted) {
  Gate& factor = loose_input(gate);
  Number rest = 1;
  for (const Gate* other : gate.inputs) {
    if (other != &factor && __builtin_mul_overflow(rest, other->number, &rest)) return;
  }
  if (rest == 0) {
    want(factor, random_.between(1, 3));
    return;
  }
  // Where it does not divide, overshoot: that is what an inequality needs.
  Number value = wanted / rest;
  if (wanted > gate.number ? value * rest < wanted : value * rest > wanted) {
    value += (wanted > gate.number) == (rest > 0) ? 1 : -1;
  }
  want(factor, value);
}

void Repair::integer(Gate& gate, Number wanted) {
  switch (gate.term.kind()) {
    case Kind::Add:
      return sum(gate, wanted);
    case Kind::Multiply:
      return product(gate, wanted);
    case Kind::Div:
    case Kind::Mod: {
      if (gate[0].fixed() || gate[1].number == 0) return want(gate[1], random_.between(1, 5));
      if (gate.term.is(Kind::Div)) {
        if (__builtin_mul_overflow(wanted, gate[1].number, &wanted)) return;
        return want(gate[0], wanted);
      }
      return want(gate[0], gate[0].number - gate.number + wanted + distance() * gate[1].number);
    }
    case Kind::Length:
      return resize(gate[0], std::max<Number>(wanted, 0));
    case Kind::IndexOf:
      return index(gate, wanted);
    case Kind::ToCode:
      return want(gate[0], words::from_code(wanted));
    case Kind::ToInt: {
      Word digits = wanted < 0 ? mutated(gate[0].word) : words::from_int(wanted);
      if (wanted >= 0 && digits.size() < gate[0].word.size() && random_.one_in(2)) {
        digits.insert(0, gate[0].word.size() - digits.size(), '0');
      }
      return want(gate[0], std::move(digits));
    }
    default:
      return;
  }
}

}  // namespace bobbin::guess
