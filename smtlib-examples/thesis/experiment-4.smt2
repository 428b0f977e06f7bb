; Fukuda 2020, experiment 4: replacing from the right is not replacing from the left.
; On "aaa" one gives "ax" and the other "xa".
(set-logic ALL)
(set-info :status sat)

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
(assert (= (str.len x) 3))

(check-sat)
