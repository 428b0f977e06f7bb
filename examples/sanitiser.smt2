; A sanitiser deletes every "<script>" and wraps the rest in a paragraph.
; Can the page still hold a script?
(declare-const comment String)
(declare-const clean String)
(declare-const page String)
(declare-const size Int)
(assert (= clean (str.replace_all comment "<script>" "")))
(assert (= page (str.++ "<p>" clean "</p>")))
(assert (= size (str.len comment)))
(assert (str.contains page "<script>"))
(assert (<= size 16))
(check-sat)
