#pragma once

#include <string>
#include <vector>

namespace bobbin::batch {

// The files among the paths and the *.smt2 files under the folders, each once. A folder's files
// come in sorted order. Throws if a path is missing or a folder cannot be read.
std::vector<std::string> list_files(const std::vector<std::string>& paths);

}  // namespace bobbin::batch
