#include <set>

#include "fuzz/problem.h"
#include "fuzz/transducer.h"
#include "term/printer.h"
#include "term/traversal.h"

namespace bobbin::fuzz {

std::string text_of(TermSpan assertions) {
  std::string text;
  TermSet bound;
  std::set<std::string> relations;
  visit_subterms(assertions, [&](Term term) {
    if (term.is(Kind::Exists)) bound.insert(term[0]);
    if (term.is(Kind::Transduces) && relations.insert(term.relation().name).second) {
      text += definition_of(term.relation());
    }
    if ((term.is(Kind::Variable) && !bound.contains(term)) || term.is(Kind::Function)) {
      // The generator's functions go from a sort to itself.
      const std::string sort(name_of(term.sort()));
      const std::string domain = term.is(Kind::Function) ? sort : "";
      text += "(declare-fun " + term.name() + " (" + domain + ") " + sort + ")\n";
    }
    return true;
  });
  for (const Term assertion : assertions) text += "(assert " + to_string(assertion) + ")\n";
  return text;
}

}  // namespace bobbin::fuzz
