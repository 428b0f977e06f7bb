// What is wrong with a script, and where.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace bobbin {

// Both count from 1; a column is a code point.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;

  // Where a text that starts here ends.
  Position after(std::string_view text) const;
  // "FILE:LINE:COLUMN"
  std::string in(std::string_view file) const;
};

// what() is the cause alone. It may quote any bytes of the input.
class InputError : public std::runtime_error {
 public:
  InputError(Position position, const std::string& cause)
      : std::runtime_error(cause), position_(position) {}

  Position position() const { return position_; }
  // "FILE:LINE:COLUMN: cause", safe to show at a terminal.
  std::string describe(std::string_view file) const;

 private:
  Position position_;
};

// The user's text for a message: in single quotes, and cut short if it is long.
std::string cited(std::string_view text);

// "1 argument", "2 arguments".
std::string counted(std::size_t count, std::string_view noun);

// Finds what a misspelt name was meant to be.
class Suggestion {
 public:
  explicit Suggestion(std::string_view misspelt);

  // The candidate must outlive this object.
  void consider(std::string_view candidate);
  // "; did you mean 'NAME'?", or nothing if no candidate was close.
  std::string text() const;

 private:
  std::string_view misspelt_;
  std::string_view best_;
  std::size_t distance_to_beat_;
};

}  // namespace bobbin
