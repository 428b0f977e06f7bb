; The decoder of unescape-order.smt2 with its two steps swapped. Now every text survives the trip.
(set-logic ALL)
(set-info :status unsat)

(declare-const input String)
(declare-const encoded String)
(declare-const decoded String)

(assert (= encoded (str.replace_all (str.replace_all input "&" "&amp;") "<" "&lt;")))
(assert (= decoded (str.replace_all (str.replace_all encoded "&lt;" "<") "&amp;" "&")))
(assert (distinct decoded input))

(check-sat)
