"""Values that depend only on the letter that a loop is reading.

Any Python function can be applied to them, since it can be run on every letter. Where the code
branches on one, the letters are split by the outcome, and the loop's body runs again for the rest.
"""

import functools
import operator
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

from bobbin import _letters as letters
from bobbin._letters import Letters
from bobbin._values import Symbolic, Unsupported

FEW = 2000
COMPARISONS = (operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge)


@dataclass(frozen=True)
class PerLetter(Symbolic):
    at: Callable[[str], Any] = field(compare=False)
    key: Hashable
    """Equal for equal functions."""
    kind: type = field(default=str, compare=False)
    breaks: frozenset[int] | None = field(default=None, compare=False)
    """If known, the only codes at which the value can differ from that of the code below."""
    earlier: Letters | None = None
    """Set if it depends on a letter of an earlier round instead, which was one of these."""
    written: tuple[str | int, ...] | None = field(default=None, compare=False)
    """Set if it is just the letter and constants, joined: a transducer's expression for that."""


LETTER = PerLetter(lambda letter: letter, "letter", written=(0,))
CODE_KEY = (ord, LETTER.key)


class Refine(BaseException):
    """The loop must tell more letters apart from the start, since a later round asks about them."""

    def __init__(self, parts: Sequence[Letters]) -> None:
        self.parts = parts


@dataclass(frozen=True, eq=False)
class _Identity:
    """Makes a key of what may change or has no hash."""

    value: Any


def _key_of(value: Any) -> Hashable:
    if isinstance(value, PerLetter):
        return value.key
    return (type(value), value) if type(value) in (str, int, bool, type(None)) else _Identity(value)


def _breaks(function: Any, operands: Sequence[Any]) -> frozenset[int] | None:
    varying = [each for each in operands if isinstance(each, PerLetter)]
    if all(each.breaks is not None for each in varying):
        return frozenset().union(*(each.breaks or () for each in varying))
    if len(varying) != 1 or len(operands) != 2:
        return None
    other = operands[0] if operands[1] is varying[0] else operands[1]
    if function in COMPARISONS and varying[0].key == CODE_KEY and type(other) is int:
        return frozenset([other, other + 1])
    if varying[0].key != LETTER.key:
        return None
    if function in COMPARISONS and type(other) is str:
        other = other[:1]
    elif function is not operator.contains or other is not operands[0]:
        return None
    if type(other) not in (str, tuple, list, set, frozenset, dict) or any(
        type(w) is not str for w in other
    ):
        return None
    return frozenset(ord(word) + up for word in other if len(word) == 1 for up in (0, 1))


def _outcome(at: Callable[[str], Any], view: Callable[[Any], Hashable], letter: str) -> Hashable:
    try:
        return view(at(letter))
    except Unsupported:
        raise
    except Exception as error:
        return (type(error),)


@functools.lru_cache(maxsize=256)
def _classes(
    value: PerLetter, view: Callable[[Any], Hashable], domain: Letters
) -> dict[Hashable, Letters]:
    if value.breaks is not None:
        starts = sorted({0} | {code for code in value.breaks if 0 <= code <= letters.ALL[0][1]})
        found: dict[Hashable, Letters] = {}
        for low, end in zip(starts, [*starts[1:], letters.ALL[0][1] + 1], strict=True):
            for part in letters.intersection(((low, end - 1),), domain):
                outcome = _outcome(value.at, view, chr(part[0]))
                found[outcome] = letters.union([*found.get(outcome, ()), part])
        return found
    at = value.at
    try:
        return letters.partition(lambda letter: view(at(letter)), domain)
    except Unsupported:
        raise
    except Exception:
        return letters.partition(functools.partial(_outcome, at, view), domain)


class LetterRun:
    """One run of a loop's body, for a set of letters that shrinks as the body branches."""

    def __init__(self, domain: Letters, pending: list[Letters]) -> None:
        self.domain = domain
        self._pending = pending

    def narrow(self, classes: dict[Any, Letters], earlier: bool = False) -> Any:
        """Goes on with one class, and returns its key. The others get runs of their own."""
        if earlier and len(classes) > 1:
            raise Refine(list(classes.values()))
        (key, kept), *others = classes.items()
        if not earlier:
            self.domain = kept
            self._pending += (domain for _, domain in others)
        return key

    def decide(self, value: PerLetter, view: Callable[[Any], Hashable]) -> Any:
        """`view` of the value, or a tuple of the exception that computing it raises."""
        domain = value.earlier or self.domain
        if (
            value.breaks is None
            and letters.size(domain) > FEW
            and view is bool
            and value.kind is bool
        ):
            whole = _classes(value, view, letters.ALL)  # shared by all runs
            classes = {key: letters.intersection(each, domain) for key, each in whole.items()}
            return self.narrow(
                {key: each for key, each in classes.items() if each}, bool(value.earlier)
            )
        return self.narrow(_classes(value, view, domain), bool(value.earlier))

    def apply(self, function: Any, operands: Sequence[Any], named: dict[str, Any]) -> Any:
        """A PerLetter, or a tuple of the exception that the call raises."""
        every = [*operands, *named.values()]
        varying = [each for each in every if isinstance(each, PerLetter)]
        if (
            len({each.earlier for each in varying}) > 1
            or len({e.key for e in varying if e.earlier}) > 1
        ):
            raise Unsupported("an operation on the letters of two rounds of a loop")
        at = _composed(function, operands, named)
        texts = [(each,) if type(each) is str else getattr(each, "written", None) for each in every]
        if function is operator.add and texts[0] and texts[1]:
            written = texts[0] + texts[1]
            return PerLetter(at, written, earlier=varying[0].earlier, written=written)
        own = getattr(function, "__objclass__", None) is str or function in (
            ord,
            operator.contains,
            *COMPARISONS,
        )
        key = (function if own else _Identity(function), *map(_key_of, every), *named)
        value = PerLetter(
            at, key, object, None if named else _breaks(function, operands), varying[0].earlier
        )
        if (
            own
            and all(each.kind in (str, int) for each in varying)
            and _is_total(function, operands)
        ):
            kind = _outcome(at, type, chr((value.earlier or self.domain)[0][0]))
        else:
            kind = self.decide(value, type)
        if isinstance(kind, tuple):
            return kind
        assert isinstance(kind, type)
        return PerLetter(at, key, kind, value.breaks, value.earlier)


def _is_total(function: Any, operands: Sequence[Any]) -> bool:
    """Whether all letters give one type or one exception, so that they need not be tried."""
    if function is ord:
        return bool(operands[0].key == LETTER.key)
    plain = all(isinstance(each, PerLetter) or type(each) in (str, int) for each in operands)
    return (plain and function in (operator.contains, *COMPARISONS)) or len(operands) == 1


def _composed(
    function: Any, operands: Sequence[Any], named: dict[str, Any]
) -> Callable[[str], Any]:
    if len(operands) == 1 and not named:
        inner = operands[0].at
        return function if operands[0].key == LETTER.key else lambda letter: function(inner(letter))

    if (
        len(operands) == 2
        and not named
        and not all(isinstance(each, PerLetter) for each in operands)
    ):
        a, b = operands
        return (
            (lambda c: function(a.at(c), b))
            if isinstance(a, PerLetter)
            else lambda c: function(a, b.at(c))
        )

    def at(value: Any, letter: str) -> Any:
        return value.at(letter) if isinstance(value, PerLetter) else value

    return lambda letter: function(
        *[at(v, letter) for v in operands], **{k: at(v, letter) for k, v in named.items()}
    )
