#!/usr/bin/env python3
"""Runs chapter 7 of Fukuda's thesis and prints its published seconds beside today's CPU seconds."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from harness import ROOT
from harness.measure import Limits, measure
from harness.problems import Problem
from harness.report import by_solver, conclude, table, timing
from harness.results import Result
from harness.runner import Runner, argument_parser, run_command
from harness.solvers import BOBBIN, STRATEGIES

FAMILY = "chapter-7"


@dataclass(frozen=True)
class Experiment:
    title: str
    stem: str
    answer: str
    published: str

    @property
    def problem(self) -> Problem:
        file = f"experiment-{self.stem}.smt2"
        return Problem(ROOT / "smtlib-examples" / "thesis" / file, f"{FAMILY}/{file}", self.answer)


EXPERIMENTS = (
    Experiment("1", "1", "unsat", "1.228"),
    Experiment("2", "2", "sat", "1.265"),
    Experiment("3", "3", "sat", "21.948"),
    Experiment("4", "4", "sat", "2.274"),
    Experiment("5", "5", "unsat", "3.388"),
    Experiment("6, `<sc>`", "6-sc", "sat", "8.663"),
    Experiment("6, `<scr>`", "6-scr", "sat", "40.281"),
    Experiment("6, `<scri>`", "6-scri", "sat", "162.321"),
    Experiment("6, `<scrip>`", "6-scrip", "sat", "728.253"),
    Experiment("6, `<script>`", "6-script", "sat", "not reached"),
)

# Column titles, and their names in bobbin's statistics.
SIZES: dict[str, str] = {
    "SST states": "compose.sst_states",
    "Registers": "compose.sst_registers",
    "Parikh states": "parikh.states",
    "Parikh transitions": "parikh.transitions",
    "Formula size": "presburger.size",
}


def run_thesis(runner: Runner) -> list[Result]:
    return runner.run_all([experiment.problem for experiment in EXPERIMENTS])


def times_table(results: Sequence[Result]) -> str:
    solvers = list(by_solver(results))
    cells = {(result.file, result.solver): result for result in results}
    rows = []
    for each in EXPERIMENTS:
        runs = [cells.get((each.problem.name, solver)) for solver in solvers]
        rows.append([each.title, each.answer, each.published, *map(timing, runs)])
    return table(["Experiment", "Answer", "Thesis", *solvers], rows)


def sizes(experiment: Experiment, strategy: str, limits: Limits) -> list[str]:
    command = [str(BOBBIN), *STRATEGIES[strategy], "--json", "--stats"]
    run = measure([*command, str(experiment.problem.path)], limits)
    finished = not run.exceeded and run.exit_code == 0
    statistics = json.loads(run.stdout.partition("\n")[0])["stats"] if finished else {}
    return [str(statistics.get(name, "-")) for name in SIZES.values()]


def sizes_table(limits: Limits) -> str:
    rows = [
        [experiment.title, strategy, *sizes(experiment, strategy, limits)]
        for strategy in ("compose", "bobbin")
        for experiment in EXPERIMENTS
    ]
    # The default strategy often needs none of these constructions.
    built = [row for row in rows if set(row[2:]) != {"-"}]
    return table(["Experiment", "Solver", *SIZES], built)


def main() -> int:
    runner = Runner(argument_parser(__doc__, default_solvers="bobbin compose peers").parse_args())
    results = run_thesis(runner)
    return conclude(f"{times_table(results)}\n\n{sizes_table(runner.limits)}", results)


if __name__ == "__main__":
    run_command(main)
