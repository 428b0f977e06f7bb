"""Runs both sides of each branch and joins them again, so that n branches cost n and not 2^n.

After `if c: x = a` the variable holds (ite c a x). A path that leaves by return, raise, break or
continue is set aside as an Exit, and joined with the others where it lands.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NoReturn

from bobbin import _terms as terms
from bobbin._terms import Term, Truth
from bobbin._values import UNBOUND, Choice, ListCell

MOST_CONSTANTS = 8
"""Up to this many constants stay apart, so that each can be a pattern or a key."""


class PathEnded(BaseException):
    """Nothing runs on the current path any more."""


@dataclass(frozen=True)
class Exit:
    kind: Literal["next", "return", "raise", "break", "continue"]
    guard: tuple[Term, ...]
    store: dict[Any, Any]
    value: Any = None


def alternatives_of(value: Any) -> Sequence[tuple[Truth, Any]]:
    return value.alternatives if isinstance(value, Choice) else [(True, value)]


def merged(cases: Sequence[tuple[Truth, Any]]) -> Any:
    """The value of the case whose condition holds. One does."""
    first = cases[0][1]
    if all(terms.same(value, first) for _, value in cases):
        return first
    groups: dict[Any, list[tuple[Truth, Any]]] = {}
    for outer, choice in cases:
        for inner, value in alternatives_of(choice):
            sort = terms.sort_of(value)
            shape = sort if sort in terms.SORTS else (len(value),) if sort is tuple else id(value)
            groups.setdefault(shape, []).append((terms.conjunction(outer, inner), value))
    joined = [each for shape, group in groups.items() for each in _merged_alike(shape, group)]
    return joined[0][1] if len(joined) == 1 else Choice(tuple(joined))


def _merged_alike(shape: Any, group: list[tuple[Truth, Any]]) -> list[tuple[Truth, Any]]:
    if isinstance(shape, tuple):
        columns = ([(test, value[i]) for test, value in group] for i in range(shape[0]))
        return [(terms.disjunction(*(test for test, _ in group)), tuple(map(merged, columns)))]
    tests: dict[Any, list[Truth]] = {}
    for test, value in group:
        tests.setdefault(value if isinstance(shape, type) else None, []).append(test)
    if not isinstance(shape, type):
        return [(terms.disjunction(*tests[None]), group[0][1])]
    cases = [(terms.disjunction(*each), value) for value, each in tests.items()]
    constants = shape is not bool and not any(isinstance(value, Term) for value in tests)
    if constants and len(cases) <= MOST_CONSTANTS:
        return cases
    return [(terms.disjunction(*(test for test, _ in cases)), as_one_term(Choice(tuple(cases))))]


def as_one_term(choice: Choice) -> Any:
    """The choice itself, unless its alternatives have one sort."""
    *others, (_, result) = choice.alternatives
    sort = terms.sort_of(result)
    if sort not in terms.SORTS or any(terms.sort_of(value) is not sort for _, value in others):
        return choice
    for test, value in reversed(others):
        result = terms.ite(test, value, result)
    return result


class Paths:
    def __init__(self) -> None:
        self.guard: tuple[Term, ...] = ()
        """What holds on the current path."""
        self.store: dict[Any, Any] = {}
        """Its variables and the items of its lists."""
        self.exits: list[Exit] = []

    def here(self, value: Any = None) -> Exit:
        return Exit("next", self.guard, dict(self.store), value)

    def leave(self, kind: Literal["return", "raise", "break", "continue"], value: Any) -> NoReturn:
        self.exits.append(Exit(kind, self.guard, dict(self.store), value))
        raise PathEnded

    def raise_if(self, condition: Truth, error: type[BaseException]) -> None:
        if isinstance(condition, Term):
            self.branch(condition, lambda: self.leave("raise", error), lambda: None)
        elif condition:
            self.leave("raise", error)

    def attempt(self, start: Exit, work: Callable[[], Any]) -> list[Exit]:
        """Runs from `start`, and returns the path that comes out at the end, if any does."""
        self.guard, self.store = start.guard, dict(start.store)
        try:
            return [self.here(work())]
        except PathEnded:
            return []

    def take_exits(self, mark: int, *kinds: str) -> list[Exit]:
        """Those that have been set aside since there were `mark`."""
        taken = [each for each in self.exits[mark:] if each.kind in kinds]
        self.exits[mark:] = [each for each in self.exits[mark:] if each.kind not in kinds]
        return taken

    def join(self, paths: Sequence[Exit], start: Exit, mark: int) -> Any:
        """Goes on with all of the paths, which have come from `start`, and merges their values."""
        if not paths:
            raise PathEnded
        shared = len(start.guard)
        while all(
            len(p.guard) > shared and p.guard[shared] is paths[0].guard[shared] for p in paths
        ):
            shared += 1
        tests = [terms.conjunction(*path.guard[shared:]) for path in paths]
        either = terms.disjunction(*tests)
        self.guard = paths[0].guard[:shared] + ((either,) if isinstance(either, Term) else ())
        if len(self.exits) == mark:  # no path has gone elsewhere
            self.guard = start.guard
        self.store = {}
        for key in {key: None for path in paths for key in path.store}:
            cases = [
                (test, p.store.get(key, UNBOUND)) for test, p in zip(tests, paths, strict=True)
            ]
            if isinstance(key, ListCell):
                cases = [case for case in cases if case[1] is not UNBOUND]
            self.store[key] = merged(cases)
        return merged([(test, path.value) for test, path in zip(tests, paths, strict=True)])

    def fork(self, cases: Iterable[tuple[Truth, Callable[[], Any]]]) -> Any:
        """Exactly one of the conditions holds."""
        start, mark = self.here(), len(self.exits)
        paths = []
        for condition, work in cases:
            if condition is False or terms.negation(condition) in start.guard:
                continue
            new = (
                (condition,) if isinstance(condition, Term) and condition not in start.guard else ()
            )
            paths += self.attempt(Exit("next", start.guard + new, start.store), work)
        return self.join(paths, start, mark)

    def branch(self, test: Truth, then: Callable[[], Any], otherwise: Callable[[], Any]) -> Any:
        if not isinstance(test, Term):
            return then() if test else otherwise()
        return self.fork([(test, then), (terms.negation(test), otherwise)])

    def for_each(self, value: Any, work: Callable[[Any], Any]) -> Any:
        """Runs `work` on each alternative of a Choice, or on any other value itself."""
        if not isinstance(value, Choice):
            return work(value)
        return self.fork((test, lambda v=each: work(v)) for test, each in value.alternatives)  # type: ignore[misc]

    def for_all(self, values: Sequence[Any], work: Callable[..., Any]) -> Any:
        """The same for several arguments."""
        if sum(isinstance(value, Choice) for value in values) > 2:
            values = [as_one_term(each) if isinstance(each, Choice) else each for each in values]
        for i, value in enumerate(values):
            if isinstance(value, Choice):
                before, after = values[:i], values[i + 1 :]
                return self.for_each(value, lambda v: self.for_all([*before, v, *after], work))  # noqa: B023
        return work(*values)

    def new_list(self, items: Any) -> ListCell:
        cell = ListCell()
        self.store[cell] = items
        return cell
