// Makes a formula true, or tries to, by handing a wanted value down to the variables.
#pragma once

#include <vector>

#include "procedures/local_search/sampler.h"

namespace bobbin::guess {

class Repair {
 public:
  Repair(Budget& budget, ValueCircuit& circuit, Sampler& sampler, Random& random)
      : budget_(budget), circuit_(circuit), sampler_(sampler), random_(random) {}

  // Assigns variables in the circuit. Each call may choose another way.
  void make_true(Gate& formula);
  // Changes some variable under the formula at random.
  void shake(Gate& formula);

 private:
  void want(Gate& gate, Number number);
  void want(Gate& gate, Word word);
  void hand_down();
  // A random input that is not ground; the first if there is none.
  Gate& loose_input(const Gate& gate);
  Number distance();

  // repair.cc
  void choice(Gate& gate, const Setting& wanted);
  void formula(Gate& gate, bool truth);
  void junction(Gate& gate, bool truth);
  void comparison(Gate& gate, bool truth);
  void integer(Gate& gate, Number wanted);
  void sum(Gate& gate, Number wanted);
  void product(Gate& gate, Number wanted);

  // repair_tests.cc
  void string_test(Gate& gate, bool truth);
  void equation(Gate& gate, bool truth);
  void containment(Gate& whole, Gate& part, bool truth);
  void affix(Gate& gate, bool truth);
  void order(Gate& gate, bool truth);
  void membership(Gate& gate, bool truth);
  void index(Gate& gate, Number wanted);
  void erase_matches(Word& text, WordView pattern, std::size_t from, std::size_t before);

  // repair_words.cc
  void string(Gate& gate, const Word& wanted);
  void resize(Gate& gate, Number length);
  bool edit_one_part(Gate& gate, WordView wanted);
  void split(Gate& gate, WordView wanted);
  void share(std::span<Gate* const> parts, WordView wanted);
  void window(Gate& gate, const Word& wanted);
  void replacement(Gate& gate, const Word& wanted);
  Word mutated(Word word);

  Budget& budget_;
  ValueCircuit& circuit_;
  Sampler& sampler_;
  Random& random_;
  std::vector<Setting> wanted_;
};

}  // namespace bobbin::guess
