"""bobbin batch. A named pipe stands for a slow file: its worker waits until the test feeds it."""

import contextlib
import os
import pty
import signal
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest

from batches import PATIENCE, PROGRAM, children, parse_lines, wait_until, write_problem

RESULTS = Path("results.jsonl")


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


def batch(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    command = [PROGRAM, "batch", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)


@contextlib.contextmanager
def running_batch(*arguments: str | Path) -> Iterator[subprocess.Popen[str]]:
    with subprocess.Popen(
        [PROGRAM, "batch", *arguments],
        stdout=subprocess.PIPE,
        text=True,
        # A shell makes its background jobs ignore SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def test_gives_a_line_for_each_file() -> None:
    write_problem(Path("set/a.smt2"), "one")
    write_problem(Path("set/deep/b.smt2"), "two", "unsat")
    write_problem(Path("named.txt"), "three")
    Path("set/README").write_text("not a problem")
    run = batch("--json", "set", "named.txt", "./set/a.smt2")
    records = parse_lines(run.stdout)
    assert sorted((r["file"], r["answer"], r["model"]) for r in records) == [
        ("named.txt", "sat", {"x": "three"}),
        ("set/a.smt2", "sat", {"x": "one"}),
        ("set/deep/b.smt2", "unsat", None),
    ]
    assert all(record["time"] > 0 for record in records)
    assert "2 sat, 1 unsat, 0 unknown, 0 errors" in run.stderr
    assert run.returncode == 0


def test_flags_a_contradicted_status_also_on_resuming() -> None:
    write_problem(Path("a.smt2"), "one", "sat", status="unsat")
    first, again = (batch("--results", RESULTS, ".") for _ in range(2))
    assert parse_lines(RESULTS.read_text())[0]["contradiction"]
    for run in first, again:
        assert "contradicts the :status of a.smt2" in run.stdout
        assert run.returncode == 1


@pytest.mark.parametrize(
    ("script", "answer", "contradiction"),
    [
        ("(set-info :status sat) (check-sat) (assert false) (check-sat)", "unsat", False),
        ("(set-info :status unsat) (check-sat) (assert false) (check-sat)", "sat", True),
        ("(check-sat) (assert nonsense)", "error", False),
        ("(assert true)", "unknown", False),
    ],
)
def test_one_answer_stands_for_a_script(script: str, answer: str, contradiction: bool) -> None:
    Path("a.smt2").write_text(script)
    [record] = parse_lines(batch("--json", ".").stdout)
    assert (record["answer"], record["contradiction"]) == (answer, contradiction)


def test_an_error_costs_one_file() -> None:
    Path("a.smt2").write_text("\n(assert nonsense)")
    write_problem(Path("b.smt2"), "two")
    run = batch("--jobs", "1", ".")
    assert "a.smt2: line 2, column 9" in run.stdout
    assert "1 sat, 0 unsat, 0 unknown, 1 error" in run.stdout
    assert run.returncode == 1


def test_a_crash_costs_one_file() -> None:
    os.mkfifo("a.smt2")
    write_problem(Path("b.smt2"), "two")
    with running_batch("--json", "--jobs", "1", ".") as process:
        wait_until(lambda: children(process.pid))
        os.kill(children(process.pid)[0], signal.SIGKILL)
        crashed, solved = parse_lines(process.communicate(timeout=PATIENCE)[0])
    assert (crashed["answer"], solved["answer"]) == ("error", "sat")
    assert "Killed" in crashed["reason"]


def test_jobs_run_at_once() -> None:
    for name in "abc":
        os.mkfifo(f"{name}.smt2")
    with running_batch("--jobs", "3", ".") as process:
        wait_until(lambda: len(children(process.pid)) == 3)
        for name in "cba":
            write_problem(Path(f"{name}.smt2"), name)
        assert "3 sat" in process.communicate(timeout=PATIENCE)[0]


def test_the_timeout_holds_outside_a_check() -> None:
    os.mkfifo("a.smt2")
    [record] = parse_lines(batch("--json", "--timeout", "0.1", ".").stdout)
    assert (record["answer"], record["reason"]) == ("unknown", "timeout")


def test_the_memory_limit_holds_outside_a_check() -> None:
    os.mkfifo("a.smt2")
    with running_batch("--json", "--memory", "20", ".") as process:
        with Path("a.smt2").open("wb", buffering=0) as pipe, contextlib.suppress(BrokenPipeError):
            pipe.write(b'(echo "')
            for _ in range(1000):
                pipe.write(b"a" * 2**20)
        [record] = parse_lines(process.communicate(timeout=PATIENCE)[0])
    assert (record["answer"], record["reason"]) == ("unknown", "memout")


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT])
def test_resumes_with_nothing_lost_or_repeated(stop: signal.Signals) -> None:
    write_problem(Path("a.smt2"), "a")
    os.mkfifo("b.smt2")
    write_problem(Path("c.smt2"), "c")
    with running_batch("--jobs", "1", "--results", RESULTS, ".") as process:
        wait_until(lambda: RESULTS.exists() and RESULTS.read_text())
        assert "another batch" in batch("--results", RESULTS, "c.smt2").stderr
        process.send_signal(stop)
        process.communicate(timeout=PATIENCE)  # ends only when the workers have gone too
        assert process.returncode == -stop
    kept = RESULTS.read_text()
    RESULTS.write_text(kept + '{"file":"b.smt2","answer":"sa')
    Path("b.smt2").unlink()
    write_problem(Path("b.smt2"), "b")

    run = batch("--json", "--jobs", "1", "--results", RESULTS, ".")
    assert RESULTS.read_text() == kept + run.stdout
    assert [record["model"]["x"] for record in parse_lines(RESULTS.read_text())] == ["a", "b", "c"]
    assert "3 files (1 from an earlier run)" in run.stderr


