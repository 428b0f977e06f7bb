"""Limits of time, memory and size, and inputs that are large but within them."""

import signal
import subprocess
import time
from pathlib import Path

import pytest

from program import BOBBIN, PATIENCE, Client, bobbin, saved

# Factoring a product of two 30-digit primes.
ENDLESS = """(declare-const p Int) (declare-const q Int) (assert (> p 1)) (assert (> q 1))
(assert (= (* p q) (* 671998030559713968361666935769 282174488599599500573849980909)))\n"""


@pytest.mark.parametrize(
    ("flags", "option", "reason"),
    [
        (["--timeout", "0.1"], "", "timeout"),
        ([], "(set-option :timeout 100)", "timeout"),
        (["--memory", "1"], "", "memout"),
    ],
)
def test_a_limit_gives_unknown_with_its_reason(flags: list[str], option: str, reason: str) -> None:
    run = bobbin(*flags, script=option + ENDLESS + "(check-sat) (get-info :reason-unknown)")
    assert (run.returncode, run.stdout) == (0, f"unknown\n(:reason-unknown {reason})\n")
    assert reason in run.stderr


def test_a_timeout_names_the_goal_that_is_open() -> None:
    """The limit may fall before the search has begun, so it grows until it does not."""
    runs = (
        bobbin("--timeout", str(limit), script=ENDLESS + "(check-sat)") for limit in (0.2, 2, 20)
    )
    assert any("bobbin: held up by the assertions on p, q\n" in run.stderr for run in runs)


def test_ctrl_c_stops_a_check_and_the_dialogue_goes_on(client: Client) -> None:
    assert client.ask(f'(push) {ENDLESS} (echo "now") (check-sat)') == '"now"'
    time.sleep(0.2)
    client.process.send_signal(signal.SIGINT)
    assert client.line() == "unknown"
    assert client.ask("(get-info :reason-unknown)") == "(:reason-unknown interrupted)"
    assert client.ask("(pop) (check-sat)") == "sat"


def test_ctrl_c_ends_an_idle_dialogue(client: Client) -> None:
    assert client.ask("(check-sat)") == "sat"
    client.wait_until_idle()
    client.process.send_signal(signal.SIGINT)
    assert client.process.wait(PATIENCE) == -signal.SIGINT


def test_ctrl_c_stops_every_check_of_a_file(tmp_path: Path) -> None:
    path = saved(tmp_path, ENDLESS + '(echo "now")' + "(check-sat)" * 3)
    with subprocess.Popen([BOBBIN, path], stdout=subprocess.PIPE, bufsize=0) as process:
        assert Client(process).line() == '"now"'
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=PATIENCE)[0] == b"unknown\n" * 3


def nested(opening: str, core: str, depth: int, closing: str = ")") -> str:
    return opening * depth + core + closing * depth


