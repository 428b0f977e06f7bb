// What a batch shows: a line for each file, a progress bar at a terminal, and a summary.
#pragma once

#include <chrono>
#include <map>
#include <string>
#include <vector>

#include "apps/batch/record.h"

namespace bobbin::batch {

class Report {
 public:
  Report(std::size_t total, bool json);
  ~Report() { erase_bar(); }
  Report(const Report&) = delete;
  Report& operator=(const Report&) = delete;

  // Counts a record of an earlier run.
  void recall(const std::string& path, const Record& record);
  // Counts and prints a new one.
  void add(const std::string& path, const Record& record);
  void draw_bar();
  void print_summary();

  // Whether some file has an error or contradicts its :status.
  bool has_faults() const { return answers_.at("error") > 0 || !contradicting_.empty(); }

 private:
  using Clock = std::chrono::steady_clock;

  void count(const std::string& path, const Record& record);
  std::string tally() const;
  std::string elapsed() const;
  void erase_bar();
  void print(int descriptor, const std::string& line);

  std::size_t total_;
  bool json_;
  bool at_terminal_;
  Clock::time_point start_ = Clock::now();
  std::size_t done_ = 0;
  std::size_t recalled_ = 0;
  std::map<std::string, std::size_t> answers_{
      {"sat", 0}, {"unsat", 0}, {"unknown", 0}, {"error", 0}};
  std::vector<std::string> contradicting_;
  std::string bar_;  // as it stands on the screen
};

}  // namespace bobbin::batch
