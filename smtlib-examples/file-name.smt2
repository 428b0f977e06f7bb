; A server deletes ../ from a name, turns runs of slashes and backslashes into one slash, and opens
; the result under its own folder:
;
;   name = re.sub(r"\.\./", "", request)
;   name = re.sub(r"[\\/]+", "/", name)
;
; Can the name still climb out of the folder? Yes. docs/sanitiser.md goes through this example.
(set-logic ALL)
(set-info :status sat)

(declare-const request String)
(define-fun cleaned () String ((_ str.sub python) request "\.\./" ""))
(define-fun name () String ((_ str.sub python) cleaned "[\\/]+" "/"))
(assert ((_ str.search python) name "(^|/)\.\./"))
(check-sat)
