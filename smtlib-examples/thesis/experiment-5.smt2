; Fukuda 2020, experiment 5: on two letters, matches cannot overlap, so replacing from the
; right and from the left agree.
(set-logic ALL)
(set-info :status unsat)

(declare-const x String)
(declare-const y String)
(declare-const z String)
(declare-const z1 String)
(declare-const x1 String)

(assert (= y (str.rev x)))
(assert (= z (str.replace_all y "aa" "x")))
(assert (= z1 (str.rev z)))
(assert (= x1 (str.replace_all x "aa" "x")))
(assert (distinct x1 z1))
(assert (= (str.len x) 2))

(check-sat)
