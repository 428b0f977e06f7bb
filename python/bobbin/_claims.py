"""Proves or refutes a claim."""

import functools
import inspect
import re
import time
import types
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any, Literal, overload

from bobbin import _terms as terms
from bobbin._core import Answer, Error, Solver
from bobbin._interpreter import Interpreter, OutOfTime
from bobbin._source import file_of
from bobbin._steps import call_text, run_claim
from bobbin._terms import Term, Truth
from bobbin._values import Unsupported

Claim = Callable[..., object]
OPTIONS = "(set-option :max-code-point 1114111)\n(set-option :shortest true)\n"


@dataclass(frozen=True)
class Result:
    status: Literal["proved", "refuted", "unknown"]
    counterexample: dict[str, Any] | None = None
    """Arguments whose strings have the least total length, unless time ran out first."""
    reason: str | None = None
    """Why the status is "unknown"."""
    smtlib: str = field(default="", repr=False)
    """A script that is satisfiable exactly if the claim is false."""
    explanation: str = field(default="", repr=False)
    """The failing call, and the values on its way."""


def _arguments(claim: Claim) -> dict[str, Term]:
    variables = {}
    for name, parameter in inspect.signature(claim).parameters.items():
        sort = next(
            (each for each in terms.SORTS if parameter.annotation in (each, each.__name__)), None
        )
        if sort is None or parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            raise Unsupported(f"the parameter {name}, which is not annotated as str, int or bool,")
        taken = re.fullmatch("true|false|xor|distinct|ite|let|exists|forall|par|_", name)
        variables[name] = terms.variable(
            sort, name if name.isascii() and not taken else f"|{name}!|"
        )
    return variables


def _split(claim: Claim, values: dict[str, Any]) -> tuple[list[Any], dict[str, Any]]:
    """Into positional and named arguments."""
    parameters = inspect.signature(claim).parameters
    named = {
        name: v
        for name, v in values.items()
        if parameters[name].kind is inspect.Parameter.KEYWORD_ONLY
    }
    return [value for name, value in values.items() if name not in named], named


def _violation(claim: Claim, variables: dict[str, Term], deadline: float | None) -> Truth:
    code = Interpreter(deadline)
    finished = code.attempt(
        code.here(), lambda: code.truth(code.call(claim, *_split(claim, variables)))
    )
    return terms.disjunction(
        *(terms.conjunction(*raised.guard) for raised in code.exits),
        *(terms.conjunction(*path.guard, terms.negation(path.value)) for path in finished),
    )


def _located(error: Unsupported, claim: Claim) -> Unsupported:
    """Points at the user's own line, and names the place inside a library."""
    function = inspect.unwrap(claim)
    if not isinstance(function, types.FunctionType):
        return error
    home = file_of(function)
    places = [(error.file, error.line), *error.callers, (home, function.__code__.co_firstlineno)]
    file, line = next(place for place in places if place[0] == home)
    located = Unsupported(error.construct, file, line)
    located.inside = (error.file, error.line) if error.line and error.file != home else None
    return located


def _witness(solver: Solver, variables: dict[str, Term]) -> dict[str, Any]:
    readers: dict[type, Callable[[str], Any]] = {
        str: solver.string_value,
        int: solver.int_value,
        bool: solver.bool_value,
    }
    return {name: readers[term.sort](str(term.operator)) for name, term in variables.items()}


def prove(claim: Claim, timeout: float | None = 10) -> Result:
    """Decides whether the claim returns a true value, without raising, for all arguments.

    `timeout` is in seconds. Raises Unsupported if the claim cannot be modelled exactly.
    """
    if timeout is not None and not timeout > 0:
        raise ValueError("the timeout must be positive, or None")
    deadline = None if timeout is None else time.monotonic() + timeout
    solver = Solver()
    try:
        variables = _arguments(claim)
        script = OPTIONS + terms.script(variables.values(), _violation(claim, variables, deadline))
        solver.run(script)
    except Unsupported as error:
        raise _located(error, claim) from None
    except Error as error:
        raise _located(
            Unsupported(f"what the solver refuses ({str(error).partition(': ')[2]})"), claim
        ) from None
    except RecursionError:
        raise _located(Unsupported("code that nests this deeply"), claim) from None
    except OutOfTime:
        return Result("unknown", reason="timeout")
    script += "(check-sat)\n"
    if deadline is not None:
        solver.set_timeout(timedelta(seconds=min(max(deadline - time.monotonic(), 0.001), 1e9)))
    answer = solver.check()
    if answer is Answer.UNSAT:
        return Result("proved", smtlib=script)
    if answer is Answer.UNKNOWN:
        return Result("unknown", reason=solver.reason_unknown(), smtlib=script)
    values = _witness(solver, variables)
    run = run_claim(claim, *_split(claim, values))
    call = call_text(getattr(claim, "__name__", "claim"), values)
    if run.holds:
        return Result(
            "unknown", reason=f"the solver proposed {call}, but that holds", smtlib=script
        )
    return Result(
        "refuted",
        values,
        smtlib=script,
        explanation="\n  ".join([f"{call} {run.outcome}", *run.steps]),
    )


@overload
def claim(function: Claim, /) -> Callable[[], None]: ...
@overload
def claim(*, timeout: float | None = 10) -> Callable[[Claim], Callable[[], None]]: ...


def claim(function: Claim | None = None, /, *, timeout: float | None = 10) -> Any:
    """Makes a claim a test, which passes only if the claim is proved."""
    if function is None:
        return functools.partial(claim, timeout=timeout)

    @functools.wraps(function)
    def test() -> None:
        __tracebackhide__ = True
        result = prove(function, timeout)
        if result.status != "proved":
            raise AssertionError(
                result.explanation or f"neither proved nor refuted: {result.reason}"
            )

    # pytest would take the claim's parameters for fixtures.
    test.__signature__ = inspect.Signature()  # type: ignore[attr-defined]
    return test
