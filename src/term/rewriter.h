// Rewrites a term to an equivalent one in normal form, with no new variables. In normal form:
//
// - Ground Bool, Int and String terms are values, unless they compare regexes or divide by zero.
// - Distinct, Less, Abs, At, IsDigit, StringLess, ReDiff, RePlus and ReOption do not occur.
// - Not stands over no Not or value. And, Or, Add and Concat have at least two children. Concat has
//   no empty or adjacent literals, and is flat unless flattening would make it very long.
// - Integer atoms are (<= sum constant) or (= sum constant), where the sum's addends are `t` or
//   (* constant t). The length of a concatenation or reversal is a sum of lengths.
// - Contains, PrefixOf, SuffixOf and StringLessEqual against a literal stay as they are.
// - Reverse stands over no literal, Reverse or Concat.
#pragma once

#include "term/context.h"

namespace bobbin {

// Results are cached in the context.
Term rewrite(Context& context, Term term);

}  // namespace bobbin
