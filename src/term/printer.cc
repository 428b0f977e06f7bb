#include "term/printer.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <unordered_map>
#include <variant>

#include "term/foreign.h"
#include "term/ordered.h"
#include "term/relation.h"
#include "term/string_function.h"

namespace bobbin {
namespace {

// A shared subterm is repeated up to about this many tokens, and named beyond.
constexpr std::size_t kLargestRepeated = 24;

TermSpan bound_variables(Term quantifier) {
  return quantifier.children().first(quantifier.size() - 1);
}

// The standard has no such loop, so it is printed as a power and a star of the same regex.
bool is_unbounded_loop(Term term) { return term.is(Kind::ReLoop) && term.size() == 2; }

std::string rational_text(const Integer& numerator, const Integer& denominator) {
  std::string text = Integer(abs(numerator)).get_str() + ".0";
  if (denominator != 1) text = "(/ " + text + " " + denominator.get_str() + ".0)";
  return numerator < 0 ? "(- " + text + ")" : text;
}

std::string bits_text(Sort sort, const Integer& value) {
  if (sort == Sort::Char) return "(_ Char " + value.get_str() + ")";
  const bool hexadecimal = sort.width() % 4 == 0;
  const std::string digits = value.get_str(hexadecimal ? 16 : 2);
  return (hexadecimal ? "#x" : "#b") +
         std::string((sort.width() / (hexadecimal ? 4 : 1)) - digits.size(), '0') + digits;
}

class Printer {
 public:
  explicit Printer(Term root) : root_(root) {
    count_uses();
    name_symbols();
    name_shared_subterms();
  }

  std::string print() {
    push_scope(root_lets_, root_);
    while (!pending_.empty()) {
      const Piece piece = pending_.back();
      pending_.pop_back();
      std::visit([this](auto part) { write(part); }, piece);
    }
    return std::move(text_);
  }

 private:
  struct Facts {
    std::size_t uses = 0;
    std::size_t tokens = 1;
    std::string name;
    Terms binders;  // the quantifiers whose variables are free here, innermost (oldest) first
  };
  struct Definition {
    Term term;
  };
  using Piece = std::variant<std::string_view, Term, Definition>;

  void count_uses() {
    subterms_.push_back(root_);
    facts_[root_].uses = 1;
    for (std::size_t i = 0; i < subterms_.size(); ++i) {
      const Term term = subterms_[i];
      for (const Term child : term.children()) {
        if (facts_[child].uses++ == 0) subterms_.push_back(child);
      }
      if (is_unbounded_loop(term)) ++facts_[term[0]].uses;
      if (!term.is(Kind::Exists)) continue;
      for (const Term variable : bound_variables(term)) facts_[variable].binders = {term};
    }
    std::ranges::sort(subterms_);
  }

  // Different symbols may share a name. The oldest free one keeps it.
  void name_symbols() {
    Terms renamed;
    for (const bool bound : {false, true}) {
      for (const Term term : subterms_) {
        if (!term.is(Kind::Variable) && !term.is(Kind::Function)) continue;
        if (facts_[term].binders.empty() == bound) continue;
        facts_[term].name = to_symbol(term.name());
        if (!taken_.insert(term.name()).second) renamed.push_back(term);
      }
    }
    for (const Term term : renamed) facts_[term].name = unused_name(term.name() + "!");
  }

  std::string unused_name(const std::string& stem) {
    for (;;) {
      const std::string name = stem + std::to_string(++last_suffix_);
      if (!taken_.contains(name)) return to_symbol(name);
    }
  }

  // A `let` stands just inside the innermost quantifier whose variables it needs.
  void name_shared_subterms() {
    for (const Term term : subterms_) {
      Facts& facts = facts_[term];
      if (term.is(Kind::StringValue)) facts.tokens += term.word().size() / 4;
      for (const Term child : term.children()) absorb(facts, facts_[child]);
      if (is_unbounded_loop(term)) absorb(facts, facts_[term[0]]);
      std::erase(facts.binders, term);
      if (facts.uses == 1 || facts.tokens <= kLargestRepeated) continue;
      facts.name = unused_name("?t");
      facts.tokens = 1;
      (facts.binders.empty() ? root_lets_ : inner_lets_[facts.binders[0]]).push_back(term);
    }
  }

  static void absorb(Facts& parent, const Facts& child) {
    parent.tokens += child.tokens;
    if (child.binders.empty()) return;
    Terms binders;
    std::ranges::set_union(parent.binders, child.binders, std::back_inserter(binders));
    parent.binders = std::move(binders);
  }

  void push(std::initializer_list<Piece> pieces) {
    pending_.insert(pending_.end(), std::rbegin(pieces), std::rend(pieces));
  }

  void push_scope(TermSpan lets, Term body) {
    pending_.insert(pending_.end(), lets.size(), ")");
    push({body});
    for (std::size_t i = lets.size(); i-- > 0;) {
      push({"(let ((", lets[i], " ", Definition{lets[i]}, ")) "});
    }
  }

  void write(std::string_view text) { text_ += text; }

  void write(Term term) {
    const std::string& name = facts_[term].name;
    if (name.empty()) return write(Definition{term});
    text_ += name;
  }

