"""Witnesses with more letters than can be spelled out."""

import json

import pytest

from program import bobbin

STRINGS = "".join(f"(declare-const {name} String)" for name in "xyz")
HUGE = 10**30
PAIRS = f"""{STRINGS} (assert (str.in_re x (re.from_pattern "<(ab)*>")))
    (assert (= y (str.++ x "!" x)))"""


@pytest.mark.parametrize(("length", "expected"), [(HUGE, "sat"), (HUGE + 1, "unsat")])
def test_a_length_of_thirty_digits(length: int, expected: str) -> None:
    script = f"{PAIRS} (assert (= (str.len x) {length})) (check-sat)"
    assert bobbin(script=script).stdout == expected + "\n"


def test_a_length_alone() -> None:
    script = f"{STRINGS} (assert (= (str.len x) {2**60})) (check-sat) (eval (str.len x))"
    assert bobbin(script=script).stdout.split() == ["sat", str(2**60)]


def test_values_are_computed_from_the_shared_parts() -> None:
    script = f"""{PAIRS} (assert (= (str.len x) {HUGE})) (check-sat)
        (eval (str.len y)) (eval (str.substr y {HUGE - 2} 5))"""
    assert bobbin(script=script).stdout.split() == ["sat", str(2 * HUGE + 1), '"b>!<a"']


def test_the_printed_witness_is_a_term_that_can_be_read_back() -> None:
    run = bobbin("--json", script=f"{PAIRS} (assert (= (str.len x) {HUGE})) (check-sat)")
    term = json.loads(run.stdout)["model"]["x"]["smtlib"]
    assert len(term) < 10_000
    script = f"""(define-fun x () String {term}) (check-sat) (eval (str.len x))
        (eval (str.in_re x (re.from_pattern "<(ab)*>")))"""
    assert bobbin(script=script).stdout.split() == ["sat", str(HUGE), "true"]


def test_a_witness_of_a_few_million_letters_is_a_literal() -> None:
    run = bobbin("--json", script=f"{PAIRS} (assert (= (str.len x) 4000002)) (check-sat)")
    assert json.loads(run.stdout)["model"]["x"] == "<" + "ab" * 2_000_000 + ">"


def test_a_short_witness_is_preferred() -> None:
    script = f"""{STRINGS} (assert (or (> (str.len x) {HUGE}) (= (str.++ x x) "gogo")))
        (check-sat) (eval x)"""
    assert bobbin("--disable", "guess", script=script).stdout.split() == ["sat", '"go"']


def test_a_dialogue_goes_on_after_a_long_witness() -> None:
    script = f"""{STRINGS} (assert (str.prefixof "a" x)) (check-sat)
        (push) (assert (> (str.len x) {HUGE})) (check-sat)
        (assert (str.suffixof "z" x)) (check-sat) (pop)
        (assert (< (str.len x) 2)) (check-sat) (eval x)"""
    assert bobbin(script=script).stdout.split() == ["sat"] * 4 + ['"a"']


def test_a_length_that_the_value_of_a_numeral_sets() -> None:
    script = f"""{STRINGS} (assert (str.in_re x (re.from_pattern "(58)+")))
        (assert (str.in_re y (re.from_pattern "(123)*"))) (assert (>= (str.to_int y) 0))
        (assert (>= (str.len x) 200)) (assert (> (* 5 (str.len y)) (* 3 (str.to_int x))))
        (check-sat)"""
    assert bobbin(script=script).stdout == "sat\n"
