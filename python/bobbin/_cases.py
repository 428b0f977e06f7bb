"""Letter case and the is... tests, by the running interpreter's own tables."""

import functools
from collections.abc import Callable

from bobbin import _letters as letters
from bobbin._letters import Letters, class_text
from bobbin._regexes import matches
from bobbin._terms import Text, Transducer, Truth, make
from bobbin._transducers import State, case_map, run, tabulate, transducer, writing

SIGMA, FINAL_SIGMA = "\N{GREEK CAPITAL LETTER SIGMA}", "\N{GREEK SMALL LETTER FINAL SIGMA}"


def _assigned_where(test: Callable[[str], bool]) -> Letters:
    return letters.partition(test, letters.assigned()).get(True, ())


@functools.cache
def _final_sigma() -> str:
    """A sigma that ends a word. Some letters, such as accents, are passed over on both sides."""
    cased = class_text(_assigned_where(lambda c: (c + SIGMA).lower()[-1] == FINAL_SIGMA))
    either = _assigned_where(lambda c: ("a" + c + SIGMA).lower()[-1] == FINAL_SIGMA)
    passed = f"(?:(?!{cased}){class_text(either)})*"
    return f"(?<={cased}{passed}){SIGMA}(?!{passed}{cased})"


@functools.cache
def _titling(every_word: bool) -> Transducer:
    """State 1 is after a cased letter, or for capitalize() after any."""
    cased = _assigned_where(lambda c: (c + "A").title()[-1] == "a") if every_word else letters.ALL
    states = []
    for function in (str.title, str.lower):
        table = [*tabulate(function, letters.assigned()).items(), ((0,), letters.ALL)]
        inside = [(written, letters.intersection(domain, cased)) for written, domain in table]
        outside = [
            (w, letters.intersection(domain, letters.complement(cased))) for w, domain in table
        ]
        states.append(State(moves=writing(inside, 1) + writing(outside, 0)))
    return transducer("title" if every_word else "capitalize", states)


def change_case(text: Text, method: str) -> Text:
    """For upper, casefold, lower, title and capitalize."""
    if method in ("upper", "casefold"):
        return run(case_map(method), text)
    # Only JavaScript's patterns look behind by any distance.
    text = make(str, "(_ str.sub js)", text, _final_sigma(), FINAL_SIGMA)
    return run(case_map(method) if method == "lower" else _titling(method == "title"), text)


def _continues_a_name(letter: str) -> bool:
    return ("a" + letter).isidentifier()


def passes(text: Text, method: str) -> Truth:
    """For a method whose name starts with "is"."""
    own = letters.where(getattr(str, method))
    if method == "isidentifier":
        return matches(text, f"{class_text(own)}{class_text(letters.where(_continues_a_name))}*")
    if method not in ("islower", "isupper", "istitle"):
        return matches(text, class_text(own) + ("*" if getattr("", method)() else "+"))
    lower = letters.where(str.islower)
    uncased = letters.complement(letters.union(lower + letters.where(str.istitle)))
    if method == "istitle":
        word, gap = f"{class_text(own)}{class_text(lower)}*", class_text(uncased)
        return matches(text, f"{gap}*{word}(?:{gap}+{word})*{gap}*")
    gaps = class_text(uncased) + "*"
    return matches(text, f"{gaps}{class_text(own)}{class_text(letters.union(own + uncased))}*")
