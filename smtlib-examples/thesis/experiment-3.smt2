; Fukuda 2020, experiment 3: three disequalities at once, between single letters.
(set-logic ALL)
(set-info :status sat)

(declare-const x0 String)
(declare-const x1 String)
(declare-const x2 String)
(declare-const x3 String)
(declare-const x4 String)

(assert (str.in_re x0 (str.to_re "a")))
(assert (str.in_re x1 (re.range "a" "b")))
(assert (str.in_re x2 (re.range "a" "c")))
(assert (str.in_re x3 (re.range "a" "d")))
(assert (str.in_re x4 (str.to_re "a")))
(assert (distinct x1 x2 x3))

(check-sat)
