"""Runs the program under test, to its end or as a client on a pipe."""

import os
import select
import subprocess
import time
from pathlib import Path

BOBBIN = os.environ.get("BOBBIN", "build/bobbin")
PATIENCE = 120  # seconds after which a run counts as stuck


def bobbin(*arguments: str | Path, script: str = "") -> subprocess.CompletedProcess[str]:
    command = [BOBBIN, *arguments]
    run = subprocess.run(
        command, input=script, capture_output=True, encoding="utf-8", timeout=PATIENCE
    )
    assert "internal error" not in run.stderr
    return run


def saved(folder: Path, script: str, encoding: str = "utf-8") -> Path:
    path = folder / "script.smt2"
    path.write_bytes(script.encode(encoding))
    return path


class Client:
    """Keeps the pipe open, so a reply arrives only if it is flushed."""

    def __init__(self, process: subprocess.Popen[bytes]) -> None:
        self.process = process

    def send(self, commands: str) -> None:
        assert self.process.stdin is not None
        self.process.stdin.write(commands.encode())

    def line(self) -> str:
        assert self.process.stdout is not None
        assert select.select([self.process.stdout], [], [], PATIENCE)[0]
        return self.process.stdout.readline().decode().rstrip("\n")

    def ask(self, commands: str) -> str:
        self.send(commands)
        return self.line()

    def wait_until_idle(self) -> None:
        while Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(") ")[2][0] != "S":
            time.sleep(0.01)
