#include "procedures/positions/refinement.h"

#include <map>

#include "base/limits.h"
#include "term/word_functions.h"

namespace bobbin::windows {
namespace {

void exclude_occurrence(Round& round, FactId id, const Occurrence& search, Term index) {
  const auto& [context, solver, encoding, candidate, terms, views, indices] = round;
  const Term size = views.length(search.pattern);
  const ViewId place = views.window(search.text, index, size);
  const std::optional<Term> same = encoding.spell_out(place, search.pattern, size);
  const Term differs = same ? terms.negation(*same) : encoding.differ(place, search.pattern, size);
  const Term noticed = search.first ? indices.below(search.found, indices.plus(index, 1))
                                    : indices.less_equal(indices.zero(), search.found);
  encoding.add_lemma(
      id, terms.any({indices.less(search.from, indices.zero()), indices.less(index, search.from),
                     indices.less(views.length(search.text), indices.plus(index, size)), differs,
                     noticed}));
}

// (str.replace_all s p r) is s if p is empty or absent, else it recurses after the first match.
Term unfold(TermStore& terms, Term term) {
  const Term text = term[0];
  const Term zero = terms.integer(0);
  const Term found = terms.make(Kind::IndexOf, {text, term[1], zero});
  const Term end = terms.plus(found, terms.length(term[1]));
  const Term rest = terms.make(Kind::Substr, {text, end, terms.minus(terms.length(text), end)});
  const Term replaced = terms.concat({terms.make(Kind::Substr, {text, zero, found}), term[2],
                                      terms.make(Kind::ReplaceAll, {rest, term[1], term[2]})});
  const Term matches =
      terms.all({terms.less_equal(zero, found), terms.less(zero, terms.length(term[1]))});
  return terms.ite(matches, terms.equal(term, replaced), terms.equal(term, text));
}

template <class Claim>
void refine_each(Round& round, const std::vector<FactId>& ids) {
  for (const FactId id : ids) {
    if (auto* claim = std::get_if<Claim>(&round.encoding[id].claim)) refine(round, id, *claim);
  }
}

}  // namespace

void refine(Round& round, FactId id, const Occurrence& search) {
  CellModel& candidate = round.candidate;
  const std::int64_t found = candidate.layout().value(search.found);
  const std::int64_t from = candidate.layout().value(search.from);
  // Where nothing is found, the fact that does not insist on the first match speaks for both.
  if (from < 0 || search.first != (found >= 0)) return;
  const std::vector<Cell> text_cells = candidate.cells(search.text);
  const std::vector<Cell> pattern_cells = candidate.cells(search.pattern);
  const Word text = candidate.word(text_cells);
  const Word pattern = candidate.word(pattern_cells);
  if (pattern.empty()) return;
  auto start = static_cast<std::size_t>(from);
  for (std::size_t count = 0;
       count < limit<"windows.occurrences">(round.context) && start < text.size();
       ++count, ++start) {
    start = words::find(text, pattern, start);
    if (start == words::kNowhere || (found >= 0 && std::cmp_greater_equal(start, found))) return;
    const auto position = static_cast<std::int64_t>(start);
    const std::optional<Term> linked = candidate.name_from_start(
        search.pattern, pattern_cells[0], search.text, position, text_cells[start]);
    const Terms names =
        linked ? Terms{*linked} : candidate.names(search.text, position, text_cells[start]);
    for (const Term index : names) exclude_occurrence(round, id, search, index);
  }
}

void refine(Round& round, FactId id, const Agreement& agreement) {
  if (!round.solver.truth(agreement.fails)) return;
  CellModel& candidate = round.candidate;
  const std::int64_t count = candidate.layout().value(agreement.count);
  const Word left = candidate.word(candidate.cells(agreement.left, count));
  if (left != candidate.word(candidate.cells(agreement.right, count))) return;
  const Term differs = round.encoding.differ(agreement.left, agreement.right, agreement.count);
  round.encoding.add_lemma(id, round.terms.implies(agreement.fails, differs));
}

void refine(Round& round, FactId id, const Unfolding& recursion) {
  if (!round.encoding[id].lemmas.empty()) return;
  CellModel& candidate = round.candidate;
  const Term term = recursion.term;
  std::array<Word, 3> operands;
  for (std::size_t i = 0; i < 3; ++i)
    operands[i] = candidate.word(round.encoding.code(term[i]).view);
  const Word wanted =
      words::replace_all(round.context.budget, operands[0], operands[1], operands[2]);
  if (candidate.word(round.encoding.code(term).view) == wanted) return;
  round.encoding.add_encoded_lemma(id, unfold(round.terms, term));
}

void refine(Round& round, const std::vector<FactId>& ids) {
  refine_numerals(round, ids);
  std::map<ViewId, std::vector<FactId>> matches;
  for (const FactId id : ids) {
    if (const auto* match = std::get_if<Match>(&round.encoding[id].claim))
      matches[match->view].push_back(id);
  }
  for (const auto& [view, group] : matches) refine_matches(round, group);
  round.candidate.exclude_clashes();
  refine_each<Occurrence>(round, ids);
  refine_each<Agreement>(round, ids);
  refine_each<Unfolding>(round, ids);
}

}  // namespace bobbin::windows
