; Steps in the wrong order: a server rejects "../" and only then turns backslashes into slashes.
;
; A backslash is an ordinary letter in SMT-LIB, except in escapes such as \u{5c}, which is itself a
; backslash.
(set-logic ALL)
(set-info :status sat)
(set-option :produce-models true)

(declare-const request String)
(declare-const path String)

(assert (not (str.contains request "../")))
(assert (= path (str.++ "/srv/files/" (str.replace_all request "\u{5c}" "/"))))
(assert (= path "/srv/files/../secret"))

(check-sat)
(get-model)
