"""The operations of real code, each against what Python does on the same words."""

import itertools
import json
import re
from collections.abc import Callable

import pytest

from patterns import literal
from program import bobbin

WORDS = ["".join(w) for n in range(4) for w in itertools.product("a, ", repeat=n)] + ["a,,b,c "]
SWAP = """(define-transducer swap c (head tail)
  (before head ("," after) (re.allchar before (head (str.++ head c))))
  (after (str.++ tail "," head) (re.allchar after (tail (str.++ tail c)))))"""
UPPER = """(define-transducer up c (out) (only out
  ((re.range "a" "z") only (out (str.++ out (str.from_code (+ (str.to_code c) (- 32))))))))"""
DECLARE = f"{SWAP} {UPPER} (declare-const x String) (declare-const y String)"
SOME_A = '(re.+ (str.to_re "a"))'


def swap(text: str) -> str:
    head, comma, tail = text.partition(",")
    return tail + comma + head


MEANINGS: dict[str, Callable[[str], str | int]] = {
    '(str.trim x " ,")': lambda s: s.strip(" ,"),
    '(str.trim_left x (re.range " " "+"))': lambda s: s.lstrip(" "),
    '(str.trim_right x "a")': lambda s: s.rstrip("a"),
    '(str.field x "," 1)': lambda s: [*s.split(","), ""][1],
    '(str.field x ",," 0)': lambda s: s.split(",,")[0],
    '(str.count x ",,")': lambda s: s.count(",,"),
    '(str.count x "")': lambda s: s.count(""),
    '(str.last_indexof x ",")': lambda s: s.rfind(","),
    '(seq.last_indexof x "")': lambda s: s.rfind(""),
    f"(str.indexof_re x {SOME_A} 1)": lambda s: s.find("a", 1),
    '(str.update x 1 "XY")': lambda s: (s[:1] + "XY" + s[3:])[: len(s)],
    "(seq.extract x 1 1)": lambda s: s[1:2],
    '(str.translate x "a" "<a>" " " "")': lambda s: s.translate({97: "<a>", 32: ""}),
    "(swap x)": swap,
    "(up x)": lambda s: "".join(filter(str.isalpha, s)).upper(),
    r'((_ str.sub python) x "(\w+),(.)" "\2\1\1")': lambda s: re.sub(r"(\w+),(.)", r"\2\1\1", s),
    '((_ str.group js v) x "(?<v>,.)")': lambda s: (re.findall(",.", s) or [""])[0],
    f'(str.replace_re_longest_all x (re.union (str.to_re "a") {SOME_A}) "b")': lambda s: re.sub(
        "a+", "b", s
    ),
    "(str.replace_cg x ((_ re.capture 1) (re.+? re.allchar)) (re.++ (_ re.reference 1) "
    '(str.to_re "!")))': lambda s: re.sub("(.+?)", r"\1!", s, count=1),
    "((_ str.extract 1) x (re.++ re.all ((_ re.capture 1) re.allchar) re.end-anchor))": lambda s: s[
        -1:
    ],
    r'(ite (str.in_re x (re.++ ((_ re.from_pattern python) "a\b.*") (str.to_re " "))) 1 0)': (
        lambda s: int(bool(re.fullmatch(r"a\b.*", s[:-1])) and s.endswith(" "))
    ),
}


def spelled(value: str | int) -> str:
    return literal(value) if isinstance(value, str) else str(value).replace("-1", "(- 1)")


@pytest.mark.parametrize("term", MEANINGS)
def test_no_word_has_another_value_and_each_has_its_own(term: str) -> None:
    script = DECLARE
    for word in WORDS:
        # Two words, so that the term is solved and not just evaluated.
        either = f'(re.union (str.to_re {literal(word)}) (re.+ (str.to_re "!!")))'
        script += f'(push) (assert (str.in_re x {either})) (assert (not (str.contains x "!!")))'
        equal = f"(= {term} {spelled(MEANINGS[term](word))})"
        script += f"(check-sat-assuming ({equal})) (check-sat-assuming ((not {equal}))) (pop)"
    assert bobbin("--timeout", "20", script=script).stdout.split() == ["sat", "unsat"] * len(WORDS)


