#!/usr/bin/env python3
"""Turns each procedure off in turn, and counts the problems that are then lost.

The problems are generated word equations and those in the folders, as far as bobbin solves them.
"""

import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from harness.measure import Limits
from harness.problems import read_problems
from harness.report import conclude, table
from harness.runner import argument_parser, run_command, solve
from harness.solvers import BOBBIN, parse_solvers
from recompression import write_problems


def procedure_names() -> list[str]:
    flags = subprocess.check_output([BOBBIN, "--help"], text=True)
    return flags.partition("Turn a procedure off: ")[2].splitlines()[0].split(", ")


def main() -> int:
    parser = argument_parser(__doc__, default_solvers="bobbin")
    parser.set_defaults(timeout=1)
    parser.add_argument("folder", nargs="*", type=Path)
    parser.add_argument("-p", "--procedure", action="append", help="only this one; repeatable")
    arguments = parser.parse_args()
    limits = Limits(arguments.timeout, arguments.memory)
    with tempfile.TemporaryDirectory() as scratch:
        problems = write_problems(Path(scratch), 40)
        problems += [problem for folder in arguments.folder for problem in read_problems(folder)]
        (whole,) = parse_solvers("bobbin")
        results = [solve(whole, problem, limits) for problem in problems]
        solved = [p for p, result in zip(problems, results, strict=True) if result.solved]
        rows = [["nothing", "0", f"{sum(r.seconds for r in results if r.solved):.1f}", ""]]
        for name in arguments.procedure or procedure_names():
            (without,) = parse_solvers(f"bobbin --disable {name}")
            runs = [solve(without, problem, limits) for problem in solved]
            lost = Counter(run.file.partition("/")[0] for run in runs if not run.solved)
            families = ", ".join(f"{family} {count}" for family, count in lost.most_common(3))
            seconds = sum(run.seconds for run in runs)
            rows.append([name, str(lost.total()), f"{seconds:.1f}", families])
            results += runs
    return conclude(table(["Off", f"Lost of {len(solved)}", "Seconds", "Mostly"], rows), results)


if __name__ == "__main__":
    run_command(main)
