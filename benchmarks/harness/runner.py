"""Runs solvers on problems, taking the solvers in turn on each so that load hits all alike."""

import argparse
import signal
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from harness.measure import Limits, Measurement, measure
from harness.problems import VERDICTS, Problem, UsageError
from harness.results import Result, append_result, read_results
from harness.solvers import Solver, parse_solvers


def interpret(run: Measurement) -> tuple[str, str]:
    """The first answer and its detail. An error before it may have dropped an assertion."""
    if run.exceeded:
        return run.exceeded, ""
    complaint = run.stderr.strip().partition("\n")[0]
    for line in map(str.strip, run.stdout.splitlines()):
        if line in VERDICTS:
            return line, ""
        if line.partition(" ")[0] == "unknown":
            return "unknown", complaint
        if line.startswith("(error"):
            return "error", line
    return "error", f"exit status {run.exit_code}. {complaint}".strip()


def solve(solver: Solver, problem: Problem, limits: Limits) -> Result:
    with tempfile.NamedTemporaryFile(suffix=".smt2") as respelled:
        path = problem.path
        if solver.spellings:
            path = Path(respelled.name)
            path.write_bytes(solver.respell(problem.path.read_bytes()))
        run = measure(solver.command_for(path), limits)
    answer, detail = interpret(run)
    return Result(
        file=problem.name,
        solver=solver.name,
        answer=answer,
        expected=problem.expected,
        seconds=round(run.seconds, 6),
        mib=round(run.mib, 1),
        detail=detail[:200],
        version=solver.version,
        limit_seconds=limits.seconds,
        limit_mib=limits.mib,
    )


def argument_parser(description: str | None, default_solvers: str) -> argparse.ArgumentParser:
    """A parser with the flags that Runner reads."""
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.set_defaults(default_solvers=default_solvers.split())
    parser.add_argument(
        "-s",
        "--solver",
        action="append",
        help="bobbin, compose, an installed peer, peers for all of them, or '[NAME=]COMMAND'; "
        f"flags may follow any but peers; repeatable (default: {default_solvers})",
    )
    parser.add_argument(
        "-t", "--timeout", type=float, default=5, metavar="SECONDS", help="CPU time (default: 5)"
    )
    parser.add_argument(
        "-m", "--memory", type=int, default=1024, metavar="MIB", help="resident (default: 1024)"
    )
    parser.add_argument(
        "-o",
        "--results",
        type=Path,
        metavar="FILE",
        help="append results here, and reuse those with the same solver version and limits",
    )
    parser.add_argument(
        "--skip-timeouts",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="copy the timeouts of an earlier results file instead of running them again",
    )
    parser.add_argument("-v", "--verbose", action="store_true", help="print each result")
    return parser


class Runner:
    def __init__(self, arguments: argparse.Namespace) -> None:
        specifications = arguments.solver or arguments.default_solvers
        self.solvers = [solver for each in specifications for solver in parse_solvers(each)]
        if not self.solvers:
            raise UsageError("no peer is installed: run scripts/install-peers")
        if len({solver.name for solver in self.solvers}) < len(self.solvers):
            raise UsageError("two solvers have the same name: use NAME=COMMAND")
        self.limits = Limits(arguments.timeout, arguments.memory)
        self._verbose: bool = arguments.verbose
        self._path: Path | None = arguments.results
        self._done = read_results(self._path) if self._path and self._path.exists() else {}
        self._earlier = read_results(*arguments.skip_timeouts)

    def run_all(self, problems: Sequence[Problem]) -> list[Result]:
        results: list[Result] = []
        for count, problem in enumerate(problems):
            if sys.stderr.isatty() and not self._verbose:
                print(f"{count}/{len(problems)} {problem.name}\033[K", end="\r", file=sys.stderr)
            results += (self.run(solver, problem) for solver in self.solvers)
        if sys.stderr.isatty():
            print("\033[K", end="", file=sys.stderr, flush=True)
        return results

    def run(self, solver: Solver, problem: Problem) -> Result:
        setup = (solver.version, self.limits.seconds, self.limits.mib)
        done = self._done.get((solver.name, problem.name))
        if done and (done.version, done.limit_seconds, done.limit_mib) == setup:
            return replace(done, expected=problem.expected)
        result = self._earlier_timeout(solver, problem) or solve(solver, problem, self.limits)
        if self._path:
            append_result(self._path, result)
        if self._verbose:
            print(
                f"{result.file:48} {result.solver:10} {result.answer:8}{result.seconds:8.3f} s"
                f"{result.mib:6.0f} MiB  {'WRONG' if result.wrong else result.detail}".rstrip(),
                file=sys.stderr,
            )
        return result

    def _earlier_timeout(self, solver: Solver, problem: Problem) -> Result | None:
        earlier = self._earlier.get((solver.name, problem.name))
        if not earlier or earlier.answer != "timeout" or earlier.version != solver.version:
            return None
        if earlier.seconds < self.limits.seconds:
            return None
        return replace(earlier, limit_seconds=self.limits.seconds, limit_mib=self.limits.mib)


def run_command(main: Callable[[], int]) -> None:
    """Exits with the status of `main`. A signal unwinds it, which ends the running solver too."""
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda received, _: sys.exit(128 + received))
    try:
        sys.exit(main())
    except (UsageError, OSError) as error:
        print(f"{Path(sys.argv[0]).name}: {error}", file=sys.stderr)
        sys.exit(2)
