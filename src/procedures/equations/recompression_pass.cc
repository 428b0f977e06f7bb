// At a leaf of the recompression search only variables are left, so powers of one letter solve its
// equations as soon as the lengths fit. What remains is arithmetic on exponents and lengths, and
// its solution decompresses to a witness.
#include "procedures/equations/branch_search.h"
#include "procedures/equations/search.h"
#include "procedures/equations/searches.h"
#include "recompression/solution.h"

namespace bobbin::words {
namespace {

class RecompressionPass : public WordSearch {
 public:
  RecompressionPass(Context& context, Part& part)
      : context_(context),
        part_(part),
        search_(context, {initial_state(part.problem())}, part.problem().system.lengths) {}

  Finding run() override {
    for (const Branch* leaf = search_.leaf(); leaf != nullptr; leaf = search_.leaf()) {
      const Part::Member member = part_.find_member(lengths_in(*leaf), Part::Effort::Exact);
      if (member.parameters && part_.try_words(words_at(leaf->state, *member.parameters)))
        return Finding::Solved;
      undecided_ |= !member.none;
      search_.skip_leaf();
    }
    return undecided_ ? Finding::Rejected : Finding::Refuted;
  }

 private:
  std::vector<Word> words_at(const State& state, const Point& parameters) {
    std::vector<Side> remainders;
    for (std::size_t i = 0; i < state.variables.size(); ++i) {
      const std::int64_t length = parameters[state.indices.size() + i];
      if (length >= kLongestValue) throw GaveUp("a witness too long to build");
      remainders.emplace_back(length, 0);  // constant 0 is a letter of the input
    }
    std::vector<Word> words;
    for (const Side& value : decompress(context_.budget, state, parameters, remainders)) {
      Word& word = words.emplace_back();
      word.reserve(value.size());
      for (const Symbol constant : value) word += state.constants[constant].name;
    }
    return words;
  }

  Context& context_;
  Part& part_;
  BranchSearch search_;
  bool undecided_ = false;  // some leaf may hold a solution
};

}  // namespace

std::unique_ptr<Procedure> make_recompression(Context& context, TermSpan goal) {
  return search_each_part(context, goal,
                          [](Context& owner, Part& part) -> std::unique_ptr<WordSearch> {
                            if (constants_in(part.problem().system.equations).empty())
                              return nullptr;
                            return std::make_unique<RecompressionPass>(owner, part);
                          });
}

}  // namespace bobbin::words
