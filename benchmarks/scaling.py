#!/usr/bin/env python3
"""Generates problems of growing size and prints each solver's CPU seconds on them.

A solver that fails at one size is not given the larger ones.
"""

from collections.abc import Sequence
from pathlib import Path

from harness import ROOT
from harness.families import DIMENSIONS, Dimension
from harness.problems import VERDICTS, Problem
from harness.report import by_solver, conclude, table, timing
from harness.results import Result
from harness.runner import Runner, argument_parser, run_command

FOLDER = ROOT / "build" / "scaling"


def generate(dimension: Dimension, size: int, answer: str, folder: Path) -> Problem:
    name = dimension.file(size, answer)
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(dimension.script(size, answer))
    return Problem(path, name, answer)


def run_scaling(
    runner: Runner, dimensions: Sequence[Dimension] = DIMENSIONS, folder: Path = FOLDER
) -> list[Result]:
    results = []
    for dimension in dimensions:
        for answer in VERDICTS:
            solvers = runner.solvers
            for size in dimension.sizes:
                problem = generate(dimension, size, answer, folder)
                runs = [(solver, runner.run(solver, problem)) for solver in solvers]
                results += [result for _, result in runs]
                solvers = [solver for solver, result in runs if result.solved]
    return results


def scaling_table(results: Sequence[Result]) -> str:
    solvers = list(by_solver(results))
    cells = {(result.file, result.solver): result for result in results}
    rows = []
    for dimension in DIMENSIONS:
        for answer in VERDICTS:
            for size in dimension.sizes:
                runs = [cells.get((dimension.file(size, answer), solver)) for solver in solvers]
                if any(runs):
                    rows.append([dimension.family(answer), str(size), *map(timing, runs)])
    return table(["Family", "Size", *solvers], rows)


def main() -> int:
    parser = argument_parser(__doc__, default_solvers="bobbin peers")
    parser.add_argument(
        "-d",
        "--dimension",
        action="append",
        choices=[dimension.name for dimension in DIMENSIONS],
        help="only this one; repeatable",
    )
    parser.add_argument(
        "--into", type=Path, default=FOLDER, help="for the problems (default: build/scaling)"
    )
    arguments = parser.parse_args()
    chosen = [d for d in DIMENSIONS if not arguments.dimension or d.name in arguments.dimension]
    results = run_scaling(Runner(arguments), chosen, arguments.into)
    return conclude(scaling_table(results), results)


if __name__ == "__main__":
    run_command(main)
