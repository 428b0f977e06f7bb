#include "smtlib/term_reader.h"

#include <algorithm>

#include "smtlib/datatypes.h"
#include "smtlib/foreign_operators.h"
#include "smtlib/pattern_operators.h"
#include "smtlib/warnings.h"
#include "term/traversal.h"

namespace bobbin {
namespace {

// f(x) = g(g(x)) doubles a body in a way that no sharing undoes.
constexpr std::size_t kMostExpandedTerms = 2'000'000;

// Z3 reads -1 as a number, and its users write it.
bool is_negative_numeral(std::string_view text) {
  return text.size() > 1 && text[0] == '-' &&
         text.find_first_not_of("0123456789", 1) == std::string_view::npos;
}

void require_sort(Expression expression, Term term, Sort sort) {
  if (term.sort() == sort) return;
  expression.fail("this term must be " + std::string(name_of(sort)) + ", not " +
                  std::string(name_of(term.sort())));
}

}  // namespace

Term TermReader::read(Expression expression, std::span<const SortedName> parameters) {
  // An error may have left these behind, with names in a text that is gone.
  frames_.clear();
  values_.clear();
  bindings_.clear();
  variables_.clear();
  if (!innermost_.empty()) innermost_.clear();
  expanded_terms_ = 0;

  const Terms variables = formals(parameters);
  for (std::size_t i = 0; i < variables.size(); ++i)
    bind_variable(parameters[i].name, variables[i]);
  begin(expression);
  while (!frames_.empty()) advance();
  unbind(0);
  return values_.back();
}

Term TermReader::read(Expression expression, Sort sort, std::span<const SortedName> parameters) {
  Term term = read(expression, parameters);
  if (term.sort() == Sort::Int && sort == Sort::Real)
    term = coerced({context_, expression, {&term, 1}}, 0, sort);
  require_sort(expression, term, sort);
  return term;
}

Terms TermReader::formals(std::span<const SortedName> parameters) {
  Terms variables;
  for (const SortedName& parameter : parameters) {
    Term& formal = formals_[{variables.size(), parameter.sort}];
    if (!formal) formal = terms_.variable(parameter.sort, std::string(parameter.name));
    variables.push_back(formal);
  }
  return variables;
}

Terms TermReader::release_terms() {
  expansions_.clear();
  Terms held;
  for (const auto& [place, formal] : formals_) held.push_back(formal);
  return held;
}

// Pushes either the expression's term or a frame that will end in it.
void TermReader::begin(Expression expression) {
  if (!expression.is(Syntax::List)) return values_.push_back(read_atom(expression));
  const Expression head = expression.first();
  if (!head) expression.expected("a term");
  const auto open = [&](Form form, Expression unread) {
    frames_.push_back({form, expression, unread, values_.size(), bindings_.size()});
  };
  if (head.is("let")) {
    constexpr std::string_view kForm = "(let ((NAME TERM)...) TERM)";
    const Expression bindings = expression.items(3, kForm)[1];
    if (!bindings.is(Syntax::List)) expression.expected(kForm);
    open(Form::Bindings, bindings.first());
  } else if (head.is("exists") || head.is("forall")) {
    begin_quantifier(expression);
  } else if (head.is("match") && symbols_.functions.find("match") == nullptr) {
    constexpr std::string_view kForm = "(match TERM ((PATTERN TERM)...))";
    const Expression cases = expression.items(3, kForm)[2];
    if (!cases.first()) expression.expected(kForm);
    open(Form::Match, cases.first());
  } else if (head.is("!")) {
    if (!head.next()) expression.expected("(! TERM ATTRIBUTE...)");
    open(Form::Annotation, head.next());
  } else if (head.is("_")) {
    values_.push_back(indexed_constant(context_, expression));
  } else if (head.is("as")) {
    values_.push_back(read_ascription(expression));
  } else {
    open(Form::Application, head.next());
  }
}

void TermReader::begin_quantifier(Expression whole) {
  const std::vector<Expression> parts = whole.items(3, "(QUANTIFIER ((NAME SORT)...) TERM)");
  if (!parts[1].first()) parts[1].expected("((NAME SORT)...)");
  frames_.push_back({Form::Quantifier, whole, parts[2], values_.size(), bindings_.size()});
  for (const auto [name, sort] : symbols_.read_sorted_names(parts[1])) {
    if (!is_supported(sort))
      parts[1].fail("the sort " + std::string(name_of(sort)) + " is not supported");
    values_.push_back(terms_.variable(sort, std::string(name)));
    bind_variable(name, values_.back());
  }
  has_quantifiers_ = true;
}

void TermReader::advance() {
  Frame& frame = frames_.back();
  if (frame.form == Form::Match && frame.unread) {
    values_.size() == frame.base ? begin(frame.whole.first().next()) : advance_match(frame);
  } else if (const Expression part = frame.unread) {
    const bool has_more = frame.form == Form::Application || frame.form == Form::Bindings;
    frame.unread = has_more ? part.next() : Expression();
    begin(frame.form == Form::Bindings ? part.items(2, "(NAME TERM)")[1] : part);
  } else if (frame.form == Form::Bindings) {
    enter_let_body(frame);
  } else {
    const Term term = finish(frame);
    unbind(frame.scope);
    values_.resize(frame.base);
    values_.push_back(term);
    frames_.pop_back();
  }
}

// The names of one `let` come into scope together, after all their terms are read.
void TermReader::enter_let_body(Frame& frame) {
  const Expression list = frame.whole.first().next();
  std::size_t value = frame.base;
  for (Expression binding = list.first(); binding; binding = binding.next()) {
    bind(binding.first().symbol(), values_[value++]);
    if (const std::size_t hidden = bindings_.back().hidden;
        hidden != kNone && hidden >= frame.scope) {
      binding.first().fail(cited(bindings_.back().name) + " is bound twice");
    }
  }
  frame.form = Form::LetBody;
  frame.unread = list.next();
}

Term TermReader::finish(const Frame& frame) {
  const TermSpan parts = TermSpan(values_).subspan(frame.base);
  if (frame.form == Form::Application) return apply({context_, frame.whole, parts});
  if (frame.form == Form::Match) return finish_match(frame.whole, parts);
  if (frame.form == Form::Quantifier) return quantify(frame.whole, parts);
  if (frame.form == Form::Annotation) annotate(frame.whole, parts.back());
  return parts.back();
}

Term TermReader::read_atom(Expression atom) {
  if (atom.is(Syntax::Symbol)) return apply({context_, atom, {}});
  if (atom.is(Syntax::Numeral)) return terms_.integer(read_integer(atom));
  if (atom.is(Syntax::String)) return terms_.string(read_literal(atom, dialect_));
  if (atom.is(Syntax::Decimal) || atom.is(Syntax::Bits)) return read_foreign_literal(terms_, atom);
  atom.expected("a term");
}

Term TermReader::read_ascription(Expression ascription) {
  const std::vector<Expression> parts = ascription.items(3, "(as NAME SORT)");
  const Sort sort = symbols_.read_sort(parts[2]);
  const Term term = apply_named(parts[1], {context_, parts[1], {}}, sort);
  require_sort(parts[1], term, sort);
  return term;
}

Term TermReader::apply(const Application& application) {
  const Expression head = application.head();
  if (!head) application.whole.expected("a name");
  Term term;
  try {
    if (!head.is(Syntax::List)) {
      term = apply_named(head, application);
    } else if (head.first() && head.first().is("as")) {
      const std::vector<Expression> parts = head.items(3, "(as NAME SORT)");
      term = apply_named(parts[1], application, symbols_.read_sort(parts[2]));
      require_sort(application.whole, term, symbols_.read_sort(parts[2]));
    } else if (head.first() && head.first().is("_") && head.first().next() &&
               head.first().next().is("is")) {
      const Expression name = head.items(3, "(_ is CONSTRUCTOR)")[2];
      // Z3 writes the constructor with its signature.
      term = test(name.first() ? name.first() : name, (name.first() ? name.first() : name).symbol(),
                  application);
    } else if (head.first() && head.first().is("_") && head.first().next() &&
               (head.first().next().is("update") || head.first().next().is("update-field"))) {
      term = update_field(symbols_, head.items(3, "(_ update SELECTOR)")[2], application);
    } else {
      term = apply_indexed(application);
    }
  } catch (const GaveUp& failure) {
    application.whole.fail(failure.what());
  }
  warn_of_traps(application, term, dialect_);
  return term;
}

Term TermReader::apply_named(Expression head, const Application& application,
                             std::optional<Sort> ascribed) {
  if (!head.is(Syntax::Symbol)) head.expected("an operator");
  const std::string_view name = head.symbol();
  const bool bare = application.arguments.empty();
  if (const Binding* binding = bare ? find_binding(name) : nullptr) return binding->term;

  // A constant hides no operator that takes arguments.
  const Identifier* symbol = symbols_.functions.find(name);
  if (symbol != nullptr && (bare || !symbol->parameters.empty())) {
    return apply_symbol(*symbol, application, ascribed);
  }
  if (bare && (name == "true" || name == "false")) return terms_.boolean(name == "true");
  if (const Notation* op = find_operator(name, dialect_.dated)) {
    return apply_operator(*op, application);
  }
  if (const Term term = apply_foreign_operator(name, {}, application, ascribed)) return term;
  if (name.starts_with("is-") && constructor_named(name.substr(3)) != nullptr)
    return test(head, name.substr(3), application);
  if (name.starts_with("fp.") || name.starts_with("set.") || name.starts_with("bag.") ||
      name == "lambda") {
    head.fail(cited(name) + " is not supported: there is no floating point, set, bag or lambda");
  }
  if (symbol != nullptr || find_binding(name) != nullptr) application.require_count(0, 0);
  if (bare && is_negative_numeral(head.text())) {
    return terms_.integer(Integer(std::string(name), 10));
  }
  fail_unknown(head);
}

Term TermReader::apply_symbol(const Identifier& symbol, const Application& application,
                              std::optional<Sort> ascribed) {
  application.require_count(symbol.parameters.size(), symbol.parameters.size());
  if (symbol.foreign) return apply_foreign_symbol(symbol, application, ascribed);
  if (symbol.term && !is_supported(symbol.term.sort())) {
    application.head().fail(cited(symbol.name) + " has the sort " +
                            std::string(name_of(symbol.term.sort())) + ", which is not supported");
  }
  if (symbol.parameters.empty()) return symbol.term;
  Terms arguments = without_order(application);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i].sort() != symbol.parameters[i])
      arguments[i] = coerced(application, i, symbol.parameters[i]);
  }
  if (symbol.role == Identifier::Role::Defined)
    return expand(symbol, {context_, application.whole, arguments});
  if (symbol.role == Identifier::Role::Transducer) {
    return terms_.transduces(symbol.relation(), arguments[0], arguments[1]);
  }
  Terms children{symbol.term};
  children.insert(children.end(), arguments.begin(), arguments.end());
  return terms_.make(Kind::Apply, children);
}

