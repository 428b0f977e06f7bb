"""Kinds of problem that need a technique of their own."""

import random

import pytest

from program import bobbin


def answer(script: str) -> str:
    return bobbin(script=script + "(check-sat)").stdout.strip()


@pytest.mark.parametrize(("extra", "expected"), [("true", "sat"), ("(<= 0 x y z 3)", "unsat")])
def test_an_equation_with_large_coefficients(extra: str, expected: str) -> None:
    script = f"""(declare-const x Int) (declare-const y Int) (declare-const z Int)
        (assert (= (+ (* 911237 x) (* (- 402221) y) (* 655373 z)) 12345678)) (assert {extra})"""
    assert answer(script) == expected


def test_remainders_by_many_small_primes() -> None:
    remainders = "".join(
        f"(assert (= (mod x {prime}) {12345678 % prime}))"
        for prime in (3, 5, 7, 11, 13, 17, 19, 23, 29)
    )
    script = f"(declare-const x Int) (assert (< 0 x 3000000000)) {remainders} (check-sat) (eval x)"
    assert bobbin(script=script).stdout.split() == ["sat", "12345678"]


def test_a_word_with_a_given_hash() -> None:
    term, value = "7", 7
    for position, letter in enumerate("thimble"):
        term = f"(mod (+ (* 33 {term}) (str.to_code (str.at s {position}))) 16777216)"
        value = (33 * value + ord(letter)) % 16777216
    script = f"""(declare-const s String) (assert (= {term} {value}))
        (assert (str.in_re s (re.from_pattern "[a-z]{{7}}")))"""
    assert answer(script) == "sat"


@pytest.mark.parametrize(("count", "expected"), [(9, "sat"), (10, "unsat")])
def test_a_rising_chain_of_codes(count: int, expected: str) -> None:
    script = ""
    for i in range(count):
        script += (
            f'(declare-const c{i} String) (assert (str.in_re c{i} (re.from_pattern "[a-c]-[1-3]")))'
        )
        script += f"(assert (str.< c{i - 1} c{i}))" if i else ""
    assert answer(script) == expected


@pytest.mark.parametrize(("count", "expected"), [(150, "sat"), (151, "unsat")])
def test_a_long_rising_chain_that_needs_every_word(count: int, expected: str) -> None:
    script = '(define-fun code () RegLan (re.from_pattern "[a-o]/[0-9]"))'
    for i in range(count):
        script += f"(declare-const c{i} String) (assert (str.in_re c{i} code))"
        script += f"(assert (str.< c{i - 1} c{i}))" if i else ""
    assert answer(script) == expected


def test_every_path_through_a_chain_of_diamonds_joins_its_ends() -> None:
    script = "(declare-const x0 String)"
    for i in range(1, 501):
        script += "".join(f"(declare-const {name}{i} String)" for name in "xyz")
        script += f"(assert (or (= x{i - 1} y{i} x{i}) (= x{i - 1} z{i} x{i})))"
    assert answer(script + "(assert (distinct x0 x500))") == "unsat"


STRINGS = "".join(f"(declare-const {name} String)" for name in "stuvxyz")


@pytest.mark.parametrize(
    ("claim", "expected"),
    [
        (
            '(and (not (str.contains t "<")) (not (str.contains v "<")) (str.contains s "<"))',
            "unsat",
        ),
        ('(and (not (str.contains t "<")) (str.contains s "<"))', "sat"),
        (
            '(and (not (str.contains t "--")) (not (str.contains v "--")) (str.contains s "--"))',
            "sat",
        ),
        ("(and (= (str.len u) 1) (not (str.contains v u)) (str.contains s u))", "unsat"),
        ("(and (= (str.len u) 2) (not (str.contains v u)) (str.contains s u))", "sat"),
        ("(and (str.in_re (str.++ t v) lower) (not (str.in_re s lower)))", "unsat"),
        ("(and (str.in_re (str.++ t u) lower) (not (str.in_re s lower)))", "sat"),
        ('(and (str.contains t u) (distinct u "") (not (str.contains s v)))', "unsat"),
    ],
)
def test_a_template_whose_placeholder_and_value_vary(claim: str, expected: str) -> None:
    script = f"""{STRINGS} (define-fun lower () RegLan (re.* (re.range "a" "z")))
        (assert (= s (str.replace_all t u v))) (assert {claim})"""
    assert answer(script) == expected


@pytest.mark.parametrize(
    ("left", "right", "expected"),
    [
        ('(str.replace (str.++ x "k") x "k")', '"kk"', "unsat"),
        ('(str.replace (str.++ "k" x) x "k")', '"kk"', "unsat"),
        ('(str.replace (str.++ "k" x) x "m")', '"km"', "sat"),
        ("(str.replace x (str.replace y x y) x)", "(str.replace x y x)", "unsat"),
    ],
)
def test_identities_with_varying_patterns(left: str, right: str, expected: str) -> None:
    assert answer(f"{STRINGS} (assert (distinct {left} {right}))") == expected


