// The file that an interactive subcommand starts from.
#pragma once

#include <iostream>
#include <optional>
#include <system_error>

#include "smtlib/source.h"
#include "smtlib/unicode.h"

namespace bobbin::cli {

// Nothing if it cannot be read, and standard error says why.
inline std::optional<std::string> read_or_complain(const std::string& path) {
  try {
    return read_file(path);
  } catch (const std::system_error& error) {
    std::cerr << "bobbin: " << printable(error.what()) << '\n';
    return std::nullopt;
  }
}

}  // namespace bobbin::cli
