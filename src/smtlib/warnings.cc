#include "smtlib/warnings.h"

#include <charconv>

#include "automata/regex.h"
#include "automata/regex_terms.h"

namespace bobbin {
namespace {

using Trap = Dialect::Trap;

// Which argument is a pattern, if any is.
std::optional<std::size_t> pattern_argument(Expression head) {
  const Expression name = head.is(Syntax::List) ? head.first().next() : head;
  if (name.is("re.from_pattern") || name.is("re.from_ecma2020")) return 0;
  const bool takes_dialect = name.is("str.search") || name.is("str.sub") ||
                             name.is("str.sub_first") || name.is("str.group") ||
                             name.is("str.has_group");
  return takes_dialect && head.is(Syntax::List) ? std::optional(1) : std::nullopt;
}

// SMT-LIB reads the escape before the pattern's parser does. \u{5c} is the usual way to write a
// backslash, so it is taken as meant.
void check_escapes(Expression literal, Dialect& dialect) {
  const std::string_view text = literal.text();
  for (std::size_t at = text.find("\\u"); at != std::string_view::npos;
       at = text.find("\\u", at + 1)) {
    const bool braced = text.substr(at + 2).starts_with('{');
    const std::string_view digits = text.substr(at + (braced ? 3 : 2), braced ? 5 : 4);
    std::uint32_t code = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
    if (end == digits.data() || (braced ? *end != '}' : end != digits.data() + 4)) continue;
    const bool escaped = (at - 1 - text.find_last_not_of('\\', at - 1)) % 2 == 1;
    const bool special =
        WordView(U"^$.|?*+()[]{}-").find(code) != WordView::npos || (code == '\\' && !braced);
    if (!escaped && !special) continue;
    const std::string_view escape(text.data() + at, end + (braced ? 1 : 0));
    return dialect.warn(Trap::PatternEscape, literal.position(at),
                        cited(escape) +
                            " becomes a letter before the pattern is read, and there it " +
                            (escaped ? "follows a backslash" : "is a metacharacter") +
                            "; write \\u{5c}u for the pattern's own escape");
  }
}

// Not where it is a replacement, which escapers give it, or among other backslashes, as in a path.
void check_newlines(const Application& application, Term term, Dialect& dialect) {
  const bool replaces = term.is(Kind::Replace) || term.is(Kind::ReplaceAll) ||
                        term.is(Kind::ReplaceRe) || term.is(Kind::ReplaceReAll);
  if (term.is(Kind::Transduce) || (replaces && term[2].is_value() && term[2].word() == U"\n"))
    return;
  std::size_t index = 0;
  for (Expression item = application.whole.first().next(); item; item = item.next(), ++index) {
    if (!item.is(Syntax::String) || (replaces && index == 2)) continue;
    const std::string_view text = item.text();
    const std::size_t newline = text.find("\\n");
    bool alone = newline != std::string_view::npos && text.find(":\\") == std::string_view::npos;
    for (std::size_t at = text.find('\\'); alone && at != std::string_view::npos;
         at = text.find('\\', at + 1)) {
      alone = std::string_view("nrt").find(text[at + 1]) != std::string_view::npos;
    }
    if (alone)
      return dialect.warn(
          Trap::OldEscape, item.position(newline),
          R"('\n' is 2 letters in SMT-LIB 2.6; a newline is \u{a}, or use --legacy-escapes)");
  }
}

void check_shortest_match(const Application& application, Term regex, Dialect& dialect) {
  constexpr Steps kEffort = 20'000;
  Context& context = application.context;
  const RegexTerms re(context.terms);
  const Term extended = re.intersect({regex, re.concat({regex, re.any_letter(), re.all()})});
  std::optional<Word> longer;
  try {
    context.budget.within(kEffort, [&] { longer = find_match(context, extended); });
  } catch (const GaveUp&) {
    return;
  }
  if (!longer) return;
  dialect.warn(Trap::ShortestMatch, application.head().position(),
               cited(application.head().compact()) +
                   " takes the shortest match, where programs would take all of " +
                   bobbin::quoted(*longer) + "; (_ str.sub DIALECT) is greedy");
}

}  // namespace

void warn_of_traps(const Application& application, Term term, Dialect& dialect) {
  if (application.arguments.empty()) return;
  if (const std::optional<std::size_t> index = pattern_argument(application.head())) {
    if (*index >= application.arguments.size()) return;
    const Expression pattern = application.argument(*index);
    if (pattern.is(Syntax::String) && !dialect.has_warned(Trap::PatternEscape))
      check_escapes(pattern, dialect);
    return;
  }
  if (dialect.first_old_escape && !dialect.dated && !dialect.has_warned(Trap::OldEscape))
    check_newlines(application, term, dialect);
  const bool replaces = term.is(Kind::ReplaceRe) || term.is(Kind::ReplaceReAll);
  if (replaces && term[1].is_ground() && !dialect.has_warned(Trap::ShortestMatch))
    check_shortest_match(application, term[1], dialect);
}

}  // namespace bobbin
