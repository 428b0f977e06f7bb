// Only the totals of a run matter to the formula, so the automaton goes through stages that keep
// the set of totals and shrink everything else. Each stage can lift a run of its result to a run of
// its input, and a witness is an Euler path lifted through them all.
#include "parikh/runs.h"

#include "automata/lengths.h"
#include "parikh/elimination.h"
#include "parikh/erasure.h"
#include "parikh/flow.h"
#include "parikh/quotient.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

// Counts the operands in the formula's graph towards presburger.size.
Term measured(Context& context, Term formula) {
  std::int64_t size = 0;
  visit_subterms(Terms{formula}, [&](Term term) {
    size += static_cast<std::int64_t>(term.size());
    return true;
  });
  context.statistics.add("presburger.size", size);
  return formula;
}

}  // namespace

struct Runs::Encoding {
  Encoding(Context& owner, const Automaton& automaton)
      : context(owner),
        erasure(context, automaton),
        graph(erasure.take_graph()),
        collapsed(context.budget, graph, parikh::weightless_components(context.budget, graph)),
        merged(context.budget, graph, parikh::bisimilar_nodes(context, graph)),
        elimination(context.budget, erasure.weights(), graph),
        flow(context, erasure.weights(), graph) {
    TermStore& terms = context.terms;
    Terms parts{flow.balance()};
    for (const parikh::Erasure::Offset& offset : erasure.offsets()) {
      offsets.push_back(terms.variable(Sort::Int, "code_offset"));
      parts.push_back(terms.less_equal(terms.times(-1, total(offset.room_down)), offsets.back()));
      parts.push_back(terms.less_equal(offsets.back(), total(offset.room_up)));
    }
    formula = measured(context, terms.all(parts));
  }

  Term total(std::size_t dimension) const { return flow.total(erasure.weights(), dimension); }

  Context& context;
  parikh::Erasure erasure;
  parikh::RunGraph graph;  // each of the next three stages shrinks it
  parikh::Quotient collapsed;
  parikh::Quotient merged;
  parikh::Elimination elimination;
  parikh::Flow flow;
  Terms offsets;
  Term formula;
};

Runs::Runs(Context& context, const Automaton& automaton) {
  const Statistics::Timer timer(context.statistics, "presburger.seconds");
  encoding_ = std::make_unique<Encoding>(context, automaton);
  context.statistics.add("presburger.nodes", encoding_->graph.nodes);
  context.statistics.add("presburger.arcs", std::ssize(encoding_->graph.arcs));
}

Runs::~Runs() = default;
Runs::Runs(Runs&&) noexcept = default;
Runs& Runs::operator=(Runs&&) noexcept = default;

Term Runs::flow() const { return encoding_->formula; }

Term Runs::connectivity() const {
  return measured(encoding_->context, encoding_->flow.connectivity());
}

Terms Runs::cuts(arith::Solver& solver) const {
  Terms cuts = encoding_->flow.cuts(solver);
  if (!cuts.empty()) encoding_->context.statistics.add("presburger.cuts", std::ssize(cuts));
  return cuts;
}

Term Runs::total(Term counter) const {
  const Encoding& encoding = *encoding_;
  TermStore& terms = encoding.context.terms;
  const std::optional<std::size_t> dimension = encoding.erasure.dimension_of(counter);
  if (!dimension) return terms.integer(0);
  Terms addends{encoding.total(*dimension)};
  for (std::size_t i = 0; i < encoding.offsets.size(); ++i) {
    const std::int64_t per_code = encoding.erasure.offsets()[i].per_code[*dimension];
    addends.push_back(terms.times(per_code, encoding.offsets[i]));
  }
  return terms.sum(addends);
}

Word Runs::word(arith::Solver& solver) const {
  const Encoding& encoding = *encoding_;
  Budget& budget = encoding.context.budget;
  const std::vector<Integer> uses = encoding.flow.uses(solver);
  constexpr unsigned kBytesPerStep = 16;  // two growing paths at a time
  Integer bytes;
  for (parikh::ArcId arc = 0; arc < uses.size(); ++arc) {
    bytes += uses[arc] * encoding.elimination.length(arc) * kBytesPerStep;
  }
  if (bytes > kLongestWitness * kBytesPerStep) throw GaveUp(kWitnessTooLong);
  budget.reserve(bytes.get_ui());

  parikh::Path run = encoding.flow.euler_path(uses);
  run = encoding.elimination.lift(budget, run);
  run = encoding.merged.lift(budget, run);
  run = encoding.collapsed.lift(budget, run);
  std::vector<Integer> offsets;
  offsets.reserve(encoding.offsets.size());
  for (const Term offset : encoding.offsets) offsets.push_back(solver.value(offset));
  return encoding.erasure.spell(budget, run, std::move(offsets));
}

}  // namespace bobbin
