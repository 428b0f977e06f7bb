import html
import importlib.util
import inspect
import itertools
import re
import subprocess
import sys
from pathlib import Path

import pytest

import bobbin
import everyday_claims

ROOT = Path(__file__).parents[2]
LOG = []
EVERYDAY = {name: f for name, f in vars(everyday_claims).items() if re.match("holds_|fails_", name)}


@pytest.mark.parametrize("name", EVERYDAY)
def test_everyday_claims(name):
    result = bobbin.prove(EVERYDAY[name], timeout=100)
    assert result.status == ("proved" if name.startswith("holds") else "refuted")


def test_a_counterexample_is_shortest_and_its_script_runs():
    def claim(s: str, n: int, *, loud: bool) -> bool:
        return not loud or n != 3 or "ab" not in s.replace("ab", "")

    result = bobbin.prove(claim)
    assert result.counterexample == {"s": "aabb", "n": 3, "loud": True}
    assert bobbin.Solver().run(result.smtlib) == "sat\n"


def test_raising_refutes_and_every_code_point_counts():
    def first_is_low(s: str) -> bool:
        return s == "" or ord(s[0]) < 0x10FFFF

    def has_a_first(s: str) -> bool:
        return s[0] != ""

    assert bobbin.prove(first_is_low).counterexample == {"s": "\U0010ffff"}
    assert "has_a_first(s='') raised IndexError" in bobbin.prove(has_a_first).explanation


def test_branches_are_joined():
    def claim(s: str) -> bool:
        for letter in "abcdefghijklmnopqrst":
            if s.startswith(letter):
                s = s[1:] + "-"
        return len(s) >= 0

    result = bobbin.prove(claim)
    assert result.status == "proved"
    assert len(result.smtlib) < 10_000


def test_a_timeout_gives_unknown():
    def claim(p: int, q: int) -> bool:
        return (
            p < 2
            or q < 2
            or p * q != 671998030559713968361666935769 * 282174488599599500573849980909
        )

    result = bobbin.prove(claim, timeout=0.3)
    assert (result.status, result.reason, result.counterexample) == ("unknown", "timeout", None)


def note(text):
    LOG.append(text)


def logs(s: str) -> bool:
    if s:
        note("seen")  # here
    return len(LOG) < 2


def counts(s: str) -> bool:
    numbers = itertools.count()
    if s:
        next(numbers)  # here
    return next(numbers) == 1


def shares(s: str) -> bool:
    table = {}
    if s:
        table["k"] = 1  # here
    return "k" in table


def encodes(s: str) -> bool:
    return b"a" not in s.encode()  # here


def repeats(s: str) -> bool:
    return not re.search(r"(a)\1", s)  # here


def calls_a_library(s: str) -> bool:
    return html.unescape(s) != "<"  # here


def loops(s: str) -> bool:
    while "ab" in s:  # here
        s = s.replace("ab", "")
    return True


def is_not_annotated(s) -> bool:  # here
    return True


@pytest.mark.parametrize(
    "claim", [logs, counts, shares, encodes, repeats, calls_a_library, loops, is_not_annotated]
)
def test_what_is_not_modelled_points_at_the_users_line(claim):
    lines, first = inspect.getsourcelines(claim)
    with pytest.raises(bobbin.Unsupported) as caught:
        bobbin.prove(claim)
    line = first + next(i for i, text in enumerate(lines) if "# here" in text)
    assert str(caught.value).startswith(f"{__file__}:{line}: ")


def test_source_that_has_changed_is_not_trusted(tmp_path):
    path = tmp_path / "edited.py"
    path.write_text("def claim(s: str) -> bool:\n    return s == ''\n")
    module = importlib.util.module_from_spec(importlib.util.spec_from_file_location("edited", path))
    module.__loader__.exec_module(module)
    path.write_text("def claim(s: str) -> bool:\n    return s == s\n")
    with pytest.raises(bobbin.Unsupported, match="has changed"):
        bobbin.prove(module.claim)


def test_a_failing_test_reads_as_a_call(tmp_path):
    (tmp_path / "test_it.py").write_text(
        "import html, bobbin\n"
        "@bobbin.claim\n"
        "def test_no_tag(s: str):\n    return '<' not in html.escape(s)\n"
        "@bobbin.claim(timeout=60)\n"
        "def test_short(s: str):\n    size = len(html.escape(s))\n"
        "    return size <= 5 * len(s) or s > '#'\n"
    )
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-q",
        "-o",
        f"pythonpath={Path(bobbin.__file__).parents[1]}",
    ]
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    for text in (
        "test_short(s='\"') returned False",
        "-> '&quot;'",
        "size = 6",
        "1 failed, 1 passed",
    ):
        assert text in report


def test_the_readme_example_prints_what_it_says(tmp_path):
    (example,) = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.S)
    (tmp_path / "example.py").write_text(example)
    environment = {"PYTHONPATH": str(Path(bobbin.__file__).parents[1])}
    printed = subprocess.check_output(
        [sys.executable, tmp_path / "example.py"], env=environment, text=True
    )
    assert printed.splitlines() == re.findall(r"^print.*# (.*)", example, re.M)
