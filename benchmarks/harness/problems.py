"""A set of problems is a folder of SMT-LIB files, labelled by its expected.tsv or by :status."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path, PurePosixPath

VERDICTS = ("sat", "unsat")
STATUS = re.compile(rb"^\s*\(set-info\s+:status\s+(sat|unsat)\s*\)", re.MULTILINE)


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


def labels_in_table(table: Path) -> Iterator[tuple[str, str]]:
    with table.open(newline="", encoding="utf-8-sig") as lines:
        rows = csv.DictReader(lines, delimiter="\t")
        for row in rows:
            file, answer = row.get("file"), row.get("answer", "")
            if not file or answer not in (*VERDICTS, "unknown"):
                raise UsageError(
                    f"{table}:{rows.line_num}: expected a file and an answer: sat, unsat or unknown"
                )
            if not (table.parent / file).is_file():
                raise UsageError(f"{table}:{rows.line_num}: {file} does not exist")
            yield file, answer


def labels_in_scripts(folder: Path) -> Iterator[tuple[str, str]]:
    """Only a script's first check is measured, so only a :status before it counts."""
    for path in sorted(folder.rglob("*.smt2")):
        before, check, _ = path.read_bytes().partition(b"(check-sat")
        if check:
            status = STATUS.search(before)
            yield path.relative_to(folder).as_posix(), status[1].decode() if status else "unknown"


def read_problems(folder: Path) -> list[Problem]:
    """A file's family is its first folder; files at the top take the name of `folder`."""
    folder = folder.resolve()
    table = folder / "expected.tsv"
    labels = labels_in_table(table) if table.is_file() else labels_in_scripts(folder)
    problems = [
        Problem(folder / file, file if "/" in file else f"{folder.name}/{file}", answer)
        for file, answer in labels
    ]
    if not problems:
        raise UsageError(f"there are no problems in {folder}")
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
