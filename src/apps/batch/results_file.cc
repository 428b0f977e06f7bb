#include "apps/batch/results_file.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <stdexcept>

namespace bobbin::batch {

ResultsFile::ResultsFile(std::string path)
    : path_(std::move(path)),
      file_(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, DEFFILEMODE)) {
  struct stat status{};
  if (file_.number() < 0 || fstat(file_.number(), &status) != 0) {
    throw_errno("cannot open " + path_);
  }
  if (!S_ISREG(status.st_mode)) throw std::runtime_error(path_ + " is not a regular file");
  // Unlike flock(), this is not inherited, so it ends with the batch and not with its last worker.
  if (lockf(file_.number(), F_TLOCK, 0) != 0 && (errno == EAGAIN || errno == EACCES)) {
    throw std::runtime_error("another batch is writing " + path_);
  }
  lines_.open(path_, std::ios::binary);
  read_records();
}

void ResultsFile::read_records() {
  off_t whole = 0;  // bytes, in complete lines
  std::size_t number = 1;
  for (std::string line; std::getline(lines_, line); ++number) {
    if (lines_.eof() && begins_record(line)) {
      if (ftruncate(file_.number(), whole) != 0) throw_errno("cannot repair " + path_);
      return;
    }
    whole += static_cast<off_t>(line.size()) + 1;
    if (line.empty()) continue;
    std::optional<Record> record = parse_record(std::move(line));
    if (!record) {
      throw std::runtime_error(path_ + ":" + std::to_string(number) +
                               ": this is not a result that bobbin batch wrote");
    }
    std::string().swap(record->line);  // Models can be large.
    earlier_[record->key] = *record;
  }
}

const Record* ResultsFile::find(std::string_view file) const {
  const auto found = earlier_.find(key_of(file));
  return found != earlier_.end() ? &found->second : nullptr;
}

void ResultsFile::append(const Record& record) {
  if (!write_all(file_.number(), record.line + '\n')) throw_errno("cannot write " + path_);
}

}  // namespace bobbin::batch
