"""Patterns against the real CPython and Node, by the evaluator and by the transducers."""

import os
import random
from pathlib import Path

import pytest

from patterns import Case, expected, literal, random_case
from program import bobbin, saved

BATCHES = int(os.environ.get("BOBBIN_ROUNDS", "1"))
SEED = os.environ.get("BOBBIN_SEED", "0")
CASES = 500


def one_of(words: list[str]) -> str:
    return "(re.union re.none " + " ".join(f"(str.to_re {literal(word)})" for word in words) + ")"


def questions(case: Case, values: list[str]) -> str:
    """Their answers are sat, unsat and sat."""
    pairs = list(zip(case.subjects, values, strict=True))
    known = " ".join(f"(= {case.term(literal(text))} {literal(value)})" for text, value in pairs)
    table = one_of([f"{text}#{value}" for text, value in pairs])
    return f"""(reset) (push) (assert (and {known})) (check-sat) (pop)
        (declare-const x String) (assert (str.in_re x {one_of(list(case.subjects))}))
        (define-fun y () String {case.term("x")})
        (push) (assert (not (str.in_re (str.++ x "#" y) {table}))) (check-sat) (pop)
        (assert (= y {literal(values[-1])})) (check-sat)
        """


@pytest.mark.parametrize("batch", range(BATCHES))
@pytest.mark.parametrize("dialect", ["python", "js"])
def test_patterns_mean_what_their_dialect_says(tmp_path: Path, dialect: str, batch: int) -> None:
    rng = random.Random(f"{SEED} {dialect} {batch}")
    cases = [random_case(rng, dialect) for _ in range(CASES)]
    rows = list(zip(cases, expected(cases), strict=True))
    script = saved(tmp_path, "".join(questions(case, values) for case, values in rows))
    run = bobbin("--timeout", "2", "--disable", "guess,memory,windows", script)
    assert run.returncode == 0, run.stdout[-300:]
    answers = run.stdout.split()
    wrong, decided = [], 0
    for index, row in enumerate(rows):
        given = answers[3 * index : 3 * index + 3]
        decided += "unknown" not in given
        if given[0] != "sat" or given[1] == "sat" or given[2] == "unsat":
            wrong.append((given, *row))
    assert not wrong, "\n".join(map(str, wrong))
    assert "evaluator" not in run.stderr and "candidate" not in run.stderr
    assert decided >= 0.97 * CASES
