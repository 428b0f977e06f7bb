// The names that a script has introduced.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "smtlib/expression.h"
#include "term/context.h"

namespace bobbin {

struct Identifier {
  enum class Role : std::uint8_t { Declared, Defined, Label, Transducer, Foreign };
  using MakeRelation = std::function<std::shared_ptr<const Relation>()>;

  std::string name;
  Role role = Role::Declared;
  std::vector<Sort> parameters;
  Term term;              // the Variable or Function declared, or the body defined or labelled
  Terms formals;          // what stands for each parameter in a defined body
  MakeRelation relation;  // of a Transducer
  // Of a constructor, selector, tester or recursive function. Its sorts may hold parameters.
  std::optional<Foreign> foreign;
};

struct SortAlias {
  std::string name;
  std::size_t parameters = 0;
  Sort meaning;
};

// Entries with distinct names, which leave in the reverse order of their coming.
template <class Entry>
class Scoped {
 public:
  const Entry* find(std::string_view name) const {
    const auto found = by_name_.find(name);
    return found != by_name_.end() ? found->second : nullptr;
  }
  void add(Entry entry) {
    const Entry& kept = entries_.emplace_back(std::move(entry));
    by_name_.emplace(kept.name, &kept);
  }
  void truncate(std::size_t size) {
    for (; entries_.size() > size; entries_.pop_back()) by_name_.erase(entries_.back().name);
  }
  std::size_t size() const { return entries_.size(); }
  const std::deque<Entry>& entries() const { return entries_; }

 private:
  std::deque<Entry> entries_;
  std::unordered_map<std::string_view, const Entry*> by_name_;
};

struct SortedName {
  std::string_view name;
  Sort sort;
};

// Every method throws InputError where the expression is at fault.
struct Symbols {
  Scoped<Identifier> functions;
  Scoped<SortAlias> sorts;

  // A name that is free to be declared.
  std::string read_new_name(Expression name) const;
  Sort read_sort(Expression sort, std::span<const std::string_view> parameters = {}) const;
  // ((NAME SORT)...), with distinct names.
  std::vector<SortedName> read_sorted_names(Expression list) const;
  void define_sort(Expression name, Expression parameters, Expression body);
  // Returns it with parameters as its arguments.
  Sort declare_sort(Sort::Family family, Expression name, std::uint64_t parameters);
};

// The bit-vector sort of that width.
Sort read_width(Expression width);
// Whether a term may have the sort. A symbol may be declared with any.
bool is_supported(Sort sort);

}  // namespace bobbin
