"""Sets of letters, and tables that the running interpreter fills in letter by letter."""

import functools
import itertools
import re
import sys
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeAlias, TypeVar

from bobbin._terms import Raw, literal

Letters: TypeAlias = tuple[tuple[int, int], ...]
"""Ascending ranges with gaps between them, both ends included."""
ALL: Letters = ((0, sys.maxunicode),)
Key = TypeVar("Key", bound=Hashable)


@functools.cache
def alphabet() -> str:
    return "".join(map(chr, range(sys.maxunicode + 1)))


def union(ranges: Iterable[tuple[int, int]]) -> Letters:
    joined: list[tuple[int, int]] = []
    for low, high in sorted(ranges):
        if joined and low <= joined[-1][1] + 1:
            joined[-1] = (joined[-1][0], max(high, joined[-1][1]))
        else:
            joined.append((low, high))
    return tuple(joined)


def of(text: Iterable[str]) -> Letters:
    return union((ord(letter), ord(letter)) for letter in text)


def complement(letters: Letters) -> Letters:
    ends = [(-1, -1), *letters, (sys.maxunicode + 1, 0)]
    return tuple((a + 1, b - 1) for (_, a), (b, _) in itertools.pairwise(ends) if a + 1 < b)


def intersection(a: Letters, b: Letters) -> Letters:
    return complement(union(complement(a) + complement(b)))


def size(letters: Letters) -> int:
    return sum(high - low + 1 for low, high in letters)


def members(letters: Letters) -> Iterator[str]:
    return (chr(code) for low, high in letters for code in range(low, high + 1))


def partition(classify: Callable[[str], Key], letters: Letters = ALL) -> dict[Key, Letters]:
    """The letters that have each result."""
    found: dict[Key, list[tuple[int, int]]] = {}
    for low, high in letters:
        text = alphabet()[low : high + 1] if high - low > 999 else members(((low, high),))
        for key, run in itertools.groupby(map(classify, text)):
            count = len(list(run))
            found.setdefault(key, []).append((low, low + count - 1))
            low += count
    return {key: tuple(ranges) for key, ranges in found.items()}


@functools.cache
def where(test: Callable[[str], bool]) -> Letters:
    return partition(test).get(True, ())


@functools.cache
def assigned() -> Letters:
    """The others have no case, and no effect on their neighbours' cases."""
    kinds = partition(unicodedata.category)
    return complement(union(kinds["Cn"] + kinds["Co"] + kinds["Cs"]))


def matched_by(pattern: re.Pattern[str]) -> Letters:
    """For a pattern that repeats one class."""
    return tuple((found.start(), found.end() - 1) for found in pattern.finditer(alphabet()))


def escaped(code: int) -> str:
    """A letter in a pattern, in a class or outside, as both Python and JavaScript read it."""
    letter = chr(code)
    if code >= 0x80 or letter.isalnum() or letter in " !\"#%&',/:;<=>@_`~":
        return letter
    return f"\\x{code:02x}" if letter == "-" or not letter.isprintable() else "\\" + letter


def class_text(letters: Letters) -> str:
    if size(letters) == 1:
        return escaped(letters[0][0])
    negated = bool(letters) and letters[-1][1] == sys.maxunicode
    ranges = complement(letters) if negated else letters
    if not ranges:
        return r"[\s\S]" if negated else r"[^\s\S]"
    items = (escaped(a) if a == b else f"{escaped(a)}-{escaped(b)}" for a, b in ranges)
    return f"[{'^' * negated}{''.join(items)}]"


def regex(pattern: str) -> Raw:
    return Raw(f"((_ re.from_pattern python) {literal(pattern)})")
