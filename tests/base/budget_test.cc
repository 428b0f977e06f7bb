#include "base/budget.h"

#include <doctest/doctest.h>

namespace bobbin {
namespace {

void spin(Budget& budget) {
  for (;;) budget.poll();
}

TEST_CASE("a turn ends after its steps, and an outer turn ends an inner one") {
  Budget budget;
  CHECK_FALSE(budget.within(100, [&] { spin(budget); }));
  CHECK(budget.steps() == 100);
  bool resumed = false;
  CHECK_FALSE(budget.within(10, [&] {
    budget.within(1000, [&] { spin(budget); });
    resumed = true;
  }));
  CHECK_FALSE(resumed);
  CHECK(budget.remaining() == kUnlimited);
}

TEST_CASE("an interrupt stops one check only") {
  Budget budget;
  budget.interrupt();
  CHECK_THROWS_WITH_AS(spin(budget), "interrupted", Stopped);
  budget.start(0, 0);
  CHECK_NOTHROW(budget.poll(100'000));
}

TEST_CASE("nothing stops the steps of grace") {
  Budget budget;
  budget.start(0, 1, 500);
  budget.interrupt();
  CHECK_THROWS_AS(spin(budget), Stopped);
  CHECK(budget.steps() == 500);
}

TEST_CASE("a lower memory limit holds from the first poll") {
  Budget budget;
  budget.start(0, 0);
  budget.poll();
  for (int check = 0; check < 2; ++check) {
    budget.start(0, 1);
    CHECK_THROWS_WITH_AS(budget.poll(), "memout", Stopped);
  }
}

}  // namespace
}  // namespace bobbin
