// Random user-defined transducers.
#pragma once

#include <optional>
#include <string>

#include "base/random.h"
#include "term/relation.h"

namespace bobbin::fuzz {

Relation random_relation(Random& random, WordView alphabet, std::string name);

// An output for the input, if a few random runs find one.
std::optional<Word> random_image(Random& random, const Relation& relation, WordView input);

// The define-funs-rec command, with a function for each state.
std::string definition_of(const Relation& relation);

}  // namespace bobbin::fuzz
