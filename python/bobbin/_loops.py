r"""Turns a loop over the letters of a string into a streaming transducer.

Variables that the body adds to are its registers, and the values of the others are its states. The
body is run once for each state and each class of letters that it tells apart. In

    for c in s:
        if c == "\\" and not pending: pending = True
        else: out += c; pending = False

`out` is a register, and there is a state for each value of `pending`.
"""

import enum
import functools
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any

from bobbin import _letters as letters
from bobbin import _terms as terms
from bobbin._operators import Operators
from bobbin._paths import Exit, merged
from bobbin._per_letter import LETTER, LetterRun, PerLetter, Refine
from bobbin._terms import Number, Term, Text, Truth
from bobbin._transducers import Expression, Move, Register, State, run, transducer
from bobbin._values import Appended, Items, ListCell, Opaque, Unsupported, is_concrete, kind_of

MOST_STATES = 300
LEFT_OVER = Opaque("a value left over from another round of a loop over a string")
BOUNDARY = Register(-1)
"""Stands before each item of a list, until a join says what goes there."""
RETURNED = Opaque("what a loop returns")


def _unknown(*_: Any) -> Any:
    raise Unsupported("reading a list while a loop over a string fills it")


@dataclass(frozen=True)
class Control:
    """A state: how the loop has ended, if it has, and the variables that are no registers."""

    ending: str
    result: tuple[type, Any]
    values: frozenset[tuple[Any, type, Any]]
    started: bool = True


