// What a rewrite rule is, and what it has to work with.
#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "rewrite/bounds.h"

namespace bobbin::rules {

class Tools {
 public:
  explicit Tools(Context& owner);

  // Whether a nested sum, junction or concatenation of this many members may be copied into its
  // parent. All copying draws on a credit that grows with the input, which keeps rewriting linear.
  bool may_copy(std::size_t members);
  void earn_credit();
  // The term's children, and in place of those of its own kind, theirs.
  Terms flat_children(Term term);

  // Whether it is a value, or a regex built from values alone.
  bool is_literal(Term term);

  Linear length(Term string) { return Linear::length_of(terms, string); }
  Term is_empty(Term string) { return terms.equal(string, empty); }
  Term number(int value) { return terms.integer(value); }
  Term letters(Letter low, Letter high);
  Term substr(Term string, const Linear& start, const Linear& count);

  Context& context;
  TermStore& terms;
  Bounds bounds;
  const Term empty;
  const Term yes;
  const Term no;

 private:
  std::size_t credit_ = 1'000'000;
  TermMap<bool> literal_;
};

class KindSet {
 public:
  constexpr KindSet(std::initializer_list<Kind> kinds) {
    for (const Kind kind : kinds) members_[static_cast<std::size_t>(kind)] = true;
  }
  constexpr bool contains(Kind kind) const { return members_[static_cast<std::size_t>(kind)]; }
  // From `first` up to but not including `end`.
  static constexpr KindSet between(Kind first, Kind end) {
    KindSet kinds{};
    for (auto kind = static_cast<std::size_t>(first); kind < static_cast<std::size_t>(end); ++kind)
      kinds.members_[kind] = true;
    return kinds;
  }
  friend constexpr KindSet operator|(KindSet a, const KindSet& b) {
    for (std::size_t kind = 0; kind < kKinds; ++kind) a.members_[kind] |= b.members_[kind];
    return a;
  }
  friend constexpr KindSet operator-(KindSet a, const KindSet& b) {
    for (std::size_t kind = 0; kind < kKinds; ++kind) a.members_[kind] &= !b.members_[kind];
    return a;
  }

 private:
  std::array<bool, kKinds> members_{};
};

template <class... Kinds>
constexpr KindSet on(Kinds... kinds) {
  return {kinds...};
}

struct Rule {
  std::string_view name;  // --stats counts it as rewrite.NAME
  KindSet kinds;
  // Gets a term whose children are in normal form and to which no earlier rule applies. Returns an
  // equivalent term, which is rewritten in turn; null or the same term if it has nothing to say.
  Term (*apply)(Tools& tools, Term term);
};

// By theme, in the order they are tried.
std::span<const Rule> core_rules();
std::span<const Rule> arithmetic_rules();
std::span<const Rule> conversion_rules();
std::span<const Rule> string_rules();
std::span<const Rule> search_rules();
std::span<const Rule> equation_rules();
std::span<const Rule> regex_rules();
std::vector<const Rule*> all_rules();

}  // namespace bobbin::rules
