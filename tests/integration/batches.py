"""What the tests of batches share."""

import json
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from harness.solvers import BOBBIN

PROGRAM = BOBBIN.resolve()
PATIENCE = 120
"""Seconds after which a test counts as hanging."""


def write_problem(path: Path, word: str, answer: str = "sat", status: str = "") -> Path:
    """Its only possible model is x = word."""
    path.parent.mkdir(parents=True, exist_ok=True)
    length = len(word) + (answer == "unsat")
    path.write_text(
        f"(set-info :status {status or answer}) (declare-const x String)\n"
        f'(assert (= x "{word}")) (assert (= (str.len x) {length})) (check-sat)\n'
    )
    return path


def parse_lines(text: str) -> list[dict[str, Any]]:
    return [json.loads(line) for line in text.splitlines()]


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def children(pid: int) -> list[int]:
    try:
        return list(map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))
    except (FileNotFoundError, ProcessLookupError):
        return []
