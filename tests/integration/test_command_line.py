"""The program as users run it: flags, exit status, pipes, signals and large inputs."""

import json
import os
import select
import signal
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

import pytest

BOBBIN = os.environ.get("BOBBIN", "build/bobbin")
PATIENCE = 120  # seconds after which a run counts as stuck

REVERSAL = '(declare-const x String) (assert (= (str.rev x) "ba")) (check-sat)\n'
# Factoring a product of two 30-digit primes.
ENDLESS = """(declare-const p Int) (declare-const q Int) (assert (> p 1)) (assert (> q 1))
(assert (= (* p q) (* 671998030559713968361666935769 282174488599599500573849980909)))\n"""


def bobbin(*arguments: str | Path, script: str = "") -> subprocess.CompletedProcess[str]:
    command = [BOBBIN, *arguments]
    return subprocess.run(
        command, input=script, capture_output=True, encoding="utf-8", timeout=PATIENCE
    )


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


@pytest.fixture
def client() -> Iterator[Client]:
    pipe = subprocess.PIPE
    with subprocess.Popen([BOBBIN], stdin=pipe, stdout=pipe, bufsize=0) as process:
        yield Client(process)
        process.kill()


def test_a_witness_follows_sat(tmp_path: Path) -> None:
    run = bobbin("--model", saved(tmp_path, REVERSAL))
    assert (run.returncode, run.stderr) == (0, "")
    assert run.stdout == 'sat\n(\n  (define-fun x () String "ab")\n)\n'


def test_help_and_version() -> None:
    assert "Examples:" in bobbin("--help").stdout
    assert bobbin("--version").stdout.startswith("bobbin 0.")


@pytest.mark.parametrize(
    "flags",
    [
        "--no-such",
        "--timeout soon",
        "--timeout nan",
        "--timeout=-1",
        "--memory 1.5",
        "--seed=-1",
        "--strategy fast",
        "--disable nothing",
        "one.smt2 two.smt2",
    ],
)
def test_a_wrong_command_line_exits_with_2(flags: str) -> None:
    run = bobbin(*flags.split())
    assert (run.returncode, run.stdout) == (2, "")
    assert run.stderr.startswith("bobbin: ")


def test_an_unreadable_file_exits_with_1(tmp_path: Path) -> None:
    for path, cause in [(tmp_path / "absent", "No such file"), (tmp_path, "Is a directory")]:
        run = bobbin(path)
        assert (run.returncode, run.stdout) == (1, "")
        assert cause in run.stderr


def test_a_file_stops_at_an_error_and_a_dialogue_goes_on(tmp_path: Path) -> None:
    script = "(assert oops)\n(check-sat)\n"
    path = saved(tmp_path, script)
    run = bobbin(path)
    assert (run.returncode, run.stdout) == (1, f"(error \"{path}:1:9: unknown symbol 'oops'\")\n")
    run = bobbin("-", script=script)
    assert (run.returncode, run.stdout.splitlines()[1]) == (1, "sat")


def test_hints_and_statistics_stay_off_standard_output() -> None:
    run = bobbin(script="(assert true)")
    assert (run.returncode, run.stdout) == (0, "")
    assert "(check-sat)" in run.stderr
    run = bobbin("--stats", script=REVERSAL)
    assert run.stdout == "sat\n"
    assert "check.seconds" in run.stderr


def test_legacy_escapes_change_the_answer() -> None:
    script = r'(assert (str.in.re "\x41" (str.to.re "A"))) (check-sat)'
    run = bobbin(script=script)
    assert run.stdout == "unsat\n"
    assert "--legacy-escapes" in run.stderr
    run = bobbin("--legacy-escapes", script=script)
    assert (run.stdout, run.stderr) == ("sat\n", "")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_encodings_give_one_result(tmp_path: Path, encoding: str) -> None:
    script = '; é\r\n(check-sat)\r\n(get-value ((str.rev "é😀")))'
    run = bobbin(saved(tmp_path, script, encoding))
    assert run.stdout == 'sat\n(((str.rev "é😀") "\\u{1f600}\\u{e9}"))\n'


def test_json_keeps_values_exact() -> None:
    script = rf"""(declare-const |a"\b| String) (declare-const half String) (declare-const n Int)
        (declare-const p Bool) (assert (= |a"\b| "\u{{0}}\u{{1b}}""\é😀"))
        (assert (= half "\u{{d800}}")) (assert (= n (- {10**40})))
        (check-sat) (get-model) (assert false) (check-sat) (assert |"|)"""
    sat, unsat, error = map(json.loads, bobbin("--json", script=script).stdout.splitlines())
    assert sat["model"] == {
        'a"\\b': '\0\x1b"\\é😀',
        "half": {"smtlib": r'"\u{d800}"'},
        "n": -(10**40),
        "p": False,
    }
    assert (sat["answer"], sat["reason"]) == ("sat", None)
    assert (unsat["answer"], unsat["model"]) == ("unsat", None)
    assert "check.seconds" in unsat["stats"]
    assert (error["error"], error["line"]) == ("unknown symbol '\"'", 4)


