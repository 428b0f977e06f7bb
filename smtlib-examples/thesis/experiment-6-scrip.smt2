; Fukuda 2020, experiment 6 with the pattern <scrip>. The SST that deletes a pattern has a
; state for each of its letters, so these five files show how the cost grows with the SST.
(set-logic ALL)
(set-info :status sat)

(declare-const x0 String)
(declare-const x1 String)
(declare-const y0 String)
(declare-const y1 String)

(assert (= y0 (str.replace_all x0 "<scrip>" "")))
(assert (= y1 (str.replace_all x1 "<scrip>" "")))
(assert (> (str.len x0) 0))
(assert (> (str.len x1) 0))
(assert (= (str.len y0) (str.len y1) 10))

(check-sat)
