// The syntax of ECMAScript's RegExp with the flag u (ECMA-262, section 22.2). The flags i, m and s
// are written inline: (?i) at the start, or around a part as (?i:...).
#include "pattern/internal/parser.h"
#include "pattern/internal/unicode.h"

namespace bobbin::pattern {
namespace {

constexpr Range kLeadSurrogates{0xD800, 0xDBFF};
constexpr Range kTrailSurrogates{0xDC00, 0xDFFF};
// Engines read a larger count as no bound.
constexpr std::uint32_t kLargestCount = 0x7FFFFFFE;

Ranges line_terminators() { return ranges_of(U"\n\n\r\r\u2028\u2029"); }

Ranges spaces() {
  Ranges letters = unicode_class("gc=Zs").value();
  append(letters, ranges_of(U"\t\r\u2028\u2029\uFEFF\uFEFF"));
  return normalised(std::move(letters));
}

class JsParser : public Parser {
 public:
  JsParser(Budget& limits, WordView source, Spelling spelling)
      : Parser(limits, Pattern::Dialect::Js, source), lenient_(spelling == Spelling::Legacy) {}

 private:
  void parse_item() override {
    if (const std::optional<Counts> counts = parse_counts()) {
      const NodeId body = take_repeatable();
      return add(build.repeat(body, counts->low, counts->high, text.take(U"?")), false);
    }
    if (parse_look_around() || parse_group() || parse_anchor()) return;
    if (text.take(U".")) {
      add_letters(complement(flags().dot_matches_all ? Ranges() : line_terminators()));
    } else if (text.take(U"[")) {
      add_letters(parse_class());
    } else if (const std::optional<Ranges> category = parse_category()) {
      add_letters(folded(*category));
    } else if (!lenient_ && !text.take_while(U"{}]", 1).empty()) {
      text.fail("this bracket needs a backslash");
    } else {
      add_letters(folded({Range::of(parse_letter(false))}));
    }
  }

  std::optional<Counts> parse_braces() override {
    const WordView low = text.take_while(kDigits);
    const WordView high = text.take(U",") ? text.take_while(kDigits) : low;
    if (low.empty() || !text.take(U"}")) return std::nullopt;
    if (std::max(value_of(low), value_of(high)) > kLargestCount) {
      text.fail("the count of a repeat is too large");
    }
    return Counts{value_of(low), high.empty() ? Pattern::kEndless : value_of(high)};
  }

