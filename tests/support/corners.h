// The corners of the theory's operators, with the values that SMT-LIB 2.6 gives them.
#pragma once

#include <array>
#include <string_view>

namespace bobbin::test {

struct Corner {
  std::string_view term;
  std::string_view value;
};

inline constexpr auto kCorners = std::to_array<Corner>({
    {R"((str.substr "abc" 1 5))", R"("bc")"},
    {R"((str.substr "abc" (- 1) 2))", R"("")"},
    {R"((str.substr "abc" 3 1))", R"("")"},
    {R"((str.substr "abc" 1 0))", R"("")"},
    {R"((str.substr "abc" 1 (- 1)))", R"("")"},
    {R"((str.substr "abc" 0 18446744073709551617))", R"("abc")"},
    {R"((str.substr "abc" 18446744073709551616 1))", R"("")"},
    {R"((str.at "abc" 2))", R"("c")"},
    {R"((str.at "abc" 3))", R"("")"},
    {R"((str.at "abc" (- 1)))", R"("")"},

    {R"((str.indexof "abab" "ab" 1))", "2"},
    {R"((str.indexof "abab" "ab" 3))", "(- 1)"},
    {R"((str.indexof "abab" "ab" (- 1)))", "(- 1)"},
    {R"((str.indexof "ab" "" 2))", "2"},
    {R"((str.indexof "ab" "" 3))", "(- 1)"},
    {R"((str.indexof "" "" 0))", "0"},
    {R"((str.indexof "ab" "a" 18446744073709551616))", "(- 1)"},
    {R"((str.contains "" ""))", "true"},
    {R"((str.prefixof "ab" "a"))", "false"},
    {R"((str.suffixof "" "a"))", "true"},

    {R"((str.replace "abab" "ab" "c"))", R"("cab")"},
    {R"((str.replace "ab" "" "c"))", R"("cab")"},
    {R"((str.replace "" "" "c"))", R"("c")"},
    {R"((str.replace_all "ab" "" "c"))", R"("ab")"},
    {R"((str.replace_all "aaa" "aa" "b"))", R"("ba")"},
    {R"((str.replace_all "aabb" "ab" ""))", R"("ab")"},
    {R"((str.replace_all "aabaa" "aab" "aabaab"))", R"("aabaabaa")"},
    {R"((str.replace_re "baab" (re.+ (str.to_re "a")) "c"))", R"("bcab")"},
    {R"((str.replace_re "baab" (re.* (str.to_re "a")) "c"))", R"("cbaab")"},
    {R"((str.replace_re "abc" (re.union (str.to_re "abc") (str.to_re "b")) "d"))", R"("d")"},
    {R"((str.replace_re_all "baab" (re.* (str.to_re "a")) "c"))", R"("bccb")"},
    {R"((str.replace_re_all "abb" (re.union (str.to_re "abc") (str.to_re "b")) "d"))", R"("add")"},
    {R"((str.replace_re_all "" re.all "c"))", R"("")"},

    {R"((str.to_int ""))", "(- 1)"},
    {R"((str.to_int "007"))", "7"},
    {R"((str.to_int "-1"))", "(- 1)"},
    {R"((str.to_int "1 "))", "(- 1)"},
    {R"((str.to_int "\u{661}"))", "(- 1)"},
    {R"((str.to_int "18446744073709551616"))", "18446744073709551616"},
    {"(str.from_int 0)", R"("0")"},
    {"(str.from_int (- 1))", R"("")"},
    {R"((str.to_code ""))", "(- 1)"},
    {R"((str.to_code "ab"))", "(- 1)"},
    {R"((str.to_code "\u{2FFFF}"))", "196607"},
    {"(str.from_code 0)", R"("\u{0}")"},
    {"(str.from_code 196607)", R"("\u{2FFFF}")"},
    {"(str.from_code 196608)", R"("")"},
    {"(str.from_code 4294967393)", R"("")"},
    {"(str.from_code (- 1))", R"("")"},
    {R"((str.is_digit "12"))", "false"},
    {R"((str.to_lower "@AZ[\u{c0}"))", R"("@az[\u{c0}")"},
    {R"((str.to_upper "`az{"))", R"("`AZ{")"},

    {R"((str.< "" ""))", "false"},
    {R"((str.< "a" "a\u{0}"))", "true"},
    {R"((str.< "Z" "a" "aa" "b"))", "true"},
    {R"((str.<= "\u{10000}" "\u{ffff}"))", "false"},

    {R"((str.in_re "b" (re.range "a" "cc")))", "false"},
    {R"((str.in_re "a" (re.range "" "c")))", "false"},
    {R"((str.in_re "b" (re.range "c" "a")))", "false"},
    {R"((str.in_re "\u{d800}" (re.range "\u{d7ff}" "\u{e000}")))", "true"},
    {R"((str.in_re "\u{a}" re.allchar))", "true"},
    {R"((str.in_re "" ((_ re.loop 2 1) re.all)))", "false"},
    {R"((str.in_re "" ((_ re.loop 0 0) re.none)))", "true"},
    {R"((str.in_re "1" ((_ re.loop 0 0) re.all)))", "false"},
    {R"((str.in_re "a" ((_ re.loop 2000 3000) (re.opt (str.to_re "a")))))", "true"},
    {R"((str.in_re "" (re.comp (re.+ re.allchar))))", "true"},

    {"(div (- 7) 2)", "(- 4)"},
    {"(div 7 (- 2))", "(- 3)"},
    {"(div (- 7) (- 2))", "4"},
    {"(mod (- 7) 2)", "1"},
    {"(mod (- 7) (- 2))", "1"},
});

}  // namespace bobbin::test
