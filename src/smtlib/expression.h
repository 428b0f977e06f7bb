// S-expressions. A command's nodes lie in one flat array, in the order they were written, so no
// depth of nesting needs a call stack.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "smtlib/error.h"

namespace bobbin {

enum class Syntax : std::uint8_t { List, Symbol, Keyword, Numeral, Decimal, Bits, String };

struct SyntaxTree {
  struct Node {
    std::uint32_t begin = 0;  // offsets in the text
    std::uint32_t end = 0;
    std::uint32_t next = 0;  // the next item of the same list, or 0
    Syntax syntax = Syntax::List;
    bool has_items = false;  // the first is the node after this one
  };

  std::string_view text;
  Position start;
  bool crlf = false;  // the script's lines end in CR LF
  std::vector<Node> nodes;
};

// A handle on one node, valid while its tree is unchanged. A default one is null.
class Expression {
 public:
  Expression() = default;
  Expression(const SyntaxTree& tree, std::uint32_t index) : tree_(&tree), index_(index) {}
  explicit operator bool() const { return tree_ != nullptr; }

  bool is(Syntax syntax) const { return node().syntax == syntax; }
  // Compares the text as written, so |let| is not "let".
  bool is(std::string_view token) const { return text() == token; }
  std::string_view text() const {
    return tree_->text.substr(node().begin, node().end - node().begin);
  }
  bool has_crlf_lines() const { return tree_->crlf; }

  // Null where there is none.
  Expression first() const {
    return node().has_items ? Expression(*tree_, index_ + 1) : Expression();
  }
  Expression next() const {
    return node().next != 0 ? Expression(*tree_, node().next) : Expression();
  }

  // Each of these throws InputError if the expression has another form. `form` shows the right
  // one, as in "(NAME SORT)".
  std::vector<Expression> items(std::string_view form) const;
  std::vector<Expression> items(std::size_t count, std::string_view form) const;
  std::string_view symbol() const;  // without its bars
  std::uint64_t number() const;
  bool boolean() const;

  // On one line, without comments.
  std::string compact() const;

  // Linear in the command, so for messages only. `offset` counts bytes into text().
  Position position(std::size_t offset = 0) const;
  [[noreturn]] void fail(const std::string& cause) const;
  // Fails with "expected WHAT, found ...".
  [[noreturn]] void expected(std::string_view what) const;

 private:
  const SyntaxTree::Node& node() const { return tree_->nodes[index_]; }

  const SyntaxTree* tree_ = nullptr;
  std::uint32_t index_ = 0;
};

}  // namespace bobbin
