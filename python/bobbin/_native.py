"""Runs what does not depend on an argument as ordinary Python.

Both sides of a branch are run, so a side effect on one would be seen by the other too. An object
may therefore change only on the very path that made it.
"""

import collections
import io
import re
import types
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from bobbin._paths import Paths
from bobbin._per_letter import LetterRun, PerLetter
from bobbin._values import ListCell, Unsupported, is_concrete

CONTAINERS = (list, dict, set, bytearray, collections.deque)


def _reachable(function: Any, operands: Sequence[Any]) -> list[Any]:
    """What a call can most readily change. The cache of compiled patterns changes no result."""
    found = [*operands, getattr(function, "__self__", None)]
    function = getattr(function, "__func__", function)
    if isinstance(function, types.FunctionType) and function.__globals__ is not vars(re):
        cells = function.__closure__ or ()
        found += [*cells, *(cell.cell_contents for cell in cells if cell != types.CellType())]
        found += [function.__globals__, *map(function.__globals__.get, function.__code__.co_names)]
    return found


def _state_of(value: Any) -> Any:
    """Differs after most changes to the object."""
    if isinstance(value, io.StringIO):
        return value.getvalue(), value.tell()
    if isinstance(value, Iterator):
        return object()
    if isinstance(value, types.CellType):
        return id(value.cell_contents) if value != types.CellType() else None
    if isinstance(value, CONTAINERS):
        return [
            id(each) for each in ([*value, *value.values()] if isinstance(value, dict) else value)
        ]
    plain = not isinstance(value, type | types.ModuleType) and isinstance(
        getattr(value, "__dict__", None), dict
    )
    return _state_of(value.__dict__) if plain else None


class Native(Paths):
    def __init__(self) -> None:
        super().__init__()
        self.letter_run: LetterRun | None = None
        self._births: dict[int, tuple[Any, Any]] = {}

    def born(self, value: Any) -> Any:
        self._births[id(value)] = (value, (self.guard, self.letter_run))
        return value

    def may_change(self, value: Any) -> bool:
        return bool(
            self._births.get(id(value), (value, ((), None)))[1] == (self.guard, self.letter_run)
        )

    def require_changeable(self, value: Any) -> None:
        if not self.may_change(value):
            raise Unsupported(f"changing a {type(value).__name__} under a test of an argument")

    def is_known(self, value: Any) -> bool:
        """Whether the value is an ordinary object, or a list of such."""
        return is_concrete(self.store[value] if isinstance(value, ListCell) else value)

    def guarded(self, work: Callable[[], Any]) -> Any:
        """An exception of the work is one of the claim."""
        try:
            return work()
        except Unsupported:
            raise
        except Exception as error:
            self.leave("raise", error)

    def run_natively(
        self, function: Any, operands: Sequence[Any], named: dict[str, Any] | None = None
    ) -> Any:
        """The operands are known, or depend on a loop's letter alone."""
        named = named or {}
        cells = {
            each: list(self.store[each])
            for each in [*operands, *named.values()]
            if isinstance(each, ListCell)
        }
        operands = [cells[each] if isinstance(each, ListCell) else each for each in operands]
        named = {
            name: cells[each] if isinstance(each, ListCell) else each
            for name, each in named.items()
        }
        every = [*operands, *named.values()]
        per_letter = any(isinstance(each, PerLetter) for each in every)
        reachable = _reachable(function, every) if self.guard or self.letter_run else []
        own = [] if per_letter else list(cells.values())
        watched = [
            e
            for e in reachable
            if (per_letter or not self.may_change(e)) and not any(e is o for o in own)
        ]
        before = list(map(_state_of, watched))
        if per_letter and self.letter_run:
            result = self.letter_run.apply(function, operands, named)
            if isinstance(result, tuple):
                self.leave("raise", result[0])
        else:
            result = self.guarded(lambda: function(*operands, **named))
        for each, state in zip(watched, before, strict=True):
            if _state_of(each) != state:
                raise Unsupported(f"changing a {type(each).__name__} under a test of an argument")
        for cell, items in cells.items():
            self.store[cell] = tuple(items)
            result = cell if result is items else result
        return self._adopted(function, result)

    def _adopted(self, function: Any, result: Any) -> Any:
        """Only a built-in function is known to return a new object."""
        fresh = function in (
            list,
            sorted,
            dict,
            set,
            iter,
            map,
            zip,
            enumerate,
            reversed,
            filter,
            io.StringIO,
        )
        if not fresh and not isinstance(getattr(function, "__self__", None), str):
            return result
        return self.new_list(tuple(result)) if type(result) is list else self.born(result)
