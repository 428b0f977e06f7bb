// The syntax of CPython 3.11's re module, for patterns that are str.
#include "pattern/internal/parser.h"
#include "pattern/internal/unicode.h"

namespace bobbin::pattern {
namespace {

constexpr Letter kLastOfPlaneZero = 0xFFFF;

class PythonParser : public Parser {
 public:
  PythonParser(Budget& limits, WordView source)
      : Parser(limits, Pattern::Dialect::Python, source) {}

 private:
  void parse_item() override {
    if (skip_comment() || parse_repeat() || parse_look_around() || parse_group() ||
        parse_anchor()) {
      return;
    }
    if (text.take(U".")) {
      add_letters(complement(flags().dot_matches_all ? Ranges() : newline()));
    } else if (text.take(U"[")) {
      add_letters(parse_class());
    } else if (const std::optional<Ranges> category = parse_category()) {
      add_letters(*category);
    } else {
      add_letters(folded(Range::of(parse_letter(false))));
    }
  }

  static Ranges newline() { return {Range::of('\n')}; }

  // A backslash hides the end of a comment too.
  bool skip_comment() {
    if (flags().verbose && !text.take_while(U" \t\n\r\v\f").empty()) return true;
    const bool to_line_end = flags().verbose && text.take(U"#");
    if (!to_line_end && !text.take(U"(?#")) return false;
    while (to_line_end ? !text.at_end() && !text.take(U"\n") : !text.take(U")")) {
      if (text.take_letter() == '\\') text.take_letter();
    }
    return true;
  }

  std::optional<Counts> parse_braces() override {
    const WordView low = text.take_while(kDigits);
    const WordView high = text.take(U",") ? text.take_while(kDigits) : low;
    if (text.token().size() == 1 || !text.take(U"}")) return std::nullopt;
    if (std::max(value_of(low), value_of(high)) == Pattern::kEndless) {
      text.fail("the count of a repeat is too large");
    }
    return Counts{value_of(low), high.empty() ? Pattern::kEndless : value_of(high)};
  }

  // A possessive repeat gives back no round, and no part of one.
  bool parse_repeat() {
    const std::optional<Counts> counts = parse_counts();
    if (!counts) return false;
    const NodeId body = take_repeatable();
    if (text.take(U"+")) {
      add(build.atomic(build.repeat(build.atomic(body), counts->low, counts->high)), false);
    } else {
      add(build.repeat(body, counts->low, counts->high, text.take(U"?")), false);
    }
    return true;
  }

  bool parse_group() {
    if (text.take(U"(?P=")) text.fail("back-references are not regular");
    if (text.take(U"(?(")) text.fail("conditional groups are not supported");
    if (text.take(U"(?P<")) {
      const WordView name = text.take_until('>');
      if (!is_identifier(name, "XID_Start", "XID_Continue", U"_")) text.fail("bad group name");
      open_capture(name);
    } else if (text.take(U"(?>")) {
      open(Op::Atomic, flags());
    } else if (text.take(U"(?")) {
      parse_flags();
    } else if (text.take(U"(")) {
      open_capture();
    } else {
      return false;
    }
    return true;
  }

  void parse_flags() {
    const auto [on, off, minus, global] = parse_flag_group(U"aimsux", U"imsx");
    if (minus && off.empty()) text.fail("unknown flag or extension");
    if (global) global_flags_ += on;
    const WordView together = global ? global_flags_ : on;
    if (is_one_of('a', together) && is_one_of('u', together)) text.fail("the flags a and u clash");
  }

  bool parse_anchor() {
    const bool lines = flags().multi_line;
    NodeId anchor = 0;
    if (text.take(U"\\A") || (!lines && text.take(U"^"))) {
      anchor = build.text_start();
    } else if (text.take(U"\\Z")) {
      anchor = build.text_end();
    } else if (text.take(U"^")) {
      anchor = build.line_edge(Op::Behind, newline());
    } else if (text.take(U"$")) {
      anchor = lines ? build.line_edge(Op::Ahead, newline()) : before_final_newline();
    } else if (text.take(U"\\b")) {
      anchor = boundary();
    } else if (text.take(U"\\B")) {  // which fails on the empty text
      const NodeId empty_text = build.sequence({build.text_start(), build.text_end()});
      anchor = build.look_not(Op::Ahead, build.choice({boundary(), empty_text}));
    } else {
      return false;
    }
    add(anchor, false);
    return true;
  }

