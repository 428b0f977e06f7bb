#include "term/sort.h"
#include "base/budget.h"

#include <array>
#include <map>
#include <mutex>
#include <tuple>
#include <vector>

namespace bobbin {
namespace {

constexpr std::array kBuiltIn{Sort::Bool, Sort::Int, Sort::String, Sort::Regex};

}  // namespace

Sort Sort::lettered(char letter) { return kBuiltIn.at(std::string_view("BISR").find(letter)); }

Sort Sort::bit_vector(std::uint32_t width) {
  return named(Family::BitVector, "(_ BitVec " + std::to_string(width) + ")", {}, width);
}

Sort Sort::sequence(Sort element) {
  return element == Char ? String : named(Family::Sequence, "Seq", {&element, 1});
}

Sort Sort::instance(
    std::span<const Sort> arguments) const {  // NOLINT(misc-no-recursion): sorts are short
  if (is(Family::Parameter)) return arguments[width()];
  std::vector<Sort> instances;
  for (const Sort argument : this->arguments()) instances.push_back(argument.instance(arguments));
  if (instances.empty()) return *this;
  return is(Family::Sequence) ? sequence(instances[0]) : named(family(), name(), instances);
}

Sort Sort::named(Family family, std::string_view name, std::span<const Sort> arguments,
                 std::uint32_t width) {
  constexpr std::size_t kLongest = 2000;
  std::string text(name);
  std::vector<const Node*> nodes;
  for (const Sort argument : arguments) {
    text.append(" ").append(name_of(argument));
    nodes.push_back(argument.node_);
  }
  if (!arguments.empty()) text = "(" + text + ")";
  if (text.size() > kLongest && !arguments.empty()) throw GaveUp("a sort is too large");
  struct Entry {
    std::string name;
    std::vector<Sort> arguments;
    Node node;
  };
  static std::mutex mutex;
  static std::map<std::tuple<std::string, Family, std::vector<const Node*>>, Entry> entries;
  const std::scoped_lock lock(mutex);
  const auto [place, added] = entries.try_emplace({std::move(text), family, std::move(nodes)});
  Entry& entry = place->second;
  if (added) {
    entry.name = name;
    entry.arguments.assign(arguments.begin(), arguments.end());
    entry.node = {entry.name, std::get<0>(place->first), family,
                  width,      entry.arguments.data(),    entry.arguments.size()};
  }
  return Sort(&entry.node);
}

}  // namespace bobbin
