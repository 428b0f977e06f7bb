// Interned sorts. Two sorts are equal exactly when their handles are.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace bobbin {

// A pointer-sized handle, valid for as long as the program runs. A default one is Bool.
class Sort {
 public:
  // NOLINTNEXTLINE(readability-identifier-naming): they read as SMT-LIB's names
  static const Sort Bool, Int, String, Regex;

  constexpr Sort() = default;
  // The sort (name arguments...), made at its first use.
  static Sort named(std::string_view name, std::span<const Sort> arguments = {});
  // By its first letter, as signatures write it: B, I, S or R.
  static Sort lettered(char letter);

  std::string_view name() const { return node_->name; }
  std::span<const Sort> arguments() const { return {node_->arguments, node_->size}; }

  friend constexpr bool operator==(Sort, Sort) = default;
  // By spelling, so the order is the same in every run.
  friend std::strong_ordering operator<=>(Sort a, Sort b) {
    return a.node_->text <=> b.node_->text;
  }
  // As SMT-LIB writes it.
  friend std::string_view name_of(Sort sort) { return sort.node_->text; }

 private:
  struct Node {
    std::string_view name;
    std::string_view text;
    const Sort* arguments;
    std::size_t size;
  };
  static constexpr Node kBool{"Bool", "Bool"};
  static constexpr Node kInt{"Int", "Int"};
  static constexpr Node kString{"String", "String"};
  static constexpr Node kRegex{"RegLan", "RegLan"};

  explicit constexpr Sort(const Node* node) : node_(node) {}

  const Node* node_ = &kBool;
};

inline constexpr Sort Sort::Bool{&kBool};
inline constexpr Sort Sort::Int{&kInt};
inline constexpr Sort Sort::String{&kString};
inline constexpr Sort Sort::Regex{&kRegex};

}  // namespace bobbin
