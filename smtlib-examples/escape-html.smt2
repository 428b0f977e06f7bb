; An HTML escaper, proved safe: whatever the input, the output is plain letters and entities.
;
; To prove a property, assert that it fails. `unsat` then covers every input of every length.
(set-logic ALL)
(set-info :status unsat)

(declare-const input String)
(declare-const output String)

(define-fun escape ((text String)) String
  (str.replace_all
    (str.replace_all
      (str.replace_all
        (str.replace_all text "&" "&amp;")
        "<" "&lt;")
      ">" "&gt;")
    """" "&quot;"))

; Inside a literal, "" stands for one quote.
(define-fun special () RegLan
  (re.union (str.to_re "&") (str.to_re "<") (str.to_re ">") (str.to_re """")))
(define-fun entity () RegLan
  (re.union (str.to_re "&amp;") (str.to_re "&lt;") (str.to_re "&gt;") (str.to_re "&quot;")))
(define-fun safe () RegLan
  (re.* (re.union (re.diff re.allchar special) entity)))

(assert (= output (escape input)))
(assert (not (str.in_re output safe)))

(check-sat)
