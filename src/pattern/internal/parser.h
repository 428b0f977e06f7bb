// What the dialects' parsers share: choices, nested groups, and the flags in force.
#pragma once

#include "base/budget.h"
#include "pattern/builder.h"
#include "pattern/internal/cursor.h"
#include "pattern/syntax.h"

namespace bobbin::pattern {

class Parser {
 public:
  Parser(Budget& limits, Pattern::Dialect dialect, WordView source);
  virtual ~Parser() = default;
  Parser(const Parser&) = delete;
  Parser& operator=(const Parser&) = delete;

  Pattern parse();

 protected:
  struct Flags {
    bool ignore_case = false;
    bool multi_line = false;
    bool dot_matches_all = false;
    bool verbose = false;   // Python's x
    bool ascii = false;     // Python's a
    bool ungreedy = false;  // RE2's U

    void set(WordView names, bool on);
  };
  struct Counts {
    std::uint32_t low = 0;
    std::uint32_t high = Pattern::kEndless;
  };

  // Reads one item, which is neither | nor ).
  virtual void parse_item() = 0;
  // Reads {...} after its brace. Returns nothing if it is no repeat.
  virtual std::optional<Counts> parse_braces() = 0;

  // Reads *, +, ? or {...}, if one comes next.
  std::optional<Counts> parse_counts();
  // Reads the start of a look-around, if one comes next.
  bool parse_look_around();
  struct FlagGroup {
    WordView on;
    WordView off;
    bool has_minus;
    bool is_global;  // as in (?i), which has no body
  };
  // Reads what follows "(?" in (?i), (?i:...) or (?i-s:...), and sets the flags.
  FlagGroup parse_flag_group(WordView may_turn_on, WordView may_turn_off);
  // Op::Sequence is a group that only groups.
  void open(Op op, Flags flags, bool negated = false);
  void open_capture(std::optional<WordView> name = {});

  void add(NodeId node, bool repeatable = true);
  void add_letters(const Ranges& ranges);
  // Removes the latest item, for a repeat to wrap.
  NodeId take_repeatable();

  Flags& flags() { return scopes_.back().flags; }
  // No group is open, and nothing but flags has been read.
  bool at_start() const;
  // Only the openings of groups have been read.
  bool at_first_item() const { return !has_items_; }

  Budget& budget;
  Cursor text;
  Pattern pattern;
  PatternBuilder build{pattern};

 private:
  struct Scope {
    Op op = Op::Sequence;
    Flags flags;
    bool negated = false;
    std::uint32_t number = 0;
    std::vector<NodeId> alternatives;
    std::vector<NodeId> parts;  // of the alternative being read
  };

  void close_alternative();
  NodeId close_scope();

  std::vector<Scope> scopes_;  // the open groups, outermost first
  bool repeatable_ = false;    // the latest item
  bool has_items_ = false;
};

Pattern parse_python(Budget& budget, WordView text);
Pattern parse_js(Budget& budget, WordView text, Spelling spelling);
Pattern parse_re2(Budget& budget, WordView text, Spelling spelling);

// Whether the first letter of `name` is in one Unicode class or `extra`, and the rest in another.
bool is_identifier(WordView name, std::string_view start, std::string_view rest, WordView extra);

}  // namespace bobbin::pattern
