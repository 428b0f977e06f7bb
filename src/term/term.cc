#include "term/term.h"

#include <algorithm>
#include <list>
#include <map>
#include <memory_resource>
#include <set>

#include "base/hash.h"
#include "term/foreign.h"
#include "term/string_function.h"

namespace bobbin {
namespace {

Sort result_sort(Kind kind, TermSpan children, const void* payload) {
  if (kind == Kind::Foreign) return static_cast<const Foreign*>(payload)->sort;
  const Operator& row = operator_of(kind);
  if (row.result == 'T') return children[row.signature.find('T')].sort();
  if (row.result == 'S' && children[0].sort().is(Sort::Family::Sequence)) return children[0].sort();
  if (row.result == 'I' && std::ranges::count(children, Sort::Real, &Term::sort) != 0)
    return Sort::Real;
  return Sort::lettered(row.result);
}

// What makes an application the one it is.
struct ApplicationKey {
  Kind kind;
  TermSpan children;
  const void* payload;

  friend bool operator==(const ApplicationKey& a, const ApplicationKey& b) {
    return a.kind == b.kind && a.payload == b.payload && std::ranges::equal(a.children, b.children);
  }
  template <class H>
  friend H AbslHashValue(H hash, const ApplicationKey& shape) {
    return H::combine_contiguous(H::combine(std::move(hash), shape.kind), shape.children.data(),
                                 shape.children.size());
  }
};

}  // namespace

struct TermStore::Tables {
  std::pmr::monotonic_buffer_resource arena;
  std::vector<Term::Node*> nodes;  // by id
  // Collected nodes, by their number of children. Each keeps the room for those.
  HashMap<std::uint32_t, std::vector<Term::Node*>> spare;
  HashMap<ApplicationKey, Term> applications;
  std::map<Integer, Term> integers;
  HashMap<WordView, Term> strings;
  std::list<Word> words;
  std::list<std::string> names;
  std::set<std::shared_ptr<const void>> machines;
  std::map<std::string, const void*> spellings;  // of the functions that have no name
  std::map<
      std::tuple<Foreign::Op, const char*, std::string, std::uint32_t, std::uint32_t, Recursion*>,
      Foreign>
      foreign;

