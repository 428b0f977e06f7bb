#include <doctest/doctest.h>

#include <map>

#include "evaluate/evaluator.h"
#include "smtlib/script.h"
#include "support/seeded.h"
#include "term/relation.h"

namespace bobbin {
namespace {

constexpr std::string_view kSignature = "((x String) (y String)) Bool";
constexpr std::string_view kDone = R"((and (= x "") (= y "")))";

// The function `f` of some definitions.
class Defined {
 public:
  explicit Defined(const std::string& definitions)
      : script_(read_script(context_, definitions +
                                          "(declare-const in String)"
                                          "(declare-const out String) (assert (f in out))")) {}

  const Relation& relation() const { return script_.assertions[0].relation(); }
  bool relates(const Word& input, const Word& output) {
    const Model model{{{script_.find("in"), input}, {script_.find("out"), output}}};
    return satisfies(context_, model, script_.assertions);
  }

 private:
  Context context_;
  Script script_;
};

// The clause stands at the start of line 2.
std::string with_clause(const std::string& clause) {
  return "(define-fun-rec f " + std::string(kSignature) + " (or " + std::string(kDone) + "\n" +
         clause + "))";
}

std::string letter_by_letter(const std::string& guard) {
  return with_clause("(let ((a (char.code (str.head x))) (b (str.head_code y))) (and " + guard +
                     " (f (str.tail x) (str.tail y))))");
}

TEST_CASE("a shift over the whole alphabet is three rules") {
  Defined upper(letter_by_letter("(= b (ite (and (<= 97 a) (<= a 122)) (- a 32) a))"));
  CHECK(upper.relation().rules.size() == 3);
  CHECK(upper.relates(U"`az{\U0002FFFF", U"`AZ{\U0002FFFF"));
  CHECK_FALSE(upper.relates(U"a", U"a"));
  CHECK_FALSE(upper.relates(U"ab", U"A"));
}

TEST_CASE("a guard may use defined helpers and arithmetic on bounded letters") {
  Defined digit("(define-fun hex ((n Int)) Int (+ n (ite (< n 10) (str.to_code \"0\") 87)))" +
                letter_by_letter("(= b (hex (mod a 16))) (< a 256)"));
  CHECK(digit.relates(U"\x41\xFF\x0A", U"1fa"));
  CHECK_FALSE(digit.relates(U"\x100", U"0"));
}

TEST_CASE("a clause may look at a letter that it leaves unread") {
  Defined escape("(define-funs-rec ((f " + std::string(kSignature) + ") (g " +
                 std::string(kSignature) + R"()) (
      (or (and (= x "") (= y ""))
          (and (distinct x "") (= (str.head x) 34) (= (str.head y) 92) (g x (str.tail y)))
          (and (distinct x "") (distinct (str.head x) 34) (g x y)))
      (and (= (str.head x) (str.head y)) (f (str.tail x) (str.tail y))))))");
  CHECK(escape.relates(U"a\"b", U"a\\\"b"));
  CHECK_FALSE(escape.relates(U"a\"b", U"a\"b"));
  CHECK_FALSE(escape.relates(U"a", U"\\a"));
}

TEST_CASE("a clause outside the form gets an error that points at it") {
  const std::string step = " (f (str.tail x) (str.tail y)))";
  for (const auto& [clause, cause] : std::initializer_list<std::pair<std::string, const char*>>{
           {"(= x y)", "with the empty string"},
           {"(f y x)", "in its own place"},
           {"(f (str.tail (str.tail x)) y)", "in its own place"},
           {"(not (f (str.tail x) y))", "negated"},
           {"(and (f (str.tail x) y)" + step, "two recursive calls"},
           {"(and (> (str.len x) 1)" + step, "'str.len' cannot be used"},
           {"(and (= (str.head (str.tail x)) 1)" + step, "applied to a parameter"},
           {"(and (= (str.head x) (char.from-int 196608))" + step, "code of no letter"},
           {"(and (= (* (str.head x) (str.head y)) 1)" + step, "multiplies"},
           {"(and (distinct (str.head x) (str.head y))" + step, "more than 4096 cases"},
           {"(and (= (str.head x) 1) (f x (str.tail y)))", "may be empty"}}) {
    CAPTURE(clause);
    try {
      const Defined defined("(set-option :parse-transducers true)" + with_clause(clause));
      FAIL_CHECK("accepted");
    } catch (const InputError& error) {
      CHECK(error.position().in("") == ":2:1");
      CHECK(std::string(error.what()).find(cause) != std::string::npos);
    }
  }
  CHECK_THROWS_AS(
      Defined("(set-option :parse-transducers true)(define-fun-rec f ((n Int)) Int (f n))"),
      InputError);
}

// A random clause, with its meaning kept apart from its text.
struct Clause {
  enum class Next : std::uint8_t { Any, End, Peek, Consume };

  std::array<Next, 2> tracks{};
  std::string guard;  // over the heads a and b, where they exist
  int callee = -1;

  bool has_head(int track) const { return tracks[track] >= Next::Peek; }
};

constexpr int kFunctions = 3;

std::string function_name(int number) { return {static_cast<char>('f' + number)}; }

std::string random_number(Random& random, const Clause& clause, int depth);

