#include "smtlib/cut_operators.h"

#include <array>
#include <map>

#include "pattern/regex_terms.h"
#include "smtlib/pattern_operators.h"
#include "term/printer.h"

namespace bobbin {
namespace {

using pattern::NodeId;
using pattern::Op;
using pattern::PatternBuilder;

// Group 1 of the pattern whose parts `make` gives, matched from the start of the text.
template <class Make>
PatternCall extraction(const Make& make) {
  PatternCall call{PatternCall::Operation::Extract, {}, {1U}};
  PatternBuilder build(call.pattern);
  std::vector<NodeId> parts = make(build);
  parts.insert(parts.begin(), build.text_start());
  call.pattern.root = build.sequence(std::move(parts));
  return call;
}

template <bool kLeft, bool kRight>
Term trim(TermStore& /*terms*/, Kind /*kind*/, const Application& application) {
  const pattern::Ranges set =
      read_letter_set(application.context, application.arguments[1], application.argument(1));
  return call_on_first(application, extraction([&](PatternBuilder& build) {
                         const NodeId run = build.repeat(build.letters(set), 0, Pattern::kEndless);
                         const NodeId kept = build.letters(pattern::complement(set));
                         const NodeId rest =
                             kRight ? build.repeat(build.sequence({build.anything(), kept}), 0, 1)
                                    : build.anything();
                         return std::vector{kLeft ? run : build.sequence({}), build.group(1, rest)};
                       }));
}

Term field(TermStore& terms, Kind /*kind*/, const Application& application) {
  const Word& separator = application.literal(1);
  const Term index = application.arguments[2];
  if (separator.empty()) application.argument(1).expected("a separator that is not empty");
  if (!index.is_value()) application.argument(2).expected("a numeral");
  if (index.integer() < 0) return terms.string(U"");
  if (index.integer() >= Pattern::kEndless) application.argument(2).expected("a smaller numeral");
  const auto skipped = static_cast<std::uint32_t>(index.integer().get_ui());
  return call_on_first(application, extraction([&](PatternBuilder& build) {
                         const NodeId end = build.word(separator);
                         const NodeId skip =
                             build.atomic(build.sequence({build.anything(true), end}));
                         return std::vector{build.repeat(skip, skipped, skipped),
                                            build.group(1, build.anything(true)),
                                            build.choice({end, build.text_end()})};
                       }));
}

// Each match that does not overlap an earlier one gains a letter. The empty word is at every place.
Term count(TermStore& terms, Kind /*kind*/, const Application& application) {
  const Term text = application.arguments[0];
  const Term part = application.arguments[1];
  const Term longer =
      part.is_value() ? terms.string(part.word() + U"a") : terms.concat({part, terms.string(U"a")});
  const Term gained = terms.minus(terms.length(terms.make(Kind::ReplaceAll, {text, part, longer})),
                                  terms.length(text));
  return terms.ite(terms.equal(part, terms.string(U"")),
                   terms.plus(terms.length(text), terms.integer(1)), gained);
}

Term last_index_of(TermStore& terms, Kind kind, const Application& application) {
  const Term text = application.arguments[0];
  const Term part = application.arguments[1];
  const Term from_end = terms.make(kind, {terms.make(Kind::Reverse, {text}),
                                          terms.make(Kind::Reverse, {part}), terms.integer(0)});
  return terms.ite(terms.make(Kind::Contains, {text, part}),
                   terms.minus(terms.minus(terms.length(text), terms.length(part)), from_end),
                   terms.integer(-1));
}

Term index_of_regex(TermStore& terms, Kind /*kind*/, const Application& application) {
  const Term text = application.arguments[0];
  const Term regex = application.arguments[1];
  const Term from = application.arguments[2];
  const Term rest = terms.make(Kind::Substr, {text, from, terms.length(text)});
  const Term all = terms.make(Kind::ReAll);
  const Term found = terms.all(
      {terms.less_equal(terms.integer(0), from), terms.less_equal(from, terms.length(text)),
       terms.make(Kind::InRegex, {rest, terms.make(Kind::ReConcat, {all, regex, all})})});
  PatternCall before = extraction([&](PatternBuilder& build) {
    return std::vector{build.group(1, build.anything(true)),
                       build.look(Op::Ahead, add_regex(application.context, build, regex))};
  });
  const std::string spelling =
      " (re.++ ((_ re.capture 1) (re.*? re.allchar)) " + to_string(regex) + " re.all))";
  const Term skipped = terms.transduce(std::make_shared<StringFunction>(StringFunction{
                                           std::move(before), "((_ str.extract 1) ", spelling}),
                                       rest);
  return terms.ite(found, terms.plus(from, terms.length(skipped)), terms.integer(-1));
}

// Overwrites letters, and keeps the length.
Term update(TermStore& terms, Kind kind, const Application& application) {
  const Term text = application.arguments[0];
  const Term at = application.arguments[1];
  const Term put = application.arguments[2];
  const Term zero = terms.integer(0);
  const Term length = terms.length(text);
  const Term updated = terms.concat(
      {terms.make(kind, {text, zero, at}), terms.make(kind, {put, zero, terms.minus(length, at)}),
       terms.make(kind, {text, terms.plus(at, terms.length(put)), length})});
  return terms.ite(terms.all({terms.less_equal(zero, at), terms.less(at, length)}), updated, text);
}

Term translate(TermStore& /*terms*/, Kind /*kind*/, const Application& application) {
  using Item = Sst::Item;
  if (application.arguments.size() % 2 == 0)
    application.whole.expected("(str.translate STRING LETTER WORD...)");
  std::map<Letter, Sst::Expression> table;
  for (std::size_t i = 1; i < application.arguments.size(); i += 2) {
    if (application.literal(i).size() != 1) application.argument(i).expected("one letter");
    const auto [entry, added] =
        table.try_emplace(application.literal(i)[0], Sst::Expression{Item::content(0)});
    if (!added) application.argument(i).fail("this letter is in the table twice");
    for (const Letter letter : application.literal(i + 1))
      entry->second.push_back(Item::letter(letter));
  }
  Sst::State state{1, {}, {{Item::content(0)}}};
  Letter next = 0;
  const auto copy_below = [&](Letter end) {
    if (next < end) state.moves.push_back({{next, end - 1}, 0, {{Item::content(0), Item::copy()}}});
    next = end + 1;
  };
  for (const auto& [letter, expression] : table) {
    copy_below(letter);
    state.moves.push_back({Range::of(letter), 0, {expression}});
  }
  copy_below(max_letter() + 1);
  return call_on_first(application, Sst{{std::move(state)}});
}

constexpr auto kNotations = std::to_array<Notation>({
    {"str.trim", "ST", Kind::Transduce, trim<true, true>},
    {"str.trim_left", "ST", Kind::Transduce, trim<true, false>},
    {"str.trim_right", "ST", Kind::Transduce, trim<false, true>},
    {"str.field", "SSI", Kind::Transduce, field},
    {"str.count", "SS", Kind::Length, count},
    {"str.last_indexof", "SS", Kind::IndexOf, last_index_of},
    {"str.indexof_re", "SRI", Kind::IndexOf, index_of_regex},
    {"str.update", "SIS", Kind::Substr, update},
    {"str.translate", "S+", Kind::Transduce, translate},
});

}  // namespace

std::vector<Range> read_letter_set(Context& context, Term set, Expression place) {
  std::optional<pattern::Ranges> letters;
  if (set.is(Kind::StringValue)) {
    letters.emplace();
    for (const Letter letter : set.word()) letters->push_back(Range::of(letter));
  } else if (set.sort() == Sort::Regex && set.is_ground()) {
    letters = letters_of(context, without_order(context, set, place));
  }
  if (!letters) place.expected("a string literal, or a regex for single letters");
  return pattern::normalised(std::move(*letters));
}

std::span<const Notation> cut_notations() { return kNotations; }

}  // namespace bobbin
