// bobbin::Solver as the Python class bobbin.Solver.

#include <nanobind/nanobind.h>
#include <nanobind/stl/chrono.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>

#include <atomic>
#include <csignal>
#include <functional>
#include <mutex>
#include <optional>

#include "bobbin/solver.h"
#include "bobbin/version.h"

namespace nb = nanobind;

namespace {

// While it lives, Ctrl-C stops the solver's check as well as doing what Python makes it do.
class InterruptForwarder {
 public:
  explicit InterruptForwarder(bobbin::Solver& solver) {
    sigaction(SIGINT, nullptr, &pythons_);
    if (pythons_.sa_handler == SIG_IGN || pythons_.sa_handler == SIG_DFL ||
        (pythons_.sa_flags & SA_SIGINFO) != 0)
      return;
    solver_ = &solver;
    struct sigaction action = pythons_;
    action.sa_handler = forward;
    sigaction(SIGINT, &action, nullptr);
  }
  ~InterruptForwarder() {
    if (solver_ != nullptr) sigaction(SIGINT, &pythons_, nullptr);
    solver_ = nullptr;
  }
  InterruptForwarder(const InterruptForwarder&) = delete;
  InterruptForwarder& operator=(const InterruptForwarder&) = delete;

 private:
  static void forward(int signal) {
    if (bobbin::Solver* solver = solver_) solver->interrupt();
    pythons_.sa_handler(signal);
  }

  static inline std::atomic<bobbin::Solver*> solver_;
  static inline struct sigaction pythons_;
};

bool on_main_thread() {
  const nb::module_ threading = nb::module_::import_("threading");
  return threading.attr("current_thread")().is(threading.attr("main_thread")());
}

struct LockedSolver {
  // Runs `work` without the GIL. Python's own threads take turns on one solver.
  template <class Work>
  auto operator()(const Work& work) {
    std::optional<InterruptForwarder> forwarder;
    const bool hears_signals = on_main_thread();
    const auto raise_signals = [] {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
    };
    try {
      auto result = [&] {
        const nb::gil_scoped_release released;
        const std::scoped_lock lock(mutex);
        if (hears_signals) forwarder.emplace(solver);
        return work(solver);
      }();
      forwarder.reset();
      raise_signals();
      return result;
    } catch (const bobbin::Error&) {
      forwarder.reset();
      raise_signals();
      throw;
    }
  }

  bobbin::Solver solver;
  std::mutex mutex;
};

void raise_error(const std::exception_ptr& thrown, void* type) {
  try {
    std::rethrow_exception(thrown);
  } catch (const bobbin::Error& error) {
    const nb::object instance = nb::handle(static_cast<PyObject*>(type))(error.what());
    instance.attr("line") = error.line();
    instance.attr("column") = error.column();
    PyErr_SetObject(static_cast<PyObject*>(type), instance.ptr());
  }
}

nb::object string_value(LockedSolver& self, std::string_view term) {
  const std::u32string word =
      self([&](bobbin::Solver& solver) { return solver.string_value(term); });
  return nb::steal(PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, word.data(), std::ssize(word)));
}

// By way of Decimal, since int() refuses long numerals.
nb::object int_value(LockedSolver& self, std::string_view term) {
  const std::string digits = self([&](bobbin::Solver& solver) { return solver.int_value(term); });
  return nb::int_(nb::module_::import_("decimal").attr("Decimal")(digits));
}

}  // namespace

NB_MODULE(_core, module) {  // NOLINT
  using bobbin::Solver;
  using namespace nb::literals;
  module.attr("__version__") = bobbin::version();
  PyObject* error = PyErr_NewException("bobbin.Error", nullptr, nullptr);
  module.attr("Error") = nb::handle(error);
  nb::register_exception_translator(raise_error, error);
  nb::enum_<bobbin::Answer>(module, "Answer")
      .value("SAT", bobbin::Answer::Sat)
      .value("UNSAT", bobbin::Answer::Unsat)
      .value("UNKNOWN", bobbin::Answer::Unknown);
  nb::class_<LockedSolver>(module, "Solver", "Takes problems as SMT-LIB text.")
      .def(nb::init<>())
      .def(
          "run",
          [](LockedSolver& self, std::string_view script) {
            return self([&](Solver& solver) { return solver.run(script); });
          },
          "script"_a, "Runs commands after those of earlier calls, and returns their replies.")
      .def("check", [](LockedSolver& self) { return self(std::mem_fn(&Solver::check)); })
      .def("reason_unknown",
           [](LockedSolver& self) { return self(std::mem_fn(&Solver::reason_unknown)); })
      .def("model", [](LockedSolver& self) { return self(std::mem_fn(&Solver::model)); })
      .def("string_value", string_value, "term"_a)
      .def("int_value", int_value, "term"_a)
      .def(
          "bool_value",
          [](LockedSolver& self, std::string_view term) {
            return self([&](Solver& solver) { return solver.bool_value(term); });
          },
          "term"_a)
      .def(
          "set_timeout",
          [](LockedSolver& self, std::chrono::duration<double> timeout) {
            self([&](Solver& solver) {
              solver.set_timeout(std::chrono::ceil<std::chrono::milliseconds>(timeout));
              return true;
            });
          },
          "timeout"_a, "For each check, in seconds or as a timedelta. Zero is no limit.")
      .def(
          "set_memory_limit",
          [](LockedSolver& self, std::uint64_t mebibytes) {
            self([&](Solver& solver) {
              solver.set_memory_limit(mebibytes);
              return true;
            });
          },
          "mebibytes"_a)
      .def(
          "interrupt", [](LockedSolver& self) { self.solver.interrupt(); },
          "Makes the running check, or else the next, answer UNKNOWN.");
}
