#!/usr/bin/env python3
"""Solves generated word equations with the recompression pass on and off.

The families: doubling and nested, whose shortest solutions are exponentially long; mutated, which
is doubling with patterns in place of the variables; planted, a random word cut up in two ways;
shuffled, whose sides have nearly the same symbols; regular, with memberships on such sides; and
quadratic, with large bounds on lengths.
"""

import itertools
import random
import string
import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from harness.problems import Problem, select
from harness.report import by_file, conclude, family_table, section
from harness.results import Result
from harness.runner import Runner, argument_parser, run_command

VARIABLES = string.ascii_uppercase


@dataclass(frozen=True)
class Instance:
    """Upper case letters are variables."""

    equations: Sequence[tuple[str, str]]
    answer: str = "unknown"
    others: Sequence[str] = ()

    def script(self) -> str:
        symbols = {symbol for sides in self.equations for symbol in "".join(sides)}
        lines = [
            "(set-logic QF_SLIA)",
            *(f"(declare-const {name} String)" for name in sorted(symbols) if name.isupper()),
            *(f"(assert (= {term(left)} {term(right)}))" for left, right in self.equations),
            *(f"(assert {formula})" for formula in self.others),
            "(check-sat)\n",
        ]
        return "\n".join(lines)


def term(side: str) -> str:
    runs = itertools.groupby(side, str.isupper)
    parts = [" ".join(run) if variables else f'"{"".join(run)}"' for variables, run in runs]
    return f'(str.++ {" ".join(parts)} "")'


def doubling_sides(depth: int) -> tuple[str, str]:
    """A a A b B b C = a A B B b C C b a a, in which each variable is twice the next."""
    names = VARIABLES[1:depth]
    return "AaA" + "".join(f"b{x}" for x in names), "aA" + "".join(f"{x}{x}b" for x in names) + "aa"


def doubling() -> Iterator[Instance]:
    for depth in range(4, 23, 2):
        yield Instance([doubling_sides(depth)], "sat")


def nested() -> Iterator[Instance]:
    """As doubling, but the variables are powers of ab, so a pair must be compressed first."""
    for depth in range(2, 21, 2):
        left, right = (s.replace("b", "c").replace("a", "ab") for s in doubling_sides(depth))
        yield Instance([(left, right)], "sat")


def mutated(rng: random.Random) -> Instance:
    depth = rng.randint(2, 7)

    def mutate(side: str) -> str:
        patterns = {
            name: "".join(rng.choices(VARIABLES[2 * i : 2 * i + 5] + "aa", k=rng.randint(1, 4)))
            for i, name in enumerate(VARIABLES[:depth])
        }
        return "".join(patterns.get(symbol, symbol) for symbol in side)

    left, right = doubling_sides(depth)
    return Instance([(mutate(left), mutate(right))])


def planted(rng: random.Random) -> Instance:
    word = "".join(rng.choices("abcdef"[: rng.randint(2, 6)], k=rng.randint(30, 200)))
    values = {}
    for name in VARIABLES[: rng.randint(3, 15)]:
        start = rng.randrange(len(word))
        values[name] = word[start : start + rng.choice([1, 1, 2, 3, 5, 10, 20])]

    def cut_up() -> str:
        side, position = "", 0
        while position < len(word):
            fitting = [name for name, value in values.items() if word.startswith(value, position)]
            side += rng.choice([*fitting, word[position]])
            position += len(values.get(side[-1], side[-1]))
        return side

    return Instance([(cut_up(), cut_up())], "sat")


def shuffled(rng: random.Random) -> Instance:
    while True:
        left = rng.choices("aaabbXXYYZ", k=rng.randint(7, 13))
        right = rng.sample(left, len(left))
        right.insert(rng.randrange(len(right)), rng.choice(["", "X", "Y", "Z"]))
        sides = "".join(left), "".join(right)
        if all(sides[0][end].isupper() != sides[1][end].isupper() for end in (0, -1)):
            return Instance([sides])


def regular(rng: random.Random) -> Instance:
    left = rng.choices("abXXYY", k=rng.randint(4, 7))
    right = rng.sample(left, len(left))
    right[rng.randrange(len(right))] = "W"
    left.insert(rng.randrange(len(left)), "Z")
    words = ["a", "b", "ab", "aa", "abb"]
    powers = [f'(str.in_re {name} (re.* (str.to_re "{rng.choice(words)}")))' for name in "WZ"]
    return Instance([(f"X{''.join(left)}Y", f"Y{''.join(right)}X")], others=powers)


def quadratic(rng: random.Random) -> Instance:
    names = iter(VARIABLES)
    left = right = ""
    bounds = []
    for _ in range(rng.randint(1, 4)):
        x, y = next(names), next(names)
        word = "".join(rng.choices("abcd", k=rng.randint(2, 4)))
        other = "".join(rng.sample(word, len(word)))
        free = next(names) + next(names)
        shapes = [
            (x + word + y, y + other + x),
            (word + x, x + other),
            (x + word + y, y + free + x),
        ]
        more_left, more_right = rng.choice(shapes)
        left, right = left + more_left, right + more_right
        if rng.random() < 0.6:
            bounds.append(f"(> (str.len {x}) {rng.choice([100, 8000, 32000])})")
    return Instance([(left, right)], others=bounds)


def families(count: int) -> dict[str, list[Instance]]:
    generators: list[Callable[[random.Random], Instance]] = [
        mutated,
        planted,
        shuffled,
        regular,
        quadratic,
    ]
    seeded = {each.__name__: [each(random.Random(i)) for i in range(count)] for each in generators}
    return {"doubling": list(doubling()), "nested": list(nested()), **seeded}


def write_problems(folder: Path, count: int) -> list[Problem]:
    problems = []
    for family, instances in families(count).items():
        (folder / family).mkdir(parents=True, exist_ok=True)
        for number, instance in enumerate(instances):
            name = f"{family}/{number:03}.smt2"
            (folder / name).write_text(instance.script())
            problems.append(Problem(folder / name, name, instance.answer))
    return problems


def sole_wins(results: Sequence[Result]) -> list[str]:
    lines = []
    for file, runs in by_file(results).items():
        solved = [run for run in runs if run.solved]
        if len(solved) == 1 and len(runs) > 1:
            lines.append(
                f"{file}: {solved[0].solver}, {solved[0].answer}, {solved[0].seconds:.3f} s"
            )
    return lines


def main() -> int:
    parser = argument_parser(__doc__, default_solvers="on off")
    parser.set_defaults(default_solvers=["on=bobbin", "off=bobbin --disable recompression"])
    parser.add_argument("family", nargs="*", help="run only these")
    parser.add_argument("-n", "--count", type=int, default=40, help="problems in a random family")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="write the problems here")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        problems = write_problems(arguments.keep or Path(scratch), arguments.count)
        results = Runner(arguments).run_all(select(problems, arguments.family))
    wins = section("Decided by one solver alone", sole_wins(results))
    return conclude(f"{family_table(results)}\n\n{wins}".rstrip(), results)


if __name__ == "__main__":
    run_command(main)