ESCAPE = '(str.replace_all (str.replace_all {} "%" "%25") ";" "%3B")'
UNESCAPE = '(str.replace_all (str.replace_all {} "%3B" ";") "%25" "%")'
RECORD = f'(str.++ "k=" {ESCAPE.format("x")} ";" y)'


@pytest.mark.parametrize(
    "cut",
    [
        '(str.substr r 2 (- (str.indexof r ";" 0) 2))',
        '(let ((i (+ 1 (str.indexof r "=")))) (str.substr r i (- (str.indexof r ";" i) i)))',
        '(let ((h (ite (str.contains r ";") (str.substr r 0 (str.indexof r ";")) r)))'
        "(str.substr h 2 (str.len h)))",
        '(str.substr (str.field r ";" 0) 2 (str.len (str.field r ";" 0)))',
    ],
)
def test_a_value_survives_encoding_and_any_spelling_of_the_cut(cut: str) -> None:
    claim = f"(let ((r {RECORD})) (= x {UNESCAPE.format(cut)}))"
    run = bobbin("--timeout", "30", script=f"{DECLARE} (assert (not {claim})) (check-sat)")
    assert run.stdout == "unsat\n"


@pytest.mark.parametrize("strategy", ["auto", "compose"])
@pytest.mark.parametrize(
    ("formula", "answer"),
    [
        ("(distinct (str.len (swap x)) (str.len x))", "unsat"),
        ("(distinct (swap x) x)", "sat"),
        (r'(= ((_ str.sub js) x "(a+)(b)" "$2$1") "cbaa")', "sat"),
        (r'(= ((_ str.sub js) x "(a+)(b)" "$2$1") "aab")', "unsat"),
    ],
)
def test_both_strategies_take_registers(strategy: str, formula: str, answer: str) -> None:
    script = f"{DECLARE} (assert {formula}) (check-sat)"
    assert bobbin("--strategy", strategy, script=script).stdout == answer + "\n"


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        (r'(assert ((_ str.search python) x "(a)\1"))', "back-reference"),
        ('(assert ((_ str.search perl) x "a"))', "python, js or re2"),
        ('(assert (= y ((_ str.group js 2) x "(a)")))', "no group 2"),
        ('(assert (= y ((_ str.sub js) x y "")))', "a string literal"),
        ("(define-transducer d c (r) (s r (re.allchar s (r (str.++ r c r)))))", "bounded-copy"),
        ('(define-transducer d c (r) (s r ("a" t)))', "unknown state 't'"),
    ],
)
def test_what_cannot_be_modelled_is_refused_by_name(command: str, cause: str) -> None:
    run = bobbin(script=DECLARE + command)
    assert run.returncode == 1
    assert cause in run.stdout


def test_a_machine_that_explodes_gives_unknown_and_the_reason() -> None:
    formula = '(= (str.len ((_ str.sub js) x "(?<=a.{30})b" "")) (+ 1 (str.len x)))'
    run = bobbin("--limit", "pattern.states=500", script=f"{DECLARE} (assert {formula})(check-sat)")
    assert run.stdout == "unknown\n"
    assert "machine is too large" in run.stderr


def test_the_shortest_witness_comes_with_its_stages() -> None:
    script = """(declare-const x String) (define-fun once () String (str.replace_all x "ab" ""))
        (assert (str.contains once "ab")) (assert (str.suffixof "b" x)) (check-sat)"""
    verdict = json.loads(bobbin("--shortest", "--stages", "--json", script=script).stdout)
    assert (verdict["model"], verdict["stages"]) == ({"x": "aabb"}, {"once": "ab"})
    assert (
        '(define-fun once () String "ab")' in bobbin("--shortest", "--stages", script=script).stdout
    )


def test_a_witness_that_may_not_be_the_shortest_says_so() -> None:
    script = """(declare-const x String) (declare-const p Int) (declare-const q Int)
        (assert (or (= x "a") (and (> p 1) (> q 1)
          (= (* p q) (* 671998030559713968361666935769 282174488599599500573849980909)))))
        (check-sat)"""
    run = bobbin("--shortest", "--timeout", "2", script=script)
    assert run.stdout == "sat\n"
    assert "may not be the shortest" in run.stderr
