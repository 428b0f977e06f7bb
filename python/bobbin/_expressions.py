"""Evaluates expressions."""

import ast
import builtins
import functools
import operator
from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Any

from bobbin import _conversions as conversions
from bobbin import _terms as terms
from bobbin._calls import Calls
from bobbin._operators import NUMBERS
from bobbin._scopes import Closure, Frame
from bobbin._source import Definition, file_of
from bobbin._strings import constant
from bobbin._values import UNBOUND, Choice, Iteration, Unsupported, is_concrete, kind_of

OPERATORS: dict[type, Any] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv, ast.Mod: operator.mod, ast.Pow: operator.pow,
    ast.LShift: operator.lshift, ast.RShift: operator.rshift, ast.MatMult: operator.matmul,
    ast.BitOr: operator.or_, ast.BitXor: operator.xor, ast.BitAnd: operator.and_,
    ast.Eq: operator.eq, ast.NotEq: operator.ne, ast.Lt: operator.lt, ast.LtE: operator.le,
    ast.Gt: operator.gt, ast.GtE: operator.ge,
    ast.USub: operator.neg, ast.UAdd: operator.pos, ast.Invert: operator.invert,
}  # fmt: skip
# What a comprehension does with each item, and how it starts and ends, as a loop would say it.
REDUCTIONS = {
    list: ("_0 = []", "_0.append(_1)", "return _0"),
    sum: ("_0 = 0", "_0 += _1", "return _0"),
    any: ("pass", "if _1: return True", "return False"),
    all: ("pass", "if not _1: return False", "return True"),
}


