#include "smtlib/objectives.h"

#include <algorithm>

namespace bobbin {

void Objectives::add(TermStore& terms, TermReader& reader, Expression command) {
  if (!command.first().is("assert-soft")) {
    const Expression written = command.items(2, "(minimize TERM) or (maximize TERM)")[1];
    const Term term = reader.read(written);
    if (term.sort() != Sort::Int && !term.sort().is(Sort::Family::BitVector))
      written.expected("an integer or a bit-vector");
    const Term number = term.sort() == Sort::Int ? term : ForeignTerms(terms).natural(term);
    entries.push_back(
        {term, terms.times(command.first().is("minimize") ? 1 : -1, number), written.compact()});
    return;
  }
  constexpr std::string_view kForm = "(assert-soft TERM [:weight NUMERAL] [:id NAME])";
  const std::vector<Expression> parts = command.items(kForm);
  if (parts.size() % 2 != 0) command.expected(kForm);
  Integer weight = 1;
  std::string name;
  for (std::size_t i = 2; i < parts.size(); i += 2) {
    if (parts[i].is(":weight")) {
      weight = read_integer(parts[i + 1]);
    } else if (parts[i].is(":id")) {
      name = parts[i + 1].text();
    } else {
      command.expected(kForm);
    }
  }
  const Term penalty =
      terms.ite(reader.read(parts[1], Sort::Bool), terms.integer(0), terms.integer(weight));
  entries.push_back({penalty, penalty, name, true});
}

std::vector<Objectives::Entry> Objectives::merged(TermStore& terms) const {
  std::vector<Entry> all;
  for (const Entry& entry : entries) {
    const auto group = std::ranges::find_if(all, [&](const Entry& other) {
      return entry.is_soft && other.is_soft && other.name == entry.name;
    });
    if (group == all.end()) {
      all.push_back(entry);
    } else {
      group->shown = group->cost = terms.plus(group->cost, entry.cost);
    }
  }
  return all;
}

Terms Objectives::costs(TermStore& terms) const {
  Terms all;
  for (const Entry& entry : merged(terms)) all.push_back(entry.cost);
  return all;
}

}  // namespace bobbin
