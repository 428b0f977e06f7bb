#include <doctest/doctest.h>

#include "smtlib/script.h"
#include "support/dialogue.h"
#include "support/seeded.h"
#include "term/printer.h"

namespace bobbin {
namespace {

using namespace std::string_literals;
using test::repeated;

constexpr std::string_view kDeclarations =
    "(declare-const x String) (declare-const y String) (declare-const i Int) (declare-const j Int)"
    "(declare-const p Bool) (declare-const q Bool) (declare-const r RegLan)"
    "(declare-fun f (Int Bool) Int) (define-fun twice ((s String)) String (str.++ s s))";

// The term as the reader understood it.
std::string reprinted(const std::string& term) {
  Context context;
  const std::string text = std::string(kDeclarations) + "(assert (let ((t " + term + ")) (= t t)))";
  return to_string(read_script(context, text).assertions[0][0]);
}

// "LINE:COLUMN: cause"
std::string error_in(std::string_view text) {
  Context context;
  try {
    read_script(context, text);
  } catch (const InputError& error) {
    return error.describe("").substr(1);
  }
  return "no error";
}

Word letters_of(const std::string& literal, bool legacy_escapes = false) {
  Context context;
  const std::string text = "(define-const w String " + literal + ")";
  return read_script(context, text, legacy_escapes).find("w").word();
}

TEST_CASE("every operator is read and printed under its own name") {
  for (const char* term : {"(and p (or p q) (not q))",
                           "(ite p x y)",
                           "(distinct i j 3)",
                           "(+ i (* 2 j) (- 5))",
                           "(div (mod i 2) (abs j))",
                           "(< (str.len x) (str.indexof x y i))",
                           "(<= (f i p) 0)",
                           "(str.++ (str.at x i) (str.substr x i j) (str.rev y))",
                           "(str.prefixof x y)",
                           "(str.suffixof x y)",
                           "(str.contains (str.to_lower x) (str.to_upper y))",
                           "(str.replace (str.replace_all x y x) x y)",
                           "(str.replace_re (str.replace_re_all x r y) r y)",
                           "(str.from_int (str.to_int x))",
                           "(str.from_code (str.to_code x))",
                           "(str.is_digit x)",
                           "(str.< x y)",
                           "(str.<= x y)",
                           "(str.in_re x (re.++ re.none re.all re.allchar))",
                           "(re.union (str.to_re x) (re.range x y))",
                           "(re.inter (re.diff r r) (re.comp r))",
                           "(re.* (re.+ (re.opt r)))",
                           "((_ re.loop 2 5) r)",
                           "(exists ((a Int) (b Int)) (= a b))"}) {
    CHECK(reprinted(term) == term);
  }
}

TEST_CASE("sugar and older names mean what the standard says") {
  for (const auto& [written, meant] : std::initializer_list<std::pair<const char*, const char*>>{
           {"(=> p q p)", "(or (not p) (not q) p)"},
           {"(xor p q p)", "(not (= (not (= p q)) p))"},
           {"(- i j 2)", "(+ i (* (- 1) j) (- 2))"},
           {"(- i)", "(* (- 1) i)"},
           {"-7", "(- 7)"},
           {"010", "10"},
           {"(> i j 0)", "(and (< j i) (< 0 j))"},
           {"(>= i j)", "(<= j i)"},
           {"(= x y x)", "(and (= x y) (= y x))"},
           {"(str.< x y x)", "(and (str.< x y) (str.< y x))"},
           {"(div i j 2)", "(div (div i j) 2)"},
           {"(re.diff r re.all r)", "(re.diff (re.diff r re.all) r)"},
           {"((_ divisible 3) i)", "(= (mod i 3) 0)"},
           {"((_ re.^ 3) r)", "((_ re.loop 3 3) r)"},
           {"(re.loop r 1 2)", "((_ re.loop 1 2) r)"},
           {"(re.loop r 2)", "(re.++ ((_ re.^ 2) r) (re.* r))"},
           {"(_ char #x41)", "\"A\""},
           {"(as re.none RegLan)", "re.none"},
           {"(str.indexof x y)", "(str.indexof x y 0)"},
           {"(str.in.re x (re.complement re.nostr))", "(str.in_re x (re.comp re.none))"},
           {"(str.in-re x (str.to-re y))", "(str.in_re x (str.to_re y))"},
           {"(str.to.re (int.to.str (str.to.int x)))", "(str.to_re (str.from_int (str.to_int x)))"},
           {"(str.from-int (str.to-int x))", "(str.from_int (str.to_int x))"},
           {"(str.replaceall (str.reverse x) (str.tolower y) x)",
            "(str.replace_all (str.rev x) (str.to_lower y) x)"},
           {"(forall ((a Int)) (< a i))", "(not (exists ((a Int)) (not (< a i))))"},
           {"(! |p| :weight 2 :named n :flag)", "p"},
           {"(twice (twice y))", "(str.++ (str.++ y y) (str.++ y y))"},
           {"(let ((x y) (y x)) (str.++ x y))", "(str.++ y x)"},
           {"(str.++ (let ((x y)) x) x)", "(str.++ y x)"},
           {"(let ((z x)) (exists ((x String)) (= x z)))", "(exists ((x!1 String)) (= x!1 x))"}}) {
    CHECK(reprinted(written) == meant);
  }
}

TEST_CASE("a defined function captures nothing, and each use has its own bound variables") {
  Context context;
  const Script script = read_script(context, R"(
      (declare-const a Int)
      (define-fun minus ((u Int) (v Int)) Int (- u v))
      (define-fun flipped ((u Int) (v Int)) Int (minus v u))
      (define-fun plus_a ((u Int)) Int (+ u a))
      (define-fun hides ((a Int)) Int (plus_a a))
      (define-fun even ((n Int)) Bool (exists ((k Int)) (= n (* 2 k))))
      (assert (= (flipped 1 a) (hides 7)))
      (assert (and (even a) (even 3))))");
  CHECK(to_string(script.assertions[0]) == "(= (+ a (* (- 1) 1)) (+ 7 a))");
  CHECK(script.assertions[1][0][0] != script.assertions[1][1][0]);
}

TEST_CASE("sort aliases may have parameters") {
  Context context;
  const Script script = read_script(context, R"(
      (define-sort Text () String) (define-sort Second (A B) B)
      (declare-const t (Second Int (Second Bool Text))) (declare-const r (RegEx String)))");
  CHECK(script.find("t").sort() == Sort::String);
  CHECK(script.find("r").sort() == Sort::Regex);
}

TEST_CASE("an error has its line, column and cause") {
  for (const auto& [text, error] : std::initializer_list<std::pair<const char*, const char*>>{
           {"(assert\n  (str.lenght \"a\"))",
            "2:4: unknown symbol 'str.lenght'; did you mean 'str.len'?"},
           {"(assert (str.contians \"a\" \"b\"))",
            "1:10: unknown symbol 'str.contians'; did you mean 'str.contains'?"},
           {"(declare-const name Int)\r\n(assert (= nmae 1))",
            "2:12: unknown symbol 'nmae'; did you mean 'name'?"},
           {"(asert true)", "1:2: unknown command 'asert'; did you mean 'assert'?"},
           {"(declare-const x string)", "1:18: unknown sort 'string'; did you mean 'String'?"},
           {"(assert (= \"é\" 1))", "1:16: argument 2 of '=' must be String, not Int"},
           {"(assert (not true false))", "1:10: 'not' takes 1 argument, not 2"},
           {"(assert (= 1))", "1:10: '=' takes at least 2 arguments, not 1"},
           {"(assert 1)", "1:9: this term must be Bool, not Int"},
           {"(declare-const x Int)(declare-const x Int)", "1:37: 'x' is already declared"},
           {"(assert (let ((a true) (a true)) a))", "1:25: 'a' is bound twice"},
           {"(assert (exists ((a Bool)) (! a :named n)))",
            "1:40: a named term cannot use the bound variable 'a'"},
           {"(assert true))", "1:14: this ')' closes nothing"},
           {"\n(assert (not true)", "2:1: this '(' is never closed: the input ends 1 level deep"},
           {"(assert (= \"a b))", "1:12: this string is never closed"},
           {"(pop)", "1:1: cannot pop 1 level with 0 pushed"},
           {"(assert (= “a” \"a\"))",
            "1:12: curly quote '“' (code point 201c); a string stands between straight double "
            "quotes"},
           {"(assert \xE9)", "1:9: byte 0xe9 is not UTF-8; save the file as UTF-8"},
           {"(assert (= \"caf\xE9\" \"\"))",
            "1:16: byte 0xe9 in a string is not UTF-8; save the file as UTF-8, or write the letter "
            "as "
            "an escape such as \\u{e9}"},
           {"(assert (= \"\U000E0001\" \"\"))",
            "1:13: code point e0001 is past the last letter, \\u{2ffff}"},
           {"(assert |\x1B[2J|)", "1:9: unknown symbol '\\u{1b}[2J'"}}) {
    CHECK(error_in(text) == error);
  }
}

TEST_CASE("a literal has only the escapes of SMT-LIB 2.6, and raw UTF-8 is its code points") {
  CHECK(letters_of(R"("a""b")") == U"a\"b");
  CHECK(letters_of(R"("\u0041\u{42}\u{2FFFF}\u{0}")") == U"AB\U0002FFFF\0"s);
  CHECK(letters_of(R"("\u{30000}\u{}\u{000041}\u004\u{-1}")") ==
        UR"(\u{30000}\u{}\u{000041}\u004\u{-1})");
  CHECK(letters_of(R"("\n\x41\\u0041\")") == UR"(\n\x41\A\)");
  CHECK(letters_of(R"("\u{5c}u{41}")") == UR"(\u{41})");
  CHECK(letters_of("\"é€😀\"") == U"é€😀");
}

TEST_CASE("legacy escapes are one letter each") {
  CHECK(letters_of(R"("\n\t\x41\101\\n\d\u{42}\x4")", true) == U"\n\tAA\\n\\dB\\x4");
}

TEST_CASE("any word is printed so that it reads back") {
  for (int round = 0; round < test::rounds(300); ++round) {
    Random random = test::random_for(round);
    const Word word = test::random_word(random, U"\\u{}41\"\n\r\x7F\xD800\U0002FFFF", 12);
    CHECK(letters_of(bobbin::quoted(word)) == word);
    CHECK(letters_of(bobbin::quoted(word), true) == word);
  }
}

std::string encoded(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8U : unit & 0xFFU);
    bytes += static_cast<char>(big_endian ? unit & 0xFFU : unit >> 8U);
  }
  return bytes;
}

