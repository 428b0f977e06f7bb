"""What new users run into: silent traps, unexpected files, and reading beyond the limits."""

import json
import signal
import subprocess
from pathlib import Path

import pytest

from program import BOBBIN, PATIENCE, Client, bobbin, saved

X = "(declare-const x String)"
DOUBLING = "(define-fun f0 ((a Int)) Int (+ (* a a) 1))" + "".join(
    f"(define-fun f{i + 1} ((a Int)) Int (f{i} (f{i} a)))" for i in range(30)
)
ENDLESS = """(declare-const p Int) (declare-const q Int) (assert (> p 1)) (assert (> q 1))
(assert (= (* p q) (* 671998030559713968361666935769 282174488599599500573849980909)))"""


@pytest.mark.parametrize(
    ("formula", "warning"),
    [
        (r'(str.in_re x (re.from_pattern "[a\u002dz]"))', "is a metacharacter"),
        (r'((_ str.search js) x "\\u0064")', "follows a backslash"),
        (r'(str.contains x "\n")', "a newline is"),
        ('(= "" (str.replace_re_all x (re.+ (str.to_re " ")) ""))', "shortest match"),
        (r'((_ str.search js) x "\u{5c}u002d\n")', ""),
        (r'(= x (str.replace_all x "\u{a}" "\n"))', ""),
        (r'(= x "C:\new")', ""),
        ('(= "" (str.replace_re_all x (re.range "a" "z") ""))', ""),
    ],
)
def test_a_trap_gets_one_warning(formula: str, warning: str) -> None:
    run = bobbin(script=f"{X} (assert {formula}) (assert {formula}) (check-sat)")
    assert run.stdout == "sat\n"
    assert run.stderr.count("warning") == bool(warning)
    assert warning in run.stderr


@pytest.mark.parametrize(
    "formula",
    [
        "(= (** 2 10) 1024 (** (- 32) 2))",
        "(= (** 0 0) (** (- 1) (- 4)) (+ 1 (** 2 (- 1))))",
        "(and (= (** (str.len x) 3) 27) (= (** 2 (str.len x)) 8))",
        "(= ((as f Int) 1) 2)",
        '(str.in_re "a" (re.from_pattern "(?<n>a)"))',
    ],
)
def test_newer_syntax_is_read(formula: str) -> None:
    run = bobbin(script=f"{X} (declare-fun f (Int) Int) (assert {formula}) (check-sat)")
    assert run.stdout == "sat\n"


def test_a_repair_sees_what_the_one_before_it_changed() -> None:
    """Each field starts where the last one ends, so one edit moves all the later ones."""
    script = f"{X} (define-fun p0 () Int 0)"
    for i in range(6):
        script += f"""(define-fun e{i} () Int (str.indexof x ";" p{i}))
            (define-fun p{i + 1} () Int (+ e{i} 1)) (assert (>= e{i} 0))
            (assert (= (str.at (str.substr x p{i} (- e{i} p{i})) 0) "#"))"""
    for seed in range(40):
        assert bobbin("--seed", str(seed), script=script + "(check-sat)").stdout == "sat\n"


@pytest.mark.parametrize(
    ("flag", "value", "reason"), [("--memory", "60", "memout"), ("--timeout", "0.01", "timeout")]
)
def test_expanding_definitions_keeps_to_the_limits(
    tmp_path: Path, flag: str, value: str, reason: str
) -> None:
    run = bobbin(flag, value, saved(tmp_path, DOUBLING))
    assert run.returncode == 1
    assert f"reading this command was stopped: {reason}" in run.stdout


def test_a_search_that_grows_meets_the_memory_limit() -> None:
    suffix = '(re.++ re.all (str.to_re "a") ((_ re.^ 40) re.allchar))'
    hard = f'(assert (= (str.len (str.replace_re_all (str.rev x) {suffix} "")) (+ (str.len x) 1)))'
    script = f"{X} (check-sat) {hard} (check-sat) (get-info :reason-unknown)"
    run = bobbin("--memory", "80", "--strategy", "compose", script=script)
    assert run.stdout == "sat\nunknown\n(:reason-unknown memout)\n"


def test_an_ignored_interrupt_stays_ignored() -> None:
    command = ["sh", "-c", 'trap "" INT; exec "$0"', BOBBIN]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, bufsize=0) as process:
        client = Client(process)
        assert client.ask("(check-sat)") == "sat"
        client.wait_until_idle()
        process.send_signal(signal.SIGINT)
        assert client.ask("(check-sat)") == "sat"
        client.send("(exit)")
        assert process.wait(PATIENCE) == 0


def test_a_batch_keeps_a_contradiction_that_an_overrun_follows(tmp_path: Path) -> None:
    script = f"(set-info :status unsat) (check-sat) {ENDLESS}" + "(check-sat)" * 20
    run = bobbin("batch", "--json", "--timeout", "0.3", saved(tmp_path, script))
    assert run.returncode == 1
    assert json.loads(run.stdout)["contradiction"]


def test_a_script_in_a_batch_writes_no_file(tmp_path: Path) -> None:
    log = tmp_path / "log.txt"
    script = rf'(set-option :diagnostic-output-channel "{log}") (assert (= "\n" "a")) (check-sat)'
    assert bobbin("batch", saved(tmp_path, script)).returncode == 0
    assert not log.exists()
    bobbin(saved(tmp_path, script))
    assert "warning" in log.read_text()


def test_a_dump_spares_the_script_and_must_be_written(tmp_path: Path) -> None:
    text = f"{X} (assert (> (str.len x) 2)) (check-sat)"
    script = saved(tmp_path, text)
    (tmp_path / "link").symlink_to(script)
    for dump in (script, tmp_path / "link", "/dev/full"):
        run = bobbin("--dump-presburger", dump, script)
        assert (run.returncode, run.stdout) == (1, "")
        assert "cannot write" in run.stderr
    assert script.read_text() == text
