; Lengths and replacements mix freely. A program checks that a name has at most 16 letters, then
; doubles its quotes and wraps it in two more. Does the result always fit 32 letters?
(set-logic ALL)
(set-info :status sat)
(set-option :produce-models true)

(declare-const name String)
(declare-const literal String)

(assert (<= (str.len name) 16))
(assert (= literal (str.++ "'" (str.replace_all name "'" "''") "'")))
(assert (> (str.len literal) 32))

(check-sat)
(get-model)
