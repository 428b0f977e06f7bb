// The decision procedure of Fukuda 2020, chapter 6.
//
// The system's SST maps the free variables to all variables. Its Parikh-image transducer reads the
// free variables and counts every length. Two strings differ if their lengths do, or if they have
// prefixes of one length that end in different letters; the Parikh images of two substring SSTs
// count those lengths and the codes of those letters. The runs of the product of all these are a
// Presburger formula, and an Euler path through a model spells the free variables.
//
// Each disequality multiplies the product, so it joins only once a candidate has broken it.
#include "procedures/compose/compose.h"

#include <algorithm>

#include "automata/dot.h"
#include "automata/operations.h"
#include "evaluate/evaluator.h"
#include "parikh/bound.h"
#include "parikh/image.h"
#include "parikh/runs.h"
#include "procedures/compose/system_sst.h"
#include "sst/streaming/composition.h"
#include "sst/streaming/picture.h"
#include "sst/streaming/substring.h"

namespace bobbin {
namespace composing {
namespace {

constexpr std::int64_t kShortLength = 8;

class Decision {
 public:
  Decision(Context& context, TermSpan goal)
      : context_(context),
        terms_(context.terms),
        effects_(*context.caches.effects),
        program_(read_program(context, goal)),
        system_(system_sst(context, program_)),
        solver_(context) {}

  std::optional<Model> run() {
    for (const Term formula : program_.arithmetic) solver_.add(formula);
    count_lengths();
    while (std::optional<Model> model = find_model()) {
      const std::vector<Word> values = complete(*model);
      const auto broken = std::ranges::find_if(program_.disequalities, [&](const auto& sides) {
        return values[sides.first] == values[sides.second];
      });
      if (broken == program_.disequalities.end()) return model;
      add_disequality(broken->first, broken->second);
    }
    return std::nullopt;
  }

 private:
  Term new_counter(const std::string& name) {
    return counters_.emplace_back(terms_.variable(Sort::Int, name));
  }

  void count_lengths() {
    std::vector<Slot> measured;
    std::vector<Tally> tallies;
    for (const auto& [slot, length] : program_.lengths) {
      measured.push_back(slot);
      tallies.push_back({Range::of(slot), effects_.count(length)});
      counters_.push_back(length);
    }
    const Sst lengths =
        compose(context_, system_, lengths_sst(context_, program_.size(), measured));
    dump_dot(context_, "lengths", lengths);
    transducer_ = reduce(context_, parikh_image(context_, lengths, tallies));
    for (const auto& [slot, length] : program_.lengths) {
      if (slot < program_.sources) unroll_if_short(length);
    }
  }

  void unroll_if_short(Term length) {
    const auto may_exceed = [&](std::int64_t bound) {
      return solver_.check(Terms{terms_.less(terms_.integer(bound), length)});
    };
    if (may_exceed(kShortLength)) return;
    std::int64_t bound = 0;
    while (may_exceed(bound)) ++bound;
    transducer_ = reduce(context_, with_counter_at_most(context_, transducer_, length, bound));
  }

  // Makes the transducer pick a prefix of the string. It adds `sign` times the prefix's length to
  // `position`, and `sign` times the code of its last letter to `code`.
  void count_prefix(Slot slot, std::int64_t sign, Term position, Term code) {
    const Sst string = compose(context_, system_, selection_sst(context_, program_.size(), slot));
    const Sst prefixes = substring_sst(context_, string);
    dump_dot(context_, "substring-" + std::to_string(slot), prefixes);
    const std::vector<Tally> tallies{
        {Range::alphabet(), effects_.count(position, sign)},
        {{kMark, kMark + max_letter()},
         effects_.make({{position, sign}, {code, -sign * kMark, sign}})}};
    const Automaton image = reduce(context_, parikh_image(context_, prefixes, tallies));
    transducer_ = reduce(context_, product(context_, transducer_, image));
  }

  // Two empty prefixes leave the codes equal, so they show no difference.
  void add_disequality(Slot a, Slot b) {
    context_.statistics.add("compose.disequalities");
    const Term position = new_counter("position_gap");
    const Term code = new_counter("code_gap");
    count_prefix(a, 1, position, code);
    count_prefix(b, -1, position, code);
    const Term zero = terms_.integer(0);
    solver_.add(terms_.any(
        {terms_.negation(terms_.equal(program_.lengths.at(a), program_.lengths.at(b))),
         terms_.all({terms_.equal(position, zero), terms_.negation(terms_.equal(code, zero))})}));
  }

  // Values for the free variables and the arithmetic, from a run of the transducer.
  std::optional<Model> find_model() {
    context_.statistics.keep_largest("parikh.states", transducer_.size());
    context_.statistics.keep_largest("parikh.transitions",
                                     static_cast<std::int64_t>(edge_count(transducer_)));
    dump_dot(context_, "parikh", transducer_);
    if (transducer_.size() == 0) {
      // The formula is false. It is asked all the same, so that a dump ends in the answer.
      solver_.check(Terms{terms_.boolean(false)});
      return std::nullopt;
    }
    const Runs runs(context_, transducer_);
    const arith::Scope scope(solver_);
    solver_.add(runs.flow());
    for (const Term counter : counters_) solver_.add(terms_.equal(counter, runs.total(counter)));
    while (solver_.check()) {
      const Terms cuts = runs.cuts(solver_);
      if (cuts.empty()) return read_model(runs.word(solver_));
      for (const Term cut : cuts) solver_.add(cut);
    }
    return std::nullopt;
  }

  Model read_model(WordView input) {
    Model model;
    for (Slot slot = 0; slot < program_.sources; ++slot) {
      const std::size_t end = input.find(separator_letter());
      model.variables[program_.strings[slot]] = Word(input.substr(0, end));
      input.remove_prefix(end + 1);
    }
    for (const Term variable : variables_of(program_.arithmetic)) {
      model.variables[variable] = variable.sort() == Sort::Bool ? Value(solver_.truth(variable))
                                                                : Value(solver_.value(variable));
    }
    for (const auto& [slot, length] : program_.lengths) model.variables.erase(length);
    return model;
  }

  // Adds the defined variables to the model, and returns the value of each slot.
  std::vector<Word> complete(Model& model) {
    std::vector<Terms> variables(program_.size());
    for (const Term variable : program_.variables) {
      variables[program_.slots.at(variable)].push_back(variable);
    }
    std::vector<Word> values;
    for (Slot slot = 0; slot < program_.size(); ++slot) {
      values.push_back(std::get<Word>(evaluate(context_, model, program_.strings[slot])));
      for (const Term variable : variables[slot]) model.variables[variable] = values.back();
    }
    return values;
  }

  Context& context_;
  TermStore& terms_;
  Effects& effects_;
  SlotProgram program_;
  Sst system_;
  arith::Solver solver_;
  Automaton transducer_;
  Terms counters_;
};

class Compose : public Procedure {
 public:
  Compose(Context& context, TermSpan goal) : context_(context), goal_(goal.begin(), goal.end()) {}

  Result run() override {
    try {
      if (auto model = Decision(context_, goal_).run()) return Candidate{std::move(*model)};
      return Conflict{goal_};
    } catch (const GaveUp& refusal) {
      return Declined{refusal.what()};
    }
  }

 private:
  Context& context_;
  Terms goal_;
};

}  // namespace
}  // namespace composing

std::unique_ptr<Procedure> make_compose(Context& context, TermSpan goal) {
  return std::make_unique<composing::Compose>(context, goal);
}

}  // namespace bobbin
