// Trades the unprintable letters of a witness for printable ones, where the goal allows it.
#pragma once

#include "term/context.h"
#include "term/model.h"

namespace bobbin::windows {

// A model that satisfied the goal still does afterwards.
void make_legible(Context& context, TermSpan goal, Model& model);

}  // namespace bobbin::windows
