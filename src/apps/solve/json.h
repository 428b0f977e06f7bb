// Writes JSON on one line. It has numbers of any size, which models need and JSON libraries lack.
#pragma once

#include <string>
#include <string_view>

namespace bobbin {

// A JSON string. A byte that is not UTF-8 becomes U+FFFD, and control characters are escaped.
std::string json_string(std::string_view text);

// Members keep the order in which they are added.
class JsonObject {
 public:
  // `json` is a value's text: a number, true, null, or what json_string() or text() gave.
  JsonObject& add(std::string_view key, std::string_view json);
  JsonObject& add_string(std::string_view key, std::string_view text) {
    return add(key, json_string(text));
  }
  std::string text() const { return "{" + members_ + "}"; }

 private:
  std::string members_;
};

}  // namespace bobbin
