"""What the benchmark commands share: problems, solvers, measurement, results and reports."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
