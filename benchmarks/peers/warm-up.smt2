; Makes OSTRICH load the classes of most of its back ends.
(set-logic ALL)
(declare-const x String)
(declare-const y String)
(assert (= y (str.replace_all (str.++ x "c") "ab" "")))
(assert (str.in_re x (re.* (re.range "a" "c"))))
(assert (= (str.len y) (+ (str.len x) 2)))
(check-sat)