  bool parse_group() {
    if (text.take(U"(?<")) {
      const WordView name = text.take_until('>');
      if (!is_identifier(name, "ID_Start", "ID_Continue", U"$_")) text.fail("bad group name");
      open_capture(name);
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
    const auto [on, off, minus, global] = parse_flag_group(U"ims", U"ims");
    if (minus && on.empty() && off.empty()) text.fail("unknown flag or extension");
  }

  bool parse_anchor() {
    const Ranges terminators = flags().multi_line ? line_terminators() : Ranges();
    if (text.take(U"^")) {
      add(build.line_edge(Op::Behind, terminators), false);
    } else if (text.take(U"$")) {
      add(build.line_edge(Op::Ahead, terminators), false);
    } else if (text.take(U"\\b")) {
      add(build.word_boundary(word_letters()), false);
    } else if (text.take(U"\\B")) {
      add(build.look_not(Op::Ahead, build.word_boundary(word_letters())), false);
    } else {
      return false;
    }
    return true;
  }

  Ranges folded(const Ranges& letters) {
    if (!flags().ignore_case) return letters;
    if (letters.size() != 1 || !letters[0].single()) budget.poll(1000);
    return CaseFolding::js().closure(letters);
  }

  Ranges word_letters() { return folded(ascii_word_letters()); }

  std::optional<Ranges> parse_category() {
    if (!at_category()) return std::nullopt;
    const WordView rest = text.rest();
    text.take(rest.substr(0, 2));
    const Letter name = rest[1] | 0x20U;
    const Ranges letters = name == 'd'   ? ascii_digits()
                           : name == 's' ? spaces()
                           : name == 'w' ? word_letters()
                                         : parse_property();
    budget.poll(letters.size());
    return name == rest[1] ? letters : complement(letters);
  }

  Ranges parse_property() {
    if (!text.take(U"{")) text.fail("missing {");
    std::string name = excerpt(text.take_until('}'));
    for (const auto& [full, brief] : {std::pair{"General_Category=", "gc="},
                                      {"Script=", "sc="},
                                      {"Script_Extensions=", "scx="}}) {
      if (name.starts_with(full)) name.replace(0, name.find('=') + 1, brief);
    }
    budget.poll(200);
    std::optional<Ranges> letters = unicode_class("gc=" + name);
    if (!letters && name.find(':') == std::string::npos) letters = unicode_class(name);
    if (!letters) text.fail("unknown property");
    return *letters;
  }

  Ranges parse_class() {
    const bool negated = text.take(U"^");
    Ranges members;
    const auto parse_member = [&] {
      std::optional<Ranges> category = parse_category();
      return category ? std::move(*category) : Ranges{Range::of(parse_letter(true))};
    };
    while (!text.take(U"]")) {
      budget.poll();
      if (text.at_end()) text.fail("missing ]");
      bool has_category = at_category();
      const Ranges first = parse_member();
      append(members, first);
      if (text.rest().starts_with(U"-]") || !text.take(U"-")) continue;
      has_category = has_category || at_category();
      const Ranges last = parse_member();
      if (has_category ? !lenient_ : first[0].low > last[0].low) text.fail("bad range");
      append(members, last);
      members.push_back(has_category ? Range::of('-') : Range{first[0].low, last[0].low});
    }
    members = folded(normalised(std::move(members)));
    return negated ? complement(members) : members;
  }

  bool at_category() const {
    const WordView rest = text.rest();
    return rest.size() >= 2 && rest[0] == '\\' && is_one_of(rest[1], U"dswpDSWP");
  }

  Letter parse_letter(bool in_class) {
    if (!text.take(U"\\")) return text.take_letter();
    const Letter name = text.take_letter();
    if (!in_class && is_one_of(name, U"123456789k")) text.fail("back-references are not regular");
    if (is_one_of(name, U"fnrtv")) return control_letter(name).value();
    if (name == 'b') return '\b';
    if (name == '0' && !text.next_is_one_of(kDigits)) return 0;
    if (name == 'x') return text.take_hex(2);
    if (name == 'u') return parse_code_point();
    if (name == 'c') {
      if (const Letter letter = text.take_letter(); is_ascii_letter(letter)) return letter % 32;
    }
    const bool stands_for_itself = is_one_of(name, U"^$\\.*+?()[]{}|/") ||
                                   (in_class && name == '-') ||
                                   (lenient_ && name != 'c' && !is_one_of(name, kDigits));
    if (!stands_for_itself) text.fail("bad escape");
    return name;
  }

  Letter parse_code_point() {
    if (text.take(U"{")) {
      const WordView digits = text.take_while(kHexDigits);
      if (digits.empty() || !text.take(U"}") || value_of(digits, 16) > kLastCodePoint) {
        text.fail("bad escape");
      }
      return value_of(digits, 16);
    }
    const Letter lead = text.take_hex(4);
    Cursor ahead = text;
    if (!kLeadSurrogates.contains(lead) || !ahead.take(U"\\u")) return lead;
    const Letter trail = value_of(ahead.take_while(kHexDigits, 4), 16);
    if (!kTrailSurrogates.contains(trail)) return lead;
    text = ahead;
    return 0x10000 + (lead - kLeadSurrogates.low) * 0x400 + (trail - kTrailSurrogates.low);
  }

  bool lenient_;
};

}  // namespace

Pattern parse_js(Budget& budget, WordView text, Spelling spelling) {
  return JsParser(budget, text, spelling).parse();
}

}  // namespace bobbin::pattern
