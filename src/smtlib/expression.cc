#include "smtlib/expression.h"

#include <charconv>

namespace bobbin {

std::vector<Expression> Expression::items(std::string_view form) const {
  if (!is(Syntax::List)) expected(form);
  std::vector<Expression> all;
  for (Expression item = first(); item; item = item.next()) all.push_back(item);
  return all;
}

std::vector<Expression> Expression::items(std::size_t count, std::string_view form) const {
  std::vector<Expression> all = items(form);
  if (all.size() != count) expected(form);
  return all;
}

std::string_view Expression::symbol() const {
  if (!is(Syntax::Symbol)) expected("a symbol");
  const std::string_view name = text();
  return name[0] == '|' ? name.substr(1, name.size() - 2) : name;
}

std::uint64_t Expression::number() const {
  if (!is(Syntax::Numeral)) expected("a numeral");
  std::uint64_t value = 0;
  const std::string_view digits = text();
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
    expected("a numeral below 2^64");
  }
  return value;
}

bool Expression::boolean() const {
  if (!is("true") && !is("false")) expected("true or false");
  return is("true");
}

std::string Expression::compact() const {
  std::string line;
  std::vector<std::uint32_t> open_ends;
  const std::vector<SyntaxTree::Node>& nodes = tree_->nodes;
  for (std::uint32_t i = index_; i < nodes.size() && nodes[i].begin < node().end; ++i) {
    for (; !open_ends.empty() && open_ends.back() <= nodes[i].begin; open_ends.pop_back()) {
      line += ')';
    }
    if (!line.empty() && line.back() != '(') line += ' ';
    if (nodes[i].syntax == Syntax::List) {
      line += '(';
      open_ends.push_back(nodes[i].end);
    } else {
      line += Expression(*tree_, i).text();
    }
  }
  return line.append(open_ends.size(), ')');
}

Position Expression::position(std::size_t offset) const {
  return tree_->start.after(tree_->text.substr(0, node().begin + offset));
}

void Expression::fail(const std::string& cause) const { throw InputError(position(), cause); }

void Expression::expected(std::string_view what) const {
  fail("expected " + std::string(what) + ", found " + cited(compact()));
}

}  // namespace bobbin
