// The work of one process of a batch.
#pragma once

#include <string>
#include <string_view>

#include "apps/batch/record.h"
#include "apps/solve/solve.h"

namespace bobbin::batch {

// Runs the script, writes a message about it to the descriptor, and ends the process.
[[noreturn]] void solve_file_and_exit(const std::string& path, const SolveOptions& options,
                                      int descriptor);

// The record in such a message, unless the message is incomplete.
std::optional<Record> read_message(std::string_view message);

}  // namespace bobbin::batch
