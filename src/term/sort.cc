#include "term/sort.h"

#include <array>
#include <map>
#include <mutex>
#include <vector>

namespace bobbin {
namespace {

constexpr std::array kBuiltIn{Sort::Bool, Sort::Int, Sort::String, Sort::Regex};

}  // namespace

Sort Sort::lettered(char letter) { return kBuiltIn.at(std::string_view("BISR").find(letter)); }

Sort Sort::named(std::string_view name, std::span<const Sort> arguments) {
  std::string text(name);
  for (const Sort argument : arguments) text.append(" ").append(name_of(argument));
  if (!arguments.empty()) text = "(" + text + ")";
  for (const Sort sort : kBuiltIn) {
    if (name_of(sort) == text) return sort;
  }
  struct Entry {
    std::string name;
    std::vector<Sort> arguments;
    Node node;
  };
  static std::mutex mutex;
  static std::map<std::string, Entry> entries;
  const std::scoped_lock lock(mutex);
  const auto [place, added] = entries.try_emplace(std::move(text));
  Entry& entry = place->second;
  if (added) {
    entry.name = name;
    entry.arguments.assign(arguments.begin(), arguments.end());
    entry.node = {entry.name, place->first, entry.arguments.data(), entry.arguments.size()};
  }
  return Sort(&entry.node);
}

}  // namespace bobbin
