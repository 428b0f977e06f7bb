; Does decoding undo encoding? Not if &amp; is decoded first: the text "&lt;" comes back as "<".
; A disequality between a string and its round trip finds such an input.
(set-logic ALL)
(set-info :status sat)
(set-option :produce-models true)

(declare-const input String)
(declare-const encoded String)
(declare-const decoded String)

(assert (= encoded (str.replace_all (str.replace_all input "&" "&amp;") "<" "&lt;")))
(assert (= decoded (str.replace_all (str.replace_all encoded "&amp;" "&") "&lt;" "<")))
(assert (distinct decoded input))

(check-sat)
(get-model)