TEST_CASE("a file means the same however it was saved") {
  // Long enough for a surrogate pair to straddle two reads.
  const std::u16string wide =
      u"(define-const w String\n\"é😀\nz\");" + std::u16string(8161, u' ') + u"😀😀😀\n";
  const std::string clean = "(define-const w String\n\"é😀\nz\")\n";
  for (const std::string& text :
       {clean, "\xEF\xBB\xBF" + clean, clean.substr(0, clean.size() - 1),
        "(define-const w String\r\n\"é😀\r\nz\")\r\n"s, "; \xFF\xFE\0 \" | (\n"s + clean,
        "; old Macintosh\r" + clean, "(set-info :source |caf\xE9|)" + clean,
        encoded(u"\uFEFF" + wide, false), encoded(u"\uFEFF" + wide, true), encoded(wide, false),
        encoded(wide, true)}) {
    Context context;
    CHECK(read_script(context, text).find("w").word() == U"é😀\nz");
  }
  CHECK(letters_of("\"a\r\nb\"") == U"a\r\nb");
}

TEST_CASE("terms 200,000 deep are read and printed") {
  constexpr std::size_t kDepth = 200'000;
  const std::string deep = repeated("(str.rev ", kDepth) + "x" + repeated(")", kDepth);
  CHECK((reprinted(deep) == deep));
  CHECK(reprinted(repeated("(let ((x x)) ", kDepth) + "x" + repeated(")", kDepth)) == "x");
  CHECK(error_in(repeated("(", kDepth)).starts_with("1:1: this '(' is never closed"));
}

