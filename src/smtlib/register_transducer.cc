#include "smtlib/register_transducer.h"

#include <map>

#include "pattern/ranges.h"
#include "smtlib/cut_operators.h"
#include "sst/streaming/functional.h"
#include "term/printer.h"

namespace bobbin {
namespace {

using Item = Sst::Item;

constexpr std::uint32_t kMostCopies = 64;
constexpr std::string_view kStateForm = "(STATE OUTPUT (LETTERS TARGET (REGISTER VALUE)...)...)";

class TransducerReader {
 public:
  TransducerReader(Context& context, TermReader& reader, Expression letter, Expression registers)
      : context_(context), reader_(reader) {
    std::vector<Expression> names = registers.items("(REGISTER...)");
    names.push_back(letter);
    for (const Expression name : names) {
      if (std::ranges::count(names_, name.symbol(), &SortedName::name) != 0)
        name.fail(cited(name.symbol()) + " is bound twice");
      unchanged_.push_back({Item::content(names_.size())});
      names_.push_back({name.symbol(), Sort::String});
    }
    unchanged_.pop_back();
    variables_ = reader.formals(names_);
  }

  Sst read(std::span<const Expression> states) {
    for (const Expression state : states) {
      if (state.items(kStateForm).size() < 2) state.expected(kStateForm);
      if (!numbers_.emplace(state.first().symbol(), numbers_.size()).second)
        state.first().fail("this state is defined twice");
    }
    Sst sst;
    for (const Expression state : states)
      sst.states.push_back(read_state(state.items(kStateForm), sst.size()));
    return sst;
  }

 private:
  // The first move that has a letter takes it. Without one, nothing changes.
  Sst::State read_state(std::span<const Expression> parts, StateId self) {
    Sst::State state{static_cast<RegisterId>(unchanged_.size()), {}, {read_value(parts[1], {})}};
    pattern::Ranges left{Range::alphabet()};
    for (const Expression move : parts.subspan(2)) {
      const std::vector<Expression> items = move.items("(LETTERS TARGET (REGISTER VALUE)...)");
      if (items.size() < 2) move.expected("(LETTERS TARGET (REGISTER VALUE)...)");
      const pattern::Ranges letters = read_letter_set(context_, reader_.read(items[0]), items[0]);
      const pattern::Ranges taken = pattern::intersection(letters, left);
      left = pattern::intersection(left, pattern::complement(letters));
      const auto target = numbers_.find(items[1].symbol());
      if (target == numbers_.end()) items[1].fail("unknown state " + cited(items[1].symbol()));
      const Sst::Update update = read_update(
          std::span(items).subspan(2),
          taken.empty() ? Range::of(max_letter() / 2) : Range{taken[0].low, taken.back().high});
      for (const Range range : taken) state.moves.push_back({range, target->second, update});
    }
    for (const Range range : left) state.moves.push_back({range, self, unchanged_});
    std::ranges::sort(state.moves, {}, &Sst::Move::label);
    return state;
  }

  Sst::Update read_update(std::span<const Expression> assignments, Range letters) {
    Sst::Update update = unchanged_;
    std::vector<bool> assigned(update.size());
    for (const Expression assignment : assignments) {
      const std::vector<Expression> parts = assignment.items(2, "(REGISTER VALUE)");
      const std::size_t id =
          std::ranges::find(names_, parts[0].symbol(), &SortedName::name) - names_.begin();
      if (id >= update.size()) parts[0].expected("a register");
      if (assigned[id]) parts[0].fail("this register is assigned twice");
      assigned[id] = true;
      update[id] = read_value(parts[1], letters);
    }
    return update;
  }

  // The N of (str.from_code (+ (str.to_code LETTER) N)).
  std::optional<Integer> shift_of(Term term) const {
    if (term == variables_.back()) return 0;
    if (!term.is(Kind::FromCode) || !term[0].is(Kind::Add) || term[0].size() != 2)
      return std::nullopt;
    const Term code = term[0][0];
    if (!code.is(Kind::ToCode) || code[0] != variables_.back() || !term[0][1].is_value())
      return std::nullopt;
    return term[0][1].integer();
  }

  // An output reads no letter, so it has no `letters`.
  Sst::Expression read_value(Expression value, std::optional<Range> letters) {
    Sst::Expression expression;
    for (Terms stack{reader_.read(value, Sort::String, names_)}; !stack.empty();) {
      const Term term = stack.back();
      stack.pop_back();
      context_.budget.poll();
      const std::size_t id = std::ranges::find(variables_, term) - variables_.begin();
      if (term.is(Kind::Concat)) {
        stack.insert(stack.end(), term.children().rbegin(), term.children().rend());
      } else if (term.is_value()) {
        for (const Letter letter : term.word()) expression.push_back(Item::letter(letter));
      } else if (id < unchanged_.size()) {
        expression.push_back(Item::content(id));
      } else if (const std::optional<Integer> shift = shift_of(term); shift && letters) {
        if (*shift + std::uint32_t{letters->low} < 0 ||
            *shift + std::uint32_t{letters->high} > std::uint32_t{max_letter()}) {
          value.fail("this shift takes a letter out of the alphabet");
        }
        expression.push_back(Item::copy(static_cast<std::int32_t>(shift->get_si())));
      } else {
        value.expected(letters ? "literals, registers and the letter, joined by str.++"
                               : "literals and registers, joined by str.++");
      }
    }
    return expression;
  }

  Context& context_;
  TermReader& reader_;
  std::vector<SortedName> names_;  // the registers, and then the letter
  Terms variables_;
  Sst::Update unchanged_;
  std::map<std::string_view, StateId> numbers_;
};

}  // namespace

std::shared_ptr<const StringFunction> read_register_transducer(Context& context, TermReader& reader,
                                                               Expression command) {
  constexpr std::string_view kForm =
      "(define-transducer NAME LETTER (REGISTER...) (STATE OUTPUT MOVE...)...)";
  const std::vector<Expression> parts = command.items(kForm);
  if (parts.size() < 5) command.expected(kForm);
  Sst sst;
  try {
    sst = TransducerReader(context, reader, parts[2], parts[3]).read(std::span(parts).subspan(4));
  } catch (const GaveUp& failure) {
    command.fail(failure.what());
  }
  if (!copy_bound(context.budget, sst, kMostCopies)) {
    parts[1].fail(cited(parts[1].symbol()) +
                  " is not bounded-copy: a register can reach the output more than " +
                  std::to_string(kMostCopies) + " times");
  }
  return std::make_shared<StringFunction>(
      StringFunction{std::move(sst), "(" + to_symbol(parts[1].symbol()) + " ", ")", true});
}

}  // namespace bobbin
