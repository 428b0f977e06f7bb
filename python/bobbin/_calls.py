"""Calls: runs a function if its arguments are known, and else reads its source."""

import ast
import functools
import inspect
import types
from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Any

from bobbin._builtins import Builtins
from bobbin._operators import readable
from bobbin._per_letter import PerLetter
from bobbin._scopes import Closure, Frame, local_names, own_nodes
from bobbin._source import Definition, definition_of
from bobbin._terms import Term
from bobbin._values import Method, Opaque, Symbolic, Unsupported, is_concrete, kind_of

DEEPEST_CALL = 40
CACHED = type(functools.lru_cache(print))
Parameter = inspect.Parameter


def _signature(
    definition: Definition, defaults: Sequence[Any], named: dict[str, Any]
) -> inspect.Signature:
    given = definition.args
    kinds = [(each, Parameter.POSITIONAL_ONLY) for each in given.posonlyargs]
    positional: list[tuple[ast.arg, Any]] = [
        *kinds,
        *((each, Parameter.POSITIONAL_OR_KEYWORD) for each in given.args),
    ]
    padded = [*[Parameter.empty] * len(positional), *defaults][len(defaults) :]
    parameters = [
        Parameter(each.arg, kind, default=d)
        for (each, kind), d in zip(positional, padded, strict=True)
    ]
    if given.vararg:
        parameters.append(Parameter(given.vararg.arg, Parameter.VAR_POSITIONAL))
    for each in given.kwonlyargs:
        parameters.append(
            Parameter(
                each.arg, Parameter.KEYWORD_ONLY, default=named.get(each.arg, Parameter.empty)
            )
        )
    if given.kwarg:
        parameters.append(Parameter(given.kwarg.arg, Parameter.VAR_KEYWORD))
    return inspect.Signature(parameters)


