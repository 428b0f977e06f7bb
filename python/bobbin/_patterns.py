"""Spells a compiled pattern for the solver, from the tree that the running interpreter parses.

Flags are applied, and each class that depends on Unicode is listed letter by letter as this
interpreter matches it, so that the solver's own tables play no part.
"""

import functools
import importlib
import itertools
import re
import warnings
from typing import Any

from bobbin import _letters as letters
from bobbin._letters import Letters
from bobbin._values import Unsupported

_parser: Any = importlib.import_module("re._parser")
_compiler: Any = importlib.import_module("re._compiler")
SINGLE = ("LITERAL", "NOT_LITERAL", "ANY", "IN")
REPEATS = {"MAX_REPEAT": "", "MIN_REPEAT": "?", "POSSESSIVE_REPEAT": "+"}
MOST_WORDS = 5000


def tree_of(pattern: re.Pattern[str]) -> Any:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return _parser.parse(pattern.pattern, pattern.flags)


@functools.cache
def _letters_of(operator: Any, operand: Any, flags: int) -> Letters:
    items = operand if operator.name == "IN" else ((operator, operand),)
    if not flags & re.IGNORECASE and all(
        op.name in ("LITERAL", "RANGE", "NEGATE") for op, _ in items
    ):
        listed = letters.union(
            v if op.name == "RANGE" else (v, v) for op, v in items if v is not None
        )
        return letters.complement(listed) if items[0][0].name == "NEGATE" else listed
    state = _parser.State()
    state.flags = flags
    one = _parser.SubPattern(
        state, [(operator, list(operand) if operator.name == "IN" else operand)]
    )
    run = _parser.SubPattern(state, [(_parser.MAX_REPEAT, (1, _parser.MAXREPEAT, one))])
    return letters.matched_by(_compiler.compile(run))


def _class_of(operator: Any, operand: Any, flags: int) -> Letters:
    return _letters_of(operator, tuple(operand) if operator.name == "IN" else operand, flags)


def _scoped(flags: int, added: int, removed: int) -> int:
    if added & (re.ASCII | re.UNICODE):
        flags &= ~(re.ASCII | re.UNICODE)
    return (flags | added) & ~removed


def _anchor(name: str, flags: int) -> str:
    if name.endswith("BOUNDARY"):
        kind, members = tree_of(re.compile(r"\w"))[0]
        word = letters.class_text(_class_of(kind, members, flags & ~re.IGNORECASE))
        edge = f"(?<={word})(?!{word})|(?<!{word})(?={word})"
        in_nothing = "" if re.match(r"\B", "") else r"|\A\Z"
        return f"(?={edge})" if name == "AT_BOUNDARY" else f"(?!{edge}{in_nothing})"
    if name.endswith("STRING"):
        return r"\A" if name == "AT_BEGINNING_STRING" else r"\Z"
    sign = "^" if name == "AT_BEGINNING" else "$"
    return f"(?m:{sign})" if flags & re.MULTILINE else sign


def _item(operator: Any, operand: Any, flags: int, groups: bool) -> str:
    def inner(tree: Any, scope: int = flags) -> str:
        return "".join(_item(kind, operand, scope, groups) for kind, operand in tree)

    name = operator.name
    if name in SINGLE:
        return letters.class_text(_class_of(operator, operand, flags))
    if name == "AT":
        return _anchor(operand.name, flags)
    if name == "BRANCH":
        return f"(?:{'|'.join(map(inner, operand[1]))})"
    if name == "SUBPATTERN":
        number, added, removed, body = operand
        return f"({'' if number and groups else '?:'}{inner(body, _scoped(flags, added, removed))})"
    if name in REPEATS:
        low, high, body = operand
        single = len(body) == 1 and body[0][0].name in SINGLE
        if name == "POSSESSIVE_REPEAT" and not single:
            raise Unsupported(
                "a possessive repeat of a group, which CPython's versions disagree on,"
            )
        counts = f"{{{low},{'' if high == _parser.MAXREPEAT else high}}}"
        counts = {"{0,}": "*", "{1,}": "+", "{0,1}": "?"}.get(counts, counts)
        return (inner(body) if single else f"(?:{inner(body)})") + counts + REPEATS[name]
    if name in ("ASSERT", "ASSERT_NOT"):
        return f"(?{'<' * (operand[0] < 0)}{'=' if name == 'ASSERT' else '!'}{inner(operand[1])})"
    if name in ("ATOMIC_GROUP", "FAILURE"):
        return f"(?>{inner(operand)})" if operand else "(?!)" if name == "FAILURE" else ""
    raise Unsupported("a back-reference inside a pattern")


@functools.lru_cache(maxsize=256)
def spelled(pattern: re.Pattern[str], groups: bool = True) -> str:
    """It has no | at the top, so more can be joined to it."""
    return "".join(
        _item(kind, operand, pattern.flags, groups) for kind, operand in tree_of(pattern)
    )


def certain_groups(tree: Any) -> set[int]:
    """Those that take part in every match."""
    found = {0}
    for operator, operand in tree:
        if operator.name == "SUBPATTERN":
            found |= {operand[0] or 0} | certain_groups(operand[3])
        elif operator.name in REPEATS and operand[0] > 0:
            found |= certain_groups(operand[2])
    return found


def single_letters(pattern: re.Pattern[str]) -> Letters | None:
    """The letters of a pattern that is one class, perhaps in groups."""
    tree, flags = tree_of(pattern), pattern.flags
    while len(tree) == 1 and tree[0][0].name == "SUBPATTERN":
        _, added, removed, tree = tree[0][1]
        flags = _scoped(flags, added, removed)
    if len(tree) != 1:
        return None
    kind, operand = tree[0]
    return _class_of(kind, operand, flags) if kind.name in SINGLE else None


def words_of(tree: Any, flags: int) -> set[str]:
    """Every word that the pattern can match, and perhaps more."""

    def product(factors: list[set[str]]) -> set[str]:
        words = {""}
        for factor in factors:
            if len(words) * len(factor) > MOST_WORDS:
                raise Unsupported(f"a function as the replacement of over {MOST_WORDS} matches")
            words = {a + b for a, b in itertools.product(words, factor)}
        return words

    def of_item(operator: Any, operand: Any) -> set[str]:
        if operator.name in SINGLE:
            members = letters.members(_class_of(operator, operand, flags))
            return set(itertools.islice(members, MOST_WORDS + 1))
        if operator.name == "BRANCH":
            return {word for each in operand[1] for word in words_of(each, flags)}
        if operator.name == "SUBPATTERN":
            return words_of(operand[3], _scoped(flags, operand[1], operand[2]))
        if operator.name == "ATOMIC_GROUP":
            return words_of(operand, flags)
        if operator.name not in REPEATS:
            return {""}
        low, high, body = operand
        if high > 100:
            raise Unsupported("a function as the replacement of a pattern with endless matches")
        once = words_of(body, flags)
        return product([once] * low + [once | {""}] * (high - low))

    return product([of_item(*each) for each in tree])
