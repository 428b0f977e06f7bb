"""scripts/wheel runs this where only the wheel is installed."""

import html
import subprocess
import sys
from pathlib import Path

import bobbin

NEEDS_Z3 = "(declare-const i Int) (assert (= (* i i) 2)) (check-sat)"


def no_tag(s: str) -> bool:
    return "<" not in html.escape(s)


assert Path(bobbin.__file__).is_relative_to(sys.prefix)
assert Path(bobbin.__file__).with_name("py.typed").exists()
assert bobbin.prove(no_tag).status == "proved"
assert bobbin.Solver().run(NEEDS_Z3) == "unsat\n"
loaded = [line for line in Path("/proc/self/maps").read_text().splitlines() if "libz3" in line]
assert loaded and all(sys.prefix in line for line in loaded)

command = Path(sys.prefix, "bin/bobbin")
run = subprocess.run(
    command, input=NEEDS_Z3, capture_output=True, text=True, env={"LD_DEBUG": "files"}
)
assert run.stdout == "unsat\n"
started = [line for line in run.stderr.splitlines() if "calling init" in line and "libz3" in line]
assert started and all(sys.prefix in line for line in started)