  void write(Definition definition) {
    const Term term = definition.term;
    switch (term.kind()) {
      case Kind::BoolValue:
        return write(term.is_true() ? "true" : "false");
      case Kind::IntValue:
        if (term.integer() >= 0) return write(term.integer().get_str());
        return write("(- " + term.integer().get_str().substr(1) + ")");
      case Kind::StringValue:
        return write(bobbin::quoted(term.word()));
      case Kind::Exists:
        return write_quantifier(term);
      case Kind::ReLoop:
        if (is_unbounded_loop(term)) {
          return push({"(re.++ ((_ re.^ ", term[1], ") ", term[0], ") (re.* ", term[0], "))"});
        }
        return push({"((_ re.loop ", term[1], " ", term[2], ") ", term[0], ")"});
      case Kind::Power:
        return push({"(** ", term[0], " (abs ", term[1], "))"});
      case Kind::Foreign:
        return write_foreign(term);
      case Kind::ReOrdered:
        return write_ordered(term);
      case Kind::Transduce:
        if (term.size() == 1) return push({term.function().before, term[0], term.function().after});
        return push({term.function().before, term[0], term.function().after, term[1], ")"});
      case Kind::Apply:
        return write_application(facts_[term[0]].name, term.children().subspan(1));
      case Kind::Transduces:
        return write_application(to_symbol(term.relation().name), term.children());
      default:
        if (term.size() == 1 && operator_of(term.kind()).form == Operator::Form::Associative)
          return push({term[0]});
        if (term.size() != 0 && term[0].sort().is(Sort::Family::Sequence) &&
            name_of(term.kind()).starts_with("str.")) {
          return write_application(term.is(Kind::Substr)
                                       ? "seq.extract"
                                       : "seq" + std::string(name_of(term.kind()).substr(3)),
                                   term.children());
        }
        return write_application(name_of(term.kind()), term.children());
    }
  }

  void write_application(std::string_view name, TermSpan arguments) {
    if (arguments.empty()) return write(name);
    text_.append("(").append(name);
    push({")"});
    for (std::size_t i = arguments.size(); i-- > 0;) push({" ", arguments[i]});
  }

  void write_foreign(Term term) {
    const Sort sort = term.sort();
    if (is(term, Foreign::Op::Rational))
      return write(rational_text(term[0].integer(), term[1].integer()));
    if (is(term, Foreign::Op::Wrap) && term[0].is_value())
      return write(bits_text(sort, term[0].integer()));
    if (is(term, Foreign::Op::Element)) {
      return write("(as " +
                   to_symbol("@" + std::string(sort.name()) + "_" + term[0].integer().get_str()) +
                   " " + std::string(name_of(sort)) + ")");
    }
    if (!is(term, Foreign::Op::Sequence) || term.size() == 1)
      return write_application(term.foreign().name, term.children());
    if (term.size() == 0) return write("(as seq.empty " + std::string(name_of(sort)) + ")");
    text_ += "(seq.++";
    push({")"});
    for (std::size_t i = term.size(); i-- > 0;) push({" (seq.unit ", term[i], ")"});
  }

  void write_ordered(Term term) {
    if (ordered::is(term, ordered::kPattern)) return write(term[1].function().before);
    if (ordered::is(term, ordered::kCapture))
      return push({"((_ re.capture ", term[2], ") ", term[1], ")"});
    if (ordered::is(term, ordered::kReference)) return push({"(_ re.reference ", term[1], ")"});
    if (term.size() == 1) return write(std::string(term[0].word().begin(), term[0].word().end()));
    const Term repeat = term[1];
    if (!repeat.is(Kind::ReLoop)) return push({"(", name_of(repeat.kind()), "? ", repeat[0], ")"});
    if (repeat.size() == 2) return push({"((_ re.loop? ", repeat[1], ") ", repeat[0], ")"});
    push({"((_ re.loop? ", repeat[1], " ", repeat[2], ") ", repeat[0], ")"});
  }

  void write_quantifier(Term term) {
    text_ += "(exists (";
    for (const Term variable : bound_variables(term)) {
      text_.append(variable == term[0] ? "(" : " (").append(facts_[variable].name);
      text_.append(" ").append(name_of(variable.sort())).append(")");
    }
    text_ += ") ";
    push({")"});
    push_scope(inner_lets_[term], term.children().back());
  }

  Term root_;
  Terms subterms_;  // children before parents
  std::unordered_map<Term, Facts> facts_;
  std::set<std::string_view> taken_;
  std::size_t last_suffix_ = 0;
  Terms root_lets_;
  std::map<Term, Terms> inner_lets_;
  std::vector<Piece> pending_;  // last piece first
  std::string text_;
};

}  // namespace

std::string to_string(Term term) { return Printer(term).print(); }

std::string to_symbol(std::string_view name) {
  constexpr auto kReserved =
      std::to_array<std::string_view>({"!", "_", "as", "exists", "forall", "let", "match", "par",
                                       "assert", "echo", "exit", "pop", "push", "reset"});
  const bool simple = !name.empty() && (name[0] < '0' || name[0] > '9') &&
                      std::ranges::all_of(name, is_symbol_character) &&
                      std::ranges::find(kReserved, name) == kReserved.end();
  return simple ? std::string(name) : "|" + std::string(name) + "|";
}

}  // namespace bobbin
