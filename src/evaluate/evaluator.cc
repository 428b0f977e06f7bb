// Walks a term from the left and stops early where the value is settled, so the branch of an ite
// that is not taken costs nothing. A concatenation stays a rope until its letters are needed, so a
// chain of n concatenations is linear, and a word of 2^60 letters can still be judged.
#include "evaluate/evaluator.h"

#include <algorithm>
#include <deque>
#include <optional>

#include "base/limits.h"
#include "evaluate/internal/rope_operators.h"
#include "evaluate/operators.h"
#include "evaluate/quantifier.h"
#include "term/traversal.h"
#include "term/word_functions.h"

namespace bobbin {
namespace {

constexpr std::size_t kDeepestCalls = 1'000'000;

struct Result {
  Operand operand;
  Value owned;           // what the operand points into, unless that lives elsewhere
  Rope* rope = nullptr;  // if there is one, it stands in for the operand
  std::optional<GaveUp> failure;

  bool is(bool truth) const { return !failure && std::get<bool>(operand) == truth; }
  Integer length() const {
    return rope != nullptr ? rope->length : Integer(std::get<WordView>(operand).size());
  }
  void own(Value value) {
    owned = std::move(value);
    operand = operand_of(owned);
  }
};

}  // namespace

class Evaluation::State {
 public:
  State(Context& context, const Model& model) : context_(context), model_(model) {}

  Value value(Term term) { return value_of(operand(evaluate(term))); }

  std::size_t spelled_letters() const { return limit<"witness.spelled-letters">(context_); }

  Value compressed(Term term, std::size_t most_letters) {
    const Result& found = evaluate(term);
    if (!has_long_words_ || found.rope == nullptr || found.rope->length <= most_letters)
      return value(term);
    return ropes_.to_term(*found.rope);
  }

 private:
  struct Frame {
    Term term;
    std::size_t done = 0;
  };

  const Result& evaluate(Term root) {
    std::vector<Frame> stack;
    if (!results_.contains(root)) stack.push_back({root});
    while (!stack.empty()) {
      context_.budget.poll();
      if (stack.size() > kDeepestCalls && !instances_.empty())
        throw GaveUp("a recursive function does not end");
      const Term term = stack.back().term;
      if (const Term needed = next_needed(stack.back())) {
        if (!results_.contains(needed)) stack.push_back({needed});
        continue;
      }
      results_.emplace(term, compute_or_fail(term));
      stack.pop_back();
    }
    return result(root);
  }

  Result& result(Term term) { return *results_.at(term); }
  Result* fresh() { return &store_.emplace_back(); }
  Result* viewing(Operand operand) { return &store_.emplace_back(Result{operand}); }
  Result* holding(Rope& rope) { return &store_.emplace_back(Result{.rope = &rope}); }
  Result* owning(Value value) {
    Result* made = fresh();
    made->own(std::move(value));
    return made;
  }

  // The regex or long word that a variable stands for, or null.
  Term definition_of(Term variable) const {
    if (variable.sort() != Sort::Regex && variable.sort() != Sort::String) return {};
    const auto entry = model_.variables.find(variable);
    const auto* term =
        entry == model_.variables.end() ? nullptr : std::get_if<Term>(&entry->second);
    return term != nullptr ? *term : Term();
  }

  // The body of a recursive function at the call's arguments, or null if one of those has failed.
  Term instance_of(Term call) {
    const Recursion& recursion = *call.foreign().recursion;
    TermMap<Term> arguments;
    for (std::size_t i = 0; i < call.size(); ++i) {
      if (result(call[i]).failure) return {};
      arguments[recursion.formals[i]] = to_term(context_.terms, value_of(operand(result(call[i]))));
    }
    const Term body = substitute(context_.terms, recursion.body, arguments);
    context_.budget.poll(arguments.size());
    return instances_[call] = body;
  }

