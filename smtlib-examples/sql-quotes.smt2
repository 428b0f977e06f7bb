; Doubling quotes keeps a value inside its SQL literal: the query always has the intended form.
(set-logic ALL)
(set-info :status unsat)

(declare-const name String)
(declare-const query String)

(define-fun quote () RegLan (str.to_re "'"))
(define-fun literal () RegLan
  (re.++ quote (re.* (re.union (re.diff re.allchar quote) (str.to_re "''"))) quote))

(assert (= query (str.++ "SELECT id FROM users WHERE name = '" (str.replace_all name "'" "''") "'")))
(assert (not (str.in_re query (re.++ (str.to_re "SELECT id FROM users WHERE name = ") literal))))

(check-sat)
