// String terms as views on their sources.
//
// A view has a length and a letter at each index, both as integer terms. Only a source has letters
// of its own: an uninterpreted function from indices to codes, each application of which is a
// "read". With w = (str.substr (str.++ x y) 2 n), the letter of w at i is
// (ite (< (+ i 2) |x|) (x (+ i 2)) (y (- (+ i 2) |x|))).
#pragma once

#include <limits>
#include <optional>

#include "procedures/positions/indices.h"
#include "term/context.h"
#include "term/traversal.h"

namespace bobbin::windows {

enum class ViewId : std::uint32_t {};

struct View {
  enum class Shape : std::uint8_t { Source, Literal, Window, Mirror, Join, Choice };
  static constexpr std::uint32_t kMany = std::numeric_limits<std::int32_t>::max();

  Shape shape;
  Term length;
  // A source's function, a literal's word, a window's offset or a choice's condition.
  Term detail;
  std::vector<ViewId> parts;
  Terms starts;                   // of a join's parts
  std::uint32_t longest = kMany;  // a bound on the length
  std::uint32_t width = 1;        // about how many reads one letter takes

  bool is_leaf() const { return parts.empty(); }
};

class Views {
 public:
  explicit Views(Context& context) : context_(context), indices_(context.terms) {}

  // The reference lasts until the next new view.
  const View& operator[](ViewId id) const { return views_[static_cast<std::size_t>(id)]; }
  Term length(ViewId id) const { return (*this)[id].length; }

  ViewId source(Term length, std::uint32_t longest = View::kMany);
  ViewId literal(Term word);
  // Its letters mean something only while it lies inside `base`.
  ViewId window(ViewId base, Term offset, Term length, std::uint32_t longest = View::kMany);
  ViewId mirror(ViewId base);
  ViewId join(const std::vector<ViewId>& parts);
  ViewId choice(Term condition, ViewId then, ViewId otherwise);

  // Arbitrary where the index is outside the view.
  Term letter(ViewId id, Term index);
  // The source that the term is a read of.
  std::optional<ViewId> source_read_by(Term term) const;

 private:
  using Place = std::pair<ViewId, Term>;

  ViewId add(View view);
  // Where the letter may come from, and the condition for each place but the last.
  std::pair<std::vector<Place>, Terms> origins(Place place) const;
  Term leaf_letter(Place place);

  Context& context_;
  Indices indices_;
  std::vector<View> views_;
  TermMap<ViewId> sources_;  // by function
  HashMap<Place, Term> letters_;
};

}  // namespace bobbin::windows
