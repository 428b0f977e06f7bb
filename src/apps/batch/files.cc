#include "apps/batch/files.h"

#include <algorithm>
#include <filesystem>
#include <set>
#include <system_error>

namespace bobbin::batch {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> files_at(const fs::path& path) {
  std::error_code failure;
  const fs::file_status status = fs::status(path, failure);
  if (failure) throw fs::filesystem_error("", path, failure);
  if (!fs::is_directory(status)) return {path};
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(path)) {
    if (entry.path().extension() == ".smt2" && !entry.is_directory(failure)) files.push_back(entry);
  }
  std::ranges::sort(files);
  return files;
}

// Drops "./" and doubled slashes, so that a resumed batch knows the file again. Dropping ".." could
// name another file, past a symbolic link.
std::string tidy(const fs::path& path) {
  fs::path tidied;
  for (const fs::path& part : path) {
    if (part != ".") tidied /= part;
  }
  return tidied;
}

}  // namespace

std::vector<std::string> list_files(const std::vector<std::string>& paths) {
  std::vector<std::string> files;
  std::set<fs::path> seen;
  for (const std::string& path : paths) {
    try {
      for (const fs::path& file : files_at(path)) {
        const fs::path place = fs::canonical(fs::absolute(file).parent_path()) / file.filename();
        if (seen.insert(place).second) files.push_back(tidy(file));
      }
    } catch (const fs::filesystem_error& failure) {
      throw std::system_error(failure.code(), "cannot read " + path);
    }
  }
  return files;
}

}  // namespace bobbin::batch
