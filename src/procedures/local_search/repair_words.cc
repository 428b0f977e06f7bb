// The operators that build strings, run backwards: for (substr x 1 2) = "ab" at x = "wxyz", ask for
// x = "wabz".
#include <algorithm>

#include "procedures/local_search/repair.h"
#include "term/word_functions.h"

namespace bobbin::guess {

Word Repair::mutated(Word word) {
  const std::size_t at = random_.below(word.size() + 1);
  const int edit = random_.between(0, 7);
  if (at == word.size() && (word.empty() || edit < 4)) {
    word += random_.one_in(3) ? sampler_.piece() : Word(1, sampler_.letter());
  } else if (edit < 5) {
    word[at % word.size()] = sampler_.letter();
  } else if (edit == 5) {
    word.insert(at, sampler_.piece());
  } else {
    word.erase(at % word.size(), edit == 6 ? 1 : word.size());
  }
  return word;
}

void Repair::resize(Gate& gate, Number length) {
  if (length > kLongestWord) return;
  const Regex domain = sampler_.domain(gate.term);
  if (domain != circuit_.regexes().all()) {
    // The regex may allow only some lengths, so try further ones in the same direction.
    const Number step = length > gate.length() ? 1 : -1;
    for (Number tried = length; tried >= 0 && std::abs(tried - length) < 4; tried += step) {
      if (auto word = sampler_.word({.domain = domain, .length = tried})) {
        return want(gate, std::move(*word));
      }
    }
  }
  const Number kept = std::min(length, gate.length());
  const Number at = random_.one_in(2) ? kept : random_.between(0, static_cast<int>(kept));
  Word word = gate.word;
  word.replace(at, gate.length() - kept, sampler_.filler(length - kept));
  want(gate, std::move(word));
}

// Says whether one part covers the whole stretch where the word differs from the wanted one.
bool Repair::edit_one_part(Gate& gate, WordView wanted) {
  const WordView now = gate.word;
  const std::size_t same_front = std::ranges::mismatch(now, wanted).in1 - now.begin();
  const std::size_t same_back =
      std::ranges::mismatch(now.rbegin(), now.rend(), wanted.rbegin(), wanted.rend()).in1 -
      now.rbegin();
  Setting chosen;
  std::size_t seen = 0;
  std::size_t before = 0;
  for (Gate* part : gate.inputs) {
    const std::size_t after = now.size() - before - part->word.size();
    if (!part->fixed() && before <= same_front && after <= same_back &&
        before + after <= wanted.size() && random_.one_in(++seen)) {
      chosen = {part, 0, Word(wanted.substr(before, wanted.size() - before - after))};
    }
    before += part->word.size();
  }
  if (seen != 0) want(*chosen.gate, std::move(chosen.word));
  return seen != 0;
}

// Deals a word out to neighbouring parts. They keep their lengths as far as one of them allows.
void Repair::share(std::span<Gate* const> parts, WordView wanted) {
  if (parts.empty()) return;
  const std::size_t elastic = random_.below(parts.size());
  const bool afresh = random_.one_in(4);
  const auto portion = [&](const Gate& part) {
    return afresh ? random_.below(wanted.size() + 1) : std::min(part.word.size(), wanted.size());
  };
  for (std::size_t i = 0; i < elastic; ++i) {
    const std::size_t length = portion(*parts[i]);
    want(*parts[i], Word(wanted.substr(0, length)));
    wanted.remove_prefix(length);
  }
  for (std::size_t i = parts.size() - 1; i > elastic; --i) {
    const std::size_t length = portion(*parts[i]);
    want(*parts[i], Word(wanted.substr(wanted.size() - length)));
    wanted.remove_suffix(length);
  }
  want(*parts[elastic], Word(wanted));
}

// Finds the literals in the wanted word, and gives what lies between them to the other parts.
void Repair::split(Gate& gate, WordView wanted) {
  const std::span<Gate* const> parts = gate.inputs;
  std::size_t run = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (!parts[i]->fixed()) continue;
    const WordView literal = parts[i]->word;
    budget_.poll(wanted.size() / 32);
    std::size_t at = words::find(wanted, literal);
    if (i + 1 == parts.size() && wanted.ends_with(literal)) {
      at = wanted.size() - literal.size();
    } else if (i > 0 && at != words::kNowhere && random_.one_in(3)) {
      const std::size_t later = words::find(wanted, literal, at + 1);
      if (later != words::kNowhere) at = later;
    }
    if (at != words::kNowhere) {
      share(parts.subspan(run, i - run), wanted.substr(0, at));
      wanted.remove_prefix(at + literal.size());
    }
    run = i + 1;
  }
  share(parts.subspan(run), wanted);
}

