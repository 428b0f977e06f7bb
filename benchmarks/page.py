#!/usr/bin/env python3
"""Makes the performance page's tables, as Markdown on standard output, and its plots.

It runs the thesis's experiments, the scaling families and a corpus, reusing what the results file
already holds. Without a corpus, the project's examples and scaling families take its place.
"""

import os
import platform
import re
from collections.abc import Sequence
from pathlib import Path

from harness import ROOT
from harness.families import DIMENSIONS
from harness.measure import Limits
from harness.plots import plot_cactus, plot_scaling, styles_for
from harness.problems import VERDICTS, UsageError, read_problems
from harness.report import by_solver, conclude, family_table, peer_wins, ratio_table, table
from harness.results import Result, read_results
from harness.runner import Runner, argument_parser, run_command
from scaling import run_scaling, scaling_table
from thesis import FAMILY as THESIS
from thesis import run_thesis, sizes_table, times_table

SCALING = {dimension.family(answer) for dimension in DIMENSIONS for answer in VERDICTS}
EXAMPLES = ROOT / "smtlib-examples"


def run_everything(runner: Runner, corpora: Sequence[Path]) -> list[Result]:
    """The compose strategy is measured on the thesis alone, as it refuses most other input."""
    results = run_thesis(runner)
    runner.solvers = [solver for solver in runner.solvers if solver.name != "compose"]
    problems = [problem for folder in corpora or [EXAMPLES] for problem in read_problems(folder)]
    return results + run_scaling(runner) + runner.run_all(problems)


def setup(results: Sequence[Result]) -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    system = platform.freedesktop_os_release()["PRETTY_NAME"]
    rows = {
        (r.solver, r.version, f"{r.limit_seconds:g} s", f"{r.limit_mib} MiB"): None for r in results
    }
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GiB, "
        f"{system}.\n\n{table(['Solver', 'Version', 'CPU time', 'Memory'], rows)}"
    )


def make_page(results: Sequence[Result], limits: Limits, into: Path, suffix: str) -> str:
    thesis = [result for result in results if result.family == THESIS]
    scaling = [result for result in results if result.family in SCALING]
    corpus = [result for result in results if result.family not in {THESIS, *SCALING}]
    if all(r.family == EXAMPLES.name or (EXAMPLES / r.file).exists() for r in corpus):
        corpus += scaling
    styles = styles_for(list(by_solver([*corpus, *results])))
    into.mkdir(parents=True, exist_ok=True)

    parts = ["## Setup", setup(results)]
    if thesis:
        parts += ["## The thesis's experiments", times_table(thesis), sizes_table(limits)]
    if corpus:
        plot_cactus(corpus, styles, into / f"cactus.{suffix}")
        parts += ["## Solved in each family", family_table(corpus)]
        parts += [f"![CPU time against files solved](cactus.{suffix})"]
    if len(by_solver(corpus)) > 1:
        parts += [ratio_table(corpus), "## Where a peer wins", peer_wins(corpus)]
    if scaling:
        plot_scaling(scaling, styles, into / f"scaling.{suffix}")
        parts += ["## Scaling", f"![CPU time against problem size](scaling.{suffix})"]
        parts += [scaling_table(scaling)]
    return "\n\n".join(parts)


def main() -> int:
    parser = argument_parser(__doc__, default_solvers="bobbin compose peers")
    parser.set_defaults(results=ROOT / "build" / "results.jsonl")
    parser.add_argument("corpora", type=Path, nargs="*", metavar="CORPUS")
    parser.add_argument(
        "--from",
        dest="saved",
        type=Path,
        action="append",
        metavar="FILE",
        help="take the times from this results file and run nothing for them; repeatable",
    )
    parser.add_argument(
        "--into", type=Path, default=ROOT / "docs", help="for the plots (default: docs)"
    )
    parser.add_argument("--format", choices=["svg", "png"], default="svg")
    arguments = parser.parse_args()

    if arguments.saved:
        saved = read_results(*arguments.saved).values()
        results = sorted(saved, key=lambda result: result.solver != "bobbin")
        if not results:
            raise UsageError("the results files are empty")
    else:
        results = run_everything(Runner(arguments), arguments.corpora)
    limits = Limits(arguments.timeout, arguments.memory)
    return conclude(make_page(results, limits, arguments.into, arguments.format), results)


if __name__ == "__main__":
    run_command(main)
