"""SMT-LIB terms, shared where they are equal, and the script that declares them.

Wherever a term is expected, a Python `str`, `int` or `bool` stands for its literal.
"""

import weakref
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias

SORTS = {str: "String", int: "Int", bool: "Bool"}


@dataclass(frozen=True)
class Transducer:
    """What follows the name in a define-transducer command."""

    text: str
    name: str = "loop"


@dataclass(frozen=True)
class Raw:
    """SMT-LIB text of a sort that Python has no value for, such as a regex."""

    text: str


class Term:
    """A value that depends on an argument. Equal terms are one object."""

    def __init__(self, sort: type, operator: str | Transducer, operands: tuple[Any, ...]) -> None:
        self.sort, self.operator, self.operands = sort, operator, operands

    def __bool__(self) -> bool:
        raise TypeError("a term has no truth value of its own")


Text: TypeAlias = Term | str
Number: TypeAlias = Term | int
Truth: TypeAlias = Term | bool

_made: weakref.WeakValueDictionary[tuple[Any, ...], Term] = weakref.WeakValueDictionary()


def make(sort: type, operator: str | Transducer, *operands: Any) -> Term:
    key = (operator, *((type(operand), operand) for operand in operands))
    return _made.setdefault(key, Term(sort, operator, operands))


def variable(sort: type, name: str) -> Term:
    return Term(sort, name, ())


def is_call(value: Any, operator: str) -> bool:
    return isinstance(value, Term) and value.operator == operator and bool(value.operands)


def sort_of(value: Any) -> type:
    return value.sort if isinstance(value, Term) else type(value)


def same(a: Any, b: Any) -> bool:
    return a is b or (type(a) is type(b) and type(a) in SORTS and a == b)


def negation(formula: Truth) -> Truth:
    if not isinstance(formula, Term):
        return not formula
    return formula.operands[0] if is_call(formula, "not") else make(bool, "not", formula)


def _junction(operator: str, decisive: bool, formulas: Iterable[Truth]) -> Truth:
    kept: dict[Term, None] = {}
    for formula in formulas:
        if formula is decisive or (isinstance(formula, Term) and negation(formula) in kept):
            return decisive
        if isinstance(formula, Term):
            kept[formula] = None
    return make(bool, operator, *kept) if len(kept) > 1 else next(iter(kept), not decisive)


def conjunction(*formulas: Truth) -> Truth:
    return _junction("and", False, formulas)


def disjunction(*formulas: Truth) -> Truth:
    return _junction("or", True, formulas)


def ite(condition: Truth, then: Any, otherwise: Any) -> Any:
    if not isinstance(condition, Term):
        return then if condition else otherwise
    if same(then, otherwise):
        return then
    if is_call(condition, "not"):
        return ite(condition.operands[0], otherwise, then)
    if sort_of(then) is bool:
        if then is True or otherwise is False:
            return (
                disjunction(condition, otherwise) if then is True else conjunction(condition, then)
            )
        return disjunction(
            conjunction(condition, then), conjunction(negation(condition), otherwise)
        )
    if is_call(then, "str.replace_all") and otherwise is then.operands[0]:
        needless = condition is contains(otherwise, then.operands[1])
        return then if needless else make(str, "ite", condition, then, otherwise)
    return make(sort_of(then), "ite", condition, then, otherwise)


def equal(a: Any, b: Any) -> Truth:
    if a is b or not (isinstance(a, Term) or isinstance(b, Term)):
        return a is b or a == b
    return make(bool, "=", a, b)


def at_most(a: Number, b: Number) -> Truth:
    if isinstance(a, Term) or isinstance(b, Term):
        return (isinstance(a, int) and a <= 0 and is_call(b, "str.len")) or make(bool, "<=", a, b)
    return a <= b


def less(a: Number, b: Number) -> Truth:
    return negation(at_most(b, a))


