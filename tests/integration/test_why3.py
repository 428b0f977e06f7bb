"""Why3 runs bobbin with its stock driver for Z3."""

import re
import subprocess
from pathlib import Path

from batches import PATIENCE, PROGRAM

GOALS = """module Goals
  use int.Int
  use string.String
  use list.List
  use list.Length as L
  goal lengths_add: forall a b: string. length (concat a b) = length a + length b
  goal one_item: forall s: string. L.length (Cons s Nil) = 1
  goal commutes: forall a b: string. concat a b = concat b a
end
"""
CONFIGURATION = f"""[main]
magic = 14
[prover]
name = "bobbin"
version = "0"
command = "{PROGRAM} -smt2 -T:2 %f"
driver = "z3_471"
"""


def test_true_goals_are_proved_and_a_false_one_is_not(tmp_path: Path) -> None:
    (tmp_path / "goals.mlw").write_text(GOALS)
    (tmp_path / "why3.conf").write_text(CONFIGURATION)
    command = ["why3", "-C", "why3.conf", "prove", "-t", "60", "-P", "bobbin", "goals.mlw"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=PATIENCE)
    assert re.findall(r"result is: (\w+)", run.stdout) == ["Valid", "Valid", "Unknown"]
