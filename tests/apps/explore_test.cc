#include "apps/explore/explore.h"

#include <doctest/doctest.h>

#include <set>
#include <sstream>

#include "smtlib/source.h"

namespace bobbin::explore {
namespace {

constexpr std::string_view kPrompt = "explore> ";

struct Reply {
  std::string text;  // output and errors, interleaved
  int status = 0;
};

Reply converse(const std::string& script, const std::string& commands) {
  std::istringstream input(commands);
  std::ostringstream output;
  const int status = run({.file = "test.smt2"}, script, {input, output, output});
  return {output.str(), status};
}

// A transcript is the first reply, then commands after prompts, each followed by its reply.
void replay(const std::string& script, const std::string& transcript) {
  std::string commands;
  std::string expected;
  std::istringstream lines(transcript);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(kPrompt)) {
      commands += line.substr(kPrompt.size()) + '\n';
    } else if (!line.empty()) {
      expected += line + '\n';
    }
  }
  REQUIRE_FALSE(commands.empty());
  CHECK(converse(script, commands).text == expected);
}

std::string with_strings(const std::string& assertions) {
  return "(declare-const x String)(declare-const y String)(declare-const z String)" + assertions;
}

TEST_CASE("the explorer's manual replays") {
  std::istringstream lines(read_file("docs/explorer.md"));
  std::string transcript;
  bool inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      inside = line == "```console";
    } else if (inside && !line.starts_with("$ ")) {
      transcript += line + '\n';
    }
  }
  replay(read_file("examples/sanitiser.smt2"), transcript);
}

TEST_CASE("next lists each of the sanitiser's seven attacks once") {
  std::string commands;
  for (int i = 0; i < 7; ++i) commands += "why comment\nnext\n";
  const std::string reply = converse(read_file("examples/sanitiser.smt2"), commands).text;
  std::set<std::string> attacks;
  std::istringstream lines(reply);
  for (std::string line; std::getline(lines, line);) {
    if (line.ends_with("; input")) attacks.insert(line);
  }
  CHECK(attacks.size() == 7);
  CHECK(reply.ends_with("unsat: there is no other witness; the values are unchanged\n"));
}

TEST_CASE("edits flow both ways through equality and reverse") {
  replay(with_strings(R"((assert (and (= y (str.rev x)) (= z y))) (assert (= x "ab")))"), R"(
sat
explore> set z "123"
x = "321"
y = "123"
z = "123"
fails: (= x "ab")
explore> why x
z = "123"  ; input
y = "123"  ; z
x = "321"  ; (str.rev y)
explore> undo
x = "ab"
y = "ba"
z = "ba"
explore> why z
x = "ab"  ; input
y = "ba"  ; (str.rev x)
z = "ba"  ; y
explore> undo
nothing to undo
)");
}

TEST_CASE("the solver changes the variable edited last only if it must") {
  replay(with_strings(R"((assert (= z (str.++ x "-" y))) (assert (= z "-")))"), R"(
sat
explore> set x "a"
x = "a"
z = "a-"
fails: (= z "-")
explore> set y "c"
y = "c"
z = "a-c"
fails: (= z "-")
explore> set z "a-b-c"
x = "a-b"
z = "a-b-c"
fails: (= z "-")
explore> set z "q-r"
x = "q"
y = "r"
z = "q-r"
fails: (= z "-")
explore> set z "qr"
unsat: no inputs give z = "qr"; the values are unchanged
explore> solve
sat
x = ""
y = ""
z = "-"
)");
}

TEST_CASE("a pinned result makes the other inputs move") {
  replay(with_strings(R"((assert (= z (str.++ x y))) (assert (= z "abc")) (assert (= x "")))"), R"(
sat
explore> pin z
explore> set x "ab"
x = "ab"
y = "c"
fails: (= x "")
explore> set x "b"
unsat: no inputs give x = "b" with z pinned; the values are unchanged
explore> pin y
explore> solve
unsat: there is no witness with y, z pinned; the values are unchanged
explore> set z "c"
x = ""
z = "c"
fails: (= z "abc")
)");
}

