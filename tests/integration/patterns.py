"""Random programmers' regexes, and what CPython and Node make of them."""

import json
import random
import re
import subprocess
from dataclasses import dataclass

LETTERS = "aaabbAB1 \n_-\u00e9\u0663\u212a"
ATOMS = [*"aaabb1 .", "[ab]", "[^a]", "[a-z]", r"\d", r"\w", r"\W", r"\s", r"\n", "k", "\u00c9"]
ANCHORS = ["^", "$", r"\b", r"\B"]
REPEATS = ["*", "+", "?", "{2}", "{0,2}", "{1,}", "{1,3}"]

ASK_NODE = """
const cases = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(cases.map(([operation, body, flags, extra, subjects]) =>
  subjects.map(text => {
    const make = (source, more = "") => new RegExp(source, "u" + flags + more);
    if (operation == "search") return make(body).test(text);
    if (operation == "whole") return make(`(?<![^])(?:${body})(?![^])`).test(text);
    if (operation == "group") return make(body).exec(text)?.[extra] ?? "";
    return text.replace(make(body, operation == "sub" ? "g" : ""), extra);
  }))));
"""


def literal(text: str) -> str:
    plain = (c if " " <= c <= "~" and c not in '"\\' else f"\\u{{{ord(c):x}}}" for c in text)
    return '"' + "".join(plain) + '"'


class Grammar:
    """Groups stand outside look-arounds, since the text of the others is not supported."""

    def __init__(self, rng: random.Random, dialect: str) -> None:
        self.rng, self.python, self.groups = rng, dialect == "python", 0

    def choice(self, depth: int, captures: bool) -> str:
        count = self.rng.choice([1, 1, 1, 2, 3])
        sizes = [self.rng.choice([0, 1, 1, 1, 2, 2, 3]) for _ in range(count)]
        return "|".join("".join(self.item(depth, captures) for _ in range(n)) for n in sizes)

    def item(self, depth: int, captures: bool) -> str:
        rng, roll = self.rng, self.rng.random()
        if roll < 0.1:
            return rng.choice(ANCHORS)
        if roll < 0.16 and depth:
            return f"(?{rng.choice('=!')}{self.choice(depth - 1, False)})"
        if roll < 0.22 and depth:
            fixed = "".join(rng.choices(ATOMS + ANCHORS, k=rng.randint(1, 2)))
            return f"(?<{rng.choice('=!')}{fixed if self.python else self.choice(0, False)})"
        if roll < 0.55 and depth:
            opening = rng.choice(["(?:", *["("] * 2 * captures, *["(?>"] * self.python])
            self.groups += opening == "("
            atom = f"{opening}{self.choice(depth - 1, captures)})"
        else:
            atom = rng.choice(ATOMS)
        if rng.random() < 0.55:
            return atom
        possessive = self.python and not atom.startswith("(")
        return atom + rng.choice(REPEATS) + rng.choice(["", "", "?", *["+"] * possessive])


@dataclass(frozen=True)
class Case:
    dialect: str
    operation: str
    body: str
    flags: str
    extra: str | int  # the template, or the group
    subjects: tuple[str, ...]

    @property
    def pattern(self) -> str:
        return f"(?{self.flags}){self.body}" if self.flags else self.body

    def term(self, subject: str) -> str:
        """Of sort String, as `expected` gives it."""
        pattern, dialect = literal(self.pattern), self.dialect
        if self.operation == "search":
            return f'(ite ((_ str.search {dialect}) {subject} {pattern}) "1" "")'
        if self.operation == "whole":
            return f'(ite (str.in_re {subject} ((_ re.from_pattern {dialect}) {pattern})) "1" "")'
        if self.operation == "group":
            return f"((_ str.group {dialect} {self.extra}) {subject} {pattern})"
        template = literal(str(self.extra))
        return f"((_ str.{self.operation} {dialect}) {subject} {pattern} {template})"

    def in_python(self, text: str) -> str | bool:
        compiled = re.compile(self.pattern)
        if self.operation == "search":
            return bool(compiled.search(text))
        if self.operation == "whole":
            return bool(compiled.fullmatch(text))
        if self.operation == "group":
            return (match := compiled.search(text)) and match[self.extra] or ""
        return compiled.sub(str(self.extra), text, count=self.operation == "sub_first")


def random_case(rng: random.Random, dialect: str) -> Case:
    grammar = Grammar(rng, dialect)
    body = grammar.choice(2, True)
    flags = "".join(flag for flag in "ims" if rng.random() < 0.15)
    operation = rng.choice(["search", "whole", "group", "sub", "sub", "sub_first"])
    groups = range(grammar.groups + 1)
    references = [rf"\g<{n}>" if dialect == "python" else f"${n or '&'}" for n in groups]
    template = "".join(rng.choices(["<", "-", *references], k=rng.randint(0, 3)))
    extra = rng.choice(groups) if operation == "group" else template
    subjects = {"".join(rng.choices(LETTERS, k=rng.randint(0, 5))) for _ in range(4)}
    return Case(dialect, operation, body, flags, extra, tuple(sorted(subjects)))


def expected(cases: list[Case]) -> list[list[str]]:
    if cases[0].dialect == "python":
        results = [[case.in_python(text) for text in case.subjects] for case in cases]
    else:
        rows = json.dumps([(c.operation, c.body, c.flags, c.extra, c.subjects) for c in cases])
        results = json.loads(subprocess.check_output(["node", "-e", ASK_NODE], input=rows.encode()))
    return [["1" if value is True else value or "" for value in row] for row in results]