Term TermReader::expand(const Identifier& symbol, const Application& application) {
  const TermSpan arguments = application.arguments;
  if (std::ranges::equal(arguments, symbol.formals)) return symbol.term;
  // A formal is fixed by its place and sort, so the body and the arguments fix the result.
  Terms key{symbol.term};
  key.insert(key.end(), arguments.begin(), arguments.end());
  if (const auto known = expansions_.find(key); known != expansions_.end()) return known->second;

  TermMap<Term> replacements;
  for (std::size_t i = 0; i < arguments.size(); ++i) replacements[symbol.formals[i]] = arguments[i];
  if (has_quantifiers_) {
    // No two quantifiers may bind the same variable.
    visit_subterms(Terms{symbol.term}, [&](Term term) {
      for (std::size_t i = 0; term.is(Kind::Exists) && i + 1 < term.size(); ++i) {
        replacements[term[i]] = terms_.variable(term[i].sort(), term[i].name());
      }
      return !term.is_ground();
    });
  }
  const std::size_t before = terms_.size();
  Terms children;
  const auto has_symbols = [](Term term) { return !term.is_ground(); };
  const Term result = fold(symbol.term, replacements, has_symbols, [&](Term term) {
    if (term.is_ground()) return term;
    context_.budget.poll(4);
    if (expanded_terms_ + terms_.size() - before > kMostExpandedTerms) {
      application.whole.fail("defined functions expand to more than " +
                             counted(kMostExpandedTerms, "distinct subterm") + " in this term");
    }
    children.clear();
    for (const Term child : term.children()) children.push_back(replacements.at(child));
    return terms_.with_children(term, children);
  });
  expanded_terms_ += terms_.size() - before;
  return expansions_[std::move(key)] = result;
}

