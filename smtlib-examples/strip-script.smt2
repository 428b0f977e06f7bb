; A sanitiser deletes every <script>. Can its output still contain one?
;
; Yes. replace_all never reads its own output, so a deletion can join two halves into a new tag, as
; in <scr<script>ipt>. To look for a bug, assert that it happens: the model is the attack.
(set-logic ALL)
(set-info :status sat)
(set-option :produce-models true)

(declare-const input String)
(declare-const output String)

(assert (= output (str.replace_all input "<script>" "")))
(assert (str.contains output "<script>"))

(check-sat)
(get-model)
