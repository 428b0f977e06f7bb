#!/usr/bin/env python3
"""Runs solvers on folders of SMT-LIB files, and reports on each family.

Exits with 1 after a wrong answer, or when solvers disagree on a file without a label.

examples:
  benchmarks/run.py smtlib-examples
  benchmarks/run.py CORPUS -f thesis -f 'regex/0*' -t 1 -v
  benchmarks/run.py CORPUS -s bobbin -s peers -o results.jsonl
  benchmarks/run.py CORPUS -s bobbin -s 'seeded=bobbin --seed 7' -s 'other=/opt/solver {file} -q'
"""

from pathlib import Path

from harness.problems import read_problems, select
from harness.report import conclude, report
from harness.runner import Runner, argument_parser, run_command


def main() -> int:
    parser = argument_parser(__doc__, default_solvers="bobbin")
    parser.add_argument("folders", type=Path, nargs="+", metavar="FOLDER")
    parser.add_argument(
        "-f",
        "--family",
        action="append",
        default=[],
        metavar="PATTERN",
        help="only the families, or FAMILY/FILE names, that match; repeatable",
    )
    arguments = parser.parse_args()

    listed = [problem for folder in arguments.folders for problem in read_problems(folder)]
    results = Runner(arguments).run_all(select(listed, arguments.family))
    return conclude(report(results), results)


if __name__ == "__main__":
    run_command(main)
