// Times the property model's operations on chains and fans, in the cases where each must touch the
// whole graph. It prints CPU nanoseconds per operation and constraint, so linear time is a level
// column.
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <exception>
#include <stdexcept>
#include <utility>

#include "bobbin/constraint_graph.h"

namespace {

namespace pm = bobbin::propmodel;

// In a chain each variable equals the one before it. In a fan each equals the first.
enum class Shape : std::uint8_t { Chain, Fan };

template <class Work>
double nanoseconds(const Work& work) {
  timespec start{};
  timespec end{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &start);
  work();
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &end);
  return 1e9 * static_cast<double>(end.tv_sec - start.tv_sec) +
         static_cast<double>(end.tv_nsec - start.tv_nsec);
}

void build(pm::ConstraintGraph& graph, Shape shape, std::uint32_t size) {
  const auto copy = [](const pm::Inputs& inputs) { return inputs.get<int>(0); };
  graph.add_variable(0);
  for (std::uint32_t i = 0; i < size; ++i) {
    const pm::VariableId from{shape == Shape::Chain ? i : 0};
    const pm::VariableId to = graph.add_variable(0);
    graph.add_constraint({"", pm::kRequired, {{to, {from}, copy}, {from, {to}, copy}}});
  }
}

void measure(Shape shape, std::uint32_t size) {
  pm::ConstraintGraph graph;
  const double building = nanoseconds([&] { build(graph, shape, size); });
  const pm::VariableId first{0};
  const pm::VariableId last{size};
  const auto expect = [&](pm::VariableId variable, int value) {
    if (graph.get<int>(variable) != value) throw std::logic_error("a value did not propagate");
  };
  const pm::Method reset{first, {}, [](const pm::Inputs&) { return -1; }};

  const int rounds = std::max(5, static_cast<int>(2'000'000 / size));
  double setting = 0;
  double adding = 0;
  double removing = 0;
  for (int round = 0; round < rounds; ++round) {
    // The flow is turned around by each of the three timed operations.
    graph.raise_stay(first);
    setting += nanoseconds([&] { graph.set(last, round); });
    expect(first, round);
    pm::ConstraintId added{};
    adding += nanoseconds([&] { added = graph.add_constraint({"", pm::kRequired, {reset}}); });
    expect(last, -1);
    removing += nanoseconds([&] { graph.remove_constraint(added); });
  }
  const double work = static_cast<double>(rounds) * size;
  std::printf("| %s | %u | %.0f | %.0f | %.0f | %.0f |\n", shape == Shape::Chain ? "chain" : "fan",
              size, building / size, setting / work, adding / work, removing / work);
}

}  // namespace

int main() try {
  std::puts("| Graph | Constraints | Build | Set | Add | Remove |\n|---|--:|--:|--:|--:|--:|");
  // Small graphs go first, or they would pay for the allocator's tidying after a large one.
  for (std::uint32_t size = 1'000; size <= 1'000'000; size *= 10) {
    for (const Shape shape : {Shape::Chain, Shape::Fan}) measure(shape, size);
  }
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
