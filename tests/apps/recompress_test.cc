#include "apps/stepper/recompress.h"

#include <doctest/doctest.h>

#include <map>
#include <sstream>

#include "apps/stepper/printer.h"
#include "apps/stepper/reader.h"
#include "apps/stepper/session.h"
#include "smtlib/source.h"
#include "support/seeded.h"

namespace bobbin::recompress {
namespace {

constexpr const char* kExample = R"(
(AreEqual ((Var 'X') ('A' 0) ('A' 0)) (('B' 0) (Var 'Y')))
(/* no constraints */)
())";

// What the commands print after the first state, or the error.
std::string dialogue(std::string_view file, const std::string& commands) {
  const auto transcript = [&](const std::string& typed) {
    std::istringstream input(typed);
    std::ostringstream output;
    const int status = run({.file = "f"}, file, input, output, output);
    return std::pair(status, output.str());
  };
  const auto [status, opening] = transcript("");
  return status != 0 ? opening : transcript(commands).second.substr(opening.size());
}

std::string script(const std::string& assertions) {
  return "(declare-const x String) (declare-const y String)" + assertions;
}

TEST_CASE("the stepper's manual replays") {
  constexpr std::string_view kPrompt = "recompress> ";
  Context context;
  std::ostringstream output;
  output << "$ bobbin recompress examples/equation.txt\nType help for the commands.\n";
  Stepper session(context, read_state(context, read_file("examples/equation.txt")), output, true);
  std::istringstream manual(read_file("docs/recompression.md"));
  std::string transcript;
  bool in_console = false;
  for (std::string line; std::getline(manual, line);) {
    if (line.starts_with("```")) {
      in_console = line == "```console";
    } else if (line.starts_with(kPrompt)) {
      session.execute(line.substr(kPrompt.size()));
    } else if (in_console) {
      transcript += line + "\n";
    }
  }
  CHECK(output.str() == transcript);
}

TEST_CASE("cases are numbered S-expressions") {
  CHECK(dialogue(kExample, "(BlockComp ('A' 0))").starts_with(R"(1. ((AreEqual
      (('A' 1))
      (('B' 0) ('A' 2)))
    ()
    ((('A' 1) is (('A' 0) (i1 1) (const 2)))
     (('A' 2) is (('A' 0) (i2 1) (const 0)))))
2. ((AreEqual
      (('A' 1))
      (('B' 0) ('A' 2) (Var 'Y') ('A' 3)))
    ((OR (not empty (Var 'Y')))
     (OR (not ('A' 0) ends (Var 'Y')))
     (OR (not ('A' 0) starts (Var 'Y'))))
)"));
}

TEST_CASE("both endings of X A A = B Y") {
  const std::string start = R"((BlockComp ('A' 0))
(Pick 4)
(Subst i1 ((const 0)))
(Subst i3 ((const 0)))
(Subst i4 ((i2 1) (const 2)))
(BlockComp B)
)";
  const std::string dead_end =
      "(Pick 4) (Subst i1 ((i3 1) (const 1))) (Subst i2 ((i4 1) (const 0)))\n";
  const std::string solution = "(Pick 1) (Subst i1 ((i2 1) (const 1)))\n";
  const std::string found = "solution found\nX = \"BB\"\nY = \"BAA\"\n";
  CHECK(dialogue(kExample, start + dead_end).ends_with("no minimal solution\n"));
  CHECK(dialogue(kExample, start + solution).ends_with(found));
  CHECK(dialogue(kExample, start + dead_end + "undo undo undo\n" + solution).ends_with(found));
}

TEST_CASE("an incorrect step gives its reason and keeps the state") {
  const std::vector<std::pair<std::string, std::string>> steps{
      {"(PairComp A A)", "must differ"},
      {"(BlockComp C)", "C is not in the equation"},
      {"(Pick 1)", "no list of cases"},
      {"(Subst i1 ((const 0)))", "no condition has the index 'i1'"},
      {"(BlockComp A))", "closes nothing"},
      {"(BlockComp A B)", "expected (BlockComp C)"},
      {"frobnicate", "'help'"},
      {"undo", "nothing to undo"}};
  for (const auto& step : steps) {
    const std::string output = dialogue(kExample, step.first + "\ncompact");
    INFO(output);
    CHECK(output.starts_with("incorrect step: "));
    CHECK(output.find(step.second) != std::string::npos);
    CHECK(output.ends_with("\nX A A = B Y\n"));
  }
  CHECK(dialogue(kExample, "(BlockComp A) (Pick 5)").ends_with("numbered 1 to 4\n"));
  CHECK(dialogue(kExample, "(BlockComp A) (BlockComp B)").ends_with("with (Pick N)\n"));
  CHECK(dialogue(kExample, "quit\nhelp").empty());
}

TEST_CASE("a command may span lines") {
  CHECK(dialogue(kExample, "(BlockComp /* (\n */\n ('A'\n 0))") ==
        dialogue(kExample, "(BlockComp A)"));
  CHECK(dialogue(kExample, "(BlockComp '(')\ncompact").ends_with("\nX A A = B Y\n"));
  CHECK(dialogue(kExample, "(BlockComp\n").ends_with("never closed\n"));
}

