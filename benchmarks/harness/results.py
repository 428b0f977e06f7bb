"""A results file has one JSON object per line, for one solver on one problem."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path

from harness.problems import VERDICTS, family_of


@dataclass(frozen=True)
class Result:
    file: str
    solver: str
    answer: str
    """sat, unsat, unknown, timeout, memout or error."""
    expected: str
    seconds: float
    mib: float
    detail: str
    """What the solver said about an error or an unknown."""
    version: str
    limit_seconds: float
    limit_mib: int

    @property
    def family(self) -> str:
        return family_of(self.file)

    @property
    def wrong(self) -> bool:
        return {self.answer, self.expected} == set(VERDICTS)

    @property
    def solved(self) -> bool:
        return self.answer in VERDICTS and not self.wrong


def read_results(*paths: Path) -> dict[tuple[str, str], Result]:
    """The latest result for each solver and file."""
    results = {}
    for path in paths:
        for line in path.read_text().splitlines():
            try:
                result = Result(**json.loads(line))
            except json.JSONDecodeError:
                continue  # A kill cut this line short.
            results[result.solver, result.file] = result
    return results


def append_result(path: Path, result: Result) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a+b") as file:
        if file.tell() > 0:
            file.seek(-1, 2)
            if file.read(1) != b"\n":
                file.write(b"\n")
        file.write(json.dumps(asdict(result)).encode() + b"\n")
