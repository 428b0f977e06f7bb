#include "bobbin/solver.h"

#include <utility>

#include "smtlib/expression_reader.h"
#include "smtlib/interpreter.h"
#include "smtlib/model_text.h"

namespace bobbin {
namespace {

// Turns the exceptions of the layers below into the public one.
template <class Work>
auto publicly(Work&& work) {
  try {
    return work();
  } catch (const InputError& error) {
    const auto [line, column] = error.position();
    throw Error(
        "line " + std::to_string(line) + ", column " + std::to_string(column) + ": " + error.what(),
        line, column);
  } catch (const Stopped& stop) {
    throw Error(std::string("reading was stopped: ") + stop.what());
  } catch (const Unavailable& refusal) {
    throw Error(refusal.what());
  }
}

}  // namespace

class Solver::State : public Listener {
 public:
  void reply(std::string_view text) override { replies.append(text).append("\n"); }
  void diagnostic(std::string_view /*text*/) override {}  // a library leaves the terminal alone

  Value value_of(std::string_view text, Sort sort) {
    return publicly([&] {
      const AlphabetScope alphabet(interpreter.context().options.max_letter);
      interpreter.start_reading();
      ExpressionReader reader{Source(text)};
      const Term term = interpreter.environment().read_term(reader.first_term(), sort);
      reader.expect_end();
      return interpreter.checker().value_of(term);
    });
  }

  std::string replies;
  Interpreter interpreter{*this, Options()};
};

Solver::Solver() : state_(std::make_unique<State>()) {}
Solver::~Solver() = default;
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;

std::string Solver::run(std::string_view script) {
  state_->replies.clear();
  publicly(
      [&] { state_->interpreter.run(Source(script), "<script>", Interpreter::OnError::Throw); });
  return std::exchange(state_->replies, {});
}

Answer Solver::check() {
  const Outcome& outcome = state_->interpreter.check();
  if (std::holds_alternative<Sat>(outcome)) return Answer::Sat;
  return std::holds_alternative<Unsat>(outcome) ? Answer::Unsat : Answer::Unknown;
}

std::string Solver::reason_unknown() const {
  return publicly([&] { return state_->interpreter.checker().reason_unknown(); });
}

std::string Solver::model() const {
  Interpreter& interpreter = state_->interpreter;
  return publicly([&] {
    return model_text(interpreter.environment().symbols(), interpreter.checker().model());
  });
}

std::u32string Solver::string_value(std::string_view term) {
  Value value = state_->value_of(term, Sort::String);
  if (is_long_word(value)) throw Error("cannot compute the value: it is too long to spell out");
  return std::get<Word>(std::move(value));
}

std::string Solver::int_value(std::string_view term) {
  return std::get<Integer>(state_->value_of(term, Sort::Int)).get_str();
}

bool Solver::bool_value(std::string_view term) {
  return std::get<bool>(state_->value_of(term, Sort::Bool));
}

void Solver::set_timeout(std::chrono::milliseconds timeout) {
  if (timeout.count() < 0) throw Error("a timeout cannot be negative");
  Options options = state_->interpreter.options();
  options.timeout_seconds = std::chrono::duration<double>(timeout).count();
  state_->interpreter.set_options(std::move(options));
}

void Solver::set_memory_limit(std::uint64_t mebibytes) {
  constexpr std::uint64_t kLargest = std::uint64_t{1} << 40U;  // still fits 64 bits in bytes
  Options options = state_->interpreter.options();
  options.memory_mib = std::min(mebibytes, kLargest);
  state_->interpreter.set_options(std::move(options));
}

void Solver::interrupt() noexcept { state_->interpreter.checker().interrupt(); }

}  // namespace bobbin
