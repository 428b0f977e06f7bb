#include "procedures/bits/bits.h"

#include <algorithm>

#include "automata/regex.h"
#include "base/limits.h"
#include "procedures/bits/extents.h"
#include "procedures/bits/texts.h"

namespace bobbin::bits {
namespace {

bool has_circuit(Term term) {
  switch (term.kind()) {
    case Kind::Div:
    case Kind::Mod:
      return term[1].is_value() && term[1].integer() > 0;
    case Kind::InRegex:
      return term[1].is_ground();
    case Kind::Equal:
      return term[0].sort() != Sort::Regex;
    case Kind::BoolValue:
    case Kind::IntValue:
    case Kind::StringValue:
    case Kind::Variable:
    case Kind::Not:
    case Kind::And:
    case Kind::Or:
    case Kind::Ite:
    case Kind::Add:
    case Kind::Multiply:
    case Kind::LessEqual:
    case Kind::Concat:
    case Kind::Length:
    case Kind::Substr:
    case Kind::PrefixOf:
    case Kind::SuffixOf:
    case Kind::Contains:
    case Kind::IndexOf:
    case Kind::Replace:
    case Kind::ToInt:
    case Kind::ToCode:
    case Kind::FromCode:
    case Kind::StringLessEqual:
      return true;
    default:
      return false;
  }
}

// The circuit of a goal in which an unbounded string has at most `size` letters beyond its least
// length, and an unbounded integer at most `size` bits.
class Blaster {
 public:
  Blaster(Context& context, const TermMap<Extent>& extents, std::size_t size)
      : context_(context),
        extents_(extents),
        size_(size),
        gates_(context.budget, limit<"bits.gates">(context)) {}

  std::optional<Model> solve(TermSpan goal) {
    const auto has_operands = [](Term term) { return term.sort() != Sort::Regex; };
    for (; next_formula_ < goal.size(); ++next_formula_) {
      fold(goal[next_formula_], circuits_, has_operands, [&](Term term) { return blast(term); });
      gates_.require(bit(goal[next_formula_]));
    }
    if (!gates_.solve()) return std::nullopt;
    Model model;
    for (const Term variable : variables_of(goal)) {
      Value& value = model.variables[variable];
      if (variable.sort() == Sort::Bool) value = gates_.value(bit(variable));
      if (variable.sort() == Sort::Int) value = numbers_.value(number(variable));
      if (variable.sort() == Sort::String) value = texts_.value(text(variable));
    }
    return model;
  }

  // Whether the circuit has a solution if the goal has one.
  bool is_exact() const { return !cuts_integers_ && !cuts_strings_; }
  bool cuts_integers() const { return cuts_integers_; }

 private:
  using Circuit = std::variant<Bit, Number, Text>;

  Bit bit(Term term) const { return std::get<Bit>(circuits_.at(term)); }
  const Number& number(Term term) const { return std::get<Number>(circuits_.at(term)); }
  const Text& text(Term term) const { return std::get<Text>(circuits_.at(term)); }

  Extent extent(Term variable) const {
    const auto known = extents_.find(variable);
    return known != extents_.end() ? known->second : Extent{};
  }

  Circuit variable(Term term) {
    if (term.sort() == Sort::Bool) return gates_.input();
    const auto [low, high, letters] = extent(term);
    if (term.sort() == Sort::String) {
      const std::size_t shortest = low.value_or(0).get_ui();
      return texts_.variable(shortest, high ? high->get_ui() : shortest + size_, letters);
    }
    cuts_integers_ = cuts_integers_ || !low || !high;
    const Integer span = Integer(1) << size_;
    return numbers_.variable(low.value_or(std::min<Integer>(high.value_or(0), 0) - span),
                             high.value_or(std::max<Integer>(low.value_or(0), 0) + span));
  }

  // Cutting a string short loses no solution if only substrings before the cut are read.
  void note_unbounded_strings(Term term) {
    for (const Term child : term.children()) {
      if (!child.is(Kind::Variable) || child.sort() != Sort::String || extent(child).high) continue;
      cuts_strings_ = cuts_strings_ || !term.is(Kind::Substr) ||
                      number(term[1]).high + number(term[2]).high > text(child).letters.size();
    }
  }

  Circuit blast(Term term) {
    context_.budget.poll(10);
    if (term.sort() == Sort::Regex) return kZero;
    if (term.is(Kind::Variable)) return variable(term);
    note_unbounded_strings(term);
    if (term.sort() == Sort::Bool) return formula(term);
    if (term.sort() == Sort::Int) return integer(term);
    return string(term);
  }

