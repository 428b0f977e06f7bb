// Named counts, times and notes for --stats. Names are dotted, stage first: "parikh.states".
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <variant>

namespace bobbin {

class Statistics {
 public:
  using Entry = std::variant<std::int64_t, double, std::string>;  // count, seconds or note
  using Entries = std::map<std::string, Entry, std::less<>>;

  // Adds the seconds of its own lifetime to an entry.
  class Timer {
   public:
    Timer(Statistics& statistics, std::string_view name);
    ~Timer();
    Timer(const Timer&) = delete;
    Timer& operator=(const Timer&) = delete;

   private:
    double& seconds_;
    std::chrono::steady_clock::time_point start_;
  };

  void add(std::string_view name, std::int64_t amount = 1);
  void keep_largest(std::string_view name, std::int64_t value);
  void note(std::string_view name, std::string text);

  const Entries& entries() const { return entries_; }
  // No Timer may be running.
  void clear() { entries_.clear(); }

 private:
  template <class T>
  T& entry(std::string_view name);

  Entries entries_;
};

}  // namespace bobbin
