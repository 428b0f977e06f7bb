// The methods of TermReader for testers and `match`.
#include "smtlib/datatypes.h"
#include "smtlib/term_reader.h"
#include "term/traversal.h"

namespace bobbin {

const Identifier* TermReader::constructor_named(std::string_view name) const {
  const Identifier* symbol = symbols_.functions.find(name);
  return symbol != nullptr && symbol->foreign && symbol->foreign->op == Foreign::Op::Construct
             ? symbol
             : nullptr;
}

const Foreign& TermReader::constructor_of(Expression place, std::string_view name,
                                          Sort sort) const {
  const Identifier* symbol = constructor_named(name);
  if (symbol == nullptr || !symbol->foreign || !sort.is(Sort::Family::Datatype) ||
      symbol->foreign->sort.name() != sort.name()) {
    place.expected("a constructor of " + std::string(name_of(sort)));
  }
  return *symbol->foreign;
}

Term TermReader::test(Expression place, std::string_view constructor,
                      const Application& application) {
  application.require_count(1, 1);
  return test_term(terms_, constructor_of(place, constructor, application.arguments[0].sort()),
                   application.arguments[0]);
}

// After the subject, each case puts its test on the stack, binds its names and begins its term.
void TermReader::advance_match(Frame& frame) {
  const std::vector<Expression> parts = frame.unread.items(2, "(PATTERN TERM)");
  frame.unread = frame.unread.next();
  unbind(frame.scope);
  const Term subject = values_[frame.base];
  const Expression name = parts[0].first() ? parts[0].first() : parts[0];
  if (!parts[0].first() && constructor_named(name.symbol()) == nullptr) {
    values_.push_back(terms_.boolean(true));
    bind(name.symbol(), subject);
    return begin(parts[1]);
  }
  const Foreign& constructor = constructor_of(name, name.symbol(), subject.sort());
  const std::size_t fields = constructor_named(name.symbol())->parameters.size();
  const std::vector<Expression> names =
      parts[0].first() ? parts[0].items("a pattern") : std::vector{name};
  if (names.size() != fields + 1) parts[0].expected("a pattern with " + counted(fields, "name"));
  for (std::uint32_t i = 0; i < fields; ++i)
    bind(names[i + 1].symbol(), field_term(context_, subject, constructor.first, i));
  values_.push_back(test_term(terms_, constructor, subject));
  begin(parts[1]);
}

// The parts are the subject, and then a test and a term for each case.
Term TermReader::finish_match(Expression whole, TermSpan parts) {
  Term result = parts.back();
  TermSet tests;
  for (std::size_t i = parts.size() - 1; i >= 2; i -= 2) {
    if (parts[i].sort() != result.sort())
      whole.fail("the cases of this match have different sorts");
    result = terms_.ite(parts[i - 1], parts[i], result);
    tests.insert(parts[i - 1]);
  }
  if (!tests.contains(terms_.boolean(true)) &&
      tests.size() < context_.datatypes.constructors(parts[0].sort()).size())
    whole.fail("this match leaves out a constructor");
  return result;
}

}  // namespace bobbin
