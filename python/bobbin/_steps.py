"""Runs a claim for real, and notes what happens on the way."""

import sys
import types
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any


def shown(value: Any) -> str:
    if isinstance(value, int) and value.bit_length() > 2000:
        return hex(value)
    try:
        return repr(value)
    except Exception:
        return f"<{type(value).__name__}>"


def call_text(name: str, arguments: Mapping[str, Any]) -> str:
    return f"{name}({', '.join(f'{key}={shown(value)}' for key, value in arguments.items())})"


@dataclass(frozen=True)
class Run:
    holds: bool
    outcome: str
    """Such as "returned False"."""
    steps: tuple[str, ...]


def run_claim(claim: Callable[..., object], positional: list[Any], named: dict[str, Any]) -> Run:
    """The steps are the Python functions that the claim calls, and then its own variables."""
    steps: list[str] = []
    calls: list[tuple[str, set[str]]] = []

    def watch(frame: types.FrameType, event: str, result: Any) -> None:
        code = frame.f_code
        if event == "call":
            given = {
                name: frame.f_locals.get(name) for name in code.co_varnames[: code.co_argcount]
            }
            calls.append((call_text(code.co_name, given) if len(calls) == 1 else "", set(given)))
        elif event == "return" and calls:
            text, given_names = calls.pop()
            if text and not code.co_name.startswith("<"):
                steps.append(f"{text} -> {shown(result)}")
            elif not calls:
                own = (
                    name
                    for name in code.co_varnames
                    if name in frame.f_locals and name not in given_names
                )
                steps.extend(
                    f"{name} = {shown(frame.f_locals[name])}" for name in own if name.isidentifier()
                )

    outer = sys.getprofile()
    sys.setprofile(watch)
    try:
        result = claim(*positional, **named)
    except (Exception, SystemExit) as error:
        sys.setprofile(outer)
        return Run(False, f"raised {shown(error)}", tuple(steps))
    finally:
        sys.setprofile(outer)
    return Run(bool(result), f"returned {shown(result)}", tuple(steps))