void Repair::window(Gate& gate, const Word& wanted) {
  Gate& source = gate[0];
  const Number start = gate[1].number;
  const Number count = gate[2].number;
  const auto length = static_cast<Number>(wanted.size());
  const bool free_count = gate[2].term.is(Kind::Variable);
  if (wanted.empty() && !gate[2].fixed() && random_.one_in(2)) return want(gate[2], 0);
  if (start < 0 || (!gate[1].fixed() && (source.fixed() || random_.one_in(5)))) {
    const std::size_t found =
        words::find(source.word, wanted, random_.below(source.word.size() + 1));
    if (free_count) want(gate[2], length);
    if (start < 0 || found != words::kNowhere) {
      return want(gate[1], found == words::kNowhere ? distance() : static_cast<Number>(found));
    }
  }
  if (start > kLongestWord) return;
  // A count that is computed from the source usually follows an edit by itself.
  const bool misfit = count != length && (count < length || start + count < source.length());
  if (misfit && (free_count || (!gate[2].fixed() && random_.one_in(3)))) {
    want(gate[2], length);
    if (!free_count && random_.one_in(2)) return;
  }
  Word text = source.word + sampler_.filler(start - source.length());
  const bool must_end = gate[2].fixed() && length < count;
  const Number overwritten = gate[2].fixed() || random_.one_in(4) ? length : gate.length();
  text.replace(start, must_end ? text.size() : overwritten, wanted);
  want(source, std::move(text));
}

void Repair::replacement(Gate& gate, const Word& wanted) {
  Gate& input = loose_input(gate);
  if (input.term.sort() != Sort::String) return;
  if (&input != &gate[0]) return want(input, random_.one_in(2) ? wanted : mutated(input.word));
  const Word& put = gate[2].word;
  Word pattern = gate[1].word;
  if (gate[1].term.sort() == Sort::Regex) {
    pattern = sampler_.word({.domain = circuit_.regexes().read(gate[1].regex)}).value_or(Word());
  }
  Word text = wanted;
  if (random_.one_in(3) || wanted.size() * pattern.size() > kLongestWord) {
    return want(input, std::move(text));
  }
  const bool once = gate.term.is(Kind::Replace) || gate.term.is(Kind::ReplaceRe);
  if (const std::size_t at = words::find(text, pattern); put.empty() && at != words::kNowhere) {
    // A deletion can join the two halves of another match.
    text.insert(at + (once ? 0 : random_.below(pattern.size() + 1)), pattern);
  } else if (put.empty()) {
    text.insert(random_.below(text.size() + 1), pattern);
  } else {
    text =
        once ? words::replace(text, put, pattern) : words::replace_all(budget_, text, put, pattern);
  }
  want(input, std::move(text));
}

void Repair::string(Gate& gate, const Word& wanted) {
  switch (gate.term.kind()) {
    case Kind::Concat:
      if (random_.one_in(8) || !edit_one_part(gate, wanted)) split(gate, wanted);
      return;
    case Kind::Substr:
      return window(gate, wanted);
    case Kind::Reverse:
      return want(gate[0], words::reversed(wanted));
    case Kind::ToLower:
    case Kind::ToUpper:
      return want(gate[0], random_.one_in(2) ? words::to_lower(wanted) : words::to_upper(wanted));
    case Kind::Transduce:
      return want(gate[0], random_.one_in(2) ? wanted : mutated(gate[0].word));
    case Kind::FromCode:
      return want(gate[0], wanted.empty() ? -1 : Number{wanted[0]});
    case Kind::FromInt: {
      const Integer value = words::to_int(wanted);
      if (value < 0 && !wanted.empty()) {
        return want(gate[0],
                    words::to_int(Word(std::min<std::size_t>(wanted.size(), 12), '1')).get_si());
      }
      return want(gate[0], to_int64(value).value_or(0));
    }
    default:
      return replacement(gate, wanted);
  }
}

}  // namespace bobbin::guess
