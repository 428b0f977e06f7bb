// A goal's subterms with their values under one assignment, which changes a little at a time.
#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "procedures/local_search/matcher.h"
#include "term/context.h"
#include "term/model.h"

namespace bobbin::guess {

using Number = std::int64_t;
// Values are kept this small, so that sums of them cannot overflow.
inline constexpr Number kLargestNumber = Number{1} << 40U;
inline constexpr Number kLongestWord = 1 << 16;

struct Gate {
  Term term;
  std::vector<Gate*> inputs;
  std::vector<std::uint32_t> users;  // ascending
  Number number = 0;                 // of an Int, or 0 or 1 for a Bool
  Word word;
  Term regex;

  Gate& operator[](std::size_t index) const { return *inputs[index]; }
  bool fixed() const { return term.is_ground(); }
  Number length() const { return static_cast<Number>(word.size()); }
};

// A value for a gate: the member that fits its sort.
struct Setting {
  Gate* gate = nullptr;
  Number number = 0;
  Word word;
};

class ValueCircuit {
 public:
  explicit ValueCircuit(Context& context) : context_(context), regexes_(context) {}

  // Keeps the gates of the first formulas, as far as they are the same. Nothing may be uncommitted.
  void set_goal(TermSpan goal);

  std::size_t size() const { return gates_.size(); }
  const std::vector<Gate*>& roots() const { return roots_; }
  const std::vector<Gate*>& variables() const { return variables_; }
  Matcher& regexes() { return regexes_; }

  // Sets a variable. The gates above it follow at the next update().
  void assign(const Setting& setting);
  // False if a value grew too large since the last commit or undo; the values then mean nothing.
  bool update();
  // The variables assigned since the last commit or undo, with their present values.
  std::vector<Setting> changes() const;
  void commit();
  void undo();

  Model model() const;

 private:
  struct Saved {
    Setting setting;
    Term regex;
  };

  void add_formula(Term formula);
  void drop_formula();
  void compute(const Gate& gate);
  Number number_of(const Gate& gate);
  bool truth_of(const Gate& gate);
  void compute_word(const Gate& gate);
  Word word_of(const Gate& gate);
  Term regex_of(const Gate& gate);
  void store(Gate& gate);
  void mark(std::size_t index);

  Context& context_;
  Matcher regexes_;
  std::deque<Gate> gates_;  // inputs first
  TermMap<Gate*> gate_of_;
  std::vector<Gate*> roots_;
  std::vector<std::size_t> first_gates_;  // of each formula's own
  std::vector<Gate*> variables_;
  std::size_t computed_ = 0;          // gates that have had a value committed
  std::vector<std::uint64_t> stale_;  // a bit for each gate
  std::vector<Saved> trail_;          // entries past `saved_` are kept for their memory
  std::size_t saved_ = 0;
  Saved next_;  // the value being computed
  bool too_large_ = false;
};

}  // namespace bobbin::guess