class StringLoop:
    def __init__(
        self,
        code: Operators,
        text: Term,
        body: Callable[[Any], None],
        accumulators: Collection[Any],
    ) -> None:
        """`accumulators` are the keys in the store that the body adds to."""
        self.code, self.text, self.body = code, text, body
        self.start = code.here()
        store = self.start.store
        self.keys = [
            key for key in accumulators if key in store and self._kind(key) in (str, int, list)
        ]
        self.holders = [
            terms.variable(int if self._kind(key) is int else str, "register") for key in self.keys
        ]
        self.registers = {holder: Register(i) for i, holder in enumerate(self.holders)}
        self.result = Register(len(self.keys))
        self.classes = [letters.ALL]
        self.controls: list[Control] = []
        self.moves: list[list[Move]] = []

    def _kind(self, key: Any) -> type:
        return list if isinstance(key, ListCell) else kind_of(self.start.store[key])

    def explore(self) -> None:
        while True:
            self.controls, self.moves = (
                [Control("", (type(None), None), frozenset(), started=False)],
                [],
            )
            try:
                while len(self.moves) < len(self.controls):
                    self.moves.append(self._moves_from(self.controls[len(self.moves)]))
                return
            except Refine as refine:
                parts = [*refine.parts, letters.complement(letters.union(sum(refine.parts, ())))]
                finer = [
                    c for a in self.classes for b in parts if (c := letters.intersection(a, b))
                ]
                if len(finer) == len(self.classes) or len(finer) > MOST_STATES:
                    raise Unsupported("this use of an earlier letter in a loop") from None
                self.classes = finer

    def _store_at(self, control: Control) -> dict[Any, Any]:
        store = self.start.store | {key: value for key, _, value in control.values}
        for key, holder in zip(self.keys, self.holders, strict=True):
            if isinstance(key, ListCell):
                store[key] = Appended(_unknown, _unknown, earlier=holder)
            elif control.started or not isinstance(store[key], str):
                store[key] = holder
        return store

    def _moves_from(self, control: Control) -> list[Move]:
        code = self.code
        moves: list[Any] = []
        pending = [] if control.ending else list(self.classes)
        while pending:
            code.letter_run = letter_run = LetterRun(pending.pop(), pending)
            mark = len(code.exits)
            try:
                start = Exit("next", self.start.guard, self._store_at(control))
                ends = code.attempt(start, lambda: self.body(LETTER)) + code.exits[mark:]
                if len(ends) != 1 or ends[0].guard != start.guard:
                    raise Unsupported(
                        "a test of anything but flags and the letter, in a loop over a string,"
                    )
                update = {
                    Register(i): self._update(key, ends[0].store[key])
                    for i, key in enumerate(self.keys)
                }
                target = self._control_after(ends[0], update)
            finally:
                code.letter_run = None
                del code.exits[mark:]
            if target not in self.controls:
                self.controls.append(target)
            if len(self.controls) > MOST_STATES or len(moves) > 5000:
                raise Unsupported(
                    f"a loop over a string whose flags take over {MOST_STATES} values"
                )
            moves.append(Move(letter_run.domain, self.controls.index(target), update))
        return moves

    def _expression(self, text: Any) -> Expression:
        if kind_of(text) is not str or isinstance(text, Opaque):
            raise Unsupported(f"collecting a {kind_of(text).__name__} in a loop over a string")
        items: list[Any] = []
        for part in terms.parts_of(self.code.as_term(text)):
            if isinstance(part, str):
                items.append(part)
            elif part in self.code.letter_terms:
                items += self.code.letter_terms[part]
            elif part in self.registers:
                items.append(self.registers[part])
            else:
                raise Unsupported(
                    "collecting anything but letters and constants in a loop over a string"
                )
        return tuple(items)

    def _update(self, key: Any, value: Any) -> Expression:
        own = Register(self.keys.index(key))
        holder = self.holders[own.number]
        if self._kind(key) is int:
            step = (
                0
                if value is holder
                else value.operands[1]
                if terms.is_call(value, "+") and value.operands[0] is holder
                else None
            )
            if not isinstance(step, int) or not 0 <= step <= 1000:
                raise Unsupported("a counter that does not only go up, in a loop over a string,")
            return (own, "1" * step)
        if isinstance(key, ListCell):
            if not isinstance(value, Appended) or value.earlier is not holder:
                raise Unsupported("changing a list other than at its end, in a loop over a string,")
            return (
                own,
                *(part for item in value.added for part in (BOUNDARY, *self._expression(item))),
            )
        return self._expression(value)

    def _control_after(self, end: Exit, update: dict[Register, Expression]) -> Control:
        values = set()
        for key, value in end.store.items():
            if key in self.keys or terms.same(value, self.start.store.get(key, LEFT_OVER)):
                continue
            if key in self.start.store or not isinstance(key, ListCell):
                kept = self._remembered(value) if key in self.start.store else LEFT_OVER
                if isinstance(key, ListCell):
                    raise Unsupported("changing this list in a loop over a string")
                values.add((key, type(kept), kept))
        result = (
            end.value if end.kind == "return" or isinstance(end.value, type) else type(end.value)
        )
        if end.kind == "raise" and isinstance(end.value, Opaque):
            result = end.value.kind
        if isinstance(result, PerLetter) and result.kind is bool:
            result = self.code.truth(result)
        if not self._is_settled(result):
            update[self.result], result = self._expression(result), RETURNED
        if isinstance(result, list | dict | set):
            raise Unsupported("returning a container from a loop over a string")
        ending = "" if end.kind in ("next", "continue") else end.kind
        return Control(
            ending, (type(result), result) if ending else (type(None), None), frozenset(values)
        )

    def _is_settled(self, value: Any) -> bool:
        """Whether it is the same whatever the loop has read."""
        if isinstance(value, tuple):
            return all(map(self._is_settled, value))
        if not isinstance(value, Term):
            return is_concrete(value)
        return not any(
            term in self.registers or term in self.code.letter_terms
            for term in terms.subterms(value)
        )

    def _remembered(self, value: Any) -> Any:
        letter_run = self.code.letter_run
        if isinstance(value, PerLetter) and letter_run:
            if value.kind is bool:
                return self.code.truth(value)
            domain = value.earlier or letter_run.domain
            if letters.size(domain) > 1:
                return replace(value, earlier=domain) if value.key == LETTER.key else LEFT_OVER
            value = value.at(chr(domain[0][0]))
        return (
            value
            if type(value) in (bool, int, str, type(None)) or _is_constant(value)
            else LEFT_OVER
        )

    def _output(
        self,
        outputs: Callable[[Control], Expression],
        boundary: str = "",
        only_boundaries: bool = False,
    ) -> Term:
        def filled(expression: Expression) -> Expression:
            kept = (
                item for item in expression if isinstance(item, Register) or not only_boundaries
            )
            return tuple(boundary if item == BOUNDARY else item for item in kept)

        states = [
            State(
                outputs(control),
                [replace(m, update={r: filled(e) for r, e in m.update.items()}) for m in moves],
            )
            for control, moves in zip(self.controls, self.moves, strict=True)
        ]
        return run(transducer("loop", states, len(self.keys) + 1), self.text)

    def _ends_in(self, wanted: Callable[[Control], bool]) -> Truth:
        if len(answers := set(map(wanted, self.controls))) == 1:
            return answers.pop()
        return terms.equal(self._output(lambda control: ("1" * wanted(control),)), "1")

    def _final_value(self, key: Any) -> Any:
        own, initial = Register(self.keys.index(key)), self.start.store[key]
        if isinstance(initial, str):
            return self._output(lambda control: (own,) if control.started else (initial,))
        if kind_of(initial) is int:
            return terms.plus(initial, terms.length(self._output(lambda _: (own,))))
        if isinstance(key, ListCell):
            return self._final_list(own, initial)
        for update in (move.update for moves in self.moves for move in moves):
            if update[own][:1] != (own,) or sum(each.count(own) for each in update.values()) > 1:
                raise Unsupported(
                    "a string that a loop starts from an argument and does not only add to"
                )
        return terms.concat(initial, self._output(lambda _: (own,)))

    def _final_list(self, own: Register, initial: Any) -> Items:
        if not isinstance(initial, tuple) or any(kind_of(item) is not str for item in initial):
            raise Unsupported("adding to this list in a loop over a string")

        def join(separator: Text) -> Text:
            if not isinstance(separator, str):
                raise Unsupported("a separator that depends on an argument")
            rest = self._output(lambda _: (own,), separator)
            if initial:
                return terms.concat(*[p for item in initial for p in (separator, item)][1:], rest)
            return terms.substring(rest, len(separator), terms.length(rest))

        def count() -> Number:
            return terms.plus(terms.length(self._output(lambda _: (own,), "1", True)), len(initial))

        return Items(join, count)

    def finish(self, otherwise: Callable[[], None]) -> None:
        """Goes on after the loop. `otherwise` is its else clause."""
        code = self.code
        code.guard, code.store = (
            self.start.guard,
            self.start.store | {key: self._final_value(key) for key in self.keys},
        )
        for key in dict.fromkeys(key for control in self.controls for key, _, _ in control.values):
            code.store[key] = self._final_flag(key)

        def leave(ending: str, result: Any) -> None:
            if ending == "return":
                code.leave(
                    "return",
                    self._output(lambda _: (self.result,)) if result is RETURNED else result,
                )
            if ending == "raise":
                code.leave("raise", result)
            if not ending:
                otherwise()

        endings = dict.fromkeys((control.ending, control.result) for control in self.controls)

        def ends_with(end: Any) -> Any:
            return self._ends_in(lambda control: (control.ending, control.result) == end)

        code.fork((ends_with(end), functools.partial(leave, end[0], end[1][1])) for end in endings)

    def _final_flag(self, key: Any) -> Any:
        def value_in(control: Control) -> Any:
            value = next(
                (v for k, _, v in control.values if k == key), self.start.store.get(key, LEFT_OVER)
            )
            return LEFT_OVER if isinstance(value, PerLetter) else value

        def identity(value: Any) -> Any:
            return (
                (type(value), value)
                if type(value) in terms.SORTS or _is_constant(value)
                else id(value)
            )

        values = {identity(value): value for value in map(value_in, self.controls)}

        def ends_with(wanted: Any) -> Any:
            return self._ends_in(lambda control: identity(value_in(control)) == wanted)

        tests = [ends_with(each) for each in values]
        return merged(list(zip(tests, values.values(), strict=True)))


def _is_constant(value: Any) -> bool:
    """A member of an enumeration, or a tuple of strings."""
    return isinstance(value, enum.Enum) or (
        type(value) is tuple and all(type(each) is str for each in value)
    )