class Calls(Builtins):
    def __init__(self) -> None:
        super().__init__()
        self.frames: list[Frame] = []

    @abstractmethod
    def run_body(self, definition: Definition) -> Any: ...

    def call(
        self, function: Any, operands: Sequence[Any], named: dict[str, Any] | None = None
    ) -> Any:
        names, count = list(named or {}), len(operands)

        def of_one(callee: Any, *values: Any) -> Any:
            return self._call(callee, values[:count], dict(zip(names, values[count:], strict=True)))

        values = [*operands, *(named or {}).values()]
        if isinstance(function, Closure):  # it can take a Choice as it is
            return of_one(function, *values)
        return self.for_all([function, *values], of_one)

    def _call(self, function: Any, operands: Sequence[Any], named: dict[str, Any]) -> Any:
        readable(function)
        values = [*operands, *named.values()]
        if isinstance(function, Closure):
            frame = Frame(local_names(function.definition), function.frame.function, function.frame)
            return self._enter(
                function.definition,
                frame,
                function.defaults,
                function.named_defaults,
                operands,
                named,
            )
        if isinstance(function, Method):
            if self.is_native([function.receiver, *values]):
                return self.run_natively(
                    getattr(kind_of(function.receiver), function.name),
                    [function.receiver, *operands],
                    named,
                )
            return self._method(function.receiver, function.name, operands, named)
        self.raise_if(isinstance(function, Term | Symbolic), TypeError)
        receiver = getattr(function, "__self__", None)
        if self.is_native(values) and (type(receiver) is not dict or is_concrete(receiver)):
            return self.run_natively(function, operands, named)
        if isinstance(function, types.FunctionType):
            return self.read(function, operands, named)
        if isinstance(function, types.MethodType):
            return self._call(function.__func__, [receiver, *operands], named)
        if isinstance(function, functools.partial):
            return self._call(function.func, [*function.args, *operands], function.keywords | named)
        if isinstance(function, CACHED):
            return self._call(function.__wrapped__, operands, named)
        if isinstance(function, type) and issubclass(function, BaseException):
            return self._exception(function)
        if isinstance(function, types.BuiltinMethodType) and not isinstance(
            receiver, types.ModuleType | None
        ):
            return self._method(receiver, function.__name__, operands, named)
        if isinstance(function, types.MethodDescriptorType) and operands:
            self.raise_if(kind_of(operands[0]) is not function.__objclass__, TypeError)
            return self._method(operands[0], function.__name__, operands[1:], named)
        if isinstance(
            method := inspect.getattr_static(type(function), "__call__", None), types.FunctionType
        ):
            return self._call(method, [function, *operands], named)
        return self._call_builtin(function, operands, named)

    def _call_builtin(self, function: Any, operands: Sequence[Any], named: dict[str, Any]) -> Any:
        model = self.builtin(function)
        if model is None and not isinstance(function, type):
            plain = [
                self.as_callable(each) if isinstance(each, Closure) else each
                for each in [*operands, *named.values()]
            ]
            if all(map(self.is_known, plain)):  # such as sorted() with a key
                return self.run_natively(
                    function,
                    plain[: len(operands)],
                    dict(zip(named, plain[len(operands) :], strict=True)),
                )
        title = getattr(function, "__name__", type(function).__name__)
        return self.call_model(model, title, list(map(self.as_term, operands)), named)

    def _method(
        self, receiver: Any, name: str, operands: Sequence[Any], named: dict[str, Any]
    ) -> Any:
        if isinstance(receiver, PerLetter):
            raise Unsupported(f"{name}() of a loop's letter and an argument")
        return self.method(
            receiver,
            name,
            list(map(self.as_term, operands)),
            {k: self.as_term(v) for k, v in named.items()},
        )

    def _exception(self, kind: type[BaseException]) -> Opaque:
        """Its arguments are dropped, so its constructor must not look at them."""
        if any(
            isinstance(vars(each).get(name), types.FunctionType | staticmethod)
            for each in kind.__mro__
            for name in ("__init__", "__new__")
        ):
            raise Unsupported(
                f"{kind.__name__}() with a constructor, on a value that depends on an argument,"
            )
        if issubclass(kind, OSError | UnicodeError | SyntaxError | BaseExceptionGroup):
            raise Unsupported(f"{kind.__name__}() on a value that depends on an argument")
        return Opaque("an exception that holds an argument", kind)

    def read(
        self, function: types.FunctionType, operands: Sequence[Any], named: dict[str, Any]
    ) -> Any:
        definition = definition_of(function)
        frame = Frame(local_names(definition), function)
        return self._enter(
            definition,
            frame,
            function.__defaults__ or (),
            function.__kwdefaults__ or {},
            operands,
            named,
        )

    def _enter(
        self,
        definition: Definition,
        frame: Frame,
        defaults: Sequence[Any],
        named_defaults: dict[str, Any],
        operands: Sequence[Any],
        named: dict[str, Any],
    ) -> Any:
        if len(self.frames) >= DEEPEST_CALL:
            raise Unsupported("recursion on an argument")
        if any(isinstance(node, ast.Yield | ast.YieldFrom) for node in own_nodes(definition)):
            raise Unsupported("a generator function")
        bound = self.guarded(
            lambda: _signature(definition, defaults, named_defaults).bind(*operands, **named)
        )
        bound.apply_defaults()
        return self.in_frame(frame, bound.arguments, lambda: self.run_body(definition))

    def in_frame(self, frame: Frame, variables: dict[str, Any], work: Callable[[], Any]) -> Any:
        start, mark = self.here(), len(self.exits)
        start.store.update({(frame, name): value for name, value in variables.items()})
        self.frames.append(frame)
        try:
            paths = self.attempt(start, work)
        finally:
            self.frames.pop()
        paths = self.take_exits(mark, "return") + paths
        for path in paths if not frame.captured else ():
            for name in frame.names:
                path.store.pop((frame, name), None)
        return self.join(paths, start, mark)

    def as_callable(self, function: Any) -> Callable[..., Any]:
        """For known operands and a known result. It may neither raise nor change anything."""

        def call(*operands: Any) -> Any:
            start, mark = self.here(), len(self.exits)
            paths = self.attempt(start, lambda: self.call(function, operands))
            unchanged = paths and all(
                paths[0].store.get(key) is value for key, value in start.store.items()
            )
            if len(self.exits) != mark or not unchanged or not is_concrete(paths[0].value):
                raise Unsupported(
                    "a callback that raises, changes a variable or depends on an argument"
                )
            return paths[0].value

        return call
