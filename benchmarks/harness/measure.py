"""Runs one command under limits and measures it (Linux only).

Many problems take a few milliseconds, so the command is spawned without a shell or a copy of this
process, and its time is the kernel's own account from wait4. The limits are on CPU time and
resident memory: wall time depends on the machine's load, and a limit on address space would punish
a JVM or a large stack for memory that it never touches.
"""

import contextlib
import os
import select
import signal
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

POLL_SECONDS = 0.05
# The wall limit: a command that has used no CPU for this long is hanging, not queueing.
IDLE_SECONDS = 120
TICKS_PER_SECOND = os.sysconf("SC_CLK_TCK")
PAGES_PER_MIB = 2**20 / os.sysconf("SC_PAGE_SIZE")


@dataclass(frozen=True)
class Limits:
    seconds: float
    mib: int

    def exceeded_by(self, seconds: float, mib: float) -> str | None:
        if mib > self.mib:
            return "memout"
        return "timeout" if seconds > self.seconds else None


@dataclass(frozen=True)
class Measurement:
    stdout: str
    stderr: str
    exit_code: int
    """Negative for the signal that ended the command."""
    seconds: float
    mib: float
    """Peak resident memory. The kernel never reports less than this process's own."""
    exceeded: str | None
    """timeout or memout."""


def usage_of_tree(pid: int) -> tuple[float, float]:
    """The CPU seconds and resident MiB of a running process and its descendants."""
    ticks = pages = 0
    pending = [pid]
    while pending:
        each = pending.pop()
        with contextlib.suppress(OSError):  # It may end while being read.
            fields = Path(f"/proc/{each}/stat").read_text().rpartition(")")[2].split()
            ticks += sum(map(int, fields[11:15]))
            pages += int(fields[21])
            pending += map(int, Path(f"/proc/{each}/task/{each}/children").read_text().split())
    return ticks / TICKS_PER_SECOND, pages / PAGES_PER_MIB


def watch(pid: int, limits: Limits) -> tuple[str | None, float, float]:
    """Waits until the process ends or passes a limit. Returns that limit and the usage seen."""
    last_active = time.monotonic()
    seconds = peak = 0.0
    ended = os.pidfd_open(pid)
    try:
        while not select.select([ended], [], [], POLL_SECONDS)[0]:
            used, mib = usage_of_tree(pid)
            if used > seconds:
                seconds, last_active = used, time.monotonic()
            peak = max(peak, mib)
            if exceeded := limits.exceeded_by(seconds, mib):
                return exceeded, seconds, peak
            if time.monotonic() > last_active + IDLE_SECONDS:
                return "timeout", seconds, peak
    finally:
        os.close(ended)
    return None, seconds, peak


def measure(command: Sequence[str], limits: Limits) -> Measurement:
    with tempfile.TemporaryFile() as stdout, tempfile.TemporaryFile() as stderr:
        pid = os.posix_spawnp(
            command[0],
            list(command),
            os.environ,
            file_actions=[
                (os.POSIX_SPAWN_OPEN, 0, os.devnull, os.O_RDONLY, 0),
                (os.POSIX_SPAWN_DUP2, stdout.fileno(), 1),
                (os.POSIX_SPAWN_DUP2, stderr.fileno(), 2),
            ],
            setpgroup=0,
        )
        try:
            exceeded, seconds, mib = watch(pid, limits)
        finally:
            # Until the leader is reaped, its id names this group and no other.
            os.killpg(pid, signal.SIGKILL)
            _, status, usage = os.wait4(pid, 0)
        seconds = max(seconds, usage.ru_utime + usage.ru_stime)
        mib = max(mib, usage.ru_maxrss / 1024)
        stdout.seek(0)
        stderr.seek(0)
        return Measurement(
            stdout=stdout.read(2**20).decode(errors="replace"),
            stderr=stderr.read(2**16).decode(errors="replace"),
            exit_code=os.waitstatus_to_exitcode(status),
            seconds=seconds,
            mib=mib,
            exceeded=exceeded or limits.exceeded_by(seconds, mib),
        )
