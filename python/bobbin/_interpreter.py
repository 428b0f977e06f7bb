"""Runs statements on values that may depend on an argument."""

import ast
import functools
import importlib
import operator
import time
from collections.abc import Sequence
from typing import Any

from bobbin import _terms as terms
from bobbin._expressions import OPERATORS, Expressions
from bobbin._loops import StringLoop
from bobbin._operators import readable
from bobbin._paths import Exit, as_one_term
from bobbin._scans import LETTER, scan_of
from bobbin._scopes import own_nodes
from bobbin._source import Definition
from bobbin._terms import Term
from bobbin._values import (
    UNBOUND,
    Choice,
    ListCell,
    Method,
    Opaque,
    Symbolic,
    Unsupported,
    is_concrete,
    kind_of,
)

MOST_ROUNDS = 100_000
MOST_TESTED_ROUNDS = 64


class OutOfTime(BaseException):
    pass


class Unmodelled(BaseException):
    """Ends a path that the translation does not cover. It counts against the claim, so that nothing
    is proved of it, and no handler catches it."""


class Interpreter(Expressions):
    def __init__(self, deadline: float | None = None) -> None:
        super().__init__()
        self.deadline = deadline

    def run_body(self, definition: Definition) -> Any:
        if isinstance(definition, ast.Lambda):
            return self.visit(definition.body)
        return self.run_block(definition.body)

    def run_block(self, statements: Sequence[ast.stmt]) -> None:
        for statement in statements:
            if self.deadline and time.monotonic() > self.deadline:
                raise OutOfTime
            self.visit(statement)

    def visit_pass(self, node: ast.stmt) -> None:
        pass

    visit_nonlocal = visit_pass

    def visit_global(self, node: ast.Global) -> None:
        if self.frames[-1].parent:
            raise Unsupported("global in an inner function")

    def visit_expr(self, node: ast.Expr) -> None:
        self.visit(node.value)

    def visit_return(self, node: ast.Return) -> None:
        self.leave("return", node.value and self.visit(node.value))

    def visit_break(self, node: ast.Break) -> None:
        self.leave("break", None)

    def visit_continue(self, node: ast.Continue) -> None:
        self.leave("continue", None)

    def visit_if(self, node: ast.If) -> None:
        self.branch(
            self.test(node.test),
            lambda: self.run_block(node.body),
            lambda: self.run_block(node.orelse),
        )

    def visit_assert(self, node: ast.Assert) -> None:
        def fail() -> None:
            if node.msg:
                self.visit(node.msg)
            self.leave("raise", AssertionError)

        if __debug__:
            self.branch(self.test(node.test), lambda: None, fail)

    def visit_functiondef(self, node: ast.FunctionDef) -> None:
        decorators = [self.visit(each) for each in node.decorator_list]
        function = self.closure(node)
        for decorator in reversed(decorators):
            function = self.call(decorator, [function])
        self.bind(node.name, function)

    def visit_import(self, node: ast.Import) -> None:
        for alias in node.names:
            module = self.guarded(lambda name=alias.name: importlib.import_module(name))  # type: ignore[misc]
            top = alias.name.partition(".")[0]
            self.bind(alias.asname or top, module if alias.asname else importlib.import_module(top))

    def visit_importfrom(self, node: ast.ImportFrom) -> None:
        space, names = self.frames[-1].function.__globals__, [alias.name for alias in node.names]
        module = self.guarded(lambda: __import__(node.module or "", space, None, names, node.level))
        for alias in node.names:
            self.raise_if(not hasattr(module, alias.name), ImportError)
            self.bind(alias.asname or alias.name, getattr(module, alias.name))

    def assign(self, target: ast.expr, value: Any) -> None:
        if isinstance(target, ast.Name):
            self.bind(target.id, value)
        elif isinstance(target, ast.Subscript):
            self.for_all(
                [self.visit(target.value), self.visit(target.slice)],
                lambda whole, index: self.set_item(whole, index, value),
            )
        elif isinstance(target, ast.Tuple | ast.List):
            self._assign_all(target.elts, value)
        elif isinstance(target, ast.Attribute) and is_concrete(
            (owner := self.visit(target.value), value)
        ):
            self.require_changeable(owner)
            self.guarded(lambda: setattr(owner, target.attr, value))
        else:
            raise Unsupported("storing a value that depends on an argument in an object")

    def _assign_all(self, targets: Sequence[ast.expr], value: Any) -> None:
        def assign_each(items: Sequence[Any]) -> None:
            for target, item in zip(targets, items, strict=True):
                self.assign(target.value if isinstance(target, ast.Starred) else target, item)

        def around_the_star(items: tuple[Any, ...]) -> None:
            end = len(items) - len(targets) + star + 1
            self.raise_if(end < star, ValueError)
            assign_each([*items[:star], self.new_list(items[star:end]), *items[end:]])

        star = next((i for i, target in enumerate(targets) if isinstance(target, ast.Starred)), -1)
        if star < 0:
            assign_each(self.unpack(value, len(targets)))
        else:
            self.items_of(value, around_the_star)

    def visit_assign(self, node: ast.Assign) -> None:
        value = self.visit(node.value)
        for target in node.targets:
            self.assign(target, value)

    def visit_annassign(self, node: ast.AnnAssign) -> None:
        if node.value:
            self.assign(node.target, self.visit(node.value))

    def visit_augassign(self, node: ast.AugAssign) -> None:
        if any(isinstance(each, ast.Call | ast.NamedExpr) for each in ast.walk(node.target)):
            raise Unsupported("an augmented assignment to the result of a call")
        function = OPERATORS[type(node.op)]

        def updated(old: Any, operand: Any) -> Any:
            if isinstance(old, ListCell) and function is operator.add:
                return self.extend(old, operand)
            in_place = f"__i{function.__name__.rstrip('_')}__"
            if not hasattr(kind_of(old), in_place):
                return self.binary(function, old, operand)
            return self.call(getattr(operator, in_place), [old, operand])

        old, operand = self.visit(node.target), self.visit(node.value)
        self.assign(node.target, self.for_each(old, lambda one: updated(one, operand)))

    def visit_delete(self, node: ast.Delete) -> None:
        for target in node.targets:
            if not isinstance(target, ast.Name):
                raise Unsupported("deleting an item or an attribute")
            self.visit(target)
            self.bind(target.id, UNBOUND)

    def visit_raise(self, node: ast.Raise) -> None:
        handling = self.frames[-1].handling
        if not node.exc and not handling:
            raise Unsupported("a bare raise outside except")
        error = self.visit(node.exc) if node.exc else handling[-1]
        if node.cause:
            self.visit(node.cause)
        self.for_each(
            error,
            lambda one: self.leave(
                "raise", one if issubclass(_class_of(one), BaseException) else TypeError
            ),
        )

    def visit_try(self, node: ast.Try) -> None:
        start, mark = self.here(), len(self.exits)
        finished = self.attempt(start, lambda: self.run_block(node.body))
        paths = []
        for raised in self.take_exits(mark, "raise"):
            paths += self.attempt(
                raised, functools.partial(self._handle, node.handlers, raised.value)
            )
        for path in finished:
            paths += self.attempt(path, lambda: self.run_block(node.orelse))
        if node.finalbody:
            for leaving in self.take_exits(mark, "raise", "return", "break", "continue"):
                if leaving.value is Unmodelled:
                    self.exits.append(leaving)
                    continue
                after = self.attempt(leaving, lambda: self.run_block(node.finalbody))
                self.exits += (
                    Exit(leaving.kind, path.guard, path.store, leaving.value) for path in after
                )
        self.join(paths, start, mark)
        self.run_block(node.finalbody)

    def _handle(self, handlers: Sequence[ast.ExceptHandler], error: Any) -> None:
        for handler in handlers if error is not Unmodelled else ():
            caught = self.visit(handler.type) if handler.type else BaseException
            if not is_concrete(caught):
                raise Unsupported("an exception class that depends on an argument")
            if issubclass(_class_of(error), caught):
                if handler.name:
                    self.bind(
                        handler.name,
                        Opaque("an exception's details", error)
                        if isinstance(error, type)
                        else error,
                    )
                self.frames[-1].handling.append(error)
                try:
                    self.run_block(handler.body)
                finally:
                    self.frames[-1].handling.pop()
                return
        self.leave("raise", error)

    def _round(self, body: Sequence[ast.stmt]) -> None:
        start, mark = self.here(), len(self.exits)
        paths = self.attempt(start, lambda: self.run_block(body))
        self.join(self.take_exits(mark, "continue") + paths, start, mark)

    def visit_while(self, node: ast.While) -> None:
        scan = scan_of(node)
        ends = [self.visit(each) for each in (scan.text, scan.index, scan.end)] if scan else []
        if scan and isinstance(ends[0], Term) and list(map(kind_of, ends)) == [str, int, int]:
            text, first, end = ends
            outside = terms.disjunction(terms.less(first, 0), terms.less(terms.length(text), end))
            self.raise_if(terms.conjunction(terms.less(first, end), outside), Unmodelled)
            letters = terms.make(str, "str.substr", text, first, terms.minus(end, first))
            self.frames[-1].names |= {LETTER}
            self._over_letters(scan.loop, letters)
        else:
            self._unroll(node)

    def _unroll(self, node: ast.While) -> None:
        start, mark = self.here(), len(self.exits)
        finished: list[Exit] = []

        def rounds() -> None:
            for _ in range(MOST_ROUNDS):
                test = self.test(node.test)
                if test is False:
                    return
                if isinstance(test, Term):
                    finished.append(
                        Exit("next", (*self.guard, terms.make(bool, "not", test)), dict(self.store))
                    )
                    self.guard += (test,)
                if len(self.guard) > len(start.guard) + MOST_TESTED_ROUNDS:
                    break
                self._round(node.body)
            raise Unsupported("a while loop whose number of rounds has no bound")

        finished += self.attempt(start, rounds)
        self._end_loop(node, finished, start, mark)

    def _end_loop(
        self, node: ast.While | ast.For, finished: Sequence[Exit], start: Exit, mark: int
    ) -> None:
        paths = self.take_exits(mark, "break")
        for path in finished:
            paths += self.attempt(path, lambda: self.run_block(node.orelse))
        self.join(paths, start, mark)

    def visit_for(self, node: ast.For) -> None:
        def over(source: Any) -> None:
            source = self.consumed(source)
            if isinstance(source, Term) and source.sort is str:
                self._over_letters(node, source)
            else:
                self.items_of(source, lambda items: self._over_items(node, source, items))

        self.for_each(self.visit(node.iter), over)

    def _over_items(self, node: ast.For, source: Any, items: Sequence[Any]) -> None:
        def contents() -> Any:
            return (
                self.store[source]
                if isinstance(source, ListCell)
                else len(source)
                if isinstance(source, list | dict | set)
                else None
            )

        def rounds() -> None:
            before = contents()
            for item in items:
                self.assign(node.target, item)
                self._round(node.body)
                if contents() is not before and not (is_concrete(before) and contents() == before):
                    raise Unsupported("changing a container while looping over it")

        start, mark = self.here(), len(self.exits)
        self._end_loop(node, self.attempt(start, rounds), start, mark)

    def _accumulators(self, node: ast.For) -> list[Any]:
        """The lists that the body names, and the variables that it builds from such variables."""
        frame = self.frames[-1]
        nodes = [each for statement in node.body for each in [statement, *own_nodes(statement)]]
        names = {
            each.target.id
            for each in nodes
            if isinstance(each, ast.AugAssign) and isinstance(each.target, ast.Name)
        }
        assignments = [
            (_names_in(each.targets), _names_in([each.value]))
            for each in nodes
            if isinstance(each, ast.Assign)
        ]
        for _ in assignments:
            names.update(*(stored for stored, read in assignments if read & (names | stored)))
        keys = [
            (frame.owner(name), name)
            for name in sorted(names)
            if not isinstance(self.store.get((frame.owner(name), name)), ListCell)
        ]
        grown = [
            each.value.id
            for each in nodes
            if isinstance(each, ast.Attribute)
            and isinstance(each.value, ast.Name)
            and each.attr in ("append", "extend")
        ]
        values = [
            self.store.get((frame.owner(name), name))
            for name in [*grown, *sorted(names), *_names_in(nodes)]
        ]
        called = [
            v.receiver for v in values if isinstance(v, Method) and v.name in ("append", "extend")
        ]
        lists = [
            value
            for value in [*values[: len(grown) + len(names)], *called]
            if isinstance(value, ListCell)
        ]
        for key in keys:
            if isinstance(value := self.store.get(key), Choice):
                self.store[key] = as_one_term(value)
        return [*keys, *dict.fromkeys(lists)]

    def _over_letters(self, node: ast.For, text: Term) -> None:
        if self.letter_run:
            raise Unsupported("a loop over a string inside another")

        def body(letter: Any) -> None:
            self.assign(node.target, letter)
            self.run_block(node.body)

        accumulators = self._accumulators(node)
        loop = StringLoop(self, text, body, accumulators)
        try:
            loop.explore()
        except Unsupported:
            # A counter that the body tests may still take few values.
            flags = [key for key in accumulators if type(loop.start.store.get(key)) is int]
            if not flags:
                raise
            self.guard, self.store = loop.start.guard, loop.start.store
            loop = StringLoop(self, text, body, [key for key in accumulators if key not in flags])
            loop.explore()
        loop.finish(lambda: self.run_block(node.orelse))


def _names_in(nodes: Sequence[ast.AST]) -> set[str]:
    return {each.id for node in nodes for each in ast.walk(node) if isinstance(each, ast.Name)}


def _class_of(error: Any) -> type:
    """Of an exception, which may be given as its class."""
    if isinstance(error, Symbolic) and error.kind is object:
        readable(error)
    return error if isinstance(error, type) else kind_of(error)
