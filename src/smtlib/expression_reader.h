// Cuts a source into S-expressions, and never waits for a byte beyond a closing parenthesis.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "smtlib/expression.h"
#include "smtlib/source.h"

namespace bobbin {

class ExpressionReader {
 public:
  explicit ExpressionReader(Source source) : source_(std::move(source)) {}

  // Null at the end; valid until the next call. A faulty expression is read to its end before
  // InputError is thrown, so the next call starts at the one after it.
  Expression next();

  // For a text that holds one term and nothing else. Both throw InputError if it does not.
  Expression first_term();
  void expect_end();

 private:
  struct OpenList {
    std::uint32_t node;
    std::uint32_t last_item;  // or 0
  };
  static constexpr int kEnd = -1;

  int peek(std::size_t ahead = 0) {
    while (at_ + ahead >= buffer_.size()) {
      if (!source_.read(buffer_)) return kEnd;
    }
    return static_cast<unsigned char>(buffer_[at_ + ahead]);
  }
  std::string_view text_from(std::size_t begin) const {
    return std::string_view(buffer_).substr(begin, at_ - begin);
  }

  void begin_expression();
  void skip_blanks();
  void read_token();
  void close_list();
  void read_delimited(char delimiter);
  Syntax read_word();
  void skip_stray_character();
  void add_node(Syntax syntax, std::size_t begin);
  void note_error(std::size_t where, const std::string& cause);

  Source source_;
  std::string buffer_;
  std::size_t start_ = 0;  // of the current expression, in the buffer
  std::size_t at_ = 0;
  SyntaxTree tree_;
  std::vector<OpenList> open_;
  std::optional<InputError> error_;  // the current expression's first
};

}  // namespace bobbin
