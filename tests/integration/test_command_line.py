"""The program as users run it: flags, exit status, files, pipes and outputs."""

import json
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from harness import ROOT
from program import PATIENCE, Client, bobbin, saved

REVERSAL = '(declare-const x String) (assert (= (str.rev x) "ba")) (check-sat)\n'


def test_a_witness_follows_sat(tmp_path: Path) -> None:
    run = bobbin("--model", saved(tmp_path, REVERSAL))
    assert (run.returncode, run.stderr) == (0, "")
    assert run.stdout == 'sat\n(\n  (define-fun x () String "ab")\n)\n'


def test_help_and_version() -> None:
    assert "Examples:" in bobbin("--help").stdout
    assert bobbin("--version").stdout.startswith("bobbin 0.")


@pytest.mark.parametrize(
    "flags",
    [
        "--no-such",
        "--timeout soon",
        "--timeout nan",
        "--timeout=-1",
        "--memory 1.5",
        "--seed=-1",
        "--strategy fast",
        "--disable nothing",
        "one.smt2 two.smt2",
    ],
)
def test_a_wrong_command_line_exits_with_2(flags: str) -> None:
    run = bobbin(*flags.split())
    assert (run.returncode, run.stdout) == (2, "")
    assert run.stderr.startswith("bobbin: ")


def test_an_unreadable_file_exits_with_1(tmp_path: Path) -> None:
    for path, cause in [(tmp_path / "absent", "No such file"), (tmp_path, "Is a directory")]:
        run = bobbin(path)
        assert (run.returncode, run.stdout) == (1, "")
        assert cause in run.stderr


def test_a_file_stops_at_an_error_and_a_dialogue_goes_on(tmp_path: Path) -> None:
    script = "(assert oops)\n(check-sat)\n"
    path = saved(tmp_path, script)
    run = bobbin(path)
    assert (run.returncode, run.stdout) == (1, f"(error \"{path}:1:9: unknown symbol 'oops'\")\n")
    run = bobbin("-", script=script)
    assert (run.returncode, run.stdout.splitlines()[1]) == (1, "sat")


def test_hints_and_statistics_stay_off_standard_output() -> None:
    run = bobbin(script="(assert true)")
    assert (run.returncode, run.stdout) == (0, "")
    assert "(check-sat)" in run.stderr
    run = bobbin("--stats", script=REVERSAL)
    assert run.stdout == "sat\n"
    assert "check.seconds" in run.stderr


def test_legacy_escapes_change_the_answer() -> None:
    script = r'(assert (str.in.re "\x41" (str.to.re "A"))) (check-sat)'
    run = bobbin(script=script)
    assert run.stdout == "unsat\n"
    assert "--legacy-escapes" in run.stderr
    run = bobbin("--legacy-escapes", script=script)
    assert (run.stdout, run.stderr) == ("sat\n", "")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_encodings_give_one_result(tmp_path: Path, encoding: str) -> None:
    script = '; é\r\n(check-sat)\r\n(get-value ((str.rev "é😀")))'
    run = bobbin(saved(tmp_path, script, encoding))
    assert run.stdout == 'sat\n(((str.rev "é😀") "\\u{1f600}\\u{e9}"))\n'


def test_json_keeps_values_exact() -> None:
    script = rf"""(declare-const |a"\b| String) (declare-const half String) (declare-const n Int)
        (declare-const p Bool) (assert (= |a"\b| "\u{{0}}\u{{1b}}""\é😀"))
        (assert (= half "\u{{d800}}")) (assert (= n (- {10**40})))
        (check-sat) (get-model) (assert false) (check-sat) (assert |"|)"""
    sat, unsat, error = map(json.loads, bobbin("--json", script=script).stdout.splitlines())
    assert sat["model"] == {
        'a"\\b': '\0\x1b"\\é😀',
        "half": {"smtlib": r'"\u{d800}"'},
        "n": -(10**40),
        "p": False,
    }
    assert (sat["answer"], sat["reason"]) == ("sat", None)
    assert (unsat["answer"], unsat["model"]) == ("unsat", None)
    assert "check.seconds" in unsat["stats"]
    assert (error["error"], error["line"]) == ("unknown symbol '\"'", 4)


