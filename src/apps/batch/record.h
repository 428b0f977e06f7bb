// What became of one file, as the line of JSON that --json prints and a results file keeps.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "apps/solve/json.h"

namespace bobbin::batch {

struct Record {
  std::string line;  // without its line break

  // Read from the line.
  std::string key;     // key_of() its file
  std::string answer;  // sat, unsat, unknown or error
  double seconds = 0;
  bool contradiction = false;  // of the file's :status

  std::string remark;  // for people; a results file does not keep it
};

// A path as a JSON string. Distinct paths stay distinct: a byte that is not UTF-8 reads \udcXX.
std::string key_of(std::string_view path);

// A record is made in three steps: this, then add_verdict() or add_failure(), then close_record().
JsonObject open_record(std::string_view path);
// `status` is sat, unsat or empty.
std::string close_record(JsonObject object, std::string_view status, double seconds,
                         bool contradiction);

// Nothing unless the line is a JSON object with a record's members, in any order.
std::optional<Record> parse_record(std::string line);
// Whether the text could be a record that a kill cut short.
bool begins_record(std::string_view text);

}  // namespace bobbin::batch
