#include <doctest/doctest.h>

#include <filesystem>
#include <map>
#include <sstream>

#include "smtlib/interpreter.h"

namespace bobbin {
namespace {

constexpr std::string_view kFolder = "smtlib-examples/";
constexpr double kPatience = 60;  // seconds after which a check counts as stuck

std::map<std::string, std::string> expected_answers() {
  std::istringstream table(read_file(std::string(kFolder) + "expected.tsv"));
  std::map<std::string, std::string> answers;
  for (std::string file, answer; table >> file >> answer;) answers[file] = answer;
  answers.erase("file");
  return answers;
}

struct Transcript : Listener {
  void reply(std::string_view text) override { replies.emplace_back(text); }
  void diagnostic(std::string_view text) override { FAIL_CHECK(std::string(text)); }
  void checked(Interpreter& interpreter, const Outcome& outcome) override {
    claims.push_back(interpreter.claimed_status());
    Listener::checked(interpreter, outcome);
  }
  std::vector<std::string> replies;
  std::vector<std::string> claims;
};

TEST_CASE("every example gets its stated answer under both strategies") {
  for (const auto& example : expected_answers()) {
    const std::string path = std::string(kFolder) + example.first;
    const std::string script = read_file(path);
    for (const Strategy strategy : {Strategy::Auto, Strategy::Compose}) {
      CAPTURE(path);
      CAPTURE(strategy);
      Transcript transcript;
      Interpreter interpreter(transcript, {.strategy = strategy, .timeout_seconds = kPatience});
      CHECK(interpreter.run(Source(script), path, Interpreter::OnError::Stop));
      CHECK(transcript.replies.at(0) == example.second);
      CHECK(transcript.claims.at(0) == example.second);
    }
  }
}

TEST_CASE("every example is listed") {
  const std::map<std::string, std::string> answers = expected_answers();
  for (const auto& entry : std::filesystem::recursive_directory_iterator(kFolder)) {
    if (entry.path().extension() != ".smt2") continue;
    const std::string file = entry.path().string().substr(kFolder.size());
    CAPTURE(file);
    CHECK(answers.contains(file));
  }
}

}  // namespace
}  // namespace bobbin
