"""Writes streaming transducers, and tabulates functions of one letter as their moves."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from bobbin import _letters as letters
from bobbin._letters import Letters
from bobbin._terms import Term, Text, Transducer, literal, make
from bobbin._values import Unsupported

MOST_MOVES = 5000


@dataclass(frozen=True)
class Register:
    number: int


Expression: TypeAlias = tuple[str | int | Register, ...]
"""A number stands for the letter just read, moved up by that much."""
OUT = Register(0)


@dataclass(frozen=True)
class Move:
    letters: Letters
    target: int
    update: Mapping[Register, Expression]


@dataclass
class State:
    """The first move that has a letter takes it. Without one, nothing changes."""

    output: Expression = (OUT,)
    moves: list[Move] = field(default_factory=list)


def _expression_text(expression: Expression) -> str:
    def item_text(item: str | int | Register) -> str:
        if isinstance(item, Register):
            return f"r{item.number}"
        if isinstance(item, str):
            return literal(item)
        return f"(str.from_code (+ (str.to_code c) {literal(item)}))" if item else "c"

    items = [item_text(item) for item in expression if item != ""] or ['""']
    return items[0] if len(items) == 1 else f"(str.++ {' '.join(items)})"


def _move_text(move: Move) -> str:
    few = letters.size(move.letters) <= 8
    guard = (
        literal("".join(letters.members(move.letters)))
        if few
        else letters.regex(letters.class_text(move.letters)).text
    )
    changes = [f" (r{r.number} {_expression_text(e)})" for r, e in move.update.items() if e != (r,)]
    return f"\n    ({guard} q{move.target}{''.join(changes)})"


def transducer(name: str, states: Sequence[State], registers: int = 1) -> Transducer:
    text = f"c ({' '.join(f'r{i}' for i in range(registers))})"
    for number, state in enumerate(states):
        moves = "".join(_move_text(move) for move in state.moves if move.letters)
        text += f"\n  (q{number} {_expression_text(state.output)}{moves})"
    return Transducer(text, name)


def run(machine: Transducer, text: Text) -> Term:
    return make(str, machine, text)


def template(letter: str, word: str) -> Expression:
    """What to write for a letter, in a form that many letters share."""
    if len(word) == 1:
        return (ord(word) - ord(letter),)
    before, found, after = word.partition(letter)
    return (before, 0, after) if found else (word,)


def tabulate(function: Callable[[str], str], domain: Letters) -> dict[Expression, Letters]:
    seen: set[Expression] = set()

    def classify(letter: str) -> Expression:
        word = function(letter)
        if word == letter:
            return (0,)
        # A constant is tried first, so that letters which all become "-" share a move.
        form = (word,) if (word,) in seen else template(letter, word)
        if form not in seen:
            seen.update([form, (word,)])
            if len(seen) > 2 * MOST_MOVES:
                raise Unsupported(f"a mapping that treats over {MOST_MOVES} letters differently")
        return form

    return letters.partition(classify, domain)


def writing(table: Iterable[tuple[Expression, Letters]], target: int = 0) -> list[Move]:
    return [Move(domain, target, {OUT: (OUT, *written)}) for written, domain in table]


def letter_map(name: str, function: Callable[[str], str], domain: Letters) -> Transducer:
    """Maps the letters of the domain, and copies the others."""
    changed = [row for row in tabulate(function, domain).items() if row[0] != (0,)]
    return transducer(name, [State(moves=writing([*changed, ((0,), letters.ALL)]))])


@functools.cache
def case_map(method: str) -> Transducer:
    return letter_map(method, getattr(str, method), letters.assigned())