def test_any_file_name_survives() -> None:
    names = ['a","answer":"b', "line\nbreak\x1b[2J", "größe", "\udcfe", "\udcff"]
    for name in names:
        write_problem(Path(f"{name}.smt2"), "x")
    assert "\x1b" not in batch("--results", RESULTS, *(f"{n}.smt2" for n in names[:-1])).stdout
    batch("--results", RESULTS, ".")
    files = [record["file"] for record in parse_lines(RESULTS.read_text())]
    assert sorted(files) == sorted(f"{name}.smt2" for name in names)


def test_leaves_a_foreign_results_file_alone() -> None:
    problem = write_problem(Path("a.smt2"), "a")
    before = problem.read_text()
    run = batch("--results", problem, ".")
    assert (run.returncode, problem.read_text()) == (1, before)
    assert "a.smt2:1" in run.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ([], 2, "PATH"),
        (["--jobs", "-1", "."], 2, "--jobs"),
        (["missing"], 1, "cannot read missing"),
        (["."], 1, "no .smt2 file"),
    ],
)
def test_says_why_it_cannot_start(arguments: list[str], status: int, message: str) -> None:
    run = batch(*arguments)
    assert (run.returncode, run.stdout) == (status, "")
    assert message in run.stderr


def test_shows_a_progress_bar_only_at_a_terminal() -> None:
    for name in "ab":
        write_problem(Path(f"{name}.smt2"), name)
    screen, terminal = pty.openpty()
    subprocess.run(
        [PROGRAM, "batch", "--jobs", "1", "."],
        stdout=subprocess.DEVNULL,
        stderr=terminal,
        env=os.environ | {"TERM": "xterm"},
        timeout=PATIENCE,
        check=True,
    )
    os.close(terminal)
    shown = b""
    with contextlib.suppress(OSError):
        while more := os.read(screen, 4096):
            shown += more
    os.close(screen)
    assert b"[##########..........] 1/2" in shown
    assert batch(".").stderr == ""
