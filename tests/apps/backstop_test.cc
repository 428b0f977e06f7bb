#include "apps/solve/backstop.h"

#include <doctest/doctest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

#include "apps/batch/descriptor.h"

namespace bobbin::cli {
namespace {

class Pipe {
 public:
  Pipe() {
    std::array<int, 2> ends{};
    REQUIRE(pipe(ends.data()) == 0);
    reading_ = batch::Descriptor(ends[0]);
    writing_ = batch::Descriptor(ends[1]);
  }
  int input() const { return writing_.number(); }
  std::string next_line() const {
    std::string line;
    for (char c = 0; read(reading_.number(), &c, 1) == 1 && c != '\n';) line += c;
    return line;
  }

 private:
  batch::Descriptor reading_;
  batch::Descriptor writing_;
};

std::string reply(std::string_view reason) { return "unknown: " + std::string(reason); }

TEST_CASE("the backstop replies for a check that does not poll, and only for that one") {
  const Pipe pipe;
  Backstop backstop(pipe.input(), reply);
  Budget budget;
  budget.start(0.001, 0);
  backstop.watch(budget);
  CHECK(pipe.next_line() == "unknown: timeout");
  CHECK(std::string_view(backstop.release()) == "timeout");

  budget.start(0, 0);
  backstop.watch(budget);
  CHECK((backstop.release() == nullptr));

  budget.interrupt();
  backstop.watch(budget);
  CHECK(pipe.next_line() == "unknown: interrupted");
}

TEST_CASE("the backstop ends a program whose check never stops") {
  const Pipe pipe;
  const pid_t child = fork();
  if (child == 0) {
    dup2(pipe.input(), STDERR_FILENO);
    Backstop backstop(pipe.input(), reply);
    Budget budget;
    budget.start(0, 1);
    backstop.watch(budget);
    while (getppid() != 1) {
    }
    _exit(0);
  }
  CHECK(pipe.next_line() == "unknown: memout");
  CHECK(pipe.next_line() == "bobbin: the check does not stop, so the script ends here");
  int status = 0;
  waitpid(child, &status, 0);
  CHECK(status == W_EXITCODE(1, 0));
}

}  // namespace
}  // namespace bobbin::cli
