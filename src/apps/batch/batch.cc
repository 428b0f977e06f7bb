#include "apps/batch/batch.h"

#include <poll.h>
#include <sched.h>

#include <csignal>
#include <deque>
#include <list>
#include <stdexcept>

#include "apps/batch/files.h"
#include "apps/batch/report.h"
#include "apps/batch/results_file.h"
#include "apps/batch/worker.h"
#include "base/memory.h"

namespace bobbin {
namespace batch {
namespace {

volatile std::sig_atomic_t stop_signal = 0;

void catch_stop_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // One that was ignored, as under nohup, stays ignored.
    if (std::signal(signal, [](int received) { stop_signal = received; }) == SIG_IGN) {
      std::signal(signal, SIG_IGN);
    }
  }
}

unsigned available_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

// Returns early enough to watch the limits and move the progress bar.
void wait_for_any(const std::list<Worker>& workers) {
  constexpr int kMilliseconds = 50;
  std::vector<pollfd> pipes;
  for (const Worker& worker : workers) pipes.push_back({worker.descriptor(), POLLIN, 0});
  poll(pipes.data(), pipes.size(), kMilliseconds);
}

void solve_all(std::deque<std::string> pending, unsigned jobs, const SolveOptions& options,
               std::optional<ResultsFile>& results, Report& report) {
  std::list<Worker> workers;
  while (stop_signal == 0 && !(pending.empty() && workers.empty())) {
    for (; workers.size() < jobs && !pending.empty(); pending.pop_front()) {
      workers.emplace_back(std::move(pending.front()), options);
    }
    report.draw_bar();
    wait_for_any(workers);
    workers.remove_if([&](Worker& worker) {
      const std::optional<Record> record = worker.advance();
      // The signal may have ended the worker too, which says nothing about its file.
      if (!record || stop_signal != 0) return false;
      if (results) results->append(*record);
      report.add(worker.path(), *record);
      return true;
    });
  }
}

}  // namespace
}  // namespace batch

int run_batch(const BatchOptions& options, const SolveOptions& each) {
  const std::vector<std::string> files = batch::list_files(options.paths);
  if (files.empty()) throw std::runtime_error("there is no .smt2 file in the folders given");
  std::optional<batch::ResultsFile> results;
  if (!options.results.empty()) results.emplace(options.results);

  batch::Report report(files.size(), each.json);
  std::deque<std::string> pending;
  for (const std::string& file : files) {
    if (const batch::Record* earlier = results ? results->find(file) : nullptr) {
      report.recall(file, *earlier);
    } else {
      pending.push_back(file);
    }
  }
  batch::catch_stop_signals();
  const unsigned jobs = options.jobs != 0 ? options.jobs : batch::available_cores();
  SolveOptions sharing = each;
  if (sharing.solving.memory_mib == 0) {
    const std::size_t at_once = std::clamp<std::size_t>(pending.size(), 1, jobs);
    sharing.solving.memory_mib =
        std::max<std::uint64_t>((default_memory_bytes() >> 20U) / at_once, 1);
  }
  batch::solve_all(std::move(pending), jobs, sharing, results, report);
  report.print_summary();
  if (batch::stop_signal != 0) {
    // A shell tells from the manner of exit whether to stop its own script too.
    std::signal(batch::stop_signal, SIG_DFL);
    std::raise(batch::stop_signal);
  }
  return report.has_faults() ? kExitInputError : EXIT_SUCCESS;
}

}  // namespace bobbin
