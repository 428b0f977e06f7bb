"""Kinds of problem that need a technique of their own."""

import pytest

from program import bobbin


def answer(script: str) -> str:
    return bobbin(script=script + "(check-sat)").stdout.strip()


@pytest.mark.parametrize(("extra", "expected"), [("true", "sat"), ("(<= 0 x y z 3)", "unsat")])
def test_an_equation_with_large_coefficients(extra: str, expected: str) -> None:
    script = f"""(declare-const x Int) (declare-const y Int) (declare-const z Int)
        (assert (= (+ (* 911237 x) (* (- 402221) y) (* 655373 z)) 12345678)) (assert {extra})"""
    assert answer(script) == expected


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


def test_a_timeout_names_the_goal_that_is_open() -> None:
    script = """(declare-const easy String) (declare-const x Int) (declare-const word String)
        (assert (= (str.len easy) 2)) (assert (> x 1))
        (assert (= (* x x) (* 2 (str.to_int word) (str.to_int word)))) (check-sat)"""
    run = bobbin("--timeout", "0.5", script=script)
    assert run.stdout == "unknown\n"
    assert "held up by the assertions on word, x, which use str.to_int" in run.stderr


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
        ('(and (not (str.contains t "<")) (not (str.contains v "<")) (str.contains s "<"))', "unsat"),
        ('(and (not (str.contains t "<")) (str.contains s "<"))', "sat"),
        ('(and (not (str.contains t "--")) (not (str.contains v "--")) (str.contains s "--"))', "sat"),
        ('(and (= (str.len u) 1) (not (str.contains v u)) (str.contains s u))', "unsat"),
        ('(and (= (str.len u) 2) (not (str.contains v u)) (str.contains s u))', "sat"),
        ('(and (str.in_re (str.++ t v) lower) (not (str.in_re s lower)))', "unsat"),
        ('(and (str.in_re (str.++ t u) lower) (not (str.in_re s lower)))', "sat"),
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
        (assert (= (* 7 (str.to_int x)) (+ (* 7 (str.to_int y)) (* 3 (str.len x)) {39 + remainder})))"""
    assert answer(script) == expected


@pytest.mark.parametrize(("ending", "expected"), [("[c-e]", "sat"), ("[de]", "unsat")])
def test_whether_wildcard_patterns_share_a_word(ending: str, expected: str) -> None:
    patterns = [".*a.{24}b.*c", ".*b.{23}a.*", f".*{ending}"]
    common = " ".join(f'(re.from_pattern "{pattern}")' for pattern in patterns)
    assert answer(f"(assert (distinct re.none (re.inter {common})))") == expected
