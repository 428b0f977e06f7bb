"""The methods of compiled patterns and of their matches, on text that depends on an argument."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bobbin import _letters as letters
from bobbin import _patterns as patterns
from bobbin import _terms as terms
from bobbin._paths import Paths, merged
from bobbin._terms import Number, Term, Text, Truth, make
from bobbin._transducers import OUT, Move, State, letter_map, run, transducer, writing
from bobbin._values import Items, Symbolic, Unsupported, kind_of

ANYTHING = r"[\s\S]*"
_Match = re.Match


def search(text: Text, pattern: str) -> Truth:
    return make(bool, "(_ str.search python)", text, pattern)


def matches(text: Text, pattern: str) -> Truth:
    return make(bool, "str.in_re", text, letters.regex(pattern))


def group(text: Text, pattern: str, number: int = 1) -> Text:
    return make(str, f"(_ str.group python {number})", text, pattern)


def sub(text: Text, pattern: str, template: str, first: bool = False) -> Text:
    return make(str, f"(_ str.sub{'_first' * first} python)", text, pattern, template)


def plain_template(replacement: str) -> str:
    return replacement.replace("\\", r"\\")


@dataclass(frozen=True, eq=False)
class Match(Symbolic):
    pattern: re.Pattern[str]
    string: Text
    before: str
    """The anchors that make a search of the pattern a match or a full match."""
    after: str
    kind = _Match

    def _text(self, groups: bool = True) -> str:
        return self.before + patterns.spelled(self.pattern, groups) + self.after

    def exists(self) -> Truth:
        return search(self.string, self._text(groups=False))

    def _group(self, paths: Paths, name: Any, default: Any = None) -> Any:
        if not isinstance(name, int | str):
            raise Unsupported("a group whose number depends on an argument")
        number = self.pattern.groupindex.get(name, -1) if isinstance(name, str) else int(name)
        paths.raise_if(not 0 <= number <= self.pattern.groups, IndexError)
        value = (
            self.string if self.after and not number else group(self.string, self._text(), number)
        )
        if number in patterns.certain_groups(patterns.tree_of(self.pattern)):
            return value
        took_part = make(bool, f"(_ str.has_group python {number})", self.string, self._text())
        return merged([(took_part, value), (terms.negation(took_part), default)])

    def method_group(self, paths: Paths, *names: Any) -> Any:
        values = tuple(self._group(paths, name) for name in names or [0])
        return values if len(values) > 1 else values[0]

    def method_groups(self, paths: Paths, default: Any = None) -> Any:
        return tuple(self._group(paths, n + 1, default) for n in range(self.pattern.groups))

    def method_groupdict(self, paths: Paths, default: Any = None) -> Any:
        return {name: self._group(paths, name, default) for name in self.pattern.groupindex}

    def method_start(self, paths: Paths) -> Number:
        skipped = rf"\A({ANYTHING}?){self._text(groups=False)}"
        return 0 if self.before else terms.length(group(self.string, skipped))

    def method_end(self, paths: Paths) -> Number:
        return terms.plus(self.method_start(paths), terms.length(self._group(paths, 0)))

    def method_span(self, paths: Paths) -> tuple[Number, Number]:
        return self.method_start(paths), self.method_end(paths)


class KnownMatch:
    """What a replacement function is given. It has no positions, since those are not known."""

    def __init__(self, pattern: re.Pattern[str], word: str) -> None:
        self._word = word
        # Where the pattern looks around, the groups depend on more than the word.
        context_free = not re.search(
            r"\(\?(<?[=!]|m:)|\\[AZ]|(?<![\\[])[$^]", patterns.spelled(pattern)
        )
        self._match = pattern.fullmatch(word) if context_free else None

    def group(self, *names: int | str) -> Any:
        return self._word if names in ((), (0,)) else self.__getattr__("group")(*names)

    def __getitem__(self, name: int | str) -> Any:
        return self.group(name)

    def __getattr__(self, name: str) -> Any:
        if self._match is None or name not in (
            "group",
            "groups",
            "groupdict",
            "lastindex",
            "lastgroup",
        ):
            raise Unsupported(f"the match's {name} in this replacement function")
        return getattr(self._match, name)


def _by_table(pattern: re.Pattern[str], text: Text, table: dict[str, str], first: bool) -> Text:
    """Puts each match between two unused letters, and then reads it through a trie. Where the text
    has one of those letters itself, that counts as a match that stays as it is."""
    if "" in table or first:
        raise Unsupported("a function as the replacement of an empty match, or with a count,")
    unused = letters.members(letters.complement(letters.of("".join(table))))
    opening, closing = next(unused), next(unused)
    marks = letters.class_text(letters.of(opening + closing))
    template = plain_template(opening) + r"\g<0>" + plain_template(closing)
    marked = sub(text, f"{patterns.spelled(pattern, False)}|{marks}", template)
    states = [
        State(moves=[Move(letters.of(opening), 1, {}), *writing([((0,), letters.ALL)])]),
        State(),
    ]
    numbers = {"": 1}
    for word, replacement in {**table, opening: opening, closing: closing}.items():
        for end in range(1, len(word) + 1):
            if numbers.setdefault(word[:end], len(states)) == len(states):
                states[numbers[word[: end - 1]]].moves.append(
                    Move(letters.of(word[end - 1]), len(states), {})
                )
                states.append(State())
        states[numbers[word]].moves.append(Move(letters.of(closing), 0, {OUT: (OUT, replacement)}))
    return run(transducer("replacements", states), marked)


def _by_function(
    pattern: re.Pattern[str], text: Text, function: Callable[[Any], Any], first: bool
) -> Text:
    def replacement(word: str) -> str:
        result = function(KnownMatch(pattern, word))
        if result is not None and not isinstance(result, str):
            raise Unsupported("a replacement function that returns no constant string")
        return result or ""

    if not first and (domain := patterns.single_letters(pattern)) is not None:
        return run(letter_map("replacements", replacement, domain), text)
    words = sorted(patterns.words_of(patterns.tree_of(pattern), pattern.flags))
    return _by_table(pattern, text, {word: replacement(word) for word in words}, first)


@dataclass(frozen=True)
class PatternMethods:
    paths: Paths
    pattern: re.Pattern[str]
    callable_of: Callable[[Any], Callable[[Any], Any]]

    def _match(self, string: Any, before: str, after: str) -> Any:
        self.paths.raise_if(kind_of(string) is not type(self.pattern.pattern), TypeError)
        match = Match(self.pattern, string, before, after)
        return merged([(match.exists(), match), (terms.negation(match.exists()), None)])

    def method_search(self, string: Any) -> Any:
        return self._match(string, "", "")

    def method_match(self, string: Any) -> Any:
        return self._match(string, r"\A", "")

    def method_fullmatch(self, string: Any) -> Any:
        return self._match(string, r"\A", r"\Z")

    def method_sub(self, repl: Any, string: Any, count: Any = 0) -> Text:
        self.paths.raise_if(kind_of(string) is not type(self.pattern.pattern), TypeError)
        if isinstance(repl, Term) or isinstance(count, Term) or count not in (0, 1):
            raise Unsupported(
                "sub() with a count above 1, or a template that depends on an argument,"
            )
        if not isinstance(repl, str):
            return _by_function(self.pattern, string, self.callable_of(repl), count == 1)
        try:
            self.pattern.sub(repl, "")
        except (re.error, IndexError) as error:
            self.paths.leave("raise", error)
        for name, number in self.pattern.groupindex.items():
            repl = re.sub(rf"(?s)\\g<{name}>|(\\.)", lambda m, n=number: m[1] or rf"\g<{n}>", repl)  # type: ignore[misc]
        return sub(string, patterns.spelled(self.pattern), repl, count == 1)

    def method_split(self, string: Any, maxsplit: Any = 0) -> Any:
        if self.pattern.groups or not terms.same(maxsplit, 0) or kind_of(string) is not str:
            raise Unsupported("a pattern's split() with groups or a limit")
        text = patterns.spelled(self.pattern)

        def join(separator: Text) -> Text:
            if isinstance(separator, Term):
                raise Unsupported("a separator that depends on an argument")
            return sub(string, text, plain_template(separator))

        def count() -> Number:
            return terms.plus(terms.minus(terms.length(join("-")), terms.length(join(""))), 1)

        def item(index: int) -> Text:
            if index:
                raise Unsupported("an index other than 0 into a pattern's split()")
            return group(string, rf"\A({ANYTHING}?)(?:{text}|\Z)")

        return self.paths.new_list(Items(join, count, item))
