"""Truth, arithmetic, comparison, indexing and iteration, for values of every kind."""

import itertools
import operator
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from bobbin import _terms as terms
from bobbin._conversions import as_number, joined, percent
from bobbin._native import Native
from bobbin._paths import merged
from bobbin._per_letter import PerLetter
from bobbin._regexes import Match
from bobbin._strings import letter_at, repeated, sliced
from bobbin._terms import Term, Truth, make
from bobbin._transducers import Expression, tabulate
from bobbin._values import (
    Appended,
    Items,
    Iteration,
    ListCell,
    Opaque,
    Symbolic,
    Unsupported,
    is_concrete,
    kind_of,
)

NUMBERS = (int, bool)
MOST_ITEMS = 100_000
ORDERS: dict[Any, Callable[[Callable[[Any, Any], Truth], Any, Any], Truth]] = {
    operator.le: lambda at_most, a, b: at_most(a, b),
    operator.ge: lambda at_most, a, b: at_most(b, a),
    operator.lt: lambda at_most, a, b: terms.negation(at_most(b, a)),
    operator.gt: lambda at_most, a, b: terms.negation(at_most(a, b)),
}


def readable(*values: Any) -> None:
    for value in values:
        if isinstance(value, Opaque):
            raise Unsupported(f"using {value.origin}")


def _refuse(operation: Any, *values: Any) -> NoReturn:
    readable(*values)
    kinds = " and ".join(kind_of(value).__name__ for value in values)
    raise Unsupported(f"{getattr(operation, '__name__', operation)} of {kinds}")


