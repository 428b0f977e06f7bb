// The records of a batch so far, one on each line. A record counts once its line break is written,
// so a kill at any moment leaves every file either done or still to do.
#pragma once

#include <fstream>
#include <map>
#include <string>

#include "apps/batch/descriptor.h"
#include "apps/batch/record.h"

namespace bobbin::batch {

class ResultsFile {
 public:
  // Creates or reads the file, and locks it. Throws, leaving it as it is, if it holds anything but
  // records or another batch has it.
  explicit ResultsFile(std::string path);

  // The record that an earlier run left for the file, without its line, or null.
  const Record* find(std::string_view file) const;
  void append(const Record& record);

 private:
  void read_records();

  std::string path_;
  Descriptor file_;
  std::ifstream lines_;  // stays open: closing any descriptor of a file releases its lock
  std::map<std::string, Record> earlier_;  // by key
};

}  // namespace bobbin::batch
