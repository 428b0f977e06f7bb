"""The `bobbin` command. The program lies inside the package, beside the module that it loads."""

import os
import signal
import sys
from pathlib import Path


def main() -> None:
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and exec would keep that.
    program = Path(__file__).parent / "bin" / "bobbin"
    os.execv(program, ["bobbin", *sys.argv[1:]])
