"""Which function a name belongs to."""

import ast
import functools
import types
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from bobbin._source import Definition
from bobbin._values import Symbolic

COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


def own_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """Below the node, but not inside other functions."""
    for child in ast.iter_child_nodes(node):
        yield child
        if not isinstance(child, Definition):
            yield from own_nodes(child)


@functools.lru_cache(maxsize=1024)
def local_names(definition: Definition) -> frozenset[str]:
    names: set[str] = set()
    inner: set[ast.AST] = set()
    outer: set[str] = set()
    for node in own_nodes(definition):
        if isinstance(node, ast.comprehension):
            inner.update(ast.walk(node.target))
        elif (
            isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load) and node not in inner
        ):
            names.add(node.id)
        elif isinstance(node, ast.arg):
            names.add(node.arg)
        elif isinstance(node, ast.alias):
            names.add(node.asname or node.name.partition(".")[0])
        elif isinstance(node, ast.FunctionDef | ast.ExceptHandler) and node.name:
            names.add(node.name)
        elif isinstance(node, ast.Global | ast.Nonlocal):
            outer.update(node.names)
    return frozenset(names - outer)


@dataclass(eq=False)
class Frame:
    """One call. Its variables are in the path's store, under (frame, name)."""

    names: frozenset[str]
    function: types.FunctionType
    """The real function that this one is, or lies inside. It has the cells and the globals."""
    parent: "Frame | None" = None
    captured: bool = False
    """Whether a closure may outlive the call."""
    handling: list[Any] = field(default_factory=list)

    def owner(self, name: str) -> "Frame | None":
        return self if name in self.names else self.parent and self.parent.owner(name)


@dataclass(frozen=True, eq=False)
class Closure(Symbolic):
    """A function that the claim defines as it runs."""

    definition: Definition
    frame: Frame
    defaults: tuple[Any, ...]
    named_defaults: dict[str, Any]
    kind: type = types.FunctionType
