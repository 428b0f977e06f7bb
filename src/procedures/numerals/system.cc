#include "procedures/numerals/system.h"

#include <algorithm>

#include "rewrite/linear.h"
#include "term/parts.h"
#include "term/word_functions.h"
#include "theory/atoms.h"

namespace bobbin::digits {
namespace {

// weight * track + lead * 10^|track| + constant
struct FramedTrack {
  Term track;
  Integer weight = 1;
  Integer lead = 0;
  Integer constant = 0;
};

FramedTrack as_numeral(Term string) {
  Terms parts = parts_of(string);
  FramedTrack numeral;
  if (parts.size() > 1 && parts.back().is_value()) {
    numeral.constant = words::to_int(parts.back().word());
    numeral.weight = power_of_ten(parts.back().word().size());
    parts.pop_back();
  }
  if (parts.size() > 1 && parts[0].is_value()) {
    numeral.lead = words::to_int(parts[0].word()) * numeral.weight;
    parts.erase(parts.begin());
  }
  numeral.track = parts[0];
  return parts.size() == 1 ? numeral : FramedTrack{string};
}

void add_row(Context& context, Term literal, NumeralLanguages& languages, NumeralSystem& system) {
  TermStore& terms = context.terms;
  const Term atom = atom_of(literal);
  const int sign = atom == literal ? 1 : -1;
  ColumnRow row{.exact = atom.is(Kind::Equal)};
  Terms limit{terms.times(sign, atom[1]), terms.integer(sign < 0 ? -1 : 0)};
  Integer total = 0;
  for (const Term addend : atom[0].children()) {
    const auto [factor, base] = rules::factor_and_base(addend);
    if (!base.is(Kind::ToInt)) {
      limit.push_back(terms.times(-sign * factor, base));
      continue;
    }
    if (!holds_numerals_only(languages.of(base[0]))) return;
    const FramedTrack numeral = as_numeral(base[0]);
    const std::size_t track =
        std::ranges::find(system.tracks, numeral.track) - system.tracks.begin();
    total += abs(factor) * (numeral.weight + numeral.lead);
    if (track == kMostTracks || total > kMostWeight) return;
    if (track == system.tracks.size()) system.tracks.push_back(numeral.track);
    row.weights[track] +=
        static_cast<std::int32_t>(Integer(sign * factor * numeral.weight).get_si());
    row.leads[track] += static_cast<std::int32_t>(Integer(sign * factor * numeral.lead).get_si());
    limit.push_back(terms.integer(-sign * factor * numeral.constant));
  }
  system.rows.insert(row.exact ? system.rows.begin() : system.rows.end(), row);
  system.limits.insert(row.exact ? system.limits.begin() : system.limits.end(), terms.sum(limit));
}

}  // namespace

bool holds_numerals_only(const Automaton& language) {
  const auto is_digit = [](const Edge& edge) {
    return edge.label.low >= '0' && edge.label.high <= '9';
  };
  return language.size() != 0 && !language[0].accepting() &&
         std::ranges::all_of(language.states, [&](const Automaton::State& state) {
           return std::ranges::all_of(state.edges, is_digit);
         });
}

bool adds_numerals(Term literal) {
  const Term comparison = literal.is(Kind::Equal) ? literal : atom_of(literal);
  if (!literal.is(Kind::Equal) && !comparison.is(Kind::LessEqual)) return false;
  return comparison[0].is(Kind::Add) && comparison[1].is_value() &&
         std::ranges::any_of(comparison[0].children(), [](Term addend) {
           return rules::factor_and_base(addend).second.is(Kind::ToInt);
         });
}

NumeralSystem::NumeralSystem(Context& context, TermSpan goal, NumeralLanguages& languages) {
  for (const Term literal : goal) {
    if (adds_numerals(literal) && rows.size() < kMostRows)
      add_row(context, literal, languages, *this);
  }
  for (const Term literal : goal) {
    if (!literal.is(Kind::Equal) || !is_string_atom(literal) || rows.size() == kMostRows) continue;
    const auto is_tracked = [&](Term side) {
      return holds_numerals_only(languages.of(side)) &&
             std::ranges::count(tracks, as_numeral(side).track) != 0;
    };
    if (!std::ranges::all_of(literal.children(), is_tracked)) continue;
    TermStore& terms = context.terms;
    const Term difference =
        terms.minus(terms.make(Kind::ToInt, {literal[0]}), terms.make(Kind::ToInt, {literal[1]}));
    add_row(context, terms.make(Kind::Equal, {difference, terms.integer(0)}), languages, *this);
  }
  for (const Term track : tracks) automata.push_back(languages.of(track));
}

}  // namespace bobbin::digits
