// Random dialogues: push, pop, assumptions, a name declared again and again, cores, and checks that
// are cut short. A solver that has heard nothing else must agree with each answer and each core.
#include <fmt/format.h>

#include "base/limits.h"
#include "fuzz/campaigns.h"
#include "fuzz/generator.h"
#include "fuzz/problem.h"
#include "smtlib/expression_reader.h"
#include "support/dialogue.h"
#include "term/printer.h"

namespace bobbin::fuzz {
namespace {

constexpr int kCommands = 60;
constexpr int kFormulas = 14;
constexpr Steps kStepsPerCheck = 300'000;

struct Line {
  std::string command;
  std::string name;  // of an assertion that may be left out of a core
};

class Conversation {
 public:
  explicit Conversation(Random& random) : random_(random) {
    Context context;
    Generator generator(context.terms, random, static_cast<Theme>(random.below(kThemes)));
    const Term word = generator.variables(Sort::String)[0];
    word_ = to_string(word);
    Terms all{context.terms.make(Kind::Equal, {word, word})};
    for (int i = 0; i < kFormulas; ++i) {
      formulas_.push_back(
          to_string(all.emplace_back(generator.term(Sort::Bool, random.between(1, 3)))));
      const Term string = generator.term(Sort::String, 2);
      strings_.push_back(to_string(string));
      all.push_back(context.terms.make(Kind::Equal, {string, string}));
    }
    const std::string text = text_of(all);
    Options options{.timeout_seconds = kLongestCheckSeconds};
    // Low limits take small formulas down the paths of large ones, and may change no answer.
    const bool has_low_limits = random.one_in(2);
    for (const Limit& row : limit_table()) {
      if (has_low_limits && !row.name.starts_with("scheduler") && random.one_in(4))
        options.limits[std::string(row.name)] = row.least;
    }
    if (random.one_in(2)) options.limits["memory.dead-terms"] = 0;
    for (const char* name : {"guess", "recent", "windows", "boolean"}) {
      if (random.one_in(4)) options.disabled.emplace_back(name);
    }
    solver_.interpreter.set_options(options);
    keep({text.substr(0, text.find("(assert "))});
  }

  // What went wrong, or nothing.
  std::string step() {
    const int roll = random_.between(0, 11);
    if (roll < 2) {
      say("(push)");
      scopes_.push_back(lines_.size());
    } else if (roll < 4 && !scopes_.empty()) {
      say("(pop)");
      lines_.resize(scopes_.back());
      scopes_.pop_back();
    } else if (roll < 5) {
      define();
    } else if (roll < 8 && (!scopes_.empty() || lines_.size() < 3)) {
      const std::string name = fmt::format("line{}", lines_.size());
      keep({fmt::format("(assert (! {} :named {}))", formula(), name), name});
    } else if (roll >= 8) {
      return check(random_.one_in(3) ? formula() : "");
    }
    return {};
  }

  std::string transcript;
  int compared = 0;

 private:
  std::string say(const std::string& command) {
    transcript += command + "\n";
    return solver_.say(command, Interpreter::OnError::Throw);
  }
  void keep(Line line) { say(lines_.emplace_back(std::move(line)).command); }

  bool has_definition() const {
    return std::ranges::any_of(
        lines_, [](const Line& line) { return line.command.starts_with("(declare-const again"); });
  }
  void define() {
    if (!scopes_.empty() && !has_definition())
      keep({fmt::format("(declare-const again String) (assert (= again {}))",
                        random_.pick(strings_))});
  }
  std::string formula() {
    std::string text = random_.pick(formulas_);
    if (has_definition() && random_.one_in(2))
      text = fmt::format("(let (({} again)) {})", word_, text);
    return random_.one_in(2) ? text : "(not " + text + ")";
  }

  // With a core, only of the assertions that it names.
  std::string fresh_answer(const std::string& question, const std::string& core = "") const {
    test::Dialogue fresh;
    fresh.interpreter.set_options({.timeout_seconds = kLongestCheckSeconds});
    for (const Line& line : lines_) {
      const bool named = core.find(line.name + " ") != std::string::npos ||
                         core.find(line.name + ")") != std::string::npos;
      if (core.empty() || named) fresh.say(line.command);
    }
    return answer_within(fresh, question, kStepsPerCheck);
  }

  static std::string answer_within(test::Dialogue& dialogue, const std::string& assumption,
                                   Steps steps) {
    Interpreter& interpreter = dialogue.interpreter;
    std::vector<Assertion> assumptions;
    interpreter.start_reading();
    if (!assumption.empty()) {
      assumptions.push_back({interpreter.environment().read_term(
          ExpressionReader(Source(assumption)).first_term(), Sort::Bool)});
    }
    interpreter.context().budget.stop_after(steps);
    return std::string(answer_of(interpreter.check(std::move(assumptions))));
  }

  std::string check(const std::string& assumption) {
    const Steps steps = random_.one_in(5) ? random_.below(3000) : kStepsPerCheck;
    transcript += fmt::format("(check-sat-assuming ({})) ; for {} steps\n", assumption, steps);
    const std::string answer = answer_within(solver_, assumption, steps);
    if (answer == "unknown") return {};
    const std::string core = answer == "unsat" && random_.one_in(2) ? say("(get-unsat-core)") : "";
    const std::string expected = fresh_answer(assumption, core);
    if (expected == "unknown") return {};
    ++compared;
    return answer == expected
               ? ""
               : fmt::format("{} {}, but a fresh solver says {}", answer, core, expected);
  }

  Random& random_;
  test::Dialogue solver_;
  std::string word_;
  std::vector<std::string> formulas_;
  std::vector<std::string> strings_;
  std::vector<Line> lines_;  // in force
  std::vector<std::size_t> scopes_;
};

}  // namespace

int check_dialogues(const Settings& settings) {
  int faults = 0;
  std::uint64_t compared = 0;
  for (std::uint64_t index = 0; index < settings.count; ++index) {
    Random random = settings.begin_case(index);
    Conversation conversation(random);
    std::string fault;
    for (int i = 0; i < kCommands && fault.empty(); ++i) fault = conversation.step();
    compared += conversation.compared;
    if (!fault.empty() || settings.print)
      fmt::print("; seed {}: {}\n{}\n", settings.seed + index, fault, conversation.transcript);
    faults += fault.empty() ? 0 : 1;
  }
  fmt::print("{} answers compared\n", compared);
  return faults + (compared < settings.count ? 1 : 0);
}

}  // namespace bobbin::fuzz
