// Nielsen's splits for constraints on letters, where nielsen.cc has those on lengths.
//
// Negations ride along in the nodes. In a x = x v with v ≠ a, the split x := a x leads back to the
// same node, and an empty x to a ≠ a. No node is solved, so there is no solution.
//
// Memberships would grow at each split. So they are put to the finished graph: starting from its
// solved nodes, the substitutions are carried out on elements of the regexes' transition monoid in
// place of words (after Schulz, "Makanin's algorithm for word equations", 1990). There are finitely
// many, so this finds what every solution of the root does to the automata.
#include <algorithm>

#include "base/limits.h"
#include "procedures/equations/nielsen_graph.h"
#include "procedures/equations/search.h"
#include "procedures/equations/searches.h"
#include "procedures/equations/transition_monoid.h"

namespace bobbin::words {
namespace {

using Element = TransitionMonoid::Element;
constexpr Element kAnyWord = ~Element{0};
constexpr std::int64_t kLongestWord = std::int64_t{1} << 32;

// An element for each variable, and the lengths of some words that have these elements.
struct Image {
  std::vector<Element> elements;
  Point lengths;
};

class NielsenLetters : public WordSearch {
 public:
  NielsenLetters(Context& context, Part& part)
      : context_(context),
        part_(part),
        problem_(part.problem()),
        graph_(context.budget, root(problem_), problem_.size()) {}

  Finding run() override {
    while (!graph_.complete()) {
      if (std::cmp_greater(graph_.size(), limit<"nielsen-letters.systems">(context_)))
        return Finding::Nothing;
      graph_.expand();
    }
    if (!monoid_) start_from_solved_nodes();
    for (; next_ < found_.size(); ++next_) {
      if (std::cmp_greater(found_.size(), limit<"nielsen-letters.images">(context_)))
        return Finding::Nothing;
      const auto [node, image] = found_[next_];
      if (node == 0 && try_root(image)) return Finding::Solved;
      for (const NielsenGraph::Edge* edge : incoming_[node]) {
        for (Image& earlier : before(edge->trail, image)) add(edge->source, std::move(earlier));
      }
    }
    return undecided_ ? Finding::Rejected : Finding::Refuted;
  }

 private:
  static EquationSystem root(const Problem& problem) {
    EquationSystem system{.equations = problem.system.equations,
                          .negations = problem.system.negations};
    for (const Equation& pair : problem.disequations)
      system.negations.push_back({Negation::Of::Equal, pair});
    return system;
  }

  void start_from_solved_nodes() {
    for (NielsenGraph::NodeId node = 0; node < graph_.size(); ++node) {
      if (graph_.solved(node))
        add(node, {std::vector(problem_.size(), kAnyWord), Point(problem_.size())});
    }
    Terms regexes;
    for (const InLanguage& membership : problem_.memberships) {
      if (!found_.empty()) regexes.push_back(membership.regex);
    }
    monoid_.emplace(context_, regexes);
    incoming_.resize(graph_.size());
    for (const NielsenGraph::Edge& edge : graph_.edges()) incoming_[edge.target].push_back(&edge);
  }

  void add(NielsenGraph::NodeId node, Image image) {
    if (seen_.emplace(node, image.elements).second) found_.emplace_back(node, std::move(image));
  }

  // Chooses an element for each variable of the side that may still be any word.
  std::vector<Image> chosen(std::vector<Image> images, const Side& side) {
    for (const Symbol symbol : side) {
      if (!is_variable(symbol)) continue;
      const Index variable = variable_of(symbol);
      for (Image& image : std::exchange(images, {})) {
        const bool open = image.elements[variable] == kAnyWord;
        context_.budget.poll(open ? 2 * monoid_->size() : 1);
        for (Element element = 0; open && element < monoid_->size(); ++element) {
          images.push_back(image);
          images.back().elements[variable] = element;
          images.back().lengths[variable] = monoid_->length(element);
        }
        if (!open) images.push_back(std::move(image));
        if (std::cmp_greater(images.size(), limit<"nielsen-letters.images">(context_)))
          throw GaveUp("");
      }
    }
    return images;
  }

  Element element_of(const Side& side, const Image& image) {
    context_.budget.poll(1 + side.size());
    Element element = TransitionMonoid::kEmptyWord;
    for (const Symbol symbol : side) {
      element = monoid_->product(
          element, is_variable(symbol) ? image.elements[variable_of(symbol)] : monoid_->of(symbol));
    }
    return element;
  }

  std::vector<Image> before(const Trail& trail, const Image& after) {
    std::vector<Image> images{after};
    for (auto step = trail.rbegin(); step != trail.rend(); ++step) {
      images = chosen(std::move(images), step->value);
      const LengthSum length = length_of(step->value);
      for (Image& image : images) {
        image.elements[step->variable] = element_of(step->value, image);
        image.lengths[step->variable] = std::min(length.at(image.lengths), kLongestWord);
      }
    }
    return images;
  }

  bool try_root(const Image& root) {
    std::vector<Image> images{root};
    for (std::size_t i = 0; i < problem_.memberships.size(); ++i) {
      const Side& subject = problem_.memberships[i].subject;
      images = chosen(std::move(images), subject);
      std::erase_if(images, [&](const Image& image) {
        return !monoid_->matches(element_of(subject, image), i);
      });
    }
    undecided_ = undecided_ || !images.empty();
    return std::ranges::any_of(images, [&](const Image& image) {
      return all_hold(problem_.system.lengths, image.lengths) && part_.try_lengths(image.lengths);
    });
  }

  Context& context_;
  Part& part_;
  const Problem& problem_;
  NielsenGraph graph_;
  std::optional<TransitionMonoid> monoid_;
  std::vector<std::vector<const NielsenGraph::Edge*>> incoming_;
  HashSet<std::pair<NielsenGraph::NodeId, std::vector<Element>>> seen_;
  std::vector<std::pair<NielsenGraph::NodeId, Image>> found_;
  std::size_t next_ = 0;    // in found_
  bool undecided_ = false;  // some solution of the equations meets the memberships
};

}  // namespace

std::unique_ptr<Procedure> make_nielsen_letters(Context& context, TermSpan goal) {
  return search_each_part(context, goal,
                          [](Context& owner, Part& part) -> std::unique_ptr<WordSearch> {
                            const Problem& problem = part.problem();
                            if (problem.system.equations.empty() || !problem.constrains_letters())
                              return nullptr;
                            return std::make_unique<NielsenLetters>(owner, part);
                          });
}

}  // namespace bobbin::words
