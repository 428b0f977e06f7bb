#include "smtlib/expression_reader.h"

#include <algorithm>
#include <array>
#include <limits>

#include "smtlib/unicode.h"
#include "term/printer.h"

namespace bobbin {
namespace {

constexpr auto kContinuesWord = [] {
  std::array<bool, 256> table{};
  for (int c = 0; c < 128; ++c) table[c] = is_symbol_character(static_cast<char>(c));
  return table;
}();

bool consists_of(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
}

std::optional<Syntax> classify(std::string_view word) {
  constexpr std::string_view kDigits = "0123456789";
  if (word[0] == ':') return Syntax::Keyword;
  if (word[0] == '#') {
    const bool bits =
        (word.starts_with("#x") && consists_of(word.substr(2), "0123456789abcdefABCDEF")) ||
        (word.starts_with("#b") && consists_of(word.substr(2), "01"));
    return bits ? std::optional(Syntax::Bits) : std::nullopt;
  }
  if (word[0] < '0' || word[0] > '9') return Syntax::Symbol;
  if (consists_of(word, kDigits)) return Syntax::Numeral;
  return consists_of(word, "0123456789.") ? std::optional(Syntax::Decimal) : std::nullopt;
}

std::string explain_stray(std::string_view text) {
  const std::optional<char32_t> code = take_code_point(text);
  if (!code) {
    return "byte 0x" + hexadecimal(static_cast<unsigned char>(text[0])) +
           " is not UTF-8; save the file as UTF-8";
  }
  std::string name;
  append_utf8(name, *code);
  name = cited(name) + " (code point " + hexadecimal(*code, 4) + ")";
  if (*code >= 0x2018 && *code <= 0x201F) {
    return "curly quote " + name + "; a string stands between straight double quotes";
  }
  if (*code == '\'') return "single quote; a string stands between double quotes";
  if (*code == 0xA0 || *code == 0x202F || *code == 0x3000 || (*code >= 0x2000 && *code <= 0x200B)) {
    return "unusual space " + name + "; replace it with a plain one";
  }
  if (*code == 0x2212 || (*code >= 0x2010 && *code <= 0x2015)) {
    return "typographic dash " + name + "; replace it with '-'";
  }
  if (is_control(*code)) return "control character " + name;
  return "unexpected character " + name + "; a symbol that contains it stands between bars, |...|";
}

}  // namespace

Expression ExpressionReader::next() {
  skip_blanks();
  begin_expression();
  if (peek() == kEnd) return {};
  read_token();
  while (!open_.empty()) {
    skip_blanks();
    if (peek() == kEnd) {
      note_error(start_, "this '(' is never closed: the input ends " +
                             counted(open_.size(), "level") + " deep");
      break;
    }
    read_token();
  }
  if (at_ - start_ > std::numeric_limits<std::uint32_t>::max()) {
    note_error(start_, "a command may be at most 4 GiB long");
  }
  if (error_) throw InputError(*error_);
  tree_.text = text_from(start_);
  return {tree_, 0};
}

Expression ExpressionReader::first_term() {
  const Expression term = next();
  if (!term) throw InputError(tree_.start, "expected a term, found nothing");
  return term;
}

void ExpressionReader::expect_end() {
  if (const Expression extra = next()) extra.expected("nothing after the term");
}

void ExpressionReader::begin_expression() {
  tree_.start = tree_.start.after(text_from(start_));
  if (at_ > buffer_.size() / 2) {
    buffer_.erase(0, at_);
    at_ = 0;
  }
  start_ = at_;
  tree_.nodes.clear();
  open_.clear();
  error_.reset();
}

void ExpressionReader::skip_blanks() {
  for (int c = peek();; c = peek()) {
    if (c == ' ' || c == '\t' || c == '\r' || c == '\f') {
      ++at_;
    } else if (c == '\n') {
      tree_.crlf = at_ > 0 && buffer_[at_ - 1] == '\r';
      ++at_;
    } else if (c == ';') {
      for (; c != kEnd && c != '\n' && c != '\r'; c = peek()) ++at_;
    } else if (c == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
      at_ += 3;  // the byte-order mark of a file that was appended to another
    } else {
      return;
    }
  }
}

void ExpressionReader::read_token() {
  const std::size_t begin = at_;
  const int c = peek();
  if (c == '(') {
    ++at_;
    add_node(Syntax::List, begin);
    open_.push_back({static_cast<std::uint32_t>(tree_.nodes.size() - 1), 0});
  } else if (c == ')') {
    close_list();
  } else if (c == '"' || c == '|') {
    read_delimited(static_cast<char>(c));
    add_node(c == '"' ? Syntax::String : Syntax::Symbol, begin);
  } else if (kContinuesWord[c] || c == ':' || c == '#') {
    add_node(read_word(), begin);
  } else {
    skip_stray_character();
  }
}

void ExpressionReader::close_list() {
  ++at_;
  if (open_.empty()) return note_error(at_ - 1, "this ')' closes nothing");
  tree_.nodes[open_.back().node].end = static_cast<std::uint32_t>(at_ - start_);
  open_.pop_back();
}

void ExpressionReader::read_delimited(char delimiter) {
  const std::size_t begin = at_++;
  for (int c = peek(); c != kEnd; c = peek()) {
    ++at_;
    if (c != delimiter) continue;
    if (delimiter == '|' || peek() != '"') return;
    ++at_;
  }
  if (delimiter == '|') return note_error(begin, "this '|' is never closed");
  const bool escaped_quote = text_from(start_).find("\\\"") != std::string_view::npos;
  std::string message = "this string is never closed";
  if (escaped_quote) message += "; a quote in a string is doubled, with no backslash";
  note_error(begin, message);
}

Syntax ExpressionReader::read_word() {
  const std::size_t begin = at_++;
  for (int c = peek(); c != kEnd && kContinuesWord[c]; c = peek()) ++at_;
  const std::optional<Syntax> syntax = classify(text_from(begin));
  if (!syntax) note_error(begin, cited(text_from(begin)) + " is neither a number nor a symbol");
  return syntax.value_or(Syntax::Symbol);
}

void ExpressionReader::skip_stray_character() {
  const std::size_t begin = at_;
  if (static_cast<unsigned char>(buffer_[at_++]) >= 0x80) {
    while (peek() != kEnd && is_utf8_continuation(buffer_[at_])) ++at_;
  }
  if (!error_) note_error(begin, explain_stray(text_from(begin)));
}

void ExpressionReader::add_node(Syntax syntax, std::size_t begin) {
  if (!open_.empty()) {
    const auto index = static_cast<std::uint32_t>(tree_.nodes.size());
    OpenList& list = open_.back();
    tree_.nodes[list.node].has_items = true;
    if (list.last_item != 0) tree_.nodes[list.last_item].next = index;
    list.last_item = index;
  }
  tree_.nodes.push_back({.begin = static_cast<std::uint32_t>(begin - start_),
                         .end = static_cast<std::uint32_t>(at_ - start_),
                         .syntax = syntax});
}

void ExpressionReader::note_error(std::size_t where, const std::string& cause) {
  if (error_) return;
  error_.emplace(tree_.start.after(text_from(start_).substr(0, where - start_)), cause);
}

}  // namespace bobbin