def test_each_reply_comes_as_its_command_ends(client: Client) -> None:
    assert client.ask("(set-option :print-success true)") == "success"
    assert client.ask("(declare-const x String)") == "success"
    assert client.ask("(assert (= x 1))").startswith("(error ")
    assert client.ask('(assert (= x "a"))') == "success"
    assert client.ask("(check-sat)") == "sat"
    assert client.ask("(get-value (x))") == '((x "a"))'
    assert client.ask("(exit)") == "success"
    assert client.process.wait(PATIENCE) == 1


def test_diagnostics_can_go_to_a_file(tmp_path: Path) -> None:
    log = tmp_path / "log"
    assert bobbin(script=f'(set-option :diagnostic-output-channel "{log}")').stderr == ""
    assert "(check-sat)" in log.read_text()


def test_graphviz_shows_users_text_as_it_is(tmp_path: Path) -> None:
    name, quote = '../a"b\\N<i>&', '""""'
    script = rf"""(declare-const x String) (declare-const |{name}| String)
        (assert (= |{name}| (str.replace_all x "\" {quote})))
        (assert (str.in_re |{name}| (re.+ (str.to_re {quote})))) (check-sat)"""
    assert bobbin("--strategy=compose", "--dump-dot", tmp_path, script=script).stdout == "sat\n"
    shown = ""
    for graph in tmp_path.iterdir():
        picture = subprocess.check_output(["dot", "-Tsvg", graph])
        shown += " ".join(ElementTree.fromstring(picture).itertext())
    assert r'"\u{5c}"' in shown
    assert quote in shown


def test_the_dumped_arithmetic_has_no_strings_and_the_same_answer(tmp_path: Path) -> None:
    script = """(declare-const x String) (assert (str.in_re x (re.+ (str.to_re "ab"))))
        (assert (= (str.len (str.replace_all x "a" "cc")) 10)) (check-sat)"""
    dump = tmp_path / "dump.smt2"
    run = bobbin("--strategy=compose", "--dump-presburger", dump, script=script)
    assert run.stdout == "unsat\n"
    assert not re.search(r"String|\(str\.|\(re\.", dump.read_text())
    answers = subprocess.check_output(["cvc5", "--incremental", dump], text=True, timeout=PATIENCE)
    assert answers.split()[-1] == "unsat"


@pytest.mark.parametrize("flag", ["--dump-dot", "--dump-presburger"])
def test_a_dump_that_cannot_be_written_is_an_error(flag: str) -> None:
    run = bobbin(flag, "/dev/null/dump", script=REVERSAL)
    assert (run.returncode, run.stdout) == (1, "")
    assert "cannot write /dev/null/dump" in run.stderr


def test_a_seed_gives_the_same_witness_each_time() -> None:
    script = """(declare-const x String) (declare-const y String) (assert (distinct x y ""))
        (assert (str.contains (str.++ x y) (str.rev y))) (check-sat)"""
    first, second = (bobbin("--model", "--seed", "7", script=script).stdout for _ in range(2))
    assert first.startswith("sat")
    assert first == second


def test_the_scripts_in_the_manual_print_what_it_says() -> None:
    page = (ROOT / "docs/input.md").read_text()
    scripts = re.findall(r"```smt2\n(.*?)```", page, re.DOTALL)
    assert scripts
    for script in scripts:
        assert bobbin(script=script).stdout.splitlines() == re.findall(r"; => (.*)", script)


def test_the_manual_has_every_flag() -> None:
    flags = set(re.findall(r"--[a-z-]+", bobbin("--help").stdout))
    assert flags <= set(re.findall(r"--[a-z-]+", (ROOT / "docs/command-line.md").read_text()))


def test_z3_is_loaded_late_and_keeps_to_its_own_runtime(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("LD_DEBUG", "files")
    assert "libz3" not in bobbin(script=REVERSAL).stderr
    # An exception inside Z3 aborts if Z3 binds to parts of the program's static C++ runtime.
    monkeypatch.setenv("LD_DEBUG", "bindings")
    product = "(declare-const i Int) (assert (= (* i i) 2)) (check-sat)"
    bindings = re.findall(r"libz3\S* \[0\] to (\S+) .*`__cxa_", bobbin(script=product).stderr)
    assert bindings
    assert all(".so" in Path(target).name for target in bindings)