TEST_CASE("the solver's inputs keep the conditions where they can") {
  replay(with_strings(R"((assert (= y (str.replace_all x "a" "b")))
                         (assert (str.in_re x (re.* (str.to_re "a"))))
                         (assert (= y "b")) (assert (= z "far")))"),
         R"(
sat
explore> set y "bbb"
x = "aaa"
y = "bbb"
fails: (= y "b")
explore> set y "a"
unsat: no inputs give y = "a"; the values are unchanged
)");
}

TEST_CASE("a second definition and a cycle are conditions, shown as they were written") {
  replay(with_strings("(assert (= y (str.++ x \"a\")))"
                      "(assert (= y ; again\n (str.++ z \"b\")))"
                      "(assert (= x (str.++ y z)))"),
         R"(
unsat
explore> show
x = ""
y = "a"
z = ""
fails: (= y (str.++ z "b"))
fails: (= x (str.++ y z))
)");
}

TEST_CASE("integers, Booleans, functions and defined names take part") {
  replay(R"((declare-const n Int) (declare-const |is big| Bool) (declare-fun f (Int) Int)
            (define-fun twice () Int (* 2 n))
            (assert (= |is big| (< 9 twice))) (assert (= twice 4)) (assert (= (f 0) 7)))",
         R"(
sat
explore> set twice -6
n = -3
twice = -6
fails: (= twice 4)
explore> set n (* n (- 10))  ; any term
n = 30
|is big| = true
twice = 60
fails: (= twice 4)
explore> set twice 7
unsat: no inputs give twice = 7; the values are unchanged
explore> set |is big| false
n = 2
|is big| = false
twice = 4
explore> next
unsat: there is no other witness; the values are unchanged
)");
}

TEST_CASE("the solver's inputs are no longer than they need be") {
  const Reply reply = converse(R"((declare-const x String) (declare-const y String)
(assert (= y (str.replace_all x "<b>" ""))) (assert (= (str.len x) 30)) (assert (= y "")))",
                               "set x \"\"\nset y \"unlike anything else at all here\"\n");
  CHECK(reply.text.find("\nx = \"unlike anything else at all here\"\n") != std::string::npos);
}

TEST_CASE("control characters never reach the terminal") {
  const Reply reply = converse("(declare-const |a b| String)",
                               "set |a b| \"\xc3\xa9\\u{7}\"\"\"\nwhy \x1b[2J\n\x1b[2J\n");
  CHECK(reply.text.find(R"(|a b| = "\u{e9}\u{7}""")") != std::string::npos);
  CHECK(reply.text.find('\x1b') == std::string::npos);
  const Reply refusal = converse("(declare-const |a\x1b| String)", "show\n");
  CHECK(refusal.text.find(R"('a\u{1b}' has a control character)") != std::string::npos);
}

TEST_CASE("a faulty command is reported and skipped") {
  const std::string script = R"((declare-const name String) (assert (= name "a")))";
  replay(script, R"(
sat
explore> shw
error: unknown command 'shw'; did you mean 'show'?
explore> set nme "b"
error: no variable is named 'nme'; did you mean 'name'?
explore> set name 5
error: name has sort String, not Int
explore> set name
error: expected a value for name
explore> pin
error: expected the name of a variable
explore> show name
error: unexpected 'name'
explore> show
name = "a"
explore> quit
explore> show
)");
  CHECK(converse(script, "set name \"open\nshow\n").status == 1);
  CHECK(converse(script, "\n; a comment\nhelp\n").status == 0);
}

TEST_CASE("a faulty script is reported with its position") {
  const Reply reply = converse("(assert missing)", "show\n");
  CHECK(reply.status == 1);
  CHECK(reply.text.starts_with("bobbin: test.smt2:1:9: "));
}

}  // namespace
}  // namespace bobbin::explore
