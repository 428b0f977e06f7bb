; A filter deletes <b> and </b> tags by regex, but a browser ignores case. str.to_lower is an
; extension to SMT-LIB; it changes ASCII letters only.
(set-logic ALL)
(set-info :status sat)
(set-option :produce-models true)

(declare-const input String)
(declare-const filtered String)

(define-fun tag () RegLan (re.++ (str.to_re "<") (re.opt (str.to_re "/")) (str.to_re "b>")))

(assert (= filtered (str.replace_re_all input tag "")))
(assert (str.contains (str.to_lower filtered) "<b>"))
; Too short to hide one tag inside another.
(assert (<= (str.len input) 5))

(check-sat)
(get-model)
