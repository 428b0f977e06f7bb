"""Recognises a loop that steps an index through a string as a loop over its letters."""

import ast
import copy
from dataclasses import dataclass

from bobbin._scopes import own_nodes

LETTER = "_letter"


@dataclass(frozen=True)
class Scan:
    text: ast.Name
    index: ast.Name
    end: ast.expr
    loop: ast.For
    """Over the letters from the index to the end, if both lie inside the text."""


class _ReadsLetter(ast.NodeTransformer):
    def __init__(self, index: str) -> None:
        self.forms = (index, f"{index}:{index} + 1")
        self.texts: dict[str, ast.Name] = {}

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        reads = isinstance(node.ctx, ast.Load) and ast.unparse(node.slice) in self.forms
        if not reads or not isinstance(node.value, ast.Name):
            return self.generic_visit(node)
        self.texts[node.value.id] = node.value
        return ast.copy_location(ast.Name(LETTER, ast.Load()), node)


def scan_of(node: ast.While) -> Scan | None:
    """For `while i < end and ...: ...; i += 1`, where nothing else changes i, end or the text."""
    is_conjunction = isinstance(node.test, ast.BoolOp) and isinstance(node.test.op, ast.And)
    bound, *more = (
        node.test.values if isinstance(node.test, ast.BoolOp) and is_conjunction else [node.test]
    )
    if not isinstance(bound, ast.Compare) or [type(sign) for sign in bound.ops] != [ast.Lt]:
        return None
    index, end = bound.left, bound.comparators[0]
    if (
        not isinstance(index, ast.Name)
        or ast.unparse(node.body[-1]) != f"{index.id} += 1"
        or node.orelse
    ):
        return None
    stops = [ast.If(ast.UnaryOp(ast.Not(), test), [ast.Break()], []) for test in more]
    loop = ast.For(ast.Name(LETTER, ast.Store()), ast.Constant(None), [*stops, *node.body], [])
    reader = _ReadsLetter(index.id)
    loop = ast.fix_missing_locations(ast.copy_location(reader.visit(copy.deepcopy(loop)), node))
    inside = list(own_nodes(loop))
    stored = [
        each.id
        for each in inside
        if isinstance(each, ast.Name) and not isinstance(each.ctx, ast.Load)
    ]
    if (
        len(reader.texts) != 1
        or stored.count(index.id) != 1
        or any(isinstance(n, ast.Continue) for n in inside)
    ):
        return None
    (text,) = reader.texts.values()
    fixed_end = isinstance(end, ast.Name | ast.Constant) or ast.unparse(end) == f"len({text.id})"
    changed = text.id in stored or ast.unparse(end) in stored
    return Scan(text, index, end, loop) if fixed_end and not changed else None
