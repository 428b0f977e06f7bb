// What the seeded tests share. They run a few rounds by default; BOBBIN_ROUNDS multiplies the
// rounds and BOBBIN_SEED picks other cases.
#pragma once

#include <cstdlib>
#include <vector>

#include "base/random.h"
#include "base/word.h"

namespace bobbin::test {

inline std::uint64_t setting(const char* name, std::uint64_t fallback) {
  const char* text = std::getenv(name);
  return text != nullptr ? std::strtoull(text, nullptr, 10) : fallback;
}

inline int rounds(int quick) { return quick * static_cast<int>(setting("BOBBIN_ROUNDS", 1)); }

inline Random random_for(int round) {
  return Random((setting("BOBBIN_SEED", 0) << 32U) + static_cast<std::uint64_t>(round));
}

// Every word over `alphabet` of at most `max_length` letters, shortest first.
inline std::vector<Word> all_words(WordView alphabet, std::size_t max_length) {
  std::vector<Word> words{Word()};
  for (std::size_t i = 0; i < words.size() && words[i].size() < max_length; ++i) {
    for (const Letter letter : alphabet) words.push_back(words[i] + letter);
  }
  return words;
}

inline Word random_word(Random& random, WordView alphabet, std::size_t max_length) {
  Word word(random.below(max_length + 1), U'\0');
  for (Letter& letter : word) letter = random.pick(alphabet);
  return word;
}

}  // namespace bobbin::test
