"""The built-in functions and methods, where an operand depends on an argument."""

import builtins
import functools
import inspect
import operator
import os
import re
import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any

from bobbin import _conversions as conversions
from bobbin import _terms as terms
from bobbin._operators import NUMBERS, Operators, readable
from bobbin._regexes import Match, PatternMethods, plain_template, sub
from bobbin._strings import StringMethods, constant
from bobbin._terms import Term, Text, make
from bobbin._values import (
    Items,
    Iteration,
    ListCell,
    Method,
    Opaque,
    Symbolic,
    Unsupported,
    is_concrete,
    kind_of,
)


class Builtins(Operators, ABC):
    @abstractmethod
    def call(
        self, function: Any, operands: Sequence[Any], named: dict[str, Any] | None = None
    ) -> Any: ...

    @abstractmethod
    def as_callable(self, function: Any) -> Callable[..., Any]: ...

    def attribute(self, value: Any, name: str) -> Any:
        def of_one(one: Any) -> Any:
            if not isinstance(one, Term | Symbolic):
                return self.guarded(lambda: getattr(one, name))
            if kind_of(one) is object or (isinstance(one, Opaque) and one.kind is not str):
                readable(one)
                raise Unsupported(f"the attribute {name} of a function")
            self.raise_if(not hasattr(kind_of(one), name), AttributeError)
            if name == "__class__" or (isinstance(one, Match) and name == "string"):
                return one.string if isinstance(one, Match) and name == "string" else kind_of(one)
            if not callable(getattr(kind_of(one), name)):
                raise Unsupported(f"{kind_of(one).__name__}.{name}")
            return Method(one, name)

        return self.for_each(value, of_one)

    def call_model(
        self,
        model: Callable[..., Any] | None,
        title: str,
        operands: Sequence[Any],
        named: dict[str, Any],
    ) -> Any:
        if model is None:
            raise Unsupported(f"{title}() on a value that depends on an argument")
        try:
            inspect.signature(model).bind(*operands, **named)
        except TypeError:
            raise Unsupported(f"{title}() with these arguments") from None
        return model(*operands, **named)

    def builtin(self, function: Any) -> Callable[..., Any] | None:
        if function is os.fspath:
            return lambda path: path if kind_of(path) is str else self.leave("raise", TypeError)
        name = getattr(function, "__name__", "")
        return (
            getattr(self, f"builtin_{name}", None)
            if getattr(builtins, name, None) is function
            else None
        )

    def method(
        self, receiver: Any, name: str, operands: Sequence[Any], named: dict[str, Any]
    ) -> Any:
        model: Callable[..., Any] | None = None
        if name == "__contains__":
            model = lambda item, /: self.compare(operator.contains, receiver, item)  # noqa: E731
        elif name == "__getitem__":
            model = functools.partial(self.subscript, receiver)
        elif isinstance(receiver, Term | str) and kind_of(receiver) is str:
            model = StringMethods(self, receiver).lookup(name)
            if name == "join":
                model = lambda items, /: self._join(receiver, items)  # noqa: E731
            elif name != "format":
                readable(*operands)
        elif isinstance(receiver, re.Pattern):
            readable(*operands)
            model = getattr(
                PatternMethods(self, receiver, self.as_callable), f"method_{name}", None
            )
        elif isinstance(receiver, Match) and hasattr(receiver, f"method_{name}"):
            model, operands = getattr(receiver, f"method_{name}"), [self, *operands]
        elif isinstance(receiver, ListCell) or type(receiver) is dict:
            model, operands = (
                getattr(self, f"{kind_of(receiver).__name__}_{name}", None),
                [receiver, *operands],
            )
        readable(receiver)
        return self.call_model(model, f"{kind_of(receiver).__name__}.{name}", operands, named)

    def _join(self, separator: Text, iterable: Any) -> Any:
        join = StringMethods(self, separator).join

        def of_items(items: Any) -> Any:
            if isinstance(items, Term) and items.sort is str:
                items = self._letters_of(items)
            if isinstance(items, Items):
                return join(items)
            return self.items_of(items, lambda known: join([self.as_term(each) for each in known]))

        return self.contents(self.consumed(iterable), of_items)

    def _letters_of(self, text: Text) -> Items:
        def join(separator: Text) -> Text:
            template = plain_template(constant(separator, "a separator"))
            return sub(text, r"(?<=[\s\S])(?=[\s\S])", template) if template else text

        def item(index: int) -> Text:
            return terms.substring(
                text, index if index >= 0 else terms.plus(terms.length(text), index), 1
            )

        return Items(join, lambda: terms.length(text), item)

    def list_append(self, cell: ListCell, item: Any, /) -> None:
        self.extend(cell, (item,))

    def list_extend(self, cell: ListCell, items: Any, /) -> None:
        self.extend(cell, items)

    def _change_list(self, cell: ListCell, change: Callable[[list[Any]], Any]) -> Any:
        def of_items(items: tuple[Any, ...]) -> Any:
            changed = list(items)
            result = self.guarded(lambda: change(changed))
            self.store[cell] = tuple(changed)
            return result

        return self.items_of(cell, of_items)

    def list_insert(self, cell: ListCell, index: Any, item: Any, /) -> None:
        self._change_list(cell, lambda items: items.insert(constant(index, "an index"), item))

    def list_pop(self, cell: ListCell, index: Any = -1, /) -> Any:
        return self._change_list(cell, lambda items: items.pop(constant(index, "an index")))

    def list_reverse(self, cell: ListCell, /) -> None:
        self._change_list(cell, list.reverse)

    def set_item(self, container: Any, index: Any, value: Any) -> None:
        constant(index, "assigning at an index")
        if isinstance(container, ListCell) and not isinstance(index, slice):
            self._change_list(container, lambda items: items.__setitem__(index, value))
        elif type(container) is dict and id(container) in self._births:
            self.require_changeable(container)
            self.guarded(lambda: container.__setitem__(index, value))
        elif self.is_known(container) and is_concrete(value):
            self.run_natively(operator.setitem, [container, index, value])
        else:
            raise Unsupported("storing a value that depends on an argument here")

    def dict_get(self, table: dict[Any, Any], key: Any, default: Any = None, /) -> Any:
        return self.look_up(table, key, lambda: default)

    def dict_items(self, table: dict[Any, Any], /) -> Any:
        return Iteration(tuple(table.items()))

    def dict_values(self, table: dict[Any, Any], /) -> Any:
        return Iteration(tuple(table.values()))

    def builtin_len(self, value: Any, /) -> Any:
        def of_one(one: Any) -> Any:
            readable(one)
            if isinstance(one, Items):
                return one.count()
            self.raise_if(not hasattr(kind_of(one), "__len__"), TypeError)
            return terms.length(one) if isinstance(one, Term) else len(one)

        return self.contents(value, of_one)

    def builtin_bool(self, value: Any, /) -> Any:
        return self.truth(value)

    def builtin_str(self, value: Any, /) -> Any:
        return conversions.text_of(self, value)

    def builtin_repr(self, value: Any, /) -> Any:
        return conversions.field(self, value, "r", "")

    def builtin_format(self, value: Any, specification: Any = "", /) -> Any:
        return conversions.field(self, value, None, specification)

    def _of_kind(self, value: Any, *kinds: type) -> Any:
        readable(value)
        self.raise_if(kind_of(value) not in kinds, TypeError)
        return conversions.as_number(value) if kind_of(value) is bool else value

    def builtin_int(self, value: Any, base: Any = None, /) -> Any:
        if base is not None and not (terms.same(base, 10) and kind_of(value) is str):
            raise Unsupported("int() with a base other than 10")
        value = self._of_kind(value, str, *NUMBERS)
        return conversions.integer_of(self, value) if kind_of(value) is str else value

    def builtin_ord(self, letter: Any, /) -> Any:
        size = terms.length(self._of_kind(letter, str))
        self.raise_if(terms.negation(terms.equal(size, 1)), TypeError)
        return make(int, "str.to_code", letter)

    def builtin_chr(self, value: Any, /) -> Any:
        code = self._of_kind(value, *NUMBERS)
        if sys.version_info < (3, 13):
            self.raise_if(
                terms.disjunction(terms.less(code, -(2**31)), terms.at_most(2**31, code)),
                OverflowError,
            )
        self.raise_if(
            terms.disjunction(terms.less(code, 0), terms.less(sys.maxunicode, code)), ValueError
        )
        return make(str, "str.from_code", code)

    def builtin_abs(self, value: Any, /) -> Any:
        return conversions.absolute(self._of_kind(value, *NUMBERS))

    def builtin_divmod(self, a: Any, b: Any, /) -> Any:
        return self.binary(operator.floordiv, a, b), self.binary(operator.mod, a, b)

    def _extreme(self, beats: Any, values: Sequence[Any]) -> Any:
        if len(values) == 1:
            return self.items_of(values[0], lambda items: self._extreme(beats, items * 2))
        self.raise_if(not values, ValueError)
        best = values[0]

        def better(old: Any, new: Any) -> Any:
            return self.branch(self.truth(self.compare(beats, new, old)), lambda: new, lambda: old)

        for each in values[1:]:
            best = better(best, each)
        return best

    def builtin_min(self, *values: Any) -> Any:
        return self._extreme(operator.lt, values)

    def builtin_max(self, *values: Any) -> Any:
        return self._extreme(operator.gt, values)

    def builtin_all(self, values: Any, /) -> Any:
        return self.items_of(values, lambda items: terms.conjunction(*map(self.truth, items)))

    def builtin_any(self, values: Any, /) -> Any:
        return self.items_of(values, lambda items: terms.disjunction(*map(self.truth, items)))

    def builtin_sum(self, values: Any, start: Any = 0, /) -> Any:
        return self.items_of(
            values,
            lambda items: functools.reduce(
                functools.partial(self.binary, operator.add), items, start
            ),
        )

    def builtin_type(self, value: Any, /) -> Any:
        if kind_of(value) is object:
            raise Unsupported("the type of this value")
        return kind_of(value)

    def builtin_isinstance(self, value: Any, kinds: Any, /) -> Any:
        kind = self.builtin_type(value)
        return self.guarded(lambda: issubclass(kind, constant(kinds, "a type")))

    def builtin_hasattr(self, value: Any, name: Any, /) -> Any:
        return hasattr(self.builtin_type(value), constant(name, "a name"))

    def builtin_getattr(self, value: Any, name: Any, /, *default: Any) -> Any:
        return (
            default[0]
            if default and not self.builtin_hasattr(value, name)
            else self.attribute(value, constant(name, "a name"))
        )

    def builtin_callable(self, value: Any, /) -> Any:
        return isinstance(value, Method) or self.builtin_hasattr(value, "__call__")

    def builtin_tuple(self, values: Any, /) -> Any:
        return self.items_of(values, lambda items: items)

    def builtin_list(self, values: Any, /) -> Any:
        values = self.consumed(values)
        if isinstance(values, Term) and values.sort is str:
            return self.new_list(self._letters_of(values))
        return self.contents(
            values,
            lambda one: (
                self.new_list(one) if isinstance(one, Items) else self.items_of(one, self.new_list)
            ),
        )

    def builtin_reversed(self, values: Any, /) -> Any:
        if isinstance(values, Term) and values.sort is str:
            return Iteration(make(str, "str.rev", values))
        return self.items_of(values, lambda items: Iteration(items[::-1]))

    def builtin_enumerate(self, values: Any, start: Any = 0) -> Any:
        return self.items_of(
            values, lambda items: Iteration(tuple(enumerate(items, constant(start, "a start"))))
        )

    def builtin_zip(self, first: Any, second: Any, /) -> Any:
        return self.items_of(
            first,
            lambda a: self.items_of(second, lambda b: Iteration(tuple(zip(a, b, strict=False)))),
        )

    def builtin_map(self, function: Any, values: Any, /) -> Any:
        def mapped(items: tuple[Any, ...]) -> Any:
            mark = len(self.exits)
            results = tuple(self.call(function, [item]) for item in items)
            if len(self.exits) != mark:
                raise Unsupported("map() of a function that may raise")
            return Iteration(results)

        return self.items_of(values, mapped)
