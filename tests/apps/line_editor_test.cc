#include "apps/console/line_editor.h"

#include <doctest/doctest.h>

#include <sstream>

namespace bobbin::cli {
namespace {

TEST_CASE("away from a terminal the editor reads plain lines") {
  std::istringstream input("one\r\n\nlast");
  LineEditor editor(input);
  CHECK_FALSE(editor.interactive());
  CHECK(editor.read_line("> ") == "one");
  CHECK(editor.read_line("> ") == "");
  CHECK(editor.read_line("> ") == "last");
  CHECK_FALSE(editor.read_line("> ").has_value());
}

}  // namespace
}  // namespace bobbin::cli
