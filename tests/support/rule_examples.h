// Terms at which each rewrite rule fires. The unit test checks them as they stand, and the fuzzer
// mutates them to probe the rules' side conditions.
#pragma once

#include <array>
#include <string_view>

namespace bobbin::test {

inline constexpr std::string_view kDeclarations = R"(
    (declare-const x String) (declare-const y String) (declare-const z String)
    (declare-const i Int) (declare-const j Int) (declare-const p Bool) (declare-const q Bool))";

struct RuleExample {
  std::string_view rule;
  std::string_view term;
};

// clang-format off
inline constexpr auto kRuleExamples = std::to_array<RuleExample>({
    {"fold_values", R"((str.indexof "abab" "b" 2))"},
    {"expand_power", "(** i 3)"},
    {"double_negation", "(not (not p))"},
    {"junction", "(and p (and q (not p)))"},
    {"absorption", "(and p (or p q))"},
    {"distinct", "(distinct x y z)"},
    {"orient_equality", R"((= "a" x))"},
    {"boolean_equality", "(= (not p) q)"},
    {"settled_ite", "(ite p (ite p x y) z)"},
    {"ite_of_equals", "(ite (= x y) x y)"},
    {"boolean_ite", "(ite p false q)"},
    {"lift_ite", R"((str.len (ite p "a" "ab")))"},
    {"settled_exists", "(exists ((v Int)) (<= v v))"},

    {"collect_sum", "(+ i 1 (- j i))"},
    {"collect_product", "(* 2 (+ i 1) 3)"},
    {"expand_abs", "(abs i)"},
    {"negative_divisor", "(+ (div i (- 2)) (mod j (- 3)))"},
    {"nested_remainder", "(mod (+ (* 3 (mod (str.len x) 8)) (str.len y)) 4)"},
    {"divide_multiples", "(div (+ (* 6 i) j 4) 3)"},
    {"divide_multiples", "(mod (+ (* 2 i) (str.len (str.at x j))) 2)"},
    {"strict_comparison", "(< i j)"},
    {"normal_comparison", "(<= (* (- 2) i) (+ (* 4 j) 3))"},
    {"entailed_comparison", "(<= (str.len (str.substr x i j)) (str.len x))"},
    {"entailed_comparison", "(<= (str.len (str.replace x y z)) (+ (str.len x) (str.len z)))"},
    {"entailed_comparison", R"((< (str.indexof x "a" i) (str.len x)))"},
    {"entailed_comparison", R"((<= (str.len x) (str.len (str.replace_all x "a" (str.++ y "b")))))"},
    {"equal_to_least", "(= (str.indexof x y i) (- 1))"},
    {"zero_length", "(<= (+ (str.len x) (str.len y)) 0)"},
    {"exists_multiple", "(exists ((v Int)) (= (* 2 v) (str.len x)))"},

    {"expand_is_digit", "(str.is_digit x)"},
    {"code_against_constant", "(or (= (str.to_code x) 97) (<= (str.to_code y) 97))"},
    {"numeral_against_constant", "(or (= (str.to_int x) 1) (< (str.to_int y) 0))"},
    {"conversion_against_literal", R"((or (= (str.from_int i) "01") (= (str.from_code j) "")))"},
    {"equal_conversions", "(= (str.from_int i) (str.from_int j))"},
    {"canonical_numeral", "(= (str.from_int (str.to_int x)) x)"},
    {"round_trip", "(+ (str.to_int (str.from_int i)) (str.to_code (str.from_code j)))"},
    {"round_trip", "(str.from_code (str.to_code x))"},
    {"length_of_letter", "(str.len (str.from_code i))"},
    {"not_convertible", R"((+ (str.to_int (str.++ x "a")) (str.to_code (str.++ y "ab"))))"},
    {"non_digit_in_numeral", R"((str.contains (str.from_int i) (str.++ x "a")))"},

    {"flatten_concat", R"((str.++ x "a" (str.++ "b" "" y)))"},
    {"join_windows", "(str.++ (str.substr x 0 (str.len y)) (str.substr x (str.len y) 2))"},
    {"join_windows", "(str.++ (str.substr x 1 1) (str.substr x 2 (- (str.len x) 2)))"},
    {"length_of_concat", "(str.len (str.++ x y))"},
    {"length_kept", R"((str.len (str.replace_all x "ab" "ba")))"},
    {"length_of_inner_window", R"((str.len (str.substr (str.++ x "ab") 1 (str.len x))))"},
    {"expand_at", "(str.at x i)"},
    {"empty_window", "(str.substr x (+ (str.len x) (str.len y)) i)"},
    {"empty_window", "(str.substr x i (- (+ i 1) (str.len x)))"},
    {"window_to_end", "(str.substr x 1 (str.len x))"},
    {"skip_parts", R"((str.substr (str.++ x "ab" y) (+ (str.len x) 1) i))"},
    {"cut_parts", R"((str.substr (str.++ x "a" y) 1 (str.len x)))"},
    {"take_parts", "(str.substr (str.++ x y) 0 (+ (str.len x) 1))"},
    {"window_of_window", "(str.substr (str.substr x 1 3) 1 1)"},
    {"window_of_window", "(str.substr (str.substr x i j) 0 (+ j 1))"},
    {"window_of_window", "(str.substr (str.substr x 1 (- (str.len x) 1)) (str.len y) i)"},
    {"push_reverse", R"((str.rev (str.++ x "ab" (str.rev y) (str.at z 0))))"},
    {"case_of_case", "(str.to_lower (str.to_upper x))"},

    {"contains_own_part", R"((str.contains (str.++ x "ab" y "ba") (str.++ "b" y "b")))"},
    {"cancel_affix", R"((str.suffixof (str.++ x "b" z) (str.++ y "ab" z)))"},
    {"own_affix", "(str.prefixof (str.substr x 0 i) x)"},
    {"own_affix", "(str.suffixof (str.substr x i (- (str.len x) i)) x)"},
    {"foreign_part", R"((str.contains "aab" (str.++ "b" x "a")))"},
    {"part_fills_whole", R"((str.contains (str.at x i) "a"))"},
    {"letter_in_concat", R"((str.contains (str.++ x y) "a"))"},
    {"unreverse_test", R"((str.prefixof "ab" (str.rev x)))"},
    {"index_absent", R"((str.indexof x "a" (str.len x)))"},
    {"index_of_empty", R"((str.indexof x "" i))"},
    {"index_of_whole", R"((str.indexof (str.at x j) "a" i))"},
    {"index_in_head", R"((str.indexof (str.++ "abb" x) "b" 2))"},
    {"index_in_head", "(str.indexof (str.++ x y) x 0)"},
    {"index_as_test", "(or (= (str.indexof x y 0) 0) (< (str.indexof x z 0) 0))"},
    {"replace_nothing", R"((str.replace_all x (str.++ x "a") y))"},
    {"replace_in_head", R"((str.replace (str.++ "ab" x) "b" y))"},
    {"replace_in_head", "(str.replace (str.++ x y) x z)"},
    {"replace_whole", "(str.replace_all x (str.++ x y) z)"},
    {"replace_plain_regex", R"((str.replace_re x (re.* (str.to_re "a")) y))"},
    {"replace_plain_regex", "(str.replace_re_all x (str.to_re y) z)"},
    {"fill_template", R"((str.replace_all "abbab" "b" x))"},
    {"fill_template", R"((str.replace_re "abba" (re.+ (str.to_re "b")) x))"},

    {"cancel_ends", R"((= (str.++ "ab" x z) (str.++ "a" y z)))"},
    {"lengths_differ", R"((= (str.++ x x "a") (str.++ y y)))"},
    {"foreign_literal", R"((= (str.++ x "ba" y) "aab"))"},
    {"letter_counts_differ", R"((= (str.++ x "a" y) (str.++ y "b" x)))"},
    {"empty_result", R"((or (= (str.replace x y z) "") (= (str.substr x i j) "")))"},
    {"empty_result", R"((= (str.replace_all x y "a") ""))"},
    {"unchanged_by_replace", "(= x (str.replace x y z))"},
    {"side_inside_side", "(= (str.++ x y z) y)"},
    {"strict_order", "(str.< x y)"},
    {"cancel_in_order", R"((str.<= (str.++ x "ab" y) (str.++ x "a" z)))"},

    {"expand_regex", R"((str.in_re x (re.diff (re.+ re.allchar) (re.opt (str.to_re "a")))))"},
    {"trivial_range", R"((str.in_re x (re.union (re.range "b" "a") (re.range "a" "ab"))))"},
    {"flatten_sequence", R"((str.in_re x (re.++ re.all re.all (str.to_re "a") (str.to_re "b"))))"},
    {"flatten_choice", "(str.in_re x (re.inter re.allchar (re.comp re.allchar)))"},
    {"trivial_complement", "(str.in_re x (re.comp (re.comp re.allchar)))"},
    {"trivial_star", R"((str.in_re x (re.* ((_ re.loop 1 2) (str.to_re "ab")))))"},
    {"trivial_loop", R"((str.in_re x ((_ re.loop 2 3) (re.* (str.to_re "a")))))"},
    {"trivial_membership", R"((str.in_re x (re.comp (str.to_re "a"))))"},
    {"lift_regex_ite", R"((str.in_re x (re.* (ite p (str.to_re "a") re.allchar))))"},
    {"symbolic_membership", "(str.in_re x (re.++ (str.to_re y) re.all (str.to_re z) re.all))"},
    {"symbolic_membership", "(str.in_re x (re.union (re.range y z) (str.to_re y)))"},
});
// clang-format on

}  // namespace bobbin::test
