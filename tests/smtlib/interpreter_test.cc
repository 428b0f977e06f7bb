#include <doctest/doctest.h>

#include "support/dialogue.h"

namespace bobbin {
namespace {

using test::Dialogue;
using test::repeated;
using test::replies_to;

TEST_CASE("a model names every declared symbol, and reads back") {
  const std::string model =
      "(\n"
      "  (define-fun |a b| () String \"\"\"\\u{a}\\u{5c}\")\n"
      "  (define-fun n () Int (- 3))\n"
      "  (define-fun unused () Bool false)\n"
      ")\n";
  const std::string assertions =
      R"((assert (= |a b| """\u{a}\")) (assert (= n (- 3))) (check-sat))";
  CHECK(
      replies_to("(declare-const |a b| String) (declare-const n Int) (declare-const unused Bool)" +
                 assertions + "(get-model)") == "sat\n" + model);
  CHECK(replies_to(model.substr(1, model.size() - 3) + assertions) == "sat\n");
}

TEST_CASE("the model of a function reads back") {
  const std::string assertions = "(assert (= (f 1 true) 5)) (assert (= (f 2 false) 6)) (check-sat)";
  const std::string said =
      replies_to("(declare-fun f (Int Bool) Int)" + assertions + "(get-model)");
  REQUIRE(said.starts_with("sat\n(\n"));
  CHECK(replies_to(said.substr(6, said.size() - 8) + assertions) == "sat\n");
}

TEST_CASE("get-value takes any term and repeats it as written") {
  CHECK(replies_to(R"((define-const x String "ab") (check-sat)
                      (get-value (x (str.len ; why not
                                      x) (>  1 2) (re.* (str.to_re x)))))") ==
        "sat\n((x \"ab\") ((str.len x) 2) ((> 1 2) false) "
        "((re.* (str.to_re x)) (re.* (str.to_re \"ab\"))))\n");
}

TEST_CASE("a file stops at its first error") {
  Dialogue dialogue;
  CHECK(dialogue.say("(assert oops) (check-sat)", Interpreter::OnError::Stop) ==
        "(error \"f:1:9: unknown symbol 'oops'\")\n");
  CHECK_FALSE(dialogue.clean);
}

TEST_CASE("a question with no answer is refused, and does not stop a file") {
  Dialogue dialogue;
  CHECK(dialogue.say("(assert false)(check-sat)(get-model)(echo \"on\")",
                     Interpreter::OnError::Stop) ==
        "unsat\n(error \"f:1:26: there is no model: the last answer was unsat\")\n\"on\"\n");
  CHECK(dialogue.clean);
  CHECK(replies_to("(check-sat)(assert false)(get-value (1))").find("have changed") !=
        std::string::npos);
}

TEST_CASE("after an error the dialogue goes on with its state unchanged") {
  Dialogue dialogue;
  dialogue.say("(declare-const p Bool) (assert p) (push) (check-sat)");
  for (const char* faulty :
       {"(assert (and (! false :named n) oops))", "(define-fun n () Int true)", "(pop 2)",
        "(declare-const n Missing)", "(assert (= “(n)” false))", ")", "n",
        "(assert (let ((n 1)) (n)) 2)", "(assert (let ((n false)) (not n n)))",
        "(set-option :print-success 1)",
        "(define-fun-rec n ((x String) (y String)) Bool (= x 1))"}) {
    CAPTURE(faulty);
    const std::string said = dialogue.say(
        faulty +
        std::string(" (get-value (p)) (get-assertions) (get-info :assertion-stack-levels)"));
    CHECK(said.starts_with("(error \"f:1:"));
    CHECK(said.substr(said.find('\n')) == "\n((p true))\n(p)\n(:assertion-stack-levels 1)\n");
  }
  CHECK(dialogue.say("(declare-const n Bool) (assert n) (check-sat)") == "sat\n");
}

TEST_CASE("push and pop scope assertions, declarations and sorts") {
  Dialogue dialogue;
  CHECK(dialogue.say("(push) (define-sort S () Int) (declare-const a S) (assert false) (check-sat)"
                     "(pop) (define-sort S () Bool) (declare-const a S) (check-sat)") ==
        "unsat\nsat\n");
  CHECK(dialogue.say("(push 1000000000000) (assert false) (pop 999999999999) (check-sat)"
                     "(assert false) (push 0) (pop 0) (check-sat) (pop 1) (check-sat)") ==
        "sat\nunsat\nsat\n");
}

TEST_CASE("global declarations outlive pop and reset-assertions, but not reset") {
  Dialogue dialogue;
  CHECK(dialogue.say("(set-option :global-declarations true) (push) (declare-const a Bool) (pop)"
                     "(assert (not a)) (reset-assertions) (assert a) (check-sat)") == "sat\n");
  CHECK(dialogue.say("(reset) (get-option :global-declarations) (declare-const a Int)"
                     "(reset-assertions) (declare-const a String) (get-assertions)") ==
        "false\n()\n");
}

TEST_CASE("print-success acknowledges each command that has no other reply") {
  CHECK(
      replies_to("(set-option :print-success true) (set-logic QF_S) (set-info :a b) (push)"
                 "(check-sat) (set-option :no-such 1) (reset) (assert true) (exit) (check-sat)") ==
      repeated("success\n", 4) + "sat\nunsupported\nsuccess\n");
}

TEST_CASE("options and information can be read") {
  CHECK(
      replies_to("(set-option :produce-models true) (set-option :random-seed 7)"
                 "(set-option :timeout 1500) (get-option :produce-models) (get-option :random-seed)"
                 "(get-option :timeout) (get-option :produce-unsat-cores) (get-option :no-such)"
                 "(get-option :diagnostic-output-channel) (get-info :name) (get-info :no-such)"
                 "(get-info :error-behavior)") ==
      "true\n7\n1500\nfalse\nunsupported\n\"stderr\"\n(:name \"bobbin\")\nunsupported\n"
      "(:error-behavior continued-execution)\n");
  CHECK(replies_to("(check-sat) (get-info :all-statistics)").find(":check.seconds ") !=
        std::string::npos);
}

TEST_CASE("a script may shorten the caller's timeout but not lengthen it") {
  Dialogue dialogue;
  dialogue.interpreter.set_options({.timeout_seconds = 2});
  CHECK(dialogue.say("(set-option :timeout 9000) (get-option :timeout) (set-option :timeout 5)"
                     "(get-option :timeout) (reset) (get-option :timeout)") == "2000\n5\n2000\n");
}

TEST_CASE("echo keeps text as text") {
  CHECK(replies_to("(echo \"a\"\"é\\n\x1B[2J\")") == "\"a\"\"é\\n\\u{1b}[2J\"\n");
}

TEST_CASE("an unsat core has only the named assertions that are needed") {
  std::string script = "(declare-const x String) (assert (! (= x \"a\") :named first))";
  for (int i = 0; i < 20; ++i) {
    const std::string n = std::to_string(i);
    script += "(declare-const p" + n + " Bool) (assert (! p" + n + " :named n" + n + "))";
  }
  CHECK(replies_to(script +
                   "(assert (! (= x \"b\") :named |last one|)) (check-sat) (get-unsat-core)") ==
        "unsat\n(first |last one|)\n");
  CHECK(replies_to(script + "(assert (not p7)) (check-sat) (get-unsat-core)") == "unsat\n(n7)\n");
  CHECK(replies_to(script + "(assert false) (check-sat) (get-unsat-core)") == "unsat\n()\n");
}

TEST_CASE("assumptions hold for one check, and the needed ones are reported") {
  CHECK(
      replies_to("(declare-const a Bool) (declare-const b Bool) (declare-const c Bool)"
                 "(assert (! (=> a c) :named rule)) (check-sat-assuming (a b (not  c)))"
                 "(get-unsat-assumptions) (get-unsat-core) (check-sat-assuming ()) (check-sat)") ==
      "unsat\n(a (not c))\n(rule)\nsat\nsat\n");
}

TEST_CASE("get-assignment gives the named formulas, and get-assertions the asserted ones") {
  CHECK(
      replies_to("(declare-const a Bool) (assert (or (! false :named no)\n(! a :named yes)))"
                 "(assert (> (! 1 :named one) 0)) (check-sat) (get-assignment) (get-assertions)") ==
      "sat\n((no false) (yes true))\n"
      "((or (! false :named no) (! a :named yes))\n (> (! 1 :named one) 0))\n");
}

TEST_CASE("after a timeout at any step, the reason is there and the next command works") {
  for (Steps steps = 0; steps < 60; ++steps) {
    Dialogue dialogue;
    dialogue.say(R"((declare-const x String) (assert (= (str.++ x "b") (str.rev "bca"))))");
    dialogue.interpreter.context().budget.stop_after(steps);
    const std::string said = dialogue.say("(check-sat) (get-info :reason-unknown)");
    if (steps == 0 || !said.starts_with("sat\n"))
      CHECK(said == "unknown\n(:reason-unknown timeout)\n");
    CHECK(dialogue.say("(check-sat) (get-value (x))") == "sat\n((x \"ac\"))\n");
  }
}

TEST_CASE("a value of 2^60 letters is refused, and the dialogue goes on") {
  const std::string huge =
      "(let ((x \"a\")) " + repeated("(let ((x (str.++ x x))) ", 60) + "x" + repeated(")", 61);
  const std::string said = replies_to("(check-sat) (get-value (" + huge + ")) (get-value (1))");
  CHECK(said ==
        "sat\n(error \"f:1:13: cannot compute the value: a string value is too long to "
        "build\")\n((1 1))\n");
}

TEST_CASE("old escapes in a script that shows its age get one warning") {
  const std::string escapes = R"((define-const a String "x\x41") (define-const b String "\n"))";
  const std::string old_name = "(define-const r RegLan (str.to.re \"\"))";
  const auto warnings = [](const std::string& script, bool legacy_escapes = false) {
    Dialogue dialogue(legacy_escapes);
    CHECK(dialogue.say(script).empty());
    return dialogue.diagnostics;
  };
  CHECK(warnings(escapes + old_name) ==
        "f:1:26: warning: '\\x41' is 4 letters in SMT-LIB 2.6, but this script looks older; "
        "--legacy-escapes reads it as one\n");
  CHECK_FALSE(warnings("(set-info :smt-lib-version 2.5)" + escapes).empty());
  CHECK(warnings("(set-info :smt-lib-version 2.6)" + escapes).empty());
  CHECK(warnings(old_name).empty());
  CHECK(warnings(escapes + old_name, true).empty());
  CHECK(replies_to("(set-option :diagnostic-output-channel \"stdout\")" + escapes + old_name)
            .starts_with("; f:1:"));
}

}  // namespace
}  // namespace bobbin
