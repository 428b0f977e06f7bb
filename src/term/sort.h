// Interned sorts. Two sorts are equal exactly when their handles are.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace bobbin {

// A pointer-sized handle, valid for as long as the program runs. A default one is Bool.
class Sort {
 public:
  // NOLINTNEXTLINE(readability-identifier-naming): they read as SMT-LIB's names
  static const Sort Bool, Int, String, Regex;

  static const Sort Real, Char;  // NOLINT(readability-identifier-naming)

  // The first is what procedures know. A Parameter stands for an argument of a sort's definition.
  enum class Family : std::uint8_t {
    Core,
    Real,
    Char,
    BitVector,
    Array,
    Sequence,
    Declared,
    Datatype,
    Parameter,
    Unsupported
  };

  constexpr Sort() = default;
  // The sort (name arguments...), made at its first use.
  static Sort named(Family family, std::string_view name, std::span<const Sort> arguments = {},
                    std::uint32_t width = 0);
  static Sort bit_vector(std::uint32_t width);
  static Sort sequence(Sort element);  // String, for Char
  static Sort parameter(std::uint32_t index) {
    return named(Family::Parameter, "?" + std::to_string(index), {}, index);
  }
  // By its first letter, as signatures write it: B, I, S or R.
  static Sort lettered(char letter);

  bool is(Family family) const { return node_->family == family; }
  Family family() const { return node_->family; }
  std::uint32_t width() const { return node_->width; }  // of a BitVector; the index of a Parameter
  Sort operator[](std::size_t index) const { return node_->arguments[index]; }
  // With the arguments in place of the parameters.
  Sort instance(std::span<const Sort> arguments) const;
  std::string_view name() const { return node_->name; }
  std::span<const Sort> arguments() const { return {node_->arguments, node_->size}; }

  friend constexpr bool operator==(Sort, Sort) = default;
  // By spelling, so the order is the same in every run.
  friend std::strong_ordering operator<=>(Sort a, Sort b) {
    return std::pair(a.node_->text, a.family()) <=> std::pair(b.node_->text, b.family());
  }
  // As SMT-LIB writes it.
  friend std::string_view name_of(Sort sort) { return sort.node_->text; }

 private:
  struct Node {
    std::string_view name;
    std::string_view text;
    Family family;
    std::uint32_t width;
    const Sort* arguments;
    std::size_t size;
  };
  static constexpr Node kBool{"Bool", "Bool"};
  static constexpr Node kInt{"Int", "Int"};
  static constexpr Node kString{"String", "String"};
  static constexpr Node kRegex{"RegLan", "RegLan"};
  static constexpr Node kReal{"Real", "Real", Family::Real};
  static constexpr Node kChar{"Unicode", "Unicode", Family::Char};

  explicit constexpr Sort(const Node* node) : node_(node) {}

  const Node* node_ = &kBool;
};

inline constexpr Sort Sort::Bool{&kBool};
inline constexpr Sort Sort::Int{&kInt};
inline constexpr Sort Sort::String{&kString};
inline constexpr Sort Sort::Regex{&kRegex};
inline constexpr Sort Sort::Real{&kReal};
inline constexpr Sort Sort::Char{&kChar};

}  // namespace bobbin
