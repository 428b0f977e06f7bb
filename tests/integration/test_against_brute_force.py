"""Seeded problems with few enough assignments that Python can try them all."""

import itertools
import operator
import os
import random
import re
from collections import Counter
from collections.abc import Callable

import pytest

from program import bobbin

ROUNDS = 60 * int(os.environ.get("BOBBIN_ROUNDS", "1"))
Problem = tuple[str, bool]  # a script, and whether it has a solution


def distinct_words(rng: random.Random) -> Problem:
    patterns = rng.choices(["[ab]", "[a-c]", "a?", "[bc]|aa", "a{1,2}", "c"], k=rng.randint(3, 5))
    script = "".join(
        f'(declare-const x{i} String) (assert (str.in_re x{i} (re.from_pattern "{pattern}")))'
        for i, pattern in enumerate(patterns)
    )
    prefixes = rng.choices(["", "a"], [9, 1], k=len(patterns))
    members = " ".join(f'(str.++ "{prefix}" x{i})' for i, prefix in enumerate(prefixes))
    words = ["", "a", "b", "c", "aa"]
    choices = [
        [prefix + word for word in words if re.fullmatch(pattern, word)]
        for prefix, pattern in zip(prefixes, patterns, strict=True)
    ]
    solvable = any(len({"b", *words}) > len(words) for words in itertools.product(*choices))
    return script + f'(assert (distinct "b" {members}))', solvable


def distinct_numbers(rng: random.Random) -> Problem:
    ranges = [sorted(rng.choices(range(4), k=2)) for _ in range(rng.randint(3, 5))]
    script = "".join(
        f"(declare-const n{i} Int) (assert (<= {low} n{i} {high}))"
        for i, (low, high) in enumerate(ranges)
    )
    choices = itertools.product(*(range(low, high + 1) for low, high in ranges))
    members = " ".join(f"n{i}" for i in range(len(ranges)))
    return script + f"(assert (distinct {members}))", any(len(set(c)) == len(c) for c in choices)


def calls(rng: random.Random) -> Problem:
    """Equations between the iterates of a function that maps 0, 1 and 2 among themselves."""
    sort, values = rng.choice([("Int", ["0", "1", "2"]), ("String", ['"0"', '"1"', '"2"'])])
    script = f"(declare-fun f ({sort}) {sort}) (declare-const x0 {sort})"
    script += "".join(f"(define-fun x{i + 1} () {sort} (f x{i}))" for i in range(5))
    for i in range(6):
        script += f"(assert (or {' '.join(f'(= x{i} {value})' for value in values)}))"
    literals = [(*rng.sample(range(6), 2), rng.random() < 0.6) for _ in range(3)]
    script += "".join(f"(assert ({'=' if eq else 'distinct'} x{i} x{j}))" for i, j, eq in literals)

    def holds(table: tuple[int, ...]) -> bool:
        x = list(itertools.accumulate(range(5), lambda value, _: table[value], initial=0))
        return all((x[i] == x[j]) == eq for i, j, eq in literals)

    return script, any(map(holds, itertools.product(range(3), repeat=3)))


def check_digit(rng: random.Random) -> Problem:
    """Two codes that differ only in a window, and have the same weighted sum."""
    weights, modulus = rng.choices(range(1, 6), k=4), rng.randint(2, 12)
    width, least = rng.randint(1, 2), rng.randint(0, 2300)
    script = f"(declare-const k Int) (assert (<= (- 1) k 3)) (define-fun end () Int (+ k {width}))"
    for code in "ab":
        digits = (f"(* {w} (str.to_code (str.at {code} {i})))" for i, w in enumerate(weights))
        script += f"""(declare-const {code} String)
            (assert (str.in_re {code} (re.from_pattern "[0-2]{{3}}0|1[0-2]{{2}}2")))
            (define-fun sum-{code} () Int (mod (+ {" ".join(digits)}) {modulus}))"""
    script += f"""(assert (= (str.substr a 0 k) (str.substr b 0 k))) (assert (distinct a b))
        (assert (str.suffixof (str.substr a end 4) b)) (assert (= sum-a sum-b))
        (assert (> (str.to_int (str.rev a)) {least}))"""
    every = map("".join, itertools.product("012", repeat=4))
    codes = [code for code in every if re.fullmatch("...0|1..2", code)]
    sums = {c: sum(w * ord(d) for w, d in zip(weights, c, strict=True)) % modulus for c in codes}
    return script, any(
        a[: max(k, 0)] == b[: max(k, 0)] and b.endswith(a[k + width :])
        for a, b in itertools.permutations(codes, 2)
        if sums[a] == sums[b] and int(a[::-1]) > least
        for k in range(-1, 4)
    )


def thin_slabs(rng: random.Random) -> Problem:
    """Sums with large coefficients, held near their values at some point."""
    names = ["x", "y", "(str.len s)"]
    script = "(declare-const x Int) (declare-const y Int) (declare-const s String)"
    script += "".join(f"(assert (<= 0 {name} 11))" for name in names)
    points = list(itertools.product(range(12), repeat=3))
    centre = rng.choice(points)
    for _ in range(rng.randint(1, 2)):
        row = rng.choices(range(2000), k=3)
        low = max(0, sum(map(operator.mul, row, centre)) + rng.randint(-1, 1))
        high = low + rng.choice([0, 0, 3])
        addends = " ".join(f"(* {c} {name})" for c, name in zip(row, names, strict=True))
        script += f"(assert (<= {low} (+ {addends}) {high}))"
        points = [point for point in points if low <= sum(map(operator.mul, row, point)) <= high]
    return script, bool(points)


def congruences(rng: random.Random) -> Problem:
    script = "(declare-const x Int) (declare-const s String)"
    script += "(assert (<= (- 30) x 30)) (assert (< (str.len s) 30))"
    points = list(itertools.product(range(-30, 31), range(30)))
    for _ in range(rng.randint(1, 3)):
        a, b, modulus = rng.randrange(50), rng.randrange(50), rng.randint(2, 40)
        remainder = rng.randint(0, modulus)
        script += f"(assert (= {remainder} (mod (- (* {a} x) (* {b} (str.len s))) {modulus})))"
        points = [(x, n) for x, n in points if (a * x - b * n) % modulus == remainder]
    return script, bool(points)


@pytest.mark.parametrize(
    ("generate", "flags"),
    [
        (distinct_words, "--limit rewrite.distinct=2"),
        (distinct_numbers, "--limit rewrite.distinct=2"),
        (calls, "--limit rewrite.distinct=2 --limit preprocess.congruences=0"),
        (calls, ""),
        (thin_slabs, ""),
        (congruences, "--limit lattice.coefficient=1"),
        (check_digit, "--disable guess,bits,literals"),
    ],
)
def test_answers_agree(generate: Callable[[random.Random], Problem], flags: str) -> None:
    answers: Counter[bool] = Counter()
    for seed in range(ROUNDS):
        script, solvable = generate(random.Random(seed))
        run = bobbin(*flags.split(), script=script + "(check-sat)")
        assert run.stdout == ("sat\n" if solvable else "unsat\n"), script
        answers[solvable] += 1
    assert min(answers[True], answers[False]) > ROUNDS // 20
