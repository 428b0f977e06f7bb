#include "term/printer.h"

#include <doctest/doctest.h>

#include "support/corners.h"
#include "support/text.h"

namespace bobbin {
namespace {

TEST_CASE_FIXTURE(test::Text, "a printed term reads back as itself") {
  for (const test::Corner& corner : test::kCorners) {
    CAPTURE(corner.term);
    CHECK(read(to_string(read(corner.term))) == read(corner.term));
  }
  const Term tricky = terms.string(U"\"\\u{41}\\u0041\n");
  CHECK(read(to_string(tricky)) == tricky);
}

TEST_CASE_FIXTURE(test::Text, "shared subterms are printed once") {
  Term doubled = read("x");
  for (int i = 0; i < 100; ++i) doubled = terms.make(Kind::Concat, {doubled, doubled});
  const std::string text = to_string(doubled);
  CHECK(text.size() < 10'000);
  CHECK(read(text) == doubled);
}

}  // namespace
}  // namespace bobbin
