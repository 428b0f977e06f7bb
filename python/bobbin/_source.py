"""Finds the syntax tree of a function, and makes sure that it is the one that runs."""

import ast
import functools
import linecache
import types
import warnings
from collections.abc import Iterator

from bobbin._values import Unsupported

Definition = ast.FunctionDef | ast.Lambda


def file_of(function: types.FunctionType) -> str:
    name = function.__code__.co_filename
    return str(function.__globals__.get("__file__", name)) if name.startswith("<frozen") else name


def _code_objects(code: types.CodeType) -> Iterator[types.CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _code_objects(constant)


@functools.lru_cache(maxsize=64)
def _parsed(source: str) -> tuple[list[Definition], list[types.CodeType]]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        tree = ast.parse(source)
        flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
        compiled = compile(tree, "", "exec", flags, dont_inherit=True)
    definitions = [node for node in ast.walk(tree) if isinstance(node, Definition)]
    return definitions, list(_code_objects(compiled))


def _contents(code: types.CodeType) -> tuple[object, ...]:
    constants = [_contents(c) if isinstance(c, types.CodeType) else c for c in code.co_consts]
    return code.co_name, code.co_code, code.co_names, code.co_varnames, constants


def _defines(node: Definition, code: types.CodeType) -> bool:
    if isinstance(node, ast.FunctionDef):
        first = min([node.lineno, *(each.lineno for each in node.decorator_list)])
        return (node.name, first) == (code.co_name, code.co_firstlineno)
    start = (node.body.lineno, node.body.col_offset)
    end = (node.body.end_lineno or 0, node.body.end_col_offset or 0)
    places = [(line, column) for line, _, column, last in code.co_positions() if column or last]
    inside = all(
        line and column is not None and start <= (line, column) <= end for line, column in places
    )
    return (code.co_name, code.co_firstlineno) == ("<lambda>", node.lineno) and inside


def definition_of(function: types.FunctionType) -> Definition:
    code, file = function.__code__, file_of(function)
    try:
        definitions, compiled = _parsed("".join(linecache.getlines(file, function.__globals__)))
    except SyntaxError:
        definitions, compiled = [], []
    found = [node for node in definitions if _defines(node, code)]
    if not found:
        raise Unsupported(f"{function.__name__}(), whose source cannot be found,")
    # pytest rewrites assertions, and a notebook compiles a statement at a time.
    recompiled = "@pytest_ar" in code.co_names or not file.endswith(".py") or "ipykernel" in file
    if not recompiled and _contents(code) not in (
        _contents(each) for each in compiled if each.co_firstlineno == code.co_firstlineno
    ):
        raise Unsupported(f"{function.__name__}(), whose source has changed since it was imported,")
    return found[-1]
