#include "smtlib/error.h"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

#include "smtlib/unicode.h"

namespace bobbin {
namespace {

constexpr std::size_t kLongestCited = 60;

// Levenshtein's distance, blind to case, with a swap of neighbours as one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  const auto same = [](unsigned char x, unsigned char y) {
    return std::tolower(x) == std::tolower(y);
  };
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    two_above.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = above[j - 1] + (same(a[i - 1], b[j - 1]) ? 0 : 1);
      row[j] = std::min({replaced, above[j] + 1, row[j - 1] + 1});
      if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1])) {
        row[j] = std::min(row[j], two_above[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

Position Position::after(std::string_view text) const {
  Position end = *this;
  char previous = 0;
  for (const char c : text) {
    if (c == '\r' || (c == '\n' && previous != '\r')) {
      end = {end.line + 1, 1};
    } else if (c != '\n' && !is_utf8_continuation(c)) {
      ++end.column;
    }
    previous = c;
  }
  return end;
}

std::string Position::in(std::string_view file) const {
  return std::string(file) + ":" + std::to_string(line) + ":" + std::to_string(column);
}

std::string InputError::describe(std::string_view file) const {
  return printable(position_.in(file) + ": " + what());
}

std::string cited(std::string_view text) {
  if (text.size() <= kLongestCited) return "'" + printable(text) + "'";
  std::size_t size = kLongestCited;
  while (size > 0 && is_utf8_continuation(text[size])) --size;
  return "'" + printable(text.substr(0, size)) + "...'";
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

Suggestion::Suggestion(std::string_view misspelt)
    : misspelt_(misspelt), distance_to_beat_(std::min<std::size_t>(misspelt.size() / 3, 3) + 1) {}

void Suggestion::consider(std::string_view candidate) {
  const std::size_t shorter = std::min(candidate.size(), misspelt_.size());
  const std::size_t longer = std::max(candidate.size(), misspelt_.size());
  if (longer > kLongestCited || longer - shorter >= distance_to_beat_) return;
  const std::size_t distance = edit_distance(misspelt_, candidate);
  if (distance >= distance_to_beat_) return;
  best_ = candidate;
  distance_to_beat_ = distance;
}

std::string Suggestion::text() const {
  return best_.empty() ? "" : "; did you mean " + cited(best_) + "?";
}

}  // namespace bobbin