TEST_CASE("auto shows commands that reach the same solution when typed") {
  const std::string file =
      script(R"((assert (= (str.++ x "a" x "b" y) (str.++ "a" x y y "baa"))))");
  const std::string output = dialogue(file, "auto");
  const std::string found = "solution found\nx = \"aaaa\"\ny = \"aa\"\n";
  CHECK(output.ends_with(found));
  std::string commands;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("auto: ")) commands += line.substr(6) + "\n";
  }
  CHECK(dialogue(file, commands).ends_with(found));
  CHECK(dialogue(file, "auto undo compact").ends_with("\nx a x b y = a x y y b a a\n"));
  CHECK(dialogue(kExample, "(BlockComp A) auto").find("solution found") != std::string::npos);
  CHECK(dialogue(script(R"((assert (= (str.++ x "a") (str.++ "b" x))))"), "auto") ==
        "no minimal solution\n");
}

TEST_CASE("auto finishes equations that have a planted solution, from the start or from a case") {
  for (int round = 0; round < test::rounds(30); ++round) {
    Random random = test::random_for(round);
    std::string word(random.between(6, 16), 'a');
    for (char& letter : word) letter = random.pick(std::string_view("aabc"));
    std::map<char, std::string> values;
    for (const char name : {'X', 'Y', 'Z'}) {
      values[name] = word.substr(random.below(word.size()), random.between(1, 4));
    }
    std::array<std::string, 2> sides;
    std::string file = "(AreEqual";
    for (std::string& side : sides) {
      file += " (";
      for (std::size_t at = 0; at < word.size();) {
        const char name = random.pick(std::string_view("XYZ"));
        const bool fits = word.substr(at).starts_with(values[name]);
        side += fits ? name : word[at];
        file += fits ? std::string("(Var ") + name + ") " : std::string{word[at], ' '};
        at += fits ? values[name].size() : 1;
      }
      file += ")";
    }
    const std::string output =
        dialogue(file + ")", round % 2 == 0 ? "auto" : "(BlockComp a)\nauto");
    INFO(file);
    const std::size_t found = output.rfind("solution found");
    REQUIRE(found != std::string::npos);
    const auto spelt = [&](const std::string& side) {
      std::string text;
      for (const char symbol : side) {
        const std::size_t at = output.find(std::string{'\n', symbol} + " = \"", found) + 6;
        text +=
            symbol >= 'a' ? std::string(1, symbol) : output.substr(at, output.find('"', at) - at);
      }
      return text;
    };
    REQUIRE(spelt(sides[0]) == spelt(sides[1]));
  }
}

TEST_CASE("auto ends on a refuted state when a time limit replaces its step limit") {
  Context context;
  context.options.timeout_seconds = 1000;
  std::ostringstream output;
  Stepper session(context, read_state(context, "(AreEqual ((Var X) a) (b (Var X)))"), output, true);
  session.execute("auto");
  CHECK(output.str() == "X a = b X\nno minimal solution\n");
}

TEST_CASE("faults in the file are located") {
  CHECK(dialogue("(AreEqual ((Var 'X'))\n (('AB' 0)))", "")
            .starts_with("bobbin: f:2:3: expected a constant"));
  CHECK(dialogue("(AreEqual () ()) () ((A1 is (A1 (const 2))))", "").ends_with("form a cycle\n"));
  CHECK(dialogue(script("(assert (= x (str.rev y)))"), "").find("one equation") !=
        std::string::npos);
  CHECK(dialogue("(AreEqual " + std::string(100'000, '('), "").ends_with("never closed\n"));
}

TEST_CASE("the picture has every state and step") {
  Context context;
  std::ostringstream output;
  Stepper session(context, read_state(context, kExample), output, true);
  session.execute("(BlockComp A) (Pick 1) (Subst i2 ((const 0)))");
  const std::string dot = session.dot();
  CHECK(dot.find("0 [label=\"X A A = B Y\"]") != std::string::npos);
  CHECK(dot.find("0 -> 4") != std::string::npos);
  CHECK(dot.find("1 -> 5 [label=\"(Subst i2 ((const 0)))\"]") != std::string::npos);
}

TEST_CASE("a printed state reads back with the same equation, constraints and conditions") {
  const auto lines = [](const std::string& text) {
    std::vector<std::string> all;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) {
      std::erase_if(line, [](char next) { return next == '(' || next == ')' || next == ' '; });
      all.push_back(line);
    }
    std::ranges::sort(all);
    return all;
  };
  for (int round = 0; round < test::rounds(40); ++round) {
    Random random = test::random_for(round);
    Context context;
    words::State state =
        read_state(context, "(AreEqual ((Var X) a '\\'' (Var Y) a) (b (Var Y) (Var X)))");
    for (int depth = 0; depth < 3 && !constants_in(state.equations).empty(); ++depth) {
      const words::Side constants = constants_in(state.equations);
      const words::Pair step{random.pick(constants), random.pick(constants)};
      const auto cases = step.first == step.second
                             ? block_compression(context.budget, state, step.first)
                             : pair_compression(context.budget, state, step);
      for (int skipped = random.between(0, 4); skipped >= 0; --skipped)
        state = cases->next().value_or(state);
      INFO(full_text(state));
      REQUIRE(lines(full_text(read_state(context, full_text(state)))) == lines(full_text(state)));
    }
  }
}

}  // namespace
}  // namespace bobbin::recompress
