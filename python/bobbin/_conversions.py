"""Numbers to text and back, and formatting."""

import functools
import re
import string
import sys
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from bobbin import _letters as letters
from bobbin import _terms as terms
from bobbin._paths import Paths
from bobbin._regexes import matches, search
from bobbin._terms import Number, Term, Text, Transducer, make
from bobbin._transducers import State, run, transducer, writing
from bobbin._values import Opaque, Unsupported, is_concrete, kind_of


def as_number(value: Any) -> Number:
    """Of an int or a bool."""
    if isinstance(value, Term):
        return terms.ite(value, 1, 0) if value.sort is bool else value
    return int(value)


def absolute(number: Number) -> Number:
    return terms.ite(terms.less(number, 0), terms.times(-1, number), number)  # type: ignore[no-any-return]


def numeral(paths: Paths, number: Number) -> Text:
    if most := sys.get_int_max_str_digits():
        small = terms.conjunction(terms.less(number, 10**most), terms.less(-(10**most), number))
        paths.raise_if(terms.negation(small), ValueError)
    negative = terms.concat("-", make(str, "str.from_int", terms.times(-1, number)))
    return terms.ite(terms.less(number, 0), negative, make(str, "str.from_int", number))  # type: ignore[no-any-return]


def _is_ignored_by_int(letter: str) -> bool:
    try:
        return letter.isspace() and int(letter + "1") == 1
    except ValueError:
        return False


@functools.cache
def _ascii_digits() -> Transducer:
    """Keeps only the digits, of any script."""
    shifts = letters.partition(
        lambda c: 48 + unicodedata.decimal(c) - ord(c), letters.where(str.isdecimal)
    )
    return transducer(
        "digits", [State(moves=writing(((shift,), d) for shift, d in shifts.items()))]
    )


def integer_of(paths: Paths, text: Term) -> Number:
    digit = letters.class_text(letters.where(str.isdecimal))
    blanks = letters.partition(_is_ignored_by_int, letters.where(str.isspace))[True]
    blank = letters.class_text(blanks)
    valid = matches(text, f"{blank}*[+-]?{digit}+(?:_{digit}+)*{blank}*")
    paths.raise_if(terms.negation(valid), ValueError)
    plain = matches(text, "[0-9]+")
    digits = terms.ite(plain, text, run(_ascii_digits(), text))
    if most := sys.get_int_max_str_digits():
        paths.raise_if(terms.less(most, terms.length(digits)), ValueError)
    value = make(int, "str.to_int", digits)
    return terms.ite(search(text, "-"), terms.times(-1, value), value)  # type: ignore[no-any-return]


def text_of(paths: Paths, value: Any) -> Any:
    """As str()."""
    if is_concrete(value):
        return str(value)
    if kind_of(value) is str:
        return value
    if isinstance(value, Term):
        return terms.ite(value, "True", "False") if value.sort is bool else numeral(paths, value)
    if isinstance(value, Opaque) and issubclass(value.kind, BaseException):
        return Opaque("the text of an exception", str)
    raise Unsupported(f"the text of a {kind_of(value).__name__}")


def joined(parts: Sequence[Any]) -> Any:
    """An opaque part makes the whole opaque."""
    return next((part for part in parts if isinstance(part, Opaque)), None) or terms.concat(*parts)


def field(paths: Paths, value: Any, conversion: str | None, specification: Any) -> Any:
    """One field of an f-string or of format()."""
    if is_concrete((value, specification)):
        converters: dict[str | None, Callable[[Any], Any]] = {"r": repr, "a": ascii, "s": str}
        convert = converters.get(conversion, lambda v: v)
        try:
            return format(convert(value), specification)
        except (TypeError, ValueError) as error:
            paths.leave("raise", error)
    kind = kind_of(value)
    if conversion in ("r", "a") and kind is str and specification == "":
        return Opaque("the repr() of an argument", str)
    if specification == "d" and kind in (int, bool) and not conversion:
        return numeral(paths, as_number(value))
    if specification == "" or (specification == "s" and (kind is str or conversion == "s")):
        return text_of(paths, value)
    raise Unsupported("a format specification")


def format_method(paths: Paths, form: str, values: Sequence[Any], named: Mapping[str, Any]) -> Any:
    try:
        pieces = list(string.Formatter().parse(form))
    except ValueError as error:
        raise Unsupported("a malformed format") from error
    names = [name for _, name, _, _ in pieces if name is not None]
    if "" in names and any(name.isdecimal() for name in names):
        raise Unsupported("a malformed format")
    parts: list[Any] = []
    automatic = iter(range(len(pieces)))
    for text, name, specification, conversion in pieces:
        parts.append(text)
        if name is None:
            continue
        if (
            not re.fullmatch(r"\w*", name)
            or "{" in (specification or "")
            or conversion not in (None, *"rsa")
        ):
            raise Unsupported("a format field that is not plain")
        index = int(name) if name.isdecimal() else None if name else next(automatic)
        paths.raise_if(index is not None and index >= len(values), IndexError)
        paths.raise_if(index is None and name not in named, KeyError)
        value = named[name] if index is None else values[index]
        show = functools.partial(field, paths, conversion=conversion, specification=specification)
        parts.append(paths.for_each(value, show))
    return paths.for_all(parts, lambda *known: joined(known))


def percent(paths: Paths, form: str, operand: Any) -> Any:
    values = list(operand) if isinstance(operand, tuple) else [operand]
    parts: list[Any] = []
    for text, key, flags, code in re.findall(r"(?s)([^%]+)|%(?:\((\w+)\))?([-#0 +.\d]*)(.?)", form):
        if text or (code == "%" and not key and not flags):
            parts.append(text or "%")
            continue
        if bool(key) != isinstance(operand, dict) or not code:
            raise Unsupported("this use of %")
        paths.raise_if(key not in operand if key else not values, KeyError if key else TypeError)
        value = operand[key] if key else values.pop(0)
        parts.append(paths.for_each(value, functools.partial(_percent_field, paths, flags + code)))
    if values and not isinstance(operand, dict):
        if kind_of(operand) is list:
            raise Unsupported("this use of %")
        paths.leave("raise", TypeError)
    return paths.for_all(parts, lambda *known: joined(known))


def _percent_field(paths: Paths, code: str, value: Any) -> Any:
    if is_concrete(value):
        try:
            return f"%{code}" % (value,)
        except (TypeError, ValueError, OverflowError) as error:
            paths.leave("raise", error)
    if code in ("d", "i"):
        paths.raise_if(kind_of(value) is str, TypeError)
        return field(paths, value, None, "d")
    if code not in ("s", "r", "a"):
        raise Unsupported(f"%{code} of an argument")
    return field(paths, value, code, "")
