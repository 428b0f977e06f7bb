; Declare unknown strings, say what must hold, and ask for values. `sat` means that there are some.
; Here: a file name of twelve letters, made of a lower-case stem and an extension.
(set-logic ALL)
(set-info :status sat)
(set-option :produce-models true)

(declare-const stem String)
(declare-const name String)

(assert (str.in_re stem (re.+ (re.range "a" "z"))))
(assert (= name (str.++ stem ".txt")))
(assert (= (str.len name) 12))
(assert (str.contains stem "note"))

(check-sat)
(get-model)
