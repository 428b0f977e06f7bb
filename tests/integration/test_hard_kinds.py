"""Kinds of problem that need a technique of their own."""

import pytest

from program import bobbin


def answer(script: str) -> str:
    return bobbin(script=script + "(check-sat)").stdout.strip()


@pytest.mark.parametrize(("extra", "expected"), [("true", "sat"), ("(<= 0 x y z 3)", "unsat")])
def test_an_equation_with_large_coefficients(extra: str, expected: str) -> None:
    script = f"""(declare-const x Int) (declare-const y Int) (declare-const z Int)
        (assert (= (+ (* 911237 x) (* (- 402221) y) (* 655373 z)) 12345678)) (assert {extra})"""
    assert answer(script) == expected


def test_a_word_with_a_given_hash() -> None:
    term, value = "7", 7
    for position, letter in enumerate("thimble"):
        term = f"(mod (+ (* 33 {term}) (str.to_code (str.at s {position}))) 16777216)"
        value = (33 * value + ord(letter)) % 16777216
    script = f"""(declare-const s String) (assert (= {term} {value}))
        (assert (str.in_re s (re.from_pattern "[a-z]{{7}}")))"""
    assert answer(script) == "sat"


@pytest.mark.parametrize(("count", "expected"), [(9, "sat"), (10, "unsat")])
def test_a_rising_chain_of_codes(count: int, expected: str) -> None:
    script = ""
    for i in range(count):
        script += (
            f'(declare-const c{i} String) (assert (str.in_re c{i} (re.from_pattern "[a-c]-[1-3]")))'
        )
        script += f"(assert (str.< c{i - 1} c{i}))" if i else ""
    assert answer(script) == expected


def test_a_timeout_names_the_goal_that_is_open() -> None:
    script = """(declare-const easy String) (declare-const x Int) (declare-const word String)
        (assert (= (str.len easy) 2)) (assert (> x 1))
        (assert (= (* x x) (* 2 (str.to_int word) (str.to_int word)))) (check-sat)"""
    run = bobbin("--timeout", "0.5", script=script)
    assert run.stdout == "unknown\n"
    assert "held up by the assertions on word, x, which use str.to_int" in run.stderr


@pytest.mark.parametrize(("count", "expected"), [(150, "sat"), (151, "unsat")])
def test_a_long_rising_chain_that_needs_every_word(count: int, expected: str) -> None:
    script = '(define-fun code () RegLan (re.from_pattern "[a-o]/[0-9]"))'
    for i in range(count):
        script += f"(declare-const c{i} String) (assert (str.in_re c{i} code))"
        script += f"(assert (str.< c{i - 1} c{i}))" if i else ""
    assert answer(script) == expected


def test_every_path_through_a_chain_of_diamonds_joins_its_ends() -> None:
    script = "(declare-const x0 String)"
    for i in range(1, 501):
        script += "".join(f"(declare-const {name}{i} String)" for name in "xyz")
        script += f"(assert (or (= x{i - 1} y{i} x{i}) (= x{i - 1} z{i} x{i})))"
    assert answer(script + "(assert (distinct x0 x500))") == "unsat"
