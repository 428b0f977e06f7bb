"""Strings beside the other theories, and the clients that send them."""

import json
import os
import random
import subprocess

import pytest
import z3

from mixed_formulas import formula
from program import PATIENCE, bobbin

ROUNDS = int(os.environ.get("BOBBIN_ROUNDS", "1"))
TEXT = "(declare-const s String) (declare-const t String)"


def z3_says(script: str) -> str:
    solver = z3.Solver(ctx=z3.Context())
    solver.set("timeout", 500)
    solver.from_string(script)
    return str(solver.check())


def cvc5_says(script: str) -> str:
    command = ["cvc5", "--strings-exp", "--arrays-exp", "--tlimit=5000"]
    run = subprocess.run(
        command, input=script + "(check-sat)", capture_output=True, text=True, timeout=PATIENCE
    )
    return run.stdout.strip()


def test_mixed_formulas_agree_with_z3_or_else_cvc5() -> None:
    count, confirmed = 300 * ROUNDS, {"sat": 0, "unsat": 0}
    for seed in range(count):
        script = formula(random.Random(seed))
        flags = ["--limit", "functions.pairs=1"] if seed % 2 else []
        answer = bobbin("--timeout", "1", *flags, script=script + "(check-sat)").stdout.strip()
        assert answer in ("sat", "unsat", "unknown"), script
        if answer == "unknown":
            continue
        opinion = z3_says(script)
        if opinion == answer:
            confirmed[answer] += 1
        elif opinion != "unknown":
            assert cvc5_says(script) == answer, script
    assert min(confirmed.values()) > count // 3


def comparisons_of_reals(chance: random.Random) -> str:
    reals = [f"r{i}" for i in range(chance.randint(2, 7))]
    integers = ["(to_real n)", "(to_real (str.len s))", "(to_real (to_int r0))"]
    addends = reals + chance.sample(integers, chance.randint(0, 3))

    def number() -> str:
        return f"(/ (- {chance.randint(0, 9)}.0 4.0) {chance.randint(1, 3)}.0)"

    def comparison() -> str:
        total = " ".join(f"(* {number()} {addend})" for addend in chance.choices(addends, k=3))
        return f"({chance.choice(['<', '<', '<=', '<=', '='])} (+ {total}) {number()})"

    script = TEXT + "(declare-const n Int)" + "".join(f"(declare-const {r} Real)" for r in reals)
    for _ in range(2 * len(addends)):
        script += f"(assert (or {comparison()} {chance.choice(['false', 'false', comparison()])}))"
    return script


def test_linear_reals_beside_integers_agree_with_z3() -> None:
    count, confirmed = 100 * ROUNDS, {"sat": 0, "unsat": 0}
    for seed in range(count):
        script = comparisons_of_reals(random.Random(seed))
        run = bobbin("--timeout", "2", script=script + "(check-sat)")
        answer = run.stdout.strip()
        assert answer in confirmed or "timeout" in run.stderr or "too many" in run.stderr, script
        if answer in confirmed and (opinion := z3_says(script)) != "unknown":
            assert answer == opinion, script
            confirmed[answer] += 1
    assert min(confirmed.values()) > count // 5