  Bit formula(Term term) {
    switch (term.kind()) {
      case Kind::BoolValue:
        return term.is_true() ? kOne : kZero;
      case Kind::Not:
        return ~bit(term[0]);
      case Kind::Ite:
        return gates_.choose(bit(term[0]), bit(term[1]), bit(term[2]));
      case Kind::Equal:
        if (term[0].sort() == Sort::Bool) return ~gates_.differ(bit(term[0]), bit(term[1]));
        return term[0].sort() == Sort::Int ? numbers_.equal(number(term[0]), number(term[1]))
                                           : texts_.equal(text(term[0]), text(term[1]));
      case Kind::LessEqual:
        return numbers_.at_most(number(term[0]), number(term[1]));
      case Kind::StringLessEqual:
        return texts_.at_most(text(term[0]), text(term[1]));
      case Kind::PrefixOf:
        return texts_.occurs_at(text(term[1]), text(term[0]), 0);
      case Kind::SuffixOf:
        return texts_.is_suffix(text(term[0]), text(term[1]));
      case Kind::Contains:
        return numbers_.at_most(constant(0),
                                texts_.index_of(text(term[0]), text(term[1]), constant(0)));
      case Kind::InRegex:
        return texts_.accepts(regex_automaton(context_, term[1]), text(term[0]));
      default: {
        const bool is_or = term.is(Kind::Or);
        Bit all = kOne;
        for (const Term child : term.children())
          all = gates_.both(all, is_or ? ~bit(child) : bit(child));
        return is_or ? ~all : all;
      }
    }
  }

  Number integer(Term term) {
    switch (term.kind()) {
      case Kind::IntValue:
        return constant(term.integer());
      case Kind::Ite:
        return numbers_.choose(bit(term[0]), number(term[1]), number(term[2]));
      case Kind::Div:
        return numbers_.divide(number(term[0]), term[1].integer()).first;
      case Kind::Mod:
        return numbers_.divide(number(term[0]), term[1].integer()).second;
      case Kind::Length:
        return text(term[0]).length;
      case Kind::IndexOf:
        return texts_.index_of(text(term[0]), text(term[1]), number(term[2]));
      case Kind::ToInt:
        return texts_.to_int(text(term[0]));
      case Kind::ToCode:
        return texts_.to_code(text(term[0]));
      default: {
        Number total = number(term[0]);
        for (const Term child : term.children().subspan(1))
          total = term.is(Kind::Add) ? numbers_.plus(total, number(child))
                                     : numbers_.times(total, number(child));
        return total;
      }
    }
  }

  Text string(Term term) {
    switch (term.kind()) {
      case Kind::StringValue:
        return literal(term.word());
      case Kind::Ite:
        return texts_.choose(bit(term[0]), text(term[1]), text(term[2]));
      case Kind::Substr:
        return texts_.substr(text(term[0]), number(term[1]), number(term[2]));
      case Kind::Replace:
        return texts_.replace(text(term[0]), text(term[1]), text(term[2]));
      case Kind::FromCode:
        return texts_.from_code(number(term[0]));
      default: {
        Text whole = literal({});
        for (const Term child : term.children()) whole = texts_.concat(whole, text(child));
        return whole;
      }
    }
  }

  Context& context_;
  const TermMap<Extent>& extents_;
  std::size_t size_;
  Gates gates_;
  Numbers numbers_{gates_};
  Texts texts_{context_.budget, gates_};
  TermMap<Circuit> circuits_;
  std::size_t next_formula_ = 0;
  bool cuts_integers_ = false;
  bool cuts_strings_ = false;
};

class Bits : public Procedure {
 public:
  Bits(Context& context, TermSpan goal) : context_(context), goal_(goal.begin(), goal.end()) {}

  Result run() override {
    if (!extents_) extents_ = extents_of(context_, goal_);
    for (; size_ <= limit<"bits.size">(context_); size_ *= 2, blaster_.reset()) {
      if (!blaster_) blaster_.emplace(context_, *extents_, size_);
      if (std::optional<Model> model = blaster_->solve(goal_)) return Candidate{std::move(*model)};
      if (blaster_->is_exact()) return Conflict{goal_};
      if (!blaster_->cuts_integers()) exhausted_length_ = size_;
    }
    return Declined{};
  }

  std::size_t exhausted_length() const override { return exhausted_length_; }

 private:
  Context& context_;
  Terms goal_;
  std::optional<TermMap<Extent>> extents_;
  std::size_t size_ = 4;
  std::size_t exhausted_length_ = 0;
  std::optional<Blaster> blaster_;
};

}  // namespace
}  // namespace bobbin::bits

namespace bobbin {

std::unique_ptr<Procedure> make_bits(Context& context, TermSpan goal) {
  bool fits = true;
  visit_subterms(goal, [&](Term term) {
    if (term.sort() == Sort::Regex) return false;
    return fits = fits && bits::has_circuit(term);
  });
  return fits ? std::make_unique<bits::Bits>(context, goal) : nullptr;
}

}  // namespace bobbin
