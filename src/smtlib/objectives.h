// What minimize, maximize and assert-soft ask for.
#pragma once

#include <string>
#include <vector>

#include "smtlib/term_reader.h"

namespace bobbin {

struct Objectives {
  struct Entry {
    Term shown;        // what get-objectives gives the value of
    Term cost;         // an Int that is to be least
    std::string name;  // the term as written, or the :id of soft assertions
    bool is_soft = false;
  };

  // Throws InputError.
  void add(TermStore& terms, TermReader& reader, Expression command);
  // In the order of their first commands. Soft assertions with one :id are summed.
  std::vector<Entry> merged(TermStore& terms) const;
  Terms costs(TermStore& terms) const;

  std::vector<Entry> entries;
};

}  // namespace bobbin
