#include "apps/batch/report.h"

#include <sys/ioctl.h>

#include <array>
#include <cstdio>
#include <cstdlib>

#include "apps/batch/descriptor.h"
#include "smtlib/error.h"
#include "smtlib/unicode.h"

namespace bobbin::batch {
namespace {

constexpr std::size_t kBarWidth = 20;

bool has_terminal() {
  const char* kind = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

std::size_t terminal_columns() {
  constexpr std::size_t kUsual = 80;
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : kUsual;
}

std::string plain_line(const std::string& path, const Record& record) {
  std::array<char, 64> head{};
  std::snprintf(head.data(), head.size(), "%-7s %8.3f s  ", record.answer.c_str(), record.seconds);
  const std::string remark = record.contradiction ? "CONTRADICTS its :status" : record.remark;
  return head.data() + printable(path) + (remark.empty() ? "" : ": " + remark);
}

}  // namespace

Report::Report(std::size_t total, bool json)
    : total_(total), json_(json), at_terminal_(has_terminal()) {}

void Report::recall(const std::string& path, const Record& record) {
  count(path, record);
  ++recalled_;
}

void Report::add(const std::string& path, const Record& record) {
  count(path, record);
  print(STDOUT_FILENO, json_ ? record.line : plain_line(path, record));
}

void Report::count(const std::string& path, const Record& record) {
  ++done_;
  ++answers_[record.answer];
  if (record.contradiction) contradicting_.push_back(path);
}

std::string Report::tally() const {
  std::string text;
  for (const char* answer : {"sat", "unsat", "unknown"}) {
    text += std::to_string(answers_.at(answer)) + " " + answer + ", ";
  }
  return text + counted(answers_.at("error"), "error");
}

std::string Report::elapsed() const {
  const auto tenths = (Clock::now() - start_) / std::chrono::milliseconds(100);
  return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + " s";
}

void Report::draw_bar() {
  if (!at_terminal_) return;
  const std::size_t filled = kBarWidth * done_ / total_;
  std::string bar = "[" + std::string(filled, '#') + std::string(kBarWidth - filled, '.') + "] " +
                    std::to_string(done_) + "/" + std::to_string(total_) + "  " + elapsed() + "  " +
                    tally();
  // A bar that wraps could not be erased.
  bar.resize(std::min(bar.size(), terminal_columns() - 1));
  if (bar == bar_) return;
  bar_ = std::move(bar);
  write_all(STDERR_FILENO, "\r" + bar_ + "\033[K");
}

void Report::erase_bar() {
  if (!bar_.empty()) write_all(STDERR_FILENO, "\r\033[K");
  bar_.clear();
}

void Report::print_summary() {
  const int descriptor = json_ ? STDERR_FILENO : STDOUT_FILENO;
  std::string files = counted(total_, "file");
  if (done_ < total_) files = "Stopped after " + std::to_string(done_) + " of " + files;
  if (recalled_ > 0) files += " (" + std::to_string(recalled_) + " from an earlier run)";
  print(descriptor, files + " in " + elapsed() + ": " + tally());
  for (const std::string& path : contradicting_) {
    print(descriptor, "The answer contradicts the :status of " + printable(path));
  }
}

void Report::print(int descriptor, const std::string& line) {
  erase_bar();
  if (!write_all(descriptor, line + '\n')) throw_errno("cannot write the output");
}

}  // namespace bobbin::batch