TEST_CASE("chains that unfold exponentially keep their own size, and print so") {
  constexpr int kLength = 500;
  std::string text = "(declare-const x String)(define-fun f0 ((s String)) String s)";
  for (int n = 1; n <= kLength; ++n) {
    const std::string call = "(f" + std::to_string(n - 1) + " s)";
    text +=
        "(define-fun f" + std::to_string(n) + " ((s String)) String (str.++ " + call + call + "))";
  }
  text += "(assert (= (f" + std::to_string(kLength) + " x) " +
          repeated("(let ((x (str.++ x x))) ", kLength) + "x" + repeated(")", kLength) + "))";
  Context context;
  const Script script = read_script(context, text);
  const Term equation = script.assertions[0];
  CHECK(equation[0] == equation[1]);
  CHECK(context.terms.size() < 3 * kLength);
  const std::string printed = to_string(equation);
  CHECK(printed.size() < 100 * kLength);
  CHECK(read_term(context, printed, script) == equation);
}

TEST_CASE("a shared subterm is printed inside the quantifier that it needs") {
  const std::string doubled = repeated("(let ((k (+ k k i))) ", 40) + "(< k j)" + repeated(")", 40);
  const std::string printed = reprinted("(exists ((k Int)) " + doubled + ")");
  CHECK(printed.starts_with("(exists ((k Int)) (let "));
  CHECK(reprinted(printed) == printed);
}

TEST_CASE("a numeral may have 1,000 digits") {
  const std::string digits = repeated("9876543210", 100);
  CHECK(reprinted("(- " + digits + ")") == "(- " + digits + ")");
}

TEST_CASE("a script is what holds at its first check") {
  Context context;
  const Script script = read_script(context, R"(
      (set-logic ALL) (declare-const p Bool) (push) (declare-const gone Int) (assert false) (pop)
      (assert p) (check-sat-assuming ((not p))) (assert false))");
  CHECK(script.symbols == Terms{script.find("p")});
  CHECK(script.assertions == Terms{script.find("p"), context.terms.negation(script.find("p"))});
}

}  // namespace
}  // namespace bobbin
