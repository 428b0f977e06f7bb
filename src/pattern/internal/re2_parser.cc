// Reads the structure of a pattern that RE2 has accepted, so it has no errors of syntax to report.
// The syntax is at https://github.com/google/re2/wiki/Syntax.
#include "pattern/internal/parser.h"
#include "pattern/internal/re2_oracle.h"

namespace bobbin::pattern {
namespace {

// The length of [:alpha:] or its kin, if the text starts with one.
std::size_t posix_class_length(WordView text) {
  if (!text.starts_with(U"[:")) return 0;
  const std::size_t end = text.substr(0, WordView(U"[:^xdigit:]").size()).find(U":]", 2);
  return end == WordView::npos ? 0 : end + 2;
}

// RE2 reads (?<name> only since 2023, so it is given (?P<name>.
Word with_older_names(WordView pattern) {
  Cursor text(pattern);
  Word result;
  for (bool in_class = false; !text.at_end(); result += text.token()) {
    text.begin_token();
    if (!in_class && text.take(U"\\Q")) {
      while (!text.at_end() && !text.take(U"\\E")) text.take_letter();
    } else if (text.take(U"\\")) {
      text.take(text.rest().substr(0, 1));
    } else if (!in_class && text.take(U"[")) {
      in_class = true;
      text.take(U"^");
      text.take(U"]");
    } else if (!in_class && text.take(U"(?<") && !text.next_is_one_of(U"=!")) {
      result += U"(?P<";
      text.begin_token();
    } else if (const std::size_t length = posix_class_length(text.rest())) {
      text.take(text.rest().substr(0, length));
    } else if (text.take_letter() == ']') {
      in_class = false;
    }
  }
  return result;
}

class Re2Parser : public Parser {
 public:
  Re2Parser(Budget& limits, WordView source, Spelling spelling)
      : Parser(limits, Pattern::Dialect::Re2, source),
        tables_(limits),
        refuses_context_(spelling == Spelling::Legacy) {}

 private:
  void parse_item() override {
    if (const std::optional<Counts> counts = parse_counts()) {
      const bool lazy = text.take(U"?") != flags().ungreedy;
      return add(build.repeat(take_repeatable(), counts->low, counts->high, lazy));
    }
    if (parse_group() || parse_anchor()) return;
    if (text.take(U"\\C")) {
      throw PatternError("\\C is not supported: it matches a byte, not a letter");
    }
    if (text.take(U"\\Q")) {
      while (!text.at_end() && !text.take(U"\\E")) {
        add_letters(folded({Range::of(text.take_letter())}));
      }
    } else if (text.take(U".")) {
      add_letters(complement(flags().dot_matches_all ? Ranges() : Ranges{Range::of('\n')}));
    } else if (text.take(U"[")) {
      add_letters(parse_class());
    } else if (const std::optional<Ranges> named = parse_named_class()) {
      add_letters(*named);
    } else {
      add_letters(folded({Range::of(parse_letter())}));
    }
  }

  // As in RE2, a leading zero or ten digits make no number.
  std::optional<Counts> parse_braces() override {
    const WordView low = text.take_while(kDigits);
    const WordView high = text.take(U",") ? text.take_while(kDigits) : low;
    const auto bad = [](WordView digits) {
      return digits.size() > 9 || (digits.size() > 1 && digits[0] == '0');
    };
    if (low.empty() || bad(low) || bad(high) || !text.take(U"}")) return std::nullopt;
    return Counts{value_of(low), high.empty() ? Pattern::kEndless : value_of(high)};
  }

  bool parse_group() {
    if (text.take(U"(?P<")) {  // a template cannot use the name
      text.take_until('>');
      open_capture();
    } else if (text.take(U"(?")) {
      const WordView on = text.take_while(U"imsU");
      const WordView off = text.take_while(U"-imsU");
      if (text.take_letter() == ':') open(Op::Sequence, flags());
      flags().set(on, true);
      flags().set(off, false);
    } else if (text.take(U"(")) {
      open_capture();
    } else {
      return false;
    }
    return true;
  }

  bool parse_anchor() {
    if (text.take(U"\\b") || text.take(U"\\B")) {
      if (refuses_context_) throw PatternError("the word boundaries \\b and \\B are not supported");
      const NodeId boundary = build.word_boundary(ascii_word_letters());
      add(text.token()[1] == 'b' ? boundary : build.look_not(Op::Ahead, boundary));
      return true;
    }
    const bool start = text.take(U"^") || text.take(U"\\A");
    if (!start && !text.take(U"$") && !text.take(U"\\z")) return false;
    const bool lines = flags().multi_line && text.token().size() == 1;
    if (lines && refuses_context_) throw PatternError("^ and $ are not supported under the flag m");
    add(build.line_edge(start ? Op::Behind : Op::Ahead, ranges_of(lines ? U"\n\n" : U"")));
    return true;
  }

  Ranges folded(const Ranges& letters) {
    return flags().ignore_case ? tables_.folded(letters) : letters;
  }

  // Case is folded before a class is negated.
  Ranges named_class(const Word& spelling, bool negated) {
    const Ranges letters = folded(tables_.named_class(spelling));
    budget.poll(letters.size());
    return negated ? complement(letters) : letters;
  }

  std::optional<Ranges> parse_named_class() {
    const WordView rest = text.rest();
    if (rest.size() < 2 || rest[0] != '\\' || !is_one_of(rest[1], U"dswpDSWP")) return std::nullopt;
    text.take(rest.substr(0, 2));
    const Letter name = rest[1] | 0x20U;
    const bool negated = name != rest[1];
    if (name != 'p') return named_class({'\\', name}, negated);
    if (!text.take(U"{")) return named_class({'\\', name, text.take_letter()}, negated);
    const bool again = text.take(U"^");
    return named_class(U"\\p{" + Word(text.take_until('}')) + U"}", negated != again);
  }

  Ranges parse_class() {
    const bool negated = text.take(U"^");
    Ranges listed;
    Ranges members;
    do {
      budget.poll();
      if (posix_class_length(text.rest()) != 0 && text.take(U"[:")) {
        const bool others = text.take(U"^");
        append(members, named_class(U"[[:" + Word(text.take_until(']')) + U"]]", others));
      } else if (const std::optional<Ranges> named = parse_named_class()) {
        append(members, *named);
      } else {
        Range& range = listed.emplace_back(Range::of(parse_letter()));
        if (!text.rest().starts_with(U"-]") && text.take(U"-")) range.high = parse_letter();
      }
    } while (!text.take(U"]"));
    append(members, folded(normalised(std::move(listed))));
    members = normalised(std::move(members));
    return negated ? complement(members) : members;
  }

  Letter parse_letter() {
    if (!text.take(U"\\")) return text.take_letter();
    if (text.take(U"x{")) return value_of(text.take_until('}'), 16);
    if (text.take(U"x")) return text.take_hex(2);
    if (text.next_is_one_of(kOctalDigits)) return value_of(text.take_while(kOctalDigits, 3), 8);
    const Letter name = text.take_letter();
    return control_letter(name).value_or(name);
  }

  Re2Tables tables_;
  bool refuses_context_;
};

}  // namespace

Pattern parse_re2(Budget& budget, WordView text, Spelling spelling) {
  budget.poll(text.size());
  const Word older = with_older_names(text);
  if (const std::optional<std::string> error = re2_syntax_error(older)) throw PatternError(*error);
  return Re2Parser(budget, older, spelling).parse();
}

}  // namespace bobbin::pattern
