#include "rewrite/rewriter.h"

#include "rewrite/engine.h"

namespace bobbin {

Term rewrite(Context& context, Term term) { return context.shared<rules::Engine>().rewrite(term); }

}  // namespace bobbin
