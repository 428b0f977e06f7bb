// The operators that examine strings. Each changes a word as little as it can, since the rest of
// the word is what other formulas rely on.
#include <algorithm>

#include "procedures/local_search/repair.h"
#include "term/word_functions.h"

namespace bobbin::guess {

void Repair::string_test(Gate& gate, bool truth) {
  switch (gate.term.kind()) {
    case Kind::Equal:
      return equation(gate, truth);
    case Kind::Contains:
      return containment(gate[0], gate[1], truth);
    case Kind::PrefixOf:
    case Kind::SuffixOf:
      return affix(gate, truth);
    case Kind::StringLessEqual:
      return order(gate, truth);
    case Kind::InRegex:
      return membership(gate, truth);
    default:
      return;
  }
}

void Repair::equation(Gate& gate, bool truth) {
  Gate& side = loose_input(gate);
  const Word& other = gate[&side == &gate[0] ? 1 : 0].word;
  if (!truth) return want(side, mutated(side.word));
  if (!side.term.is(Kind::Concat) || random_.one_in(2)) return want(side, other);
  // Mend only the first difference, with letters of the other side.
  Word word = side.word;
  const std::size_t at = std::ranges::mismatch(word, other).in1 - word.begin();
  const std::size_t count = 1 + distance();
  const int edit = random_.between(0, 2);
  word.replace(at, edit == 0 ? 0 : count, other, at, edit == 1 ? 0 : count);
  want(side, std::move(word));
}

// Spoils the matches that start from `from` and before `before`, and keeps the length.
void Repair::erase_matches(Word& text, WordView pattern, std::size_t from, std::size_t before) {
  if (pattern.empty()) return;
  for (std::size_t at = words::find(text, pattern, from); at < before;
       at = words::find(text, pattern, at + 1)) {
    budget_.poll(1 + pattern.size() / 8);
    text[at + random_.below(pattern.size())] = sampler_.letter();
  }
}

void Repair::containment(Gate& whole, Gate& part, bool truth) {
  if (!part.fixed() && (whole.fixed() || part.word.empty() || random_.one_in(3))) {
    if (!truth) return want(part, mutated(part.word));
    return want(part, whole.word.substr(random_.below(whole.word.size() + 1), part.word.size()));
  }
  Word text = whole.word;
  if (truth) {
    const std::size_t at = random_.one_in(3) ? text.size() : random_.below(text.size() + 1);
    text.replace(at, random_.one_in(3) ? part.word.size() : 0, part.word);
  } else if (random_.one_in(3)) {
    text = words::replace_all(budget_, text, part.word, U"");
  } else {
    erase_matches(text, part.word, 0, words::kNowhere);
  }
  want(whole, std::move(text));
}

void Repair::affix(Gate& gate, bool truth) {
  Gate& part = gate[0];
  Gate& whole = gate[1];
  const bool front = gate.term.is(Kind::PrefixOf);
  const std::size_t shared = std::min(part.word.size(), whole.word.size());
  const std::size_t at = front ? 0 : whole.word.size() - shared;
  if (&loose_input(gate) == &part) {
    return want(part, truth ? whole.word.substr(at, shared) : mutated(part.word));
  }
  const Word put = truth ? part.word : mutated(part.word);
  Word text = whole.word;
  if (random_.one_in(2)) {
    text.replace(at, shared, put);
  } else {
    text.insert(front ? 0 : text.size(), put);
  }
  want(whole, std::move(text));
}

void Repair::order(Gate& gate, bool truth) {
  Gate& side = loose_input(gate);
  const bool is_left = &side == &gate[0];
  Word word = gate[is_left ? 1 : 0].word;
  if (truth && random_.one_in(2)) return want(side, std::move(word));
  const bool shrinks = is_left == truth;
  if (!word.empty() && random_.one_in(2)) {
    Letter& letter = word[random_.below(word.size())];
    letter = shrinks ? std::max<Letter>(letter, 1) - 1 : std::min<Letter>(letter + 1, max_letter());
  } else if (shrinks) {
    word.resize(word.empty() ? 0 : random_.below(word.size()));
  } else {
    word += sampler_.letter();
  }
  want(side, std::move(word));
}

// Draws one part of the subject anew, to fit both its own regexes and what stands around it.
void Repair::membership(Gate& gate, bool truth) {
  Matcher& regexes = circuit_.regexes();
  Gate* part = &gate[0];
  Sampler::Request request{};
  request.context = regexes.read(gate[1].regex);
  if (!truth) request.context = regexes.complement(request.context);
  if (gate[0].term.is(Kind::Concat) && !random_.one_in(4)) {
    part = &loose_input(gate[0]);
    bool before = true;
    for (const Gate* other : gate[0].inputs) {
      if (!before) request.suffix += other->word;
      before = before && other != part;
      if (!before) continue;
      for (const Letter letter : other->word) {
        request.context = regexes.derive(request.context, letter);
      }
    }
  }
  request.domain = sampler_.domain(part->term);
  std::optional<Word> word;
  if (random_.one_in(2)) {
    request.length = part->length() + distance();
    word = sampler_.word(request);
    request.length.reset();
  }
  if (!word) word = sampler_.word(request);
  if (word) want(*part, std::move(*word));
}

void Repair::index(Gate& gate, Number wanted) {
  const Word& pattern = gate[1].word;
  const Number from = gate[2].number;
  if (!gate[1].fixed() && (gate[0].fixed() || random_.one_in(3))) {
    const bool inside = wanted >= 0 && wanted < gate[0].length();
    return want(gate[1], inside ? gate[0].word.substr(wanted, 1 + distance()) : mutated(pattern));
  }
  if (from < 0 || (wanted >= 0 && from > wanted) || (!gate[2].fixed() && random_.one_in(6))) {
    return want(gate[2], wanted < 0 ? gate[0].length() : std::max<Number>(wanted - distance(), 0));
  }
  if (wanted > kLongestWord) return;
  Word text = gate[0].word;
  if (wanted < 0) {
    erase_matches(text, pattern, from, words::kNowhere);
  } else if (gate.number >= 0 && !random_.one_in(4)) {  // move the match
    const Number grown = std::max<Number>(wanted - gate.number, 0);
    const Number at = random_.one_in(2) ? from : std::min(wanted, gate.number);
    text.replace(at, grown > 0 ? 0 : gate.number - wanted, sampler_.filler(grown));
  } else if (gate.number < 0 && wanted < gate[0].length() && from <= gate[0].length() &&
             random_.one_in(2)) {  // a bound often asks only for some match
    text.insert(wanted + random_.below(text.size() - wanted + 1), pattern);
  } else {
    text += sampler_.filler(wanted - gate[0].length());
    erase_matches(text, pattern, from, wanted);
    text.replace(wanted, random_.one_in(2) ? pattern.size() : 0, pattern);
  }
  want(gate[0], std::move(text));
}

}  // namespace bobbin::guess
