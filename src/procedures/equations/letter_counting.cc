// Forget the order of letters and keep how often each variable holds each one. In x a y = y z x
// with z in b*, the left side has one a more than the right, whatever x and y are. The counts are
// linear: equations balance them, lengths bound their sum, and a membership allows those of its
// automaton's runs (Parikh, 1966).
#include <algorithm>

#include "automata/operations.h"
#include "automata/regex.h"
#include "base/limits.h"
#include "parikh/runs.h"
#include "procedures/equations/search.h"
#include "procedures/equations/searches.h"

namespace bobbin::words {
namespace {

class LetterCounting : public WordSearch {
 public:
  LetterCounting(Context& context, Part& part)
      : context_(context), part_(part), letters_(constants_in(part.problem().system.equations)) {
    letters_.resize(std::min(letters_.size(), limit<"letter-counts.letters">(context_)));
    std::ranges::sort(letters_);
  }

  Finding run() override {
    if (!solver_) {
      std::unique_ptr<arith::Solver> solver = part_.length_solver();
      solver->add(balance());
      solver_ = std::move(solver);
    }
    return solver_->check() ? Finding::Nothing : Finding::Refuted;
  }

 private:
  Term balance() {
    TermStore& terms = context_.terms;
    const Problem& problem = part_.problem();
    Terms facts;
    counts_.assign(letters_.size(), {});
    for (const Term length : length_terms(terms, problem)) {
      Terms own;
      for (Terms& counts : counts_) {
        own.push_back(counts.emplace_back(terms.variable(Sort::Int, "count")));
        facts.push_back(terms.less_equal(terms.integer(0), own.back()));
      }
      facts.push_back(terms.less_equal(terms.sum(own), length));
    }
    for (const Equation& equation : problem.system.equations) {
      context_.budget.poll(equation.size());
      for (std::size_t i = 0; i < letters_.size(); ++i) {
        const Row row = Row::zero(count_difference(equation, letters_[i]));
        facts.push_back(to_term(terms, row, counts_[i]));
      }
    }
    for (const InLanguage& membership : problem.memberships) add_runs(membership, facts);
    return terms.all(facts);
  }

  void add_runs(const InLanguage& membership, Terms& facts) {
    TermStore& terms = context_.terms;
    const Automaton& automaton = regex_automaton(context_, membership.regex);
    if (edge_count(automaton) > limit<"letter-counts.edges">(context_)) return;
    const Equation subject{{membership.subject, {}}};
    Terms counters;  // the last counts every letter
    while (counters.size() <= letters_.size())
      counters.push_back(terms.variable(Sort::Int, "count"));
    const Runs runs(context_, counting(automaton, counters));
    facts.push_back(runs.flow());
    for (std::size_t i = 0; i < letters_.size(); ++i) {
      const Term count = to_term(terms, count_difference(subject, letters_[i]), counts_[i]);
      facts.push_back(terms.equal(count, runs.total(counters[i])));
    }
    const Term length =
        to_term(terms, length_of(membership.subject), length_terms(terms, part_.problem()));
    facts.push_back(terms.equal(length, runs.total(counters.back())));
  }

  // The automaton, with each counted letter on an edge of its own.
  Automaton counting(Automaton automaton, const Terms& counters) {
    auto& effects = *context_.caches.effects;
    const Effect any = effects.count(counters.back());
    for (Automaton::State& state : automaton.states) {
      for (const Edge& edge : std::exchange(state.edges, {})) {
        Range rest = edge.label;
        for (std::size_t i = 0; i < letters_.size(); ++i) {
          const auto letter = static_cast<Letter>(letters_[i]);
          if (!rest.contains(letter)) continue;
          if (rest.low < letter) state.edges.push_back({{rest.low, letter - 1}, edge.target, any});
          const Effect both = effects.add(any, effects.count(counters[i]));
          state.edges.push_back({Range::of(letter), edge.target, both});
          rest.low = letter + 1;
        }
        if (!rest.empty()) state.edges.push_back({rest, edge.target, any});
      }
    }
    return tidy(context_, std::move(automaton));
  }

  Context& context_;
  Part& part_;
  Side letters_;
  std::vector<Terms> counts_;  // of each letter in each variable
  std::unique_ptr<arith::Solver> solver_;
};

}  // namespace

std::unique_ptr<Procedure> make_letter_counting(Context& context, TermSpan goal) {
  return search_each_part(context, goal,
                          [](Context& owner, Part& part) -> std::unique_ptr<WordSearch> {
                            if (constants_in(part.problem().system.equations).empty())
                              return nullptr;
                            return std::make_unique<LetterCounting>(owner, part);
                          });
}

}  // namespace bobbin::words
