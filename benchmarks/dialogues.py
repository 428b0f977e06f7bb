#!/usr/bin/env python3
"""Times long dialogues of push, pop and check-sat, and checks every answer.

The generated ones: lexer reads a letter at a time at constant offsets; records cuts "name:text|"
records at symbolic offsets; queue unrolls a buffer and asks two questions at each step. Files may
be named too, with a :status or a comment `; sat` or `; unsat` for each check.
To compare with a release, build it and pass -s bobbin -s 'old=PATH'.
"""

import random
import re
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from harness.measure import measure
from harness.report import table
from harness.runner import Runner, argument_parser, run_command

Step = tuple[str, list[str], str]
"""Definitions; tests that go either way once those before hold; and one that must hold."""


def letter_step(i: int, rng: random.Random) -> Step:
    code = f"(str.to_code (str.at input {i}))"
    low = rng.choice([48, 65, 97])
    tests = [f"(> (str.len input) {i})", f"(>= {code} {low})", f"(< {code} {low + 10})"]
    return "", tests, f'(distinct (str.at input {i}) " ")'


def record_step(i: int, rng: random.Random) -> Step:
    definitions = f"""(define-fun end{i} () Int (str.indexof input "|" start{i}))
        (define-fun start{i + 1} () Int (+ end{i} 1))
        (define-fun record{i} () String (str.substr input start{i} (- end{i} start{i})))"""
    name = rng.choice(["to", "cc", "from"])
    tests = [
        f"(>= end{i} 0)",
        f'(str.contains record{i} ":")',
        f'(= (str.substr record{i} 0 (str.indexof record{i} ":" 0)) "{name}")',
    ]
    return definitions, tests, f"(> (str.len record{i}) {len(name)})"


def ask(formula: str, answer: str) -> str:
    return f"(push 1) (assert {formula})\n(check-sat) ; {answer}\n(pop 1)"


def explore(step: Callable[[int, random.Random], Step], depth: int, checks: int) -> Iterator[str]:
    """Depth first, as a symbolic executor goes: down to `depth` tests, and back a few steps."""
    rng = random.Random(depth)
    yield "(declare-const input String) (define-fun start0 () Int 0)"
    level = 0
    while checks > 0:
        definitions, tests, certain = step(level, rng)
        yield f"(push 1) {definitions}"
        for test in tests:
            yield ask(f"(not {test})", "sat")
            yield f"(assert {test})\n(check-sat) ; sat"
        yield ask(f"(not {certain})", "unsat")
        checks -= 2 * len(tests) + 1
        level += 1
        if level * len(tests) >= depth:
            back = rng.randint(1, min(level, 6))
            level -= back
            yield f"(pop {back})"


def queue(depth: int) -> Iterator[str]:
    yield '(define-fun q0 () String "")'
    for i in range(1, depth + 1):
        dropped, grown = f"(str.substr q{i - 1} 1 {depth})", f"(str.++ q{i - 1} key{i})"
        yield f"(declare-const q{i} String) (declare-const key{i} String)"
        yield f"(assert (= (str.len key{i}) 1))"
        yield f'(assert (= q{i} (ite (= key{i} "-") {dropped} {grown})))'
        yield ask(f'(str.suffixof "{"xy"[:i]}" q{i})', "sat")
        yield ask(f"(> (str.len q{i}) {i})", "unsat")


def generate(folder: Path) -> Iterator[Path]:
    dialogues = {
        "lexer-400": explore(letter_step, 400, 2000),
        "records-150": explore(record_step, 150, 2000),
        "queue-120": queue(120),
        "records-20-short": explore(record_step, 20, 4000),
        "records-20-long": explore(record_step, 20, 40_000),
    }
    for name, lines in dialogues.items():
        with (folder / f"{name}.smt2").open("w") as file:
            file.writelines(f"{line}\n" for line in ["(set-logic QF_SLIA)", *lines])
        yield folder / f"{name}.smt2"


def main() -> int:
    parser = argument_parser(__doc__, default_solvers="bobbin")
    parser.set_defaults(timeout=120)
    parser.add_argument("file", nargs="*", type=Path, help="run these and not the generated ones")
    arguments = parser.parse_args()
    runner = Runner(arguments)
    rows, wrong = [], False
    with tempfile.TemporaryDirectory() as scratch:
        for path in arguments.file or generate(Path(scratch)):
            labels = re.findall(r"(?:\) ;|:status) ((?:un)?sat)\b", path.read_text())
            rows.append([path.stem, str(len(labels))])
            for solver in runner.solvers:
                run = measure(solver.command_for(path), runner.limits)
                answers = re.findall(r"^(sat|unsat|unknown)$", run.stdout, re.MULTILINE)
                pairs = list(zip(answers, labels, strict=False))
                clash = any({answer, label} == {"sat", "unsat"} for answer, label in pairs)
                wrong |= clash
                remark = "WRONG" if clash else run.exceeded or ("" if answers == labels else "gaps")
                rows[-1].append(f"{remark} {run.seconds:.2f} s, {run.mib:.0f} MiB".strip())
    print(table(["Dialogue", "Checks", *(solver.name for solver in runner.solvers)], rows))
    return int(wrong)


if __name__ == "__main__":
    run_command(main)
