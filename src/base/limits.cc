#include "base/limits.h"

#include <array>
#include <charconv>
#include <stdexcept>

namespace bobbin {
namespace {

constexpr std::int64_t kAny = 1'000'000'000;

// Name, default, least, most and purpose. Steps are those of base/budget.h.
// clang-format off
constexpr auto kTable = std::to_array<Limit>({
  {"scheduler.complete-turn",           50'000, 1, kAny, "steps in the first turn of a procedure that fits a goal well"},
  {"scheduler.partial-turn",            10'000, 1, kAny, "the same, for one that decides only some such goals"},
  {"scheduler.unlikely-turn",             3000, 1, kAny, "the same, for one that seldom does"},
  {"scheduler.shorter-rounds",               3, 0,   15, "rounds within which a witness with a long word waits for a shorter one"},

  {"witness.spelled-letters",        4'000'000, 0, 100'000'000, "letters past which a search keeps a word as shared parts"},
  {"witness.visits",                   200'000, 0, kAny, "such parts read in one comparison or match, before the word is spelled out"},

  {"memory.dead-terms",                 50'000, 0, kAny, "terms made, beyond as many as were live, before they are collected"},
  {"memory.head-start",                 20'000, 0, kAny, "steps added to the cost of a fresh check when it is put off"},
  {"memory.popped-assertions",             500, 0, kAny, "pops, beyond the assertions in force, before a procedure starts anew"},
  {"memory.recent-formulas",                 8, 1, kAny, "newest assertions and lemmas that are tried by themselves"},

  {"core.factor",                            4, 0, 1000, "multiple of the refutation's steps that a smaller core may take"},
  {"core.steps",                     2'000'000, 0, kAny, "steps that it may take beyond those"},
  {"core.trials",                           25, 0, 1000, "such trials that shrinking may cost in all"},

  {"rewrite.distinct",                      32, 2, kAny, "members up to which a distinct becomes its pairs at once"},

  {"preprocess.apart-rounds",                4, 0, kAny, "rounds for a witness in which no two calls have the same arguments"},
  {"preprocess.congruences",            10'000, 0, kAny, "pairs of calls up to which each gets its congruence at once"},
  {"preprocess.rounds",                      8, 0, kAny, "rounds of simplifying that run whatever they cost"},
  {"preprocess.steps",               3'000'000, 0, kAny, "steps within which more rounds run"},
  {"preprocess.cases",                       4, 0, kAny, "cases of a disjunction whose common equations are sought"},
  {"preprocess.case-size",                  16, 0, kAny, "conjuncts of one such case"},
  {"preprocess.case-steps",             20'000, 0, kAny, "steps for one such disjunction"},

  {"theories.depth",                       256, 1,  400, "levels to which recursive functions and datatypes are opened"},
  {"theories.generations",                   4, 0, kAny, "rounds in which triggers are matched"},
  {"theories.matches",                     300, 0, kAny, "instances of quantifiers past which triggers give no more"},
  {"theories.refinements",                 500, 1, kAny, "rounds of instances for quantifiers, or of lemmas for reals"},
  {"theories.real-lemmas",                  20, 1, kAny, "lemmas on reals in one round"},
  {"theories.unfolded-terms",          200'000, 1, kAny, "terms made by opening recursive functions"},

  {"pattern.instructions",              50'000, 9, 200'000, "size of a pattern with its repeats unrolled"},
  {"pattern.moves",                  2'000'000, 1, kAny, "moves of a pattern's transducer"},
  {"pattern.states",                    50'000, 1, kAny, "states of a pattern's transducer"},

  {"lengths.regex-steps",               30'000, 0, kAny, "steps for finding the lengths of a regex's words"},
  {"lengths.progressions",                   8, 0, kAny, "arithmetic progressions in which they are stated"},

  {"simplex.steps",                  1'000'000, 0, kAny, "steps of one check before Z3 takes over"},
  {"simplex.branches",                     300, 0, kAny, "branches on fractions before Z3 takes over"},
  {"simplex.calm-conflicts",                30, 0, kAny, "conflicts until which decisions follow the formula's structure alone"},
  {"simplex.restart",                      200, 1, kAny, "conflicts between restarts"},
  {"simplex.clutter",                     4000, 0, kAny, "popped propositions and learnt clauses before the search may start anew"},
  {"simplex.partners",                      40, 1, kAny, "earlier applications at the same point that each is tied to at once"},

  {"z3.overrun",                        20'000, 4, kAny, "steps by which any check may overrun its turn"},

  {"bits.gates",                     1'500'000, 1, kAny, "gates of a goal's circuit"},
  {"bits.size",                             64, 0,  512, "letters of an unbounded string, and bits of an unbounded integer"},

  {"boolean.refinements",                 2000, 0, kAny, "times that an inexact axiom is tightened in one check"},
  {"boolean.trial-steps",               20'000, 0, kAny, "steps for trying a smaller conflict, beyond twice the refutation"},
  {"boolean.trials",                        48, 0, kAny, "smaller conflicts tried"},
  {"boolean.equality-conflicts",           100, 0, kAny, "conflicts of equations alone learnt from one assignment"},
  {"boolean.partners",                      12, 0, kAny, "regexes on equal strings that each is held against"},
  {"boolean.pair-steps",                  3000, 0, kAny, "steps for showing that two of them exclude each other"},
  {"boolean.plain-chain",                    6, 2, kAny, "equations in a conflict past which shortcuts are added"},
  {"boolean.rounds",                         3, 1,   15, "rounds that a conjunction gets before it is put off"},
  {"boolean.replacement-lemmas",            16, 0, kAny, "lemmas on one replace_all whose pattern varies; each has atoms of its own"},

  {"digits.plain-trials",                   30, 0, kAny, "lengths tried before the arithmetic learns of the numerals' values"},
  {"digits.first-bound",                    16, 1, kAny, "total length of the numerals in the first trials"},
  {"digits.short-numeral",                  32, 0, 9999, "digits up to which the arithmetic gets bounds on a numeral's value at once"},
  {"digits.long-numeral",               10'000, 0, kAny, "digits up to which it gets them in the end"},
  {"digits.returns",                         4, 1, kAny, "failures at one length after which it does"},
  {"digits.short-witness",           2'000'000, 0, kAny, "letters within which a witness is sought first"},

  {"equations.end-views",                  2000, 0, kAny, "forms that one end of an equation takes under splits"},
  {"equations.end-width",                    64, 0, kAny, "symbols of each side that belong to that end"},
  {"equations.fillings",                     4, 1, kAny, "choices of the free letters for one set of lengths"},
  {"equations.quick-choices",              200, 0, kAny, "choices of lengths before arithmetic is asked"},

  {"functions.pairs",                      500, 1, kAny, "pairs of calls from which assertions without strings are first solved as they are"},
  {"functions.steps-per-pair",             200, 0, 100'000, "steps of that first turn for each pair"},
  {"functions.first-turn",           4'000'000, 0, kAny, "steps of that turn at most"},

  {"guess.moves-per-restart",               40, 1, kAny, "moves before the first restart, beyond three a formula"},
  {"guess.odds-of-shake",                    8, 1, kAny, "one repair in so many is a random change"},
  {"guess.odds-of-worse-move",              20, 1, kAny, "one move in so many is taken although it costs more"},
  {"guess.repairs-per-move",                 4, 1, 1000, "repairs of a false formula from which a move takes the best"},
  {"guess.steps",                      600'000, 0, kAny, "steps in all; what it has not found by then, it seldom finds"},

  {"lattice.coefficient",                   100, 1, kAny, "size of a coefficient above which its constraint gets new variables"},
  {"lattice.unknowns",                       40, 0, 200,  "unknowns of all such constraints"},

  {"letter-counts.letters",                 12, 0, kAny, "letters that are counted"},
  {"letter-counts.edges",                  400, 0, kAny, "edges of an automaton whose letters are counted"},

  {"nielsen.symbols",               20'000'000, 0, kAny, "symbols in all nodes of a graph"},
  {"nielsen.counted-nodes",               2000, 0, kAny, "nodes of a graph whose cycles are counted in arithmetic"},
  {"nielsen.pumped-paths",                  32, 0, kAny, "paths whose cycles are pumped at each look"},

  {"nielsen-letters.elements",             500, 1, kAny, "elements of the transition monoid of a system's regexes"},
  {"nielsen-letters.images",           100'000, 1, kAny, "tuples of such elements at all nodes together"},
  {"nielsen-letters.systems",             2000, 1, kAny, "nodes of a graph in which negations ride along"},

  {"spelling.cases",                      1000, 1, kAny, "combinations of the offsets' values"},
  {"spelling.letters",                     256, 0, kAny, "letters of a string"},

  {"straight-line.cached-edges",     4'000'000, 0, kAny, "edges of automata kept from one search to the next"},
  {"straight-line.chain-states",           128, 0, kAny, "states up to which nested functions become one transducer"},
  {"straight-line.colouring-steps",    300'000, 0, kAny, "steps for a colouring whose failure would prove nothing"},
  {"straight-line.compared-states",     20'000, 0, kAny, "states of a transducer given to the delay search"},
  {"straight-line.compared-terms",         400, 1, kAny, "subterms of a side given to the delay search"},
  {"straight-line.counted-lengths",        500, 0, kAny, "lengths within which the numbers of words must repeat"},
  {"straight-line.counted-repeat",         200, 0, kAny, "rounds from which a repeat becomes a counter"},
  {"straight-line.counting-states",       2000, 0, kAny, "states of the automaton that counts words by length"},
  {"straight-line.depth",                 4096, 0, kAny, "splits on one branch, past which equations count as cyclic"},
  {"straight-line.domain-states",          200, 1, kAny, "states of a source's language that the delay search respects"},
  {"straight-line.filler-classes",      20'000, 0, kAny, "classes of a variable replacement"},
  {"straight-line.filler-states",          500, 0, kAny, "states of a DFA under a variable replacement"},
  {"straight-line.forward-pairs",         4000, 0, kAny, "pairs of states in a product that only prunes"},
  {"straight-line.forward-states",         400, 1, kAny, "states of a language carried forwards, which only prunes"},
  {"straight-line.held-back",               12, 0, kAny, "letters of a pattern up to which a partial match is held back, not guessed"},
  {"straight-line.image-pairs",         20'000, 0, kAny, "pairs of states in an image whose words are colours"},
  {"straight-line.injective-chain",         64, 0, kAny, "functions taken off both sides of an equation at once"},
  {"straight-line.injective-states",      5000, 0, kAny, "states of a function composed with its inverse"},
  {"straight-line.necessary-states",       300, 0, kAny, "states of an inexact result of the delay search that is kept"},
  {"straight-line.relaxed-steps",   10'000'000, 0, kAny, "steps for refuting a branch without splitting its equations"},
  {"straight-line.sampled-pairs",         1500, 0, kAny, "pairs of states from which one word is tried before a whole pre-image"},
  {"straight-line.short-length",            12, 0,  100, "bound on a length up to which it is a regex beside disequalities"},
  {"straight-line.shortages",               40, 0, kAny, "times that lengths with too few words are excluded"},
  {"straight-line.spare-words",              6, 0, 1000, "extra colours for a variable inside a larger term"},
  {"straight-line.unrolled-offset",        120, 0, 9999, "offset or count of a substring up to which states count it"},
  {"straight-line.further-delays",         600, 0, kAny, "delays beyond the first of each pair of states"},

  {"windows.clashing-facts",                16, 1, kAny, "facts that get instances in one round"},
  {"windows.clashes",                        2, 1, kAny, "instances of one fact in one round"},
  {"windows.overlaps",                     200, 1, kAny, "lemmas on overlapping literals in one round"},
  {"windows.first-bound",                   32, 1, kAny, "length, beyond the literals, within which words are sought first"},
  {"windows.bounded-steps",            200'000, 1, kAny, "steps of the first search within that length"},
  {"windows.occurrences",                    4, 1, kAny, "stray occurrences of a pattern excluded in one round"},
  {"windows.spelt-reads",                   24, 0, kAny, "reads up to which a comparison is written letter by letter"},
  {"windows.names",                          3, 1, kAny, "index terms for one position that get a lemma"},
  {"windows.trades",                        16, 0, kAny, "unprintable letters of a witness that are replaced one by one"},
});
// clang-format on

}  // namespace

std::span<const Limit> limit_table() { return kTable; }

const Limit& limit_named(std::string_view name) {
  for (const Limit& row : kTable) {
    if (row.name == name) return row;
  }
  throw std::invalid_argument("there is no limit named " + std::string(name));
}

void set_limit(Options& options, std::string_view setting) {
  const Limit& row = limit_named(setting.substr(0, setting.find('=')));
  const std::string_view text = setting.substr(std::min(row.name.size() + 1, setting.size()));
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || value < row.least ||
      value > row.most) {
    throw std::invalid_argument(std::string(row.name) + " takes a number from " +
                                std::to_string(row.least) + " to " + std::to_string(row.most));
  }
  options.limits[std::string(row.name)] = value;
}

}  // namespace bobbin
