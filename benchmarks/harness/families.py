"""Problems that grow along one dimension. Each has a satisfiable and an unsatisfiable form."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import cycle, islice, product
from string import ascii_lowercase


def declare(*names: str) -> Iterator[str]:
    return (f"(declare-const {name} String)" for name in names)


def define(name: str, source: str, pattern: str, replacement: str) -> Iterator[str]:
    yield from declare(name)
    yield f'(assert (= {name} (str.replace_all {source} "{pattern}" "{replacement}")))'


def pattern_length(size: int, sat: bool) -> Iterator[str]:
    """The thesis's experiment 6 with a tag of `size` letters.

    Ten letters without a tag satisfy it. The other form has x0 lose one letter more than a tag,
    but deleting tags removes a multiple of their length.
    """
    tag = "<" + "".join(islice(cycle(ascii_lowercase), size - 2)) + ">"
    for i in range(2):
        yield from declare(f"x{i}")
        yield from define(f"y{i}", f"x{i}", tag, "")
        yield f"(assert (< 0 (str.len x{i})))"
    yield "(assert (= (str.len y0) (str.len y1)))"
    yield "(assert (= (str.len y0) 10))"
    if not sat:
        yield f"(assert (= (str.len x0) {10 + size + 1}))"


def chain_depth(size: int, sat: bool) -> Iterator[str]:
    """A chain of `size` replacements, an even number.

    A tag nested size + 1 deep, like <b<b>>, survives `size` deletions. In the other form, each
    unescaping undoes one escaping, so the end of the chain cannot differ from its start.
    """
    round_trip = [("&", "&amp;")] * (size // 2) + [("&amp;", "&")] * (size // 2)
    yield from declare("x0")
    for i, (pattern, replacement) in enumerate([("<b>", "")] * size if sat else round_trip):
        yield from define(f"x{i + 1}", f"x{i}", pattern, replacement)
    yield f'(assert (str.contains x{size} "<b>"))' if sat else f"(assert (distinct x0 x{size}))"


def disequalities(size: int, sat: bool) -> Iterator[str]:
    """A ring of escaped strings whose neighbours differ: an even `size` of them, or one more.

    All have one length, which leaves two values, and only an even ring has a two-colouring.
    """
    count = size if sat else size + 1
    for i in range(count):
        yield from declare(f"x{i}")
        yield f'(assert (str.in_re x{i} (re.++ (re.* (str.to_re "<")) (re.range "a" "b"))))'
        yield from define(f"y{i}", f"x{i}", "<", "&lt;")
    for i in range(count):
        yield f"(assert (= (str.len x{i}) (str.len x{(i + 1) % count})))"
        yield f"(assert (distinct y{i} y{(i + 1) % count}))"


def witness_length(size: int, sat: bool) -> Iterator[str]:
    """A string of `size` letters, half of which must be escaped.

    Each escape adds three letters, so one letter more than that is out of reach.
    """
    yield from declare("x")
    yield from define("y", "x", "<", "&lt;")
    yield f"(assert (= (str.len x) {size}))"
    yield f"(assert (= (str.len y) {size + 3 * (size // 2) + (0 if sat else 1)}))"


def mirrored_pattern(size: int, sat: bool) -> Iterator[str]:
    """Deleting a pattern of `size` letters, against deleting its mirror image from the other end.

    The two agree unless matches can overlap, as they can when the pattern ends as it begins.
    """
    tag = "<" + "".join(islice(cycle(ascii_lowercase), size - 2)) + ("<" if sat else ">")
    yield from declare("x")
    yield from define("y", "x", tag, "")
    yield from define("z", "(str.rev x)", tag[::-1], "")
    yield "(assert (distinct y (str.rev z)))"


def searches(size: int, sat: bool) -> Iterator[str]:
    """A line is searched for `size` commas in turn, and no field before one is empty.

    That takes two letters for each comma, and the other form has one letter too few.
    """
    yield from declare("line")
    for i in range(size):
        start = f"(+ comma{i - 1} 1)" if i else "0"
        yield f'(define-fun comma{i} () Int (str.indexof line "," {start}))'
        yield f"(assert (> comma{i} {start}))"
    yield f"(assert (< (str.len line) {2 * size + (5 if sat else 0)}))"


def escaped_factor(size: int, sat: bool) -> Iterator[str]:
    """Two strings in which `size` letters are escaped, each by a replacement of its own.

    Escaping keeps a factor a factor. It also makes new ones, from the letters of an escape.
    """
    yield from declare("x0", "y0")
    for i, name in product(range(size), "xy"):
        letter = "&" if i == 0 else f"\\u{{{0xA0 + i:x}}}"
        yield from define(f"{name}{i + 1}", f"{name}{i}", letter, f"&#{i};")
    before, after = "(str.contains x0 y0)", f"(str.contains x{size} y{size})"
    yield (
        f"(assert (and {after} (not {before})))"
        if sat
        else f"(assert (and {before} (not {after})))"
    )


def diamonds(size: int, sat: bool) -> Iterator[str]:
    """Each of `size` strings equals the next by one of two ways, and the ends differ.

    In the satisfiable form, one way in the middle has a gap.
    """
    yield from declare("x0")
    for i in range(1, size + 1):
        yield from declare(f"x{i}", f"y{i}", f"z{i}")
        end = "" if sat and i == size // 2 else f" x{i}"
        yield f"(assert (or (= x{i - 1} y{i} x{i}) (= x{i - 1} z{i}{end})))"
    yield f"(assert (distinct x0 x{size}))"


def function_chain(size: int, sat: bool) -> Iterator[str]:
    """A function moves a string, yet brings it back after `size` calls, an even number.

    It can do so again two calls later, but not one.
    """
    yield "(declare-fun f (String) String)"
    yield from declare(*(f"x{i}" for i in range(size + 3)))
    yield from (f"(assert (= x{i + 1} (f x{i})))" for i in range(size + 2))
    yield f"(assert (= x0 x{size} x{size + (2 if sat else 1)}))"
    yield "(assert (distinct x0 x1))"


def distinct_keys(size: int, sat: bool) -> Iterator[str]:
    """`size` different keys, a power of ten, that take all numerals of one length.

    The other form has one key more.
    """
    keys = [f"key{i}" for i in range(size if sat else size + 1)]
    digits = len(str(size - 1))
    yield f'(define-fun code () RegLan ((_ re.^ {digits}) (re.range "0" "9")))'
    yield from declare(*keys)
    yield from (f"(assert (str.in_re {key} code))" for key in keys)
    yield f"(assert (distinct {' '.join(keys)}))"


@dataclass(frozen=True)
class Dimension:
    name: str
    sizes: tuple[int, ...]
    constraints: Callable[[int, bool], Iterator[str]]

    def family(self, answer: str) -> str:
        return f"{self.name}-{answer}"

    def file(self, size: int, answer: str) -> str:
        return f"{self.family(answer)}/{size}.smt2"

    def script(self, size: int, answer: str) -> str:
        """It asks for the witness, so that building and printing one is part of the time."""
        sat = answer == "sat"
        head = ["(set-option :produce-models true)", "(set-logic ALL)"]
        tail = ["(check-sat)", "(get-model)"] if sat else ["(check-sat)"]
        lines = [*head, f"(set-info :status {answer})", *self.constraints(size, sat), *tail]
        return "\n".join(lines) + "\n"


DIMENSIONS = (
    Dimension("pattern-length", (4, 8, 25, 80, 250, 800), pattern_length),
    Dimension("chain-depth", (2, 4, 8, 16, 32, 64), chain_depth),
    Dimension("disequalities", (2, 4, 8, 16, 32, 64, 128), disequalities),
    Dimension("witness-length", tuple(10**power for power in range(1, 7)), witness_length),
    Dimension("mirrored-pattern", (8, 25, 80, 250, 800), mirrored_pattern),
    Dimension("searches", (3, 10, 30, 100, 300), searches),
    Dimension("escaped-factor", (1, 2, 5, 15, 50), escaped_factor),
    Dimension("diamonds", (10, 100, 1000, 10_000), diamonds),
    Dimension("function-chain", (10, 100, 1000, 10_000), function_chain),
    Dimension("distinct-keys", (10, 100, 1000, 10_000), distinct_keys),
)
