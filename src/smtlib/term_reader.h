// Reads expressions as well-sorted terms, with an explicit stack in place of recursion.
//
// A `let` names a term that is built once, and a defined function is expanded by substitution in
// its body's graph, so a chain of either that unfolds exponentially still costs its own size.
#pragma once

#include <map>
#include <span>
#include <unordered_map>
#include <vector>

#include "smtlib/literal.h"
#include "smtlib/operators.h"
#include "smtlib/symbols.h"

namespace bobbin {

class TermReader {
 public:
  TermReader(Context& context, Symbols& symbols, Dialect& dialect)
      : context_(context), terms_(context.terms), symbols_(symbols), dialect_(dialect) {}

  // Each throws InputError, and adds the :named labels it meets to the symbols.
  Term read(Expression expression, std::span<const SortedName> parameters = {});
  Term read(Expression expression, Sort sort, std::span<const SortedName> parameters = {});

  // The variables that stand for the parameters in what read() returns. All definitions share
  // them, which makes passing parameters straight on to an earlier function free.
  Terms formals(std::span<const SortedName> parameters);

  // Drops what it merely caches, and returns the terms that it still holds.
  Terms release_terms();

 private:
  enum class Form : std::uint8_t { Application, Bindings, LetBody, Quantifier, Annotation, Match };

  // A list whose parts are being read. Their terms pile up in `values_` from `base` on.
  struct Frame {
    Form form;
    Expression whole;
    Expression unread;  // its next argument, binding or body; null when none is left
    std::size_t base;
    std::size_t scope;  // the size of `bindings_` outside it
  };
  struct Binding {
    std::string_view name;
    Term term;
    std::size_t hidden;  // the binding of the same name that it hides, or kNone
  };
  static constexpr std::size_t kNone = -1;

  void begin(Expression expression);
  void begin_quantifier(Expression whole);
  void advance();
  void enter_let_body(Frame& frame);
  Term finish(const Frame& frame);
  Term read_atom(Expression atom);
  Term read_ascription(Expression ascription);
  Term apply_named(Expression name, const Application& application,
                   std::optional<Sort> ascribed = {});
  Term apply(const Application& application);
  Term apply_symbol(const Identifier& symbol, const Application& application,
                    std::optional<Sort> ascribed);
  const Identifier* constructor_named(std::string_view name) const;
  const Foreign& constructor_of(Expression place, std::string_view name, Sort sort) const;
  Term test(Expression place, std::string_view constructor, const Application& application);
  void advance_match(Frame& frame);
  Term finish_match(Expression whole, TermSpan parts);
  Term expand(const Identifier& symbol, const Application& application);
  Term quantify(Expression whole, TermSpan variables_and_body);
  void annotate(Expression whole, Term term);
  [[noreturn]] void fail_unknown(Expression name) const;

  void bind(std::string_view name, Term term);
  void bind_variable(std::string_view name, Term variable);
  void unbind(std::size_t scope);
  const Binding* find_binding(std::string_view name) const;

  Context& context_;
  TermStore& terms_;
  Symbols& symbols_;
  Dialect& dialect_;
  std::vector<Frame> frames_;
  Terms values_;
  std::vector<Binding> bindings_;
  std::vector<std::size_t> variables_;  // the bindings of parameters and quantifiers, not of `let`
  std::unordered_map<std::string_view, std::size_t> innermost_;
  std::map<std::pair<std::size_t, Sort>, Term> formals_;
  std::map<Terms, Term> expansions_;  // by body, formals and arguments
  std::size_t expanded_terms_ = 0;    // made by expansions in the current read()
  bool has_quantifiers_ = false;
};

}  // namespace bobbin
