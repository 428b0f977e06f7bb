// Reads the structure of a pattern that RE2 has accepted, so it has no errors of syntax to report.
// The syntax is at https://github.com/google/re2/wiki/Syntax.
#include "pattern/pattern.h"

#include <map>

#include "pattern/fragment.h"
#include "pattern/re2_oracle.h"

namespace bobbin {
namespace {

using pattern::Fragment;

struct Flags {
  bool fold_case = false;
  bool dot_matches_newline = false;
  bool multi_line = false;
};

class Parser {
 public:
  Parser(TermStore& terms, WordView text) : fragments_(terms), rest_(text), groups_(1) {}

  Term parse() {
    while (!rest_.empty()) {
      if (!parse_repeat() && !parse_structure() && !parse_anchor()) parse_letters();
    }
    return close_group().regex[pattern::kWhole];
  }

 private:
  struct Group {
    Flags flags;
    std::vector<Fragment> alternatives;
    std::vector<Fragment> parts;  // of the alternative being read
  };

  bool take(WordView prefix) {
    if (!rest_.starts_with(prefix)) return false;
    rest_.remove_prefix(prefix.size());
    return true;
  }

  WordView take_count(std::size_t count) {
    const WordView taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  // As in RE2, a leading zero or ten digits make no number.
  std::optional<int> take_number() {
    const WordView digits = rest_.substr(0, rest_.find_first_not_of(U"0123456789"));
    if (digits.empty() || digits.size() > 9 || (digits.size() > 1 && digits[0] == '0'))
      return std::nullopt;
    int number = 0;
    for (const Letter digit : take_count(digits.size()))
      number = 10 * number + static_cast<int>(digit - '0');
    return number;
  }

  // A brace that starts no repeat is a letter.
  bool parse_repeat() {
    const WordView start = rest_;
    std::optional<int> low = 0;
    std::optional<int> high;
    if (take(U"{")) {
      low = take_number();
      high = take(U",") ? take_number() : low;
      if (!low || !take(U"}")) rest_ = start;
    } else if (take(U"+")) {
      low = 1;
    } else if (take(U"?")) {
      high = 1;
    } else {
      take(U"*");
    }
    if (rest_.size() == start.size()) return false;
    take(U"?");  // a lazy repeat matches the same words
    Fragment& body = groups_.back().parts.back();
    body = fragments_.repeat(body, *low, high);
    return true;
  }

  bool parse_structure() {
    if (take(U"|")) {
      close_alternative();
    } else if (take(U")")) {
      add(close_group());
    } else if (take(U"(?P<") || take(U"(?<")) {
      take_count(rest_.find('>') + 1);
      groups_.push_back({flags()});
    } else if (take(U"(?")) {
      parse_flags();
    } else if (take(U"(")) {
      groups_.push_back({flags()});
    } else {
      return false;
    }
    return true;
  }

  void parse_flags() {
    Flags changed = flags();
    bool on = true;
    for (const Letter flag : take_count(rest_.find_first_of(U":)"))) {
      if (flag == '-') on = false;
      if (flag == 'i') changed.fold_case = on;
      if (flag == 's') changed.dot_matches_newline = on;
      if (flag == 'm') changed.multi_line = on;
    }
    if (take_count(1) == U":") groups_.emplace_back();
    groups_.back().flags = changed;
  }

  bool parse_anchor() {
    if (take(U"\\b") || take(U"\\B"))
      throw PatternError("the word boundaries \\b and \\B are not supported");
    if (flags().multi_line && (take(U"^") || take(U"$"))) {
      throw PatternError("^ and $ are not supported under the flag m");
    }
    const bool start = take(U"^") || take(U"\\A");
    if (!start && !take(U"$") && !take(U"\\z")) return false;
    add(fragments_.anchor(start ? pattern::kAtStart : pattern::kAtEnd));
    return true;
  }

  void parse_letters() {
    if (take(U"\\C")) throw PatternError("\\C is not supported: it matches a byte, not a letter");
    if (take(U"\\Q")) {
      while (!rest_.empty() && !take(U"\\E")) add_literal(take_count(1)[0]);
    } else if (take(U".")) {
      add_class(flags().dot_matches_newline ? U"(?s:.)" : U".");
    } else if (rest_[0] == '[') {
      add_class(take_count(class_length()));
    } else if (rest_[0] == '\\') {
      add_class(take_count(escape_length()));
    } else {
      add_literal(take_count(1)[0]);
    }
  }

  // A class ends at the first bracket that makes it valid.
  std::size_t class_length() const {
    std::size_t end = rest_.find(']');
    while (end != WordView::npos && pattern::syntax_error(rest_.substr(0, end + 1)))
      end = rest_.find(']', end + 1);
    return end == WordView::npos ? end : end + 1;
  }

  std::size_t escape_length() const {
    const Letter kind = rest_[1];
    if (kind == 'p' || kind == 'P' || kind == 'x') {
      if (rest_[2] == '{') return rest_.find('}') + 1;
      return kind == 'x' ? 4 : 3;
    }
    return std::clamp<std::size_t>(rest_.find_first_not_of(U"01234567", 1), 2, 4);
  }

  void add_literal(Letter letter) {
    if (!flags().fold_case) {
      add(fragments_.letters(std::array{Range::of(letter)}));
    } else if (WordView(U"\\.+*?()|[]{}^$").find(letter) != WordView::npos) {
      add_class(Word{'\\', letter});
    } else {
      add_class(Word{letter});
    }
  }

  void add_class(WordView atom) {
    const auto [entry, added] = classes_.try_emplace({Word(atom), flags().fold_case});
    if (added)
      entry->second = fragments_.letters(pattern::letters_matching(atom, flags().fold_case));
    add(entry->second);
  }

  void add(const Fragment& part) { groups_.back().parts.push_back(part); }
  const Flags& flags() const { return groups_.back().flags; }

  void close_alternative() {
    Group& group = groups_.back();
    group.alternatives.push_back(fragments_.sequence(group.parts));
    group.parts.clear();
  }

  Fragment close_group() {
    close_alternative();
    const Fragment result = fragments_.either(groups_.back().alternatives);
    groups_.pop_back();
    return result;
  }

  pattern::Fragments fragments_;
  WordView rest_;
  std::vector<Group> groups_;  // the open ones, outermost first
  std::map<std::pair<Word, bool>, Fragment> classes_;
};

}  // namespace

Term regex_from_pattern(TermStore& terms, WordView pattern) {
  if (const std::optional<std::string> error = pattern::syntax_error(pattern))
    throw PatternError(*error);
  return Parser(terms, pattern).parse();
}

}  // namespace bobbin