@pytest.mark.parametrize(("remainder", "expected"), [(0, "sat"), (1, "unsat")])
def test_the_remainder_that_a_regex_leaves_a_numeral(remainder: int, expected: str) -> None:
    script = f"""{STRINGS} (assert (str.in_re x (re.from_pattern "(12|75)+")))
        (assert (str.in_re y (re.from_pattern "[369]+0")))
        (assert (= (str.to_int x) (+ (str.to_int y) (* 3 (str.len x)) {9 + remainder})))"""
    assert answer(script) == expected


@pytest.mark.parametrize(("ending", "expected"), [("[c-e]", "sat"), ("[de]", "unsat")])
def test_whether_wildcard_patterns_share_a_word(ending: str, expected: str) -> None:
    patterns = [".*a.{24}b.*c", ".*b.{23}a.*", f".*{ending}"]
    common = " ".join(f'(re.from_pattern "{pattern}")' for pattern in patterns)
    assert answer(f"(assert (distinct re.none (re.inter {common})))") == expected


@pytest.mark.parametrize(("most", "expected"), [(59, "unsat"), (60, "sat")])
def test_a_regex_for_a_time_against_the_values_of_its_parts(most: int, expected: str) -> None:
    script = STRINGS + "".join(
        f'(assert (str.in_re {name} (re.from_pattern "[0-9]{{2}}")))' for name in "xyz"
    )
    script += f"""(assert (xor
        (str.in_re (str.++ x ":" y ":" z) (re.from_pattern "([01][0-9]|2[0-3])(:[0-5][0-9]){{2}}"))
        (and (< (str.to_int x) 24) (< (str.to_int y) 60) (<= (str.to_int z) {most}))))"""
    assert answer(script) == expected


@pytest.mark.parametrize(("weight", "expected"), [(3, "unsat"), (2, "sat")])
def test_whether_a_check_digit_catches_every_wrong_digit(weight: int, expected: str) -> None:
    script = STRINGS + "(declare-const k Int) (assert (<= 0 k 12)) (assert (distinct x y))"
    for code in "xy":
        digits = (f"(* {weight ** (i % 2)} (str.to_int (str.at {code} {i})))" for i in range(13))
        script += f"""(assert (str.in_re {code} (re.from_pattern "[0-9]{{13}}")))
            (assert (= 0 (mod (+ {" ".join(digits)}) 10)))"""
    script += """(assert (= (str.substr x 0 k) (str.substr y 0 k)))
        (assert (= (str.substr x (+ k 1) 13) (str.substr y (+ k 1) 13)))"""
    assert answer(script) == expected


@pytest.mark.parametrize(("count", "expected"), [(2600, "sat"), (2601, "unsat")])
def test_thousands_of_distinct_keys(count: int, expected: str) -> None:
    script = '(define-fun key () RegLan (re.from_pattern "[A-Z][0-9]{2}"))'
    for i in range(count):
        script += f"(declare-const k{i} String) (assert (str.in_re k{i} key))"
    script += f"(assert (distinct {' '.join(f'k{i}' for i in range(count))}))"
    assert answer(script) == expected


@pytest.mark.parametrize("sort", ["String", "Int"])
def test_a_long_chain_of_calls_that_never_returns(sort: str) -> None:
    script = f"(declare-fun next ({sort}) {sort}) (declare-const x0 {sort})"
    for i in range(1, 3001):
        script += f"(declare-const x{i} {sort}) (assert (= x{i} (next x{i - 1})))"
    assert answer(script + "(assert (distinct x0 x2999 x3000))") == "sat"


def test_several_equations_with_large_coefficients() -> None:
    rng = random.Random(1)
    values = {f"n{i}": rng.randrange(10_000) for i in range(6)}
    script = "".join(f"(declare-const {name} Int) (assert (>= {name} 0))" for name in values)
    for _ in range(3):
        row = {name: rng.randrange(10**6) for name in values}
        total = sum(row[name] * value for name, value in values.items())
        script += f"(assert (= {total} (+ {' '.join(f'(* {c} {n})' for n, c in row.items())})))"
    assert answer(script) == "sat"


def test_idle_disjunctions_do_not_hide_long_numerals() -> None:
    script = f"""{STRINGS} (assert (str.in_re x (re.from_pattern "7(41)*")))
        (assert (str.in_re y (re.from_pattern "(2+9)+"))) (assert (> (str.len y) 30))
        (assert (< (* 5 (str.to_int y)) (* 2 (str.to_int x))))
        (assert (or (= z (str.++ y "!")) (str.contains x "?")))"""
    assert answer(script) == "sat"


def test_a_short_witness_under_a_repeat_that_counts_past_64_bits() -> None:
    script = f"""{STRINGS} (assert (str.suffixof "c" x))
        (assert (str.in_re x ((_ re.loop 3 {2**64 + 1}) (re.from_pattern "ab|c"))))"""
    assert answer(script) == "sat"
