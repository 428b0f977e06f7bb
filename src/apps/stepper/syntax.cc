#include "apps/stepper/syntax.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "smtlib/error.h"
#include "smtlib/unicode.h"

namespace bobbin::recompress {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";

// Removes a leading "u{HEX}" and returns its letter.
std::optional<Letter> take_escape(std::string_view& text) {
  if (!text.starts_with("u{")) return std::nullopt;
  std::uint32_t code = 0;
  const char* end = text.data() + text.size();
  const auto [stop, failure] = std::from_chars(text.data() + 2, end, code, 16);
  if (failure != std::errc() || stop == end || *stop != '}' || code > max_letter())
    return std::nullopt;
  text.remove_prefix(stop + 1 - text.data());
  return code;
}

}  // namespace

Items::Items(std::string_view text) : text_(text), nodes_(1) {
  std::vector<std::size_t> open{0};
  for (std::size_t at = 0; (at = text.find_first_not_of(kBlanks, at)) != std::string_view::npos;) {
    const std::size_t start = std::exchange(at, end_of_token(at));
    if (text.substr(start).starts_with("/*")) continue;
    if (text[start] == ')') {
      if (open.size() == 1) fail(start, "this parenthesis closes nothing");
      std::string_view& list = nodes_[open.back()].text;
      list = text.substr(offset_of(list), at - offset_of(list));
      open.pop_back();
      continue;
    }
    nodes_[open.back()].children.push_back(nodes_.size());
    if (text[start] == '(') open.push_back(nodes_.size());
    nodes_.push_back({text.substr(start, at - start), {}});
  }
  if (open.size() > 1) {
    fail(offset_of(nodes_[open.back()].text), "this parenthesis is never closed");
  }
}

bool Items::is_unfinished(std::string_view text) {
  std::size_t depth = 0;
  bool in_quotes = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\'') in_quotes = !in_quotes;
    if (in_quotes) {
      at += text[at] == '\\' ? 1 : 0;
    } else if (text.substr(at).starts_with("/*")) {
      at = text.find("*/", at + 2);
      if (at++ == std::string_view::npos) return true;
    } else if (text[at] == '(') {
      ++depth;
    } else if (text[at] == ')' && depth-- == 0) {
      return false;
    }
  }
  return depth > 0 && !in_quotes;
}

std::size_t Items::end_of_token(std::size_t start) const {
  if (text_[start] == '(' || text_[start] == ')') return start + 1;
  if (text_.substr(start).starts_with("/*")) {
    const std::size_t end = text_.find("*/", start + 2);
    if (end == std::string_view::npos) fail(start, "this comment is never closed");
    return end + 2;
  }
  if (text_[start] != '\'') return std::min(text_.find_first_of(" \t\r\n()'", start), text_.size());
  for (std::size_t at = start + 1; at < text_.size(); at += text_[at] == '\\' ? 2 : 1) {
    if (text_[at] == '\'') return at + 1;
  }
  fail(start, "this quote is never closed");
}

void Items::fail(std::size_t offset, const std::string& cause) const {
  throw InputError(Position{}.after(text_.substr(0, offset)), cause);
}

std::vector<Item> Items::top() const {
  std::vector<Item> items;
  for (const std::size_t child : nodes_[0].children) items.push_back({*this, child});
  return items;
}

std::vector<Item> Item::list(std::string_view form) const {
  if (!is_list()) expected(form);
  std::vector<Item> items;
  for (std::size_t i = 0; i < size(); ++i) items.push_back((*this)[i]);
  return items;
}

std::vector<Item> Item::list(std::size_t size, std::string_view form) const {
  if (this->size() != size) expected(form);
  return list(form);
}

Word Item::name() const {
  if (is_list() || is("''")) expected("a name");
  std::string_view rest = is_quoted() ? text().substr(1, text().size() - 2) : text();
  Word name;
  while (!rest.empty()) {
    std::optional<Letter> letter;
    if (rest.size() > 1 && rest[0] == '\\') {
      rest.remove_prefix(1);
      letter = take_escape(rest);
    }
    if (!letter) letter = take_code_point(rest);
    if (!letter || *letter > max_letter()) fail("this name has a byte or letter that is not valid");
    name += *letter;
  }
  return name;
}

std::uint32_t Item::number() const {
  constexpr std::uint32_t kLargest = 1'000'000'000;
  std::uint32_t value = 0;
  const std::string_view digits = text();
  const char* end = digits.data() + digits.size();
  const auto [stop, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (failure != std::errc() || stop != end || value > kLargest) {
    expected("a number from 0 to " + std::to_string(kLargest));
  }
  return value;
}

void Item::fail(const std::string& cause) const { owner_->fail(owner_->offset_of(text()), cause); }

void Item::expected(std::string_view form) const {
  fail("expected " + std::string(form) + ", found " + cited(text()));
}

}  // namespace bobbin::recompress
