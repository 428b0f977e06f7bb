"""Indexing, slices and the methods of str, where the text or an operand depends on an argument."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from bobbin import _cases as cases
from bobbin import _letters as letters
from bobbin import _terms as terms
from bobbin._conversions import as_number, format_method, joined
from bobbin._paths import Paths, merged
from bobbin._regexes import ANYTHING, group, plain_template, sub
from bobbin._terms import Number, Term, Text, Truth, ite, length, less, make, minus, plus, substring
from bobbin._transducers import letter_map, run
from bobbin._values import Items, Unsupported, is_concrete, kind_of

CASES = ("upper", "lower", "casefold", "title", "capitalize")
MOST_SPLITS = 8


def position(text: Text, index: Number) -> Number:
    """Counts a negative index from the end, and stops at the start."""
    from_end = plus(length(text), index)
    return ite(less(index, 0), ite(less(from_end, 0), 0, from_end), index)  # type: ignore[no-any-return]


def letter_at(paths: Paths, text: Text, index: Number) -> Text:
    place = ite(less(index, 0), plus(length(text), index), index)
    outside = (
        less(place, 0)
        if isinstance(index, int) and index < 0
        else terms.at_most(length(text), place)
    )
    paths.raise_if(terms.disjunction(outside, less(place, 0)), IndexError)
    return substring(text, place, 1)


def sliced(text: Text, start: Number | None, stop: Number | None) -> Text:
    begin = 0 if start is None else position(text, start)
    if stop is None:
        return substring(text, begin, length(text))
    end = ite(less(stop, 0), plus(length(text), stop), stop)
    return substring(text, begin, minus(end, begin))


def repeated(word: str, count: Any) -> Text | None:
    """For a count that is a length, or a constant less a length."""
    if terms.is_call(count, "str.len"):
        return sub(count.operands[0], r"[\s\S]", plain_template(word))
    if not terms.is_call(count, "+") or not terms.is_call(count.operands[0], "*"):
        return None
    (factor, taken), most = count.operands[0].operands, count.operands[1]
    if terms.same(factor, -1) and terms.is_call(taken, "str.len") and isinstance(most, int):
        return substring(word * most, 0, terms.times(len(word), count))
    return None


def constant(value: Any, role: str) -> Any:
    if not is_concrete(value):
        raise Unsupported(f"{role} that depends on an argument")
    return value


def spelled(word: str) -> str:
    return "".join(letters.escaped(ord(letter)) for letter in word)


def _blank() -> str:
    return letters.class_text(letters.where(str.isspace))


@dataclass(frozen=True)
class StringMethods:
    paths: Paths
    text: Text

    def lookup(self, name: str) -> Callable[..., Any] | None:
        if name in CASES:
            return lambda: cases.change_case(self.text, name)
        if name.startswith("is"):
            return lambda: cases.passes(self.text, name)
        return getattr(self, f"method_{name}", None)

    def _string(self, value: Any) -> Text:
        self.paths.raise_if(not issubclass(kind_of(value), str), TypeError)
        if not isinstance(value, Term) and type(value) is not str:
            raise Unsupported(f"a {type(value).__name__} in place of a str")
        return value

    def _number(self, value: Any) -> Number:
        if kind_of(value) not in (int, bool):
            raise Unsupported(f"a {kind_of(value).__name__} in place of an int")
        return as_number(value)

    def _window(self, start: Any, end: Any) -> tuple[Text, Number, Truth]:
        """The part that is searched, where it begins, and whether it exists, if only empty."""
        begin = 0 if start is None else position(self.text, self._number(start))
        stop = None if end is None else self._number(end)
        exists = terms.conjunction(
            terms.at_most(begin, length(self.text)),
            stop is None or terms.same(begin, 0) or terms.at_most(begin, position(self.text, stop)),
        )
        return (
            sliced(self.text, None if start is None else self._number(start), stop),
            begin,
            exists,
        )

    def method_find(self, part: Any, start: Any = None, end: Any = None, /) -> Any:
        _, begin, _ = self._window(start, end)
        text = self.text if end is None else sliced(self.text, None, self._number(end))
        return make(int, "str.indexof", text, self._string(part), begin)

    def method_rfind(self, part: Any, start: Any = None, end: Any = None, /) -> Any:
        window, begin, exists = self._window(start, end)
        index = make(int, "str.last_indexof", window, self._string(part))
        if terms.same(begin, 0):
            return index
        return ite(terms.conjunction(exists, terms.at_most(0, index)), plus(index, begin), -1)

    def _found(self, index: Number) -> Number:
        self.paths.raise_if(less(index, 0), ValueError)
        return index

    def method_index(self, *arguments: Any) -> Number:
        return self._found(self.method_find(*arguments))

    def method_rindex(self, *arguments: Any) -> Number:
        return self._found(self.method_rfind(*arguments))

    def method_count(self, part: Any, start: Any = None, end: Any = None, /) -> Any:
        window, _, exists = self._window(start, end)
        return ite(exists, make(int, "str.count", window, self._string(part)), 0)

    def _has_affix(self, operator: str, affixes: Any, start: Any, end: Any) -> Truth:
        window, _, exists = self._window(start, end)
        options = affixes if isinstance(affixes, tuple) else (affixes,)
        if any(kind_of(option) is not str for option in options[1:]):
            raise Unsupported("a tuple of affixes that are not all strings")
        tests = [make(bool, operator, self._string(option), window) for option in options]
        return terms.conjunction(exists, terms.disjunction(*tests))

    def method_startswith(self, prefix: Any, start: Any = None, end: Any = None, /) -> Truth:
        return self._has_affix("str.prefixof", prefix, start, end)

    def method_endswith(self, suffix: Any, start: Any = None, end: Any = None, /) -> Truth:
        return self._has_affix("str.suffixof", suffix, start, end)

    def method_removeprefix(self, prefix: Any, /) -> Any:
        if isinstance(prefix, str):
            return sub(self.text, rf"\A{spelled(prefix)}", "", first=True)
        rest = substring(self.text, length(self._string(prefix)), length(self.text))
        return ite(self.method_startswith(prefix), rest, self.text)

    def method_removesuffix(self, suffix: Any, /) -> Any:
        if isinstance(suffix, str):
            return sub(self.text, rf"{spelled(suffix)}\Z", "", first=True)
        rest = substring(self.text, 0, minus(length(self.text), length(self._string(suffix))))
        return ite(self.method_endswith(suffix), rest, self.text)

    def method_replace(self, old: Any, new: Any, count: Any = -1, /) -> Text:
        old, new, count = (
            self._string(old),
            self._string(new),
            constant(self._number(count), "a count"),
        )
        if count in (0, 1):
            return make(str, "str.replace", self.text, old, new) if count else self.text
        if count > 1:
            return self._join_list(new, self.method_split(old, count))
        everywhere = make(str, "str.replace_all", self.text, old, new)
        if isinstance(old, str) and old:
            return everywhere
        between = sub(
            self.text, "", plain_template(constant(new, "a replacement of what may be empty"))
        )
        return ite(terms.equal(old, ""), between, everywhere)  # type: ignore[no-any-return]

    def _join_list(self, separator: Text, cell: Any) -> Text:
        join = StringMethods(self.paths, separator).join
        joined: Text = self.paths.for_each(self.paths.store[cell], join)
        return joined

    def join(self, items: Sequence[Any] | Items) -> Any:
        if isinstance(items, Items):
            return items.join(self.text)

        def of_known(*known: Any) -> Any:
            self.paths.raise_if(
                any(not issubclass(kind_of(item), str) for item in known), TypeError
            )
            return joined([part for item in known for part in (self.text, item)][1:])

        return self.paths.for_all(items, of_known)

    def _trimmed(self, operator: str, chars: Any) -> Text:
        if chars is None:
            return make(str, operator, self.text, letters.regex(_blank()))
        return make(str, operator, self.text, constant(self._string(chars), "a set of letters"))

    def method_strip(self, chars: Any = None, /) -> Text:
        return self._trimmed("str.trim", chars)

    def method_lstrip(self, chars: Any = None, /) -> Text:
        return self._trimmed("str.trim_left", chars)

    def method_rstrip(self, chars: Any = None, /) -> Text:
        return self._trimmed("str.trim_right", chars)

    def _around(self, separator: Any, last: bool) -> tuple[Truth, Text, Text]:
        """Whether it occurs, and if so what comes before and after its first or last occurrence."""
        self.paths.raise_if(terms.equal(self._string(separator), ""), ValueError)
        found = terms.contains(self.text, separator)
        if isinstance(separator, str):
            pattern = rf"\A({ANYTHING}{'' if last else '?'}){spelled(separator)}({ANYTHING})"
            return found, group(self.text, pattern, 1), group(self.text, pattern, 2)
        index = self.method_rfind(separator) if last else self.method_find(separator)
        after = substring(self.text, plus(index, length(separator)), length(self.text))
        return found, substring(self.text, 0, index), after

    def method_partition(self, separator: Any, /) -> Any:
        found, before, after = self._around(separator, last=False)
        if isinstance(separator, str):
            return make(str, "str.field", self.text, separator, 0), ite(found, separator, ""), after
        return ite(found, before, self.text), ite(found, separator, ""), ite(found, after, "")

    def method_rpartition(self, separator: Any, /) -> Any:
        found, before, after = self._around(separator, last=True)
        return ite(found, before, ""), ite(found, separator, ""), ite(found, after, self.text)

    def _split_some(self, separator: Any, most: int, last: bool) -> Any:
        """A Choice of tuples."""
        if most > MOST_SPLITS or separator is None:
            raise Unsupported(
                f"a split at white space with a limit, or a limit above {MOST_SPLITS},"
            )
        self.paths.raise_if(terms.equal(self._string(separator), ""), ValueError)
        outcomes: list[tuple[Truth, tuple[Text, ...]]] = []
        reached: Truth = True
        rest, done = self.text, list[Text]()
        for _ in range(most):
            found, before, after = StringMethods(self.paths, rest)._around(separator, last)
            outcomes.append((terms.conjunction(reached, terms.negation(found)), (*done, rest)))
            reached = terms.conjunction(reached, found)
            done.append(after if last else before)
            rest = before if last else after
        outcomes.append((reached, (*done, rest)))
        return merged([(test, items[::-1] if last else items) for test, items in outcomes])

    def method_split(self, sep: Any = None, maxsplit: Any = -1) -> Any:
        if (most := constant(self._number(maxsplit), "a limit")) >= 0:
            return self.paths.new_list(self._split_some(sep, most, last=False))
        if sep is None:
            return self.paths.new_list(_words(self.text))
        self.paths.raise_if(terms.equal(self._string(sep), ""), ValueError)
        return self.paths.new_list(
            Items(
                lambda separator: make(str, "str.replace_all", self.text, sep, separator),
                lambda: plus(make(int, "str.count", self.text, sep), 1),
                functools.partial(_field, self.text, sep),
                functools.partial(_has_field, self.text, sep),
            )
        )

    def method_rsplit(self, sep: Any = None, maxsplit: Any = -1) -> Any:
        if (most := constant(self._number(maxsplit), "a limit")) >= 0:
            return self.paths.new_list(self._split_some(sep, most, last=True))
        if sep is not None and _overlaps(constant(self._string(sep), "a separator")):
            raise Unsupported("rsplit() at a separator that can overlap itself")
        return self.method_split(sep)

    def method_splitlines(self) -> Any:
        breaks = letters.where(_ends_a_line)
        end, other = (
            rf"(?>\r\n|{letters.class_text(breaks)})",
            letters.class_text(letters.complement(breaks)),
        )

        def join(separator: Text) -> Text:
            template = plain_template(constant(separator, "a separator"))
            return sub(sub(self.text, rf"{end}\Z", "", first=True), end, template)

        def item(index: int) -> Text:
            if index < 0:
                raise Unsupported("a negative index into splitlines()")
            return group(self.text, rf"\A(?:{other}*{end}){{{index}}}({other}*)")

        count = length(sub(self.text, rf"{other}*{end}|{other}+", "-"))
        return self.paths.new_list(Items(join, lambda: count, item))

    def method_translate(self, table: Any, /) -> Text:
        if type(constant(table, "a table")) is not dict:
            raise Unsupported("translate() with a table that is not a dict")
        domain = letters.of(
            chr(key) for key in table if isinstance(key, int) and 0 <= key < 0x110000
        )
        try:
            return run(
                letter_map("translate", lambda letter: letter.translate(table), domain), self.text
            )
        except (TypeError, ValueError) as error:
            raise Unsupported("a malformed table") from error

    def _padding(self, width: Any, fill: Any) -> Text:
        if not isinstance(fill, str) or len(fill) != 1:
            raise Unsupported("this fill letter")
        most = constant(self._number(width), "a width")
        return substring(fill * most, 0, minus(most, length(self.text)))

    def method_ljust(self, width: Any, fill: Any = " ", /) -> Text:
        return terms.concat(self.text, self._padding(width, fill))

    def method_rjust(self, width: Any, fill: Any = " ", /) -> Text:
        return terms.concat(self._padding(width, fill), self.text)

    def method_zfill(self, width: Any, /) -> Text:
        sign, rest = (group(self.text, rf"\A([+-]?)({ANYTHING})", number) for number in (1, 2))
        return terms.concat(sign, self._padding(width, "0"), rest)

    def method_format(self, *values: Any, **named: Any) -> Any:
        return format_method(self.paths, constant(self.text, "a format"), values, named)


def _ends_a_line(letter: str) -> bool:
    return letter.splitlines() == [""]


def _overlaps(separator: str) -> bool:
    return any(separator.startswith(separator[i:]) for i in range(1, len(separator)))


def _field(text: Text, separator: Any, index: int) -> Text:
    if index >= 0:
        return make(str, "str.field", text, constant(separator, "a separator"), index)
    if _overlaps(constant(separator, "a separator")):
        raise Unsupported("a negative index after a split at a separator that can overlap itself")
    one = rf"(?:(?!{spelled(separator)})[\s\S])*"
    return group(
        text, rf"(?:\A|{spelled(separator)})({one})(?:{spelled(separator)}{one}){{{-index - 1}}}\Z"
    )


def _has_field(text: Text, separator: Any, item: str) -> Truth:
    if len(constant(separator, "a separator")) != 1:
        raise Unsupported("'in' after a split at a separator of several letters")
    whole = terms.concat(separator, text, separator)
    return separator not in item and terms.contains(whole, separator + item + separator)


def _words(text: Text) -> Items:
    blank, word = (
        _blank(),
        letters.class_text(letters.complement(letters.where(str.isspace))) + "++",
    )

    def join(separator: Text) -> Text:
        trimmed = make(str, "str.trim", text, letters.regex(blank))
        return sub(trimmed, blank + "+", plain_template(constant(separator, "a separator")))

    def item(index: int) -> Text:
        if index >= 0:
            return group(text, rf"\A{blank}*(?:{word}{blank}+){{{index}}}({word})")
        return group(text, rf"({word})(?:{blank}+{word}){{{-index - 1}}}{blank}*\Z")

    return Items(join, lambda: length(sub(sub(text, word, "-"), blank, "")), item)
