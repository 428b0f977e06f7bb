; Fukuda 2020, the example of section 2.1: a concatenation, a replacement, a regex and a length.
(set-logic ALL)
(set-info :status sat)

(declare-const x0 String)
(declare-const x1 String)
(declare-const x2 String)
(declare-const x3 String)

(assert (= x2 (str.++ x0 x1)))
(assert (= x3 (str.replace_all x2 "aba" "c")))
(assert (str.in_re x0 (re.* (re.union (str.to_re "a") (str.to_re "b")))))
(assert (= (str.len x2) 5))

(check-sat)
