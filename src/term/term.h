// Hash-consed terms. Two terms of one store are equal exactly when their handles are.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "base/integer.h"
#include "base/word.h"
#include "term/kind.h"

namespace bobbin {

struct Foreign;
struct Relation;
struct StringFunction;

// A pointer-sized handle, valid until its TermStore collects it. A default one is null.
class Term {
 public:
  Term() = default;
  explicit operator bool() const { return node_ != nullptr; }

  // Dense, and larger than the id of every subterm.
  std::uint32_t id() const { return node_->id; }
  Kind kind() const { return node_->kind; }
  Sort sort() const { return node_->sort; }
  bool is(Kind kind) const { return node_->kind == kind; }
  bool is_value() const { return node_->kind <= Kind::StringValue; }
  // No variable or uninterpreted function occurs in it.
  bool is_ground() const { return node_->ground; }

  std::size_t size() const { return node_->size; }
  Term operator[](std::size_t index) const { return node_->children[index]; }
  std::span<const Term> children() const { return {node_->children, node_->size}; }

  bool is_true() const { return is(Kind::BoolValue) && node_->payload != nullptr; }
  bool is_false() const { return is(Kind::BoolValue) && node_->payload == nullptr; }
  const Integer& integer() const { return payload<Integer>(); }       // of an IntValue
  const Word& word() const { return payload<Word>(); }                // of a StringValue
  const std::string& name() const { return payload<std::string>(); }  // of a Variable or Function
  const Relation& relation() const { return payload<Relation>(); }    // of a Transduces
  const Foreign& foreign() const { return payload<Foreign>(); }       // of a Foreign
  const StringFunction& function() const { return payload<StringFunction>(); }  // of a Transduce

  friend bool operator==(Term, Term) = default;
  // By age, so the order is the same in every run. Neither may be null.
  friend std::strong_ordering operator<=>(Term a, Term b) { return a.id() <=> b.id(); }
  template <class H>
  friend H AbslHashValue(H hash, Term term) {
    return H::combine(std::move(hash), term.node_);
  }

 private:
  friend class TermStore;
  struct Node {
    std::uint32_t id;
    std::uint32_t size;
    Kind kind;
    bool ground;
    Sort sort;
    Term* children;
    const void* payload;
  };

  explicit Term(const Node* node) : node_(node) {}
  template <class T>
  const T& payload() const {
    return *static_cast<const T*>(node_->payload);
  }

  const Node* node_ = nullptr;
};

using Terms = std::vector<Term>;
using TermSpan = std::span<const Term>;

// Owns terms. make() builds exactly what it is told; the shorthands below fold only the trivial.
class TermStore {
 public:
  TermStore();
  ~TermStore();
  TermStore(const TermStore&) = delete;
  TermStore& operator=(const TermStore&) = delete;

  Term boolean(bool value) const { return value ? true_ : false_; }
  Term integer(const Integer& value);
  Term string(WordView value);
  // A new symbol at every call, whatever its name.
  Term variable(Sort sort, std::string name);
  Term function(Sort result, std::string name);

  // The children must be well sorted. Not for leaves, or kinds with a payload.
  Term make(Kind kind, TermSpan children);
  Term make(Kind kind, std::initializer_list<Term> children = {}) {
    return make(kind, TermSpan(children.begin(), children.size()));
  }
  Term transduces(std::shared_ptr<const Relation> relation, Term input, Term output);
  Term transduce(std::shared_ptr<const StringFunction> function, Term input);
  Term foreign(const Foreign& op, TermSpan children = {});
  // Whether any term so far belongs to another theory.
  bool has_foreign() const { return has_foreign_; }
  // The operator of `term`, on other children.
  Term with_children(Term term, TermSpan children);

  // The functions from Int to Int that (div n 0) and (mod n 0) stand for.
  Term by_zero(Kind div_or_mod) const { return div_or_mod == Kind::Div ? div_zero_ : mod_zero_; }

  Term negation(Term formula);
  Term all(TermSpan formulas);
  Term all(std::initializer_list<Term> formulas) { return all(Terms(formulas)); }
  Term any(TermSpan formulas);
  Term any(std::initializer_list<Term> formulas) { return any(Terms(formulas)); }
  Term implies(Term premise, Term conclusion) { return any({negation(premise), conclusion}); }
  Term ite(Term condition, Term then, Term otherwise);
  Term equal(Term a, Term b);
  Term less_equal(Term a, Term b) { return make(Kind::LessEqual, {a, b}); }
  Term less(Term a, Term b) { return make(Kind::Less, {a, b}); }
  Term sum(TermSpan addends);
  Term plus(Term a, Term b) { return sum(Terms{a, b}); }
  Term minus(Term a, Term b) { return plus(a, times(-1, b)); }
  Term times(const Integer& factor, Term term);
  Term length(Term string);
  Term concat(TermSpan parts);
  Term concat(std::initializer_list<Term> parts) { return concat(Terms(parts)); }

  // One more than the largest id so far.
  std::uint32_t size() const;
  // Frees every term that is no subterm of the roots. The others stay where they are, and get new
  // ids in the same order. So nothing may hold another term, or any id.
  void collect(TermSpan roots);

 private:
  struct Tables;

  Term add_node(Kind kind, Sort sort, TermSpan children, const void* payload);
  Term intern(Kind kind, TermSpan children, const void* payload);
  Term junction(Kind kind, TermSpan formulas);

  std::unique_ptr<Tables> tables_;
  bool has_foreign_ = false;
  Term false_;
  Term true_;
  Term div_zero_;
  Term mod_zero_;
};

}  // namespace bobbin

template <>
struct std::hash<bobbin::Term> {
  std::size_t operator()(bobbin::Term term) const { return term.id(); }
};