def test_each_reply_comes_as_its_command_ends(client: Client) -> None:
    assert client.ask("(set-option :print-success true)") == "success"
    assert client.ask("(declare-const x String)") == "success"
    assert client.ask("(assert (= x 1))").startswith("(error ")
    assert client.ask('(assert (= x "a"))') == "success"
    assert client.ask("(check-sat)") == "sat"
    assert client.ask("(get-value (x))") == '((x "a"))'
    assert client.ask("(exit)") == "success"
    assert client.process.wait(PATIENCE) == 1


@pytest.mark.parametrize(
    ("flags", "option", "reason"),
    [
        (["--timeout", "0.1"], "", "timeout"),
        ([], "(set-option :timeout 100)", "timeout"),
        (["--memory", "1"], "", "memout"),
    ],
)
def test_a_limit_gives_unknown_with_its_reason(flags: list[str], option: str, reason: str) -> None:
    run = bobbin(*flags, script=option + ENDLESS + "(check-sat) (get-info :reason-unknown)")
    assert (run.returncode, run.stdout) == (0, f"unknown\n(:reason-unknown {reason})\n")
    assert reason in run.stderr


def test_ctrl_c_stops_a_check_and_the_dialogue_goes_on(client: Client) -> None:
    assert client.ask(f'(push) {ENDLESS} (echo "now") (check-sat)') == '"now"'
    time.sleep(0.2)
    client.process.send_signal(signal.SIGINT)
    assert client.line() == "unknown"
    assert client.ask("(get-info :reason-unknown)") == "(:reason-unknown interrupted)"
    assert client.ask("(pop) (check-sat)") == "sat"


def test_ctrl_c_ends_an_idle_dialogue(client: Client) -> None:
    assert client.ask("(check-sat)") == "sat"
    client.wait_until_idle()
    client.process.send_signal(signal.SIGINT)
    assert client.process.wait(PATIENCE) == -signal.SIGINT


def test_ctrl_c_stops_every_check_of_a_file(tmp_path: Path) -> None:
    path = saved(tmp_path, ENDLESS + '(echo "now")' + "(check-sat)" * 3)
    with subprocess.Popen([BOBBIN, path], stdout=subprocess.PIPE, bufsize=0) as process:
        assert Client(process).line() == '"now"'
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=PATIENCE)[0] == b"unknown\n" * 3


def test_diagnostics_can_go_to_a_file(tmp_path: Path) -> None:
    log = tmp_path / "log"
    assert bobbin(script=f'(set-option :diagnostic-output-channel "{log}")').stderr == ""
    assert "(check-sat)" in log.read_text()


def nested(opening: str, core: str, depth: int, closing: str = ")") -> str:
    return opening * depth + core + closing * depth


DEPTH = 200_000
LARGE = {
    "negations": nested("(not ", '(= x "a")', DEPTH),
    "conjunctions": nested('(and (= x "a") ', "true", DEPTH),
    "sums": f"(= {DEPTH + 1} {nested('(+ 1 ', '(str.len x)', DEPTH)})",
    "concatenations": "(= y " + nested("(str.++ ", "x", DEPTH, ' "b")') + ")",
    "reversals": f'(= "a" {nested("(str.rev ", "x", DEPTH)})',
    "regexes": "(str.in_re x " + nested("(re.opt ", "re.allchar", DEPTH) + ")",
    "lets": nested("(let ((x x)) ", '(= x "a")', DEPTH),
    "doubling lets": "(let ((n (str.len x))) "
    + nested("(let ((n (+ n n))) ", f"(= n {2**1000})", 1000)
    + ")",
    "long numerals": f"(= (+ (str.len x) {10**1000}) {10**1000 + 1})",
}


@pytest.mark.parametrize("name", LARGE)
def test_large_terms_are_solved(name: str) -> None:
    run = bobbin(
        script=f"(declare-const x String) (declare-const y String) (assert {LARGE[name]})"
        '(assert (distinct x "")) (check-sat) (get-value ((str.len x)))'
    )
    assert run.stdout == "sat\n(((str.len x) 1))\n"


def test_a_script_of_50_megabytes_is_solved() -> None:
    line = '(declare-const x{0} String) (assert (= x{0} "{0}: {1}"))\n'
    script = "".join(line.format(number, "padding " * 56) for number in range(100_000))
    assert len(script) > 50_000_000
    run = bobbin(script=script + "(check-sat) (get-value ((str.substr x99999 0 6)))")
    assert run.stdout == 'sat\n(((str.substr x99999 0 6) "99999:"))\n'


def test_definitions_that_cannot_be_shared_are_refused() -> None:
    chain = "".join(
        f"(define-fun f{n + 1} ((s String)) String (f{n} (f{n} s)))" for n in range(60)
    )
    run = bobbin("/dev/stdin", script="(define-fun f0 ((s String)) String (str.rev s))" + chain)
    assert run.returncode == 1
    assert "expand to more than" in run.stdout
