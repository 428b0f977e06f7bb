#include "apps/batch/worker.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <cstring>
#include <fstream>

#include "apps/batch/solve_file.h"
#include "apps/solve/verdict_json.h"

namespace bobbin::batch {
namespace {

// The solver heeds the limits by itself during a check, and then has sizes to report. The margins
// give it that chance before it is killed.
constexpr double kSecondsOfMargin = 0.5;
constexpr std::uint64_t kMebibytesOfMargin = 16;

std::uint64_t resident_mebibytes(pid_t process) {
  std::uint64_t mapped = 0;
  std::uint64_t resident = 0;
  std::ifstream("/proc/" + std::to_string(process) + "/statm") >> mapped >> resident;
  return (resident * sysconf(_SC_PAGESIZE)) >> 20U;
}

// The child dies with its parent and leaves the terminal's signals to it, so that stopping a batch
// never looks like a file's failure.
void follow_parent(pid_t parent) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) std::_Exit(EXIT_FAILURE);
  std::signal(SIGINT, SIG_IGN);
  std::signal(SIGHUP, SIG_IGN);
  std::signal(SIGTERM, SIG_DFL);
}

}  // namespace

Worker::Worker(std::string path, const SolveOptions& options)
    : path_(std::move(path)), limits_(options.solving) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_errno("cannot start another job");
  pipe_ = Descriptor(ends[0]);
  const Descriptor child_end(ends[1]);
  fcntl(pipe_.number(), F_SETFL, O_NONBLOCK);
  const pid_t parent = getpid();
  process_ = fork();
  if (process_ < 0) throw_errno("cannot start another job");
  if (process_ != 0) return;
  follow_parent(parent);
  // An exception must not unwind into the child's copy of the batch.
  [&]() noexcept { solve_file_and_exit(path_, options, child_end.number()); }();
}

Worker::~Worker() {
  if (process_ > 0) stop();
}

std::optional<Record> Worker::advance() {
  if (read_to_end()) {
    const int status = stop();
    if (std::optional<Record> record = read_message(message_)) return record;
    const std::string cause = WIFSIGNALED(status)
                                  ? strsignal(WTERMSIG(status))
                                  : "exit status " + std::to_string(WEXITSTATUS(status));
    return failure("error", "the solver's process died: " + cause);
  }
  // A process that has begun its message has its answer, however long the model is.
  const char* limit = message_.empty() ? overrun() : nullptr;
  if (limit == nullptr) return std::nullopt;
  stop();
  return failure("unknown", limit);
}

// The pipe ends only when the process does.
bool Worker::read_to_end() {
  std::array<char, 1U << 16U> buffer;
  for (;;) {
    const ssize_t size = read(pipe_.number(), buffer.data(), buffer.size());
    if (size <= 0) return size == 0;
    message_.append(buffer.data(), size);
  }
}

const char* Worker::overrun() const {
  if (limits_.timeout_seconds > 0 && seconds() > limits_.timeout_seconds + kSecondsOfMargin) {
    return "timeout";
  }
  if (limits_.memory_mib > 0 &&
      resident_mebibytes(process_) > limits_.memory_mib + kMebibytesOfMargin) {
    return "memout";
  }
  return nullptr;
}

// Returns the wait status. A process that is already exiting keeps its own.
int Worker::stop() {
  kill(process_, SIGKILL);
  int status = 0;
  while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
  }
  process_ = 0;
  return status;
}

double Worker::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

Record Worker::failure(std::string_view answer, const std::string& reason) const {
  JsonObject object = open_record(path_);
  add_failure(object, answer, reason);
  Record record = parse_record(close_record(std::move(object), "", seconds(), false)).value();
  record.remark = reason;
  return record;
}

}  // namespace bobbin::batch
