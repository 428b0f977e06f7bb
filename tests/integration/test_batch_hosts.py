"""scripts/batch_hosts.py, on this machine and on two workers with their own sshd on loopback."""

import contextlib
import getpass
import os
import shutil
import signal
import socket
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pytest

from batches import PATIENCE, PROGRAM, children, parse_lines, wait_until, write_problem
from harness import ROOT

SSHD = shutil.which("sshd", path=f"{os.environ['PATH']}:/usr/sbin")

WORDS = ["a", "b", "c", "d", "e", "f", "g", "h"]


def kill_tree(pid: int) -> None:
    """Each process is frozen first, so that none of its children escapes."""
    with contextlib.suppress(ProcessLookupError):
        os.kill(pid, signal.SIGSTOP)
        for child in children(pid):
            kill_tree(child)
        os.kill(pid, signal.SIGKILL)


class Worker:
    """An sshd whose sessions live in their own home folder, with a `bobbin` there that logs."""

    def __init__(self, folder: Path, name: str) -> None:
        self.name, self.home = name, folder / name
        self.home.mkdir()
        (self.home / "log").touch()
        with socket.create_server(("127.0.0.1", 0)) as spare:
            port = spare.getsockname()[1]
        key = folder / "key"
        session = f'cd {self.home} && HOME=$PWD PATH=$PWD:$PATH sh -c "$SSH_ORIGINAL_COMMAND"'
        (self.home / "sshd_config").write_text(
            f"ListenAddress 127.0.0.1:{port}\nHostKey {key}\nAuthorizedKeysFile {key}.pub\n"
            f"AuthenticationMethods publickey\nAllowUsers {getpass.getuser()}\nStrictModes no\n"
            f"PidFile none\nPermitUserRC no\nDisableForwarding yes\nForceCommand {session}\n"
        )
        with (folder / "ssh_config").open("a") as config:
            config.write(
                f"Host {name}\nHostName 127.0.0.1\nPort {port}\nIdentityFile {key}\nBatchMode yes\n"
                f"IdentitiesOnly yes\nHostKeyAlias worker\nUserKnownHostsFile {folder}/known\n"
            )
        self.before_each_chunk(":")
        log = self.home / "sshd.log"
        self.sshd = subprocess.Popen([str(SSHD), "-D", "-f", self.home / "sshd_config", "-E", log])
        wait_until(lambda: self.sshd.poll() or (log.exists() and "listening" in log.read_text()))
        assert self.sshd.poll() is None, log.read_text()

    def before_each_chunk(self, command: str) -> None:
        wrapper = self.home / "bobbin"
        wrapper.write_text(f'#!/bin/sh\necho "$*" >>~/log\n{command}\nexec {PROGRAM} "$@"\n')
        wrapper.chmod(0o755)

    def hang_on_second_chunk(self) -> None:
        self.before_each_chunk(f"[ $(wc -l <~/log) -lt 2 ] || exec sleep {PATIENCE}")

    def chunks_begun(self) -> int:
        return len((self.home / "log").read_text().splitlines())

    def kill(self) -> None:
        if self.sshd.poll() is None:
            kill_tree(self.sshd.pid)
            self.sshd.wait()


@pytest.fixture
def workers(tmp_path: Path) -> Iterator[list[Worker]]:
    if SSHD is None:
        pytest.skip("openssh-server is not installed")
    if os.geteuid() == 0:
        Path("/run/sshd").mkdir(mode=0o755, exist_ok=True)  # sshd insists on it under root
    subprocess.run(["ssh-keygen", "-qt", "ed25519", "-N", "", "-f", tmp_path / "key"], check=True)
    (tmp_path / "known").write_text("worker " + (tmp_path / "key.pub").read_text())
    for word in WORDS:
        write_problem(tmp_path / "my problems" / f"{word}.smt2", word)
    with contextlib.ExitStack() as stack:
        started = []
        for name in ("first", "second"):
            started.append(Worker(tmp_path, name))
            stack.callback(started[-1].kill)
        yield started


@contextlib.contextmanager
def spread(folder: Path, *workers: Worker) -> Iterator[subprocess.Popen[str]]:
    command = [sys.executable, ROOT / "scripts/batch_hosts.py", "--chunk", "2", "my problems"]
    command += ["-S", ",".join(worker.name for worker in workers), "--results", "results.jsonl"]
    settings = {"PARALLEL_SSH": f"ssh -F {folder}/ssh_config", "HOME": str(folder)}
    with subprocess.Popen(
        [*command, "--", "--timeout", "60"],
        cwd=folder,
        env=os.environ | settings,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            yield process
        finally:
            if process.poll() is None:
                kill_tree(process.pid)


def assert_each_solved_once(folder: Path, process: subprocess.Popen[str]) -> None:
    assert "8 of 8 files: 8 sat" in process.communicate(timeout=PATIENCE)[0]
    assert process.returncode == 0
    records = parse_lines((folder / "results.jsonl").read_text())
    assert sorted((record["file"], record["model"]["x"]) for record in records) == [
        (f"my problems/{word}.smt2", word) for word in WORDS
    ]


def on_this_machine(folder: Path, program: str | Path) -> subprocess.CompletedProcess[str]:
    for word in WORDS:
        write_problem(folder / "my problems" / f"{word}.smt2", word)
    command = [sys.executable, ROOT / "scripts/batch_hosts.py", "-S", ":", "--chunk", "4"]
    return subprocess.run(
        [*command, "--bobbin", program, "--results", "my {} results", "my problems"],
        cwd=folder,
        env=os.environ | {"HOME": str(folder)},
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )


def test_a_failed_chunk_shows_its_error_and_this_machine_can_retry_it(tmp_path: Path) -> None:
    run = on_this_machine(tmp_path, "no-such-solver")
    assert run.returncode == 1
    assert "Chunk 1 and 1 more failed" in run.stderr
    assert "no-such-solver" in run.stderr

    run = on_this_machine(tmp_path, PROGRAM)
    assert (run.returncode, run.stderr) == (0, "")
    records = parse_lines((tmp_path / "my {} results").read_text())
    assert sorted(record["model"]["x"] for record in records) == WORDS


def test_a_worker_killed_midway_loses_nothing(tmp_path: Path, workers: list[Worker]) -> None:
    steady, doomed = workers
    steady.before_each_chunk("until [ -e ~/go ]; do sleep 0.1; done")
    doomed.hang_on_second_chunk()
    with spread(tmp_path, steady, doomed) as process:
        wait_until(lambda: doomed.chunks_begun() == 2)
        doomed.kill()
        (steady.home / "go").touch()
        assert_each_solved_once(tmp_path, process)
    assert steady.chunks_begun() == 3
    assert "--timeout 60" in (steady.home / "log").read_text()

    local = [PROGRAM, "batch", "--results", "results.jsonl", "my problems"]
    summary = subprocess.check_output(local, cwd=tmp_path, text=True, timeout=PATIENCE)
    assert "8 files (8 from an earlier run)" in summary


def test_a_killed_batch_resumes_from_its_job_log(tmp_path: Path, workers: list[Worker]) -> None:
    first, second = workers
    first.hang_on_second_chunk()
    with spread(tmp_path, first):
        wait_until(lambda: first.chunks_begun() == 2)
    with spread(tmp_path, second) as process:
        assert_each_solved_once(tmp_path, process)
    assert second.chunks_begun() == 3
