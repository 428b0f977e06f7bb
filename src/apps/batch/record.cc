#include "apps/batch/record.h"

#include <nlohmann/json.hpp>

#include "smtlib/interpreter.h"
#include "smtlib/unicode.h"

namespace bobbin::batch {
namespace {

constexpr std::string_view kStart = R"({"file":)";

// The library takes neither the lone surrogates of key_of() nor a model's longest numbers. So
// outside strings each long number is cut short, and inside them each escape is kept as it is
// written.
std::string with_escapes_as_written(std::string_view line) {
  constexpr std::size_t kMostDigits = 100;
  std::string text;
  bool in_string = false;
  std::size_t digits = 0;
  for (std::size_t i = 0; i < line.size(); ++i) {
    digits = !in_string && line[i] >= '0' && line[i] <= '9' ? digits + 1 : 0;
    if (digits > kMostDigits) continue;
    if (line[i] == '\\' && i + 1 < line.size()) {
      const char escaped = line[++i];
      text.append(escaped == '"' || escaped == '\\' ? R"(\\\)" : R"(\\)").push_back(escaped);
    } else {
      in_string ^= line[i] == '"';
      text += line[i];
    }
  }
  return text;
}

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
  Record record;
  try {
    const auto object = nlohmann::json::parse(with_escapes_as_written(line));
    record.key = '"' + object.at("file").get<std::string>() + '"';
    object.at("answer").get_to(record.answer);
    object.at("time").get_to(record.seconds);
    object.at("contradiction").get_to(record.contradiction);
  } catch (const nlohmann::json::exception&) {
    return std::nullopt;
  }
  record.line = std::move(line);
  return record;
}

bool begins_record(std::string_view text) {
  return text.starts_with(kStart) || kStart.starts_with(text);
}

}  // namespace bobbin::batch
