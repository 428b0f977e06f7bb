; Fukuda 2020, experiment 1: a copy cannot differ from its original.
(set-logic ALL)
(set-info :status unsat)

(declare-const x0 String)
(declare-const x1 String)

(assert (= x0 x1))
(assert (distinct x0 x1))

(check-sat)
