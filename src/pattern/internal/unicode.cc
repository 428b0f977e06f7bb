// The tables are text, decoded when a pattern asks for them, so they cost nothing at start-up.
#include "pattern/internal/unicode.h"

#include <array>
#include <charconv>
#include <string>

namespace bobbin::pattern {
namespace {

struct Table {
  std::string_view names;    // with a space on either side of each
  std::string_view numbers;  // in base 36, with a space after each
};

constexpr auto kTables = std::to_array<Table>({
// NOLINT(modernize-avoid-c-arrays): too long to deduce
#include "pattern/internal/unicode_tables.inc"
});

std::optional<std::vector<std::uint32_t>> numbers_of(std::string_view name) {
  if (name.find(' ') != std::string_view::npos) return std::nullopt;
  const std::string key = " " + std::string(name) + " ";
  for (const Table& table : kTables) {
    if (table.names.find(key) == std::string_view::npos) continue;
    std::vector<std::uint32_t> numbers;
    const char* end = table.numbers.data() + table.numbers.size();
    for (const char* next = table.numbers.data(); next != end; ++next) {
      next = std::from_chars(next, end, numbers.emplace_back(), 36).ptr;
    }
    return numbers;
  }
  return std::nullopt;
}

// Each orbit is its size, its first letter, and the distances to the others.
std::vector<Word> orbits_of(std::string_view name) {
  const std::vector<std::uint32_t> numbers = numbers_of(name).value();
  std::vector<Word> orbits;
  for (std::size_t i = 0; i < numbers.size();) {
    Word& orbit = orbits.emplace_back(numbers[i++], 0);
    Letter letter = 0;
    for (Letter& member : orbit) member = letter += numbers[i++];
  }
  return orbits;
}

}  // namespace

// Each range is its distance from the one before, and its size.
std::optional<Ranges> unicode_class(std::string_view name) {
  const std::optional<std::vector<std::uint32_t>> numbers = numbers_of(name);
  if (!numbers) return std::nullopt;
  Ranges ranges;
  Letter end = 0;
  for (std::size_t i = 0; i + 1 < numbers->size(); i += 2) {
    const Letter low = end + (*numbers)[i];
    end = low + (*numbers)[i + 1];
    ranges.push_back({low, end - 1});
  }
  return normalised(std::move(ranges));
}

CaseFolding::CaseFolding(const std::vector<Word>& orbits) {
  for (const Word& orbit : orbits) {
    for (const Letter a : orbit) {
      for (const Letter b : orbit) {
        if (a != b) pairs_.emplace_back(a, b);
      }
    }
  }
  std::ranges::sort(pairs_);
}

const CaseFolding& CaseFolding::ascii() {
  static const CaseFolding folding = [] {
    std::vector<Word> orbits;
    for (Letter upper = 'A'; upper <= 'Z'; ++upper) orbits.push_back({upper, upper - 'A' + 'a'});
    return CaseFolding(orbits);
  }();
  return folding;
}

const CaseFolding& CaseFolding::python() {
  static const CaseFolding folding(orbits_of("python:case"));
  return folding;
}

const CaseFolding& CaseFolding::js() {
  static const CaseFolding folding(orbits_of("js:case"));
  return folding;
}

}  // namespace bobbin::pattern