class Operators(Native):
    def __init__(self) -> None:
        super().__init__()
        self.letter_terms: dict[Term, Expression] = {}
        """The variables that stand for what a loop writes for its letter."""

    def is_native(self, values: Sequence[Any]) -> bool:
        return all(isinstance(value, PerLetter) or self.is_known(value) for value in values)

    def as_term(self, value: Any) -> Any:
        """Lets a value of a loop's letter join an accumulator."""
        if not isinstance(value, PerLetter) or not self.letter_run:
            return value
        if value.kind in NUMBERS:
            return self.letter_run.decide(value, int)
        if value.kind is not str or value.earlier:
            return _refuse("collecting an earlier letter, or a value", value)
        written = value.written or self.letter_run.narrow(
            tabulate(value.at, self.letter_run.domain)
        )
        term = terms.variable(str, "written")
        self.letter_terms[term] = written
        return term

    def operate(self, function: Any, operands: Sequence[Any], symbolic: Callable[..., Any]) -> Any:
        """Runs `function` if it can, and else `symbolic` on operands that are no Choice."""

        def on_one_case(*values: Any) -> Any:
            if self.is_native(values):
                return self.run_natively(function, values)
            return symbolic(*map(self.as_term, values))

        return self.for_all(operands, on_one_case)

    def contents(self, value: Any, work: Callable[[Any], Any]) -> Any:
        """Runs `work` on a list's tuple or Items, and on any other value itself."""
        return (
            self.for_each(self.store[value], work) if isinstance(value, ListCell) else work(value)
        )

    def truth(self, value: Any) -> Truth:
        def of_one(one: Any) -> Truth:
            readable(one)
            if isinstance(one, PerLetter) and self.letter_run:
                return bool(self.letter_run.decide(one, bool))
            if isinstance(one, Term):
                return one if one.sort is bool else terms.negation(terms.equal(one, one.sort()))
            if isinstance(one, Items):
                return terms.less(0, one.count())
            if isinstance(one, Iteration):
                return _refuse("the truth", one)
            return isinstance(one, Symbolic) or self.guarded(lambda: bool(one))

        return self.for_each(value, lambda one: self.contents(one, of_one))  # type: ignore[no-any-return]

    def binary(self, function: Any, left: Any, right: Any) -> Any:
        if function is operator.add and isinstance(left, ListCell) and kind_of(right) is list:
            return self.extend(self.new_list(self.store[left]), right)
        return self.operate(function, [left, right], lambda a, b: self._binary(function, a, b))

    def _binary(self, function: Any, a: Any, b: Any) -> Any:
        kinds = (kind_of(a), kind_of(b))
        if function is operator.mod and isinstance(a, str):
            return percent(self, a, tuple(map(self.as_term, b)) if isinstance(b, tuple) else b)
        if function is operator.add and kinds in ((str, str), (tuple, tuple)):
            return joined([a, b]) if kinds[0] is str else a + b
        readable(a, b)
        if kinds == (bool, bool) and function in (operator.and_, operator.or_, operator.xor):
            if function is operator.xor:
                return terms.negation(terms.equal(a, b))
            return terms.conjunction(a, b) if function is operator.and_ else terms.disjunction(a, b)
        if kinds[0] in NUMBERS and kinds[1] in NUMBERS:
            return self._arithmetic(function, as_number(a), as_number(b))
        if function is operator.mul and str in kinds:
            text, count = (a, b) if kinds[0] is str else (b, a)
            if isinstance(count, int) and count <= 1000:
                return terms.concat(*[text] * count)
            if isinstance(text, str) and (result := repeated(text, count)) is not None:
                return result
        if function in (operator.add, operator.sub) and set(kinds) <= {str, *NUMBERS, type(None)}:
            self.leave("raise", TypeError)
        return _refuse(function, a, b)

    def _arithmetic(self, function: Any, a: Any, b: Any) -> Any:
        simple = {operator.add: terms.plus, operator.sub: terms.minus, operator.mul: terms.times}
        if function in simple:
            return simple[function](a, b)
        if function is operator.pow and isinstance(b, int) and b >= 0:
            return make(int, "**", a, b)
        if function not in (operator.floordiv, operator.mod):
            return _refuse(function, a, b)
        self.raise_if(terms.equal(b, 0), ZeroDivisionError)
        # SMT-LIB rounds down only where the divisor is positive.
        name = "div" if function is operator.floordiv else "mod"
        flipped = make(int, name, terms.times(-1, a), terms.times(-1, b))
        return terms.ite(
            terms.less(0, b),
            make(int, name, a, b),
            flipped if name == "div" else terms.times(-1, flipped),
        )

    def compare(self, function: Any, left: Any, right: Any) -> Any:
        if function is operator.contains:
            return self.operate(function, [left, right], self._contains)
        return self.operate(function, [left, right], lambda a, b: self._compare(function, a, b))

    def _compare(self, function: Any, a: Any, b: Any) -> Any:
        readable(a, b)
        kinds = {kind_of(a), kind_of(b)}
        if function in (operator.eq, operator.ne):
            equal = self._equal(a, b)
            return equal if function is operator.eq else terms.negation(equal)
        if kinds <= {*NUMBERS}:
            return ORDERS[function](terms.at_most, as_number(a), as_number(b))
        if kinds == {str}:
            return ORDERS[function](lambda x, y: make(bool, "str.<=", x, y), a, b)
        self.raise_if(kinds <= {str, *NUMBERS, type(None)}, TypeError)
        return _refuse(function, a, b)

    def _equal(self, a: Any, b: Any) -> Any:
        kinds = {kind_of(a), kind_of(b)}
        if kinds <= {*NUMBERS}:
            return terms.equal(a, b) if kinds == {bool} else terms.equal(as_number(a), as_number(b))
        if kinds == {str}:
            return terms.equal(a, b)
        if kinds in ({tuple}, {list}):
            return self.contents(a, lambda x: self.contents(b, lambda y: self._equal_items(x, y)))
        if len(kinds) == 2 and kinds <= {
            str,
            *NUMBERS,
            type(None),
            bytes,
            tuple,
            list,
            dict,
            Match.kind,
        }:
            return False
        return _refuse("comparison", a, b)

    def _equal_items(self, a: Any, b: Any) -> Any:
        if isinstance(a, Items) and isinstance(b, Items):
            return a is b or _refuse("comparison", a, b)
        if isinstance(a, Items) or isinstance(b, Items):
            items, known = (a, b) if isinstance(a, Items) else (b, a)
            first = tuple(self._item_of(items, i) for i in range(len(known)))
            return terms.conjunction(
                terms.equal(items.count(), len(known)), self._equal_items(first, known)
            )
        return len(a) == len(b) and terms.conjunction(
            *(self.truth(self.compare(operator.eq, *pair)) for pair in zip(a, b, strict=True))
        )

    def identical(self, left: Any, right: Any) -> Any:
        def of_pair(a: Any, b: Any) -> Any:
            if isinstance(a, Opaque | PerLetter) or isinstance(b, Opaque | PerLetter):
                unknown = object in (kind_of(a), kind_of(b)) or kind_of(a) is kind_of(b)
                return (
                    self.compare(operator.eq, a, b)
                    if kind_of(a) is kind_of(b) in (bool, type(None))
                    else unknown and _refuse("'is'", a, b)
                )
            if kind_of(a) is not kind_of(b):
                return False
            if kind_of(a) is bool:
                return terms.equal(a, b)
            return (
                a is b if is_concrete((a, b)) or isinstance(a, ListCell) else _refuse("'is'", a, b)
            )

        return self.for_all([left, right], of_pair)

    def _contains(self, container: Any, item: Any) -> Any:
        readable(container, item)
        if kind_of(container) is str:
            self.raise_if(not issubclass(kind_of(item), str), TypeError)
            return terms.contains(container, item)
        if isinstance(container, range) and kind_of(item) in NUMBERS and container.step == 1:
            return terms.conjunction(
                terms.at_most(container.start, as_number(item)),
                terms.less(as_number(item), container.stop),
            )
        hashed = type(container) in (set, frozenset, dict, type({}.keys()))
        if kind_of(container) not in (tuple, list) and not (hashed and isinstance(item, Term)):
            return _refuse("'in'", item, container)

        def among(items: Any) -> Any:
            if isinstance(items, Items):
                return (
                    items.has(item)
                    if items.has and isinstance(item, str)
                    else _refuse("'in'", item, container)
                )
            return terms.disjunction(
                *(self.truth(self.compare(operator.eq, item, each)) for each in items)
            )

        return self.contents(container, among)

    def subscript(self, container: Any, index: Any) -> Any:
        if isinstance(index, slice):
            ends = [container, index.start, index.stop, index.step]
            return (
                self.operate(lambda whole, *rest: whole[slice(*rest)], ends, self._slice)
                if not isinstance(container, ListCell)
                else self.for_all(ends, self._slice)
            )
        return self.operate(operator.getitem, [container, index], self._index)

    def _slice(self, whole: Any, *ends: Any) -> Any:
        readable(whole, *ends)
        if kind_of(whole) in (tuple, list) and is_concrete(ends):

            def part_of(items: Any) -> Any:
                part = (
                    _refuse("a slice", whole)
                    if isinstance(items, Items)
                    else self.guarded(lambda: tuple(items)[slice(*ends)])
                )
                return part if kind_of(whole) is tuple else self.new_list(part)

            return self.contents(whole, part_of)
        start, stop, step = ends
        if kind_of(whole) is not str or any(
            kind_of(end) not in (*NUMBERS, type(None)) for end in ends
        ):
            return _refuse("a slice", whole, *ends)
        if start is None and stop is None and terms.same(step, -1):
            return make(str, "str.rev", whole)
        if step is not None and not terms.same(step, 1):
            raise Unsupported("a slice with a step")
        return sliced(whole, *(None if end is None else as_number(end) for end in (start, stop)))

    def _item_of(self, items: Items, index: int) -> Any:
        return items.item(index) if items.item else _refuse("an index", items)

    def _index(self, container: Any, index: Any) -> Any:
        readable(container, index)
        if isinstance(container, Match):
            return container.method_group(self, index)
        if type(container) is dict:
            return self.look_up(container, index, lambda: self.leave("raise", KeyError))
        if kind_of(index) not in NUMBERS or kind_of(container) not in (str, tuple, list):
            return _refuse("an index", container, index)
        number = as_number(index)
        if kind_of(container) is str:
            return letter_at(self, container, number)

        def item_of(items: Any) -> Any:
            if not isinstance(items, Items):
                table = {i: items[i] for i in range(-len(items), len(items))}
                return self.look_up(table, number, lambda: self.leave("raise", IndexError))
            if isinstance(number, Term):
                return _refuse("an index", container, index)
            self.raise_if(
                terms.less(items.count(), number + 1 if number >= 0 else -number), IndexError
            )
            return self._item_of(items, number)

        return self.contents(container, item_of)

    def look_up(self, table: dict[Any, Any], key: Any, missing: Callable[[], Any]) -> Any:
        if is_concrete(key):
            return table[key] if self.guarded(lambda: key in table) else missing()
        if not isinstance(key, Term):
            return _refuse("a key", key)
        cases = [(self._equal(key, each), value) for each, value in table.items()]
        cases = [case for case in cases if case[0] is not False]
        return self.branch(
            terms.disjunction(*(test for test, _ in cases)), lambda: merged(cases), missing
        )

    def consumed(self, value: Any) -> Any:
        """What an iterator runs over, or any other value itself."""
        if not isinstance(value, Iteration):
            return value
        if value.used:
            raise Unsupported("using an iterator twice")
        value.used = True
        return value.source

    def items_of(self, value: Any, work: Callable[[tuple[Any, ...]], Any]) -> Any:
        """Runs `work` on the items of something whose length is known."""

        def of_one(one: Any) -> Any:
            if isinstance(one, PerLetter) and one.key == "letter":
                return work((one,))
            if isinstance(one, Term | Symbolic):
                readable(one)
                raise Unsupported(
                    f"iterating over a {kind_of(one).__name__} of unknown length here"
                )
            if not isinstance(one, tuple | dict | list | str):
                one = self.run_natively(_first_items, [one])
            return work(tuple(one))

        return self.for_each(value, lambda one: self.contents(self.consumed(one), of_one))

    def unpack(self, value: Any, count: int) -> Any:
        def of_one(one: Any) -> Any:
            if isinstance(one, Term) and one.sort is str:
                self.raise_if(terms.negation(terms.equal(terms.length(one), count)), ValueError)
                return tuple(terms.substring(one, i, 1) for i in range(count))
            if isinstance(one, Items):
                self.raise_if(terms.negation(terms.equal(one.count(), count)), ValueError)
                return tuple(self._item_of(one, i) for i in range(count))
            return self.items_of(
                one, lambda items: items if len(items) == count else self.leave("raise", ValueError)
            )

        return self.for_each(value, lambda one: self.contents(one, of_one))

    def extend(self, cell: ListCell, more: Any) -> ListCell:
        def add(old: Any, new: tuple[Any, ...]) -> None:
            if isinstance(old, Appended):
                self.store[cell] = Appended(
                    old.join, old.count, earlier=old.earlier, added=old.added + new
                )
            else:
                self.store[cell] = _followed_by(old, new) if isinstance(old, Items) else old + new

        self.items_of(more, lambda new: self.contents(cell, lambda old: add(old, new)))
        return cell


def _first_items(iterable: Any) -> tuple[Any, ...]:
    items = tuple(itertools.islice(iterable, MOST_ITEMS + 1))
    if len(items) > MOST_ITEMS:
        raise Unsupported(f"a loop over more than {MOST_ITEMS} items")
    return items


def _followed_by(items: Items, more: tuple[Any, ...]) -> Items:
    if any(not isinstance(each, str | Term) or kind_of(each) is not str for each in more):
        raise Unsupported("adding anything but strings to a list of unknown length")

    def join(separator: Any) -> Any:
        gap = terms.ite(terms.less(0, items.count()), separator, "") if more else ""
        return terms.concat(
            items.join(separator), gap, *[p for each in more for p in (separator, each)][1:]
        )

    return Items(join, lambda: terms.plus(items.count(), len(more)))
