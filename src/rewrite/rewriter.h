// Rewrites a term to an equivalent one in normal form, with no new variables. In normal form:
//
// - Ground Bool, Int and String terms are values, unless they compare regexes, divide by zero or
//   are too long to build.
// - Distinct, Less, Abs, At, IsDigit, StringLess, ReDiff, RePlus and ReOption do not occur.
// - Not stands over no Not or value. And, Or, Add and Concat have at least two children. Concat has
//   no empty or adjacent literals, and is flat unless flattening would make it very long.
// - Integer atoms are (<= sum constant) or (= sum constant), where the sum's addends are `t` or
//   (* constant t), the first with a positive factor. Only a very long sum stays nested as a `t`.
//   The length of a concatenation or reversal is a sum of lengths, and length 0 is (= s "").
// - A value is the right side of its equation. InRegex stands over no ToRegex or ReComplement.
// - Contains, PrefixOf, SuffixOf and StringLessEqual against a literal do not become regexes.
// - Reverse stands over no literal, Reverse or Concat.
#pragma once

#include "term/context.h"

namespace bobbin {

// Results are cached in the context.
Term rewrite(Context& context, Term term);

// A disequality for each pair of members. rewrite() leaves a wide `distinct` as it is.
Term pairwise_distinct(Context& context, Term distinct);

}  // namespace bobbin