class Expressions(Calls):
    @abstractmethod
    def run_block(self, statements: Sequence[ast.stmt]) -> None: ...

    def visit(self, node: ast.expr | ast.stmt) -> Any:
        try:
            method = getattr(self, f"visit_{type(node).__name__.lower()}", None)
            if method is None:
                raise Unsupported(f"`{ast.unparse(node).partition(chr(10))[0]}`")
            return method(node)
        except Unsupported as error:
            place = (file_of(self.frames[-1].function), node.lineno)
            if not error.line:
                error.file, error.line = place
            elif isinstance(node, ast.Call) and place not in [
                (error.file, error.line),
                *error.callers,
            ]:
                error.callers.append(place)
            raise

    def test(self, node: ast.expr) -> Any:
        """Its truth, which for `and` and `or` is simpler than their value."""
        if not isinstance(node, ast.BoolOp):
            return self.truth(self.visit(node))
        return self._short_circuit(node, self.test, len(node.values))

    def _short_circuit(
        self, node: ast.BoolOp, evaluate: Callable[[ast.expr], Any], left: int
    ) -> Any:
        value = evaluate(node.values[-left])
        if left == 1:
            return value
        stops = isinstance(node.op, ast.Or)
        truth = self.truth(value)
        kept = stops if kind_of(value) is bool else value
        return self.branch(
            truth if stops else terms.negation(truth),
            lambda: kept,
            lambda: self._short_circuit(node, evaluate, left - 1),
        )

    def visit_boolop(self, node: ast.BoolOp) -> Any:
        return self._short_circuit(node, self.visit, len(node.values))

    def visit_constant(self, node: ast.Constant) -> Any:
        return node.value

    def visit_name(self, node: ast.Name) -> Any:
        frame = self.frames[-1]
        if owner := frame.owner(node.id):
            value = self.store.get((owner, node.id), UNBOUND)
            if value is UNBOUND or (
                isinstance(value, Choice) and any(v is UNBOUND for _, v in value.alternatives)
            ):
                error = UnboundLocalError if owner is frame else NameError
                return self.for_each(
                    value, lambda v: self.leave("raise", error) if v is UNBOUND else v
                )
            return value
        cells = dict(
            zip(frame.function.__code__.co_freevars, frame.function.__closure__ or (), strict=True)
        )
        if node.id in cells:
            return cells[node.id].cell_contents
        for space in (frame.function.__globals__, vars(builtins)):
            if node.id in space:
                if any(
                    space[node.id] is each
                    for each in (eval, exec, locals, globals, vars, super, dir)
                ):
                    raise Unsupported(f"{node.id}()")
                return space[node.id]
        raise Unsupported(f"the undefined name {node.id}")

    def bind(self, name: str, value: Any) -> None:
        owner = self.frames[-1].owner(name)
        function = self.frames[-1].function
        if owner:
            self.store[owner, name] = value
        elif (
            self.guard
            or self.letter_run
            or not is_concrete(value)
            or name in function.__code__.co_freevars
        ):
            raise Unsupported(f"this assignment to {name}, which is not a local variable,")
        else:
            function.__globals__[name] = value

    def visit_namedexpr(self, node: ast.NamedExpr) -> Any:
        self.bind(node.target.id, value := self.visit(node.value))
        return value

    def visit_attribute(self, node: ast.Attribute) -> Any:
        if node.attr.startswith("__") and not node.attr.endswith("__"):
            raise Unsupported("a private attribute")
        return self.attribute(self.visit(node.value), node.attr)

    def visit_subscript(self, node: ast.Subscript) -> Any:
        return self.subscript(self.visit(node.value), self.visit(node.slice))

    def visit_slice(self, node: ast.Slice) -> Any:
        return slice(*(end and self.visit(end) for end in (node.lower, node.upper, node.step)))

    def visit_binop(self, node: ast.BinOp) -> Any:
        return self.binary(OPERATORS[type(node.op)], self.visit(node.left), self.visit(node.right))

    def visit_unaryop(self, node: ast.UnaryOp) -> Any:
        if isinstance(node.op, ast.Not):
            return terms.negation(self.test(node.operand))

        def of_term(value: Any) -> Any:
            if kind_of(value) not in NUMBERS:
                raise Unsupported(f"the sign of a {kind_of(value).__name__}")
            number = conversions.as_number(value)
            return (
                number
                if isinstance(node.op, ast.UAdd)
                else terms.minus(-isinstance(node.op, ast.Invert), number)
            )

        return self.operate(OPERATORS[type(node.op)], [self.visit(node.operand)], of_term)

    def visit_compare(self, node: ast.Compare) -> Any:
        def from_link(left: Any, index: int) -> Any:
            sign, right = node.ops[index], self.visit(node.comparators[index])
            if isinstance(sign, ast.Is | ast.IsNot):
                result = self.identical(left, right)
            elif isinstance(sign, ast.In | ast.NotIn):
                result = self.compare(operator.contains, right, left)
            else:
                result = self.compare(OPERATORS[type(sign)], left, right)
            if isinstance(sign, ast.IsNot | ast.NotIn):
                result = terms.negation(self.truth(result))
            if index + 1 == len(node.ops):
                return result
            return self.branch(
                self.truth(result), lambda: from_link(right, index + 1), lambda: False
            )

        return from_link(self.visit(node.left), 0)

    def visit_ifexp(self, node: ast.IfExp) -> Any:
        return self.branch(
            self.test(node.test), lambda: self.visit(node.body), lambda: self.visit(node.orelse)
        )

    def _elements(self, nodes: Sequence[ast.expr]) -> tuple[Any, ...]:
        values: list[Any] = []
        for node in nodes:
            if not isinstance(node, ast.Starred):
                values.append(self.visit(node))
            elif isinstance(
                items := self.items_of(self.visit(node.value), lambda known: known), tuple
            ):
                values += items
            else:
                raise Unsupported("unpacking a varying number of items with *")
        return tuple(values)

    def visit_tuple(self, node: ast.Tuple) -> Any:
        return self._elements(node.elts)

    def visit_list(self, node: ast.List) -> Any:
        return self.new_list(self._elements(node.elts))

    def visit_set(self, node: ast.Set) -> Any:
        return self.call(set, [self._elements(node.elts)])

    def _entries(self, keys: Sequence[Any], values: Sequence[ast.expr]) -> dict[Any, Any]:
        table: dict[Any, Any] = {}
        for key, node in zip(keys, values, strict=True):
            if key is None:
                more = self.visit(node)
                table.update(
                    more if type(more) is dict else self.call(dict, [constant(more, "a mapping")])
                )
            else:
                key = constant(self.visit(key), "a key") if isinstance(key, ast.expr) else key
                table[key] = self.visit(node)
        return table

    def visit_dict(self, node: ast.Dict) -> Any:
        return self.born(self._entries(node.keys, node.values))

    def visit_joinedstr(self, node: ast.JoinedStr) -> Any:
        parts = [self.visit(part) for part in node.values]
        return functools.reduce(functools.partial(self.binary, operator.add), parts, "")

    def visit_formattedvalue(self, node: ast.FormattedValue) -> Any:
        conversion = chr(node.conversion) if node.conversion >= 0 else None
        form = f"{{0{'!' + conversion if conversion else ''}:{{1}}}}"
        operands = [
            self.visit(node.value),
            self.visit(node.format_spec) if node.format_spec else "",
        ]
        if kind_of(operands[0]) is str and not conversion and not node.format_spec:
            return operands[0]
        return self.operate(
            form.format,
            operands,
            lambda value, how: conversions.field(self, value, conversion, how),
        )

    def visit_call(self, node: ast.Call) -> Any:
        function = self.visit(node.func)
        only = node.args[0] if len(node.args) == 1 and not node.keywords else None
        if isinstance(only, ast.GeneratorExp) and any(function is each for each in (sum, any, all)):
            return self._comprehension(only, only.elt, function)
        if (
            isinstance(only, ast.GeneratorExp)
            and getattr(function, "__name__", "") == "join"
            and isinstance(function.__self__, str)
        ):
            return self.call(function, [self._comprehension(only, only.elt, list)])
        operands = self._elements(node.args)
        named = self._entries(
            [each.arg for each in node.keywords], [each.value for each in node.keywords]
        )
        if (function is filter or function is map) and not named:
            return self._lazily(node, function, operands)
        return self.call(function, operands, named)

    def _lazily(self, node: ast.Call, function: Any, operands: Sequence[Any]) -> Any:
        """map() and filter() over the letters of a string, as the generators that they are."""
        if len(operands) != 2 or kind_of(operands[1]) is not str or is_concrete(operands[1]):
            return self.call(function, operands)
        form = "(_f(_c) for _c in _s)" if function is map else "(_c for _c in _s if _f(_c))"
        generator = _relocated(ast.parse(form, mode="eval").body, node)
        frame = Frame(frozenset(["_f", "_s"]), self.frames[-1].function)
        return self.in_frame(
            frame, {"_f": operands[0] or bool, "_s": operands[1]}, lambda: self.visit(generator)
        )

    def closure(self, node: Definition) -> Closure:
        frame: Frame | None = self.frames[-1]
        while frame:
            frame.captured, frame = True, frame.parent
        named = zip(node.args.kwonlyargs, node.args.kw_defaults, strict=True)
        defaults = {each.arg: self.visit(default) for each, default in named if default}
        return Closure(node, self.frames[-1], self._elements(node.args.defaults), defaults)

    def visit_lambda(self, node: ast.Lambda) -> Any:
        return self.closure(node)

    def _comprehension(
        self,
        node: ast.ListComp | ast.SetComp | ast.GeneratorExp | ast.DictComp,
        item: ast.expr,
        reduction: Any,
    ) -> Any:
        first, each, last = (
            _relocated(ast.parse(text).body[0], node) for text in REDUCTIONS[reduction]
        )
        body: list[ast.stmt] = [
            _relocated(ast.Assign([ast.Name("_1", ast.Store())], item), node, deep=False),
            each,
        ]
        names = {"_0", "_1", "_2"}
        for loop in reversed(node.generators):
            for condition in reversed(loop.ifs):
                body = [_relocated(ast.If(condition, body, []), node, deep=False)]
            # The first iterable is evaluated outside, where the loop's own names hide nothing.
            source = ast.Name("_2", ast.Load()) if loop is node.generators[0] else loop.iter
            body = [_relocated(ast.For(loop.target, source, body, []), node, deep=False)]
            names |= {name.id for name in ast.walk(loop.target) if isinstance(name, ast.Name)}
        frame = Frame(frozenset(names), self.frames[-1].function, self.frames[-1])
        return self.in_frame(
            frame,
            {"_2": self.visit(node.generators[0].iter)},
            lambda: self.run_block([first, *body, last]),
        )

    def visit_listcomp(self, node: ast.ListComp) -> Any:
        return self._comprehension(node, node.elt, list)

    def visit_generatorexp(self, node: ast.GeneratorExp) -> Any:
        """It is run at once, so it must not matter when or whether that happens."""
        mark, before = len(self.exits), dict(self.store)
        try:
            items = self._comprehension(node, node.elt, list)
        finally:
            if len(self.exits) != mark:
                raise Unsupported("a generator expression that may raise")
        if any(self.store.get(key) is not value for key, value in before.items()):
            raise Unsupported("a generator expression that changes a variable")
        return self.born(iter(self.store[items])) if self.is_known(items) else Iteration(items)

    def visit_setcomp(self, node: ast.SetComp) -> Any:
        return self.call(set, [self._comprehension(node, node.elt, list)])

    def visit_dictcomp(self, node: ast.DictComp) -> Any:
        pair = _relocated(ast.Tuple([node.key, node.value], ast.Load()), node, deep=False)
        return self.call(dict, [self._comprehension(node, pair, list)])


def _relocated(tree: Any, origin: ast.expr, deep: bool = True) -> Any:
    for node in ast.walk(tree) if deep else [tree]:
        ast.copy_location(node, origin)
    return ast.fix_missing_locations(tree)
