// A message is two lines: a remark for people, and the record.

#include "apps/batch/solve_file.h"

#include <fcntl.h>

#include <chrono>
#include <cstdlib>

#include "apps/batch/descriptor.h"
#include "apps/solve/verdict_json.h"
#include "smtlib/interpreter.h"
#include "smtlib/unicode.h"

namespace bobbin::batch {
namespace {

// Keeps the last check's verdict, or the first that contradicts the script's :status.
class Recorder : public Listener {
 public:
  Recorder(std::string_view path, int descriptor) : path_(path), descriptor_(descriptor) {
    fail("unknown", "the script has no (check-sat)");
  }

  void reply(std::string_view /*text*/) override {}
  void diagnostic(std::string_view /*text*/) override {}
  bool allows_files() const override { return false; }

  void checked(Interpreter& interpreter, const Outcome& outcome) override {
    record_ = open_record(path_);
    add_verdict(record_, interpreter, outcome);
    const std::string& claim = interpreter.claimed_status();
    status_ = claim == "sat" || claim == "unsat" ? claim : "";
    const auto* unknown = std::get_if<Unknown>(&outcome);
    contradiction_ = unknown == nullptr && !status_.empty() && status_ != answer_of(outcome);
    remark_ = unknown != nullptr ? unknown->reason : "";
    if (contradiction_) report_and_exit();  // before a later check can overrun
  }

  void fail(std::string_view answer, const std::string& reason) {
    record_ = open_record(path_);
    add_failure(record_, answer, reason);
    remark_ = reason;
  }

  [[noreturn]] void report_and_exit() const {
    std::_Exit(write_all(descriptor_, message()) ? EXIT_SUCCESS : EXIT_FAILURE);
  }

 private:
  std::string message() const {
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start_;
    return printable(remark_) + '\n' +
           close_record(record_, status_, time.count(), contradiction_) + '\n';
  }

  std::string_view path_;
  int descriptor_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  JsonObject record_;
  std::string status_;
  std::string remark_;
  bool contradiction_ = false;
};

}  // namespace

void solve_file_and_exit(const std::string& path, const SolveOptions& options, int descriptor) {
  Recorder recorder(path, descriptor);
  Interpreter interpreter(recorder, options.solving, options.legacy_escapes);
  try {
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) throw_errno("cannot read the file");
    interpreter.run(Source(file), path, Interpreter::OnError::Throw);
  } catch (const InputError& error) {
    recorder.fail("error", "line " + std::to_string(error.position().line) + ", column " +
                               std::to_string(error.position().column) + ": " + error.what());
  } catch (const std::bad_alloc&) {
    recorder.fail("unknown", "memout");
  } catch (const std::exception& failure) {
    recorder.fail("error", failure.what());
  }
  recorder.report_and_exit();
}

std::optional<Record> read_message(std::string_view message) {
  const std::size_t remark_end = message.find('\n');
  if (!message.ends_with('\n') || remark_end + 1 == message.size()) return std::nullopt;
  message.remove_suffix(1);
  std::optional<Record> record = parse_record(std::string(message.substr(remark_end + 1)));
  if (record) record->remark = message.substr(0, remark_end);
  return record;
}

}  // namespace bobbin::batch