DEPTH = 200_000
LARGE = {
    "negations": nested("(not ", '(= x "a")', DEPTH),
    "conjunctions": nested('(and (= x "a") ', "true", DEPTH),
    "sums": f"(= {DEPTH + 1} {nested('(+ 1 ', '(str.len x)', DEPTH)})",
    "concatenations": "(= y " + nested("(str.++ ", "x", DEPTH, ' "b")') + ")",
    "reversals": f'(= "a" {nested("(str.rev ", "x", DEPTH)})',
    "regexes": "(str.in_re x " + nested("(re.opt ", "re.allchar", DEPTH) + ")",
    "lets": nested("(let ((x x)) ", '(= x "a")', DEPTH),
    "named lets": "".join(f"(let ((x (! x :named n{n}))) " for n in range(DEPTH))
    + nested("", '(= x "a")', DEPTH),
    "alternations": nested('(and (distinct x "b") (or (= x "") ', '(= x "a")', DEPTH // 2, "))"),
    "quantifiers": nested("(exists ((n Int)) ", "(= 1 n (str.len x))", DEPTH),
    "letters": f'(= x "a" {nested("(str.at ", "x", DEPTH, " 0)")})',
    "conversions": f'(= x "7" {nested("(str.from_int (str.to_int ", "x", DEPTH // 2, "))")})',
    "unions": "(str.in_re x "
    + "".join(f'(re.union (str.to_re "w{n}") ' for n in range(DEPTH // 10))
    + nested("", '(str.to_re "a")', DEPTH // 10)
    + ")",
    "doubling formulas": '(let ((p (= x "a"))) '
    + nested('(let ((p (or (and p (= y "")) (and p (= y "b"))))) ', "p", 1000)
    + ")",
    "doubling strings": '(and (= x "a") '
    + nested("(let ((x (str.++ x x))) ", f"(= (str.len x) {2**60})", 60)
    + ")",
    "a wide repeat": f"(and (= (str.len x) 1) (str.in_re x ((_ re.loop 1 {10**12}) re.allchar)))",
    "doubling lets": "(let ((n (str.len x))) "
    + nested("(let ((n (+ n n))) ", f"(= n {2**1000})", 1000)
    + ")",
    "long numerals": f"(= (+ (str.len x) {10**1000}) {10**1000 + 1})",
}


@pytest.mark.parametrize("name", LARGE)
def test_large_terms_are_solved(name: str) -> None:
    run = bobbin(
        script=f"(declare-const x String) (declare-const y String) (assert {LARGE[name]})"
        '(assert (distinct x "")) (check-sat) (get-value ((str.len x)))'
    )
    assert run.stdout == "sat\n(((str.len x) 1))\n"


def test_a_script_of_50_megabytes_is_solved() -> None:
    line = '(declare-const x{0} String) (assert (= x{0} "{0}: {1}"))\n'
    script = "".join(line.format(number, "padding " * 56) for number in range(100_000))
    assert len(script) > 50_000_000
    run = bobbin(script=script + "(check-sat) (get-value ((str.substr x99999 0 6)))")
    assert run.stdout == 'sat\n(((str.substr x99999 0 6) "99999:"))\n'


def test_definitions_that_cannot_be_shared_are_refused() -> None:
    chain = "".join(f"(define-fun f{n + 1} ((s String)) String (f{n} (f{n} s)))" for n in range(60))
    run = bobbin("/dev/stdin", script="(define-fun f0 ((s String)) String (str.rev s))" + chain)
    assert run.returncode == 1
    assert "expand to more than" in run.stdout


def test_arithmetic_of_any_depth_reaches_z3_without_a_crash() -> None:
    """On a small stack, so that a modest depth tells. The product needs Z3."""
    depth = 1500
    cases = "".join(f"(ite (= i {n}) {n} " for n in range(depth)) + nested("", "0", depth)
    script = f"""(declare-const i Int) (declare-const j Int) (assert (< 1 j {cases} 4))
        (assert (= (* i j) 6)) (check-sat) (get-value (i j))"""
    run = subprocess.run(
        ["prlimit", "--stack=220000", BOBBIN, "--disable", "guess"],
        input=script,
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    assert run.stdout == "sat\n((i 3) (j 2))\n"


HUGE = f'((_ re.^ {10**12}) (str.to_re "b"))'
BEYOND = {
    "a repeat": (f"(str.in_re x {HUGE})", "witness"),
    "a replaced repeat": (f'(str.in_re (str.replace_all x "a" "bb") {HUGE})', "witness"),
    "a replaced length": (f'(= (str.len (str.replace_all x "a" "bb")) {2**60})', "witness"),
    "a position": (f'(= (str.at x {10**1000}) "a")', "witness"),
    "a string": (
        '(= x (let ((s "a")) ' + nested("(let ((s (str.++ s s))) ", "s", 60) + "))",
        "long",
    ),
    "a number": ("(= i (let ((n 3)) " + nested("(let ((n (* n n))) ", "n", 60) + "))", "large"),
    "a power": (nested("(let ((i (* i i))) ", "(> i 5)", 60), "degree"),
}


@pytest.mark.parametrize("name", BEYOND)
def test_past_a_size_limit_comes_a_refusal_with_its_cause(name: str) -> None:
    formula, cause = BEYOND[name]
    run = bobbin(
        "--memory=2000",
        script=f"(declare-const x String) (declare-const i Int) (push) (assert {formula})"
        "(check-sat) (pop) (check-sat)",
    )
    assert (run.returncode, run.stdout) == (0, "unknown\nsat\n")
    assert cause in run.stderr