std::string random_guard(Random& random, const Clause& clause, int depth) {
  const bool nested = depth > 0 && random.one_in(2);
  std::string text = nested ? random.pick(std::array{"(and", "(or", "(xor", "(=>"})
                            : random.pick(std::array{"(=", "(<=", "(>", "(distinct"});
  for (int i = 0; i < 2; ++i) {
    text += " " + (nested ? random_guard(random, clause, depth - 1)
                          : random_number(random, clause, depth));
  }
  return text + ")";
}

std::string random_number(Random& random, const Clause& clause, int depth) {
  if (depth == 0 || random.one_in(2)) {
    const int track = random.between(0, 2);
    if (track < 2 && clause.has_head(track)) return track == 0 ? "a" : "b";
    return std::to_string(random.below(4));
  }
  const std::string left = random_number(random, clause, depth - 1);
  const std::string right = random_number(random, clause, depth - 1);
  const std::string condition = random_guard(random, clause, depth - 1);
  return random.pick(std::array{"(+ " + left + " " + right + ")", "(- " + left + " " + right + ")",
                                "(* -2 " + left + ")", "(mod " + left + " 2)",
                                "(div " + left + " 2)", "(abs (- " + left + " 2))",
                                "(ite " + condition + " " + left + " " + right + ")"});
}

Clause random_clause(Random& random) {
  Clause clause{.callee = random.between(-1, kFunctions - 1)};
  for (Clause::Next& next : clause.tracks) {
    next = static_cast<Clause::Next>(clause.callee < 0 ? random.below(3)
                                                       : std::min(random.between(0, 5), 3));
  }
  clause.guard = random_guard(random, clause, 2);
  return clause;
}

std::string text_of(const Clause& clause) {
  std::string conditions;
  std::string arguments;
  for (const int track : {0, 1}) {
    const std::string word = track == 0 ? "x" : "y";
    const Clause::Next next = clause.tracks[track];
    if (next == Clause::Next::End) conditions += "(= " + word + " \"\")";
    if (next == Clause::Next::Peek) conditions += "(not (= \"\" " + word + "))";
    if (clause.has_head(track)) conditions += "(< (str.head " + word + ") 6)";
    arguments += next == Clause::Next::Consume ? " (str.tail " + word + ")" : " " + word;
  }
  if (clause.callee >= 0) conditions += "(" + function_name(clause.callee) + arguments + ")";
  return "(let ((a (str.head x)) (b (str.head y))) (and " + clause.guard + conditions + "))";
}

// Follows the clauses on two given words.
class Oracle {
 public:
  explicit Oracle(std::vector<std::vector<Clause>> functions) : functions_(std::move(functions)) {}

  bool holds(int function, std::array<WordView, 2> words, int idle_calls = 0) {
    if (idle_calls == kFunctions) return false;
    return std::ranges::any_of(functions_[function], [&](const Clause& clause) {
      if (!applies(clause, words)) return false;
      std::array<WordView, 2> rest = words;
      for (const int track : {0, 1}) {
        if (clause.tracks[track] == Clause::Next::Consume) rest[track].remove_prefix(1);
      }
      return clause.callee < 0 || holds(clause.callee, rest, rest == words ? idle_calls + 1 : 0);
    });
  }

 private:
  bool applies(const Clause& clause, std::array<WordView, 2> words) {
    std::string heads;
    for (const int track : {0, 1}) {
      const WordView word = words[track];
      if (clause.tracks[track] == Clause::Next::End && !word.empty()) return false;
      if (!clause.has_head(track)) continue;
      if (word.empty() || word[0] >= 6) return false;
      heads += (track == 0 ? "(a " : "(b ") + std::to_string(word[0]) + ")";
    }
    const auto [entry, added] = truths_.try_emplace("(let (" + heads + ") " + clause.guard + ")");
    if (added) {
      entry->second = std::get<bool>(evaluate(context_, {}, read_term(context_, entry->first)));
    }
    return entry->second;
  }

  std::vector<std::vector<Clause>> functions_;
  Context context_;
  std::map<std::string, bool> truths_;
};

TEST_CASE("random definitions relate exactly the words that their clauses do") {
  const std::vector<Word> words = test::all_words(WordView(U"\0\1\2\5\6", 5), 2);
  std::array<int, 2> outcomes{};
  for (int round = 0; round < test::rounds(40); ++round) {
    Random random = test::random_for(round);
    std::vector<std::vector<Clause>> functions(kFunctions);
    std::string signatures;
    std::string bodies;
    for (int number = 0; number < kFunctions; ++number) {
      signatures += "(" + function_name(number) + std::string(kSignature) + ")";
      bodies += "(or";
      for (int i = 0; i < 4; ++i)
        bodies += text_of(functions[number].emplace_back(random_clause(random)));
      bodies += ")\n";
    }
    CAPTURE(bodies);
    Defined defined("(define-funs-rec (" + signatures + ") (" + bodies + "))");
    Oracle oracle(functions);
    for (const Word& input : words) {
      for (const Word& output : words) {
        const bool expected = oracle.holds(0, {input, output});
        ++outcomes[expected ? 1 : 0];
        if (defined.relates(input, output) != expected)
          FAIL(bobbin::quoted(input), " and ", bobbin::quoted(output));
      }
    }
  }
  CHECK(std::ranges::min(outcomes) > 1000);
}

}  // namespace
}  // namespace bobbin
