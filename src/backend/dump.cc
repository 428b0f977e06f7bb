#include "backend/dump.h"

#include <utility>

#include "backend/valuation.h"

namespace bobbin::arith {
namespace {

// A longer term gets a name, which keeps the script linear in the term's graph.
constexpr std::size_t kLongestInline = 80;

std::string numeral(const Integer& value) {
  return value < 0 ? "(- " + Integer(-value).get_str() + ")" : value.get_str();
}

// The user's own names could clash with each other or with a theory's symbols.
std::string symbol_for(Term term) {
  return (term.sort() == Sort::Bool ? "p" : "n") + std::to_string(term.id());
}

}  // namespace

Dump::Dump(Context& context) : terms_(context.terms), file_(context.options.dump_presburger) {
  if (!file_) throw std::ios::failure("cannot write " + context.options.dump_presburger);
  file_.exceptions(std::ios::badbit | std::ios::failbit);
}

void Dump::begin_check() {
  if (!std::exchange(first_, false)) file_ << "(reset)\n";
  texts_.clear();
  functions_.clear();
  file_ << "(set-logic ALL)\n";
  last_answer_.reset();
}

void Dump::question(const Trail& trail, TermSpan assumptions) {
  begin_check();
  for (const Trail::Entry& entry : trail.entries()) {
    if (entry.formula) add(entry.formula);
  }
  for (const Term assumption : assumptions) add(assumption);
  file_ << "(check-sat)\n" << std::flush;
}

void Dump::answer(bool satisfiable) {
  file_ << (satisfiable ? "; sat\n" : "; unsat\n") << std::flush;
  last_answer_ = satisfiable;
}

void Dump::conclude(bool satisfiable) {
  if (last_answer_ != satisfiable) {
    begin_check();
    file_ << "; decided without arithmetic\n";
    add(terms_.boolean(satisfiable));
    file_ << "(check-sat)\n";
    answer(satisfiable);
  }
  last_answer_.reset();
}

void Dump::add(Term formula) {
  const std::string body = text(formula);
  file_ << "(assert " << body << ")\n";
}

std::string Dump::text(Term term) {
  return fold(term, texts_, is_interpreted, [this](Term next) { return introduce(next); });
}

std::string Dump::introduce(Term term) {
  if (term.is(Kind::IntValue)) return numeral(term.integer());
  if (term.is(Kind::BoolValue)) return term.is_true() ? "true" : "false";
  std::string symbol = symbol_for(term);
  if (term.is(Kind::Function)) return symbol;
  if (is_opaque(term)) {
    file_ << "(declare-fun " << symbol << " () " << name_of(term.sort()) << ")\n";
    return symbol;
  }
  std::string body = application(term);
  if (body.size() <= kLongestInline) return body;
  file_ << "(define-fun " << symbol << " () " << name_of(term.sort()) << ' ' << body << ")\n";
  return symbol;
}

std::string Dump::application(Term term) {
  if (term.is(Kind::Apply)) return function(term[0], term.children().subspan(1));
  const bool associative =
      term.is(Kind::And) || term.is(Kind::Or) || term.is(Kind::Add) || term.is(Kind::Multiply);
  if (associative && term.size() == 1) return texts_.at(term[0]);
  std::string body = "(" + std::string(name_of(term.kind()));
  for (const Term child : term.children()) body += " " + texts_.at(child);
  body += ")";
  const bool divides = term.is(Kind::Div) || term.is(Kind::Mod);
  if (!divides || (term[1].is_value() && term[1].integer() != 0)) return body;
  const std::string by_zero = function(terms_.by_zero(term.kind()), term.children().first(1));
  return "(ite (= " + texts_.at(term[1]) + " 0) " + by_zero + " " + body + ")";
}

std::string Dump::function(Term symbol, TermSpan arguments) {
  std::string name = symbol_for(symbol);
  std::string sorts;
  std::string texts;
  for (const Term argument : arguments) {
    sorts += (sorts.empty() ? "" : " ") + std::string(name_of(argument.sort()));
    texts += " " + texts_.at(argument);
  }
  if (functions_.insert(symbol).second) {
    file_ << "(declare-fun " << name << " (" << sorts << ") " << name_of(symbol.sort()) << ")\n";
  }
  return arguments.empty() ? name : "(" + name + texts + ")";
}

}  // namespace bobbin::arith