  NodeId boundary() { return build.word_boundary(category('w')); }

  NodeId before_final_newline() {
    const NodeId optional = build.repeat(build.letters(newline()), 0, 1);
    return build.look(Op::Ahead, build.sequence({optional, build.text_end()}));
  }

  Ranges category(Letter name) {
    if (!flags().ascii) {
      Ranges known = unicode_class(std::string("python:") + static_cast<char>(name)).value();
      budget.poll(known.size());
      return known;
    }
    if (name == 's') return ranges_of(U"\t\r  ");
    return name == 'd' ? ascii_digits() : ascii_word_letters();
  }

  std::optional<Ranges> parse_category() {
    const WordView rest = text.rest();
    if (rest.size() < 2 || rest[0] != '\\' || !is_one_of(rest[1], U"dswDSW")) return std::nullopt;
    text.take(rest.substr(0, 2));
    // CPython looks for a first letter under the flags of the whole pattern.
    if (at_first_item() && flags().ascii != is_one_of('a', global_flags_)) {
      text.fail("a class under a local flag a or u is not supported at the start of a pattern");
    }
    const Ranges letters = category(rest[1] | 0x20U);
    return rest[1] < 'a' ? complement(letters) : letters;
  }

  Ranges parse_class() {
    const bool negated = text.take(U"^");
    Ranges members;
    do {
      budget.poll();
      if (text.at_end()) text.fail("missing ]");
      const std::optional<Ranges> category = parse_category();
      Range range = Range::of(category ? 0 : parse_letter(true));
      if (!text.rest().starts_with(U"-]") && text.take(U"-")) {
        if (category || parse_category()) text.fail("bad range");
        range.high = parse_letter(true);
        if (range.empty()) text.fail("bad range");
      }
      append(members, category ? *category : folded(range));
    } while (!text.take(U"]"));
    members = normalised(std::move(members));
    return negated ? complement(members) : members;
  }

  Letter parse_letter(bool in_class) {
    if (!text.take(U"\\")) return text.take_letter();
    if (text.next_is_one_of(kDigits)) return parse_octal(in_class);
    const Letter name = text.take_letter();
    if (const std::optional<Letter> control = control_letter(name)) return *control;
    if (name == 'b') return '\b';
    if (name == 'x' || name == 'u') return text.take_hex(name == 'x' ? 2 : 4);
    if (name == 'N') text.fail("letters by name are not supported");
    const Letter letter = name == 'U' ? text.take_hex(8) : name;
    if (letter > kLastCodePoint || (name != 'U' && is_ascii_letter(name))) text.fail("bad escape");
    return letter;
  }

  Letter parse_octal(bool in_class) {
    const WordView digits = text.take_while(kOctalDigits, 3);
    if (!in_class && digits.size() < 3 && !digits.starts_with('0')) {
      text.take_while(kDigits, 1);
      text.fail("back-references are not regular");
    }
    if (digits.empty() || value_of(digits, 8) > 0377) text.fail("bad escape");
    return value_of(digits, 8);
  }

  Ranges folded(Range range) {
    if (!flags().ignore_case) return {range};
    budget.poll(std::min(range.size(), 3000U));
    Ranges closed = (flags().ascii ? CaseFolding::ascii() : CaseFolding::python()).closure({range});
    // Past plane 0, CPython folds by other rules, which vary with its version and with the place in
    // the pattern. They differ for a capital, and for a range that holds only the first letter of
    // some letter's upper case.
    const bool capital = range.single() && closed.back().high > range.high;
    const bool cuts_upper_case = flags().ascii || Range{0x14A, 0x1FFA}.contains(range.low);
    if (range.high > kLastOfPlaneZero && (range.single() ? capital : cuts_upper_case)) {
      text.fail("ignoring case is not supported for this use of letters above U+FFFF");
    }
    return closed;
  }

  Word global_flags_;
};

}  // namespace

Pattern parse_python(Budget& budget, WordView text) { return PythonParser(budget, text).parse(); }

}  // namespace bobbin::pattern