  // Null once the frame's value can be computed.
  Term next_needed(Frame& frame) {
    const Term term = frame.term;
    const std::size_t done = frame.done++;
    switch (term.kind()) {
      case Kind::Variable:
        return done == 0 ? definition_of(term) : Term();
      case Kind::Exists:
        return done == 0 ? term.children().back() : Term();
      case Kind::Apply:
        return done + 1 < term.size() ? term[done + 1] : Term();
      case Kind::Foreign:
        if (done == term.size() && term.foreign().recursion) return instance_of(term);
        return done < term.size() ? term[done] : Term();
      case Kind::Ite:
        if (done == 0) return term[0];
        return done == 1 ? term[result(term[0]).is(true) ? 1 : 2] : Term();
      case Kind::And:
      case Kind::Or:
        if (done > 0 && result(term[done - 1]).is(term.is(Kind::Or))) return {};
        [[fallthrough]];
      default:
        return done < term.size() ? term[done] : Term();
    }
  }

  // A failure is a result like any other, since (or failure true) is still true.
  Result* compute_or_fail(Term term) {
    try {
      return compute(term);
    } catch (const GaveUp& failure) {
      Result* failed = fresh();
      failed->failure = failure;
      return failed;
    }
  }

  Result* compute(Term term) {
    switch (term.kind()) {
      case Kind::BoolValue:
      case Kind::IntValue:
      case Kind::StringValue:
        return viewing(operand_of_literal(term));
      case Kind::Variable:
        return variable(term);
      case Kind::Exists:
        if (result(term.children().back()).is(true)) return viewing(true);
        return viewing(decide_exists(context_, model_, term));
      case Kind::Ite:
        return &result(result(term[0]).failure ? term[0] : term[result(term[0]).is(true) ? 1 : 2]);
      case Kind::And:
      case Kind::Or:
        return junction(term);
      default:
        return application(term);
    }
  }

  Result* variable(Term term) {
    const auto entry = model_.variables.find(term);
    if (entry == model_.variables.end()) return owning(default_value(context_, term.sort()));
    has_long_words_ = has_long_words_ || is_long_word(entry->second);
    if (term.sort() == Sort::Regex || is_long_word(entry->second))
      return &result(std::get<Term>(entry->second));
    return viewing(operand_of(entry->second));
  }

  Result* junction(Term term) {
    Result* failed = nullptr;
    for (const Term child : term.children()) {
      Result& member = result(child);
      if (member.is(term.is(Kind::Or))) return &member;
      if (member.failure) failed = &member;
    }
    return failed != nullptr ? failed : viewing(term.is(Kind::And));
  }

  Result* application(Term term) {
    const TermSpan arguments = term.children().subspan(term.is(Kind::Apply) ? 1 : 0);
    for (const Term argument : arguments) {
      if (!result(argument).failure) continue;
      const std::optional<bool> truth = apply_to_bounds(term, arguments);
      return truth ? viewing(*truth) : &result(argument);
    }
    if (is(term, Foreign::Op::Call)) return &result(instances_.at(term));
    const bool on_strings = !arguments.empty() && arguments[0].sort() == Sort::String;
    if (term.is(Kind::Concat) && on_strings) return concatenation(term);
    if (term.is(Kind::Length) && on_strings) return owning(result(term[0]).length());
    if (term.is(Kind::Equal) && on_strings) {
      if (&result(term[0]) == &result(term[1])) return viewing(true);
      if (result(term[0]).length() != result(term[1]).length()) return viewing(false);
    }
    if (Result* found = on_strings ? on_ropes(term, arguments) : nullptr) return found;
    operands_.clear();
    for (const Term argument : arguments) operands_.push_back(operand(result(argument)));
    if (term.is(Kind::Substr) && on_strings) {
      // No copy, so that nested substrings take linear space.
      const auto number = [&](std::size_t i) { return *std::get<const Integer*>(operands_[i]); };
      return viewing(words::substr(std::get<WordView>(operands_[0]), number(1), number(2)));
    }
    return owning(term.is(Kind::Apply) ? apply_function(context_, model_, term[0], operands_)
                                       : apply_operator(context_, model_, term, operands_));
  }

