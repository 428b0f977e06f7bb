// Reads the commands of an interactive subcommand, a line at a time.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>

namespace bobbin::cli {

class LineEditor {
 public:
  // If `input` is std::cin and both it and standard output are a terminal, lines come with a
  // prompt, editing and history. Otherwise they are read plainly and nothing is printed.
  explicit LineEditor(std::istream& input);

  // The next line without its ending (LF or CRLF), or nothing at the end of the input. Ctrl-C at
  // the prompt gives an empty line.
  std::optional<std::string> read_line(const std::string& prompt);

  // Whether a person is typing.
  bool interactive() const { return interactive_; }

 private:
  std::istream* input_;
  bool interactive_;
};

}  // namespace bobbin::cli
