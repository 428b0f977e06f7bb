#!/usr/bin/env python3
"""Puts the claims of everyday_claims.py to bobbin and to CrossHair, and times them by the clock."""

import argparse
import inspect
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import bobbin
import everyday_claims
from harness.report import table

Claim = Callable[..., object]
RIGHT = {"holds": "proved", "fails": "refuted"}
CONTRACT = '''from everyday_claims import {name}
def claim{signature}:
    """post: _"""
    return {name}({arguments})
'''


def ask_bobbin(claim: Claim, seconds: float) -> str:
    try:
        return bobbin.prove(claim, timeout=seconds).status
    except bobbin.Unsupported:
        return "unknown"


def ask_crosshair(claim: Claim, seconds: float) -> str:
    signature = inspect.signature(claim)
    arguments = ", ".join(signature.parameters)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "contract.py"
        file.write_text(
            CONTRACT.format(name=claim.__name__, signature=signature, arguments=arguments)
        )
        flags = ["--report_all", f"--per_condition_timeout={seconds}"]
        report = subprocess.run(
            [sys.executable, "-m", "crosshair", "check", *flags, file],
            env=os.environ | {"PYTHONPATH": str(Path(__file__).parent)},
            capture_output=True,
            text=True,
            check=False,
        ).stdout
    if "Confirmed over all paths" in report:
        return "proved"
    return "refuted" if "when calling" in report else "unknown"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-t", "--timeout", type=float, default=10, metavar="SECONDS")
    seconds = parser.parse_args().timeout
    claims = [
        (claim, RIGHT.get(name.partition("_")[0]))
        for name, claim in vars(everyday_claims).items()
        if name.partition("_")[0] in (*RIGHT, "unsupported")
    ]
    rows, wrong = [], 0
    for tool, ask in (("bobbin", ask_bobbin), ("CrossHair", ask_crosshair)):
        answers: Counter[str] = Counter()
        times = []
        for claim, right in claims:
            start = time.monotonic()
            answer = ask(claim, seconds)
            times.append(time.monotonic() - start)
            answers["wrong" if right and answer not in (right, "unknown") else answer] += 1
        counts = [str(answers[each]) for each in ("proved", "refuted", "unknown", "wrong")]
        rows.append([tool, *counts, f"{statistics.median(times):.2f}"])
        wrong += answers["wrong"]
    print(table(["Tool", "Proved", "Refuted", "Neither", "Wrong", "Median seconds"], rows))
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