@pytest.mark.parametrize(
    ("assertions", "answer"),
    [
        # Equal strings are one index, one argument and one field.
        (
            """(declare-const a (Array String Int)) (assert (= (str.++ s "x") (str.++ t "x")))
            (assert (distinct (select a s) (select a t)))""",
            "unsat",
        ),
        (
            """(declare-datatype Box ((box (text String)))) (assert (distinct (box s) (box t)))
            (assert (= 0 (str.len s) (str.len t)))""",
            "unsat",
        ),
        (
            """(declare-const q (Seq Bool)) (declare-const r (Seq Bool))
            (declare-const u (Seq Bool))
            (assert (= 1 (seq.len q) (seq.len r) (seq.len u))) (assert (distinct q r u))""",
            "unsat",
        ),
        ("(assert (= ((_ int2bv 2) (str.len s)) #b11)) (assert (< (str.len s) 3))", "unsat"),
        ("(assert (< 0.25 (/ (to_real (str.len s)) 8.0) 0.5))", "sat"),
        (
            """(assert (forall ((i Int)) (=> (and (<= 0 i) (< i (str.len s)))
            (= (str.at s i) "a")))) (assert (str.contains s "b"))""",
            "unsat",
        ),
        (
            """(declare-const q (Seq Int)) (assert (= (seq.len q) 0)) (assert (= s "aa"))
            (assert (forall ((i Int)) (=> (and (<= 0 i) (< i (seq.nth q 2))) (= (str.at s i) "a"))))
            (assert (> (seq.nth q 2) 1))""",
            "sat",
        ),
        (
            """(define-fun-rec twice ((n Int)) String
            (ite (<= n 0) "" (str.++ "ab" (twice (- n 1)))))
            (declare-const n Int) (assert (= (twice n) "ababab"))""",
            "sat",
        ),
        (
            """(declare-sort L 0) (declare-fun add (String L) L) (declare-fun size (L) Int)
            (assert (forall ((x String) (l L)) (= (size (add x l)) (+ (str.len x) (size l)))))
            (declare-const l L) (assert (< (size (add s (add t l))) (size l)))""",
            "unsat",
        ),
        (
            """(declare-datatypes (T) ((Row end (cell (text T) (next Row)))))
            (declare-const r (Row String)) (assert (is-cell r))
            (assert (distinct s (text ((_ update-field text) r s))))""",
            "unsat",
        ),
        (
            """(declare-sort U 0) (declare-fun old (U) Bool) (declare-const u U) (declare-const w U)
            (assert (forall ((x U)) (=> (old x) (= x w)))) (assert (distinct u w))
            (assert (old w))""",
            "sat",
        ),
        # Every constructor of a document nests another datatype.
        (
            """(declare-datatypes ((Doc 0) (Docs 0))
            (((tag (name String) (inner Docs))) ((end) (next (first Doc) (rest Docs)))))
            (declare-const d Doc) (assert (is-next (inner d)))
            (assert (= (name (first (inner d))) (str.++ (name d) "/" s)))""",
            "sat",
        ),
        (
            """(declare-const q (Seq (_ BitVec 1))) (declare-const r (Seq (_ BitVec 1)))
            (declare-const u (Seq (_ BitVec 1)))
            (assert (= 1 (seq.len q) (seq.len r) (seq.len u))) (assert (distinct q r u))""",
            "unsat",
        ),
        ("(declare-datatype Unused ((nothing))) (assert (distinct s t))", "sat"),
    ],
)
def test_answers(assertions: str, answer: str) -> None:
    assert bobbin(script=f"{TEXT} {assertions} (check-sat)").stdout == answer + "\n"


@pytest.mark.parametrize(("returns", "answer"), [(59, "unsat"), (58, "sat")])
def test_many_calls_without_strings_need_no_formula_for_each_pair(
    returns: int, answer: str
) -> None:
    """A point that comes back after 60 steps and after 59 is fixed."""

    def after(steps: int) -> str:
        return "(f " * steps + "x" + ")" * steps

    script = f"""(declare-fun f (Int) Int) (declare-const x Int) (assert (distinct x (f x)))
        (assert (= x {after(60)} {after(returns)})) (assert (= (div x 0) (f x))) (check-sat)"""
    verdict = json.loads(bobbin("--json", script=script).stdout)
    assert (verdict["answer"], verdict["stats"]["decided_by"]) == (answer, "functions")


def test_an_objective_is_met() -> None:
    script = f"""{TEXT} (assert (str.contains s "ab")) (assert (str.contains s "ba"))
        (minimize (str.len s)) (check-sat) (get-value ((str.len s)))"""
    assert bobbin(script=script).stdout == "sat\n(((str.len s) 3))\n"


def test_json_spells_other_values_in_smtlib() -> None:
    script = "(declare-const v (_ BitVec 3)) (assert (= (bvnot v) #b010)) (check-sat)"
    assert json.loads(bobbin("--json", script=script).stdout)["model"] == {"v": {"smtlib": "#b101"}}


@pytest.mark.parametrize(
    "flags", ["-in -smt2 -T:60", "--lang smt2 --incremental --strings-exp --tlimit=60000"]
)
def test_the_flags_of_other_solvers_are_taken(flags: str) -> None:
    assert bobbin(*flags.split(), script="(check-sat)").stdout == "sat\n"


@pytest.mark.parametrize(("limit", "answer"), [(3, "sat\n"), (2, "unsat\n")])
def test_an_export_of_z3py_is_read(limit: int, answer: str) -> None:
    text, table = z3.String("text"), z3.Array("table", z3.StringSort(), z3.BitVecSort(8))
    solver = z3.Solver()
    solver.add(z3.PrefixOf("id", text), z3.BV2Int(table[text]) == z3.Length(text))
    solver.add(table[z3.StringVal("id")] == 0, z3.ULE(table[text], limit))
    assert bobbin(script=solver.to_smt2()).stdout == answer
