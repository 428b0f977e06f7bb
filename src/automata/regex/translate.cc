#include <algorithm>

#include "automata/regex/transform.h"
#include "term/traversal.h"

namespace bobbin::regex {
namespace {

const Word& literal_of(Term term) {
  if (!term.is(Kind::StringValue))
    throw GaveUp("a regex is built from a string that is no literal");
  return term.word();
}

std::uint64_t count_of(Term bound) {
  if (bound.integer() > kLargestCount) throw GaveUp("a repeat counts past 2^62");
  return bound.integer() < 0 ? 0 : bound.integer().get_ui();
}

// x{low,high}, where any regex x is x{1,1}.
struct Run {
  Regex body;
  std::uint64_t low = 1;
  std::uint64_t high = 1;

  explicit Run(Regex regex) : body(regex) {
    if (!regex->is(Op::Repeat)) return;
    body = regex->body();
    low = regex->low;
    high = regex->high;
  }
  bool absorb(const Run& next) {
    const auto count = [](const Run& run) { return run.high == kEndless ? run.low : run.high; };
    if (next.body != body || count(*this) + count(next) > kLargestCount) return false;
    low += next.low;
    high = saturated_sum(high, next.high);
    return true;
  }
};

class Translation {
 public:
  Translation(Pool& pool, Term root) : pool_(pool), root_(root) {
    visit_subterms({&root, 1}, [&](Term term) {
      pool_.context().budget.poll(1 + term.size());
      if (term.sort() != Sort::Regex) return false;
      order_.push_back(term);
      for (const Term child : term.children()) {
        const auto [entry, first_use] = inlined_.try_emplace(child);
        entry->second = first_use && child.kind() == term.kind() && is_associative(term);
      }
      return true;
    });
    std::ranges::sort(order_);
  }

  Regex run() {
    for (const Term term : order_) {
      if (term == root_ || !inlined_.at(term)) results_.emplace(term, convert(term));
    }
    return results_.at(root_);
  }

 private:
  static bool is_associative(Term term) {
    return term.is(Kind::ReConcat) || term.is(Kind::ReUnion) || term.is(Kind::ReInter);
  }

  // Looks through nested uses of one operator, unless they are shared.
  Terms operands_of(Term term) const {
    Terms found;
    for (Terms stack{term}; !stack.empty();) {
      const Term next = stack.back();
      stack.pop_back();
      if (next == term || inlined_.at(next)) {
        stack.insert(stack.end(), next.children().rbegin(), next.children().rend());
      } else {
        found.push_back(next);
      }
    }
    return found;
  }

  Regexes converted(const Terms& terms) const {
    Regexes regexes;
    for (const Term term : terms) regexes.push_back(results_.at(term));
    return regexes;
  }

  Regex range(Letter low, Letter high) { return pool_.letters(pool_.sets().make({{low, high}})); }

  Regex sequence(const Regexes& parts) {
    std::vector<Run> runs;
    for (const Regex part : parts) {
      if (part == pool_.empty_word()) continue;
      if (const Run run(part); runs.empty() || !runs.back().absorb(run)) runs.push_back(run);
    }
    Regex result = pool_.empty_word();
    for (; !runs.empty(); runs.pop_back()) {
      const Run& run = runs.back();
      result = pool_.concat(pool_.repeat(run.body, run.low, run.high), result);
    }
    return result;
  }

  Regex word(const Word& letters) {
    Regexes parts;
    for (const Letter letter : letters) parts.push_back(range(letter, letter));
    return sequence(parts);
  }

  Regex complement(Regex regex) {
    Regexes conjuncts;
    for (const Regex member : operands(regex, Op::Union)) {
      conjuncts.push_back(pool_.complement(member));
    }
    return pool_.intersect(conjuncts);
  }

  // An intersection of single letters is a class, whatever complements it holds.
  Regex intersection(const Regexes& conjuncts) {
    const Regex regex = pool_.intersect(conjuncts);
    if (regex->positive || regex->lengths.max != 1) return regex;
    Regexes members{regex->nullable ? pool_.empty_word() : pool_.none()};
    for (const Step& step : pool_.steps(regex)) {
      if (step.target->nullable) members.push_back(pool_.letters(step.letters));
    }
    return pool_.unite(members);
  }

  Regex loop(Term term) {
    if (term.size() == 3 && term[1].integer() > term[2].integer()) return pool_.none();
    return pool_.repeat(results_.at(term[0]), count_of(term[1]),
                        term.size() == 3 ? count_of(term[2]) : kEndless);
  }

  Regex convert(Term term) {
    switch (term.kind()) {
      case Kind::ReNone:
        return pool_.none();
      case Kind::ReAll:
        return pool_.all();
      case Kind::ReAllChar:
        return pool_.letters(LetterSet::Any);
      case Kind::ToRegex:
        return word(literal_of(term[0]));
      case Kind::ReRange:
        if (literal_of(term[0]).size() != 1 || literal_of(term[1]).size() != 1) return pool_.none();
        return range(term[0].word()[0], term[1].word()[0]);
      case Kind::ReConcat:
        return sequence(converted(operands_of(term)));
      case Kind::ReUnion:
        return pool_.unite(converted(operands_of(term)));
      case Kind::ReInter:
        return intersection(converted(operands_of(term)));
      case Kind::ReDiff:
        return intersection({results_.at(term[0]), complement(results_.at(term[1]))});
      case Kind::ReComplement:
        return complement(results_.at(term[0]));
      case Kind::ReStar:
        return pool_.repeat(results_.at(term[0]), 0, kEndless);
      case Kind::RePlus:
        return pool_.repeat(results_.at(term[0]), 1, kEndless);
      case Kind::ReOption:
        return pool_.repeat(results_.at(term[0]), 0, 1);
      case Kind::ReLoop:
        return loop(term);
      default:
        throw GaveUp("a regex depends on a variable or a condition");
    }
  }

  Pool& pool_;
  Term root_;
  Terms order_;            // children first
  TermMap<bool> inlined_;  // used once, by its own associative operator
  TermMap<Regex> results_;
};

}  // namespace

Regex translate(Pool& pool, Term term) { return Translation(pool, term).run(); }

}  // namespace bobbin::regex
