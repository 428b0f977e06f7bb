"""What a variable may hold besides a term or an ordinary Python object."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bobbin._terms import Number, Term, Text, Truth


class Unsupported(Exception):  # noqa: N818
    """The claim uses a construct that cannot be modelled exactly."""

    def __init__(self, construct: str, file: str = "", line: int = 0) -> None:
        super().__init__(construct, file, line)
        self.construct, self.file, self.line = construct, file, line
        self.callers: list[tuple[str, int]] = []
        """The files and lines of the calls that led there, innermost first."""
        self.inside: tuple[str, int] | None = None
        """Where the construct stands, if that is in a library that the user's line calls."""

    def __str__(self) -> str:
        inside = " (at {}:{})".format(*self.inside) if self.inside else ""
        return f"{self.file}:{self.line}: {self.construct} is not supported{inside}"


class Symbolic:
    """A value that no Python code may be given."""

    kind: type = object
    """The type of the value that it stands for."""


@dataclass(frozen=True, eq=False)
class Choice(Symbolic):
    """One of several values, such as a match or None. On the current path one condition holds."""

    alternatives: tuple[tuple[Truth, Any], ...]


@dataclass(frozen=True, eq=False)
class Opaque(Symbolic):
    """A value that may be passed on and dropped, like the text of an error, but not looked at."""

    origin: str
    kind: type = object


class ListCell(Symbolic):
    """A list that the claim has made. Each path keeps its items, as a tuple or as Items."""

    kind = list


@dataclass(frozen=True, eq=False)
class Items(Symbolic):
    """Strings whose number depends on an argument."""

    join: Callable[[Text], Text]
    count: Callable[[], Number]
    item: Callable[[int], Text] | None = None
    """For an index that is in range."""
    has: Callable[[str], Truth] | None = None
    kind: type = list


@dataclass(frozen=True, eq=False)
class Appended(Items):
    """A list in the middle of a loop: what earlier rounds left, and then these items."""

    earlier: Term | None = None
    added: tuple[Any, ...] = ()


@dataclass(eq=False)
class Iteration(Symbolic):
    """An iterator over the items of a tuple, a list or a string. They are computed already."""

    source: Any
    used: bool = False


@dataclass(frozen=True, eq=False)
class Method(Symbolic):
    receiver: Any
    name: str


UNBOUND = Opaque("a variable without a value")


def kind_of(value: Any) -> type:
    if isinstance(value, Term):
        return value.sort
    return value.kind if isinstance(value, Symbolic) else type(value)


def is_concrete(value: Any) -> bool:
    """Only the containers that the claim can fill are searched."""
    seen: set[int] = set()
    stack = [value]
    while stack:
        each = stack.pop()
        if isinstance(each, Term | Symbolic):
            return False
        if type(each) in (tuple, dict, slice) and id(each) not in seen:
            seen.add(id(each))
            if isinstance(each, slice):
                stack += (each.start, each.stop, each.step)
            else:
                stack += each.values() if isinstance(each, dict) else each
    return True
