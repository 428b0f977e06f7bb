// Terms as SMT-LIB text.
#pragma once

#include <string>
#include <string_view>

#include "term/term.h"

namespace bobbin {

// Linear in the term's graph: large shared subterms are bound by `let`.
std::string to_string(Term term);

// The name as an SMT-LIB symbol, between bars if it needs them.
std::string to_symbol(std::string_view name);

// Whether the byte may stand in a symbol without bars.
constexpr bool is_symbol_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
         std::string_view("._-+=<>*/~!@$%^&?").find(c) != std::string_view::npos;
}

}  // namespace bobbin
