"""pySMT drives bobbin as a generic SMT-LIB solver, over a pipe."""

import os
from collections.abc import Iterator
from typing import Any

import pytest
from pysmt import logics, shortcuts
from pysmt.typing import INT, STRING

BOBBIN = os.environ.get("BOBBIN", "build/bobbin")


@pytest.fixture
def solver() -> Iterator[Any]:
    environment = shortcuts.reset_env()
    environment.factory.add_generic_solver("bobbin", [BOBBIN], [logics.QF_SLIA])
    with shortcuts.Solver(name="bobbin", logic=logics.QF_SLIA) as started:
        yield started


def test_pysmt_reads_a_model(solver: Any) -> None:
    word, count = shortcuts.Symbol("word", STRING), shortcuts.Symbol("count", INT)
    marked = shortcuts.StrConcat(shortcuts.String("<"), word, shortcuts.String(">"))
    solver.add_assertion(shortcuts.Equals(marked, shortcuts.String('<4 "2">')))
    solver.add_assertion(shortcuts.Equals(count, shortcuts.StrToInt(word)))
    assert solver.solve()
    assert solver.get_py_value(word) == '4 "2"'
    assert solver.get_model().get_py_value(count) == -1


def test_pysmt_works_incrementally(solver: Any) -> None:
    word = shortcuts.Symbol("word", STRING)
    start = shortcuts.StrSubstr(word, shortcuts.Int(0), shortcuts.Int(2))
    solver.add_assertion(shortcuts.Equals(start, shortcuts.String("ab")))
    solver.push()
    solver.add_assertion(shortcuts.LT(shortcuts.StrLength(word), shortcuts.Int(2)))
    assert not solver.solve()
    solver.pop()
    assert solver.is_valid(shortcuts.StrContains(word, shortcuts.String("b")))
    assert solver.solve()
    assert solver.get_py_value(word).startswith("ab")