Term TermReader::quantify(Expression whole, TermSpan variables_and_body) {
  require_sort(whole.first().next().next(), variables_and_body.back(), Sort::Bool);
  if (whole.first().is("exists")) return terms_.make(Kind::Exists, variables_and_body);
  Terms children(variables_and_body.begin(), variables_and_body.end());
  children.back() = terms_.negation(children.back());
  return terms_.negation(terms_.make(Kind::Exists, children));
}

void TermReader::annotate(Expression whole, Term term) {
  for (Expression key = whole.first().next().next(); key; key = key.next()) {
    if (!key.is(Syntax::Keyword)) key.expected("an attribute such as :named");
    const bool is_label = key.is(":named");
    if (key.next() && !key.next().is(Syntax::Keyword)) key = key.next();
    if (!is_label) continue;
    const std::string name = symbols_.read_new_name(key);
    const Terms used = variables_.empty() ? Terms() : variables_of(Terms{term});
    for (const std::size_t index : variables_) {
      const Binding& binding = bindings_[index];
      if (std::ranges::find(used, binding.term) == used.end()) continue;
      key.fail("a named term cannot use the bound variable " + cited(binding.name));
    }
    symbols_.functions.add({.name = name, .role = Identifier::Role::Label, .term = term});
  }
}

void TermReader::fail_unknown(Expression name) const {
  Suggestion suggestion(name.symbol());
  for (const Binding& binding : bindings_) suggestion.consider(binding.name);
  for (const Identifier& symbol : symbols_.functions.entries()) suggestion.consider(symbol.name);
  for (const std::string_view word : {"true", "false"}) suggestion.consider(word);
  suggest_operators(suggestion);
  name.fail("unknown symbol " + cited(name.symbol()) + suggestion.text());
}

void TermReader::bind(std::string_view name, Term term) {
  std::size_t& innermost = innermost_.try_emplace(name, kNone).first->second;
  bindings_.push_back({name, term, innermost});
  innermost = bindings_.size() - 1;
}

void TermReader::bind_variable(std::string_view name, Term variable) {
  variables_.push_back(bindings_.size());
  bind(name, variable);
}

void TermReader::unbind(std::size_t scope) {
  while (!variables_.empty() && variables_.back() >= scope) variables_.pop_back();
  for (; bindings_.size() > scope; bindings_.pop_back()) {
    const Binding& binding = bindings_.back();
    if (binding.hidden == kNone) {
      innermost_.erase(binding.name);
    } else {
      innermost_[binding.name] = binding.hidden;
    }
  }
}

const TermReader::Binding* TermReader::find_binding(std::string_view name) const {
  if (bindings_.empty()) return nullptr;
  const auto found = innermost_.find(name);
  return found != innermost_.end() ? &bindings_[found->second] : nullptr;
}

}  // namespace bobbin
