; Deleting a letter and comparing lengths counts it, and integers take part like any other unknown.
; Here: a line of 20 letters with twice as many commas as semicolons, and no two commas in a row.
(set-logic ALL)
(set-info :status sat)
(set-option :produce-models true)

(declare-const line String)
(declare-const commas Int)
(declare-const semicolons Int)

(define-fun count ((text String) (letter String)) Int
  (- (str.len text) (str.len (str.replace_all text letter ""))))

(assert (= (str.len line) 20))
(assert (= commas (count line ",")))
(assert (= semicolons (count line ";")))
(assert (= commas (* 2 semicolons)))
(assert (> semicolons 2))
(assert (not (str.contains line ",,")))

(check-sat)
(get-model)
