#!/usr/bin/env python3
"""Runs solvers on folders that have an expected.tsv, and reports on each family.

Exits with 1 after a wrong answer, or when solvers disagree on a file without a label.

examples:
  benchmarks/run.py smtlib-examples
  benchmarks/run.py CORPUS -f thesis -f 'regex/0*' -t 1 -v
  benchmarks/run.py CORPUS -s bobbin -s peers -o results.jsonl
  benchmarks/run.py CORPUS -s bobbin -s 'seeded=bobbin --seed 7' -s 'other=/opt/solver {file} -q'
"""

import argparse
from pathlib import Path

from harness.problems import UsageError, read_problems, select
from harness.report import disagreements, report, wrong_answers
from harness.runner import Runner, add_run_arguments, run_command


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folders", type=Path, nargs="+", metavar="FOLDER")
    parser.add_argument(
        "-f",
        "--family",
        action="append",
        default=[],
        metavar="PATTERN",
        help="only the families, or FAMILY/FILE names, that match; repeatable",
    )
    add_run_arguments(parser, default_solvers="bobbin")
    arguments = parser.parse_args()

    listed = [problem for folder in arguments.folders for problem in read_problems(folder)]
    if not listed:
        raise UsageError("expected.tsv lists no file")
    results = Runner(arguments).run_all(select(listed, arguments.family))
    print(report(results))
    return 1 if wrong_answers(results) or disagreements(results) else 0


if __name__ == "__main__":
    run_command(main)