def plus(a: Number, b: Number) -> Number:
    if not isinstance(a, Term):
        return plus(b, a) if isinstance(b, Term) else a + b
    if isinstance(b, int) and is_call(a, "+") and isinstance(a.operands[1], int):
        return plus(a.operands[0], a.operands[1] + b)
    return a if same(b, 0) else make(int, "+", a, b)


def times(a: Number, b: Number) -> Number:
    return make(int, "*", a, b) if isinstance(a, Term) or isinstance(b, Term) else a * b


def minus(a: Number, b: Number) -> Number:
    return plus(a, times(-1, b))


def parts_of(text: Text) -> tuple[Text, ...]:
    return text.operands if isinstance(text, Term) and is_call(text, "str.++") else (text,)


def concat(*texts: Text) -> Text:
    parts: list[Text] = []
    for part in (part for text in texts for part in parts_of(text)):
        if parts and isinstance(part, str) and isinstance(parts[-1], str):
            parts[-1] += part
        elif not same(part, ""):
            parts.append(part)
    return make(str, "str.++", *parts) if len(parts) > 1 else next(iter(parts), "")


def length(text: Text) -> Number:
    return make(int, "str.len", text) if isinstance(text, Term) else len(text)


def substring(text: Text, start: Number, count: Number) -> Text:
    if isinstance(count, int) and count <= 0:
        return ""
    if same(start, 0) and count is length(text):
        return text
    return make(str, "str.substr", text, start, count)


def contains(text: Text, part: Text) -> Truth:
    if isinstance(part, str) and (not part or isinstance(text, str)):
        return not part or part in str(text)
    return make(bool, "str.contains", text, part)


def literal(value: str | int | bool) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        return digits_of(value) if value >= 0 else f"(- {digits_of(-value)})"
    plain = (c if " " <= c <= "~" and c != "\\" else f"\\u{{{ord(c):x}}}" for c in value)
    return '"' + "".join(plain).replace('"', '""') + '"'


def digits_of(number: int) -> str:
    """Like str(), which refuses long numbers."""
    high, low = divmod(number, 10**500)
    return f"{digits_of(high)}{low:0500}" if high else str(low)


def subterms(root: Term) -> Iterator[Term]:
    """Children first."""
    seen: set[Term] = set()
    stack = [(root, False)]
    while stack:
        term, expanded = stack.pop()
        if expanded:
            yield term
        elif term not in seen:
            seen.add(term)
            stack.append((term, True))
            stack += ((each, False) for each in reversed(term.operands) if isinstance(each, Term))


def script(variables: Iterable[Term], formula: Truth) -> str:
    """Declares and asserts. Each string that is computed, and each shared term, gets a name."""
    lines = [f"(declare-const {each.operator} {SORTS[each.sort]})" for each in variables]
    texts: dict[Term | Transducer, str] = {}

    def text_of(operand: Any) -> str:
        if isinstance(operand, Term):
            return texts[operand]
        return operand.text if isinstance(operand, Raw) else literal(operand)

    terms = list(subterms(formula)) if isinstance(formula, Term) else []
    uses = [each for term in terms for each in term.operands if isinstance(each, Term)]
    seen: set[Term] = set()
    shared = {each for each in uses if each in seen or seen.add(each)}  # type: ignore[func-returns-value]
    for term in terms:
        head = term.operator
        if isinstance(head, Transducer):
            if head not in texts:
                texts[head] = f"{head.name}!{len(lines)}"
                lines.append(f"(define-transducer {texts[head]} {head.text})")
            head = texts[head]
        texts[term] = f"({head} {' '.join(map(text_of, term.operands))})" if term.operands else head
        if term.operands and (term.sort is str or term in shared):
            name = f"step!{len(lines)}"
            lines.append(f"(define-fun {name} () {SORTS[term.sort]} {texts[term]})")
            texts[term] = name
    return "\n".join([*lines, f"(assert {text_of(formula)})", ""])
