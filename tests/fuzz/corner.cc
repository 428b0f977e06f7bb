// Problems that take an operator to its corners: empty patterns, indexes at either end,
// neighbouring letters. The arguments are variables, or the rewriter would answer and no procedure
// see them.
#include <algorithm>
#include <string>

#include "evaluate/evaluator.h"
#include "fuzz/generator.h"
#include "fuzz/problem.h"
#include "term/traversal.h"

namespace bobbin::fuzz {
namespace {

// Says that the string is the word, in a way that no rewrite rule sees through.
void pin_string(TermStore& terms, Term string, const Word& word, Terms& assertions) {
  const auto repeats = [&](WordView piece) {
    const Term once = terms.make(Kind::ToRegex, {terms.string(piece)});
    assertions.push_back(terms.make(Kind::InRegex, {string, terms.make(Kind::ReStar, {once})}));
  };
  repeats(word.empty() ? U"a" : word);
  if (word.empty()) return repeats(U"b");
  assertions.push_back(terms.less(terms.integer(0), terms.length(string)));
  assertions.push_back(terms.less(terms.length(string), terms.integer(2 * word.size())));
}

class CornerBuilder {
 public:
  CornerBuilder(Context& context, Random& random)
      : context_(context),
        terms_(context.terms),
        random_(random),
        generator_(terms_, random, random.one_in(4) ? Theme::Numbers : Theme::Mixed),
        subject_(generator_.word(4)) {}

  Problem build() {
    Term term = application(Term());
    if (term.sort() != Sort::Bool && random_.one_in(3)) term = application(term);
    const Value value = evaluate(context_, problem_.planted, term);
    Term formula =
        terms_.equal(term, term.sort() == Sort::Bool ? to_term(terms_, value) : holder_of(value));
    if (random_.one_in(6)) formula = terms_.make(Kind::Not, {formula});
    problem_.assertions.push_back(formula);
    pin_variables(terms_, random_, problem_);
    return std::move(problem_);
  }

 private:
  Word word_near_subject() {
    Word word = subject_.substr(random_.one_in(2) ? 0 : random_.below(subject_.size() + 1));
    if (!word.empty() && random_.one_in(3)) word[random_.below(word.size())] = generator_.letter();
    if (random_.one_in(2)) word.resize(random_.below(word.size() + 1));
    if (random_.one_in(3)) word += generator_.letter();
    if (!word.empty() && word.back() < max_letter() && random_.one_in(4)) ++word.back();
    return word;
  }

  Term holder_of(const Value& value) {
    const Term literal = to_term(terms_, value);
    if (random_.one_in(4)) return literal;
    const std::string name = "a" + std::to_string(problem_.planted.variables.size());
    const Term variable = terms_.variable(literal.sort(), name);
    problem_.planted.variables[variable] = value;
    return variable;
  }

  Term argument(Sort sort, bool first) {
    if (sort == Sort::Regex) return generator_.term(Sort::Regex, 2);
    if (sort == Sort::String) return holder_of(first ? subject_ : word_near_subject());
    if (sort == Sort::Bool || first) return holder_of(generator_.value(sort));
    const int end = random_.one_in(2) ? 0 : static_cast<int>(subject_.size());
    return holder_of(Integer(end + random_.between(-1, 1)));
  }

  // With `inner` as one of its arguments, unless that is null.
  Term application(Term inner) {
    for (;;) {
      const Operator op = random_.pick(all_operators());
      const bool is_plain = op.kind > Kind::Multiply && op.kind < Kind::Transduces;
      if (!is_plain && !(op.kind == Kind::Equal && op.arguments == "SS")) continue;
      Terms arguments;
      for (const char code : op.arguments) {
        arguments.push_back(inner && inner.sort() == sort_of(code) && random_.one_in(2)
                                ? inner
                                : argument(sort_of(code), arguments.empty()));
      }
      if (inner && std::ranges::count(arguments, inner) == 0) continue;
      return terms_.make(op.kind, arguments);
    }
  }

  Context& context_;
  TermStore& terms_;
  Random& random_;
  Generator generator_;
  Word subject_;
  Problem problem_;
};

}  // namespace

void pin_variables(TermStore& terms, Random& random, Problem& problem) {
  Term ruler;  // a pinned string of two letters, to measure integers against
  for (const Term variable : variables_of(problem.assertions)) {
    const auto entry = problem.planted.variables.find(variable);
    if (entry == problem.planted.variables.end() || random.one_in(6)) continue;
    if (const auto* word = std::get_if<Word>(&entry->second)) {
      pin_string(terms, variable, *word, problem.assertions);
    } else if (const auto* number = std::get_if<Integer>(&entry->second)) {
      if (!ruler) {
        ruler = terms.variable(Sort::String, "ruler");
        problem.planted.variables[ruler] = Word(U"ab");
        pin_string(terms, ruler, U"ab", problem.assertions);
      }
      const Term value = terms.plus(terms.length(ruler), terms.integer(*number - 2));
      problem.assertions.push_back(terms.equal(variable, value));
    }
  }
}

Problem corner_problem(Context& context, Random& random) {
  return CornerBuilder(context, random).build();
}

}  // namespace bobbin::fuzz
