#include "apps/batch/record.h"

#include <charconv>

#include "smtlib/interpreter.h"
#include "smtlib/unicode.h"

namespace bobbin::batch {
namespace {

// A quote inside a JSON string is escaped, so none of these can occur within a path. A model may
// have any keys, but it comes after the answer and before the time.
constexpr std::string_view kStart = R"({"file":)";
constexpr std::string_view kBeforeAnswer = R"(,"answer":")";
constexpr std::string_view kBeforeTime = R"(,"time":)";
constexpr std::string_view kFlaggedEnd = R"(,"contradiction":true})";
constexpr std::string_view kPlainEnd = R"(,"contradiction":false})";

}  // namespace

std::string key_of(std::string_view path) {
  constexpr char32_t kLowSurrogates = 0xDC00;
  std::string key = "\"";
  while (!path.empty()) {
    std::string_view rest = path;
    while (!rest.empty() && take_code_point(rest)) {
    }
    const std::string valid = json_string(path.substr(0, path.size() - rest.size()));
    key.append(valid, 1, valid.size() - 2);
    if (rest.empty()) break;
    key += "\\u" + hexadecimal(kLowSurrogates + static_cast<unsigned char>(rest.front()));
    path = rest.substr(1);
  }
  return key + '"';
}

JsonObject open_record(std::string_view path) { return JsonObject().add("file", key_of(path)); }

std::string close_record(JsonObject object, std::string_view status, double seconds,
                         bool contradiction) {
  return object.add("status", status.empty() ? "null" : json_string(status))
      .add("time", statistic_text(seconds))
      .add("contradiction", contradiction ? "true" : "false")
      .text();
}

std::optional<Record> parse_record(std::string line) {
  const std::size_t key_end = line.find(kBeforeAnswer);
  const std::size_t time = line.rfind(kBeforeTime);
  Record record;
  record.contradiction = line.ends_with(kFlaggedEnd);
  if (!line.starts_with(kStart) || key_end == std::string::npos || time == std::string::npos ||
      !(record.contradiction || line.ends_with(kPlainEnd))) {
    return std::nullopt;
  }
  record.key = line.substr(kStart.size(), key_end - kStart.size());
  const std::size_t answer = key_end + kBeforeAnswer.size();
  record.answer = line.substr(answer, line.find('"', answer) - answer);
  std::from_chars(&line[time + kBeforeTime.size()], &line.back(), record.seconds);
  record.line = std::move(line);
  return record;
}

bool begins_record(std::string_view text) {
  return text.starts_with(kStart) || kStart.starts_with(text);
}

}  // namespace bobbin::batch