  Term::Node* allocate(std::uint32_t children) {
    if (const auto free = spare.find(children); free != spare.end() && !free->second.empty()) {
      Term::Node* node = free->second.back();
      free->second.pop_back();
      return node;
    }
    std::pmr::polymorphic_allocator<> allocator(&arena);
    auto* node = allocator.new_object<Term::Node>();
    if (children != 0) node->children = allocator.allocate_object<Term>(children);
    return node;
  }
};

TermStore::TermStore()
    : tables_(std::make_unique<Tables>()),
      false_(add_node(Kind::BoolValue, Sort::Bool, {}, nullptr)),
      true_(add_node(Kind::BoolValue, Sort::Bool, {}, this)),
      div_zero_(function(Sort::Int, "div0")),
      mod_zero_(function(Sort::Int, "mod0")) {}

TermStore::~TermStore() = default;

std::uint32_t TermStore::size() const { return static_cast<std::uint32_t>(tables_->nodes.size()); }

Term TermStore::add_node(Kind kind, Sort sort, TermSpan children, const void* payload) {
  const auto count = static_cast<std::uint32_t>(children.size());
  Term::Node* node = tables_->allocate(count);
  std::ranges::uninitialized_copy(children, std::span(node->children, count));
  const bool ground = kind != Kind::Variable && kind != Kind::Function &&
                      (kind != Kind::Foreign || !static_cast<const Foreign*>(payload)->recursion) &&
                      std::ranges::all_of(children, &Term::is_ground);
  has_foreign_ = has_foreign_ || kind == Kind::Foreign || !is_core(sort);
  *node = {size(), count, kind, ground, sort, node->children, payload};
  tables_->nodes.push_back(node);
  return Term(node);
}

// Marks from the youngest term down, since children are older than their parents.
void TermStore::collect(TermSpan roots) {
  Tables& tables = *tables_;
  std::vector<bool> live(size());
  for (const Term root : roots) live[root.id()] = true;
  for (const Term own : {false_, true_, div_zero_, mod_zero_}) live[own.id()] = true;
  HashSet<const void*> payloads;
  for (std::uint32_t id = size(); id-- > 0;) {
    if (!live[id]) continue;
    payloads.insert(tables.nodes[id]->payload);
    for (const Term child : Term(tables.nodes[id]).children()) live[child.id()] = true;
  }
  const auto is_dead = [&](const auto& entry) { return !live[entry.second.id()]; };
  absl::erase_if(tables.applications, is_dead);
  absl::erase_if(tables.strings, is_dead);
  std::erase_if(tables.integers, is_dead);
  const auto is_unused = [&](const auto& payload) { return !payloads.contains(&payload); };
  tables.words.remove_if(is_unused);
  tables.names.remove_if(is_unused);
  std::erase_if(tables.foreign, [&](const auto& entry) { return is_unused(entry.second); });
  std::erase_if(tables.spellings,
                [&](const auto& entry) { return !payloads.contains(entry.second); });
  std::erase_if(tables.machines, [&](const auto& kept) { return !payloads.contains(kept.get()); });
  for (Term::Node* node : std::exchange(tables.nodes, {})) {
    const bool stays = live[node->id];
    node->id = size();
    (stays ? tables.nodes : tables.spare[node->size]).push_back(node);
  }
}

Term TermStore::intern(Kind kind, TermSpan children, const void* payload) {
  const auto found = tables_->applications.find(ApplicationKey{kind, children, payload});
  if (found != tables_->applications.end()) return found->second;
  const Term term = add_node(kind, result_sort(kind, children, payload), children, payload);
  tables_->applications.emplace(ApplicationKey{kind, term.children(), payload}, term);
  return term;
}

Term TermStore::integer(const Integer& value) {
  const auto [entry, added] = tables_->integers.try_emplace(value);
  if (added) entry->second = add_node(Kind::IntValue, Sort::Int, {}, &entry->first);
  return entry->second;
}

Term TermStore::string(WordView value) {
  const auto found = tables_->strings.find(value);
  if (found != tables_->strings.end()) return found->second;
  const Word& word = tables_->words.emplace_back(value);
  return tables_->strings[word] = add_node(Kind::StringValue, Sort::String, {}, &word);
}

Term TermStore::variable(Sort sort, std::string name) {
  return add_node(Kind::Variable, sort, {}, &tables_->names.emplace_back(std::move(name)));
}

Term TermStore::function(Sort result, std::string name) {
  return add_node(Kind::Function, result, {}, &tables_->names.emplace_back(std::move(name)));
}

Term TermStore::make(Kind kind, TermSpan children) { return intern(kind, children, nullptr); }

Term TermStore::transduces(std::shared_ptr<const Relation> relation, Term input, Term output) {
  const void* kept = tables_->machines.insert(std::move(relation)).first->get();
  return intern(Kind::Transduces, Terms{input, output}, kept);
}

Term TermStore::transduce(std::shared_ptr<const StringFunction> function, Term input) {
  const void* kept = function.get();
  if (!function->named)
    kept = tables_->spellings.try_emplace(function->before + '\n' + function->after, kept)
               .first->second;
  if (kept == function.get()) tables_->machines.insert(std::move(function));
  return intern(Kind::Transduce, Terms{input}, kept);
}

Term TermStore::foreign(const Foreign& op, TermSpan children) {
  const auto key =
      std::tuple(op.op, op.sort.name().data(), op.name, op.first, op.second, op.recursion.get());
  return intern(Kind::Foreign, children, &tables_->foreign.try_emplace(key, op).first->second);
}

Term TermStore::with_children(Term term, TermSpan children) {
  if (std::ranges::equal(children, term.children())) return term;
  return intern(term.kind(), children, term.node_->payload);
}

Term TermStore::negation(Term formula) {
  if (formula.is_value()) return boolean(formula.is_false());
  return formula.is(Kind::Not) ? formula[0] : make(Kind::Not, {formula});
}

Term TermStore::junction(Kind kind, TermSpan formulas) {
  const Term neutral = boolean(kind == Kind::And);
  Terms kept;
  for (const Term formula : formulas) {
    if (formula == neutral) continue;
    if (formula.is_value()) return formula;
    kept.push_back(formula);
  }
  if (kept.empty()) return neutral;
  return kept.size() == 1 ? kept[0] : make(kind, kept);
}

Term TermStore::all(TermSpan formulas) { return junction(Kind::And, formulas); }

Term TermStore::any(TermSpan formulas) { return junction(Kind::Or, formulas); }

Term TermStore::ite(Term condition, Term then, Term otherwise) {
  if (condition.is_true() || then == otherwise) return then;
  return condition.is_false() ? otherwise : make(Kind::Ite, {condition, then, otherwise});
}

Term TermStore::equal(Term a, Term b) {
  if (a == b || (a.is_value() && b.is_value())) return boolean(a == b);
  return make(Kind::Equal, {a, b});
}

Term TermStore::sum(TermSpan addends) {
  Terms kept;
  Integer constant;
  for (const Term addend : addends) {
    if (addend.is_value()) {
      constant += addend.integer();
    } else {
      kept.push_back(addend);
    }
  }
  if (constant != 0 || kept.empty()) kept.push_back(integer(constant));
  return kept.size() == 1 ? kept[0] : make(Kind::Add, kept);
}

Term TermStore::times(const Integer& factor, Term term) {
  if (factor == 0) return integer(0);
  if (term.is_value()) return integer(factor * term.integer());
  return factor == 1 ? term : make(Kind::Multiply, {integer(factor), term});
}

Term TermStore::length(Term string) {
  return string.is_value() ? integer(string.word().size()) : make(Kind::Length, {string});
}

Term TermStore::concat(TermSpan parts) {
  if (parts.empty()) return string(U"");
  return parts.size() == 1 ? parts[0] : make(Kind::Concat, parts);
}

}  // namespace bobbin
