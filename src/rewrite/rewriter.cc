#include "rewrite/rewriter.h"

#include "rewrite/engine.h"

namespace bobbin {

Term rewrite(Context& context, Term term) { return context.caches.rewriter->rewrite(term); }

}  // namespace bobbin
