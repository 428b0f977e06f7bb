; Is every date in the strict format also in the loose one? Ask for a word in the first and not in
; the second: `unsat` means that there is none.
(set-logic ALL)
(set-info :status unsat)

(declare-const date String)

(define-fun digit () RegLan (re.range "0" "9"))
(define-fun dash () RegLan (str.to_re "-"))
(define-fun month () RegLan
  (re.union (re.++ (str.to_re "0") (re.range "1" "9")) (re.++ (str.to_re "1") (re.range "0" "2"))))

(assert (str.in_re date (re.++ ((_ re.^ 4) digit) dash month dash (re.range "0" "3") digit)))
(assert (not (str.in_re date (re.++ (re.+ digit) (re.* (re.++ dash ((_ re.loop 1 2) digit)))))))

(check-sat)
