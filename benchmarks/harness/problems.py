"""A set of problems is a folder with an expected.tsv, whose columns include file and answer."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path, PurePosixPath

VERDICTS = ("sat", "unsat")


class UsageError(Exception):
    """Something that the person at the command line must put right."""


@dataclass(frozen=True)
class Problem:
    path: Path
    name: str
    """FAMILY/FILE, which identifies the problem in a results file."""
    expected: str
    """sat, unsat, or unknown for a problem without a label."""


def family_of(name: str) -> str:
    return PurePosixPath(name).parts[0]


def read_problems(folder: Path) -> list[Problem]:
    """A file's family is its first folder; files at the top take the name of `folder`."""
    table = folder / "expected.tsv"
    if not table.is_file():
        raise UsageError(f"{table} does not exist")
    problems = []
    with table.open(newline="", encoding="utf-8-sig") as lines:
        rows = csv.DictReader(lines, delimiter="\t")
        for row in rows:
            file, answer = row.get("file"), row.get("answer")
            if not file or answer not in (*VERDICTS, "unknown"):
                raise UsageError(
                    f"{table}:{rows.line_num}: expected a file and an answer: sat, unsat or unknown"
                )
            if not (folder / file).is_file():
                raise UsageError(f"{table}:{rows.line_num}: {file} does not exist")
            name = file if "/" in file else f"{folder.resolve().name}/{file}"
            problems.append(Problem((folder / file).resolve(), name, answer))
    return problems


def select(problems: Sequence[Problem], patterns: Sequence[str]) -> list[Problem]:
    """The problems whose family or name matches one of the shell patterns; all, given none."""

    def matches(problem: Problem, pattern: str) -> bool:
        return fnmatch(family_of(problem.name), pattern) or fnmatch(problem.name, pattern)

    for pattern in patterns:
        if not any(matches(problem, pattern) for problem in problems):
            families = ", ".join(sorted({family_of(problem.name) for problem in problems}))
            raise UsageError(f"nothing matches '{pattern}'; the families are {families}")
    return [p for p in problems if not patterns or any(matches(p, each) for each in patterns)]