  Result* concatenation(Term term) {
    std::vector<Rope*> parts;
    for (const Term child : term.children()) parts.push_back(&rope(child));
    return holding(ropes_.join(std::move(parts)));
  }

  Rope& rope(Term string) {
    Result& source = result(string);
    if (source.rope == nullptr) source.rope = &ropes_.leaf(std::get<WordView>(source.operand));
    return *source.rope;
  }

  // Null if no argument is long, or if the operator needs the letters.
  Result* on_ropes(Term term, TermSpan arguments) {
    const auto has_long_rope = [this](Term each) {
      return result(each).rope != nullptr && is_long(context_, *result(each).rope);
    };
    if (std::ranges::none_of(arguments, has_long_rope)) return nullptr;
    std::vector<RopeOperand> operands;
    for (const Term argument : arguments) {
      operands.push_back(argument.sort() == Sort::String ? RopeOperand(&rope(argument))
                                                         : RopeOperand(result(argument).operand));
    }
    const RopeResult found = apply_to_ropes(context_, ropes_, term.kind(), operands);
    if (const auto* truth = std::get_if<bool>(&found)) return viewing(*truth);
    if (const auto* integer = std::get_if<Integer>(&found)) return owning(*integer);
    if (const auto* slice = std::get_if<Rope*>(&found)) return holding(**slice);
    if (const auto* bounds = std::get_if<IntegerBounds>(&found)) {
      bounds_[term] = *bounds;
      throw GaveUp("an integer value is too large to build");
    }
    return nullptr;
  }

  // For a term with an argument that has failed. Notes its bounds, or gives its truth.
  std::optional<bool> apply_to_bounds(Term term, TermSpan arguments) {
    if (bounds_.empty() || arguments[0].sort() != Sort::Int) return std::nullopt;
    std::vector<IntegerBounds> known;
    for (const Term argument : arguments) {
      const auto* exact = std::get_if<const Integer*>(&result(argument).operand);
      known.push_back(exact != nullptr ? IntegerBounds{**exact, **exact} : bounds_[argument]);
    }
    bounds_[term] = bounds_of(term.kind(), known);
    return compare_bounds(term.kind(), known);
  }

  Operand operand(const Result& source) {
    if (source.failure) throw GaveUp(source.failure->what());
    if (source.rope == nullptr) return source.operand;
    // Running out of memory would end the check, where a shorter candidate may yet come.
    if (has_long_words_ && source.rope->length > kLongestWitness) throw GaveUp(kWitnessTooLong);
    return ropes_.spell(*source.rope);
  }

  Context& context_;
  const Model& model_;
  std::deque<Result> store_;
  TermMap<Result*> results_;
  TermMap<Term> instances_;  // of calls
  std::vector<Operand> operands_;
  Ropes ropes_{context_};
  TermMap<IntegerBounds> bounds_;  // of terms that have failed
  bool has_long_words_ = false;    // among the variables that were read
};

Evaluation::Evaluation(Context& context, const Model& model)
    : state_(std::make_unique<State>(context, model)) {}

Evaluation::~Evaluation() = default;

Value Evaluation::operator()(Term term) { return state_->value(term); }

Value Evaluation::compressed(Term term) {
  return state_->compressed(term, state_->spelled_letters());
}

Value Evaluation::printable(Term term) { return state_->compressed(term, kLongestWitness); }

Value evaluate(Context& context, const Model& model, Term term) {
  return Evaluation(context, model)(term);
}

bool satisfies(Context& context, const Model& model, TermSpan formulas) {
  Evaluation evaluation(context, model);
  try {
    return std::ranges::all_of(formulas, [&](Term f) { return std::get<bool>(evaluation(f)); });
  } catch (const GaveUp&) {
    return false;
  }
}

Term to_term(TermStore& terms, const Value& value) {
  if (const auto* word = std::get_if<Word>(&value)) return terms.string(*word);
  if (const auto* integer = std::get_if<Integer>(&value)) return terms.integer(*integer);
  if (const auto* regex = std::get_if<Term>(&value)) return *regex;
  return terms.boolean(std::get<bool>(value));
}

}  // namespace bobbin
