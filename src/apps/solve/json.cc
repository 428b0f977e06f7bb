#include "apps/solve/json.h"

#include "smtlib/unicode.h"

namespace bobbin {

std::string json_string(std::string_view text) {
  constexpr char32_t kReplacement = 0xFFFD;
  std::string json = "\"";
  while (!text.empty()) {
    const std::optional<char32_t> taken = take_code_point(text);
    if (!taken) text.remove_prefix(1);
    const char32_t code = taken.value_or(kReplacement);
    if (is_control(code)) {
      json += "\\u" + hexadecimal(code, 4);
    } else {
      if (code == '"' || code == '\\') json += '\\';
      append_utf8(json, code);
    }
  }
  return json + '"';
}

JsonObject& JsonObject::add(std::string_view key, std::string_view json) {
  members_.append(members_.empty() ? "" : ",").append(json_string(key)).append(":").append(json);
  return *this;
}

}  // namespace bobbin
