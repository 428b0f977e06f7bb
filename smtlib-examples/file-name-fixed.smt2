; The fix for file-name.smt2: make the separators uniform first, then replace each part that
; consists of dots. No request climbs out now.
(set-logic ALL)
(set-info :status unsat)

(declare-const request String)
(define-fun uniform () String ((_ str.sub python) request "[\\/]+" "/"))
(define-fun name () String ((_ str.sub python) uniform "(?<![^/])\.+(?![^/])" "_"))
(assert ((_ str.search python) name "(^|/)\.\.(/|\Z)"))
(check-sat)
