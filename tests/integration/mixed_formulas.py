"""Random formulas that mix strings with the other theories."""

import random
import re

SORTS = {
    "B": "Bool",
    "I": "Int",
    "S": "String",
    "V": "(_ BitVec 3)",
    "R": "Real",
    "A": "(Array String Int)",
    "M": "(Array (_ BitVec 3) String)",
    "Q": "(Seq Int)",
    "W": "(Seq String)",
    "Y": "(Seq (_ BitVec 3))",
    "L": "Names",
    "T": "Tree",
    "F": "Forest",
    "P": "Entry",
    "C": "Colour",
    "U": "Handle",
}
PRELUDE = """(set-logic ALL)
(declare-sort Handle 0)
(declare-datatype Colour ((red) (green)))
(declare-datatype Entry ((entry (key String) (colour Colour))))
(declare-datatype Names ((none) (more (first String) (rest Names))))
(declare-datatypes ((Tree 0) (Forest 0))
  (((node (label Int) (children Forest))) ((bare) (grown (eldest Tree) (others Forest)))))
(declare-fun name (Handle) String)
(declare-fun open (String) Handle)
(declare-fun paint (Entry) Colour)
(declare-fun rank (Names) Int)
(declare-fun weight ((Seq Int)) Int)
"""
# A capital after $ stands for any term of that sort.
LEAVES = {
    "B": "",
    "I": "0 | 1 | 2 | (- 1)",
    "S": '"" | "a" | "ab"',
    "V": "#b000 | #b001 | #b100 | #b111",
    "R": "0.0 | 0.5 | (- 1.5)",
    "A": "((as const (Array String Int)) 0)",
    "M": '((as const (Array (_ BitVec 3) String)) "a")',
    "Q": "(as seq.empty (Seq Int))",
    "W": "(as seq.empty (Seq String))",
    "Y": "(as seq.empty (Seq (_ BitVec 3))) | (seq.unit #b111)",
    "L": "none",
    "T": "",
    "F": "bare",
    "P": "",
    "C": "red | green",
    "U": "",
}
FORMS = {
    "B": """(not $B) | (or $B $B) | (= $B $B) | (<= $I $I) | (< $R $R) | (bvult $V $V) |
        (bvsle $V $V) | (str.prefixof $S $S) | (str.in_re $S (re.opt (str.to_re "a"))) |
        (<= (str.len $S) 0) | (distinct $S $S $S) | (distinct $C $C $C) | (distinct $P $P $P) |
        (seq.contains $Q $Q) | (seq.prefixof $W $W) | (seq.suffixof $Q $Q) | ((_ is more) $L) |
        (bvuaddo $V $V) | (bvsaddo $V $V) | (bvusubo $V $V) | (bvssubo $V $V) | (bvumulo $V $V) |
        (bvsmulo $V $V) | (bvsdivo $V $V) | (bvnego $V) | (= (bvredor $V) (bvredand $V)) |
        (is_int $R) | (forall ((k Int)) (=> (and (<= 0 k) (< k $I)) (= (str.at $S k) "a"))) |
        (exists ((c Colour)) (distinct c $C $C)) | (seq.contains $Y $Y) | ((_ is grown) $F)""",
    "I": """(+ $I $I) | (- $I $I) | (str.len $S) | (bv2nat $V) | (select $A $S) | (seq.len $Q) |
        (seq.len $W) | (seq.nth $Q $I) | (to_int $R) | (rank $L) | (weight $Q) |
        (seq.indexof $Q $Q $I) | (str.to_code $S) | (rem $I (- 2)) | (seq.len $Y) | (label $T)""",
    "S": """(str.++ $S $S) | (str.at $S $I) | (select $M $V) | (seq.nth $W $I) | (key $P) |
        (first $L) | (name $U)""",
    "V": """(bvadd $V $V) | (bvsub $V $V) | (bvmul $V $V) | (bvand $V $V) | (bvor $V $V) |
        (bvxor $V $V) | (bvnot $V) | (bvneg $V) | (bvudiv $V $V) | (bvurem $V $V) | (bvsdiv $V $V) |
        (bvsrem $V $V) | (bvsmod $V $V) | (bvshl $V $V) | (bvlshr $V $V) | (bvashr $V $V) |
        ((_ int2bv 3) $I) | ((_ extract 4 2) (concat $V $V)) | ((_ rotate_left 1) $V) |
        ((_ sign_extend 1) ((_ extract 1 0) $V)) | (seq.nth $Y $I)""",
    "R": "(+ $R $R) | (- $R $R) | (* 2.0 $R) | (/ $R 3.0) | (to_real $I)",
    "A": "(store $A $S $I)",
    "M": "(store $M $V $S)",
    "Q": """(seq.unit $I) | (seq.++ $Q $Q) | (seq.extract $Q $I $I) | (seq.at $Q $I) |
        (seq.replace $Q $Q $Q)""",
    "W": "(seq.unit $S) | (seq.++ $W $W) | (seq.extract $W $I $I)",
    "L": "(more $S $L) | (rest $L) | ((_ update-field first) $L $S)",
    "Y": "(seq.unit $V) | (seq.++ $Y $Y) | (seq.extract $Y $I $I)",
    "T": "(node $I $F) | (eldest $F)",
    "F": "(grown $T $F) | (children $T) | (others $F)",
    "P": "(entry $S $C)",
    "C": "(colour $P) | (paint $P)",
    "U": "(open $S)",
}
VARIABLES_PER_SORT = 2


def alternatives(text: str) -> list[str]:
    return [each.strip() for each in text.split("|") if each.strip()]


def formula(chance: random.Random) -> str:
    """Declarations and assertions. Each draws on a few sorts, so that their terms meet."""
    sorts = set("BIS") | set(chance.sample(sorted(SORTS), 3))
    sorts |= {companion for sort, companion in ("PC", "YV", "TF", "FT") if sort in sorts}

    def term(sort: str, depth: int) -> str:
        forms = [f for f in alternatives(FORMS[sort]) if set(re.findall(r"\$(.)", f)) <= sorts]
        if sort == "B":
            forms += [f"(= ${each} ${each})" for each in sorted(sorts)] * 2
        elif depth <= 0 or chance.random() < 0.3:
            forms = [f"{sort.lower()}{i}" for i in range(VARIABLES_PER_SORT)] * 2
            forms += alternatives(LEAVES[sort])
        elif not forms or chance.random() < 0.1:
            forms = [f"(ite $B ${sort} ${sort})"]
        return re.sub(r"\$(.)", lambda hole: term(hole[1], depth - 1), chance.choice(forms))

    lines = [
        f"(declare-const {sort.lower()}{i} {SORTS[sort]})"
        for sort in sorted(sorts)
        for i in range(VARIABLES_PER_SORT)
    ]
    for _ in range(chance.randint(2, 6)):
        atom = term("B", chance.randint(2, 3))
        lines.append(f"(assert {atom})" if chance.random() < 0.65 else f"(assert (not {atom}))")
    return PRELUDE + "\n".join(lines) + "\n"
