; Fukuda 2020, experiment 2: two words of one length can still differ.
(set-logic ALL)
(set-info :status sat)

(declare-const x0 String)
(declare-const x1 String)

(assert (distinct x0 x1))
(assert (= (str.len x0) (str.len x1) 5))

(check-sat)
