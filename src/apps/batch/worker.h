// A child process that solves one file, so that a crash or a runaway costs that file alone.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <optional>
#include <string>

#include "apps/batch/descriptor.h"
#include "apps/batch/record.h"
#include "apps/solve/solve.h"

namespace bobbin::batch {

class Worker {
 public:
  // Forks, so the caller must have no other thread. The options must outlive the worker.
  Worker(std::string path, const SolveOptions& options);
  // Kills the process if it is still running.
  ~Worker();
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  const std::string& path() const { return path_; }
  // Readable when advance() has something to do, apart from watching the limits.
  int descriptor() const { return pipe_.number(); }

  // Never waits for the solver. Gives the record once the process has ended or has been killed for
  // overrunning a limit, after which the worker is spent.
  std::optional<Record> advance();

 private:
  bool read_to_end();
  const char* overrun() const;
  int stop();
  double seconds() const;
  Record failure(std::string_view answer, const std::string& reason) const;

  std::string path_;
  const Options& limits_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Descriptor pipe_;
  pid_t process_ = 0;
  std::string message_;
};

}  // namespace bobbin::batch
